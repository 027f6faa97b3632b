"""Layers that lie far from their control, and polynomials that fold."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from controlfit.solver import ControlFitError, fit
from controlfit.solver.diagnosis.placement import Placement
from controlfit.solver.geodesy.crs import describe
from support.earth import degrees_of, site

SOURCE = site(size=200)[:, :2] + [170_000, 620_000]
TARGET = SOURCE + np.array([330_000, 3_800_000])
LATTICE = np.stack(np.meshgrid(*[np.linspace(-500, 500, 5)] * 2), axis=2).reshape(-1, 2)


def notices(result, points, inverse=False, crs=None, batch=3):
    transformation = result.transformation.inverse() if inverse else result.transformation
    watch = Placement(transformation, result.precision, "plan", crs and describe(crs))
    for start in range(0, len(points), batch):
        some = np.array(points[start : start + batch], float)
        watch.add(some, transformation.apply(some))
    return watch.notices()


@pytest.mark.parametrize("inverse", [False, True])
@pytest.mark.parametrize(
    ("slip", "cause"),
    [
        (lambda own, other: other, "already lies"),
        (lambda own, other: own[:, ::-1], "exchanged"),
        (lambda own, other: own / 0.3048, "in feet, and those points in metres"),
        (lambda own, other: own / 1000, "in metres, and those points in millimetres"),
        (lambda own, other: own + 90_000, "another layer"),
    ],
)
def test_the_likely_cause_is_named(slip, cause, inverse):
    result = fit(SOURCE, TARGET)
    points = slip(TARGET, SOURCE) if inverse else slip(SOURCE, TARGET)
    (notice,) = notices(result, points, inverse)
    assert cause in notice.text
    assert result.noting(notice).verdict.grade == "bad"


def test_a_drawing_in_millimetres_that_touches_its_control():
    local = site(size=200)[:, :2] + 100
    assert "millimetres" in notices(fit(local, TARGET), local * 1000)[0].text


def test_a_drawing_without_a_crs_read_as_degrees():
    result = fit(degrees_of(site(size=60)[:, :2], (-79.5, 0)), TARGET, source_crs="EPSG:4326")
    (notice,) = notices(result, [[30, 25], [32, 28]])
    assert "no CRS" in notice.text
    assert "EPSG:4326" in notice.text
    # By the spherical cosine rule, 30 E 25 N is 107.6 degrees of arc from 79.5 W on the equator.
    assert float(re.search(r"(\d+) km", notice.text)[1]) == pytest.approx(107.6 * 111.2, rel=0.02)
    assert "probably wrong" in notices(result, [[30, 25]], crs="EPSG:32618")[0].text


def test_extrapolation_is_no_mistake():
    result = fit(SOURCE, TARGET)
    assert notices(result, SOURCE + 50) == []
    assert [each.code for each in notices(result, SOURCE + 3000)] == ["far_outside"]
    partly = np.vstack([SOURCE + 90_000, SOURCE[:1]])
    assert [each.code for each in notices(result, partly)] == ["far_outside"]
    assert notices(fit([[0, 0]], [[1, 2]], "translation"), TARGET) == []


def test_another_epoch_is_named():
    degrees = degrees_of(site()[:, :2])
    result = fit(degrees, site()[:, :2], source_crs="EPSG:9000@2010")
    assert "2026" in notices(result, degrees, crs="EPSG:9000@2026")[0].text
    assert notices(result, degrees, crs="EPSG:9000@2010.0") == []


def parabola(points, fold):
    """X turns back at x = fold, so that x and 2 fold - x have one image."""
    return points - [1, 0] * points**2 / (2 * fold)


def test_features_beyond_a_fold_are_counted():
    result = fit(LATTICE, parabola(LATTICE, 900), "polynomial2")
    (notice,) = notices(result, [[0, 0], [890, 5], [910, 5], [1390, 0]])
    assert "beyond a fold of the polynomial: 2" in notice.text
    assert result.noting(notice).verdict.grade == "bad"
    assert notices(result, LATTICE) == []


def test_the_inverse_refuses_or_warns_where_two_places_have_one_image():
    result = fit(LATTICE, parabola(LATTICE, 900), "polynomial2")
    back = result.transformation.inverse()
    assert "folds_nearby" in [notice.code for notice in result.notices if notice.warning]
    with pytest.raises(ControlFitError, match="folds"):
        back.apply(parabola(np.array([[1100.0, 0]]), 900))
    assert_allclose(back.apply(parabola(LATTICE, 900)), LATTICE, atol=1e-6)
    assert "two places" in notices(result, parabola(np.array([[1390.0, 0]]), 900), True)[0].text


def test_a_map_that_wraps_around_without_a_fold_line():
    def square(points):  # conformal, and two to one about x = -700
        z = points @ [1, 1j]
        return np.column_stack([(z + z * z / 1400).real, (z + z * z / 1400).imag])

    result = fit(LATTICE, square(LATTICE), "polynomial2")
    assert "polynomial: 1." in notices(result, [[-900, 100], [-600, 100]])[0].text


@pytest.mark.parametrize("seed", range(8))
def test_no_point_comes_back_elsewhere_without_a_word(seed):
    random = np.random.default_rng(seed)
    bent = LATTICE + random.normal(0, 45, LATTICE.shape)
    result = fit(LATTICE[::2], bent[::2], "polynomial3")
    points = random.uniform(-1200, 1200, (60, 2))
    moved = result.transformation.apply(points)
    back = result.transformation.inverse().apply_or_nan(moved)
    for row in np.flatnonzero(np.hypot(*(back - points).T) > 1e-4)[:4]:
        assert "folds" in [each.code for each in notices(result, points[row : row + 1])]
        assert "folds" in [each.code for each in notices(result, moved[row : row + 1], True)]
        assert result.verdict.grade != "good"
    assert np.isfinite(back).any()


def test_a_gentle_polynomial_is_quiet_and_inverts():
    result = fit(LATTICE, parabola(LATTICE, 1e5), "polynomial3")
    assert result.warnings == notices(result, LATTICE * 3) == []
    assert_allclose(
        result.transformation.inverse().apply(parabola(LATTICE * 9, 1e5)), LATTICE * 9, atol=1e-6
    )
