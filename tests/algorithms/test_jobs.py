"""Each job of the manual on its bundled example, and the sample models."""

import json

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingModelAlgorithm,
    QgsProject,
)

from support.cases import CASES, EXAMPLES, ROOT, case_points
from support.layers import TEMPORARY, Log, column, layer, run, table, vertices

NAD27, NAD83 = "EPSG:32011", "EPSG:32111"
MIDDLE = CASES["nad27_to_nad83"]["expected"]["points"]["middle"]
CORNERS = CASES["boundary_monuments"]["expected"]["points"]
LOT_2 = [CORNERS[name]["target"] for name in ("12", "13", "18", "17")]
EVIDENCE = "CASE WHEN evidence = 'natural' THEN 4 WHEN evidence = 'artificial' THEN 2 ELSE 1 END"
FIRST_CORNER = [174_200, 212_100]  # from which the drawing example was made


def run_model(name, **parameters):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / f"plugin/models/{name}.model3"))
    assert model.validate() == (True, [])
    outputs = [each.name() for each in model.destinationParameterDefinitions()]
    given = {**{k: str(v) for k, v in parameters.items()}, **dict.fromkeys(outputs, TEMPORARY)}
    log = Log()
    results = processing.run(model, given, feedback=log)
    return {**{key.split(":")[-1]: value for key, value in results.items()}, "log": log}


def test_nad27_to_nad83_and_back(tmp_path):
    parcel, path = EXAMPLES / "nad27/parcel.csv", tmp_path / "datum.json"
    settings = {"MODEL": 4, "SOURCE_CRS": NAD27, "TARGET_CRS": NAD83, "TRANSFORMATION": path}
    result = run("fitandtransform", INPUT=parcel, CONTROL=EXAMPLES / "nad27/marks.csv", **settings)
    assert_allclose(vertices(result["OUTPUT"])[0], MIDDLE["target"], rtol=0, atol=1e-5)
    assert result["TRUE_SCALE"] == pytest.approx(0.9999, abs=1e-5)
    assert "NAD27 to NAD83" in result["log"].text
    back = run("apply", INPUT=result["OUTPUT"], TRANSFORMATION=path, INVERSE=True)["OUTPUT"]
    assert_allclose(vertices(back), vertices(parcel), rtol=0, atol=1e-6)
    assert back.crs().authid() == NAD27


def test_the_same_marks_in_degrees():
    def degrees(crs, points):
        return np.column_stack(pyproj.Proj(crs)(*np.transpose(points), inverse=True))

    old, new = case_points("nad27_to_nad83")
    result = run(
        "fitandtransform",
        INPUT=layer("Point", degrees(NAD27, [MIDDLE["source"]]), "EPSG:4267"),
        CONTROL=table(degrees(NAD27, old), degrees(NAD83, new), weight=[1, 6, 5, 2, 3]),
        MODEL=4,
        TARGET_CRS="EPSG:4269",
    )
    assert_allclose(vertices(result["OUTPUT"]), degrees(NAD83, [MIDDLE["target"]]), 0, 1e-8)
    assert result["SIGMA0"] == pytest.approx(0.0044, abs=0.001)  # metres


def test_boundary(tmp_path):
    given = {
        "INPUT": EXAMPLES / "boundary/lots.csv",
        "CONTROL": EXAMPLES / "boundary/monuments.csv",
    }
    weighted = run("fitandtransform", WEIGHT=EVIDENCE, RESIDUALS=TEMPORARY, **given)["RESIDUALS"]
    assert column(weighted, "weight") == [4, 2, 1]
    assert np.dot(column(weighted, "vx"), [4, 2, 1]) == pytest.approx(0, abs=1e-9)
    assert run("fitandtransform", EXCLUDE="16", **given)["DOF"] == 0
    lots, notes = run("fitandtransform", **given)["OUTPUT"], tmp_path / "notes.html"
    stations = EXAMPLES / "boundary/stations.csv"
    lines = run("stakeout", INPUT=lots, STATIONS=stations, OCCUPIED="T2", REPORT=notes)["OUTPUT"]
    wanted = np.hypot(*(np.array(LOT_2) - [1531.92, 2533.02]).T)
    assert_allclose(column(lines, "distance")[4:], wanted, rtol=0, atol=1e-5)
    assert all(side in notes.read_text(encoding="utf-8") for side in (">69.96", ">149.919"))


def test_grid_to_ground():
    points = run("importpoints", INPUT=EXAMPLES / "ground/marks.txt", CRS=NAD83)["OUTPUT"]
    result = run("gridtoground", INPUT=points, ORIGIN="174999.825,215614.614", ELLIPSOID_HEIGHT=20)
    assert result["COMBINED_FACTOR"] == pytest.approx(0.99990769 * (1 - 20 / 6_375_000), abs=1e-8)


def test_scan(tmp_path):
    pairs = run("importcontrol", INPUT=EXAMPLES / "scan/plan.points")["OUTPUT"]
    path, output = tmp_path / "scan.json", tmp_path / "plan.tif"
    run("fit", CONTROL=pairs, MODEL=4, TRANSFORMATION=path)
    run("applyraster", INPUT=EXAMPLES / "scan/plan.png", TRANSFORMATION=path, OUTPUT=output)
    corner = gdal.ApplyGeoTransform(gdal.Open(str(output)).GetGeoTransform(), 30.5, 430.5)
    assert corner == pytest.approx(FIRST_CORNER, abs=0.3)


def test_model_map_cleanup():
    result = run_model(
        "map_cleanup",
        map=EXAMPLES / "drawing/parcels.csv",
        drawn=EXAMPLES / "drawing/drawn_corners.csv",
        surveyed=EXAMPLES / "drawing/surveyed_corners.csv",
        drawn_id="id",
        surveyed_id="id",
    )
    assert vertices(result["Transformed"])[0] == pytest.approx(FIRST_CORNER, abs=0.02)


def test_model_local_datum_feeds_the_recommended_model_into_the_fit():
    marks, parcel = EXAMPLES / "nad27/marks.csv", EXAMPLES / "nad27/parcel.csv"
    result = run_model("local_datum", layer=parcel, marks=marks, old_crs=NAD27, new_crs=NAD83)
    assert "Recommended model: Orthogonal" in result["log"].lines
    assert "Model: Orthogonal" in result["log"].lines
    assert vertices(result["Transformed"])[0] == pytest.approx(MIDDLE["target"], abs=0.005)


def test_model_boundary_stakeout():
    inputs = {name: EXAMPLES / f"boundary/{name}.csv" for name in ("lots", "monuments", "stations")}
    result = run_model("boundary_stakeout", **inputs)
    assert_allclose(vertices(result["Lines"])[9::2], LOT_2, rtol=0, atol=1e-5)


def test_qgis_shows_the_source_in_place_with_the_exported_crs(tmp_path):
    path = tmp_path / "fit.json"
    run("fit", CONTROL=EXAMPLES / "nad27/marks.csv", MODEL=4, TARGET_CRS=NAD83, TRANSFORMATION=path)
    derived = QgsCoordinateReferenceSystem.fromWkt(json.loads(path.read_bytes())["exports"]["wkt2"])
    way = QgsCoordinateTransform(
        derived, QgsCoordinateReferenceSystem(NAD83), QgsProject.instance()
    )
    assert list(way.transform(*MIDDLE["source"])) == pytest.approx(MIDDLE["target"], abs=1e-4)
