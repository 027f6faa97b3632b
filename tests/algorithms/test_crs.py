"""Epochs, vertical CRSs and grids between QGIS and the fit, and the exports within QGIS."""

import json
from pathlib import Path

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
)

from controlfit.solver import load
from support.earth import by_pipeline, degrees_of, site
from support.earth import project as reproject
from support.layers import TEMPORARY, layer, opened, refusal, run, spaced, table, vertices

Crs = QgsCoordinateReferenceSystem
LOCAL = site(10)[:, :2]


def by_qgis(source, target, points, context=None):
    way = QgsCoordinateTransform(source, target, context or QgsCoordinateTransformContext())
    return np.array([[*way.transform(QgsPointXY(*point))] for point in points.tolist()])


def dated(code, epoch):
    crs = Crs(code)
    crs.setCoordinateEpoch(epoch)
    return crs


def reprojected(given, crs, **more):
    import processing

    parameters = {"INPUT": given, "TARGET_CRS": crs, "OUTPUT": TEMPORARY, **more}
    return vertices(processing.run("native:reprojectlayer", parameters)["OUTPUT"])


def test_a_layer_is_reprojected_at_its_epoch():
    degrees = degrees_of(LOCAL, (151.2, -33.9))
    given = layer("Point", degrees)
    given.setCrs(dated("EPSG:9000", 2026.0))
    wanted = by_qgis(given.crs(), Crs("EPSG:7856"), degrees)
    assert np.abs(wanted - reproject("EPSG:9000", "EPSG:7856", degrees)).max() > 0.3
    control = table(wanted, wanted + 10)
    result = run("fitandtransform", INPUT=given, CONTROL=control, SOURCE_CRS="EPSG:7856")
    assert_allclose(vertices(result["OUTPUT"]), wanted + 10, 0, 1e-6)


@pytest.mark.parametrize("crs", ["text", "object"])
@pytest.mark.parametrize("name", [None, "moved.gpkg"])
def test_the_target_epoch_reaches_the_saved_file_and_the_output(crs, name, tmp_path):
    path, control = tmp_path / "fit.json", table(LOCAL, degrees_of(LOCAL))
    crs = "EPSG:9000@2026.5" if crs == "text" else dated("EPSG:9000", 2026.5)
    run("fit", CONTROL=control, TARGET_CRS=crs, TRANSFORMATION=path)
    output = tmp_path / name if name else TEMPORARY
    moved = run("apply", INPUT=layer("Point", LOCAL), TRANSFORMATION=path, OUTPUT=output)["OUTPUT"]
    assert opened(moved).crs().authid() == "EPSG:9000"
    assert opened(moved).crs().coordinateEpoch() == 2026.5


def test_matching_keeps_the_epoch(tmp_path):
    ids = list("abcdefghij")
    target = layer("Point", degrees_of(LOCAL), id=ids)
    target.setCrs(dated("EPSG:9000", 2026.5))
    pairs = run("matchpoints", SOURCE=layer("Point", LOCAL, id=ids), TARGET=target)["OUTPUT"]
    run("fit", CONTROL=pairs, TRANSFORMATION=tmp_path / "fit.json")
    assert load(tmp_path / "fit.json").transformation.target.crs.epoch == 2026.5


def test_a_drawing_without_a_crs_and_links_in_degrees_is_bad():
    drawn = LOCAL / 20 + 30
    on_the_map = reproject("EPSG:32618", "EPSG:4326", drawn)
    ends = degrees_of(LOCAL / 20, (-75, 40))
    lines = [f"LineString({spaced(a)},{spaced(b)})" for a, b in zip(on_the_map, ends)]
    given = {"CONTROL": layer("LineString", lines, "EPSG:4326")}
    result = run("fitandtransform", INPUT=layer("Point", drawn), **given)
    assert result["GRADE"] == "bad"
    assert "does not lie where its control" in result["VERDICT"]
    assert any("give the layer the CRS that the map had" in t for t in result["log"].warnings)
    cured = run("fitandtransform", INPUT=layer("Point", drawn, "EPSG:32618"), **given)
    assert cured["GRADE"] == "good"
    assert_allclose(vertices(cured["OUTPUT"]), ends, 0, 1e-8)


def test_features_beyond_a_fold_make_the_verdict_bad():
    control = table(LOCAL, LOCAL - [1, 0] * LOCAL**2 / 1800)
    result = run("fitandtransform", INPUT=layer("Point", [[1000, 0]]), CONTROL=control, MODEL=6)
    assert (result["GRADE"], "folds over" in result["VERDICT"]) == ("bad", True)


def test_vertical_crss_given_as_text_set_the_height_factor():
    source = site() + np.array([500e3, 4400e3, 0])
    target = source * [1, 1, 3937 / 1200] + [3, 4, 5]
    systems = {"SOURCE_CRS": "EPSG:26913+5703", "TARGET_CRS": "EPSG:26913+6360"}
    given = layer("PointZ", source, "EPSG:26913")
    result = run("fitandtransform", INPUT=given, CONTROL=table(source, target), HEIGHT=1, **systems)
    assert_allclose(vertices(result["OUTPUT"], "xyz"), target, 0, 1e-6)
    assert "reprojected" not in result["log"].text
    kept = "VERT" in result["OUTPUT"].crs().toWkt(Crs.WktVariant.WKT_PREFERRED)
    assert any("drops the vertical CRS" in text for text in result["log"].warnings) != kept


def test_a_layer_that_loses_its_vertical_crs_is_warned_of(tmp_path):
    source, path = site()[:, :2] + np.array([155e3, 463e3]), tmp_path / "fit.json"
    systems = {"SOURCE_CRS": "EPSG:28992", "TARGET_CRS": "EPSG:28992"}
    run("fit", CONTROL=table(source, source + 1), TRANSFORMATION=path, **systems)
    given = layer("PointZ", [[155e3, 463e3, 2]], "EPSG:7415")
    (warning,) = run("apply", INPUT=given, TRANSFORMATION=path)["log"].warnings
    assert "NAP height, is dropped" in warning


def test_a_vertical_crs_is_missed_once_however_the_layer_holds_it():
    source = site()[:, :2] + np.array([155e3, 463e3])
    layers = [layer("PointZ", [[155e3, 463e3, 2]], crs) for crs in ("EPSG:7415", "EPSG:28992")]
    if hasattr(layers[1], "setVerticalCrs"):
        layers[1].setVerticalCrs(Crs("EPSG:5709"))
    else:
        layers.pop()
    for given in layers:
        control = table(source, source + 1)
        result = run("fitandtransform", INPUT=given, CONTROL=control, TARGET_CRS="EPSG:28992")
        assert sum("NAP height, is dropped" in text for text in result["log"].warnings) == 1


def datum_fit(folder, distribution, systems=("EPSG:32011", "EPSG:32111"), place=(-74.5, 40.2)):
    shifted = LOCAL + np.random.default_rng(0).normal([35, 8], 0.02, LOCAL.shape)
    source, target = (
        reproject(pyproj.CRS(crs).geodetic_crs, crs, degrees_of(points, place))
        for crs, points in zip(systems, (LOCAL, shifted))
    )
    path, names = folder / "fit.json", dict(zip(("SOURCE_CRS", "TARGET_CRS"), systems))
    run(
        "fit",
        CONTROL=table(source, target),
        DISTRIBUTION=distribution,
        TRANSFORMATION=path,
        **names,
    )
    return path, source, target


@pytest.mark.parametrize(("name", "within"), [("my grid.gsb", 0.0011), ("my grid.json", 1e-4)])
@pytest.mark.parametrize(
    "systems",
    [("EPSG:32011", "EPSG:32111"), ("EPSG:4267", "EPSG:4269"), ("EPSG:32618",) * 2],
    ids=str,
)
def test_qgis_reprojects_through_the_grid(name, within, systems, tmp_path):
    path, source, target = datum_fit(tmp_path, 4, systems)
    result = run("exportgrid", TRANSFORMATION=path, OUTPUT=tmp_path / name)
    start, end, within = *map(Crs, systems), within / (1e5 if systems[0] == "EPSG:4267" else 1)
    assert result["OUTPUT"] == str(tmp_path / name)
    assert "worst difference" in result["log"].text
    assert_allclose(by_pipeline(result["PROJ_PIPELINE"], source), target, 0, within)
    given = layer("Point", source, systems[0])
    if start != end:  # else QGIS does nothing at all
        moved = reprojected(given, end, OPERATION=result["PROJ_PIPELINE"])
        assert_allclose(moved, target, 0, within)
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(start, end, result["PROJ_PIPELINE"], False)
        assert_allclose(by_qgis(start, end, source, context), target, 0, within)
        assert_allclose(by_qgis(end, start, target, context), source, 0, 4 * within)
    if name.endswith(".gsb"):
        QgsApplication.createDatabase()  # of custom CRSs, as the desktop does at its start
        registry = QgsApplication.coordinateReferenceSystemRegistry()
        number = registry.addUserCrs(Crs.fromWkt(result["GRID_CRS"]), "Through the grid")
        given.setCrs(Crs(f"USER:{number}"))
        assert_allclose(reprojected(given, end), target, 0, within)
        registry.removeUserCrs(number)


def test_a_refused_grid_leaves_the_old_file(tmp_path):
    path, old = datum_fit(tmp_path, 2)[0], tmp_path / "old.json"
    old.write_text("old")
    assert "by triangles" in refusal("exportgrid", TRANSFORMATION=path, OUTPUT=old)
    assert "input" in refusal("exportgrid", TRANSFORMATION=path, OUTPUT=path)
    assert old.read_text() == "old"
    assert run("exportgrid", TRANSFORMATION=path)["OUTPUT"].endswith(".gsb")


def test_a_grid_in_the_profile_is_seen(tmp_path):
    from controlfit.solver.geodesy import pyproj_thread

    systems = "EPSG:5018", "EPSG:3763"  # EPSG's best way between these needs a grid
    path, source, target = datum_fit(tmp_path, 0, systems, (-8.5, 39.5))
    given = {"CONTROL": table(source, target), "SOURCE_CRS": systems[0], "TARGET_CRS": systems[1]}
    assert "grid is missing" in run("fit", **given)["log"].text
    run("exportgrid", TRANSFORMATION=path, OUTPUT=tmp_path / "own.gsb")
    installed = Path(QgsApplication.qgisSettingsDirPath(), "proj", "pt_dgt_DLx_ETRS89_geo.tif")
    installed.parent.mkdir(exist_ok=True)
    (tmp_path / "own.gsb").rename(installed)
    pyproj_thread.close()  # as the restart does for which QGIS asks after installing a grid
    log = run("fit", **given)["log"].text
    assert "grid is missing" not in log
    assert "Lisbon to ETRS89" in log


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:4979"])
def test_qgis_takes_the_crs_of_a_site_calibration(crs, tmp_path):
    degrees, path = degrees_of(LOCAL), tmp_path / "fit.json"
    ground = LOCAL @ [[0.8, 0.6], [-0.6, 0.8]] * 1.00025 + 5000
    run("fit", CONTROL=table(degrees, ground), SOURCE_CRS=crs, TRANSFORMATION=path)
    own = Crs.fromWkt(json.loads(path.read_bytes())["exports"]["wkt2"])
    assert_allclose(by_qgis(Crs(crs), own, degrees), ground, 0, 1e-4)
    assert_allclose(by_qgis(own, Crs("EPSG:4326"), ground), degrees, 0, 1e-9)
