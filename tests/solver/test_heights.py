"""Heights: their blunders, their unit, and the points that have nothing else."""

import numpy as np
import pytest

from controlfit.solver import ControlFitError, fit, load
from support.sites import NOISE, SQUARE, on_the_ground, scattered, surveyed
from support.truth import codes, notice

US_FOOT = 1200 / 3937


def job(count=6, seed=1, scale=1.0):
    random = np.random.default_rng(seed)
    source = scattered(random, count, heights=True) / scale
    return source, surveyed(source, random, scale=scale)


def moved_z(result, z):
    return result.transformation.apply([[*result.control.source[0, :2], z]])[0, 2]


@pytest.mark.parametrize("options", [{"target_sigma": NOISE}, {"height_tolerance": 0.05}])
def test_a_plane_through_four_benchmarks_with_one_wrong_is_bad(options):
    source = np.column_stack([SQUARE, [10, 12, 15, 11]])
    target = surveyed(source, np.random.default_rng(1))
    target[1, 2] += 2
    result = fit(source, target, height="plane", **options)
    assert result.verdict.grade == "bad"
    assert "Chi-square test passed" not in result.summary()


def test_with_nothing_stated_that_plane_is_not_green():
    source = np.column_stack([SQUARE, [10, 12, 15, 11]])
    target = surveyed(source, np.random.default_rng(1))
    target[1, 2] += 2
    assert fit(source, target, height="plane").verdict.grade == "caution"


@pytest.mark.parametrize("outliers", ["reject", "robust"])
def test_a_wrong_height_is_rejected_and_its_point_still_serves_the_plan(outliers):
    source, target = job()
    target[3, 2] += 2
    result = fit(source, target, height="shift", outliers=outliers)
    assert result.used.all()
    assert result.outliers.tolist() == result.heights_rejected.tolist() == [0, 0, 0, 1, 0, 0]
    assert result.statuses[3] == "height_rejected"
    assert moved_z(result, 0) == pytest.approx(np.delete(target - source, 3, 0)[:, 2].mean())
    assert (result.verdict.grade, result.verdict.headline[-2:]) == ("caution", "4.")

    again = fit(source, target, height="shift", roles=result.roles)
    assert again.verdict.grade == "good"
    assert moved_z(again, 0) == pytest.approx(moved_z(result, 0))


def test_a_flagged_height_is_bad():
    source, target = job()
    target[3, 2] += 2
    result = fit(source, target, height="shift")
    assert (result.verdict.grade, result.outliers.sum()) == ("bad", 1)


def test_the_chi_square_test_holds_the_heights():
    source, target = job()
    result = fit(source, target, height="shift", target_sigma=NOISE)
    changes = (target - source)[:, 2]
    squares = (result.residuals**2).sum() + ((changes - changes.mean()) ** 2).sum()
    assert result.variance_test.statistic == pytest.approx(squares / NOISE**2)
    assert result.variance_test.dof == (12 - 4) + (6 - 1)


@pytest.mark.parametrize("scale", [0.001, 0.01, 0.0254, 0.3048, 1 / 0.3048, 1000])
def test_a_flat_drawing_has_its_heights_in_the_unit_of_its_plan(scale):
    source, target = job(scale=scale)
    source[:, 2], target[:, 2] = 0, 412
    result = fit(source, target, height="shift")
    assert moved_z(result, 3 / scale) == pytest.approx(415, abs=1e-4)
    assert "guess" in notice(result, "height_unit")
    assert result.verdict.grade == "caution"

    given = fit(source, target, height="shift", height_factor=scale)
    assert "HEIGHT_FACTOR" in notice(given, "height_unit")
    assert given.verdict.grade == "good"


@pytest.mark.parametrize(("plan", "factor"), [(0.001, 0.001), (0.001, 1), (1, 0.3048), (0.3048, 1)])
def test_heights_that_show_their_unit_outrank_the_plan(plan, factor):
    source, target = job(8, scale=plan)
    source[:, 2] *= plan / factor
    result = fit(source, target, height="shift")
    assert result.height_factor == pytest.approx(factor, rel=1e-5)
    assert result.verdict.grade == "good"


def test_vertical_crss_give_the_factor():
    target = job()[1]
    source, target = target, target / [1, 1, US_FOOT]
    crss = {"source_crs": "EPSG:26913+5703", "target_crs": "EPSG:26913+6360"}
    result = fit(source, target, height="shift", **crss)
    assert result.height_factor == pytest.approx(1 / US_FOOT, rel=1e-12)
    assert "vertical CRSs" in notice(result, "height_unit")
    assert result.height_rmse < 1e-6
    assert fit(source, target, height="shift", height_factor=1, **crss).verdict.grade == "bad"


def test_only_the_unit_is_converted_and_that_is_saved(tmp_path):
    source, target = job(scale=0.3048)
    result = fit(source[:, :2], target[:, :2], height="unit", height_factor=0.3048)
    result.save(tmp_path / "fit.json")
    assert moved_z(result, 1000) == pytest.approx(304.8)
    saved = load(tmp_path / "fit.json").transformation
    assert saved.apply([[0, 0, 1000]])[0, 2] == pytest.approx(304.8)


def test_kept_heights_that_should_have_moved_are_named():
    source, target = job()
    target[:, 2] = source[:, 2] + 581
    result = fit(source, target)
    assert moved_z(result, 7) == 7
    assert "HEIGHT" in notice(result, "height_kept")

    source, target = job(scale=0.3048)
    assert "HEIGHT" in notice(fit(source, target[:, :2]), "height_kept")


def test_kept_heights_that_agree_are_quiet():
    source, target = job()
    target[:, 2] -= 1500
    assert fit(source, target).verdict.grade == "good"


def test_a_benchmark_without_a_plan_position_is_vertical_control():
    source, target = job(9)
    target[:3, :2], target[3:, 2] = np.nan, np.nan
    result = fit(source, target, height="shift", target_sigma=NOISE)
    assert result.roles[:4].tolist() == ["vertical"] * 3 + ["control"]
    assert (result.used.sum(), result.heights_used.sum()) == (6, 3)
    assert moved_z(result, 0) == pytest.approx((target - source)[:3, 2].mean())
    assert "vertical_unused" in codes(fit(source, target))


def test_each_role_serves_its_own_fit_alone():
    source, target = job(8)
    target[0, 2] += 5
    target[1, :2] += 5
    roles = ["horizontal", "vertical"] + ["control"] * 6
    result = fit(source, target, height="shift", roles=roles, tolerance=0.05, height_tolerance=0.05)
    assert result.verdict.grade == "good"
    assert result.transformation.apply(source) == pytest.approx(on_the_ground(source), abs=0.02)


def test_the_height_tolerance_judges_heights():
    source, target = job()
    target[:, 2] = source[:, 2] + 1500 + [0.03, -0.03, 0.01, -0.01, 0.02, -0.02]
    result = fit(source, target, height="shift", height_tolerance=0.025)
    assert result.in_tolerance.tolist() == [0, 0, 1, 1, 1, 1]
    assert (result.within_tolerance, result.verdict.grade) == (False, "bad")


def test_a_check_point_with_a_wrong_height_counts():
    source, target = job(8)
    target[7, 2] += 0.5
    result = fit(source, target, height="shift", roles=["control"] * 7 + ["check"])
    assert (result.verdict.grade, result.statuses[7]) == ("bad", "outlier")


@pytest.mark.parametrize("options", [{"height_factor": 0}, {"height_tolerance": -1}])
def test_senseless_options_are_refused(options):
    with pytest.raises(ControlFitError, match="zero"):
        fit(*job(), height="shift", **options)


@pytest.mark.parametrize("height", ["shift", "unit"])
@pytest.mark.parametrize(
    ("systems", "scale", "factor"),
    [
        ({"target_crs": "EPSG:26913+6360"}, 1, 1 / US_FOOT),
        ({"target_crs": "EPSG:26913+6360"}, 0.001, 0.001 / US_FOOT),
        ({"source_crs": "EPSG:26913+6360"}, 1, US_FOOT),
        ({"source_crs": "EPSG:2232"}, US_FOOT, US_FOOT),
    ],
)
def test_the_units_of_one_crs_serve_a_flat_site(height, systems, scale, factor):
    source, target = job(scale=scale)
    source[:, 2], target[:, 2] = 100, 100 * factor
    result = fit(source, target, height=height, **systems)
    assert moved_z(result, 1100) == pytest.approx(1100 * factor, rel=1e-9)
    assert "guess" in notice(result, "height_unit")


@pytest.mark.parametrize("height", ["keep", "unit"])
@pytest.mark.parametrize("role", ["control", "check"])
def test_one_wrong_height_is_named_though_heights_are_not_fitted(height, role):
    source, target = job(8)
    target[:, 2] -= 1500
    roles = [role] + ["control"] * 7
    assert fit(source, target, height=height, roles=roles).verdict.grade == "good"
    target[0, 2] += 2
    result = fit(source, target, height=height, roles=roles)
    assert result.verdict.grade == "caution"
    assert [each.points for each in result.notices if each.warning] == [("1",)]
    roles[0] = "horizontal"
    assert fit(source, target, height=height, roles=roles).verdict.grade == "good"


def test_heights_in_feet_under_the_3d_model_are_not_green():
    for seed in range(8):
        source, target = job(8, seed)
        assert "height_misfit" not in codes(fit(source, target, "similarity3d"))
        assert fit(source / [1, 1, US_FOOT], target, "similarity3d").verdict.grade != "good"


def test_the_chi_square_test_unpacks_as_four_figures():
    test = fit(*job(), height="shift", target_sigma=NOISE).variance_test
    assert tuple(test) == (test.statistic, test.lower, test.upper, test.p_value)
