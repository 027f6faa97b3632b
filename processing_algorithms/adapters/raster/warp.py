"""Resamples a raster with GDAL, tile by tile."""

from __future__ import annotations

import os
import shutil
import tempfile
from functools import reduce
from typing import Any

import numpy as np
from osgeo import gdal

from ....solver.language import tr
from ....solver.monitor import checkpoint
from ....solver.transform.raster_grid import Tile, Warp
from ...framework.run import Run


def warp_into(run: Run, source: Any, warp: Warp, resampling: str) -> Any:
    """A scratch GeoTIFF of the warped ``source``, which is a virtual dataset that may be changed.

    What lies outside the image is no-data or transparent, where the source has those; else masked.
    """
    bands = _bands(source)
    if bands[0].GetColorTable() is not None and resampling != "near":
        run.say(tr("The raster has a colour table, so the nearest neighbour is used."))
        resampling = "near"
    spare_a_colour(source)
    folder = tempfile.mkdtemp()
    run.at_end(lambda succeeded: shutil.rmtree(folder))
    path = os.path.join(folder, "warped.tif")
    size = warp.target.width, warp.target.height
    target = _like(source, "GTiff", path, *size, ["TILED=YES", "BIGTIFF=IF_SAFER"])
    target.SetMetadata({k: v for k, v in source.GetMetadata().items() if k != "AREA_OR_POINT"})
    has_alpha = bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
    masked = not has_alpha and bands[0].GetNoDataValue() is None
    if masked:
        _check(target.CreateMaskBand(gdal.GMF_PER_DATASET))
    for tile in warp.tiles():
        patch = _resample(source, tile, resampling, masked, has_alpha)
        window, layers = (tile.left, tile.top, tile.width, tile.height), _bands(patch)
        for band, layer in zip(_bands(target), layers):
            _check(band.WriteRaster(*window, layer.ReadRaster()))
        if masked:
            covered = np.frombuffer(layers[-1].ReadRaster(buf_type=gdal.GDT_Byte), np.uint8) > 0
            mask = target.GetRasterBand(1).GetMaskBand()
            _check(mask.WriteRaster(*window, (covered * np.uint8(255)).tobytes()))
        run.progress(0.9 * tile.top / size[1])
    run.say(
        tr("The raster is warped to {width} by {height} pixels.", width=size[0], height=size[1])
    )
    return target


def spare_a_colour(dataset: Any) -> None:
    """Make an unused entry of a colour table no-data.

    Otherwise QGIS gives the surround of a turned or warped image a band of its own, and then
    ignores the colour table.
    """
    band = dataset.GetRasterBand(1)
    if band.GetColorTable() is None or band.GetNoDataValue() is not None:
        return
    counts = np.zeros(256 if band.DataType == gdal.GDT_Byte else 65536, np.int64)
    for top in range(0, band.YSize, 256):
        checkpoint()
        rows = band.ReadRaster(
            0, top, band.XSize, min(256, band.YSize - top), buf_type=gdal.GDT_UInt16
        )
        _check(rows is None)
        counts += np.bincount(np.frombuffer(rows, np.uint16), minlength=len(counts))
    if not counts.all():
        band.SetNoDataValue(int(np.flatnonzero(counts == 0)[-1]))


def _resample(source: Any, tile: Tile, resampling: str, masked: bool, has_alpha: bool) -> Any:
    patch = _like(source, "MEM", "", tile.width, tile.height, [])
    if masked:
        patch.AddBand(patch.GetRasterBand(1).DataType)
        _bands(patch)[-1].SetColorInterpretation(gdal.GCI_AlphaBand)
    patch.SetGeoTransform((tile.left, 1, 0, -tile.top, 0, -1))
    pairs = zip(tile.target.tolist(), tile.source.tolist())
    source.SetGCPs([gdal.GCP(x, -y, 0, column, row) for (x, y), (column, row) in pairs], "")
    done = gdal.Warp(
        patch,
        source,
        transformerOptions=["SRC_METHOD=GCP_POLYNOMIAL", f"MAX_GCP_ORDER={tile.order}"],
        # Left to itself GDAL widens the kernel by each tile's own scale, which would show seams.
        warpOptions=["XSCALE=1", "YSCALE=1", "SAMPLE_GRID=YES"],
        errorThreshold=0,
        resampleAlg=resampling,
        srcAlpha=has_alpha,
        dstAlpha=masked or has_alpha,
    )
    _check(not done)
    return patch


def _like(source: Any, driver: str, path: str, width: int, height: int, options: list[str]) -> Any:
    """A dataset with the source's bands, full of no-data."""
    bands = _bands(source)
    kind = reduce(gdal.DataTypeUnion, (band.DataType for band in bands))
    made = gdal.GetDriverByName(driver).Create(path, width, height, len(bands), kind, options)
    _check(made is None)
    for old, new in zip(bands, _bands(made)):
        if old.GetColorTable() is not None:
            new.SetColorTable(old.GetColorTable())
        new.SetColorInterpretation(old.GetColorInterpretation())
        new.SetDescription(old.GetDescription())
        new.SetUnitType(old.GetUnitType())
        for value, assign in (
            (old.GetNoDataValue(), new.SetNoDataValue),
            (old.GetScale(), new.SetScale),
            (old.GetOffset(), new.SetOffset),
        ):
            if value is not None:
                assign(value)
        if old.GetNoDataValue():
            _check(new.Fill(old.GetNoDataValue()))
    return made


def _bands(dataset: Any) -> list[Any]:
    return [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]


def _check(failed: object) -> None:
    """Whether GDAL raises its errors is a global setting, and not ours to change."""
    if failed:
        raise RuntimeError(gdal.GetLastErrorMsg())
