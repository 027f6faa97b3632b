"""Signs and options, each on figures that can be checked by eye."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from controlfit.solver import ControlFitError, PointError, fit
from support.truth import codes, control, rotation_3d, true_map

SQUARE = np.array([[0.0, 0], [100, 0], [100, 100], [0, 100]])


def test_east_to_north_is_plus_90_degrees():
    assert fit([[0, 0], [1, 0]], [[0, 0], [0, 1]]).rotation == pytest.approx(90)


def test_half_a_turn_is_plus_180():
    assert fit(SQUARE, -SQUARE).rotation == pytest.approx(180)


def test_a_residual_is_transformed_minus_given_and_its_azimuth_runs_from_north():
    result = fit([[0, 0], [10, 0]], [[2, 0], [10, 0]], "translation")
    assert_allclose(result.residuals, [[-1, 0], [1, 0]], atol=1e-12)
    assert_allclose(result.azimuths, [270, 90])


def test_standard_errors_follow_the_weights():
    # The weighted mean of the shifts 0 and 4 is 1: v'Wv = 3 + 9, on 2 degrees of freedom.
    result = fit([[0, 0], [10, 0]], [[0, 0], [14, 0]], "translation", weights=[3, 1])
    assert result.sigma0 == pytest.approx(6**0.5)
    assert result.rmse == pytest.approx(5**0.5)
    assert_allclose(result.standard_errors, [2**0.5, 6**0.5])
    assert_allclose(result.position_errors, [2, 12**0.5])
    assert result.mean_accuracy == pytest.approx(1.5**0.5)


def test_no_redundancy_gives_no_statistics():
    result = fit(SQUARE[:2], SQUARE[:2] * 2, tolerance=1)
    assert (result.sigma0, result.rmse, result.max_residual, result.within_tolerance) == (None,) * 4
    assert "no_redundancy" in codes(result)


def test_affine_as_scales_and_angles():
    # x stays east at scale 2; y leans 45 degrees towards it, at scale sqrt(2).
    result = fit(SQUARE, SQUARE @ np.array([[2, 1], [0, 1]]).T, "affine")
    found = [result.value_of(n) for n in ("scale_x", "scale_y", "rotation", "non_orthogonality")]
    assert found == pytest.approx([2, 2**0.5, 0, -45], abs=1e-9)


@pytest.mark.parametrize("angles", [(10, 20, 30), (180, 0, 0), (-170, 80, 179), (0, 0, 180)])
def test_omega_phi_kappa(angles):
    source = control("similarity3d")[0]
    result = fit(source, 2 * source @ rotation_3d(*angles).T, "similarity3d")
    found = [result.value_of(name) for name in ("omega", "phi", "kappa", "scale")]
    assert found == pytest.approx([*angles, 2], abs=1e-7)


@pytest.mark.parametrize("noise", [0, 0.01])
def test_phi_at_90_degrees(noise):
    source, truth = control("similarity3d")[0], rotation_3d(30, 90, 40)
    target = source @ truth.T + np.random.default_rng(0).normal(0, noise, source.shape)
    result = fit(source, target, "similarity3d")
    assert_allclose(rotation_3d(*map(result.value_of, ("omega", "phi", "kappa"))), truth, atol=1e-4)
    assert np.isfinite(result.point_covariance(source)).all()


def test_fixed_scale():
    result = fit(SQUARE, SQUARE * 1.001, fixed_scale=0.9996)
    assert (result.scale, result.dof) == (pytest.approx(0.9996, abs=1e-15), 5)
    with pytest.raises(ControlFitError, match="no single scale"):
        fit(SQUARE, SQUARE, "affine", fixed_scale=1)


@pytest.mark.parametrize(("crs", "foot"), [("EPSG:2223", 0.3048), ("EPSG:3424", 1200 / 3937)])
def test_scale_one_is_true_scale(crs, foot):
    source = SQUARE + 600_000
    result = fit(source, source * foot, "rigid", source_crs=crs, target_crs="EPSG:32111")
    assert result.scale == pytest.approx(foot, abs=1e-15)
    assert result.true_scale == pytest.approx(1, abs=1e-15)


def test_mirror():
    source, target = control("similarity", noise=0)
    result = fit(source * [1, -1], target, mirror=True)
    assert_allclose(result.transformation.apply([[3, -4]]), true_map("similarity", [[3, 4]]))
    assert not codes(result)


@pytest.mark.parametrize(("height", "z"), [("keep", 7), ("shift", 12.5), ("plane", 14)])
def test_heights(height, z):
    source = np.column_stack([SQUARE, [1, 2, 3, 4]])
    target = source + np.outer(5 + 0.01 * SQUARE[:, 0], [0, 0, 1])
    transformation = fit(source, target, height=height).transformation
    assert_allclose(transformation.apply([200, 50, 7]), [200, 50, z])
    assert_allclose(transformation.inverse().apply([200, 50, z]), [200, 50, 7])


def test_a_point_beyond_the_horizon_is_named():
    transformation = fit(*control("projective"), "projective").transformation
    with pytest.raises(PointError, match=r": 2\..*horizon"):
        transformation.apply([[0, 0], [-9000, 0]])
