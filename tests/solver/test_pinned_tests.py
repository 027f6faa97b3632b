"""The figures that release 1.1 added or corrected, against the second adjustment."""

import re

import numpy as np
import pytest
from scipy import stats

from controlfit.solver import fit
from support.pinned import Adjustment, agrees, height_job, near, norms, rms, weighted_job
from support.truth import control, notice


@pytest.mark.parametrize("model", ["similarity", "affine", "similarity3d"])
def test_with_sigmas_the_detectable_blunder_is_baardas(model):
    source, target = control(model, 1, 9)
    sigmas = np.random.default_rng(0).uniform(0.02, 0.04, target.shape)
    wanted = Adjustment(model, source, target, sigmas**2).detectable(by_sigmas=True)
    assert fit(source, target, model, target_sigma=sigmas).detectable_blunders == near(wanted, 1e-3)


def test_sigmas_that_are_too_hopeful_are_not_trusted():
    source, target = control("similarity", 1, 12)
    plain, result = (
        Adjustment("similarity", source, target),
        fit(source, target, target_sigma=0.004),
    )
    assert result.detectable_blunders == near(plain.detectable(), 1e-3)
    assert agrees(re.search(r"\d\.\d", notice(result, "hopeful_sigmas"))[0], plain.sigma0 / 0.004)


@pytest.mark.parametrize("margin", [0.97, 1.03])
def test_baardas_test_names_a_point_just_beyond_its_limit(margin):
    source, target = control("similarity", 3, 6, noise=0.01)
    target[2, 0] += 0.035
    plain = Adjustment("similarity", source, target)
    assert plain.p_values[2] > plain.level()  # the scatter of the others does not show it
    limit = stats.chi2.isf(plain.level() / 4, 2)
    sigma = margin * np.sqrt((plain.omega - plain.refits[2].omega) / limit)
    result = fit(source, target, target_sigma=sigma)
    assert np.flatnonzero(result.outliers).tolist() == ([2] if margin < 1 else [])
    assert result.p_values == near(plain.p_values)


def test_heights_count_in_the_chi_square_test():
    source, target = height_job()
    plan = Adjustment("similarity", source[:, :2], target[:, :2], 0.02**2)
    heights = Adjustment("height_plane", source[:, :2], (target - source)[:, 2:], 0.03**2)
    test = fit(source, target, height="plane", target_sigma=[[0.02, 0.02, 0.03]]).variance_test
    assert test.statistic == near(plan.omega + heights.omega)
    assert (test.lower, test.upper) == near(stats.chi2.interval(0.95, 20 + 9))


@pytest.mark.parametrize("margin", [0.95, 1.05])
def test_a_height_fails_at_half_the_level_and_counts_as_an_outlier(margin):
    source, target = height_job()
    target[3, 2] += 0.14
    plain = Adjustment("height_plane", source[:, :2], (target - source)[:, 2:])
    alpha = 2 * (1 - (1 - plain.p_values[3] / margin) ** 12)
    result = fit(source, target, height="plane", outliers="reject", confidence=100 * (1 - alpha))
    assert np.flatnonzero(result.outliers).tolist() == ([3] if margin < 1 else [])
    assert result.heights_rejected[3] == (margin < 1)
    assert result.used.all()
    assert result.height_rmse == near(rms((plain.refits[3] if margin < 1 else plain).distances))


def test_the_height_tolerance():
    source, target = height_job()
    plain = Adjustment("height_plane", source[:, :2], (target - source)[:, 2:])
    tolerance = np.median(plain.distances)
    result = fit(source, target, height="plane", height_tolerance=tolerance, tolerance=1)
    assert result.in_tolerance.tolist() == (plain.distances <= tolerance).tolist()
    assert (
        result.statuses.tolist() == np.where(plain.distances > tolerance, "beyond", "used").tolist()
    )
    assert (result.within_tolerance, result.verdict.grade) == (False, "bad")


def test_no_variance_is_taken_as_less_than_that_of_half_a_last_digit():
    source = control("translation", 1, 6)[0].round(2)
    target = source + np.array([1000.0, 2000.0])
    target[2, 0] += 0.01
    drop = 0.01**2 * 5 / 6
    result = fit(source, target.round(2), "translation")
    assert result.p_values[2] == near(stats.chi2.sf(drop / 0.005**2, 2), 1e-4)
    assert not result.outliers.any()


def test_the_error_that_could_hide_is_the_miss_and_its_margin():
    random = np.random.default_rng(1)
    source = np.vstack([random.uniform(0, 70, (6, 2)), [3000, 0]])
    target = source + 500 + random.normal(0, 0.01, (7, 2))
    target[6] += 0.3
    plain = Adjustment("similarity", source, target)
    others = np.array([refit.sigma0 for refit in plain.refits])
    margins = np.sqrt(2 * stats.f.isf(0.05, 2, plain.dof - 2)) * others * plain.miss_sigmas
    result = fit(source, target)
    assert result.hidden_errors == near(plain.loo_distances + margins, 1e-5)
    size, point = re.search(r"up to (\S+) could hide at: (\d)\.", result.verdict.headline).groups()
    assert (agrees(size, plain.loo_distances[6] + margins[6]), point) == (True, "7")

    sigma = 1.1 * plain.sigma0
    margins = np.sqrt(stats.chi2.isf(0.05, 2)) * sigma * plain.miss_sigmas
    hidden = fit(source, target, target_sigma=sigma).hidden_errors
    assert hidden[6] == near(plain.loo_distances[6] + margins[6], 1e-5)


@pytest.mark.parametrize("times", [4.8, 5.2])
def test_a_check_point_is_wrong_at_five_times_a_sound_miss(times):
    source, target = control("similarity", 1, 11)
    plain = Adjustment("similarity", source[:10], target[:10])
    miss = times * 0.02 * 2**0.5
    target[10] = plain.image(source[10:])[0] + [0.6 * miss, 0.8 * miss]
    result = fit(source, target, target_sigma=0.02, roles=["control"] * 10 + ["check"])
    assert result.failed_checks.tolist() == [False] * 10 + [True]
    assert result.verdict.grade == ("bad" if times > 5 else "caution")
    assert agrees(re.search(r"\d\.\d+", notice(result, "check_missed"))[0], miss)


def test_the_accuracy_of_many_points_is_read_from_their_misses():
    source, target = control("similarity", 1, 59)
    target[[4, 30, 50], 0] += [1, 2, 3]
    kept = np.delete(np.arange(59), [4, 30, 50])
    plain = Adjustment("similarity", source[kept], target[kept])
    misses = norms(plain.image(source) - target)
    misses[kept] = plain.loo_distances
    # A new miss exceeds the 57th of 59 with a chance of 3 in 60.
    assert fit(source, target, outliers="reject").accuracy_95 == near(np.sort(misses)[56])


@pytest.mark.parametrize("model", ["similarity", "similarity3d"])
def test_the_accuracy_of_few_points_follows_from_the_model(model):
    source, target, weights, plain = weighted_job(model, 8)
    placing = np.einsum("nii->n", plain.covariance(source)).mean() / plain.axes
    variance = plain.sigma0**2 * np.mean(1 / weights) + placing
    wanted = np.sqrt(plain.axes * stats.f.isf(0.05, plain.axes, plain.dof) * variance)
    assert fit(source, target, model, weights=weights).accuracy_95 == near(wanted)


def test_a_point_that_is_off_is_not_judged():
    source, target = control("similarity", 1, 8)
    target[7] += 5
    result = fit(source, target, off="8", tolerance=0.1)
    assert result.distances[7] == near(Adjustment("similarity", source, target).loo_distances[7])
    assert np.isnan(result.in_tolerance[7])
    assert result.within_tolerance is True


@pytest.mark.parametrize("method", ["idw", "tps", "triangles", "collocation"])
def test_the_covariance_with_a_distribution_is_the_true_mean_square_error(method):
    stated, true = [], []
    for seed in range(6):
        source, target = control("similarity", seed, 60)
        exact = control("similarity", seed, 60, noise=0)[1]
        warp = 0.15 * np.sin(source / 170 + seed)[:, ::-1]
        result = fit(source[:30], (target + warp)[:30], distribution=method)
        stated += [np.einsum("nii->n", result.point_covariance(source))]
        true += [norms(result.transformation.apply(source) - exact - warp) ** 2]
    # At the control, where the model alone would state far too little noise, and between it.
    for rows in (slice(30), slice(30, 60)):
        assert (
            0.8
            < np.sqrt(np.mean(np.array(stated)[:, rows]) / np.mean(np.array(true)[:, rows]))
            < 1.5
        )


def test_the_summary():
    source, target = height_job()
    plan = Adjustment("affine", source[:10, :2], target[:10, :2])
    heights = Adjustment("height_shift", source[:10, :2], (target - source)[:10, 2:])
    misses, p = norms(plan.image(source) - target[:, :2]), plan.derived(plan.values)
    tolerance = round(float(np.median(misses)), 4)
    given = {"roles": ["control"] * 10 + ["check"] * 2, "height": "shift", "tolerance": tolerance}
    result = fit(source, target, "affine", **given)
    said = dict(line.split(": ", 1) for line in result.summary().splitlines() if ": " in line)
    assert said["Points used"] == "10 of 12"
    assert agrees(said["RMSE"], rms(plan.distances))
    assert agrees(said["RMSE of heights"], rms(heights.distances))
    assert agrees(said["RMSE of check points"], rms(misses[10:]))
    assert all(map(agrees, said["Scale"].split(", "), (p["scale_x"], p["scale_y"])))
    assert agrees(said["Rotation (counter-clockwise)"], p["rotation"])
    assert agrees(said["Non-orthogonality"], p["non_orthogonality"])
    worst, size = said["Worst point"].split(", off by ")
    assert (int(worst), agrees(size, plan.distances.max())) == (plan.distances.argmax() + 1, True)
    assert said[f"Within the tolerance of {tolerance} units"].startswith("6 of 12")
    assert result.height_factor == 1
