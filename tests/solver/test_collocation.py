"""Least-squares collocation, and the verdict where it finds distortion."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial.distance import cdist

from controlfit.solver import ControlFitError, fit
from controlfit.solver.distribution.collocation.prediction import Prediction
from controlfit.solver.distribution.collocation.signal import Signal
from controlfit.solver.distribution.marks import Marks
from controlfit.solver.models import model_named
from support.distortions import NOISE, flat, misses, rough, site, waves
from support.truth import codes, notice


def collocated(source, target, model="affine", **options):
    return fit(source, target, model, distribution="collocation", **options)


@pytest.mark.parametrize(
    ("order", "shape"), [(1, lambda t: 1), (2, lambda t: 1 + t), (3, lambda t: 1 + t + t * t / 3)]
)
def test_the_prediction_solves_the_bordered_system_of_universal_kriging(order, shape):
    random = np.random.default_rng(0)
    nodes, values, points = (random.normal(size=(count, 2)) for count in (150, 150, 4))
    noise, axes = random.uniform(0.1, 0.3, 150), np.array([1.0, 4.0])

    def kriged(kept, at):
        def covariances(a, b):
            t = cdist(a, b) / 0.7
            return 2 * np.exp(-t) * shape(t)

        trend = np.column_stack([np.ones(kept.sum()), nodes[kept]])
        inner = covariances(nodes[kept], nodes[kept]) + np.diag(noise[kept])
        system = np.block([[inner, trend], [trend.T, np.zeros((3, 3))]])
        sides = np.vstack([covariances(nodes[kept], at), np.ones(len(at)), at.T])
        weights = np.linalg.solve(system, sides)
        return weights[:-3].T @ values[kept], 2 - (weights * sides).sum(axis=0)

    marks = Marks(model_named("affine"), np.zeros(6), nodes, values, np.ones((150, 2)))
    prediction = Prediction(marks, Signal(order, 0.7, 2.0), noise, axes)
    found, covariances = prediction.at(points)
    wanted, variances = kriged(np.ones(150, bool), points)
    assert_allclose(found, wanted, atol=1e-9)
    widening = 49 * (0.05 ** (-1 / 49) - 1) / -np.log(0.05)  # F(2, 294 / 3) over chi-square
    assert_allclose(covariances, widening * variances[:, None, None] * np.diag(axes), atol=1e-9)
    wanted, variances = kriged(np.arange(150) != 7, nodes[7:8])
    assert_allclose(prediction.left_out().errors[7], values[7] - wanted[0], atol=1e-8)
    assert prediction.left_out().variances[7] == pytest.approx(variances[0])


def test_it_finds_the_noise_filters_it_and_says_so():
    source, truth, target = site(waves, 200)
    result = collocated(source, target)
    assert result.plan.distortion.noise == pytest.approx(NOISE, rel=0.15)
    left = misses(result, source, target)
    assert np.sqrt(np.mean(misses(result, source, truth) ** 2)) < 0.5 * NOISE * 2**0.5
    assert f"does not land exactly: it stays up to {left.max():.4f}" in notice(
        result, "collocation"
    )
    assert result.verdict.grade == "good"


@pytest.mark.parametrize("field", [waves, rough])
def test_it_predicts_better_than_the_other_ways(field):
    source, truth, target = site(field, 450)
    errors = {}
    for way in ("none", "idw", "tps", "triangles", "collocation"):
        result = fit(source[:150], target[:150], "affine", distribution=way)
        errors[way] = np.mean(misses(result, source[150:], truth[150:]))
    assert min(errors, key=errors.get) == "collocation"


def test_pure_noise_is_left_alone():
    source, _, target = site(flat, 60)
    result = collocated(source, target)
    assert (result.plan.distortion, result.warnings) == (None, [])
    assert misses(result, source, result.fitted[:, :2]).max() < 0.5 * NOISE


def test_exact_control_stays_exact():
    source, truth, _ = site(flat, 40)
    result = collocated(source, truth)
    assert misses(result, source, truth).max() < 1e-8
    assert result.warnings == []


def test_weights_and_sigmas_count():
    source, truth, target = site(waves, 120)
    sigmas = np.where(np.arange(120) % 2, 0.002, 0.03)
    target = truth + (target - truth) / NOISE * sigmas[:, None]
    plain, by_sigma = collocated(source, target), collocated(source, target, target_sigma=sigmas)
    by_weight = collocated(source, target, weights=5 / sigmas**2)
    assert misses(by_sigma, source, truth).mean() < 0.7 * misses(plain, source, truth).mean()
    assert misses(by_weight, source, by_sigma.transformation.apply(source)).max() < 1e-6
    assert by_sigma.verdict.grade == "good"
    assert "hopeful_sigmas" in codes(collocated(source, target, target_sigma=sigmas / 4))


def test_a_point_with_a_tiny_sigma_is_held():
    source, _, target = site(waves, 60)
    result = collocated(source, target, target_sigma=np.where(np.arange(60) == 9, 1e-7, NOISE))
    assert misses(result, source, target)[9] < 1e-5


@pytest.mark.parametrize("outliers", ["flag", "robust"])
@pytest.mark.parametrize("model", ["affine", "projective"])
def test_bad_marks_are_named_and_do_no_harm(model, outliers):
    source, truth, target = site(waves, 150)
    target[:5] += [[0.12, 0], [0, -0.15], [1, 1], [-8, 3], [20, 0]]  # two hide in the distortion
    result = collocated(source, target, model, outliers=outliers)
    assert np.flatnonzero(result.outliers).tolist() == [0, 1, 2, 3, 4]
    assert result.rejected.sum() == (5 if outliers == "robust" else 0)
    assert misses(result, source, truth).max() < 3 * NOISE


def test_marks_that_agree_with_each_other_are_distortion():
    source, truth, target = site(flat, 150)
    group = np.argsort(np.hypot(*(source - [700, 300]).T))[:9]
    truth[group, 0] += 0.3
    target[group, 0] += 0.3
    assert fit(source, target, "affine", outliers="robust").rejected[group].all()
    result = collocated(source, target, outliers="robust")
    assert not result.outliers.any()
    assert misses(result, source, truth).max() < 4 * NOISE
    inside = source[group].mean(axis=0)
    plain = fit(np.delete(source, group, 0), np.delete(target, group, 0), "affine").transformation
    assert_allclose(result.transformation.apply(inside) - plain.apply(inside), [0.3, 0], atol=0.05)
    [named] = [each.points for each in result.notices if each.code == "local_distortion"]
    assert {str(row + 1) for row in group} <= set(named)
    assert result.verdict.grade == "good"


def test_a_tight_group_that_shares_a_gross_mistake_is_no_distortion():
    source, truth, target = site(waves, 150)
    offsets = np.random.default_rng(0).normal(0, 3, (5, 2))
    source[:5], truth[:5] = source[0] + offsets, truth[0] + offsets
    target[:5] = truth[:5] + np.array([30, 0])
    result = collocated(source, target, outliers="reject")
    assert np.flatnonzero(result.rejected).tolist() == [0, 1, 2, 3, 4]
    assert misses(result, source, truth)[5:].max() < 3 * NOISE


def test_tolerances_and_check_points_are_judged_with_the_distortion_taken_out():
    source, _, target = site(waves, 200)
    options = {"tolerance": 0.06, "roles": ["check"] * 10 + ["control"] * 190}
    assert fit(source, target, "affine", **options).within_tolerance is False
    assert collocated(source, target, **options).verdict.grade == "good"
    target[3] += 0.08
    result = collocated(source, target, **options)
    assert np.flatnonzero(result.failed_checks).tolist() == [3]
    assert np.flatnonzero(result.in_tolerance == 0).tolist() == [3]


@pytest.mark.parametrize("count", [4, 6, 9, 14])
def test_a_blunder_in_a_small_job_is_never_green_distortion(count):
    for seed in range(8):
        source, _, target = site(flat, count, seed)
        target[0] += 0.3
        plain, result = fit(source, target, "affine"), collocated(source, target)
        assert result.verdict.grade == plain.verdict.grade != "good"


def test_heights_have_their_own_distortion_and_outliers():
    source, _, target = site(flat, 120)
    geoid = 30 + 0.4 * np.sin(source[:, 0] / 250) * np.cos(source[:, 1] / 300)
    heights = geoid + np.random.default_rng(1).normal(0, NOISE, 120)
    heights[7] += 0.15
    source, target = np.column_stack([source, 0 * geoid]), np.column_stack([target, heights])
    result = collocated(source, target, height="shift", outliers="reject", height_tolerance=0.08)
    assert np.flatnonzero(result.heights_rejected).tolist() == [7]
    assert np.abs(result.transformation.apply(source)[:, 2] - geoid).max() < 3 * NOISE
    assert result.within_tolerance


def test_two_targets_for_one_source_are_averaged():
    source, truth, target = site(waves, 50)
    source[1], target[0], target[1] = source[0], truth[0] + 0.01, truth[0] - 0.01
    assert misses(collocated(source, target), source, truth)[0] < NOISE


def test_many_marks_are_learnt_tile_by_tile():
    source, truth, target = site(waves, 700)
    target[::50] += 2
    result = collocated(source, target, outliers="reject")
    assert np.flatnonzero(result.rejected).tolist() == list(range(0, 700, 50))
    assert misses(result, source, truth).mean() < 0.4 * NOISE


def test_too_many_points_are_refused_before_the_fit():
    line = np.column_stack([np.arange(5001.0)] * 2)  # which the fit would refuse too
    with pytest.raises(ControlFitError, match=r"collocation.*at most 5000.*there are 5001"):
        collocated(line, line)
