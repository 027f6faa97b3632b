"""Fits whose sides are on the Earth: in 3D, on distorted grids, at height, and at an epoch."""

import json
import re

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose

from controlfit.solver import fit, load
from controlfit.solver.geodesy import crs as systems
from controlfit.solver.output.exports import derived_crs, proj_pipeline, st_affine
from support.cases import FIXTURES
from support.earth import DENVER, by_pipeline, codes, degrees_of, project, site

US_FOOT = 1200 / 3937
IN_UTM = np.array([500e3, 4400e3, 0])
AT_1600 = 1 + 1600 / 6_374_200  # the Gaussian radius at Denver
TOPOCENTRIC = (
    "+proj=pipeline +step +proj=cart +ellps=GRS80 "
    f"+step +proj=topocentric +ellps=GRS80 +lon_0={DENVER[0]} +lat_0={DENVER[1]} +h_0=1600"
)


def noise(points, sigma, seed=1):
    return points + np.random.default_rng(seed).normal(0, sigma, points.shape)


def text_of(result, code):
    return next(notice.text for notice in result.notices if notice.code == code)


@pytest.mark.parametrize(
    ("definition", "size"),
    [
        ("EPSG:26913", None),
        ("EPSG:4326", None),
        ("EPSG:26913+5703", 1),
        ("EPSG:2232+5703", 1),
        ("EPSG:26913+6360", US_FOOT),
        ("EPSG:4269+8228", 0.3048),
        ("EPSG:26913+6357", -1),
        ("EPSG:4979", 1),
        ("EPSG:4978", 1),
        ("+proj=utm +zone=13 +ellps=GRS80 +towgs84=1,2,3 +vunits=us-ft", US_FOOT),
    ],
)
def test_the_unit_of_heights(definition, size):
    assert systems.describe(definition).height_unit_size == pytest.approx(size, rel=1e-12)
    if "+" in definition[1:] and definition.startswith("EPSG"):
        old = pyproj.CRS(definition).to_wkt("WKT1_GDAL")
        assert systems._from_wkt(old).height_unit_size == pytest.approx(size, rel=1e-12)


@pytest.mark.parametrize("place", [DENVER, (179.999, -17), (10, 0), (30, 89)])
@pytest.mark.parametrize("pair", [("EPSG:4979", "EPSG:4978"), ("EPSG:4978", "EPSG:4979")])
def test_degrees_and_geocentric_fit_as_the_identity(place, pair):
    degrees, probes = (degrees_of(site(size=20e3, seed=seed), place) for seed in (0, 1))
    source, target = (project("EPSG:4979", crs, degrees) for crs in pair)
    result = fit(source, target, "similarity3d", source_crs=pair[0], target_crs=pair[1])
    assert result.rmse < 1e-6
    assert result.scale == pytest.approx(1, abs=1e-10)
    rest = [each.value for name, each in result.parameters.items() if "scale" not in name]
    assert np.abs(rest).max() < 1e-4
    assert codes(result) == []
    start, end = (project("EPSG:4979", crs, probes) for crs in pair)
    for moved in (
        result.transformation.apply(start),
        by_pipeline(proj_pipeline(result.transformation).text, start),
    ):
        assert_allclose(
            project(pair[1], "EPSG:4978", moved), project(pair[1], "EPSG:4978", end), 0, 1e-5
        )
    assert_allclose(result.transformation.inverse().apply(end)[:, 2], start[:, 2], 0, 1e-5)


def test_a_helmert_shift_between_two_datums_in_degrees():
    helmert = (
        "+proj=pipeline +step +proj=cart +ellps=airy +step +proj=helmert +x=446 +y=-125 +z=542 "
        "+rx=0.15 +ry=0.25 +rz=0.84 +s=-20.5 +exact +convention=position_vector "
        "+step +inv +proj=cart +ellps=WGS84"
    )
    source = degrees_of(site(size=200e3, height=400, relief=800), (-2, 53))
    target = by_pipeline(helmert, source)
    result = fit(source, target, "similarity3d", source_crs="EPSG:4277", target_crs="EPSG:4979")
    assert result.rmse < 1e-5
    assert result.scale == pytest.approx(1 - 20.5e-6, abs=1e-10)


def test_residuals_in_degrees_are_east_north_and_up():
    degrees = degrees_of(site())
    moved = degrees_of(site() + np.eye(8)[:, :1] * [0.1, 0.2, 0.3])
    source, weights = project("EPSG:4979", "EPSG:4978", moved), [0] + [1] * 7
    crs = {"source_crs": "EPSG:4978", "target_crs": "EPSG:4979"}
    result = fit(source, degrees, "similarity3d", weights=weights, **crs)
    assert_allclose(result.residuals[0], [0.1, 0.2, 0.3], atol=2e-4)


@pytest.mark.parametrize("levelled", [False, True])
def test_a_rigid_3d_fit_from_gnss_to_the_ground(levelled):
    ground = site(size=3000)
    degrees = degrees_of(ground, scale=AT_1600)
    ground = ground if levelled else by_pipeline(TOPOCENTRIC, degrees)
    result = fit(degrees, ground + 5000, "similarity3d", fixed_scale=1, source_crs="EPSG:4979")
    assert result.rmse < (0.004 if levelled else 1e-6)  # verticals diverge: 20 m up, 6 mm out
    assert any(notice.code == "levelled" for notice in result.notices) == levelled
    assert_allclose(
        by_pipeline(proj_pipeline(result.transformation).text, degrees), result.fitted, 0, 1e-5
    )


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:26913+6360", US_FOOT), ("EPSG:26913+6357", -1)])
def test_the_3d_model_brings_heights_into_the_unit_of_the_plan(crs, unit):
    local = site()
    target = (local + IN_UTM) / [1, 1, unit]
    result = fit(local, target, "similarity3d", target_crs=crs)
    assert result.rmse < 1e-6
    assert_allclose(result.transformation.apply(local), target, 0, 1e-6)
    assert_allclose(by_pipeline(proj_pipeline(result.transformation).text, local), target, 0, 1e-6)
    assert st_affine(result.transformation).text is None


def test_geocentric_coordinates_are_no_plan_and_a_grid_is_no_space():
    degrees = degrees_of(site(size=3000))
    source, target = (project("EPSG:4979", crs, degrees) for crs in ("EPSG:4978", "EPSG:32613"))
    crs = {"source_crs": "EPSG:4978", "target_crs": "EPSG:32613"}
    assert "needs the 3D model" in fit(source, target, "affine", **crs).verdict.headline
    assert "grid_as_space" in codes(fit(source, target, "similarity3d", **crs))


@pytest.mark.parametrize("heights", [True, False])
@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("crs", ["EPSG:4979", "EPSG:32613"])
def test_a_held_scale_names_the_elevation_factor_and_its_advice_helps(crs, reverse, heights):
    ground = site()
    earth = project("EPSG:4979", crs, degrees_of(ground, scale=AT_1600))
    sides = [points[:, : 2 + heights] for points in (earth, noise(ground, 0.005))]
    given = {"source_crs": crs} if not reverse else {"target_crs": crs}
    sides = sides[::-1] if reverse else sides
    result = fit(*sides, "rigid", **given)
    text = text_of(result, "combined_factor")
    assert "elevation factor" in result.verdict.headline
    assert int(re.search(r"elevation factor at (\d+) m", text)[1]) == pytest.approx(1600, abs=50)
    assert ("grid factor, 0.9996" in text) == (crs == "EPSG:32613")
    advised = float(re.search(r"to ([\d.]+),", result.verdict.advice)[1])
    again = fit(*sides, "rigid", fixed_scale=advised, **given)
    assert again.rmse < 0.01
    assert "combined_factor" not in codes(again)


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:32613", DENVER),
        ("EPSG:32648", (102.01, 1.3)),  # at the edge of a zone, on the equator
        ("EPSG:2232", DENVER),
        ("EPSG:32111", (-74.2, 40.7)),
        ("EPSG:25833", (29, 70)),
        ("EPSG:2154", (9, 42)),
        ("EPSG:3068", (13.4, 52.5)),  # Cassini, near its origin
    ],
)
def test_a_clean_job_on_a_survey_grid_is_quiet(crs, place):
    grid = project(pyproj.CRS(crs).geodetic_crs, crs, degrees_of(site(size=400)[:, :2], place))
    told = 0
    for seed in range(20):
        local = noise(grid - grid.mean(axis=0) + 5000, 0.01, seed)
        for model in ("rigid", "similarity"):
            found = codes(fit(local, grid, model, target_crs=crs))
            assert "distorted_grid" not in found
            told += "combined_factor" in found
    assert told <= 1


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:3857", DENVER),
        ("EPSG:3857", (103.8, 1.3)),  # true scale in one direction
        ("EPSG:5070", DENVER),
        ("EPSG:3035", (-8, 40)),
        ("EPSG:3395", DENVER),  # conformal
        ("EPSG:32618", DENVER),  # five zones away
    ],
)
@pytest.mark.parametrize("side", ["source_crs", "target_crs"])
def test_a_distorted_grid_is_not_green(crs, place, side):
    local = site()[:, :2]
    grid = project("EPSG:4326", crs, degrees_of(local, place))
    result = fit(*((grid, local) if side == "source_crs" else (local, grid)), **{side: crs})
    assert result.verdict.grade != "good"
    assert "distorted_grid" in codes(result)


def test_the_distortion_of_web_mercator_is_stated():
    local = site()[:, :2]
    grid = project("EPSG:4326", "EPSG:3857", degrees_of(local))
    latitude, e2 = np.radians(DENVER[1]), 0.00669438
    w = 1 - e2 * np.sin(latitude) ** 2
    east, north = 100 / np.cos(latitude) * np.array([w**0.5, w**1.5 / (1 - e2)])
    text = text_of(fit(local, grid, target_crs="EPSG:3857"), "distorted_grid")
    stated = re.search(r"measure ([\d.]+) to ([\d.]+) m", text).groups()
    assert [float(each) for each in stated] == pytest.approx([east, north], abs=0.01)


@pytest.mark.parametrize("units_in_a_metre", [1, 1000])
def test_a_drawing_that_merely_carries_a_crs_is_not_called_distorted(units_in_a_metre):
    local = site()[:, :2] + 1000
    crs = {"source_crs": "EPSG:3857", "target_crs": "EPSG:32613"}
    assert codes(fit(local * units_in_a_metre, local + IN_UTM[:2], **crs)) == []


def test_a_crs_that_cannot_be_right_is_a_mistake():
    local = site()[:, :2]
    result = fit(local, local + IN_UTM[:2], target_crs="EPSG:4326")
    assert result.verdict[:2] == ("bad", "The target CRS cannot be right.")


@pytest.mark.parametrize(
    ("target_crs", "words"),
    [
        ("EPSG:26913", "is dropped"),
        ("EPSG:26913+7968", "without a conversion"),
        ("EPSG:26913+5703", ""),
    ],
)
def test_a_vertical_crs_is_not_dropped_silently(target_crs, words):
    source = site()[:, :2] + IN_UTM[:2]
    result = fit(source, source + 2, source_crs="EPSG:26913+5703", target_crs=target_crs)
    assert codes(result) == ["vertical_dropped"] * bool(words)
    assert words in " ".join(result.warnings)


def test_the_published_operation_is_taken_at_the_epoch():
    degrees = degrees_of(site()[:, :2], (151.2, -33.9))
    dated = np.column_stack([degrees, np.zeros(8), np.full(8, 2026.0)])
    grid = project("EPSG:9000", "EPSG:7856", dated)[:, :2]
    for epoch, miss in (("@2026.0", 0), ("", 0.34)):
        result = fit(degrees, grid, source_crs=f"EPSG:9000{epoch}", target_crs="EPSG:7856")
        assert result.published.distances == pytest.approx(miss, abs=0.02 * bool(miss) + 1e-6)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:4979", "EPSG:4807", "EPSG:6318+5703"])
@pytest.mark.parametrize("model", ["similarity", "affine"])
@pytest.mark.parametrize("from_gnss", [True, False])
def test_a_site_calibration_as_a_crs(crs, model, from_gnss):
    plan = systems.horizontal(pyproj.CRS(crs))
    degrees, probes = (degrees_of(site(seed=seed)[:, :2], (2.5, 45)) for seed in (0, 1))
    local = noise(site()[:, :2] @ [[0.8, 0.6], [-0.6, 0.8]] / US_FOOT + 10_000, 0.03)
    if from_gnss:
        calibration = made = fit(degrees, local, model, source_crs=crs).transformation
    else:
        made = fit(local, degrees, model, target_crs=crs).transformation
        calibration = made.inverse()
    wkt = derived_crs(made).text
    assert ("ControlFit target" if from_gnss else "ControlFit source") in wkt
    assert_allclose(project(plan, wkt, probes), calibration.apply(probes), 0, 1e-4)


def test_only_what_is_new_needs_version_2(tmp_path):
    local, path = site(), tmp_path / "fit.json"
    for version, model, crs in (
        (1, "similarity", "EPSG:4979"),
        (1, "similarity", "EPSG:6318+6360"),
        (2, "similarity", "EPSG:9000@2026.5"),
        (2, "similarity3d", "EPSG:6318+6360"),
    ):
        result = fit(degrees_of(local), local, model, source_crs=crs)
        result.save(path)
        document = json.loads(path.read_bytes())
        assert document["version"] == version
        released = json.loads((FIXTURES / "version1" / "degrees_idw_heights.json").read_bytes())
        old, new = (each["transformation"]["source"] for each in (released, document))
        assert ((set(old), set(old["crs"])) == (set(new), set(new["crs"]))) == (version == 1)
        assert_allclose(load(path).transformation.apply(degrees_of(local)), result.fitted, 0, 1e-9)


def test_version_2_with_an_epoch_cartesian_axes_and_heights_in_feet():
    transformation = load(FIXTURES / "version2" / "crs_space.json").transformation
    degrees = degrees_of(site(seed=5))
    assert transformation.source.crs.epoch == 2026.25
    moved = transformation.apply(degrees / [1, 1, US_FOOT])
    assert_allclose(moved, by_pipeline(TOPOCENTRIC, degrees), 0, 1e-6)
