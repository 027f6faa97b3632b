"""The quick path gives the same layers as the general one. Before GDAL 3.8 it is not taken."""

import struct

import numpy as np
import pytest
from checkout import load_package
from numpy.testing import assert_allclose
from osgeo import gdal, ogr, osr

from support.layers import Log, in_project, opened, refusal, run, saved_fit, vertices
from support.truth import true_map

HAS_ARROW = int(gdal.VersionInfo()) >= 3080000
RING = "(0 0,900 0,900 900,0 0)"
ARC = "CIRCULARSTRING (0 500,500 1000,1000 500)"
SHAPES = [
    "POINT (1 2)",
    "LINESTRING (0 0,5 5)",
    f"POLYGON ({RING},(500 100,800 100,800 400,500 100))",
    "MULTIPOINT (1 2,4 5)",
    "MULTILINESTRING ((0 0,5 5),(9 9,8 1))",
    f"MULTIPOLYGON (({RING}),({RING},{RING}))",
    f"GEOMETRYCOLLECTION (POINT (1 2),GEOMETRYCOLLECTION (POLYGON ({RING})))",
    ARC,
    f"COMPOUNDCURVE ({ARC},(1000 500,0 0))",
    f"CURVEPOLYGON (COMPOUNDCURVE ({ARC},(1000 500,0 500)))",
    f"MULTICURVE ({ARC})",
    f"MULTISURFACE (CURVEPOLYGON ({RING}))",
]
PLAIN_FIELDS = {
    "int": (ogr.OFTInteger, ogr.OFSTNone, -7),
    "short": (ogr.OFTInteger, ogr.OFSTInt16, 300),
    "flag": (ogr.OFTInteger, ogr.OFSTBoolean, 1),
    "long": (ogr.OFTInteger64, ogr.OFSTNone, 2**53 + 1),
    "real": (ogr.OFTReal, ogr.OFSTNone, 0.1),
    "text": (ogr.OFTString, ogr.OFSTNone, 'Łąka 5/8"'),
    "blank": (ogr.OFTString, ogr.OFSTNone, ""),
    "date": (ogr.OFTDate, ogr.OFSTNone, "1927-03-04"),
}
OTHER_FIELDS = {
    "single": (ogr.OFTReal, ogr.OFSTFloat32, 0.1),
    "utc": (ogr.OFTDateTime, ogr.OFSTNone, "2024-03-04T05:06:07.125Z"),
    "old": (ogr.OFTDateTime, ogr.OFSTNone, "1927-03-04T05:06:07.125Z"),
    "local": (ogr.OFTDateTime, ogr.OFSTNone, "2024-03-04T05:06:07"),
    "zoned": (ogr.OFTDateTime, ogr.OFSTNone, "2024-03-04T05:06:07+02:00"),
    "blob": (ogr.OFTBinary, ogr.OFSTNone, None),
    "json": (ogr.OFTString, ogr.OFSTJSON, '{"a": [1, "é"]}'),
    "time": (ogr.OFTTime, ogr.OFSTNone, "05:06:07"),
    "list": (ogr.OFTIntegerList, ogr.OFSTNone, "(2:1,2)"),
}
DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf", ".sqlite": "SQLite"}


def write(path, shapes, fields=(), kind=None):
    """The second feature has no values."""
    dataset = ogr.GetDriverByName(DRIVERS[path.suffix]).CreateDataSource(str(path))
    system, options = osr.SpatialReference(), ["ENCODING=UTF-8"] * (path.suffix == ".shp")
    system.ImportFromEPSG(32111)
    shapes = [ogr.CreateGeometryFromWkt(s) if isinstance(s, str) else s for s in shapes]
    table = dataset.CreateLayer("lots", system, kind or shapes[0].GetGeometryType(), options)
    for name, (field_type, subtype, _) in dict(fields).items():
        field = ogr.FieldDefn(name, field_type)
        field.SetSubType(subtype)
        table.CreateField(field)
    table.StartTransaction()
    for row, shape in enumerate(shapes):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(3 * row + 5)
        feature.SetGeometry(shape)
        for name, (*_, value) in dict(fields).items() if row != 1 else ():
            if value is None:
                feature.SetFieldBinaryFromHexString(name, "00FF41")
            else:
                feature.SetField(name, value)
        table.CreateFeature(feature)
    table.CommitTransaction()
    return path


def content(path):
    dataset = ogr.Open(str(path))
    table = dataset.GetLayer(0)
    system = table.GetSpatialRef()
    return {
        "table": (table.GetName(), table.GetGeomType(), table.GetGeometryColumn(), len(table)),
        "crs": system and (system.ExportToWkt(), system.GetCoordinateEpoch()),
        "extent": np.round(table.GetExtent(), 6).tolist(),
        "indexed": table.TestCapability(ogr.OLCFastSpatialFilter),
        "fields": [
            (f.name, f.type, f.GetSubType(), f.width, f.GetAlternativeName()) for f in table.schema
        ],
        "rows": [
            (f.GetFID(), f.items(), f.geometry() and bytes(f.geometry().ExportToIsoWkb()))
            for f in table
        ],
    }


@pytest.fixture
def quick(monkeypatch):
    """Records whether each run took the quick path; a None in it bars that path."""
    module = load_package("processing_algorithms.adapters.move.moved_layer")
    real, taken = module.write_by_arrow, []

    def watched(*arguments):
        taken.append(None not in taken and real(*arguments))
        return taken[-1]

    monkeypatch.setattr(module, "write_by_arrow", watched)
    return taken


@pytest.fixture(scope="module")
def fits(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fits")
    models = ("similarity", "projective", "similarity3d")
    crs = {"projective": {"TARGET_CRS": "EPSG:26918"}}
    return {model: saved_fit(folder, model, **crs.get(model, {})) for model in models}


def both_ways(given, fit, folder, quick):
    """Whether the quick path was taken, once the two results have proved the same."""
    results, path = [], folder / "out.gpkg"
    for _ in ("quick", "general"):
        log = run("apply", INPUT=given, TRANSFORMATION=fit, OUTPUT=path)["log"]
        results.append({**content(path), "log": log.lines})
        quick.append(None)
    assert results[0] == results[1]
    taken = bool(quick[0])
    quick.clear()
    return taken


@pytest.mark.parametrize("wkt", SHAPES)
def test_every_geometry_type(wkt, fits, quick, tmp_path):
    for axes, model in (("", "similarity"), ("M", "projective"), ("ZM", "similarity3d")):
        shape = ogr.CreateGeometryFromWkt(wkt)
        empty = ogr.Geometry(shape.GetGeometryType())
        for each in (shape, empty):
            each.Set3D("Z" in axes)
            each.SetMeasured("M" in axes)
        given = write(tmp_path / f"in{axes}.gpkg", [shape, None, empty, shape])
        densified = model != "similarity" and ogr.GT_IsNonLinear(shape.GetGeometryType())
        assert both_ways(given, fits[model], tmp_path, quick) == (HAS_ARROW and not densified)


@pytest.mark.parametrize(
    "wkt", [f"TRIANGLE ({RING})", f"TIN (({RING}))", f"POLYHEDRALSURFACE (({RING}))"]
)
def test_surfaces(wkt, fits, quick, tmp_path):
    given = write(tmp_path / "in.gpkg", [wkt, wkt])
    assert not both_ways(given, fits["similarity"], tmp_path, quick)
    moved = vertices(tmp_path / "out.gpkg")
    assert_allclose(moved, true_map("similarity", [[0, 0], [900, 0], [900, 900], [0, 0]] * 2))


@pytest.mark.parametrize("suffix", DRIVERS)
def test_plain_fields_and_single_parts_among_multiple(suffix, fits, quick, tmp_path):
    shapes = [SHAPES[5], SHAPES[2] if suffix != ".fgb" else SHAPES[5], SHAPES[5]]
    fields = {k: v for k, v in PLAIN_FIELDS.items() if (k, suffix) != ("date", ".fgb")}
    given = write(tmp_path / f"in{suffix}", shapes, fields)
    assert both_ways(given, fits["similarity"], tmp_path, quick) == HAS_ARROW


@pytest.mark.parametrize("name", OTHER_FIELDS)
def test_other_fields(name, fits, quick, tmp_path):
    suffix = ".sqlite" if name in ("time", "list") else ".gpkg"
    given = write(tmp_path / f"in{suffix}", SHAPES[:1] * 3, {name: OTHER_FIELDS[name]})
    taken = both_ways(given, fits["similarity"], tmp_path, quick)
    assert taken == (HAS_ARROW and name in ("utc", "old", "local", "blob"))


def test_what_is_not_plain_takes_the_general_path(fits, quick, tmp_path):
    fit = fits["similarity"]
    late = write(tmp_path / "late.gpkg", [SHAPES[0]] * 9000 + [SHAPES[1]])
    assert not both_ways(late, fit, tmp_path, quick)
    stored = in_project(opened(write(tmp_path / "in.shp", SHAPES[:1] * 3, PLAIN_FIELDS)))
    stored.setFieldAlias(0, "Count")
    assert both_ways(stored, fit, tmp_path, quick) == HAS_ARROW
    stored.setProviderEncoding("windows-1250")
    assert not both_ways(stored, fit, tmp_path, quick)
    stored.setProviderEncoding("UTF-8")
    stored.setSubsetString("flag = 1")
    assert not both_ways(stored, fit, tmp_path, quick)


def test_many_batches_progress_cancel_and_failure(fits, quick, tmp_path):
    points = np.random.default_rng(0).uniform(0, 1000, (17_000, 2))
    shapes = [ogr.CreateGeometryFromWkb(struct.pack("<BIdd", 1, 1, *each)) for each in points]
    given, path = write(tmp_path / "in.gpkg", shapes), tmp_path / "out.gpkg"
    job, log, seen = (
        {"INPUT": given, "TRANSFORMATION": fits["projective"], "OUTPUT": path},
        Log(),
        [],
    )
    log.progressChanged.connect(seen.append)
    run("apply", log, **job)
    assert quick == [HAS_ARROW]
    assert len(seen) >= 3
    assert_allclose(vertices(path), true_map("projective", points), rtol=0, atol=1e-6)

    before, log = path.read_bytes(), Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    assert "Cancelled" in refusal("apply", log=log, **job)
    beyond = write(tmp_path / "beyond.gpkg", ["POINT (1 1)", "POINT (-9000 0)"])
    assert "8. The geometry reaches the horizon" in refusal("apply", **{**job, "INPUT": beyond})
    assert path.read_bytes() == before
    assert sorted(each.name for each in tmp_path.iterdir()) == [
        "beyond.gpkg",
        "in.gpkg",
        "out.gpkg",
    ]
