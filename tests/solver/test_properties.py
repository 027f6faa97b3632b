"""What holds for every model."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from controlfit.solver import fit, load
from support.truth import MODELS, PARAMETER_COUNTS, control, true_map

pytestmark = pytest.mark.parametrize("model", MODELS)


@pytest.fixture(params=range(3))
def data(request, model):
    random = np.random.default_rng(request.param)
    source, target = control(model, request.param, degrees=random.uniform(-180, 180))
    return source, target, random.uniform(0.2, 5, len(source))


def test_order_does_not_matter(model, data):
    source, target, weights = data
    order = np.random.default_rng(1).permutation(len(source))
    first = fit(source, target, model, weights=weights)
    second = fit(source[order], target[order], model, weights=weights[order])
    assert_allclose(second.residuals, first.residuals[order], atol=1e-8)
    assert_allclose(second.p_values, first.p_values[order], rtol=1e-4)


def test_scale_of_weights_does_not_matter(model, data):
    source, target, weights = data
    first, second = (fit(source, target, model, weights=weights * k) for k in (1, 1e6))
    assert_allclose(second.residuals, first.residuals, atol=1e-8)
    assert_allclose(second.point_covariance(source), first.point_covariance(source), 1e-6, 1e-14)
    assert second.sigma0 == pytest.approx(first.sigma0 * 1000)


@pytest.mark.parametrize("sigmas", [{}, {"source_sigma": 0.01, "target_sigma": 0.02}])
def test_ten_million_metres_cost_less_than_a_micrometre(model, data, sigmas):
    source, target, weights = data
    near = fit(source, target, model, weights=weights, **sigmas)
    far = fit(source + 1e7, target - 1e7, model, weights=weights, **sigmas)
    assert np.abs(far.residuals - near.residuals).max() < 1e-6


def test_redundancies_sum_to_the_degrees_of_freedom(model, data):
    source, target, weights = data
    result = fit(source, target, model, weights=weights)
    assert result.dof == source.size - PARAMETER_COUNTS[model]
    assert result.redundancy.sum() * source.shape[1] == pytest.approx(result.dof)


@pytest.mark.parametrize(("distribution", "limit"), [("none", 1e-8), ("idw", 1e-4), ("tps", 1e-4)])
def test_inverse_undoes_and_saving_is_exact(model, data, distribution, limit, tmp_path):
    source, target, weights = data
    result = fit(source, target, model, weights=weights, distribution=distribution)
    points = np.random.default_rng(2).uniform(-100, 1100, (200, source.shape[1]))
    moved = result.transformation.apply(points)
    assert np.abs(result.transformation.inverse().apply(moved) - points).max() < limit
    result.save(tmp_path / "fit.json")
    saved = load(tmp_path / "fit.json")
    assert_array_equal(saved.transformation.apply(points), moved)
    assert_array_equal(saved.point_covariance(points), result.point_covariance(points))


@pytest.mark.parametrize("distribution", ["none", "idw", "tps"])
def test_leave_one_out_is_a_real_refit(model, distribution):
    source, target = control(model, count=16)
    result = fit(source, target, model, distribution=distribution)
    for row in range(0, len(source), 3):
        others = np.arange(len(source)) != row
        without = fit(source[others], target[others], model, distribution=distribution)
        miss = np.linalg.norm(without.transformation.apply(source[row]) - target[row])
        assert result.loo_distances[row] == pytest.approx(miss, rel=1e-4)


@pytest.mark.parametrize("degrees", [0, 90, 179.999, 180, -135])
@pytest.mark.parametrize("outliers", ["flag", "reject", "robust"])
def test_exact_data_is_recovered_and_flags_nothing(model, degrees, outliers):
    source, target = control(model, noise=0, count=14, degrees=degrees)
    result = fit(source, target, model, outliers=outliers)
    probe = np.full((1, source.shape[1]), 432.1)
    assert_allclose(result.transformation.apply(probe), true_map(model, probe, degrees), 0, 1e-7)
    assert not result.outliers.any()


def test_weight_zero_makes_a_check_point(model):
    source, target = control(model)
    target[0] += 5
    result = fit(source, target, model, weights=[0] + [1] * 24)
    assert_allclose(result.residuals[1:], fit(source[1:], target[1:], model).residuals, atol=1e-9)
    assert result.check_rmse == pytest.approx(5 * np.sqrt(source.shape[1]), abs=0.3)


def test_a_point_does_not_depend_on_its_batch(model):
    source, target = control(model)
    transformation = fit(source, target, model, distribution="tps").transformation
    together = transformation.apply(source * 0.99)
    assert_array_equal([transformation.apply(point) for point in source * 0.99], together)
