"""Every feature arrives, where it should, in the right CRS."""

import json

import numpy as np
import pyproj
import pytest
from checkout import load_package
from numpy.testing import assert_allclose
from osgeo import ogr
from qgis.core import QgsGeometry, QgsProcessingFeatureSourceDefinition, QgsWkbTypes

from support.cases import public_file
from support.layers import (
    column,
    exact_control,
    in_project,
    layer,
    opened,
    refusal,
    run,
    saved_fit,
    shapes,
    spaced,
    table,
    vertices,
)
from support.truth import MODELS, PLANE_MODELS, control, true_map

RING, HOLE = "(0 0, 900 0, 900 900, 0 0)", "(500 100, 800 100, 800 400, 500 100)"
STRAIGHT = [
    "Point (1 2)",
    "PointZM (1 2 3 4)",
    "MultiPointM ((1 2 3), (4 5 6))",
    "LineStringZ (0 0 1, 5 5 2)",
    "LineString (7 7, 7 7)",
    "MultiLineStringZM ((0 0 1 2, 5 5 3 4), (9 9 5 6, 8 1 7 8))",
    f"Polygon ({RING}, {HOLE})",
    "Polygon ((0 0, 9 9, 9 0, 0 9, 0 0))",
    f"MultiPolygon (({RING}, {HOLE}), ((950 0, 990 0, 990 9, 950 0)))",
    f"GeometryCollection (Point (1 2), GeometryCollection (Polygon ({RING})), Point (3 4))",
]
CURVED = [
    "CircularString (0 500, 500 1000, 1000 500)",
    "CompoundCurve (CircularString (0 500, 500 1000, 1000 500))",
    "MultiCurve (CircularString (0 500, 500 1000, 1000 500))",
    "CurvePolygon (CircularString (0 500, 500 1000, 1000 500, 500 0, 0 500))",
    "MultiSurface (CurvePolygon (CircularString (0 500, 1000 500, 0 500)))",
    "GeometryCollection (CircularString (0 500, 500 1000, 1000 500))",
]


def layer_of(wkt, *more, **columns):
    return layer(wkt.split(" ")[0], [wkt, *more], **columns)


@pytest.mark.parametrize("wkt", STRAIGHT)
@pytest.mark.parametrize("model", ["similarity", "projective"])
@pytest.mark.parametrize("to_file", [False, True])
def test_every_geometry_type(wkt, model, to_file, tmp_path):
    given = layer_of(wkt, None, wkt.split(" ")[0] + " EMPTY", wkt, name=["a", "null", None, "ü"])
    place = {"OUTPUT": tmp_path / "out.gpkg"} if to_file else {}
    moved = run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path, model), **place)["OUTPUT"]
    assert column(moved, "name") == ["a", "null", None, "ü"]
    assert [shape.isEmpty() for shape in shapes(moved)] == [False, True, True, False]
    assert shapes(moved)[1].isNull()
    assert shapes(moved)[0].wkbType() == given.wkbType()
    assert_allclose(vertices(moved), true_map(model, vertices(given)), rtol=0, atol=1e-7)
    assert_allclose(vertices(moved, "zm"), vertices(given, "zm"), rtol=0)


@pytest.mark.parametrize("model", MODELS)
def test_there_and_back(model, tmp_path):
    points = np.random.default_rng(0).uniform(0, 1000, (4500, 3))
    path = saved_fit(tmp_path, model)
    moved = run("apply", INPUT=layer("PointZ", points), TRANSFORMATION=path)["OUTPUT"]
    axes = "xy" if model in PLANE_MODELS else "xyz"
    assert_allclose(vertices(moved, axes), true_map(model, points), rtol=0, atol=1e-6)
    back = run("apply", INPUT=moved, TRANSFORMATION=path, INVERSE=True)["OUTPUT"]
    assert_allclose(vertices(back, "xyz"), points, rtol=0, atol=1e-6)


@pytest.mark.parametrize("wkt", CURVED)
def test_arcs(wkt, tmp_path):
    given = layer_of(wkt)
    kept = run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path))["OUTPUT"]
    assert shapes(kept)[0].wkbType() == given.wkbType()
    assert_allclose(vertices(kept), true_map("similarity", vertices(given)))
    result = run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path, "affine"))
    assert not QgsWkbTypes.isCurvedType(result["OUTPUT"].wkbType())
    assert "densified" in result["log"].text
    outline = QgsGeometry.fromPolyline(list(shapes(result["OUTPUT"])[0].vertices()))
    turn = np.linspace(0, np.pi, 211)
    on_arc = true_map("affine", 500 + 500 * np.column_stack([np.cos(turn), np.sin(turn)]))
    gaps = [outline.distance(QgsGeometry.fromWkt(f"Point({x} {y})")) for x, y in on_arc.tolist()]
    assert 0.0003 < max(gaps) < 0.0011


def test_a_shapefile_gets_arcs_densified_too(tmp_path):
    path = tmp_path / "out.shp"
    run("apply", INPUT=layer_of(CURVED[1]), TRANSFORMATION=saved_fit(tmp_path), OUTPUT=path)
    assert shapes(path)[0].length() == pytest.approx(np.pi * 600, abs=0.002)


@pytest.mark.parametrize("name", ["delft_buildings.sqlite", "drawing.dxf"])
def test_real_files_come_back_within_a_micrometre(name, tmp_path):
    given, path = opened(public_file(name, tmp_path)), saved_fit(tmp_path)
    there = run("apply", INPUT=given, TRANSFORMATION=path, OUTPUT=tmp_path / "there.gpkg")["OUTPUT"]
    back = run("apply", INPUT=there, TRANSFORMATION=path, INVERSE=True, OUTPUT=tmp_path / "b.gpkg")
    returned = vertices(back["OUTPUT"], "xyz")
    assert_allclose(vertices(there), true_map("similarity", returned), rtol=0, atol=1e-5)
    for old, new in zip(shapes(given), shapes(back["OUTPUT"])):
        recut = old.constGet().nCoordinates() != new.constGet().nCoordinates()  # a drawing's arc
        assert old.hausdorffDistance(new) < (0.0012 if recut and "dxf" in name else 1e-6)
    assert_allclose(np.unique(returned[:, 2]), np.unique(vertices(given, "z")), rtol=0, atol=1e-6)
    for field in given.fields().names():
        assert column(back["OUTPUT"], field) == column(given, field)


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "out.gpkg"])
def test_mixed_types_arrive_as_they_are(output, tmp_path):
    given = tmp_path / "mixed.gpkg"
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(given))
    mixed = dataset.CreateLayer("mixed")
    mixed.CreateField(ogr.FieldDefn("n", ogr.OFTInteger))
    dataset.StartTransaction()
    for n, wkt in enumerate([STRAIGHT[0]] * 2500 + STRAIGHT):
        feature = ogr.Feature(mixed.GetLayerDefn())
        feature["n"] = n
        feature.SetGeometry(ogr.CreateGeometryFromWkb(QgsGeometry.fromWkt(wkt).asWkb().data()))
        mixed.CreateFeature(feature)
    dataset.CommitTransaction()
    del mixed, dataset
    output = tmp_path / output if "." in output else output
    moved = run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path), OUTPUT=output)["OUTPUT"]
    assert [each.wkbType() for each in shapes(moved)] == [each.wkbType() for each in shapes(given)]
    assert len({each.wkbType() for each in shapes(moved)}) == 9
    assert column(moved, "n") == column(given, "n")


@pytest.mark.parametrize("fids", [[1, 1, 2], ["a", "b", "c"], [None, 1, 2], [1.5, 2.5, 3.5]])
def test_fids_that_are_no_key_still_reach_a_geopackage(fids, tmp_path):
    given = layer("Point", [[0, 0], [1, 1], [2, 2]], fid=fids, geom=["x", "y", "z"])
    path = tmp_path / "out.gpkg"
    run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path), OUTPUT=path)
    assert (column(path, "old_fid"), column(path, "old_geom")) == (fids, ["x", "y", "z"])


def test_distinct_fids_are_kept(tmp_path):
    given, path = layer("Point", [[0, 0], [1, 1]], fid=[5, 9]), tmp_path / "out.gpkg"
    run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path), OUTPUT=path)
    assert column(path, "fid") == [5, 9]


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_a_file_does_not_claim_a_crs_that_is_not_known(name, tmp_path):
    given = layer("Point", [[1, 2]], "EPSG:32111")
    run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path), OUTPUT=tmp_path / name)
    crs = opened(tmp_path / name).crs()
    assert not crs.authid()
    assert not crs.isGeographic()


def test_a_layer_in_another_crs_is_reprojected_first():
    source = control("translation")[0] + 200_000
    way = pyproj.Transformer.from_crs("EPSG:32111", "EPSG:4269", always_xy=True)
    given = layer("Point", [way.transform(200_500, 200_600)], "EPSG:4269")
    pairs = table(source, source + 7)
    result = run("fitandtransform", INPUT=given, CONTROL=pairs, SOURCE_CRS="EPSG:32111")
    assert_allclose(vertices(result["OUTPUT"]), [[200_507, 200_607]], rtol=0, atol=1e-5)
    assert "reprojected" in result["log"].text
    assert not result["log"].warnings


def test_a_reprojection_without_a_datum_shift_is_warned_of():
    given = layer("Point", [[-74.2, 40.7]], "EPSG:4230")  # ED50 has no way to New Jersey
    pairs = exact_control("similarity")
    result = run("fitandtransform", INPUT=given, CONTROL=pairs, SOURCE_CRS="EPSG:32111")
    assert "may be metres off" in result["log"].text


@pytest.mark.parametrize("crs", [None, "EPSG:4326"])
def test_a_drawing_is_taken_as_it_is(crs):
    given, pairs = layer("Point", [[500, 600]], crs), exact_control("similarity")
    result = run("fitandtransform", INPUT=given, CONTROL=pairs, SOURCE_CRS="EPSG:32111")
    assert_allclose(vertices(result["OUTPUT"]), true_map("similarity", [[500, 600]]))
    assert ("cannot be in" in result["log"].text) == bool(crs)


def test_uncertainty_is_at_the_worst_vertex():
    # For a similarity on a square, the variance is sigma0² (1/n + r² / sum of r²).
    square = np.array([[-100.0, -100], [100, -100], [100, 100], [-100, 100]])
    pairs = table(square, square + np.array([[0.1, 0], [0, 0], [0, 0], [0, 0]]))
    lines = ["LineString(0 0, 0 50)", "LineString(0 0, 4000 0, 9 9)", None]
    given = layer("LineString", lines, outside=["a", "b", "c"])
    result = run("fitandtransform", INPUT=given, CONTROL=pairs, UNCERTAINTY=True)
    wanted = [result["SIGMA0"] * (0.25 + r**2 / 80_000) ** 0.5 for r in (50, 4000)]
    assert column(result["OUTPUT"], "fit_sig_y") == pytest.approx([*wanted, None])
    assert column(result["OUTPUT"], "outside") == [False, True, None]
    assert column(result["OUTPUT"], "old_outside") == ["a", "b", "c"]
    assert "far outside the control's hull: 1" in result["log"].text


def test_heights_are_fitted_on_request():
    source = control("similarity3d")[0]
    pairs, given = table(source, source + np.array([0, 0, 4])), layer("PointZ", [[1, 2, 3]])
    moved = run("fitandtransform", INPUT=given, CONTROL=pairs, HEIGHT=1)["OUTPUT"]
    assert_allclose(vertices(moved, "xyz"), [[1, 2, 7]])


@pytest.mark.parametrize("distribution", [1, 2])
def test_spreading_lands_the_control_and_keeps_shared_vertices(distribution):
    source, target = control("affine", noise=1)
    points = [*source, *[[333.3, 444.4]] * 2100]
    settings = {"CONTROL": table(source, target), "DISTRIBUTION": distribution, "MODEL": 4}
    result = run("fitandtransform", INPUT=layer("Point", points), **settings)
    moved = vertices(result["OUTPUT"])
    assert_allclose(moved[:25], target, rtol=0, atol=1e-7)
    assert len(np.unique(moved[25:], axis=0)) == 1
    assert result["RMSE"] > 1
    assert result["PROJ_PIPELINE"] is None


def test_what_cannot_be_moved_is_named(tmp_path):
    lines = layer("LineString", ["LineString(0 0, 1 1)", "LineString(0 0, -9000 0)"], id=["a", "b"])
    message = refusal("apply", INPUT=lines, TRANSFORMATION=saved_fit(tmp_path, "projective"))
    assert '2 ("b")' in message
    assert "horizon" in message
    assert "needs Z" in refusal("apply", INPUT=lines, TRANSFORMATION=saved_fit(tmp_path, MODELS[8]))


def test_selection_filter_unsaved_edits_and_an_empty_layer(tmp_path):
    given = layer("Point", [[n, n] for n in range(4)], n=list(range(4)))
    path = saved_fit(tmp_path, "translation")
    first = run("apply", INPUT=given, TRANSFORMATION=path, OUTPUT=tmp_path / "ä b.gpkg")["OUTPUT"]
    stored = in_project(opened(first))

    def moved(value):
        output = run("apply", INPUT=value, TRANSFORMATION=path, OUTPUT=tmp_path / "ö.gpkg")[
            "OUTPUT"
        ]
        return sorted(column(output, "n"))

    stored.selectByExpression("n = 2")
    assert moved(QgsProcessingFeatureSourceDefinition(stored.id(), True)) == [2]
    stored.setSubsetString("n > 9")
    assert moved(stored) == []
    stored.setSubsetString("n > 1")
    assert moved(stored) == [2, 3]
    stored.startEditing()
    stored.addFeature(next(stored.getFeatures()))
    assert moved(stored) == [2, 2, 3]
    stored.rollBack()


def test_outputs_can_be_tables_of_one_geopackage(tmp_path):
    path = tmp_path / "job.gpkg"
    given = layer("Point", [[n, n] for n in range(2500)])
    tables = [f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in ("a", "b", "c")]
    pairs = exact_control("translation")
    run("fitandtransform", INPUT=given, CONTROL=pairs, OUTPUT=tables[0], RESIDUALS=tables[1])
    run("fitandtransform", INPUT=f"{path}|layername=a", CONTROL=pairs, OUTPUT=tables[2])
    dataset = ogr.Open(str(path))
    assert {each.GetName(): len(each) for each in dataset} == {"a": 2500, "b": 25, "c": 2500}


def test_a_reprojection_warns_that_it_leaves_z_alone():
    source = control("similarity3d")[0] + [200_000, 200_000, 0]
    pairs = {"CONTROL": table(source, np.add(source, [0, 0, 5])), "SOURCE_CRS": "EPSG:32111"}
    feet = layer("PointZ", [[657_000, 657_000, 100]], "EPSG:3424")
    result = run("fitandtransform", INPUT=feet, HEIGHT=1, **pairs)
    assert "leaves Z as it is" in result["log"].text
    metres = 657_000 * 1200 / 3937
    assert_allclose(vertices(result["OUTPUT"], "xyz"), [[metres, metres, 105]], atol=1e-4, rtol=0)


@pytest.mark.parametrize("suffix", [None, "gpkg", "shp", "geojson"])
def test_lists_and_json_objects_arrive(suffix, tmp_path):
    values, path = {"deed": {"book": [1, "é"]}, "owners": ["a", "b,c"]}, tmp_path / "lots.geojson"
    point = {"type": "Feature", "geometry": {"type": "Point", "coordinates": [10, 10]}}
    features = [{**point, "properties": each} for each in (values, {})]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    output = {"OUTPUT": tmp_path / f"out.{suffix}"} if suffix else {}
    moved = run("apply", INPUT=path, TRANSFORMATION=saved_fit(tmp_path), **output)["OUTPUT"]
    for name, value in values.items():
        found, missing = column(moved, name)
        assert (json.loads(found) if isinstance(found, str) else found) == value
        assert not missing


def test_a_feature_is_not_torn_at_the_date_line():
    source = np.array([[179.99, -16.8], [180, -16.8], [179.995, -16.79]])
    pairs = table(source, np.add(source, [[1e-4, 0], [1e-4 - 360, 0], [1e-4, 0]]))
    lines = ["LineString(179.99 -16.8, 180 -16.8)", "LineString(-179.99 -16.8, -179.98 -16.8)"]
    given = {"INPUT": layer("LineString", lines, "EPSG:4326"), "TARGET_CRS": "EPSG:4326"}
    moved = vertices(run("fitandtransform", CONTROL=pairs, **given)["OUTPUT"])
    assert_allclose(moved[:, 0], [179.9901, 180.0001, -179.9899, -179.9799], rtol=0, atol=1e-7)


@pytest.mark.parametrize("count", [3, 3000])
def test_long_and_short_lines_with_any_mix_of_z_and_m(count, tmp_path):
    numbers = np.random.default_rng(0).uniform(0, 1000, (count, 4))
    texts = ["POINT Z (1 2 3)", "LINESTRING Z EMPTY"] + [
        f"LINESTRING {axes} ({', '.join(spaced(row[: 2 + len(axes)]) for row in numbers)})"
        for axes in ("", "Z", "M", "ZM")
    ]
    path = tmp_path / "mixed.gpkg"
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    mixed = dataset.CreateLayer("mixed")
    for text in texts:
        feature = ogr.Feature(mixed.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(text))
        mixed.CreateFeature(feature)
    del feature, mixed, dataset
    source = control("similarity3d")[0]
    target = np.column_stack([true_map("affine", source), source[:, 2] + 5])
    settings = {"CONTROL": table(source, target), "MODEL": 4, "HEIGHT": 1}
    moved = run("fitandtransform", INPUT=path, OUTPUT=tmp_path / "out.gpkg", **settings)["OUTPUT"]
    assert_allclose(vertices(moved), true_map("affine", vertices(path)), rtol=0, atol=1e-8)
    assert_allclose(vertices(moved, "zm"), np.add(vertices(path, "zm"), [5, 0]), rtol=0, atol=1e-8)
    assert np.isfinite(vertices(moved, "zm")).sum() == 4 * count + 1


def test_a_type_that_only_qgis_knows_is_densified(tmp_path, monkeypatch):
    """A circular string stands in for QGIS 4's NURBS curve."""
    monkeypatch.delitem(load_package("processing_algorithms.adapters.move.wkb")._LAYOUTS, 8)
    given = layer_of(CURVED[0])
    result = run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path))
    assert result["OUTPUT"].wkbType() == QgsWkbTypes.Type.LineString
    assert shapes(result["OUTPUT"])[0].length() == pytest.approx(np.pi * 600, abs=0.002)
    assert "densified" in result["log"].text


def test_a_type_that_cannot_be_densified_is_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.delitem(load_package("processing_algorithms.adapters.move.wkb")._LAYOUTS, 4)
    given = layer_of("MultiPoint ((1 2))")
    assert "type MultiPoint is not" in refusal(
        "apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path)
    )
