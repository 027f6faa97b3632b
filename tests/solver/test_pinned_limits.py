"""Each yes or no of the verdict turns where the manual says, and its message has the right figure.

The second adjustment picks the inputs, on either side of each limit.
"""

import re

import numpy as np
import pytest
from scipy import optimize, stats

from controlfit.solver import fit
from support.pinned import Adjustment, agrees, height_job, near, rms
from support.truth import codes, control, notice

SQUARE = np.array([[0.0, 0], [200, 0], [200, 200], [0, 200]])


def size_in(result, code):
    return re.search(r"\d+\.\d+", notice(result, code))[0]


def named(mask):
    return np.flatnonzero(mask).tolist()


@pytest.mark.parametrize(("odds", "located"), [(17, False), (23, True)])
def test_a_blunder_is_located_at_odds_of_twenty_to_one(odds, located):
    source = np.array([[0.0, 0], [20, 5], [8, 25], [25, 22], [1000, 0], [1005, 10]])
    noise = np.random.default_rng(0).normal(0, 0.01, (6, 2))
    noise[4:] = Adjustment("similarity", source[:4], noise[:4]).image(source[4:])  # no news there

    def target(blunder):
        return source + 500 + noise + np.outer(np.arange(6) == 5, [blunder, 0])

    def odds_of(blunder):
        chances = Adjustment("similarity", source, target(blunder)).p_values
        return chances[4] / chances[5]

    result = fit(source, target(optimize.brentq(lambda b: odds_of(b) - odds, 0.2, 9, xtol=1e-3)))
    assert named(result.outliers) == ([5] if located else [])
    assert ("inseparable" in codes(result)) is not located


def test_points_that_fail_only_because_the_worst_pulls_are_not_flagged():
    source, target = control("similarity", 2, 10)
    target[3, 0] += 2
    plain = Adjustment("similarity", source, target, 0.02**2)
    drops = plain.omega - np.array([refit.omega for refit in plain.refits])
    assert (stats.chi2.sf(drops, 2) < plain.level()).sum() > 3
    assert named(fit(source, target, target_sigma=0.02).outliers) == [3]


@pytest.mark.parametrize("margin", [0.7, 1.4])
def test_three_blunders_that_hide_each_other_are_found_at_a_fiftieth_of_the_level(margin):
    source, clean = control("translation", 2, 10)
    rest = Adjustment("translation", source[3:], clean[3:])
    level = 0.05 / 50 / 3 / 120  # groups of two, three and four; 120 of three

    def target(size):
        return clean + size * np.pad([[1, 0], [-0.5, 0.87], [-0.5, -0.87]], ((0, 7), (0, 0)))

    def chance(size):
        drop = Adjustment("translation", source, target(size)).omega - rest.omega
        return stats.f.sf(drop / 6 / rest.sigma0**2, 6, rest.dof)

    blundered = target(optimize.brentq(lambda size: chance(size) - margin * level, 0.05, 1))
    whole = Adjustment("translation", source, blundered)
    assert whole.p_values.min() > whole.level()
    assert named(fit(source, blundered, "translation").outliers) == [0, 1, 2] * (margin < 1)


@pytest.mark.parametrize("seed", range(3))
def test_the_robust_fit_withstands_nearly_half_that_agree_with_each_other(seed):
    source, target = control("affine", seed, 30)
    western = np.sort(np.argsort(source[:, 0])[:13])  # which a stretch of the model can absorb
    target[western] += 3
    assert named(fit(source, target, "affine", outliers="robust").rejected) == western.tolist()


@pytest.mark.parametrize("margin", [0.9, 1.1])
def test_sigmas_are_trusted_while_the_rest_passes_the_chi_square_test(margin):
    source, target = control("similarity", 1, 10)
    plain = Adjustment("similarity", source, target)
    rest = min(refit.omega for refit in plain.refits)
    sigma = np.sqrt(rest / stats.chi2.isf(0.025 * margin, plain.dof - 2))
    wanted = plain.detectable(by_sigmas=True) * sigma if margin > 1 else plain.detectable()
    assert fit(source, target, target_sigma=sigma).detectable_blunders == near(wanted, 1e-3)


def test_one_side_in_round_numbers_does_not_blunt_the_test():
    source = control("translation", 1, 8)[0].round()
    target = (source + 500 + np.random.default_rng(1).normal(0, 0.01, (8, 2))).round(3)
    wanted = Adjustment("similarity", source, target).p_values
    assert fit(source, target).p_values == near(wanted, 1e-5)


def with_far_marks():
    random = np.random.default_rng(1)
    source = np.vstack([random.uniform(0, 70, (6, 3)), [3000, 0, 9], [0, 1500, 9]])
    return source, source + 500 + random.normal(0, 0.01, source.shape)


def test_a_tolerance_limits_what_could_hide():
    source, target = (each[:, :2] for each in with_far_marks())
    plain, result = (
        Adjustment("affine", source, target),
        fit(source, target, "affine", tolerance=0.02),
    )
    sizes = plain.loo_distances + 0.02 * plain.miss_sigmas
    assert result.hidden_errors == near(sizes)
    assert np.ptp(sizes[6:]) > 0.01
    assert agrees(size_in(result, "unchecked"), sizes.max())


def test_what_could_hide_in_a_height_is_a_one_sided_limit():
    source, target = with_far_marks()
    plain = Adjustment("height_plane", source[:, :2], (target - source)[:, 2:])
    others = np.array([refit.sigma0 for refit in plain.refits])
    sizes = plain.loo_distances + stats.t.isf(0.025, plain.dof - 1) * others * plain.miss_sigmas
    assert agrees(size_in(fit(source, target, height="plane"), "height_unchecked"), sizes.max())


def test_without_sigmas_a_check_point_fails_at_five_times_the_leave_one_out_rmse():
    source, target = control("affine", 1, 10)
    plain = Adjustment("affine", source[:7], target[:7])
    misses = np.array([4.9, 5.1, 8]) * rms(plain.loo_distances)
    target[7:] = plain.image(source[7:]) + np.outer(misses, [0.6, 0.8])
    result = fit(source, target, "affine", roles=["control"] * 7 + ["check"] * 3)
    assert named(result.failed_checks) == [8, 9]
    assert agrees(size_in(result, "check_missed"), misses[2])


def test_kept_heights_are_judged_as_transformed_minus_given():
    source, target = height_job(6)
    result = fit(source, target, height_tolerance=0.1)
    assert result.height_residuals == near(source[:, 2] - target[:, 2])


def test_the_difference_of_kept_heights_is_their_median():
    source, target = height_job(5)
    target[:, 2] = source[:, 2] + [58.1, 58.2, 58.3, 58.4, 99]
    assert size_in(fit(source, target), "height_kept") == "58.3"


def test_the_accuracy_is_no_better_than_the_sigmas():
    wanted = 0.2 * stats.chi2.isf(0.05, 2) ** 0.5
    assert fit(*control("similarity", 1, 8), target_sigma=0.2).accuracy_95 == near(wanted)


@pytest.mark.parametrize("width", [0.039, 0.041])
def test_control_is_nearly_collinear_below_four_percent(width):
    source = SQUARE * [1, width]
    assert ("nearly_collinear" in codes(fit(source, source + 9, "affine"))) is (width < 0.04)


@pytest.mark.parametrize("share", [0.09, 0.11])
def test_a_model_does_not_fit_beyond_a_tenth_of_the_controls_radius(share):
    # A translation leaves each corner of a square, enlarged by s, off by (s - 1) / s of its radius.
    result = fit(SQUARE, SQUARE / (1 - share) + 0.123, "translation")
    assert ("misfit" in codes(result)) is (share > 0.1)
