"""Pairs from files, and results to files."""

import numpy as np
from numpy.testing import assert_allclose
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent

from controlfit.plugin.examples import layers_in
from controlfit.solver import load
from support.cases import EXAMPLES
from support.example_site import DRAWN, in_place
from support.layers import run
from support.window import LEFT, PLAIN, button_named, save_as, vertices


def drop(window, *paths):
    """Gives the dialog that opens."""
    data, copy = QMimeData(), Qt.DropAction.CopyAction
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    QgsApplication.sendEvent(window.panel, QDragEnterEvent(QPoint(9, 9), copy, data, LEFT, PLAIN))
    QgsApplication.sendEvent(window.panel, QDropEvent(QPointF(9, 9), copy, data, LEFT, PLAIN))
    window.wait()
    return QgsApplication.activeModalWidget()


def accept(window, dialog):
    window.press(dialog.buttons.button(dialog.buttons.StandardButton.Ok))


def meanings(choice):
    return [choice.table.cellWidget(0, place) for place in range(choice.table.columnCount())]


def test_a_dropped_georeferencer_file(window):
    window.add(*layers_in(EXAMPLES / "scan/plan.png"))
    dialog = drop(window, EXAMPLES / "scan/plan.points")
    shown = [box.currentText() for box in meanings(dialog.choices[0])]
    assert shown == ["Target X", "Target Y", "Source x", "Source y", "On or off"]
    accept(window, dialog)
    assert (len(window.control), window.control.target_crs) == (7, "EPSG:32111")
    picture = window.panel.views.preview.picture
    assert not picture.image.isNull()
    assert (picture.corners.min(axis=0) < window.control.target[:, :2].min(axis=0)).all()
    assert (picture.corners.max(axis=0) > window.control.target[:, :2].max(axis=0)).all()


def test_unclear_columns_are_refused_until_they_are_named(window, tmp_path):
    (tmp_path / "a.csv").write_text("k,l,m,o,p\nA,10,20,0,0\nB,10,120,100,0\n")
    window.press(window.panel.pairs_bar.load)
    dialog = QgsApplication.activeModalWidget()
    dialog.choices[0].choose(str(tmp_path / "a.csv"))
    window.wait()
    accept(window, dialog)
    assert dialog.isVisible() and "column" in dialog.error.text()
    for box, meaning in zip(
        meanings(dialog.choices[0]), ("id", "target_x", "target_y", "source_x", "source_y")
    ):
        box.setCurrentIndex(box.findData(meaning))
    accept(window, dialog)
    assert window.control.ids == ("A", "B")
    assert window.control.target[:, :2].tolist() == [[10, 20], [10, 120]]


def test_two_dropped_point_files_can_be_exchanged(window, tmp_path):
    (tmp_path / "grid.txt").write_text("7,5000,1000,3,pin\n8,5100,1000,3,pin\n9,1,1,1,lone\n")
    (tmp_path / "local.csv").write_text("id,x,y\n8,0,100\n7,0,0\n")
    dialog = drop(window, tmp_path / "grid.txt", tmp_path / "local.csv")
    if dialog.choices[0].origin.endswith("grid.txt"):
        window.press(next(b for b in dialog.buttons.buttons() if "Exchange" in b.text()))
    accept(window, dialog)
    assert dict(zip(window.control.ids, window.control.target.tolist())) == {
        "7": [1000, 5000, 3],
        "8": [1000, 5100, 3],
    }
    assert "9" in window.panel.verdict.details.toPlainText()


def test_saved_pairs_and_transformation_give_the_same_in_processing(window, tmp_path):
    window.add_site(tmp_path)
    window.press(window.panel.pairs_bar.find)
    window.session.job.change(
        window.session.state.switching([2], False).setting([0], "weight", 3.0)
    )
    bar = window.panel.finish_bar
    window.press(bar.save_pairs.trigger, save_as())
    window.press(bar.save_transformation.trigger, save_as(tmp_path / "fit"))
    window.press(bar.report, save_as(tmp_path / "report.html"))
    run("fit", CONTROL=tmp_path / "plan_pairs.csv", TRANSFORMATION=tmp_path / "again.json")
    corners = list(DRAWN.values())
    ours, theirs = (
        load(tmp_path / name).transformation.apply(corners) for name in ("fit.json", "again.json")
    )
    assert_allclose(ours, theirs, atol=1e-8, rtol=0)
    assert_allclose(ours, in_place(corners), atol=0.02, rtol=0)
    assert "survey.csv" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert window.bar.currentItem().widget().text() == "Open the report"


def test_no_file_of_a_layer_is_overwritten(window, tmp_path):
    window.add_site(tmp_path)
    window.click_pairs("101")
    before = (tmp_path / "survey.csv").read_bytes()
    window.press(window.panel.finish_bar.save_pairs.trigger, save_as(tmp_path / "survey.csv"))
    assert "also an input" in window.message
    assert (tmp_path / "survey.csv").read_bytes() == before


def test_moving_again_replaces_the_result_and_a_bad_fit_asks_first(window, project, tmp_path):
    window.add_site(tmp_path)
    window.click_pairs("101", "102", "103", "104", "105")
    move, state = window.panel.finish_bar.move_layers, window.session.state
    window.session.job.change(state.setting([0], "target_x", 174205.0))
    window.press(move, button_named("No"))
    assert not list(tmp_path.glob("*.gpkg"))
    window.press(move, button_named("Yes"), save_as())
    count = len(project.mapLayers())
    window.session.job.undo()
    window.press(move, save_as())
    assert (len(project.mapLayers()), len(list(tmp_path.glob("*.gpkg")))) == (count, 1)
    placed = [each for each in project.mapLayers().values() if ".gpkg" in each.source()]
    found = np.vstack([vertices(f.geometry()) for each in placed for f in each.getFeatures()])
    assert all(np.hypot(*(found - each).T).min() < 0.03 for each in in_place(list(DRAWN.values())))


def test_a_move_that_fails_says_why(window, project, tmp_path):
    window.add_site(tmp_path)
    window.click_pairs("101", "102", "103", "104")
    count = len(project.mapLayers())
    window.press(window.panel.finish_bar.move_layers, save_as(tmp_path / "out.shp"))
    assert "must be a GeoPackage" in window.message
    assert (len(project.mapLayers()), list(tmp_path.glob("out.*"))) == (count, [])
