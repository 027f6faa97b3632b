"""No output overwrites an input, or another output."""

from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from controlfit.processing_algorithms.adapters.locations import Location
from controlfit.processing_algorithms.adapters.write.staging import Staging
from support.layers import (
    Log,
    exact_control,
    in_project,
    layer,
    opened,
    refusal,
    run,
    saved_fit,
    vertices,
)


def test_an_output_that_is_an_input(tmp_path):
    path, data = saved_fit(tmp_path), tmp_path / "data.gpkg"
    run("apply", INPUT=layer("Point", [[1, 2]]), TRANSFORMATION=path, OUTPUT=data)
    (tmp_path / "link.gpkg").symlink_to(data)
    before, loaded = data.read_bytes(), in_project(opened(data))
    inputs = data, loaded, QgsProcessingFeatureSourceDefinition(loaded.id(), True)
    as_table = f"ogr:dbname='{data}' table=\"data\" (geom)"
    for given in inputs:
        for output in (data, tmp_path / "link.gpkg", tmp_path / "data", as_table):
            message = refusal("apply", INPUT=given, TRANSFORMATION=path, OUTPUT=output)
            assert "also an input" in message
    assert "also an input" in refusal("fit", CONTROL=data, REPORT=data)
    assert data.read_bytes() == before


def test_a_new_table_beside_an_input_that_is_given_by_its_path(tmp_path):
    path, data = saved_fit(tmp_path), tmp_path / "job.gpkg"
    run("apply", INPUT=layer("Point", [[1, 2]]), TRANSFORMATION=path, OUTPUT=data)
    before, table = vertices(data), f"{data}|layername=back"
    for given in (data, in_project(opened(data))):
        run("apply", INPUT=given, TRANSFORMATION=path, INVERSE=True, OUTPUT=table)
        assert vertices(table)[0] == pytest.approx([1, 2])
        assert (vertices(data) == before).all()


def test_two_outputs_on_one_path(tmp_path):
    same = {"REPORT": tmp_path / "x", "TRANSFORMATION": tmp_path / "x"}
    assert "Two outputs" in refusal("fit", CONTROL=exact_control("affine"), **same)


def test_a_name_with_a_dot_does_not_hide_the_input(tmp_path):
    path, name = saved_fit(tmp_path), tmp_path / "lot.12"
    data = run("apply", INPUT=layer("Point", [[1, 2]]), TRANSFORMATION=path, OUTPUT=name)["OUTPUT"]
    assert "also an input" in refusal("apply", INPUT=data, TRANSFORMATION=path, OUTPUT=name)
    assert (data, opened(data).featureCount()) == (f"{name}.gpkg", 1)


@pytest.mark.parametrize("given", ["path", "table", "layer", "second"])
def test_an_output_that_is_one_of_several_inputs(given, tmp_path):
    fit, data = saved_fit(tmp_path), tmp_path / "data.gpkg"
    for name in ("a", "b"):
        table = f"{data}|layername={name}"
        run("apply", INPUT=layer("Point", [[1, 2]]), TRANSFORMATION=fit, OUTPUT=table)
    inputs = {
        "path": [str(data)],
        "table": [table],
        "layer": [opened(table)],
        "second": [layer("Point", [[1, 2]]), in_project(opened(table)).id()],
    }[given]
    before = data.read_bytes()
    assert "also an input" in refusal("applylayers", INPUTS=inputs, TRANSFORMATION=fit, OUTPUT=data)
    assert data.read_bytes() == before


def test_a_sidecar_that_nobody_foresaw(tmp_path):
    def work():
        with Staging(Log()) as staging:
            staging.inputs.append(Location(str(world_file)))
            Path(staging.file(str(tmp_path / "scan.jp2"))).with_suffix(".wld").write_text("new")

    world_file = tmp_path / "scan.wld"
    world_file.write_text("the input's")
    with pytest.raises(ValueError, match="also an input"):
        work()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["the input's"]


def test_two_rasters_that_would_share_a_world_file(tmp_path):
    scan, world_file = tmp_path / "scan.tif", tmp_path / "scan.tfw"
    gdal.GetDriverByName("GTiff").Create(str(scan), 8, 8)
    settings = {"INPUT": scan, "TRANSFORMATION": saved_fit(tmp_path), "OUTPUT": f"{scan}f"}
    run("applyraster", **settings)
    assert "also an input" in refusal("applyraster", WORLD_FILE=True, **settings)
    assert not world_file.exists()
    world_file.write_text("1\n0\n0\n-1\n5\n5\n")
    assert "also an input" in refusal("applyraster", **settings)
    assert world_file.read_text().endswith("5\n5\n")


def reading_from(kind, folder, path):
    """A layer that reads a file by a detour, and that file."""
    data = folder / ("a.shp" if kind in ("folder", "capitals") else "a.gpkg")
    run("apply", INPUT=layer("Point", [[1, 2]], id=["p"]), TRANSFORMATION=path, OUTPUT=data)
    if kind == "vrt":
        source = f'<OGRVRTLayer name="a"><SrcDataSource>{data}</SrcDataSource></OGRVRTLayer>'
        (folder / "v.vrt").write_text(f"<OGRVRTDataSource>{source}</OGRVRTDataSource>")
        return folder / "v.vrt", data
    if kind == "folder":
        return opened(f"{folder}|layername=a"), data
    if kind == "capitals":
        return data, data.with_suffix(".SHP")
    if kind == "query":
        other = layer("Point", [[3, 4]])
        run("apply", INPUT=other, TRANSFORMATION=path, OUTPUT=f"{data}|layername=b")
        return opened(f"{data}|layername=a|subset=select * from b"), f"{data}|layername=b"
    if kind == "embedded":
        return QgsVectorLayer(f"?layer=ogr:{data}:a", "v", "virtual"), data
    loaded = in_project(opened(data))
    if kind == "virtual":
        return QgsVectorLayer(f"?query=select * from {loaded.name()}", "v", "virtual"), data
    join, joined = QgsVectorLayerJoinInfo(), layer("Point", [[1, 2]], id=["p"])
    join.setJoinLayer(loaded)
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    assert joined.addJoin(join)
    return joined, data


@pytest.mark.parametrize(
    "kind", ["vrt", "folder", "capitals", "query", "embedded", "virtual", "join"]
)
def test_an_output_that_an_input_reads_by_a_detour(kind, tmp_path):
    path = saved_fit(tmp_path)
    given, behind = reading_from(kind, tmp_path, path)
    assert "also an input" in refusal("apply", INPUT=given, TRANSFORMATION=path, OUTPUT=behind)
    beside = run("apply", INPUT=given, TRANSFORMATION=path, OUTPUT=tmp_path / "other.shp")
    assert len(vertices(beside["OUTPUT"])) == 1
