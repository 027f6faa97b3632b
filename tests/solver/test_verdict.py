"""Green only where the control could have shown an error that matters, and showed none."""

import copy

import numpy as np
import pytest

from controlfit.solver import ControlFitError, fit
from support.sites import NOISE, SQUARE, STATED, scattered, sideways, stated, surveyed
from support.truth import codes, notice

SITE = np.array([[0, 0], [70, 5], [65, 70], [5, 60], [30, 35]], float)


@pytest.mark.parametrize("model", ["translation", "rigid", "similarity", "affine"])
@pytest.mark.parametrize("decimals", [2, 3])
@pytest.mark.parametrize("digits", [(1, 0), (1, -1)])
def test_one_last_digit_is_no_blunder(model, decimals, digits):
    source = scattered(np.random.default_rng(1), 6).round(decimals)
    target = (source + np.array([1000, 5000])).round(decimals)
    target[2] += np.array(digits) * 10.0**-decimals
    result = fit(source, target, model)
    assert result.verdict.grade == "good"
    assert result.p_values.min() > 0.01


def test_whole_numbers_do_not_hide_a_blunder():
    source = np.vstack([SQUARE, [[100, 100], [50, 150]]])
    target = source + 1000
    target[4, 0] += 1
    assert fit(source, target).outliers.tolist() == [0, 0, 0, 0, 1, 0]


@pytest.mark.parametrize("kind", STATED)
def test_a_far_mark_is_named_as_unchecked_with_a_limit_that_holds(kind):
    source, random, held = np.vstack([SITE, [3000, 0]]), np.random.default_rng(2), []
    for _ in range(30):
        target = surveyed(source, random)
        target[5] += sideways(random, 0.5)
        result = fit(source, target, **stated(kind))
        assert result.verdict.grade != "good"
        if "unchecked" in codes(result):
            assert next(n for n in result.notices if n.code == "unchecked").points == ("6",)
            held.append(result.hidden_errors[5] > 0.5)
    assert len(held) > 20
    assert np.mean(held) > 0.9


def test_three_points_and_a_rigid_fit_say_what_could_hide():
    source, random = SQUARE[:3], np.random.default_rng(3)
    for _ in range(30):
        target = surveyed(source, random)
        target[0] += sideways(random, 0.3)
        verdict = fit(source, target, "rigid").verdict
        assert verdict.grade == "bad" or "could hide at: 1" in verdict.headline


@pytest.mark.parametrize("count", [2, 3, 4])
@pytest.mark.parametrize("kind", STATED)
def test_a_check_point_that_misses_counts_at_any_redundancy(count, kind):
    source = np.vstack([SQUARE[:count], [80, 90]])
    target = surveyed(source, np.random.default_rng(4))
    target[-1, 0] += 7
    result = fit(source, target, roles=["control"] * count + ["check"], **stated(kind))
    assert result.verdict.grade == "bad"
    assert result.verdict.headline.endswith(f": {count + 1}.")


@pytest.mark.parametrize("outliers", ["flag", "reject"])
def test_following_the_advice_leads_to_green(outliers):
    random = np.random.default_rng(5)
    source = scattered(random, 8)
    target = surveyed(source, random)
    target[2, 1] += 0.4
    first = fit(source, target, tolerance=0.05, outliers=outliers)
    assert "(OFF)" in first.verdict.advice

    result = fit(source, target, tolerance=0.05, off=first.control.ids_of(first.outliers))
    assert (result.verdict.grade, result.within_tolerance) == ("good", True)
    assert (result.statuses[2], notice(result, "off")) == ("off", "Switched off: 3.")
    assert result.distances[2] == pytest.approx(0.4, abs=0.04)


def test_switching_off_an_unknown_id_is_refused():
    with pytest.raises(ControlFitError, match="9"):
        fit(SQUARE, SQUARE + 5, off="2, 9")


def test_sigmas_that_are_twice_too_hopeful_may_be_just_that():
    source = np.array([[0, 0], [20, 5], [8, 25], [1000, 0], [1005, 10]], float)
    target = source + np.array([[1, -1], [-1, 1], [0, -1], [3, 0], [-3, 0]]) * 0.0100123 + 500
    result = fit(source, target, target_sigma=NOISE, outliers="reject")
    assert not result.rejected.any()
    assert result.verdict.grade == "caution"
    assert "too hopeful" in result.verdict.headline


def test_three_sigmas_for_three_3d_points_are_read_per_point_with_a_warning():
    random = np.random.default_rng(6)
    source = scattered(random, 3, heights=True)
    target = surveyed(source, random)
    result = fit(source, target, "similarity3d", target_sigma=[0.01, 0.01, 0.03])
    assert result.standard_errors / result.sigma0 == pytest.approx([0.01, 0.01, 0.03], 1e-3)
    assert "ambiguous_sigma" in codes(result)
    plain = fit(source, target, "similarity3d", target_sigma=[[0.01, 0.01, 0.03]])
    assert "ambiguous_sigma" not in codes(plain)


def test_the_same_numbers_on_both_sides_are_not_green():
    source = scattered(np.random.default_rng(7), 8)
    assert codes(fit(source, source)) == {"same_sides"}


def test_sigmas_say_that_whole_metres_are_no_rounding():
    source = scattered(np.random.default_rng(1), 6).round()
    target = source + np.array([1000, 5000])
    target[2, 0] += 1
    assert fit(source, target, target_sigma=NOISE).outliers.tolist() == [0, 0, 1, 0, 0, 0]


@pytest.mark.parametrize("decimals", [2, 3])
def test_a_rounded_copy_is_the_same_side(decimals):
    points = surveyed(SITE, np.random.default_rng(1))
    assert "same_sides" in codes(fit(points.round(decimals), points))


def test_a_close_survey_of_a_design_is_not_the_same_side():
    measured = SITE + np.random.default_rng(1).normal(0, 0.001, SITE.shape)
    assert fit(SITE, measured).verdict.grade == "good"


def test_sigmas_judge_a_check_point_as_they_judge_control():
    source = scattered(np.random.default_rng(1), 8)
    target, roles = source + 1000, ["control"] * 7 + ["check"]
    target[:7] += np.random.default_rng(2).normal(0, NOISE, (7, 2))
    assert fit(source, target, target_sigma=NOISE, roles=roles).verdict.grade == "good"
    target[7, 0] += 6 * NOISE
    assert "check_missed" in codes(fit(source, target, target_sigma=NOISE, roles=roles))


@pytest.mark.parametrize("model", ["rigid", "similarity"])
def test_control_on_a_line_cannot_show_swapped_axes(model):
    road = np.column_stack([np.arange(6) * 100.0, np.zeros(6)])
    target = surveyed(road, np.random.default_rng(1))
    assert codes(fit(road, target[:, ::-1], model)) == {"hidden_mirror"}
    road[2, 1] = 2
    assert fit(road, surveyed(road, np.random.default_rng(1)), model).verdict.grade == "good"


def test_two_blunders_among_five_points_are_suspected():
    target = surveyed(SITE, np.random.default_rng(1))
    target[[0, 2]] += [[1.5, 0], [0, 1.5]]
    result = fit(SITE, target)
    assert result.verdict.grade != "good"
    assert [each.points for each in result.notices if each.warning] == [("1", "3")]


def test_a_notice_is_the_triple_that_programs_unpack():
    (found,) = fit(SQUARE[:2], SQUARE[:2] + 5).notices
    assert found == ("no_redundancy", found.text, True)
    assert found._asdict()["warning"] is True
    assert type(found)("own", "text", warning=False)[2] is type(found)("own", "", False)[2] is False
    for same in (copy.deepcopy(found), found._replace(text="other")):
        assert (same.points, same.headline) == (("1", "2"), found.headline)
