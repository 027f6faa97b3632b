"""Seeded simulations of what the statistics promise. Run with -s to see the rates."""

import numpy as np
import pytest
from scipy import stats

from controlfit.solver import ControlSet, compare_models, fit
from support.truth import MODELS, codes, control, rate, true_map

SIGMA = 0.02


def blunder(random, size):
    angle = random.uniform(0, 2 * np.pi, np.shape(size))
    return (size * np.array([np.cos(angle), np.sin(angle)])).T


@pytest.mark.parametrize(("model", "count"), [("similarity", 6), ("affine", 10), ("affine", 60)])
def test_false_alarms_and_ellipses(model, count):
    alarms, covered, probe = [], [], np.array([[700.0, 200.0]])
    for seed in range(1500):
        result = fit(*control(model, seed, count), model)
        alarms.append(bool(codes(result) & {"outliers", "inseparable"}))
        miss = (result.transformation.apply(probe) - true_map(model, probe))[0]
        square = miss @ np.linalg.solve(result.point_covariance(probe)[0], miss)
        covered.append(square < 2 * stats.f.isf(0.05, 2, result.dof))
    assert 0.035 < rate("false alarms", alarms) < 0.065
    assert 0.93 < rate("covered by the ellipse", covered) < 0.97


@pytest.mark.parametrize("model", ["similarity", "affine"])
def test_one_blunder_of_15_sigma_is_the_only_point_rejected(model):
    random, hits = np.random.default_rng(1), []
    for seed in range(600):
        source, target = control(model, seed, 10)
        target[3] += blunder(random, 15 * SIGMA)
        result = fit(source, target, model, outliers="reject")
        hits.append(np.flatnonzero(result.rejected).tolist() == [3])
    assert rate("the blunder alone rejected", hits) > 0.9


@pytest.mark.parametrize("kind", ["scattered", "one shift"])
def test_robust_fit_withstands_12_blunders_in_30(kind):
    random, hits = np.random.default_rng(2), []
    for seed in range(150):
        source, target = control("affine", seed, 30)
        target[:12] += blunder(random, random.uniform(1, 100, 12 if kind == "scattered" else 1))
        result = fit(source, target, "affine", outliers="robust")
        miss = result.transformation.apply(source) - true_map("affine", source)
        hits.append(result.rejected[:12].all() and np.abs(miss).max() < 5 * SIGMA)
    assert rate("truth recovered", hits) >= 0.98


def test_robust_fit_rarely_rejects_clean_control():
    rejections = [
        fit(*control("affine", seed, 15), "affine", outliers="robust").rejected.any()
        for seed in range(200)
    ]
    assert rate("clean sets with a rejection", rejections) < 0.1


def test_robust_fit_respects_weights_and_repeats_itself():
    source, target = control("affine", count=30)
    target[:2] += 1
    sigmas = [1] + [SIGMA] * 29
    first, second = (
        fit(source, target, "affine", target_sigma=sigmas, outliers="robust") for _ in "12"
    )
    assert np.flatnonzero(first.rejected).tolist() == [1]
    assert (first.residuals == second.residuals).all()


def test_a_blunder_of_the_detectable_size_is_found_four_times_in_five():
    source, exact = control("similarity", count=12, noise=0)
    random, found = np.random.default_rng(4), []
    sample = fit(source, exact + random.normal(0, SIGMA, exact.shape))
    size = sample.detectable_blunders[0] * SIGMA / sample.sigma0
    for _ in range(600):
        target = exact + random.normal(0, SIGMA, exact.shape)
        target[0] += blunder(random, size)
        result = fit(source, target)
        found.append(result.p_values[0] < result.point_level)
    assert 0.75 < rate("detectable blunder found", found) < 0.85


def test_three_points_cannot_tell_which_is_wrong():
    source, target = control("similarity", count=3)
    target[0] += 5
    result = fit(source, target, outliers="reject")
    assert not result.outliers.any()
    assert "low_redundancy" in codes(result)


@pytest.mark.parametrize("model", MODELS)
def test_comparison_recommends_the_true_model(model):
    sets = (ControlSet.of(*control(model, seed, 20)) for seed in range(10))
    assert sum(compare_models(each).recommended.model.name == model for each in sets) >= 8
