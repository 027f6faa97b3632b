"""The published cases, against their independent recomputation."""

import numpy as np
import pytest

from controlfit.solver import FitOptions, fit, fit_control, read_control
from support.cases import CASE_FOLDER, CASES, assert_parameters, public_file
from support.truth import codes


def fitted(name, **options):
    control = read_control(CASE_FOLDER / f"{name}.csv")
    return fit_control(control, FitOptions(CASES[name]["model"], **options))


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    result, expected = fitted(name), CASES[name]["expected"]
    assert_parameters(CASES[name], {k: (p.value, p.sigma) for k, p in result.parameters.items()})
    assert result.dof == expected["dof"]
    assert result.sigma0 == pytest.approx(expected["sigma0"], rel=1e-6)
    for point, residual in zip(result.control.ids, result.residuals):
        assert residual == pytest.approx(expected["residuals"][point], abs=2e-6)
    for point in expected.get("points", {}).values():
        moved = result.transformation.apply(point["source"])
        assert moved == pytest.approx(point["target"], abs=1e-5)
        sigmas = np.sqrt(result.point_covariance([point["source"]])[0].diagonal())
        assert sigmas == pytest.approx(point["sigma"] or [np.nan] * 2, 1e-4, 1e-6, nan_ok=True)


@pytest.mark.parametrize("name", CASES)
def test_no_mistake_is_diagnosed_in_a_published_case(name):
    about_redundancy = {"no_redundancy", "low_redundancy", "unchecked"}
    known = {
        "road_as_built": {"outliers"},  # a real blunder
        "road_without_blunder": {"check_missed"},  # the same, as a check point
        "rigid_weighted": {"inseparable"},  # two points are weighted far above their agreement
        # The residuals of these are 6, 2 and 9 times what their sigmas allow.
        "affine_sigmas": {"inseparable"},
        "projective": {"hopeful_sigmas"},
        "similarity3d": {"hopeful_sigmas"},
    }
    assert codes(fitted(name)) - about_redundancy == known.get(name, set())


def test_published_t_values():
    found = [abs(fitted("affine_sigmas").parameters[name].t) for name in "abcdef"]
    assert found == pytest.approx(CASES["affine_sigmas"]["published"]["t_values"], rel=2e-3)


def test_the_road():
    plain = fitted("road_as_built", tolerance=0.02)
    assert plain.control.names(plain.outliers) == "1+153.662"
    assert plain.control.names(plain.in_tolerance == 1) == "3+512.885, 3+826.220"
    for outliers in ("reject", "robust"):
        result = fitted("road_as_built", tolerance=0.02, outliers=outliers)
        assert result.control.names(result.rejected) == "1+153.662"
        assert result.within_tolerance
        assert result.max_residual < 0.0034


def test_model3d():
    source, target = (
        np.loadtxt(public_file(f"model3d_{side}.txt"))[:, -3:] for side in ("source", "target")
    )
    matrix = fit(source, target, "similarity3d", fixed_scale=1).transformation.matrix()
    assert matrix[:, 3] == pytest.approx([96.316, 99.146, 97.800], abs=5e-4)
    assert matrix[0, :3] == pytest.approx([0.65980, 0.39121, -0.64158], abs=5e-6)
