"""applyraster. Each pixel of the test image holds its own column and row."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal, osr
from qgis.core import QgsRasterLayer

from support.layers import layer, refusal, run, saved_fit, table, vertices
from support.truth import control, true_map

WIDTH, HEIGHT = 700, 600
POSITION = (100.0, 1.25, 0.0, 900.0, 0.0, -1.25)
CENTRES = np.mgrid[:HEIGHT, :WIDTH][::-1].astype(np.float32) + 0.5


def image(path, bands=CENTRES, position=POSITION, nodata=None, colours=None, crs=None):
    kind = gdal.GDT_Float32 if bands.dtype == np.float32 else gdal.GDT_Byte
    made = gdal.GetDriverByName("GTiff").Create(str(path), WIDTH, HEIGHT, len(bands), kind)
    if position:
        made.SetGeoTransform(position)
    if crs:
        made.SetProjection(osr.GetUserInputAsWKT(crs))
    if colours:
        made.GetRasterBand(1).SetColorTable(colours)
    for number in range(len(bands)) if nodata is not None else ():
        made.GetRasterBand(number + 1).SetNoDataValue(nodata)
    made.WriteRaster(0, 0, WIDTH, HEIGHT, bands.tobytes())
    return path


def pixels(dataset, kind=np.float32):
    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    return np.frombuffer(dataset.ReadRaster(), kind).reshape(shape)


def place(position, columns_and_rows):
    return np.array([gdal.ApplyGeoTransform(position, *each) for each in columns_and_rows.tolist()])


def georeferenced(source, path, **settings):
    output = source.with_name("out.tif")
    return gdal.Open(
        run("applyraster", INPUT=source, TRANSFORMATION=path, OUTPUT=output, **settings)["OUTPUT"]
    )


def worst_miss(result, given, path, crs=None):
    """In pixels: where interior pixels of the result lie, against where apply puts their values."""
    values = pixels(result)[:, ::7, ::7]
    inner = (values > 3).all(axis=0) & (values[0] < WIDTH - 3) & (values[1] < HEIGHT - 3)
    assert inner.sum() > 5000
    points = layer("Point", place(given, values[:, inner].T), crs)
    moved = vertices(run("apply", INPUT=points, TRANSFORMATION=path)["OUTPUT"])
    position = result.GetGeoTransform()
    found = place(position, np.argwhere(inner)[:, ::-1] * 7 + 0.5)
    return np.hypot(*(moved - found).T).max() / position[1]


@pytest.mark.parametrize("model", ["translation", "similarity", "affine"])
def test_the_affine_family_resamples_nothing(model, tmp_path):
    path = saved_fit(tmp_path, model, TARGET_CRS="EPSG:32111")
    result = georeferenced(image(tmp_path / "in.tif", nodata=-1), path)
    assert_array_equal(pixels(result), CENTRES)
    corners = np.array([[0, 0], [WIDTH, 0], [0, HEIGHT]])
    assert_allclose(
        place(result.GetGeoTransform(), corners), true_map(model, place(POSITION, corners))
    )
    assert result.GetRasterBand(2).GetNoDataValue() == -1
    assert result.GetSpatialRef().GetAuthorityCode(None) == "32111"


def test_a_plain_image_takes_a_georeferencer_file(tmp_path):
    points = tmp_path / "scan.points"
    points.write_text("mapX,mapY,pixelX,pixelY,enable\n5000,7000,0,0,1\n5200,6900,100,-50,1\n")
    path = saved_fit(tmp_path, CONTROL=run("importcontrol", INPUT=points)["OUTPUT"])
    result = georeferenced(image(tmp_path / "in.tif", position=None), path)
    assert result.GetGeoTransform() == pytest.approx((5000, 2, 0, 7000, 0, -2), abs=1e-9)


@pytest.mark.parametrize(
    ("model", "distribution"), [("projective", 0), ("polynomial3", 0), ("affine", 1), ("affine", 2)]
)
def test_a_warp_is_within_a_tenth_of_a_pixel(model, distribution, tmp_path):
    pairs = table(*control(model, noise=2))
    path = saved_fit(tmp_path, model, CONTROL=pairs, DISTRIBUTION=distribution)
    result = georeferenced(image(tmp_path / "in.tif", nodata=-1), path, RESAMPLING=1)
    assert worst_miss(result, POSITION, path) < 0.1
    assert pixels(result)[0, 0, 0] == result.GetRasterBand(1).GetNoDataValue() == -1


def test_a_raster_in_another_crs_is_reprojected(tmp_path):
    position, source = (560_000.0, 1.0, 0.0, 4_500_000.0, 0.0, -1.0), control("rigid")[0]
    pairs = table(source + 200_000, source + 200_005)
    path = saved_fit(tmp_path, CONTROL=pairs, SOURCE_CRS="EPSG:32111")
    given = image(tmp_path / "in.tif", position=position, crs="EPSG:26918")
    assert worst_miss(georeferenced(given, path, RESAMPLING=1), position, path, "EPSG:26918") < 0.1


@pytest.mark.parametrize("model", ["affine", "projective"])
def test_a_colour_table_survives(model, tmp_path):
    colours = gdal.ColorTable()
    colours.SetColorEntry(200, (1, 2, 3, 255))
    bands = (CENTRES[:1] // 5 % 2 * 200).astype(np.uint8)
    given = image(tmp_path / "in.tif", bands, colours=colours)
    result = georeferenced(given, saved_fit(tmp_path, model), RESAMPLING=2)
    assert result.RasterCount == 1
    assert result.GetRasterBand(1).GetColorTable().GetColorEntry(200) == (1, 2, 3, 255)
    no_data = result.GetRasterBand(1).GetNoDataValue()
    assert set(np.unique(pixels(result, np.uint8))) - {no_data} == {0, 200}
    assert QgsRasterLayer(result.GetDescription()).renderer().type() == "paletted"


def test_without_no_data_the_surround_is_masked(tmp_path):
    given = image(tmp_path / "in.tif", np.zeros((3, HEIGHT, WIDTH), np.uint8))
    result = georeferenced(given, saved_fit(tmp_path, "projective"))
    mask = np.frombuffer(result.GetRasterBand(1).GetMaskBand().ReadRaster(), np.uint8)
    assert (result.RasterCount, mask[0]) == (3, 0)
    assert mask.mean() > 100


def test_transparency_survives_a_warp(tmp_path):
    given = image(tmp_path / "in.tif", np.full((4, HEIGHT, WIDTH), 255, np.uint8))
    result = georeferenced(given, saved_fit(tmp_path, "projective"))
    values = pixels(result, np.uint8)
    assert result.GetRasterBand(4).GetColorInterpretation() == gdal.GCI_AlphaBand
    assert (values[3, 0, 0], *values[:, 300, 300]) == (0, 255, 255, 255, 255)


def test_refusals(tmp_path):
    given, output = image(tmp_path / "in.tif"), tmp_path / "out.tif"
    wide = image(tmp_path / "wide.tif", position=(-9000, 20, 0, 0, 0, -1))
    for source, model, to, words in (
        (given, "similarity3d", output, "plane model"),
        (wide, "projective", output, "horizon"),
        (given, "affine", given, "also an input"),
        (given, "affine", "/proc/out.tif", "Cannot write"),
        (given, "projective", tmp_path / "out.vrt", "Write a GeoTIFF"),
    ):
        path = saved_fit(tmp_path, model)
        assert words in refusal("applyraster", INPUT=source, TRANSFORMATION=path, OUTPUT=to)
    assert not list(tmp_path.glob("out*"))


def test_no_file_of_the_input_and_no_older_output_is_lost(tmp_path):
    tile, mosaic, older = image(tmp_path / "tile.tif"), tmp_path / "all.vrt", tmp_path / "old.png"
    gdal.BuildVRT(str(mosaic), [str(tile)])
    older.write_text("older")
    settings = {"INPUT": mosaic, "TRANSFORMATION": saved_fit(tmp_path)}
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert "also an input" in refusal("applyraster", OUTPUT=tile, **settings)
    assert "Cannot write" in refusal("applyraster", OUTPUT=older, **settings)  # PNG holds no floats
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_the_rasters_own_control_points_are_ignored_with_a_warning(tmp_path):
    scan, out = image(tmp_path / "scan.tif", position=None), tmp_path / "out.tif"
    gdal.Open(str(scan), gdal.GA_Update).SetGCPs([gdal.GCP(10, 20, 0, 1, 2)], "")
    path = saved_fit(tmp_path, "translation")
    warnings = run("applyraster", INPUT=scan, TRANSFORMATION=path, OUTPUT=out)["log"].warnings
    assert "own control points are ignored" in warnings[0]
    assert_allclose(gdal.Open(str(out)).GetGeoTransform(), [5000, 1, 0, 7000, 0, -1], atol=1e-9)


def test_an_output_does_not_rewrite_the_inputs_prj(tmp_path):
    given = image(tmp_path / "in.tif", CENTRES[:1], crs="EPSG:32633")
    gdal.Translate(str(tmp_path / "e.bil"), str(given))
    files = {"INPUT": tmp_path / "e.bil", "OUTPUT": tmp_path / "e.asc"}
    assert "also an input" in refusal("applyraster", TRANSFORMATION=saved_fit(tmp_path), **files)


@pytest.mark.parametrize(("suffix", "warned"), [("tif", False), ("sdat", True), ("nc", True)])
def test_a_lost_mask_is_told(suffix, warned, tmp_path):
    files = {"INPUT": image(tmp_path / "in.tif", CENTRES[:1]), "OUTPUT": tmp_path / f"o.{suffix}"}
    result = run("applyraster", TRANSFORMATION=saved_fit(tmp_path, "projective"), **files)
    assert ("holds no mask" in result["log"].text) == warned


def test_a_warp_keeps_the_values_of_bands_of_different_types(tmp_path):
    values = np.full((1, HEIGHT, WIDTH), 7, np.uint8), np.full((1, HEIGHT, WIDTH), 1234.5, "f4")
    bands = [str(image(tmp_path / f"{n}.tif", each)) for n, each in enumerate(values)]
    gdal.BuildVRT(str(tmp_path / "both.vrt"), bands, separate=True)
    result = georeferenced(tmp_path / "both.vrt", saved_fit(tmp_path, "projective"))
    assert pixels(result)[:, 300, 300].tolist() == [7, 1234.5]


@pytest.mark.parametrize("model", ["affine", "projective"])
def test_signed_bytes_stay_signed(model, tmp_path):
    given, plain = tmp_path / "in.tif", np.full((1, HEIGHT, WIDTH), -5, np.float32)
    modern = hasattr(gdal, "GDT_Int8")
    path = saved_fit(tmp_path, model)
    if modern:
        gdal.Translate(str(given), str(image(tmp_path / "f.tif", plain)), outputType=gdal.GDT_Int8)
    else:
        raw = image(tmp_path / "f.tif", plain.astype(np.int8).view(np.uint8))
        gdal.Translate(str(given), str(raw), creationOptions=["PIXELTYPE=SIGNEDBYTE"])
    if model == "projective" and not modern:
        assert "Int16" in refusal("applyraster", INPUT=given, TRANSFORMATION=path)
    else:
        result = georeferenced(given, path)
        assert result.GetRasterBand(1).ComputeRasterMinMax()[0] == -5
