"""find_pairs. The truth is the way in which each trial was made."""

import itertools

import numpy as np
import pytest
from checkout import ROOT

from controlfit.solver import ControlFitError, PairingError, find_pairs
from controlfit.solver.errors import CancelledError
from controlfit.solver.pairing.cloud import Cloud
from controlfit.solver.pairing.finding import find_match

GRID = (20 * np.arange(8)[:, None] + 35j * np.arange(5)).ravel()
RECTANGLE = np.array([0, 20, 20 + 12j, 12j])
HALF = np.array([0, 4, 4 + 5j, 12 + 5j, 12, 16])
SYMMETRIC = np.concatenate([HALF, 16 + 14j - HALF])
L_SHAPE = np.array([0, 20, 20 + 7j, 9 + 7j, 9 + 15j, 15j])


def xy(points):
    return np.column_stack([np.real(points), np.imag(points)])


def scattered(random, count, size=300):
    return random.uniform(0, size, count) + 1j * random.uniform(0, size, count)


def surveyed(random, points, scale=1.0, noise=0.015):
    moved = points * scale * np.exp(2j * np.pi * random.uniform()) + 450_000 + 5_400_000j
    return xy(moved) + random.normal(0, noise, (len(points), 2))


def job(seed, count=200, scale=1.0, noise=0.015):
    """A drawing; a survey of 14 of its points and then 6 strays; and the true pairs."""
    random = np.random.default_rng(seed)
    points = scattered(random, count + 6)
    rows = random.choice(count, 14, replace=False)
    target = surveyed(random, np.append(points[rows], points[count:]), noise=noise)
    return xy(points[:count] / scale), target, np.column_stack([rows, np.arange(14)]).tolist()


def reason(*given, **more):
    with pytest.raises(PairingError) as caught:
        find_pairs(*given, **more)
    return caught.value.reason


@pytest.mark.parametrize("scale", [1, 0.001, 0.3048, 250])
@pytest.mark.parametrize("fixed", [False, True])
def test_any_rotation_and_scale(scale, fixed):
    source, target, truth = job(round(1000 * scale), scale=scale)
    match = find_match(source, target, 0.06, scale if fixed else None)
    assert match.pairs.tolist() == truth
    assert match.scale == pytest.approx(scale, rel=1e-12 if fixed else 2e-4)
    assert 0.012 < match.rmse < 0.03  # 15 mm on each of two axes


@pytest.mark.parametrize("fixed", [None, 1000])
def test_the_target_may_be_the_larger_side(fixed):
    source, target, truth = job(1)
    pairs = find_pairs(target / 1000, source, 0.06, fixed)
    assert sorted(pairs[:, ::-1].tolist()) == sorted(truth)


def test_two_large_sets_that_overlap_in_part():
    random = np.random.default_rng(2)
    points = scattered(random, 1500, 1000)
    points = points[np.argsort(points.real)]
    pairs = find_pairs(xy(points[:900]), surveyed(random, points[700:]), 0.08, 1)
    assert pairs.tolist() == [[700 + row, row] for row in range(200)]


@pytest.mark.parametrize("noise", [0, 0.001, 0.015, 0.2])
def test_the_distance_is_chosen_from_the_noise(noise):
    source, target, truth = job(3, noise=noise)
    match = find_match(source, target)
    assert match.pairs.tolist() == truth
    assert 3 * noise < match.max_distance <= max(9 * noise, 0.02)


def test_a_generous_distance_lets_no_stray_in():
    source, target, truth = job(4)
    assert find_pairs(source, target, 20).tolist() == truth


def test_the_distance_decides_what_is_paired():
    source, target, truth = job(5, noise=0.001)
    target[3, 0] += 0.1
    assert find_pairs(source, target, 0.12).tolist() == truth
    assert find_pairs(source, target, 0.08).tolist() == truth[:3] + truth[4:]


def test_repeats_gaps_and_heights():
    source, target, truth = job(6)
    source = np.vstack([source, source, [[np.nan, 0], [np.inf, 1], [1e9, 1e9]]])
    target = np.vstack([target, target[0] + [0.05, 0], [np.nan, np.nan]])
    assert find_pairs(np.column_stack([source, source[:, 0]]), target, 0.1).tolist() == truth


def test_the_answer_does_not_depend_on_the_run_or_the_order():
    source, target, _ = job(7, noise=0.03)
    first = find_pairs(source, target, 0.06)
    again = find_pairs(source[::-1], target[::-1], 0.06)
    assert ([199, 19] - again)[::-1].tolist() == first.tolist()


def test_pairing_is_one_to_one_and_nearest_first():
    random = np.random.default_rng(8)
    cloud, positions = Cloud.of(xy(scattered(random, 60, 10))), scattered(random, 50, 10)
    gaps, expected = abs(positions[:, None] - cloud.points), []
    while gaps.min() <= 1.5:
        row, column = np.unravel_index(gaps.argmin(), gaps.shape)
        expected.append((row, column))
        gaps[row], gaps[:, column] = np.inf, np.inf
    assert list(zip(*cloud.pair(positions, 1.5)[:2])) == sorted(expected)


def test_a_far_stray_is_not_reached_by_turning_the_fit():
    random = np.random.default_rng(9)
    house, far = scattered(random, 9, 12), 400 + scattered(random, 150, 30)
    target = surveyed(random, np.append(house, far[0] * (1 + 0.001j)))
    pairs = find_pairs(xy(np.append(house, far)), target, 0.06, 1)
    assert pairs.tolist() == [[row, row] for row in range(9)]


@pytest.mark.parametrize("seed", range(3))
def test_unrelated_points_are_refused(seed):
    random = np.random.default_rng(seed)
    source, target = xy(scattered(random, 300)), xy(scattered(random, 10))
    assert reason(source, target, 0.25) == "chance"


def test_corners_that_are_shot_twice_and_drawn_twice_count_once():
    random = np.random.default_rng(21)
    source, target = xy(scattered(random, 150)), xy(scattered(random, 4))
    twice = np.vstack([source, source + 1e-4]), np.vstack([target, target + 0.004])
    assert reason(*twice, 0.25) == "chance"


def test_a_wrong_fixed_scale_is_refused():
    source, target, _ = job(10, count=40)
    assert reason(source, target[:12], 0.06, 0.3048) == "chance"


@pytest.mark.parametrize("shape", [L_SHAPE, np.array([0, 30, 11 + 17j])])
def test_one_small_figure_is_enough(shape):
    pairs = find_pairs(xy(shape), surveyed(np.random.default_rng(11), shape), 0.06)
    assert pairs.tolist() == [[row, row] for row in range(len(shape))]


@pytest.mark.parametrize(("distance", "scale"), list(itertools.product([0.06, None], [None, 1])))
@pytest.mark.parametrize(
    ("shape", "rows", "known"),
    [
        (RECTANGLE, range(4), [1]),
        (SYMMETRIC, range(12), [2]),
        (GRID, [6, 7, 8, 11, 12, 16, 17, 18, 21, 23], [6, 23]),
    ],
)
def test_known_pairs_settle_a_symmetry(shape, rows, known, distance, scale):
    source, rows = xy(shape), list(rows)
    everywhere = surveyed(np.random.default_rng(12), shape)
    assert reason(source, everywhere[rows], distance, scale) == "rival"
    given = source[known], everywhere[known]
    pairs = find_pairs(source, everywhere[rows], distance, scale, known=given)
    assert pairs[:, 0].tolist() == rows


def test_one_point_does_not_break_a_symmetry():
    shape = np.append(SYMMETRIC, 30 + 3j)
    assert reason(xy(shape), surveyed(np.random.default_rng(13), shape), 0.06) == "rival"


def test_known_pairs_need_not_be_among_the_points_and_a_wrong_one_is_no_match():
    source, target, truth = job(14)
    rows = [truth[0][0], truth[1][0]]
    middle = [source[rows].mean(axis=0)], [target[:2].mean(axis=0)]
    assert find_pairs(source, target, 0.06, known=middle).tolist() == truth
    assert reason(source, target, 0.06, known=(source[rows], target[[1, 0]])) == "chance"


def test_exchanged_axes_are_named():
    source, target, _ = job(15, count=60)
    assert reason(source, target[:, ::-1], 0.06) == "mirrored"


def test_exchanged_axes_on_a_nearly_symmetric_building_give_no_pairs():
    front = np.array([3, 3 + 4j, 9 + 4j, 9 + 15j])
    shape = np.concatenate([front, -front.conj(), [14 + 9j, 13 + 2j]])
    target = surveyed(np.random.default_rng(16), shape)[:, ::-1]
    assert reason(xy(shape), target, 0.06, 1) == "mirrored"


def test_twenty_thousand_vertices_need_a_fixed_scale_or_a_known_pair():
    source, target, truth = job(17, count=20_000, noise=0.003)
    assert reason(source, target, 0.012) == "too_many"
    assert find_pairs(source, target, 0.012, 1).tolist() == truth
    known = source[[truth[0][0]]], target[:1]
    assert find_pairs(source, target, 0.012, known=known).tolist() == truth
    assert reason(np.vstack([source, source + 1, source + 2]), target, 0.012, 1) == "too_many"


def test_a_cancel_is_answered():
    source, target, _ = job(18)
    asked = itertools.count()
    with pytest.raises(CancelledError):
        find_pairs(source, target, 0.06, cancelled=lambda: next(asked) > 30)


def test_bad_input():
    source, target, _ = job(19)
    assert reason(source, target[[0, 1, 1]], 0.06) == reason([], target, 0.06) == "too_few"
    for wrong in (0, -1, np.nan, np.inf, "near"):
        with pytest.raises(ControlFitError, match="maximum distance"):
            find_pairs(source, target, wrong)
        with pytest.raises(ControlFitError, match="fixed scale"):
            find_pairs(source, target, 0.06, wrong)
    with pytest.raises(ControlFitError, match="known pair"):
        find_pairs(source, target, 0.06, known=(source[:2], target[:1]))


def test_points_on_one_line():
    along = np.array([0, 7, 19, 42, 58, 91.0]) + 0j
    pairs = find_pairs(xy(along), surveyed(np.random.default_rng(20), along), 0.06)
    assert pairs.tolist() == [[row, row] for row in range(6)]


@pytest.mark.filterwarnings("ignore:Neither ogr.UseExceptions")
def test_the_buildings_of_delft():
    if not (ROOT.parent / "shared" / "data" / "delft_buildings.sqlite").exists():
        pytest.skip("the public files in ../shared/data are absent")
    pytest.importorskip("osgeo", reason="GDAL reads the buildings")
    import bench_pairs

    make = bench_pairs.jobs(bench_pairs.footprints(bench_pairs.DELFT))["14 corners, 6 strays"]
    for seed in range(8):
        trial = make(np.random.default_rng(seed))
        assert bench_pairs.outcome(trial, bench_pairs.DISTANCE, fixed=seed > 0) == "right"
