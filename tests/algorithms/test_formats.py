"""What an output's format keeps, and what it is told to lose."""

import zipfile

import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingSinkDefinition,
)

from support.layers import (
    column,
    exact_control,
    layer,
    opened,
    run,
    saved_fit,
    table,
    vertices,
)
from support.moving import fit_file, turned
from support.truth import control


@pytest.mark.parametrize("kind", ["None", "Point"])
def test_a_dbf_is_one_table(kind, tmp_path):
    shape = None if kind == "None" else [[1, 2]]
    given, path = layer(kind, shape, id=["Łąka"], x=[1.0], y=[2.0]), tmp_path / "out" / "a.dbf"
    path.parent.mkdir()
    result = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path), OUTPUT=path)
    assert sorted(each.name for each in path.parent.iterdir()) == ["a.cpg", "a.dbf"]
    assert column(path, "id") == ["Łąka"]
    assert column(path, "x") == pytest.approx(turned([[1, 2]])[:, 0])
    assert ("holds no geometry" in result["log"].text) == (kind == "Point")


def test_a_table_can_be_a_shapefile(tmp_path):
    result = run("comparemodels", CONTROL=exact_control("affine"), OUTPUT=tmp_path / "a.shp")
    assert column(result["OUTPUT"], "model")[0] == "translation"


def test_a_layer_name_adds_a_table(tmp_path):
    path, job = saved_fit(tmp_path), tmp_path / "o'neil job.gpkg"
    run("apply", INPUT=layer("Point", [[1, 2]]), TRANSFORMATION=path, OUTPUT=job)
    run(
        "apply",
        INPUT=layer("Point", [[1, 2]] * 2),
        TRANSFORMATION=path,
        OUTPUT=f"{job}|layername=c",
    )
    tables = (opened(f"{job}|layername={name}") for name in (job.stem, "c"))
    assert [each.featureCount() for each in tables] == [1, 2]


@pytest.mark.parametrize(
    ("suffix", "crs", "words"),
    [
        ("geojson", None, "will open with the CRS WGS 84"),
        ("xlsx", None, "holds no geometry"),
        ("tab", "EPSG:32111", "holds no Z"),
        ("tab", "EPSG:32111", "rounded or changed"),
        ("dxf", None, "no attributes"),
        *((name, "EPSG:32111", None) for name in ("geojson", "shp", "csv", "fgb", "sqlite", "gml")),
        ("sqlite", None, None),
    ],
)
def test_what_a_format_loses_is_told(suffix, crs, words, tmp_path):
    given = layer("PointZ", [[1, 2, 3], [400, 500, 6]], id=["a", "b"])
    settings = {"TRANSFORMATION": saved_fit(tmp_path, TARGET_CRS=crs), "INPUT": given}
    warnings = run("apply", OUTPUT=tmp_path / f"out.{suffix}", **settings)["log"].warnings
    assert words in warnings[0] if words else not warnings


def test_appended_features_take_the_layers_crs(tmp_path):
    source = control("rigid")[0]
    metres = {"CONTROL": table(source, source + 200_000), "TARGET_CRS": "EPSG:32111"}
    path = str(tmp_path / "feet.gpkg")
    run(
        "fitandtransform",
        INPUT=layer("Point", [[1, 2]]),
        OUTPUT=path,
        **{**metres, "TARGET_CRS": "EPSG:3424"},
    )
    remapping, output = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(path)
    remapping.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3424"))
    output.setRemappingDefinition(remapping)
    run("fitandtransform", INPUT=layer("Point", [[0, 0]]), OUTPUT=output, **metres)
    assert vertices(path)[1] == pytest.approx([200_000 * 3937 / 1200] * 2)


def test_a_shapefile_is_told_to_lose_a_datum_shift(tmp_path):
    crs = "PROJ:+proj=tmerc +lon_0=5.1 +ellps=bessel +towgs84=565,50,465 +units=m"
    settings = {"TRANSFORMATION": saved_fit(tmp_path, TARGET_CRS=crs), "OUTPUT": tmp_path / "a.shp"}
    assert "towgs84" in run("apply", INPUT=layer("Point", [[1, 2]]), **settings)["log"].warnings[0]


def test_a_csv_that_would_take_a_shapefiles_crs(tmp_path):
    settings = {"INPUT": layer("Point", [[1, 2]], n=[1]), "CONTROL": exact_control("affine")}
    run("fitandtransform", OUTPUT=tmp_path / "a.shp", TARGET_CRS="EPSG:3424", **settings)
    made = run("fitandtransform", OUTPUT=tmp_path / "a.csv", TARGET_CRS="EPSG:32111", **settings)
    assert "will open with the CRS NAD83 / New Jersey (ftUS)" in made["log"].text
    assert opened(tmp_path / "a.shp").crs().authid() == "EPSG:3424"


def test_no_format_is_said_to_keep_everything(tmp_path):
    settings = {"INPUT": layer("Point", [[1, 2]], n=[1]), "TRANSFORMATION": saved_fit(tmp_path)}
    (warning,) = run("apply", OUTPUT=tmp_path / "a.xlsx", **settings)["log"].warnings
    assert warning.endswith("It holds no geometry. A GeoPackage loses less.")


def test_a_formula_stays_text_in_a_spreadsheet(tmp_path):
    texts, path = ["of:=1+1", "'of:=2", "=1+1"], tmp_path / "a.ods"
    given = layer("Point", [[1, 2]] * 3, note=texts)
    run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path), OUTPUT=path)
    with zipfile.ZipFile(path) as package:
        assert b"table:formula" not in package.read("content.xml")
    assert column(path, "note") == ["'of:=1+1", "''of:=2", "=1+1"]


@pytest.fixture
def with_domains(tmp_path):
    path = str(tmp_path / "pipes.gpkg")
    dataset = gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown)
    kinds = ogr.OFTString, ogr.OFSTNone, {"CI": "Cast iron", "PE": "Polyethylene"}
    dataset.AddFieldDomain(ogr.CreateCodedFieldDomain("materials", "", *kinds))
    bores = ogr.OFTReal, ogr.OFSTNone, 10, True, 900, True
    dataset.AddFieldDomain(ogr.CreateRangeFieldDomain("bores", "", *bores))
    pipes = dataset.CreateLayer("pipes", geom_type=ogr.wkbPoint)
    for name, kind in (("material", ogr.OFTString), ("bore", ogr.OFTReal)):
        field = ogr.FieldDefn(name, kind)
        field.SetDomainName(f"{name}s")
        pipes.CreateField(field)
    pipe = ogr.Feature(pipes.GetLayerDefn())
    pipe.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 2)"))
    pipe["material"], pipe["bore"] = "CI", 150
    pipes.CreateFeature(pipe)
    return path


@pytest.mark.parametrize("name", ["moved.gpkg", "pipes.gpkg|layername=moved"])
def test_field_domains_survive_in_a_geopackage(name, with_domains, tmp_path):
    settings = {"INPUT": f"{with_domains}|layername=pipes", "TRANSFORMATION": saved_fit(tmp_path)}
    for _ in range(2):
        assert not run("apply", OUTPUT=tmp_path / name, **settings)["log"].warnings
    dataset = gdal.OpenEx(str(tmp_path / name.split("|")[0]))
    found = {field.GetName(): field.GetDomainName() for field in dataset.GetLayer("moved").schema}
    assert found == {"material": "materials", "bore": "bores"}
    assert dataset.GetFieldDomain("materials").GetEnumeration()["CI"] == "Cast iron"
    assert dataset.GetFieldDomain("bores").GetMaxAsDouble() == 900
    assert column(tmp_path / name, "material") == ["CI"]


@pytest.mark.parametrize("name", ["moved.shp", ""])
def test_field_domains_that_are_lost_are_named(name, with_domains, tmp_path):
    settings = {"INPUT": with_domains, "TRANSFORMATION": saved_fit(tmp_path)}
    log = run("apply", OUTPUT=tmp_path / name if name else "memory:", **settings)["log"]
    assert "materials (material), bores (bore)" in log.text


@pytest.mark.parametrize("suffix", ["shp", "dxf", "csv", "geojson", "gml", "gpkg"])
def test_a_point_without_a_height_keeps_its_place(suffix, tmp_path):
    points = tmp_path / "points.txt"
    points.write_text("1,20.5,10.5,3.5,pin\n2,40.5,30.5,,nail\n")
    result = run("importpoints", INPUT=points, OUTPUT=tmp_path / f"out.{suffix}")
    z = float("nan") if suffix == "gpkg" else 0
    assert_allclose(vertices(result["OUTPUT"], "xyz"), [[10.5, 20.5, 3.5], [30.5, 40.5, z]])
    assert ("written at Z 0: 1." in result["log"].text) == (suffix != "gpkg")


def test_a_dxf_gets_no_point_for_a_feature_without_geometry(tmp_path):
    given, path = layer("Point", [[5, 5], None]), tmp_path / "out.dxf"
    result = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path), OUTPUT=path)
    assert_allclose(vertices(path), turned([[5, 5]]))
    assert "left out: 1." in result["log"].text


@pytest.mark.parametrize("name", ["ogc_fid", "OGC_FID", "objectid"])
@pytest.mark.parametrize("values", [[7, 3], [4, 4]])
def test_a_field_named_as_a_key_in_a_table_that_joins_a_file(name, values, tmp_path):
    fit, job = fit_file(tmp_path), tmp_path / "job.gpkg"
    given = layer("Point", [[1, 2], [3, 4]], **{name: values}, note=["a", "b"])
    for output in (job, f"{job}|layername=more"):
        moved = run("apply", INPUT=given, TRANSFORMATION=fit, OUTPUT=output)["OUTPUT"]
        assert (column(moved, name), column(moved, "note")) == (values, ["a", "b"])
        assert_allclose(vertices(moved), turned([[1, 2], [3, 4]]))
