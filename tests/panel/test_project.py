"""The job outlives whatever happens around it."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem

from controlfit.plugin.project_entry import read_job, write_job
from support.example_site import DRAWN


@pytest.fixture
def found(window, tmp_path):
    window.add_site(tmp_path)
    window.press(window.panel.pairs_bar.find)
    assert window.control.ids == tuple(DRAWN)
    return window


def test_it_comes_back_with_its_project(found, project, tmp_path):
    targets, layers = found.control.target.tolist(), found.session.state.layers
    found.panel.settings.inputs["tolerance"].setValue(0.05)
    assert project.isDirty()
    assert project.write(str(tmp_path / "job.qgz"))
    assert not project.isDirty()
    project.clear()
    found.wait()
    assert (len(found.control), found.panel.verdict.grade) == (0, "")
    assert project.read(str(tmp_path / "job.qgz"))
    found.wait()
    assert (found.control.target.tolist(), found.session.state.layers) == (targets, layers)
    assert (found.panel.verdict.grade, found.panel.settings.inputs["tolerance"].value()) == (
        "good",
        0.05,
    )
    assert len(found.panel.source.view.layers()) == len(layers) == 2
    assert not project.isDirty()


def test_unloading_leaves_the_job_and_nothing_on_the_map(found):
    with_panel = len(found.map.scene().items())
    found.close_panel()
    assert found.map.mapTool() is None
    assert len(found.map.scene().items()) <= with_panel - 4
    found.open_panel()
    found.wait()
    assert (found.control.ids, found.panel.verdict.grade) == (tuple(DRAWN), "good")


def test_layers_can_go_at_any_moment(found, project):
    found.panel.finder.find()
    project.removeAllMapLayers()
    found.wait()
    assert (found.control.ids, found.panel.verdict.grade) == (tuple(DRAWN), "good")
    assert not found.panel.finish_bar.move_layers.isEnabled()
    assert found.panel.views.preview.bands[0].asGeometry().isEmpty()
    found.click(found.map, found.control.target[3])
    assert found.session.selection == [3]


def test_the_sources_follow_a_crs_that_is_given_to_their_layer(found):
    sources = found.control.source.tolist()
    for code in ("EPSG:3424", "EPSG:32111"):
        for layer in found.session.to_move:
            layer.setCrs(QgsCoordinateReferenceSystem(code))
        assert (found.control.source_crs, found.control.source.tolist()) == (code, sources)


def test_a_closed_panel_shows_nothing_on_the_map(found):
    assert found.pixels_of("#0072b2")
    found.panel.close()
    found.wait()
    assert (found.pixels_of("#0072b2"), found.pixels_of("#cc2fb5"), found.map.mapTool()) == (
        0,
        0,
        None,
    )


def test_a_job_of_a_later_version_is_left_alone(window, project, tmp_path):
    window.close_panel()
    write_job(project, '{"version": 99}')
    window.open_panel()
    assert "later version" in window.message
    project.write(str(tmp_path / "job.qgs"))
    assert read_job(project) == '{"version": 99}'


def test_a_file_that_vanishes_breaks_nothing(found, tmp_path):
    layers = found.session.to_move
    (tmp_path / "plan.dxf").unlink()
    for layer in layers:
        layer.dataProvider().reloadData()
    found.wait()
    assert (found.control.ids, found.session.to_move) == (tuple(DRAWN), [])
