"""How often the verdict is right on small jobs, by seeded simulation. Run with -s for the rates."""

import numpy as np
import pytest

from controlfit.solver import fit
from support.sites import (
    NOISE,
    SQUARE,
    STATED,
    on_the_ground,
    scattered,
    sideways,
    stated,
    surveyed,
)
from support.truth import codes, rate

HEIGHTS = ["keep", "shift", "plane"]


@pytest.mark.parametrize("height", HEIGHTS)
@pytest.mark.parametrize("kind", STATED)
def test_a_blunder_among_three_to_six_points_is_not_green(kind, height):
    random, green = np.random.default_rng(1), []
    for count in [3, 4, 5, 6] * 50:
        source = scattered(random, count, height != "keep")
        target = surveyed(source, random)
        target[0] += sideways(random, 0.3) if height == "keep" else [0, 0, 0.3]
        green.append(fit(source, target, **stated(kind, height)).verdict.grade == "good")
    assert rate(f"green with a blunder: {kind}, {height}", green) <= 0.03


@pytest.mark.parametrize("height", HEIGHTS)
@pytest.mark.parametrize("kind", STATED)
def test_six_to_ten_clean_points_are_green(kind, height):
    random, green = np.random.default_rng(2), []
    for count in [6, 7, 8, 9, 10] * 40:
        source = scattered(random, count, height != "keep")
        result = fit(source, surveyed(source, random), **stated(kind, height))
        green.append(result.verdict.grade == "good")
    assert rate(f"clean and green: {kind}, {height}", green) >= 0.8


def test_sigmas_add_few_false_alarms():
    random, alarms = np.random.default_rng(7), []
    for count in [4, 6, 8, 12] * 200:
        source = scattered(random, count)
        result = fit(source, surveyed(source, random), target_sigma=NOISE)
        alarms.append(bool(codes(result) & {"outliers", "inseparable"}))
    assert 0.035 < rate("false alarms with sigmas", alarms) < 0.08


def test_sigmas_name_a_blunder_on_a_square():
    random, named = np.random.default_rng(3), []
    for _ in range(300):
        target = surveyed(SQUARE, random)
        target[2] += sideways(random, 10 * NOISE)
        named.append(fit(SQUARE, target, target_sigma=NOISE).outliers.tolist() == [0, 0, 1, 0])
    assert rate("named alone", named) >= 0.9


@pytest.mark.parametrize("outliers", ["reject", "robust"])
def test_hopeful_sigmas_are_called_that_and_cost_no_point(outliers):
    random, rejections, called = np.random.default_rng(4), [], []
    for _ in range(200):
        source = scattered(random, 12)
        result = fit(source, surveyed(source, random), target_sigma=NOISE / 3, outliers=outliers)
        rejections.append(result.rejected.any())
        called.append("hopeful_sigmas" in codes(result))
    assert rate(f"any rejected: {outliers}", rejections) <= 0.1
    assert rate("called too hopeful", called) >= 0.95


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    "options", [{"target_sigma": 0.002}, {"tolerance": 0.05}, {}], ids=list(STATED)
)
def test_rounding_is_no_blunder(options, turned):
    random, flagged = np.random.default_rng(5), []
    for _ in range(150):
        source = scattered(random, 10).round(2)
        target = on_the_ground(source) if turned else source + np.array([1000, 5000])
        target = (target + random.normal(0, 0.002, target.shape)).round(2)
        flagged.append(bool(codes(fit(source, target, **options)) & {"outliers", "inseparable"}))
    assert rate(f"flagged for rounding: {options}, turned {turned}", flagged) <= 0.1


@pytest.mark.parametrize("outliers", ["reject", "robust"])
@pytest.mark.parametrize("kind", STATED)
def test_a_good_neighbour_is_not_dropped_for_a_blunder(kind, outliers):
    source = np.array([[0, 0], [20, 5], [8, 25], [25, 22], [1000, 0], [1005, 10]], float)
    random, wrong = np.random.default_rng(6), []
    for _ in range(100):
        target = surveyed(source, random)
        target[5] += sideways(random, 0.28)
        result = fit(source, target, outliers=outliers, **stated(kind))
        assert result.verdict.grade != "good"
        wrong.append(result.rejected[4] and not result.rejected[5])
    assert rate(f"good neighbour dropped: {kind}, {outliers}", wrong) <= 0.03
