"""findpairs, from the layers and files that a user has to a fit."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import ogr, osr

from support.layers import TEMPORARY, Log, column, layer, refusal, run, table, vertices

HOUSES = [
    np.array([0, 20, 20 + 7j, 9 + 7j, 9 + 15j, 15j]),
    np.array([31 + 2j, 44 + 5j, 41 + 19j, 29 + 13j]),
]
CORNERS = np.concatenate(HOUSES)
SHOT = [8, 0, 2, 5, 6, 7, 3]
NAMES = [f"P{row}" for row in SHOT] + ["tree"]


def xy(points):
    return np.column_stack([np.real(points), np.imag(points)])


def on_site(points):
    return xy(points * np.exp(2.1j) + 500_000 + 5_000_000j)


SURVEY = on_site(np.append(CORNERS[SHOT], 25 + 30j))


def outline(corners, z=None):
    heights = [""] * len(corners) if z is None else np.broadcast_to(z, len(corners))
    texts = [f"{each.real} {each.imag} {h}" for each, h in zip(corners, heights)]
    return f"Polygon{'' if z is None else ' Z'} (({', '.join([*texts, texts[0]])}))"


def drawing(scale=1, crs=None):
    return layer("Polygon", [outline(house * scale) for house in HOUSES], crs)


def survey():
    points = np.column_stack([SURVEY, 100 + np.arange(8)])
    return layer("PointZ", points, "EPSG:32633", name=NAMES, sigma=[0.02] * 8)


def found(source, target=None, **settings):
    return run(
        "findpairs", SOURCE=source, TARGET=target or survey(), UNMATCHED=TEMPORARY, **settings
    )


def sources(result):
    return np.column_stack([column(result["OUTPUT"], f"source_{axis}") for axis in "xy"])


@pytest.mark.parametrize("settings", [{}, {"MAX_DISTANCE": 0.05, "FIXED_SCALE": 0.001}])
def test_a_drawing_in_millimetres_reaches_its_place(settings):
    result = found(drawing(1000), TARGET_ID="name", **settings)
    control = result["OUTPUT"]
    assert column(control, "id") == NAMES[:-1]
    assert column(control, "target_z") == list(range(100, 107))
    assert column(control, "sigma_x") == [0.02] * 7
    assert control.crs().authid() == "EPSG:32633"
    assert column(result["UNMATCHED"], "id") == ["tree"]
    assert_allclose(vertices(result["UNMATCHED"]), SURVEY[-1:], rtol=0, atol=1e-9)
    assert "tree" in result["log"].text
    assert result["log"].warnings == []
    moved = run("fitandtransform", INPUT=drawing(1000), CONTROL=control)["OUTPUT"]
    assert_allclose(vertices(moved)[:6], on_site(HOUSES[0]), rtol=0, atol=1e-6)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [(0, 0, None), (12, 12, None), (0, [0, 0, 0, 99], None), (5, 9, 9)],
)
def test_a_flat_drawing_gives_no_source_z(first, second, expected):
    source = layer("PolygonZ", [outline(HOUSES[0], first), outline(HOUSES[1], second)])
    assert column(found(source)["OUTPUT"], "source_z")[0] == expected


def test_a_dxf_and_a_csv(tmp_path):
    made = ogr.GetDriverByName("DXF").CreateDataSource(str(tmp_path / "plan.dxf"))
    entities = made.CreateLayer("entities")
    for text in ("Point (3 3)", *(outline(house) for house in HOUSES)):
        feature, shape = ogr.Feature(entities.GetLayerDefn()), ogr.CreateGeometryFromWkt(text)
        feature.SetGeometry(shape.Boundary() if shape.GetDimension() else shape)
        entities.CreateFeature(feature)
    del made
    rows = [f"{name},{y},{x}" for name, (x, y) in zip(NAMES, SURVEY)]
    (tmp_path / "shots.csv").write_text("\n".join(["Point,Northing,Easting", *rows]))
    result = found(tmp_path / "plan.dxf", tmp_path / "shots.csv")
    assert column(result["OUTPUT"], "id") == NAMES[:-1]
    assert_allclose(sources(result), xy(CORNERS[SHOT]))
    assert column(result["OUTPUT"], "source_z") == [None] * 7


def test_the_vertices_of_a_target_are_named_after_their_features():
    shapes = [outline(on_site(house) @ [1, 1j]) for house in HOUSES]
    target = layer("Polygon", shapes, "EPSG:32633", lot=["A", "B"])
    result = found(layer("Point", xy(CORNERS[SHOT])), target, TARGET_ID="lot")
    assert column(result["OUTPUT"], "id") == ["A-1", "A-3", "A-4", "A-6", "B-1", "B-2", "B-3"]
    assert column(result["UNMATCHED"], "id") == ["A-2", "A-5", "B-4"]
    assert "no field" in refusal("findpairs", SOURCE=drawing(), TARGET=target, TARGET_ID="plot")


@pytest.mark.parametrize("distance", [0.05, 5e-7])
def test_a_target_in_degrees_and_a_source_in_feet(distance):
    grid, degrees = osr.SpatialReference(), osr.SpatialReference()
    grid.ImportFromEPSG(32633)
    degrees.SetFromUserInput("OGC:CRS84")
    points = np.array(osr.CoordinateTransformation(grid, degrees).TransformPoints(SURVEY.tolist()))
    target, source = layer("Point", points[:, :2], "EPSG:4326"), drawing(1 / 0.3048, "EPSG:2222")
    result = found(source, target, MAX_DISTANCE=distance, FIXED_SCALE=1)
    assert_allclose(sources(result) * 0.3048, xy(CORNERS[SHOT]))
    assert_allclose(vertices(result["OUTPUT"]), points[:-1, :2], rtol=0, atol=1e-12)


def test_a_known_pair_settles_a_rectangle(tmp_path):
    corners = np.array([0, 20, 20 + 12j, 12j])
    source, target = layer("Polygon", [outline(corners)]), layer("Point", on_site(corners))
    message = refusal("findpairs", SOURCE=source, TARGET=target, OUTPUT=tmp_path / "control.gpkg")
    assert "ambiguous" in message
    assert "panel" in message
    assert not list(tmp_path.iterdir())
    result = found(source, target, KNOWN=table(xy(corners[2:3]), on_site(corners[2:3])))
    assert_allclose(sources(result), xy(corners))


def test_too_many_vertices_and_none():
    long = layer("LineString", [f"LineString ({', '.join(f'{x} {x % 7}' for x in range(10_001))})"])
    assert "too many" in refusal("findpairs", SOURCE=long, TARGET=survey())
    assert "at least 3" in refusal("findpairs", SOURCE=layer("Polygon", []), TARGET=survey())
    assert "at least 3" in refusal("findpairs", SOURCE=drawing(), TARGET=layer("Point", [None]))


def test_a_cancel_ends_the_run():
    log = Log()
    log.cancel()
    assert "Cancelled" in refusal("findpairs", SOURCE=drawing(), TARGET=survey(), log=log)
