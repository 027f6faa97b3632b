"""applyraster on scans: what the loaded output looks like, its options, and misplaced control."""

import tempfile

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from controlfit.solver import fit
from support.layers import Log, refusal, run

WIDTH, HEIGHT = 240, 160
CORNERS = np.array([[10, -10], [230, -12], [225, -150], [15, -145], [120, -80]], float)
BACKGROUND = "#ff00ff"
ROWS, COLUMNS = np.mgrid[:HEIGHT, :WIDTH]
RAMP = (ROWS * WIDTH + COLUMNS) % 256  # every value of a byte
MIDDLE = (abs(ROWS - 80) < 40) & (abs(COLUMNS - 120) < 40)
TYPES = {"u1": gdal.GDT_Byte, "u2": gdal.GDT_UInt16, "i2": gdal.GDT_Int16, "f4": gdal.GDT_Float32}


def on_the_map(points, degrees=30):
    """Half a metre to the pixel, turned counter-clockwise."""
    turned = (points[:, 0] + 1j * points[:, 1]) * 0.5 * np.exp(1j * np.radians(degrees))
    return np.column_stack([turned.real + 500_000, turned.imag + 5_000_000])


def saved(folder, source=CORNERS, model="similarity", degrees=30):
    path = folder / "fit.json"
    fit(source, on_the_map(source, degrees), model, target_crs="EPSG:32633").save(path)
    return path


def picture(path, bands, kind="u1", palette=False, options=(), position=None, no_data=None):
    height, width = bands[0].shape
    made = gdal.GetDriverByName("MEM").Create("", width, height, len(bands), TYPES[kind])
    made.WriteRaster(0, 0, width, height, np.array(bands).astype(kind).tobytes())
    if palette:
        colours = gdal.ColorTable()
        for entry in range(int(bands[0].max()) + 1):
            colours.SetColorEntry(entry, (entry, 200 - 100 * (entry == 1), 30, 255))
        made.GetRasterBand(1).SetColorTable(colours)
    if position:
        made.SetGeoTransform(position)
    if no_data is not None:
        made.GetRasterBand(1).SetNoDataValue(no_data)
    driver = {".png": "PNG", ".jpg": "JPEG", ".tif": "GTiff", ".pdf": "PDF"}[path.suffix]
    gdal.GetDriverByName(driver).CreateCopy(str(path), made, 0, list(options))
    return path


def around(middle, rest=RAMP):
    return np.where(MIDDLE, middle, rest)


COLOUR = [around(0), around(120), around(240)]
OPAQUE = np.full_like(RAMP, 255)
# The file, how it is made, and the colour of its middle where no contrast stretch changes that.
KINDS = {
    "colour JPEG": ("in.jpg", {"bands": COLOUR}, (0, 120, 240)),
    "grey JPEG": ("in.jpg", {"bands": [around(0)]}, (0, 0, 0)),
    "colour PNG": ("in.png", {"bands": COLOUR}, (0, 120, 240)),
    "colour and alpha": ("in.png", {"bands": [*COLOUR, OPAQUE]}, (0, 120, 240)),
    "grey PNG": ("in.png", {"bands": [around(0)]}, (0, 0, 0)),
    "grey and alpha": ("in.png", {"bands": [around(0), OPAQUE]}, (0, 0, 0)),
    "palette": ("in.png", {"bands": [around(1, RAMP % 9)], "palette": True}, (1, 100, 30)),
    "full palette": ("in.png", {"bands": [around(1)], "palette": True}, (1, 100, 30)),
    "one bit": ("in.tif", {"bands": [around(0, 1)], "options": ["NBITS=1"]}, (0, 0, 0)),
    "one bit PNG": ("in.png", {"bands": [around(0, 1)], "options": ["NBITS=1"]}, (0, 0, 0)),
    "16 bit grey": ("in.png", {"bands": [around(0) * 257], "kind": "u2"}, (0, 0, 0)),
    "16 bit colour": ("in.png", {"bands": [each * 257 for each in COLOUR], "kind": "u2"}, None),
    "signed": ("in.tif", {"bands": [around(0) - 50], "kind": "i2"}, (0, 0, 0)),
    "heights": ("in.tif", {"bands": [around(0) / 7], "kind": "f4"}, (0, 0, 0)),
    "no-data": ("in.tif", {"bands": COLOUR, "no_data": 255}, (0, 120, 240)),
}
WAYS = {"turned": {}, "north up": {"NORTH_UP": True}}


def rendered(path):
    """The colours at a corner of the extent, and at its middle, on a magenta map."""
    layer, settings = QgsRasterLayer(str(path)), QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(110, 100))
    settings.setBackgroundColor(QColor(BACKGROUND))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return image.pixelColor(10, 10).name(), image.pixelColor(55, 50).getRgb()[:3]


def assert_looks_right(kind, output, **settings):
    name, making, colour = KINDS[kind]
    scan = picture(output.with_name(name), **making)
    run("applyraster", INPUT=scan, TRANSFORMATION=saved(output.parent), OUTPUT=output, **settings)
    corner, middle = rendered(output)
    assert corner == BACKGROUND
    assert middle != QColor(BACKGROUND).getRgb()[:3]
    if colour:
        assert_allclose(middle, colour, atol=12)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_map_shows_around_the_image(kind, way, tmp_path):
    assert_looks_right(kind, tmp_path / "out.tif", **WAYS[way])


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("kind", ["colour JPEG", "grey JPEG", "colour and alpha", "no-data"])
def test_the_map_shows_around_a_jpeg(kind, way, tmp_path):
    assert_looks_right(kind, tmp_path / "out.tif", COMPRESSION=1, **WAYS[way])


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("suffix", ["png", "jpg", "jp2"])
def test_the_map_shows_around_other_formats(suffix, way, tmp_path):
    assert_looks_right("colour PNG", tmp_path / f"out.{suffix}", **WAYS[way])


def test_a_geopackage_needs_north_up(tmp_path):
    with pytest.raises(QgsProcessingException, match="NORTH_UP"):
        assert_looks_right("colour PNG", tmp_path / "out.gpkg")
    assert_looks_right("colour PNG", tmp_path / "out.gpkg", NORTH_UP=True)


def test_a_format_without_transparency_is_told(tmp_path):
    assert "black surround" in placed(tmp_path, name="out.img")[1].warnings[0]


def test_a_turned_virtual_raster_reads_its_scan(tmp_path):
    assert_looks_right("colour PNG", tmp_path / "out.vrt")


def placed(tmp_path, scan=None, source=CORNERS, name="out.tif", degrees=30, **settings):
    scan = scan or picture(tmp_path / "in.png", COLOUR)
    path = saved(tmp_path, source, degrees=degrees)
    result = run("applyraster", INPUT=scan, TRANSFORMATION=path, OUTPUT=tmp_path / name, **settings)
    return gdal.Open(result["OUTPUT"]), result["log"]


def test_a_turned_scan_keeps_its_pixels_and_stays_quiet(tmp_path):
    result, log = placed(tmp_path)
    assert result.ReadRaster(band_list=[1, 2, 3]) == np.array(COLOUR, "u1").tobytes()
    assert log.warnings == []


def test_north_up_after_a_quarter_turn_is_the_turned_array(tmp_path):
    result, _ = placed(tmp_path, degrees=90, NORTH_UP=True)
    assert_allclose(result.GetGeoTransform(), [500_000, 0.5, 0, 5_000_120, 0, -0.5], atol=1e-6)
    cells = np.frombuffer(result.ReadRaster(), "u1").reshape(3, WIDTH, HEIGHT)
    assert_array_equal(cells, np.rot90(COLOUR, axes=(1, 2)))


def test_north_up_resamples_nothing_that_is_north_up(tmp_path):
    assert "No pixel is resampled" in placed(tmp_path, degrees=0, NORTH_UP=True)[1].text


def paper_scan(path, quality):
    """Lines on grainy, yellowed paper."""
    random = np.random.default_rng(1)
    rows, columns = np.mgrid[:800, :1200]
    ink = (rows % 37 < 2) | ((columns + rows // 3) % 53 < 2)
    grey = np.where(ink, 40, 225) + random.normal(0, 5, ink.shape)
    bands = [np.clip(grey - tint, 0, 255) for tint in (0, 8, 30)]
    return picture(path, bands, options=[f"QUALITY={quality}"])


@pytest.mark.parametrize(("quality", "way"), [(75, "turned"), (40, "turned"), (75, "north up")])
def test_a_jpeg_scan_stays_within_three_times_its_size(quality, way, tmp_path):
    scan = paper_scan(tmp_path / "in.jpg", quality)
    result, _ = placed(tmp_path, scan, 5 * CORNERS, COMPRESSION=1, **WAYS[way])
    assert "JPEG" in result.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")
    assert (tmp_path / "out.tif").stat().st_size <= 3 * scan.stat().st_size


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(("number", "name"), [(0, "DEFLATE"), (2, None)])
def test_the_other_compressions(number, name, way, tmp_path):
    result, _ = placed(tmp_path, COMPRESSION=number, **WAYS[way])
    assert result.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == name


@pytest.mark.parametrize("kind", ["palette", "heights"])
def test_jpeg_is_not_put_on_classes_or_measurements(kind, tmp_path):
    name, making, _ = KINDS[kind]
    scan = picture(tmp_path / name, **making)
    result, log = placed(tmp_path, scan, COMPRESSION=1)
    assert result.ReadRaster() == gdal.Open(str(scan)).ReadRaster()
    assert "without loss" in log.warnings[0]


@pytest.mark.parametrize(("name", "world"), [("out.tif", "out.tfw"), ("out.png", "out.pgw")])
def test_the_world_file_holds_the_centre_of_the_first_pixel(name, world, tmp_path):
    placed(tmp_path, name=name, WORLD_FILE=True)
    first, right, below = on_the_map(np.array([[0.5, -0.5], [1.5, -0.5], [0.5, -1.5]]))
    numbers = np.loadtxt(tmp_path / world)
    assert_allclose(numbers, [*(right - first), *(below - first), *first], rtol=0, atol=1e-7)
    placed(tmp_path, name=name, degrees=10)
    assert not (tmp_path / world).exists()  # it would contradict the new position


def test_pixel_control_ignores_the_rasters_position(tmp_path):
    scan = picture(tmp_path / "in.tif", COLOUR, position=(2_000_000, 1, 0, 2_000_000, 0, -1))
    (warning,) = placed(tmp_path, scan)[1].warnings
    assert "off the image" in warning
    assert "PIXEL_CONTROL" in warning
    assert "Add control" not in warning
    result, log = placed(tmp_path, scan, PIXEL_CONTROL=True, name="right.tif")
    corner = gdal.ApplyGeoTransform(result.GetGeoTransform(), WIDTH, HEIGHT)
    assert_allclose(corner, on_the_map(np.array([[WIDTH, -HEIGHT]]))[0], rtol=0, atol=1e-6)
    assert log.warnings == []


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (2 * CORNERS, "copy of another size"),
        (1.1 * CORNERS, "copy of another size"),
        (CORNERS / 2, "smaller copy"),
        (CORNERS * [1, -1], "minus the row"),
    ],
)
def test_control_from_another_image_is_told(source, words, tmp_path):
    (warning,) = placed(tmp_path, source=source)[1].warnings
    assert words in warning


def test_control_in_map_coordinates(tmp_path):
    scan = picture(tmp_path / "in.tif", COLOUR, position=(9000, 1, 0, 9000, 0, -1))
    around_the_sheet = 9000 + (CORNERS[:4] - CORNERS[4]) * 50
    assert placed(tmp_path, scan, around_the_sheet)[1].warnings == []
    assert "off the image" in placed(tmp_path, scan, CORNERS + 3000)[1].warnings[0]
    log = placed(tmp_path, scan, CORNERS + 9000, PIXEL_CONTROL=True)[1]
    assert "turn PIXEL_CONTROL off" in log.warnings[0]


def test_a_pdf_is_read_at_the_layers_dpi(tmp_path):
    page = picture(tmp_path / "in.pdf", COLOUR, options=["DPI=100"])
    layer = QgsRasterLayer(f"{page}|option:DPI=300", "page")
    result, log = placed(tmp_path, layer, 3 * CORNERS)
    assert (result.RasterXSize, result.RasterYSize) == (3 * WIDTH, 3 * HEIGHT)
    assert log.warnings == []


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("suffix", ["nc", "asc", "gif", "xyz", "docx"])
def test_a_format_without_room_for_colours_gets_a_message(suffix, way, tmp_path):
    files = {"INPUT": picture(tmp_path / "in.png", COLOUR), "OUTPUT": tmp_path / f"out.{suffix}"}
    message = refusal("applyraster", TRANSFORMATION=saved(tmp_path), **files, **WAYS[way])
    assert f"out.{suffix}" in message
    assert sorted(path.name for path in tmp_path.iterdir()) == ["fit.json", "in.png"]


def test_a_control_file_is_no_transformation(tmp_path):
    points = tmp_path / "scan.points"
    points.write_text("mapX,mapY,pixelX,pixelY,enable\n5000,7000,0,0,1\n5200,6900,100,-50,1\n")
    message = refusal(
        "applyraster", INPUT=picture(tmp_path / "in.png", COLOUR), TRANSFORMATION=points
    )
    assert "control" in message
    assert "fit" in message.lower()


@pytest.mark.parametrize("cancelled", [False, True])
def test_a_scan_larger_than_the_cache_leaves_no_scratch(cancelled, tmp_path, monkeypatch):
    (scratch := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    log, cache = Log(), gdal.GetCacheMax()
    log.progressChanged.connect(lambda done: cancelled and done > 50 and log.cancel())
    scan, path = picture(tmp_path / "in.png", COLOUR), saved(tmp_path, degrees=90)
    settings = {"TRANSFORMATION": path, "OUTPUT": tmp_path / "out.png", "NORTH_UP": True}
    gdal.SetCacheMax(100_000)
    try:
        outcome = (refusal if cancelled else run)("applyraster", INPUT=scan, log=log, **settings)
    finally:
        gdal.SetCacheMax(cache)
    if cancelled:
        assert "Cancelled" in outcome
        assert not list(tmp_path.glob("*out*"))
    else:
        cells = gdal.Open(outcome["OUTPUT"]).ReadRaster(band_list=[1, 2, 3])
        assert cells == np.rot90(COLOUR, axes=(1, 2)).astype("u1").tobytes()
    assert not list(scratch.iterdir())
    assert not list(tmp_path.glob(".*"))
