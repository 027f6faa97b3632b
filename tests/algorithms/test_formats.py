"""What an output's format keeps, and what it is told to lose."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingSinkDefinition,
)

from support.layers import (
    layer,
    opened,
    run,
    saved_fit,
    table,
    vertices,
)
from support.truth import control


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
