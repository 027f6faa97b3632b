"""Awkward layers: in degrees, without a CRS, as bare tables, mirrored or half placed."""

import shutil

import numpy as np
import pyproj
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from controlfit.plugin.examples import layers_in
from support.cases import EXAMPLES
from support.example_site import DRAWN, in_place
from support.layers import layer
from support.window import save_as, vertices

CORNERS = np.array(list(DRAWN.values()))
SURVEYED = in_place(CORNERS) + np.random.default_rng(0).normal(0, 0.005, CORNERS.shape)


def outline(points, crs=None):
    return layer("LineString", [f"LINESTRING({','.join(f'{x} {y}' for x, y in points)})"], crs)


def moved(window, path):
    window.press(window.panel.finish_bar.move_layers, save_as(path))
    return layers_in(path)[0]


def test_a_survey_in_degrees(window, tmp_path):
    to_degrees = pyproj.Transformer.from_crs(32111, 4269, always_xy=True).transform
    degrees = np.column_stack(to_degrees(*SURVEYED.T))
    window.add(outline(CORNERS), layer("Point", degrees.tolist(), "EPSG:4269", id=list(DRAWN)))
    window.press(window.panel.pairs_bar.find)
    assert (window.control.ids, window.panel.verdict.grade) == (tuple(DRAWN), "good")
    placed = moved(window, tmp_path / "out.gpkg")
    assert placed.crs().authid() == "EPSG:4269"
    assert_allclose(vertices(next(placed.getFeatures()).geometry()), degrees, atol=3e-7, rtol=0)


def test_a_bare_table_as_survey_brings_its_sigmas_and_roles(window, tmp_path):
    rows = [
        f"{name},{y},{x},0.005,{'check' * (name == '106')}" for name, (x, y) in zip(DRAWN, SURVEYED)
    ]
    (tmp_path / "survey.csv").write_text("\n".join(["Pt,Northing,Easting,sigma,role", *rows]))
    window.add(outline(CORNERS), *layers_in(tmp_path / "survey.csv"))
    window.press(window.panel.pairs_bar.find)
    assert_allclose(window.control.target[:, :2], SURVEYED, atol=1e-9, rtol=0)
    assert (window.cell("106", "status"), window.cell("101", "sigma_x")) == ("Check point", "0.005")


def test_a_survey_without_a_crs_keeps_its_numbers_under_a_chosen_one(window, project):
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    window.add(outline(CORNERS), layer("Point", SURVEYED.tolist(), id=list(DRAWN)))
    window.session.job.change(window.session.state.in_crs("target", "EPSG:32111"))
    window.click_pairs("101")
    assert window.control.target[0, :2].tolist() == SURVEYED[0].tolist()


def test_a_mirrored_drawing_is_named_and_then_found(window):
    window.add(outline(CORNERS * [1, -1]), layer("Point", SURVEYED.tolist(), id=list(DRAWN)))
    window.press(window.panel.pairs_bar.find)
    assert ("mirror" in window.message, len(window.control)) == (True, 0)
    window.panel.settings.inputs["mirror"].setChecked(True)
    window.press(window.panel.pairs_bar.find)
    assert (window.control.ids, window.panel.verdict.grade) == (tuple(DRAWN), "good")


def test_a_regular_grid_needs_clicked_pairs(window):
    grid = np.mgrid[0:200:40, 0:200:40].reshape(2, -1).T
    seen = [0, 1, 5, 6, 7, 12]
    window.add(outline(grid), layer("Point", (grid[seen] + 5000.0).tolist(), id=list("ABCDEF")))
    window.press(window.panel.pairs_bar.find)
    assert not len(window.control)
    for row, name in ((0, "A"), (12, "F")):
        window.click(window.panel.source.view, grid[row])
        window.click(window.map, window.on_map(name))
    window.press(window.panel.pairs_bar.find)
    assert sorted(window.control.ids) == list("ABCDEF")
    assert_allclose(window.control.target[:, :2] - window.control.source[:, :2], 5000)


def test_a_layer_in_another_crs_than_the_sources_is_named(window):
    drawing = outline(SURVEYED + 3, "EPSG:32111")
    window.add(drawing, layer("Point", SURVEYED.tolist(), "EPSG:32111", id=list(DRAWN)))
    window.session.tick([drawing.id()])
    window.press(window.panel.pairs_bar.find)
    assert not window.panel.settings.inputs["source_crs"].isEnabled()
    drawing.setCrs(QgsCoordinateReferenceSystem("EPSG:3424"))
    window.press(window.panel.pairs_bar.undo)
    assert window.panel.verdict.grade == "bad"
    assert "is reprojected from" in window.panel.verdict.details.toPlainText()


def test_a_scan_with_control_points_of_its_own_is_clicked_in_pixels(window, tmp_path):
    old = [gdal.GCP(7 * y + 900, 7 * x, 0, x, y) for x, y in ((0, 0), (700, 0), (0, 460))]
    gdal.Translate(
        str(tmp_path / "scan.tif"), str(EXAMPLES / "scan/plan.png"), GCPs=old, outputSRS="EPSG:3857"
    )
    scan = layers_in(tmp_path / "scan.tif")[0]
    window.add(
        scan, layer("Point", [(174000, 212000), (174300, 212200)], "EPSG:32111", id=["A", "B"])
    )
    window.session.tick([scan.id()])
    window.panel.settle()
    window.wait()
    for pixel, name in (((50, -450), "A"), ((650, -50), "B")):
        window.click(window.panel.source.view, pixel)
        window.click(window.map, window.on_map(name))
    window.wait()
    assert window.control.source_crs is None
    moved(window, tmp_path / "out.tif")
    position = gdal.Open(str(tmp_path / "out.tif")).GetGeoTransform()
    placed = [gdal.ApplyGeoTransform(position, x, -y) for x, y, _ in window.control.source]
    assert_allclose(placed, [(174000, 212000), (174300, 212200)], atol=1e-6, rtol=0)
    assert_allclose(window.control.source[:, :2], [(50, -450), (650, -50)], atol=15)


def test_a_scan_and_a_drawing_move_with_one_press(window, project, tmp_path):
    shutil.copy(EXAMPLES / "scan/plan.png", tmp_path)
    both = [*layers_in(tmp_path / "plan.png"), outline([(30.6, -430.3), (670.4, -430.1)])]
    window.add(*both)
    window.session.tick([each.id() for each in both])
    window.panel.load_pairs([str(EXAMPLES / "scan/plan.points")])
    window.wait()
    dialog = QgsApplication.activeModalWidget()
    window.press(dialog.buttons.button(dialog.buttons.StandardButton.Ok))
    window.panel.settings.inputs["model"].setCurrentText("Projective")
    window.press(window.panel.finish_bar.move_layers, save_as(), save_as(tmp_path / "line.gpkg"))
    line = next(layers_in(tmp_path / "line.gpkg")[0].getFeatures()).geometry()
    assert_allclose(
        vertices(line), [(174200, 212100.011), (174505.248, 212196.241)], atol=0.3, rtol=0
    )
    assert layers_in(tmp_path / "plan_placed.tif")[0].extent().contains(line.boundingBox())
    assert len(project.mapLayers()) == 4
