"""Pairs by mouse and keyboard, on the real canvases."""

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtTest import QTest

from controlfit.plugin.panel.canvas.sketch import MOST_VERTICES
from support.example_site import DRAWN, in_place
from support.layers import layer
from support.window import LEFT, PLAIN, button_named, vertices

POINT_101 = [174199.994, 212099.989, 30.975]


def test_a_snapped_target_gives_its_id_height_and_crs(window, tmp_path):
    window.add_site(tmp_path)
    window.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    window.click_pairs("101")
    control = window.control
    assert (control.ids, control.descriptions) == (("101",), ("iron pin",))
    assert (control.target[0].tolist(), control.target_crs) == (POINT_101, "EPSG:32111")
    assert control.source[0, :2].tolist() == [1000, 500]


def test_a_free_click_after_the_project_crs_changed_lands_in_the_target_crs(window, tmp_path):
    window.add_site(tmp_path)
    window.click_pairs("101", "104")
    window.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3424"))  # the same grid, in US feet
    window.wait()
    belongs = in_place([(1047.5, 642.1)])[0]
    window.click(window.panel.source.view, (1047.5, 642.1))
    window.click(window.map, belongs * 3937 / 1200)
    assert window.control.target[0].tolist() == POINT_101
    assert_allclose(
        window.control.target[2, :2], belongs, atol=4 * window.map.mapUnitsPerPixel() * 0.3048
    )


def test_two_pairs_give_a_preview_a_prediction_and_offers(window, tmp_path):
    window.add_site(tmp_path)
    lines = window.panel.views.preview.bands[0]
    window.click_pairs("101")
    assert lines.asGeometry().isEmpty()
    window.click_pairs("104")
    drawn = vertices(lines.asGeometry())
    assert all(
        np.hypot(*(drawn - each).T).min() < 0.05 for each in in_place(list(DRAWN.values())[:9])
    )
    window.click(window.panel.source.view, DRAWN["102"])
    assert_allclose(window.panel.views.marks["target"].awaited, in_place([DRAWN["102"]]), atol=0.05)
    assert window.panel.next_step.offer.text() == "Add 8 more"
    window.press(window.panel.next_step.offer)
    assert dict(zip(window.control.ids, map(tuple, window.control.source[:, :2]))) == DRAWN
    assert not window.panel.next_step.offer.isVisible()


def test_a_wrong_target_is_named_dragged_right_and_undone(window, tmp_path):
    window.add_site(tmp_path)
    window.click_pairs("101", "102", "103", "104", "105")
    window.click(window.panel.source.view, DRAWN["106"])
    window.click(window.map, window.on_map("111"))
    window.wait()
    verdict, marks = window.panel.verdict, window.panel.views.marks["target"]
    assert (verdict.grade, window.cell("111", "status")) == ("bad", "Outlier")
    verdict.details.anchorClicked.emit(QUrl("#0"))
    assert [index.row() for index in window.panel.table.selectionModel().selectedRows()] == [5]
    window.drag(window.map, window.on_map("111"), window.on_map("106"))
    assert (window.control.ids[5], verdict.grade) == ("106", "good")
    QTest.keyClick(window.map, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    window.wait()
    assert (window.control.ids[5], verdict.grade) == ("111", "bad")
    window.session.select([])
    window.map.zoomByFactor(200)  # until all the points lie on one another
    assert window.pixels_of("#d55e00") > 40
    assert 5 in marks.labels


def test_a_row_and_its_point_select_each_other(window, tmp_path):
    window.add_site(tmp_path)
    window.click_pairs("101", "102", "104")
    table = window.panel.table
    window.click(window.map, window.on_map("102"))
    assert [index.row() for index in table.selectionModel().selectedRows()] == [1]
    window.map.setCenter(
        window.map.center() + (window.map.center() - type(window.map.center())(0, 0))
    )
    QTest.mouseClick(
        table.viewport(), LEFT, PLAIN, table.visualRect(table.model().index(2, 1)).center()
    )
    assert_allclose(tuple(window.map.center()), window.on_map("104"))
    assert window.pixels_of("#ffd500") > 100


def test_typing_and_the_keyboard(window, tmp_path):
    window.add_site(tmp_path)
    window.click(window.panel.source.view, DRAWN["102"])
    QTest.keyClicks(window.panel.next_step.boxes[2], "99")
    QTest.keyClick(window.panel.next_step.boxes[2], Qt.Key.Key_Escape)
    window.click(window.panel.source.view, DRAWN["101"])
    for box, text in zip(window.panel.next_step.boxes, ("5000.25", "7000,5")):
        QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)
    assert_allclose(window.control.target, [[5000.25, 7000.5, np.nan]])
    window.press(window.panel.pairs_bar.add)
    for column, text in zip(
        ("source_x", "source_y", "target_x", "target_y"), ("1100", "500", "5000.25", "7200.5")
    ):
        window.type_into("CP2", column, text)
    assert "2.00000" in window.panel.verdict.figures.text()
    assert "90°00" in window.panel.verdict.figures.text()
    window.type_into("CP2", "target_x", "12x")
    assert ("12x" in window.message, window.control.target[1, 0]) == (True, 5000.25)
    table = window.panel.table
    QTest.keyClick(table, Qt.Key.Key_Space)
    assert window.cell("CP2", "status") == "Off"
    QTest.keyClick(table, Qt.Key.Key_Delete)
    assert window.control.ids == ("CP1",)


def test_the_settings_refit(window, tmp_path):
    window.add_site(tmp_path)
    window.press(window.panel.pairs_bar.find)
    assert "Without a partner: 111, 112" in window.message
    settings, verdict = window.panel.settings, window.panel.verdict
    assert (verdict.grade, ">Rigid<" in settings.recommendation.text()) == ("good", True)
    settings.recommendation.setFocus()
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_Return):
        QTest.keyClick(settings.recommendation, key)
    assert settings.inputs["model"].currentText() == "Rigid"
    settings.inputs["tolerance"].setValue(0.002)
    settings.inputs["height"].setCurrentIndex(1)
    window.wait()
    assert (verdict.grade, window.cell("101", "status")) == ("bad", "Out of tolerance")
    mean = np.loadtxt(tmp_path / "survey.csv", delimiter=",", skiprows=1, usecols=3)[:10].mean()
    assert float(window.cell("101", "height")) == pytest.approx(mean - 30.975, abs=0.001)


@pytest.mark.parametrize("answer", ["Reproject", "Keep the numbers", "Cancel"])
def test_another_target_crs_asks_what_is_meant(window, tmp_path, answer):
    window.add_site(tmp_path)
    window.click_pairs("101")
    box, utm = (
        window.panel.settings.inputs["target_crs"],
        QgsCoordinateReferenceSystem("EPSG:26918"),
    )
    window.press(
        lambda: (box.setCrs(utm), box.crs() != utm or box.crsChanged.emit(utm)),
        button_named(answer),
    )
    expected = (
        pyproj.Transformer.from_crs(32111, 26918).transform(*POINT_101)
        if answer == "Reproject"
        else POINT_101
    )
    assert_allclose(window.control.target[0], expected, atol=1e-4, rtol=0)
    assert (
        box.crs().authid()
        == window.control.target_crs
        == ("EPSG:32111" if answer == "Cancel" else "EPSG:26918")
    )


def test_a_target_never_snaps_to_what_is_being_moved(window):
    drawing = layer("LineString", ["LINESTRING(0 0, 100 0, 100 100)"])
    window.add(drawing, layer("Point", [(-50, -50), (150, 150)]))
    window.click(window.panel.source.view, (100, 0))
    window.click(window.map, (100, 0))
    assert window.control.source[0, :2].tolist() == [100, 0]
    assert window.control.target[0, 0] > 100


def test_a_drag_on_nothing_pans(window, tmp_path):
    window.add_site(tmp_path)
    view = window.panel.source.view
    before = view.center().x()
    window.drag(view, (1050, 560), (1090, 560))
    assert view.center().x() == pytest.approx(before - 40, abs=2)
    assert window.session.job.pending is None


def test_a_large_layer_is_thinned_until_the_map_is_zoomed_in(window):
    lines = [f"LINESTRING({','.join(f'{x} {y}' for x in range(100))})" for y in range(500)]
    window.add(layer("LineString", lines), layer("Point", [(1000, 0), (1099, 499)], id=["A", "B"]))
    for corner, name in (((0, 0), "A"), ((99, 499), "B")):
        window.click(window.panel.source.view, corner)
        window.click(window.map, window.on_map(name))
    window.wait()
    band = window.panel.views.preview.bands[0]
    assert MOST_VERTICES / 3 < band.numberOfVertices() <= MOST_VERTICES
    window.map.zoomByFactor(0.05)
    window.wait()
    heights = sorted(part[0].y() for part in band.asGeometry().asMultiPolyline())
    assert_allclose(np.diff(heights), 1, atol=0.05)


def test_tab_reaches_every_control(window, tmp_path):
    window.add_site(tmp_path)
    window.press(window.panel.pairs_bar.find)
    panel, reached = window.panel, []
    panel.source.list.setFocus()
    for _ in range(60):
        QTest.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
        reached.append(window.focusWidget())
    bar, finish = panel.pairs_bar, panel.finish_bar
    wanted = [
        bar.survey,
        bar.find,
        bar.match,
        bar.load,
        bar.add,
        bar.undo,
        panel.table,
        panel.verdict.details,
    ]
    wanted += [panel.settings.inputs[name] for name in ("model", "outliers", "tolerance", "height")]
    wanted += [finish.move_layers, finish.report, finish.save, panel.source.list]
    places = [reached.index(each) for each in wanted]
    assert places == sorted(places)
