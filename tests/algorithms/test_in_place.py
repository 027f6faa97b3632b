"""Editing in place, through Processing's own executor."""

import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingContext, QgsProject

from support.layers import Log, algorithm, column, in_project, layer, saved_fit, vertices
from support.moving import fit_file, turned
from support.truth import true_map

POINTS = [[100.0 * n, 50.0] for n in range(1, 6)]


def edit(target, path, log=None, **parameters):
    from processing.gui.AlgorithmExecutor import execute_in_place_run

    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    parameters.update(INPUT=target, TRANSFORMATION=str(path))
    return execute_in_place_run(algorithm("apply"), parameters, context, log)[0], log.text


def with_unsaved_edit(kind="Point", geometries=POINTS, crs="EPSG:32111"):
    made = in_project(layer(kind, geometries, crs, note=["old"] * len(geometries)))
    made.startEditing()
    made.changeAttributeValue(1, 0, "mine")
    return made


def assert_untouched(target, before):
    assert_allclose(vertices(target), before, rtol=0)
    assert column(target, "note")[0] == "mine"
    assert not target.isEditCommandActive()
    assert not {"rollBack", "endEditCommand"} & set(vars(target))


def test_the_selection_moves_in_one_undo_step(tmp_path):
    target = with_unsaved_edit()
    target.selectByIds([2, 3])
    assert edit(target, saved_fit(tmp_path, "affine", TARGET_CRS="EPSG:32111"))[0]
    assert_allclose(vertices(target), [POINTS[0], *true_map("affine", POINTS[1:3]), *POINTS[3:]])
    target.undoStack().undo()
    assert_untouched(target, POINTS)


def test_invalid_and_null_geometry_stay(tmp_path):
    target = with_unsaved_edit("Polygon", ["Polygon((0 0, 9 9, 9 0, 0 9, 0 0))", None])
    before = vertices(target)
    assert edit(target, saved_fit(tmp_path))[0]
    assert target.featureCount() == 2
    assert_allclose(vertices(target), true_map("similarity", before))


@pytest.mark.parametrize(
    ("model", "fit", "settings", "words"),
    [
        ("similarity", {"TARGET_CRS": "EPSG:26918"}, {}, "CRS would change"),
        ("similarity", {"SOURCE_CRS": "EPSG:32111"}, {}, "CRS would change"),
        ("similarity", {}, {"UNCERTAINTY": True}, "new fields"),
        ("affine", {}, {}, "geometry type would change"),
        ("similarity3d", {}, {}, "needs Z"),
    ],
)
def test_a_refusal_keeps_the_users_edits(model, fit, settings, words, tmp_path):
    target = with_unsaved_edit("CompoundCurve", ["CompoundCurve(CircularString(0 0, 1 1, 2 0))"])
    before = vertices(target)
    done, log = edit(target, saved_fit(tmp_path, model, **fit), **settings)
    assert not done
    assert words in log
    assert "Traceback" not in log
    assert_untouched(target, before)


def test_a_failure_at_the_last_feature_moves_none(tmp_path):
    points = [*POINTS, [-9000, 0]]
    target = with_unsaved_edit(geometries=points)
    done, log = edit(target, saved_fit(tmp_path, "projective"))
    assert not done
    assert "horizon" in log
    assert_untouched(target, points)


def test_a_cancel_half_way_moves_none(tmp_path):
    target, log = with_unsaved_edit(), Log()
    target.geometryChanged.connect(lambda *_: log.cancel())
    done, text = edit(target, saved_fit(tmp_path), log)
    assert not done
    assert "Cancelled" in text
    assert_untouched(target, POINTS)


def test_columns_and_angles_are_edited_too(tmp_path):
    path = fit_file(tmp_path)
    points = in_project(layer("Point", [[5, 5]], E=[5.0], N=["5"], a=[10]))
    rows = in_project(layer("None", E=[5.0], N=["5"], a=[10]))
    for target in (points, rows):
        assert edit(target, path, ANGLE_FIELDS=["a"])[0]
        found = [float(column(target, name)[0]) for name in ("E", "N", "a")]
        assert_allclose(found, [*turned([[5, 5]])[0], 40])
    whole = in_project(layer("Point", [[5, 5]], E=[5], N=[5]))
    done, log = edit(whole, path)
    assert not done
    assert "whole numbers" in log
    assert (column(whole, "E"), vertices(whole).tolist()) == ([5], [[5, 5]])
