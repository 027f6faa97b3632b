"""Resamples a raster with GDAL, block by block."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from osgeo import gdal

from ....solver.arrays import Array
from ....solver.transform.raster_grid import PIXEL_ERROR, Tile, Warp, Window
from .raster_file import TILED
from .scan import bands_of, require
from .surround import has_alpha, marks_gaps

_READ_IN_ORDER = ("JPEG", "PNG", "GIF", "BIGGIF", "PDF")  # going back means starting again
_THREADED = 2**16  # pixels, from which threads are worth starting


def randomly_readable(view: Any, driver: str, folder: Callable[[], str], proceed: Any) -> Any:
    """The view; or a tiled copy, where the file is decoded from its top and outgrows the cache."""
    size = view.RasterXSize * view.RasterYSize * view.RasterCount * _cell_bytes(view)
    if driver not in _READ_IN_ORDER or size < gdal.GetCacheMax() / 2:
        return view
    path = os.path.join(folder(), "tiled.tif")
    return require(gdal.GetDriverByName("GTiff").CreateCopy(path, view, 0, TILED, proceed))


def warped_tiff(
    image: Any,
    warp: Warp,
    resampling: str,
    path: str,
    options: list[str],
    progress: Callable[[float], object],
) -> Any:
    """A GeoTIFF of the warped ``image``, still open and without a position.

    What lies outside the image is no-data or transparent, where it has those; else masked.
    """
    source = require(gdal.GetDriverByName("VRT").CreateCopy("", image))  # to take each tile's GCPs
    width, height, _ = warp.target
    target = _like(image, "GTiff", path, width, height, options)
    target.SetMetadata({k: v for k, v in source.GetMetadata().items() if k != "AREA_OR_POINT"})
    masked, numbers = not marks_gaps(source), list(range(1, source.RasterCount + 1))
    if masked:
        require(target.CreateMaskBand(gdal.GMF_PER_DATASET))
    is_solid = source.GetRasterBand(1).GetMaskFlags() == gdal.GMF_ALL_VALID
    for block in warp.blocks():
        tiles = list(warp.tiles(block))
        if not tiles:
            continue
        # Within the image, all is covered. Not having to find that out is a third quicker.
        solid = is_solid and len(tiles) == 1 and tiles[0].window == block and tiles[0].inside
        patch = _resampled(source, block, tiles, resampling, masked and not solid)
        require(target.WriteRaster(*block, patch.ReadRaster(band_list=numbers)))
        if masked:
            mask = target.GetRasterBand(1).GetMaskBand()
            require(mask.WriteRaster(*block, _coverage(patch, solid).tobytes()))
        if block.left + block.width == width:
            target.FlushCache()  # so that memory stays flat
        progress((block.top + block.height * block.left / width) / height)
    return target


def _resampled(source: Any, block: Window, tiles: list[Tile], resampling: str, mask: bool) -> Any:
    """With ``mask``, one more band tells which cells the image covers."""
    whole = None if tiles[0].window == block else _patch(source, block, mask)
    for tile in tiles:
        patch, (left, top, width, height) = _patch(source, tile.window, mask), tile.window
        pairs = zip(tile.target.tolist(), tile.source.tolist())
        source.SetGCPs([gdal.GCP(x, -y, 0, column, row) for (x, y), (column, row) in pairs], "")
        threads = "ALL_CPUS" if width * height > _THREADED else "1"
        done = gdal.Warp(
            patch,
            source,
            transformerOptions=["SRC_METHOD=GCP_POLYNOMIAL", f"MAX_GCP_ORDER={tile.order}"],
            # Left alone, GDAL widens the kernel by each tile's own scale, which would show seams.
            warpOptions=["XSCALE=1", "YSCALE=1", "SAMPLE_GRID=YES", f"NUM_THREADS={threads}"],
            # GDAL's shortcut checks only the middle of a row, where a cubic may be right by chance.
            errorThreshold=PIXEL_ERROR if tile.order < 3 else 0,
            resampleAlg=resampling,
            srcAlpha=has_alpha(source),
            dstAlpha=mask or has_alpha(source),
        )
        require(not done)
        if whole is None:
            return patch
        at = left - block.left, top - block.top, width, height
        require(whole.WriteRaster(*at, patch.ReadRaster()))
    return whole


def _patch(source: Any, window: Window, mask: bool) -> Any:
    patch = _like(source, "MEM", "", window.width, window.height, [])
    for band in bands_of(patch):
        if band.GetNoDataValue():
            require(band.Fill(band.GetNoDataValue()))
    if mask:
        patch.AddBand(patch.GetRasterBand(1).DataType)
        bands_of(patch)[-1].SetColorInterpretation(gdal.GCI_AlphaBand)
    patch.SetGeoTransform((window.left, 1, 0, -window.top, 0, -1))
    return patch


def _coverage(patch: Any, solid: bool) -> Array:
    if solid:
        return np.full(patch.RasterXSize * patch.RasterYSize, 255, np.uint8)
    alpha = np.frombuffer(bands_of(patch)[-1].ReadRaster(buf_type=gdal.GDT_Byte), np.uint8)
    return (alpha > 0) * np.uint8(255)


def _like(source: Any, driver: str, path: str, width: int, height: int, options: list[str]) -> Any:
    """An empty dataset with the source's bands."""
    bands = bands_of(source)
    make = gdal.GetDriverByName(driver).Create
    made = require(make(path, width, height, len(bands), _cell_type(source), options))
    for old, new in zip(bands, bands_of(made)):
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
    return made


def _cell_type(dataset: Any) -> int:
    return int(reduce(gdal.DataTypeUnion, (band.DataType for band in bands_of(dataset))))


def _cell_bytes(dataset: Any) -> int:
    return int(gdal.GetDataTypeSize(_cell_type(dataset))) // 8
