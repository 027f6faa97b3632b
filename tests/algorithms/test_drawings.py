"""A DXF keeps its colours, its texts and its arcs."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingFeatureSourceDefinition,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSize

from support.drawings import block, floor_plan, write_dxf
from support.layers import column, in_project, opened, run, shapes, vertices
from support.moving import CORNERS, fit_file, loaded, turned

TEXTS = ['Küche "A", (1)', "Łąka\nzwei"]
COLORS = ["#ff0000", "#0000ff", "#ff7f00", "#00ffff", "#00ff00", "#ff00ff", "#000000"]


@pytest.fixture
def job(tmp_path):
    fit = fit_file(tmp_path, target=turned(CORNERS, scale=2))
    return {"INPUT": floor_plan(tmp_path / "plan.dxf"), "TRANSFORMATION": fit}


def test_colours_and_texts_become_fields(job, tmp_path):
    result = run("apply", **job, OUTPUT=tmp_path / "out.gpkg")
    moved = result["OUTPUT"]
    assert column(moved, "color")[:7] == COLORS
    assert column(moved, "hidden") == [False] * 7 + [True]
    assert column(moved, "Layer")[:3] == ["WALLS", "Räume", "WALLS"]
    assert column(moved, "Text")[1:3] == TEXTS
    assert column(moved, "text_height")[:4] == pytest.approx([None, 16.25, 10, None])
    assert column(moved, "text_angle")[:4] == pytest.approx([None, 42.345, 30, None])
    assert_allclose(vertices(moved)[:3], turned([[0, 0], [100, 0], [10, 20]], scale=2))
    assert "exploded" in result["log"].text
    assert not result["log"].warnings

    back = {**job, "INPUT": moved, "INVERSE": True, "OUTPUT": tmp_path / "back.gpkg"}
    returned = run("apply", **back)["OUTPUT"]
    assert column(returned, "text_height")[1] == pytest.approx(8.125)
    assert column(returned, "text_angle")[1] == pytest.approx(12.345)


def rendered(layers, settings):
    """Blue, green, red and alpha (600, 600, 4)."""
    settings.setLayers(layers)
    settings.setOutputSize(QSize(600, 600))
    settings.setOutputDpi(200)
    rendering = QgsMapRendererSequentialJob(settings)
    rendering.start()
    rendering.waitForFinished()
    image = rendering.renderedImage()
    return np.frombuffer(image.constBits().asstring(600 * 600 * 4), np.uint8).reshape(600, 600, 4)


def painted(layers, color):
    """The pixels of a colour, as the places (n, 2) that they have in the drawing."""
    settings = QgsMapSettings()
    settings.setExtent(QgsRectangle(890, 1990, 1190, 2290))
    pixels = rendered(layers, settings)
    wanted = np.frombuffer(bytes.fromhex(color[1:]), np.uint8)[::-1].astype(int)
    rows, places = np.nonzero(np.abs(pixels[..., :3] - wanted).max(axis=2) < 110)
    on_map = np.column_stack([890 + places / 2, 2290 - rows / 2])
    return turned(on_map - [1000, 2000], -30, 0.5, (0, 0))


@pytest.mark.parametrize("way", ["temporary", "applylayers", "opened later"])
def test_it_loads_looking_like_the_drawing(way, job, tmp_path):
    path = tmp_path / "out.gpkg"
    if way == "opened later":
        layers = [opened(run("apply", **job, OUTPUT=path)["OUTPUT"])]
    else:
        several = {"INPUTS": [str(job["INPUT"])], "TRANSFORMATION": job["TRANSFORMATION"]}
        layers = (
            loaded("apply", **job) if way == "temporary" else loaded(way, **several, OUTPUT=path)
        )
        assert sorted(int(each.geometryType()) for each in layers) == [0, 1, 2]
        assert int(layers[-1].geometryType()) == 2  # areas lie under the rest
    for color, box in (
        ("#00ffff", [70, 50, 90, 70]),
        ("#00ff00", [40, 80, 60, 80]),
        ("#ff00ff", [50, 70, 50, 90]),  # and not the line on the layer that is off
    ):
        found = painted(layers, color)
        assert_allclose([*found.min(axis=0), *found.max(axis=0)], box, atol=1.5)
    letters = turned(painted(layers, "#0000ff") - [10, 20], -12.345, shift=(0, 0))
    assert letters[:, 0].min() == pytest.approx(0, abs=2)
    assert letters[:, 0].max() > 50
    assert np.percentile(letters[:, 1], [5, 99]) == pytest.approx([0, 8.125], abs=1.5)


@pytest.mark.parametrize("shown_in", ["EPSG:3424", "EPSG:32111", "EPSG:4269"])
def test_texts_keep_their_size_on_a_map_in_another_crs(shown_in, tmp_path):
    given = write_dxf(tmp_path / "in.dxf", [("TEXT", "0", 10, 10, 20, 40, 40, 20, 1, "H")])
    fit = fit_file(tmp_path, target=CORNERS + 6e5, TARGET_CRS="EPSG:3424")  # in feet
    (moved,) = loaded("apply", INPUT=given, TRANSFORMATION=fit)
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(shown_in))
    settings.setEllipsoid("EPSG:7019")
    site = QgsRectangle(6e5, 6e5, 6e5 + 100, 6e5 + 100)
    settings.setExtent(settings.layerExtentToOutputExtent(moved, site))
    rows = np.flatnonzero((rendered([moved], settings)[..., 0] < 100).any(axis=1))
    assert np.ptp(rows) == pytest.approx(120, rel=0.1)  # a fifth of the site


def test_a_dxf_keeps_layers_colours_and_texts(job, tmp_path):
    path = tmp_path / "out.dxf"
    log = run("apply", **job, OUTPUT=path)["log"]
    dataset = ogr.Open(str(path))
    entities = list(dataset.GetLayer(0))
    styles = [each.GetStyleString() for each in entities]
    assert [each["Layer"] for each in entities[:3]] == ["WALLS", "Räume", "WALLS"]
    assert [each["Text"] for each in entities[1:3]] == TEXTS
    assert [re.search("c:(#.{6})", each)[1] for each in styles[:6]] == COLORS[:6]
    assert {"a:42.3", "s:16.2g"} <= set(re.split("[,()]", styles[1]))
    assert_allclose(entities[1].geometry().GetPoint_2D(), turned([[10, 20]], scale=2)[0])
    assert "exploded" in log.warnings[0]


def test_heights_of_a_drawing(tmp_path):
    corners = [("VERTEX", "0", 10, x, 20, 5) for x in (0, 9)]
    contour = [("POLYLINE", "0", 66, 1, 10, 0, 20, 0, 30, 12), *corners, ("SEQEND", "0")]
    text = ("TEXT", "0", 10, 1, 20, 2, 30, 3, 40, 1, 1, "a")
    source = np.column_stack([CORNERS, [1, 2, 3, 4, 9]])
    fit = fit_file(tmp_path, source, np.add(source, [9, 9, 100]), HEIGHT=1)
    result = run(
        "apply", INPUT=write_dxf(tmp_path / "in.dxf", [*contour, text]), TRANSFORMATION=fit
    )
    assert_allclose(vertices(result["OUTPUT"], "z")[:, 0], [112, 112, 103])
    assert not result["log"].warnings


def test_paper_space_is_named(tmp_path):
    given = write_dxf(tmp_path / "in.dxf", [("TEXT", "0", 67, 1, 10, 1, 20, 2, 40, 1, 1, "Title")])
    log = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path), OUTPUT=tmp_path / "o.dxf")[
        "log"
    ]
    assert "paper space" in log.warnings[-1]


def test_a_long_text_arrives_whole(tmp_path):
    pieces = [3, "é" * 200, 3, "b" * 200, 1, "\\{end\\} C:\\\\"]
    given = write_dxf(tmp_path / "in.dxf", [("MTEXT", "0", 10, 1, 20, 2, 40, 1, *pieces)])
    run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path), OUTPUT=tmp_path / "out.dxf")
    assert column(tmp_path / "out.dxf", "Text") == ["é" * 200 + "b" * 200 + "{end} C:\\"]


def bulge(radius, degrees):
    x, y = turned([[radius, 0]], degrees, shift=(0, 0))[0]
    return (
        "LWPOLYLINE",
        "0",
        90,
        2,
        10,
        radius,
        20,
        0,
        42,
        np.tan(np.radians(degrees / 4)),
        10,
        x,
        20,
        y,
    )


@pytest.mark.parametrize(
    ("entity", "radius", "scale", "most"),
    [
        (("ARC", "0", 10, 0, 20, 0, 40, 300, 50, 80, 51, 100), 300, 1, 100),
        (("ARC", "0", 10, 0, 20, 0, 40, 3e5, 50, 80, 51, 100), 3e5, 0.001, 100),
        (("CIRCLE", "0", 10, 0, 20, 0, 40, 0.5), 0.5, 1, 91),
        (("INSERT", "0", 2, "UNIT", 10, 0, 20, 0, 41, 300, 42, 300), 300, 1, 100),
        (bulge(5000, 0.4), 5000, 1, 10),
    ],
)
def test_arcs_are_within_a_millimetre(entity, radius, scale, most, tmp_path):
    unit = block("UNIT", ("ARC", "0", 10, 0, 20, 0, 40, 1, 50, 80, 51, 100))
    given = write_dxf(tmp_path / "in.dxf", [entity], [unit])
    fit = fit_file(tmp_path, CORNERS / scale, turned(CORNERS))
    points = vertices(run("apply", INPUT=given, TRANSFORMATION=fit)["OUTPUT"]) - [1000, 2000]
    on_chords = np.vstack([points, (points[1:] + points[:-1]) / 2])
    assert np.abs(np.hypot(*on_chords.T) - radius * scale).max() < 0.001
    assert len(points) <= most


def test_each_entity_of_many_gets_its_own_step(tmp_path):
    radii = [0.5] * 399 + [300]  # two whole batches
    arcs = [("ARC", "0", 10, 0, 20, 0, 40, radius, 50, 80, 51, 100) for radius in radii]
    given = write_dxf(tmp_path / "in.dxf", arcs)
    moved = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))["OUTPUT"]
    counts = [shape.constGet().nCoordinates() for shape in shapes(moved)]
    assert counts[:-1] == [6] * 399
    assert counts[-1] > 68  # 20° in steps of 2 acos(1 - 0.001 / 300)


@pytest.mark.parametrize(
    ("second", "warns"), [("POINT (3 4)", False), ("LINESTRING (3 4,5 6)", True)]
)
def test_other_kinds_are_missed_only_where_there_are_some(job, tmp_path, second, warns):
    path = tmp_path / "shapes.csv"
    path.write_text(f'id,WKT\n1,POINT (1 2)\n2,"{second}"\n')
    result = run("apply", **{**job, "INPUT": f"{path}|geometrytype=Point"})
    assert ("one kind of geometry" in result["log"].text) is warns


def test_a_selection_a_filter_and_one_kind(job):
    def colors(value):
        result = run("apply", **{**job, "INPUT": value})
        return column(result["OUTPUT"], "color"), result["log"]

    found, log = colors(f"{job['INPUT']}|layername=entities|geometrytype=Polygon")
    assert found == ["#00ffff"]
    assert "one kind of geometry" in log.text
    whole = in_project(opened(job["INPUT"]))
    whole.selectByIds([3, 5])
    assert colors(QgsProcessingFeatureSourceDefinition(whole.id(), True))[0] == COLORS[3:7:3]
    whole.setSubsetString("Layer = 'WALLS'")
    assert colors(whole)[0] == COLORS[0:3:2]


def test_its_kinds_as_several_layers_keep_their_z(tmp_path):
    entities = [("POINT", "0", 10, 1, 20, 2, 30, 7), ("LINE", "0", 10, 0, 20, 0, 11, 9, 21, 9)]
    given, fit = write_dxf(tmp_path / "in.dxf", entities), fit_file(tmp_path)
    points = loaded("apply", INPUT=given, TRANSFORMATION=fit)[0]
    assert QgsWkbTypes.hasZ(points.wkbType())
    assert vertices(points, "z").tolist() == [[7]]
    kinds = [opened(f"{given}|geometrytype={kind}") for kind in ("Point", "LineString")]
    found = loaded("applylayers", INPUTS=kinds, TRANSFORMATION=fit, OUTPUT=tmp_path / "out.gpkg")
    assert {each.name(): len(each) for each in found} == {"file points": 1, "file lines": 1}


@pytest.mark.parametrize("line_end", [b"\r\n", b"\r"])
def test_other_line_ends_and_a_byte_order_mark(line_end, job):
    job["INPUT"].write_bytes(b"\xef\xbb\xbf" + job["INPUT"].read_bytes().replace(b"\n", line_end))
    assert column(run("apply", **job)["OUTPUT"], "Text")[1:3] == TEXTS


def test_what_gdal_cannot_read_is_named(tmp_path):
    entities = [("POINT", "0", 10, 1, 20, 2), *[("XLINE", "0", 10, 1, 20, 2, 11, 1, 21, 0)] * 2]
    given = write_dxf(tmp_path / "in.dxf", entities)
    log = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))["log"]
    assert ["2 × XLINE" in each for each in log.warnings] == [True]
