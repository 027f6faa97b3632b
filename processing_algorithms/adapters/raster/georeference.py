"""Georeferences a raster: by a new position where that is enough, else by a warp."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter

from ....solver.arrays import Array
from ....solver.diagnosis.geometry import far_outside_notice
from ....solver.errors import ControlFitError
from ....solver.language import quoted, tr
from ....solver.monitor import checkpoint
from ....solver.output.files import cannot_write
from ....solver.output.saved import SavedTransformation
from ....solver.transform.raster_grid import PLAIN_IMAGE, Grid, Warp
from ...framework.run import Run
from ..crs import Reprojection, credible_layer_crs
from ..write.output_files import claim
from .warp import spare_a_colour, warp_into

_TIFF_OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER"]


def georeference(run: Run, saved: SavedTransformation, resampling: str) -> None:
    """From the parameter INPUT to the parameter OUTPUT."""
    transformation, layer = saved.transformation, run.layer("INPUT")
    if transformation.needs_z:
        raise ControlFitError(tr("A raster cannot take a 3D transformation. Fit a plane model."))
    source = gdal.Open(layer.source()) if layer and layer.providerType() == "gdal" else None
    if layer is None or source is None:
        raise ControlFitError(tr("The raster is not a file that GDAL can read."))
    position = source.GetGeoTransform(can_return_null=True)
    plain = position in (None, (0, 1, 0, 0, 0, 1))
    if plain and source.GetGCPCount():
        run.warn(
            tr("The raster's own control points are ignored: x is its column, and y minus its row.")
        )
    grid = Grid(source.RasterXSize, source.RasterYSize, PLAIN_IMAGE if plain else position)
    border, title = grid.place(grid.border()), quoted(layer.name())
    declared = QgsCoordinateReferenceSystem() if plain else layer.crs()
    crs = credible_layer_crs(run, title, declared, border)
    reprojection = Reprojection.if_needed(run, title, crs, transformation.input_side.crs, border)

    def forward(points: Array) -> Array:
        return transformation.apply_or_nan(reprojection.forward(points) if reprojection else points)

    def backward(points: Array) -> Array:
        found = transformation.inverse().apply_or_nan(points)
        return reprojection.backward(found) if reprojection else found

    matrix = None if reprojection else transformation.matrix()
    reaches = transformation.output_side.crs
    path = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
    driver = _driver(path, warped=matrix is None)
    signed = source.GetRasterBand(1).GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE"
    if signed and matrix is None:
        raise ControlFitError(
            tr("This GDAL cannot warp signed bytes. Convert the raster to Int16.")
        )
    view = gdal.GetDriverByName("VRT").CreateCopy("", source)
    view.SetGCPs([], "")
    view.SetProjection("")
    try:
        if matrix is None:
            warp = Warp.covering(grid, forward, backward)
            placed, view = warp.target, warp_into(run, view, warp, resampling)
        else:
            placed = grid.moved(matrix)
            if placed.is_turned:
                spare_a_colour(view)
            run.say(tr("The raster gets a new position. No pixel is resampled."))
        view.SetGeoTransform(placed.position)
        view.SetProjection(reaches.wkt if reaches else "")
        _save(run, view, driver, path, placed)
    except (RuntimeError, OSError) as error:
        raise cannot_write(path, error) from None
    if saved.precision is not None and not reprojection:
        plan = transformation.source_plan(border, forward(border))
        run.tell(far_outside_notice(int(saved.precision.hull.far_outside(plan).any())))
    if transformation.height is not None:
        run.warn(tr("The fit changes heights, but the raster's values are kept as they are."))
    run.written["OUTPUT"] = path


def _driver(path: str, warped: bool) -> Any:
    name = QgsRasterFileWriter.driverForExtension(os.path.splitext(path)[1])
    driver = gdal.GetDriverByName(name) if name else None
    if driver is None or (warped and name == "VRT"):
        raise _needs_geotiff(path)
    return driver


def _save(run: Run, dataset: Any, driver: Any, path: str, placed: Grid) -> None:
    def proceed(share: float, *_: object) -> bool:
        run.progress(max(share, run.feedback.progress() / 100))
        return not run.feedback.isCanceled()

    if placed.is_turned and driver.ShortName == "GPKG":
        raise _needs_geotiff(path)
    claim(run, path)
    options = _TIFF_OPTIONS if driver.ShortName == "GTiff" else []
    gdal.ErrorReset()
    gdal.SetThreadLocalConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
    try:
        # The copy is not kept, so that it is closed, and has reported its errors, at once.
        copied = driver.CreateCopy(path, dataset, 1, options, proceed) is not None
    finally:
        gdal.SetThreadLocalConfigOption("GDAL_TIFF_INTERNAL_MASK", None)
        checkpoint()
    if not copied or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())
    written = gdal.Open(path)
    found = Grid(placed.width, placed.height, written.GetGeoTransform())
    loses_mask = _has_gaps(dataset) and not _has_gaps(written)
    del written  # so that a refusal can remove the file
    corners = placed.border()
    if not np.abs(placed.pixels(found.place(corners)) - corners).max() < 0.01:
        raise _needs_geotiff(path)
    if loses_mask:
        text = tr("{path} holds no mask, so cells without data look valid. Write a GeoTIFF.")
        run.warn(text.format(path=path))


def _has_gaps(dataset: Any) -> bool:
    """Whether a sample of the cells holds one without data."""
    mask = dataset.GetRasterBand(1).GetMaskBand()
    rows = (0, mask.YSize // 2, mask.YSize - 1)
    return any(0 in mask.ReadRaster(0, row, mask.XSize, 1, buf_type=gdal.GDT_Byte) for row in rows)


def _needs_geotiff(path: str) -> ControlFitError:
    return ControlFitError(
        tr("The format of {path} cannot hold this result. Write a GeoTIFF.", path=path)
    )
