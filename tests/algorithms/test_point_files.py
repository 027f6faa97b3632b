"""The formats that need QGIS or GDAL, and exportpoints."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, osr
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject

from support.cases import public_file
from support.layers import TEMPORARY, Log, column, layer, refusal, run, vertices

PIXELS = [(0, 0), (40, 0), (40, 30), (0, 30)]
TAB = """!table
!version 300
!charset WindowsLatin1

Definition Table
  File "scan.tif"
  Type "RASTER"
  (500000,4000000) (0,0) Label "Pt 1",
  (500080,4000000) (40,0) Label "Pt 2",
  (500080,3999940) (40,30) Label "Pt 3"
  CoordSys Earth Projection 8, 104, "m", 15, 0, 0.9996, 500000, 0
  Units "m"
"""


def raster(path, code=None):
    made = gdal.GetDriverByName("GTiff").Create(str(path), 40, 30)
    if code:
        system = osr.SpatialReference()
        system.ImportFromEPSG(code)
        made.SetGCPs(
            [gdal.GCP(15 + x / 100, 50 - y / 100, 0, x, y) for x, y in PIXELS], system.ExportToWkt()
        )
    return path


def test_gcps_inside_a_raster(tmp_path):
    control = run("importcontrol", INPUT=raster(tmp_path / "scan.tif", 4326))["OUTPUT"]
    assert column(control, "source_y") == [0, 0, -30, -30]
    assert_allclose(vertices(control), [[15, 50], [15.4, 50], [15.4, 49.7], [15, 49.7]])
    assert (control.crs().authid(), column(control, "target_z")) == ("EPSG:4326", [None] * 4)
    assert "no ground control" in refusal("importcontrol", INPUT=raster(tmp_path / "bare.tif"))


def test_mapinfo_registration(tmp_path):
    path = tmp_path / "scan.tab"
    path.write_text(TAB)
    result = run("importcontrol", INPUT=path)
    assert (column(result["OUTPUT"], "id")[0], result["log"].warnings) == ("Pt 1", [])
    assert "+proj=utm +zone=33" in result["OUTPUT"].crs().toProj()
    fit = run("fit", CONTROL=result["OUTPUT"])
    assert_allclose([fit["SCALE"], fit["ROTATION"]], [2, 0], atol=1e-9)
    path.write_text(TAB.replace('"RASTER"', "NATIVE"))
    assert "as a layer" in refusal("importcontrol", INPUT=path)


def test_real_instrument_files():
    leica = run("importpoints", INPUT=public_file("leica_coordinates.gsi"))["OUTPUT"]
    assert (column(leica, "id")[:5], leica.featureCount()) == (
        ["9001", "9002", "9003", "9003", "w1"],
        48,
    )
    assert vertices(leica, "xyz")[0].tolist() == [698460.332, 173419.641, -0.092]
    assert np.isnan(vertices(leica, "z")).sum() == public_file(
        "leica_coordinates.gsi"
    ).read_text().count("-----")
    landxml = run("importpoints", INPUT=public_file("points_landxml.xml"))["OUTPUT"]
    assert vertices(landxml, "xyz").tolist() == [
        [465.244, 519.659, -0.588],
        [445.069, 524.441, 0.388],
    ]
    assert "Import a point file" in refusal(
        "importcontrol", INPUT=public_file("points_landxml.xml")
    )
    for name in ("importpoints", "importcontrol"):
        drone = run(name, INPUT=public_file("odm_gcp_list.txt"))["OUTPUT"]
        assert sorted(column(drone, "id")) == [f"gcp0{n}" for n in range(10)]
        assert vertices(drone)[0].tolist() == [235269.88, 3811198.11]
        assert "+zone=11" in drone.crs().toProj()
        assert "DXF" in refusal(name, INPUT=public_file("drawing.dxf"))
        assert "as a layer" in refusal(name, INPUT=public_file("delft_buildings.sqlite"))


@pytest.mark.parametrize("name", ["importpoints", "importcontrol"])
def test_an_imported_layer_is_named_after_its_file(name, tmp_path):
    import processing

    path, context = tmp_path / "Mill Lane.csv", QgsProcessingContext()
    path.write_text("id,source_x,source_y,target_x,target_y\nA,1,2,3,4\n")
    output = QgsProcessingOutputLayerDefinition(TEMPORARY, QgsProject.instance())
    parameters = {"INPUT": str(path), "OUTPUT": output}
    processing.run(f"controlfit:{name}", parameters, lambda *_: None, Log(), context)
    assert [each.name for each in context.layersToLoadOnCompletion().values()] == ["Mill Lane"]


def test_an_epoch_survives_import_matching_and_the_fit(tmp_path):
    path = tmp_path / "gnss.csv"
    path.write_text("id,lon,lat\nA,151.2,-33.8\nB,151.21,-33.8\nC,151.2,-33.81\n")
    gnss = run("importpoints", INPUT=path, CRS="EPSG:9000@2026")["OUTPUT"]
    assert gnss.crs().coordinateEpoch() == 2026
    site = layer("Point", [[0, 0], [926, 0], [0, -1109]], id=list("ABC"))
    control = run("matchpoints", SOURCE=gnss, TARGET=site)["OUTPUT"]
    residuals = run("fit", CONTROL=control, RESIDUALS=TEMPORARY)["RESIDUALS"]
    assert column(residuals, "source_crs")[0].endswith("@2026.0")


@pytest.mark.parametrize(
    ("order", "line"), [(0, "007,2000.000,1000.123,5.000,"), (1, "007,1000.123,2000.000,5.000,")]
)
def test_exported_points_read_back(order, line, tmp_path):
    ids = ["007", "66.10", "#3", "=A1", "Łąka, 2", "CP 1"]
    notes = ['5/8" rebar', "pin, bent", '"old"', "=1+1", "12.5", "two\nlines"]
    shapes = [f"PointZ({1000.1234 + n} 2000 5)" for n in range(6)]
    path = tmp_path / "collector.txt"
    made = layer("PointZ", shapes, Point=ids, remarks=notes)
    run("exportpoints", INPUT=made, ORDER=order, DECIMALS=3, OUTPUT=path)
    assert path.read_bytes().startswith(f'{line}5/8" rebar\r\n'.encode())
    result = run("importpoints", INPUT=path, ORDER=order)
    assert column(result["OUTPUT"], "id") == ids
    assert column(result["OUTPUT"], "description") == [*notes[:5], "two lines"]
    assert_allclose(vertices(result["OUTPUT"], "xyz"), vertices(made, "xyz"), rtol=0, atol=5e-4)
    assert not result["log"].warnings


def test_export_invents_no_height_and_names_what_it_leaves_out():
    made = layer("Point", [[1, 2], None, [3, 4]], n1=["a", "b", "a"], n2=["x", "y", "z"])
    result = run("exportpoints", INPUT=made, ID_FIELD="n1", DESCRIPTION_FIELD="n2")
    assert Path(result["OUTPUT"]).read_text() == "a,2.0000,1.0000,,x\na,4.0000,3.0000,,z\n"
    assert [text[-2] for text in result["log"].warnings] == ["b", "a"]
    degrees = run("exportpoints", INPUT=layer("Point", [[15.123456789, 50]], "EPSG:4326"))
    assert Path(degrees["OUTPUT"]).read_text() == "1,50.000000000,15.123456789,,\n"
    assert "area" in refusal("exportpoints", INPUT=layer("Polygon", ["Polygon((0 0,1 0,0 1,0 0))"]))
