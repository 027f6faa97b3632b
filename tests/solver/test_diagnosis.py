"""Bad control gets a message that names the cause and the points."""

import numpy as np
import pytest

from controlfit.solver import ControlFitError, fit
from controlfit.solver.report.summary import verdict
from support.truth import MODELS, codes, control, notice

LINE = [[0, 0], [1, 1], [2, 2], [3, 3]]
SQUARE = [[0, 0], [100, 0], [100, 100], [0, 100]]
IDS = ["A", "B", "C", "D"]


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (SQUARE, {"model": "polynomial2"}, r"Too few.*at least 6.*A, B, C, D"),
        ([[5, 5]] * 4, {}, "coincident.*A, B, C, D"),
        (LINE, {"model": "affine"}, "collinear.*A, B, C, D"),
        ([*SQUARE[:3], [np.nan, 0]], {}, r"NULL.* D\."),
        ([*SQUARE[:3], [np.inf, 0]], {}, r"not finite.* D\."),
        (SQUARE, {"weights": [1, -1, 1, 1]}, r"negative at: B\."),
        (SQUARE, {"weights": [1, 1, np.nan, 1]}, r"missing.* C\."),
        (SQUARE, {"target_sigma": [1, 0, 1, 1]}, r"sigma is zero at: B\."),
        (SQUARE, {"target_sigma": [1, 1, -1, 1]}, r"negative.* C\."),
        (SQUARE, {"roles": ["control", "spare", "", ""]}, 'Point B has the role "spare"'),
        (SQUARE, {"model": "similarity3d"}, "needs a Z.*A, B, C, D"),
        (SQUARE, {"height": "shift"}, "needs a Z"),
        (SQUARE, {"model": "helmert"}, "must be one of"),
        (SQUARE, {"source_crs": "EPSG:0"}, "EPSG:0"),
    ],
)
def test_refusals(source, options, message):
    with pytest.raises(ControlFitError, match=message):
        fit(source, SQUARE, ids=IDS, **options)


def test_nearly_collinear():
    points = [[0, 0], [500, 1], [1000, 0], [1500, 2]]
    assert "nearly_collinear" in codes(fit(points, points, "affine"))


@pytest.mark.parametrize("spoil", [lambda p: p[:, ::-1], lambda p: p * [1, -1]])
@pytest.mark.parametrize("count", [3, 8])
def test_mirrored_control(spoil, count):
    source, target = control("rigid", count=count)
    for model in ("rigid", "similarity", "orthogonal"):
        with pytest.raises(ControlFitError, match=r"mirrored.*swapped.*MIRROR"):
            fit(spoil(source), target, model)
    assert "mirrored" in codes(fit(spoil(source), target, "affine"))


@pytest.mark.parametrize("outliers", ["flag", "reject", "robust"])
@pytest.mark.parametrize("model", ["similarity", "affine"])
@pytest.mark.parametrize("seed", range(4))
def test_swaps_are_named(model, outliers, seed):
    source, target = control(model, seed, 9)
    turned, exchanged = target.copy(), target.copy()
    turned[4], exchanged[[1, 6]] = target[4, ::-1], target[[6, 1]]
    assert "Point 5 " in notice(fit(source, turned, model, outliers=outliers), "swapped_xy")
    assert "2, 7" in notice(fit(source, exchanged, model, outliers=outliers), "swapped_ids")


@pytest.mark.parametrize("model", ["similarity", "affine"])
@pytest.mark.parametrize("count", [3, 4])
def test_swapped_ids_among_few_points_are_not_taken_for_a_mirror(model, count):
    for seed in range(40):
        source, target = control("similarity", seed, count)
        target[[0, 1]] = target[[1, 0]]
        try:
            told = " ".join(fit(source, target, model).warnings)
        except ControlFitError as error:
            told = str(error)
        assert "Points 1, 2 seem to have their ids swapped" in told


def test_a_swap_that_turns_the_fit_over_is_no_mirror():
    source = np.array([[0, 0], [100, 0], [10, 60], [50, 10], [45, 25]], float)
    target = source[[1, 0, 2, 3, 4]] + 1000
    result = fit(source, target, "affine")
    corners = result.transformation.apply([[0, 0], [1, 0], [0, 1]])
    assert np.linalg.det(corners[1:] - corners[0]) < 0
    assert "swapped_ids" in codes(result)
    assert "mirrored" not in codes(result)


@pytest.mark.parametrize(("height", "ambiguous"), [(100, True), (60, False)])
def test_a_mirrored_square_may_be_swapped_ids_and_a_rectangle_not(height, ambiguous):
    source = np.array(SQUARE) * [1, height / 100]
    with pytest.raises(ControlFitError, match="mirrored") as caught:
        fit(source, source * [1, -1] + 1000)
    assert ("ids swapped" in str(caught.value)) == ambiguous


def test_feet_taken_for_metres():
    source = control("rigid")[0] + 200_000
    metres = {"source_crs": "EPSG:32111", "target_crs": "EPSG:32111"}
    assert "feet to metres" in notice(fit(source, source * 0.3048, **metres), "units")
    assert "metres to feet" in notice(fit(source, source / 0.3048, "rigid"), "units")
    unknown = fit(source, source * 0.3048)
    assert not codes(unknown)
    assert "0.3048" in notice(unknown, "unit_ratio")


def test_a_crs_that_the_numbers_cannot_be_in_is_dropped():
    source, target = control("similarity")
    result = fit(source, target, target_crs="EPSG:4326")
    assert "too large for degrees" in notice(result, "crs_dropped")
    assert result.transformation.target.crs is None
    degrees = target / 1e5 + [-74.2, 40.7]
    assert "look like degrees" in notice(
        fit(source, degrees, target_crs="EPSG:32111"), "crs_dropped"
    )


def test_one_source_with_two_targets_and_the_reverse():
    points = [*SQUARE, [0, 0]]
    assert "1, 5" in notice(fit(points, [*SQUARE, [3, 4]]), "two_targets")
    assert "5.00 apart" in notice(fit([*SQUARE, [3, 4]], points), "two_sources")


@pytest.mark.parametrize(("size", "warned"), [(10, False), (20, True)])
def test_a_linear_model_beyond_five_miles(size, warned):
    points = np.array(SQUARE) * 10 * size + 200_000
    assert ("wide_area" in codes(fit(points, points, target_crs="EPSG:32111"))) == warned


@pytest.mark.parametrize("model", MODELS)
def test_clean_control_has_no_mistakes(model):
    for seed in range(30):
        found = codes(fit(*control(model, seed), model)) - {"outliers", "inseparable"}
        # A cubic can bend to meet a point in a corner.
        assert found <= ({"unchecked"} if model == "polynomial3" else set())


@pytest.mark.parametrize("model", MODELS)
def test_nonsense_gives_a_result_or_a_clear_error(model):
    random, results = np.random.default_rng(0), 0
    for trial in range(60):
        shape = (2, random.integers(1, 15), 3)
        source, target = random.integers(0, 4, shape) * 10.0 ** random.integers(-6, 9)
        options = {
            "outliers": ("flag", "reject", "robust")[trial % 3 if model != "polynomial3" else 0],
            "distribution": ("none", "none", "idw", "tps")[trial % 4],
            "source_sigma": (None, 1)[trial % 5 == 0],
        }
        try:
            result = fit(source, target, model, **options)
        except ControlFitError:
            continue
        results += 1
        assert np.isfinite(result.residuals[result.used]).all()
    assert results or model == "polynomial3"


@pytest.mark.parametrize("outliers", ["flag", "reject", "robust"])
@pytest.mark.parametrize(("wrong", "count"), [(2, 6), (2, 8), (3, 12), (12, 40)])
def test_blunders_that_hide_each_other_are_found(wrong, count, outliers):
    for seed in range(5):
        source, target = control("similarity", seed, count)
        turn = np.random.default_rng(seed).uniform(0, 7, wrong)
        target[:wrong] += 3 * np.column_stack([np.cos(turn), np.sin(turn)])
        found = fit(source, target, outliers=outliers).outliers
        assert found[:wrong].all() or (outliers == "flag" and found[:wrong].any())
        assert not found[wrong:].any()


def test_two_points_with_swapped_coordinates_are_both_named():
    source, target = control("similarity", count=8)
    target[[0, 4]] = target[[0, 4], ::-1]
    texts = [each.text for each in fit(source, target).notices if each.code == "swapped_xy"]
    assert sorted(text[:7] for text in texts) == ["Point 1", "Point 5"]


def test_the_verdict_is_not_good_where_anything_is_off():
    source, target = control("similarity", count=8)
    assert verdict(fit(source, target)).grade == "good"
    assert verdict(fit(source, target, "translation")).grade == "bad"
    target[0] += 35
    checked = fit(source, target, weights=[0] + [1] * 7)
    assert verdict(checked).headline == "Check points miss by far more than the control: 1."
    assert "sigmas" in verdict(fit(source[:3], target[:3], target_sigma=0.02)).headline


@pytest.mark.parametrize("mirror", [False, True])
def test_swapped_degrees(mirror):
    source = control("rigid")[0]
    degrees = source / [84_400, 111_050] + [-74.2, 40.7]
    with pytest.raises(ControlFitError, match="longitude and latitude seem to be swapped"):
        fit(source, degrees[:, ::-1], target_crs="EPSG:4269", mirror=mirror)


def test_northing_first_on_both_sides():
    points = control("rigid")[0] + [4_500_000, 560_000]
    assert "outside_area" in codes(fit(points, points, target_crs="EPSG:26918"))


def test_heights_follow_the_plan_from_feet_to_metres():
    source = np.column_stack([SQUARE, [100, 100, 100, 100]])
    result = fit(source, source * 0.3048, height="shift")
    assert result.transformation.apply([0, 0, 200])[2] == pytest.approx(60.96)
    assert "0.3048" in notice(result, "height_unit")
