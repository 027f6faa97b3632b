"""weightedmean, gridtoground and stakeout."""

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose

from support.cases import case_rows
from support.layers import column, layer, refusal, run, vertices

GRID = {"ORIGIN": "175000,213000", "ELLIPSOID_HEIGHT": 500}


def test_weighted_mean():
    points = [[1000, 500], [1004, 500], [7, 8], [9999, 0]]
    seen = layer("Point", points, name=["a", "A ", "b", "a"], w=[3, 1, 1, 0])
    means = run("weightedmean", INPUT=seen, ID_FIELD="name", WEIGHT="w")["OUTPUT"]
    assert column(means, "id") == ["a", "b"]
    assert_allclose(vertices(means), [[1001, 500], [7, 8]])
    assert column(means, "sigma_x") == pytest.approx([(12 / 4) ** 0.5, None])
    assert "negative at: a" in refusal("weightedmean", INPUT=seen, ID_FIELD="name", WEIGHT="-w")


def test_degrees_are_averaged_across_the_date_line_with_sigmas_in_metres():
    seen = layer("Point", [[179.99998, 0], [-179.999999, 0]], "EPSG:4326", id=["a", "a"])
    means = run("weightedmean", INPUT=seen)["OUTPUT"]
    assert_allclose(vertices(means), [[179.9999905, 0]], rtol=0, atol=1e-9)
    assert column(means, "sigma_x") == pytest.approx([10.5e-6 * 111_319.49], rel=1e-4)


@pytest.mark.parametrize("mark", case_rows("ngs_new_jersey"), ids=lambda mark: mark["id"])
def test_ngs_datasheets(mark):
    given = layer("Point", [[175_000, 213_000]], "EPSG:32111")
    result = run("gridtoground", INPUT=given, ORIGIN=f"{mark['east']},{mark['north']}")
    assert f"{result['GRID_FACTOR']:.8f}" == mark["grid_factor"]
    minutes, seconds = divmod(result["CONVERGENCE"] * 3600, 60)
    assert f"0 {minutes:.0f} {seconds:04.1f}" == mark["convergence_dms"]


@pytest.mark.parametrize(("crs", "metres"), [("EPSG:32111", 1), ("EPSG:3424", 1200 / 3937)])
def test_ground_distances_and_the_way_back(crs, metres, tmp_path):
    points, path = np.array([[175_000, 213_000], [175_060, 213_080]]), tmp_path / "ground.json"
    result = run("gridtoground", INPUT=layer("Point", points, crs), TRANSFORMATION=path, **GRID)
    ground = vertices(result["OUTPUT"])
    longitudes, latitudes = pyproj.Proj(crs)(*points.T, inverse=True)
    on_ellipsoid = pyproj.Geod(ellps="GRS80").line_length(longitudes, latitudes)
    at_height = on_ellipsoid * (1 + 500 / 6_374_000)
    assert np.linalg.norm(ground[1] - ground[0]) * metres == pytest.approx(at_height, rel=1e-7)
    assert_allclose(ground[0], points[0], rtol=0)
    assert not result["OUTPUT"].crs().isValid()
    for back in (
        run("gridtoground", INPUT=result["OUTPUT"], INVERSE=True, CRS=crs, **GRID),
        run(
            "gridtoground",
            INPUT=result["OUTPUT"],
            INVERSE=True,
            ELLIPSOID_HEIGHT=500,
            ORIGIN=f"175000,213000 [{crs}]",
        ),
        run("apply", INPUT=result["OUTPUT"], TRANSFORMATION=path, INVERSE=True),
    ):
        assert_allclose(vertices(back["OUTPUT"]), points, rtol=0, atol=1e-8)
        assert back["OUTPUT"].crs().authid() == crs


@pytest.mark.parametrize("crs", ["EPSG:5070", "EPSG:3857", None])
def test_a_grid_that_is_not_conformal_needs_the_factor(crs):
    given = layer("Point", [[176_000, 213_000]], crs)
    assert "give the factor" in refusal("gridtoground", INPUT=given, **GRID)
    result = run("gridtoground", INPUT=given, FACTOR=0.5, **GRID)
    assert_allclose(vertices(result["OUTPUT"]), [[177_000, 213_000]])
    assert (result["COMBINED_FACTOR"], result["GRID_FACTOR"]) == (0.5, None)


def stations():
    return layer("Point", [[1000, 1000], [1000, 1100], [1500, 1000]], id=["T1", "T2", "T3"])


def test_stakeout(tmp_path):
    points = layer("Point", [[1030, 960], [1490, 1010], [1000, 1000]], id=["<b>", "b", "c"])
    notes = tmp_path / "notes.html"
    lines = run("stakeout", INPUT=points, STATIONS=stations(), BACKSIGHT="t2", REPORT=notes)[
        "OUTPUT"
    ]
    assert column(lines, "station") == ["T1", "T3", "T1"]
    assert column(lines, "distance") == pytest.approx([50, 200**0.5, 0])
    assert column(lines, "azimuth") == pytest.approx([143.130102, 315, None])
    assert column(lines, "bearing") == ["S 36°52'12\" E", "N 45°00'00\" W", None]
    assert column(lines, "angle") == pytest.approx([143.130102, 33.690068, None])
    assert "&lt;b&gt;" in notes.read_text(encoding="utf-8")


def test_seconds_carry():
    azimuth = np.radians(29 + 59 / 60 + 59.96 / 3600)
    points = layer("Point", [1000 + 10 * np.array([np.sin(azimuth), np.cos(azimuth)])])
    lines = run("stakeout", INPUT=points, STATIONS=stations())["OUTPUT"]
    assert column(lines, "bearing") == ["N 30°00'00\" E"]


def test_stakeout_refusals():
    given = {"INPUT": layer("Point", [[1030, 960]]), "STATIONS": stations()}
    assert 'no station "T9"' in refusal("stakeout", OCCUPIED="T9", **given)
    assert "where the instrument" in refusal("stakeout", OCCUPIED="T1", BACKSIGHT="T1", **given)
    given["INPUT"] = layer("Point", [[-74, 40]], "EPSG:4326")
    assert "in degrees" in refusal("stakeout", **given)


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:5513", (15, 50)),
        ("EPSG:5514", (15, 50)),
        ("EPSG:2053", (29.5, -26)),
        ("EPSG:2193", (175, -41)),
    ],
)
def test_directions_on_grids_that_count_south_or_west(crs, place):
    geodetic = pyproj.CRS(crs).geodetic_crs
    project = pyproj.Transformer.from_crs(geodetic, crs, always_xy=True).transform
    here, north, east = (
        project(*geodetic.get_geod().fwd(*place, azimuth, distance)[:2])
        for azimuth, distance in ((0, 0), (0, 50), (90, 50))
    )
    point, origin = layer("Point", [north], crs), "{},{}".format(*here)
    stations = layer("Point", [here, east], crs, id=["here", "east"])
    lines = run("stakeout", INPUT=point, STATIONS=stations, OCCUPIED="here")["OUTPUT"]
    convergence = run("gridtoground", INPUT=point, ORIGIN=origin)["CONVERGENCE"]
    assert column(lines, "angle") == pytest.approx([270], abs=1e-3)
    assert abs(convergence) < 8
    assert column(lines, "azimuth") == pytest.approx([-convergence % 360], abs=1e-3)


def test_stakeout_warns_where_one_layer_may_be_on_the_ground():
    given = layer("Point", [[1030, 960]], "EPSG:32111")
    assert "has a CRS" in run("stakeout", INPUT=given, STATIONS=stations())["log"].warnings[0]


@pytest.mark.parametrize(("origin", "warned"), [("0,0", True), ("176000,214000", False)])
def test_a_far_origin_is_warned_of(origin, warned):
    given = layer("Point", [[175_000, 213_000]], "EPSG:32111")
    result = run("gridtoground", INPUT=given, ORIGIN=origin, ELLIPSOID_HEIGHT=500)
    assert any("from the origin" in text for text in result["log"].warnings) == warned


def test_a_grid_that_only_the_origin_names_is_warned_of():
    given = {"INPUT": layer("Point", [[175_000, 213_000]]), "INVERSE": True, "FACTOR": 0.9999}
    result = run("gridtoground", ORIGIN="574000,699000 [EPSG:3424]", **given)
    assert "origin's CRS" in result["log"].warnings[0]
