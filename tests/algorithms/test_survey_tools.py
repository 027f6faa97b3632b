"""weightedmean, gridtoground and stakeout."""

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose

from support.cases import case_rows
from support.earth import project
from support.layers import column, layer, refusal, run, spaced, vertices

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


def test_means_of_two_shots_make_usable_control():
    random = np.random.default_rng(4)
    true = random.uniform(0, 300, (6, 2)).round(3)
    shots = (np.repeat(true, 2, axis=0) + random.normal(7000, 0.01, (12, 2))).round(3)
    shots[1] = shots[0]  # its own sigma is zero
    seen = layer("Point", shots[:-1], id=list("aabbccddeef"))  # the last has none of its own
    means = run("weightedmean", INPUT=seen)
    pooled = np.sqrt(((shots[0:10:2] - shots[1:10:2]) ** 2).mean() / 2) / np.sqrt([2] * 5 + [1])
    assert column(means["OUTPUT"], "pool_sig_x") == pytest.approx(pooled)
    assert column(means["OUTPUT"], "sigma_x")[::5] == [0, None]
    drawn = layer("Point", true, id=list("abcdef"))
    pairs = run("matchpoints", SOURCE=drawn, TARGET=means["OUTPUT"])["OUTPUT"]
    assert column(pairs, "sigma_y") == pytest.approx(pooled)
    assert means["log"].warnings == []
    assert run("fit", CONTROL=pairs)["GRADE"] == "good"


def test_a_far_shot_in_a_table_is_named(tmp_path):
    rows = ["a,0,0", "a,0.01,0", "b,100,0", "b,100,0.012", "c,0,100.004", "c,0.01,100", "c,0,102"]
    (tmp_path / "shots.csv").write_text("\n".join(["Point,Easting,Northing", *rows]))
    (warning,) = run("weightedmean", INPUT=tmp_path / "shots.csv")["log"].warnings
    assert "row 7 lies 2.00 from the others of point c" in warning


@pytest.mark.parametrize(
    ("factor", "height", "words"),
    [
        (0.99982, 500, None),
        (0.99982, 0, None),
        (1.00018, 500, "reciprocal"),
        (1.00018, 0, "reciprocal"),
        (0.99972, 500, "differs by 102 ppm"),
        (0.9982, 0, "differs by 1700 ppm"),
    ],
)
def test_a_given_factor_is_compared(factor, height, words):
    # On the central meridian the grid factor is 0.9999, and at 500 m the elevation's is 0.999922.
    given = {"INPUT": layer("Point", [[150_100, 213_000]], "EPSG:32111"), "ORIGIN": "150000,213000"}
    result = run("gridtoground", FACTOR=factor, ELLIPSOID_HEIGHT=height, **given)
    assert [words in text for text in result["log"].warnings] == [True] * bool(words)
    assert "The computed factor is 0.999" in result["log"].text
    assert vertices(result["OUTPUT"])[0, 0] == pytest.approx(150_000 + 100 / factor)


@pytest.mark.parametrize(
    ("crs", "true", "warned"),
    [
        ("EPSG:3857", True, True),
        ("EPSG:5070", True, True),
        ("EPSG:32612", False, True),  # the next zone
        ("EPSG:32613", False, False),
        ("EPSG:26954", False, False),
    ],
)
def test_stakeout_on_a_distorted_grid(crs, true, warned, tmp_path):
    geod, place = pyproj.Geod(ellps="GRS80"), (-104.5, 39.7)
    here, ahead, back = project(
        "EPSG:4326", crs, [geod.fwd(*place, *way)[:2] for way in ((0, 0), (40, 100), (0, 70))]
    )
    result = run(
        "stakeout",
        INPUT=layer("LineString", [f"LineString({spaced(ahead)},{spaced(here)})"], crs),
        STATIONS=layer("Point", [here, back], crs, id=["here", "back"]),
        OCCUPIED="here",
        REPORT=tmp_path / "notes.html",
    )
    notes = (tmp_path / "notes.html").read_text(encoding="utf-8")
    wanted = 100 if true else np.hypot(*(ahead - here))
    assert column(result["OUTPUT"], "distance") == pytest.approx([wanted, 0], abs=1e-5)
    assert column(result["OUTPUT"], "angle") == pytest.approx([40, None], abs=1e-3)
    assert notes.count(f">{wanted:.3f}<") == 2  # the shot, and the side
    assert bool(result["log"].warnings) == ("100 m on the ground" in notes) == warned
    assert ("true north" in notes) == true


def test_stakeout_from_tables(tmp_path):
    (tmp_path / "points.csv").write_text("Point,Northing,Easting\n66.10,960,1030\n")
    (tmp_path / "stations.csv").write_text("Pt;E;N\nT1;1000,0;1000,0\nT2;1000,5;1100,0\n")
    lines = run("stakeout", INPUT=tmp_path / "points.csv", STATIONS=tmp_path / "stations.csv")
    assert column(lines["OUTPUT"], "id") == ["66.10"]
    assert column(lines["OUTPUT"], "station") == ["T1"]
    assert column(lines["OUTPUT"], "azimuth") == pytest.approx([143.130102])


def test_grid_to_ground_moves_a_table_and_its_named_columns():
    table = layer("None", a=[175_100.0], b=[213_000.0])
    result = run("gridtoground", INPUT=table, X_FIELD="a", Y_FIELD="b", FACTOR=0.9999, **GRID)
    assert column(result["OUTPUT"], "a") == pytest.approx([175_000 + 100 / 0.9999], abs=1e-3)
