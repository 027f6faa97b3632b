"""Every figure that the report prints or draws, against the second adjustment."""

import re
from functools import cache

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from controlfit.solver import fit
from support.pinned import Adjustment, agrees, height_job, inverse_distance, near, norms, rms
from support.reports import Page, points_of
from support.truth import control

US_FOOT = 1200 / 3937
SIGMAS = (
    np.random.default_rng(1).uniform([0.015, 0.015, 0.04], [0.03, 0.03, 0.05], (16, 3)).round(3)
)


@cache
def adjustments():
    """Of sixteen points, the first is a blunder, the last three are checks and one is off."""
    source, target = height_job(16)
    source[:, :2] *= 1.2001
    target[0, 1] += 1
    rises, used = (target - source)[:, 2:], slice(1, 12)
    plan = Adjustment("affine", source[used, :2], target[used, :2], SIGMAS[used, :2] ** 2)
    heights = Adjustment("height_plane", source[used, :2], rises[used], SIGMAS[used, 2:] ** 2)
    errors = np.hstack([plan.image(source) - target[:, :2], heights.image(source) - rises])
    return source, target, plan, heights, errors


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    result = fit(
        *adjustments()[:2],
        "affine",
        target_sigma=SIGMAS,
        roles=["control"] * 12 + ["off"] + ["check"] * 3,
        height="plane",
        outliers="reject",
        target_crs="EPSG:32111",
    )
    return Page(result, tmp_path_factory.mktemp("report"))


def assert_figures(texts, values):
    for name, value in values.items():
        text = texts(name) if callable(texts) else texts[name]
        assert agrees(text, value), (name, text, value)


def test_the_first_page(page):
    _, _, plan, heights, errors = adjustments()
    p, centre = plan.derived(plan.values), plan.centre[None]
    east, north = (plan.image(centre) - centre)[0]
    figures = {
        "Scale in x": p["scale_x"],
        "Scale in y": p["scale_y"],
        "Rotation, counter-clockwise": p["rotation"],
        "Non-orthogonality": p["non_orthogonality"],
        "Shift at the centre: Easting": east,
        "Shift at the centre: Northing": north,
        "Shift at the centre: Height": heights.image(centre)[0, 0],
        "RMSE": rms(plan.distances),
        "RMSE of heights": rms(heights.distances),
        "RMSE of check points": rms(norms(errors[13:, :2])),
        "Longest residual": plan.distances.max(),
    }
    assert_figures(page.fact, figures)
    assert agrees(page.fact("Scale in y").split("(")[1], (p["scale_y"] - 1) * 1e6)
    assert page.fact("Longest residual").endswith(f" m, point {plan.distances.argmax() + 2}")
    assert (page.fact("Points used"), page.fact("Chi-square test")) == ("11 of 16", "passed")


def test_parameters(page):
    _, _, plan, heights, _ = adjustments()
    titles = {"scale_x": "Scale in x", "scale_y": "Scale in y"}
    titles.update(rotation="Rotation, counter-clockwise", non_orthogonality="Non-orthogonality")
    rows = page.table("Parameter")
    for name, (value, sigma, t, p_value) in {**plan.parameters(), **heights.parameters()}.items():
        row, is_scale = rows[titles.get(name, name)], name.startswith("scale")
        assert_figures(row, {"Value": value, "Sigma": sigma / value * 1e6 if is_scale else sigma})
        if is_scale or name in ("non_orthogonality", "slope_x", "slope_y"):
            assert_figures(row, {"Tested against": is_scale, "t": t, "p-value": p_value})
            assert row["Significant"] == ("yes" if p_value < 0.05 else "no")
        else:
            assert row["t"] == row["Significant"] == ""
    assert {row["Significant"] for row in rows.values()} == {"yes", "no", ""}

    rows, centre = page.table("Centre of the control"), plan.centre[None]
    for axis, name in enumerate(["Easting", "Northing"]):
        sigma = plan.covariance(centre)[0, axis, axis] ** 0.5
        figures = {"Source": centre[0, axis], "Transformed": plan.image(centre)[0, axis]}
        assert_figures(rows[name], {**figures, "Sigma of the shift": sigma})
    assert_figures(rows["Height"], {"Sigma of the shift": heights.covariance(centre).item() ** 0.5})


def test_statistics(page):
    _, _, plan, heights, _ = adjustments()
    figures = {
        "Degrees of freedom": 16,
        "RMSE: Easting": rms(plan.residuals[:, 0]),
        "RMSE: Northing": rms(plan.residuals[:, 1]),
        "Leave-one-out RMSE": rms(plan.loo_distances),
        "Sigma0": plan.sigma0,
        "Reference variance": plan.sigma0**2,
        "Weighted mean accuracy": np.sum(plan.standard_errors**-2.0) ** -0.5,
        "Outliers found": 1,
    }
    assert_figures(page.fact, figures)
    said = re.findall(r"[\d.]+", page.fact("Chi-square, v'Wv"))
    wanted = plan.omega + heights.omega, *stats.chi2.interval(0.95, 16 + 8)
    assert list(map(agrees, said, wanted)) == [True] * 3
    assert agrees(page.text.partition("below a p-value of ")[2], plan.level())


@pytest.mark.parametrize(("sigma", "words"), [(0.008, "larger than"), (0.06, "smaller than")])
def test_a_failed_chi_square_test_says_which_way(sigma, words, tmp_path):
    page = Page(fit(*control("similarity", 1, 12), target_sigma=sigma), tmp_path)
    assert page.fact("Chi-square test") == "failed"
    assert f"The residuals are {words} the given sigmas" in page.text


def test_the_tables_of_points(page):
    source, target, plan, _, errors = adjustments()
    residuals, tests = page.table("Status"), page.table("Redundancy")
    for row, point in enumerate(residuals.values()):
        assert_figures(point, dict(zip(["ΔEasting", "ΔNorthing", "ΔHeight"], errors[row])))
        assert_figures(point, {"Length": norms(errors[row, :2])})
    statuses = [point["Status"] for point in residuals.values()]
    assert statuses == ["Rejected", *["Used"] * 11, "Off", *["Check point"] * 3]
    columns = {
        "Leave-one-out miss": plan.loo_distances,
        "Standard error": plan.standard_errors,
        "Position error": plan.standard_errors * 2**0.5,
        "Redundancy": plan.redundancy,
        "Detectable blunder": plan.detectable(by_sigmas=True),
        "p-value": plan.p_values,
    }
    for row in range(11):
        assert_figures(tests[str(row + 2)], {name: each[row] for name, each in columns.items()})
    axes = ["Easting", "Northing", "Height"]
    names = [*(f"Source {a}" for a in "xyz"), *(f"{s}Target {a}" for s in ("", "σ ") for a in axes)]
    for point, given in zip(page.table("Source x").values(), np.hstack([source, target, SIGMAS])):
        assert_figures(point, dict(zip(names, given)))
    assert (page.fact("Rejected by the blunder test"), page.fact("Switched off")) == ("1", "13")


@pytest.mark.parametrize(("chance", "shown"), [(0.0004, "0.0004"), (0.00009, "< 0.0001")])
def test_a_small_p_value_is_shown_down_to_its_last_digit(chance, shown, tmp_path):
    source, target = control("translation", 1, 9)
    plain = Adjustment("similarity", source, target)
    scale, sigma = plain.parameters()["scale"][:2]
    source *= scale / (1 + sigma * stats.t.isf(chance / 2, plain.dof))
    assert Page(fit(source, target), tmp_path).table("Parameter")["Scale"]["p-value"] == shown


def test_the_tests_of_heights(page):
    heights = adjustments()[3]
    head = ["Point", "Redundancy", "Detectable blunder", "p-value"]
    (rows,) = (table[1:] for table in page.tables if table[0] == head)
    wanted = heights.redundancy, heights.detectable(0.975, by_sigmas=True), heights.p_values
    assert [row[0] for row in rows] == [str(number) for number in range(2, 13)]
    for row, values in zip(rows, np.transpose(wanted)):
        assert all(map(agrees, row[1:], values))
    assert agrees(
        page.text.partition("A height fails below a p-value of ")[2], heights.level(0.975)
    )


def test_asprs(page):
    errors, rows = adjustments()[4][13:], page.table("Accuracy")
    for name, axes in (("Horizontal, RMSE_H", [0, 1]), ("Vertical, RMSE_V", [2])):
        fitted, surveyed = rms(norms(errors[:, axes])), rms(norms(SIGMAS[13:, axes]))
        figures = {"Check points": 3, "RMSE": fitted, "Check points' own error": surveyed}
        assert_figures(rows[name], {**figures, "Accuracy": np.hypot(fitted, surveyed)})
    spatial = np.hypot(rms(norms(errors)), rms(norms(SIGMAS[13:])))
    assert_figures(rows["Three-dimensional, RMSE_3D"], {"Accuracy": spatial})
    for row, each in zip(page.table("Median").values(), errors.T):
        figures = {"Minimum": min(each), "Maximum": max(each), "Mean": sum(each) / 3}
        figures.update({"Median": sorted(each)[1], "Standard deviation": stats.tstd(each)})
        assert_figures(row, {**figures, "RMSE": rms(each)})
    assert "at least 30, and this test has only 3." in page.text


@pytest.mark.parametrize("checks", [29, 30])
def test_asprs_measures_what_is_delivered_and_needs_thirty(checks, tmp_path):
    source, target = control("polynomial2", 1, 15 + checks)
    roles = ["control"] * 15 + ["check"] * checks
    page = Page(fit(source, target, roles=roles, distribution="idw"), tmp_path)
    plain = Adjustment("similarity", source[:15], target[:15])
    bent = plain.image(source[15:]) - inverse_distance(source[:15], plain.residuals, source[15:])
    (row,) = page.table("Accuracy").values()
    assert agrees(row["Accuracy"], rms(norms(bent - target[15:])))
    assert row["Check points' own error"] == "not given"
    assert ("Too few check points" in page.text) is (checks < 30)


def test_asprs_turns_geocentric_errors_into_east_north_and_up(tmp_path):
    place = np.random.default_rng(1).uniform(0, 1, (7, 3)) * [0.01, 0.01, 90] + [11, 48, 500]
    to_space = pyproj.Transformer.from_crs("EPSG:4979", "EPSG:4978", always_xy=True).transform
    source = np.transpose(to_space(*place.T))
    place[6, 2] -= 0.5
    given = {"roles": ["control"] * 6 + ["check"], "target_crs": "EPSG:4978"}
    page = Page(
        fit(source + 9, np.transpose(to_space(*place.T)), "similarity3d", **given), tmp_path
    )
    means = [float(row["Mean"]) for row in page.table("Median").values()]
    assert means == pytest.approx([0, 0, 0.5], abs=1e-4)
    assert "ΔZ" in page.table("Status")["7"]


def test_asprs_shows_small_errors_in_height_beside_large_ones_in_plan(tmp_path):
    source = height_job(6)[0]
    target = source + np.array([5000, 4000, 10])
    target[5] += [-2, 0, -0.007]
    page = Page(fit(source, target, height="shift", roles=["control"] * 5 + ["check"]), tmp_path)
    assert [float(row["Mean"]) for row in page.table("Median").values()] == [2, 0, 0.007]


def test_asprs_adds_heights_in_feet_to_a_plan_in_metres(tmp_path):
    source = height_job(6)[0]
    target = (source + np.array([500_000, 4_400_000, 0])) / [1, 1, US_FOOT]
    target[5] += [0.3, 0, 0.4 / US_FOOT]
    given = {"roles": ["control"] * 5 + ["check"], "height_factor": 1 / US_FOOT}
    page = Page(
        fit(source, target, height="shift", target_crs="EPSG:26913+6360", **given), tmp_path
    )
    said = [row["Accuracy"] for row in page.table("Accuracy").values()]
    assert said == ["0.300 m", "1.31 US ft", "0.500 m"]


def test_the_shift_at_the_centre_follows_units_and_degrees(tmp_path):
    metres = control("rigid", 1, 6)[0] + [170_000, 210_000]
    crs = {"source_crs": "EPSG:3424", "target_crs": "EPSG:32111"}
    page = Page(fit(metres / US_FOOT, metres + np.array([3.25, -4.5]), **crs), tmp_path)
    assert_figures(page.fact, {"Shift at the centre: Easting": 3.25})
    degrees = metres / 1e5 + [10, 45]
    moved = np.transpose(pyproj.Geod(ellps="WGS84").fwd(*degrees.T, [90] * 6, [2] * 6)[:2])
    page = Page(fit(degrees, moved, source_crs="EPSG:4326", target_crs="EPSG:4326"), tmp_path)
    assert float(page.fact("Shift at the centre: East").split()[0]) == near(2, 1e-4)
    assert "Shift at" not in Page(fit(metres, degrees, target_crs="EPSG:4326"), tmp_path).text


@pytest.mark.parametrize(("crs", "north"), [(None, 1), ("EPSG:2053", -1)])
def test_the_plot_can_be_measured_with_its_scale_bars(crs, north, tmp_path):
    source, target = control("projective", 1, 9)
    plain = Adjustment("projective", source, target)
    page = Page(fit(source, target, "projective", target_crs=crs), tmp_path)
    on_map, of_residual = (
        np.ptp(points_of(bar), axis=0)[0] / float(label["text"].split()[0])
        for bar, label in zip(page.shapes["scale-bar"], page.shapes["scale"])
    )
    factor = float(page.text.partition("enlarged ")[2].split()[0])
    assert of_residual / on_map == near(factor, 5e-3)
    ellipses, screen = page.shapes["error"], np.array([north, -north])
    spots = np.array([points_of(each)[0] for each in ellipses])
    assert_allclose(spots - spots[0], (target - target[0]) * screen * on_map, atol=1)
    for shaft in (np.array(points_of(each)[:2]) for each in page.shapes["vector"]):
        row = norms(spots - shaft[0]).argmin()
        assert_allclose(shaft[1] - shaft[0], plain.residuals[row] * screen * of_residual, atol=0.3)
    for each, major, minor, azimuth in zip(ellipses, *plain.ellipses(source)):
        size = float(each["ry"]), float(each["rx"])
        assert_allclose(size, [major * of_residual, minor * of_residual], atol=0.2)
        assert agrees(re.search(r"rotate\((\d+)", each["transform"])[1], azimuth)
