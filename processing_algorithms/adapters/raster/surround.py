"""Makes what lies around a turned or warped image transparent, in a way that QGIS shows.

QGIS 3.22 paints the surround of a turned image black unless it has no-data or an alpha band: a
mask is not enough. And beside an alpha band or a mask, QGIS ignores a colour table.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingFeedback

from ....solver.arrays import Array
from ....solver.language import tr
from ....solver.monitor import checkpoint
from .scan import Scan, bands_of, require

_CELLS = 2**22  # that are read at a time


def has_alpha(dataset: Any) -> bool:
    """Whether the last band says how opaque the others are."""
    last = dataset.GetRasterBand(dataset.RasterCount)
    return bool(dataset.RasterCount > 1 and last.GetColorInterpretation() == gdal.GCI_AlphaBand)


def marks_gaps(dataset: Any) -> bool:
    """Whether the bands themselves can say that a cell is empty, without a mask."""
    return has_alpha(dataset) or dataset.GetRasterBand(1).GetNoDataValue() is not None


def is_signed_byte(dataset: Any) -> bool:
    """As GDAL held them before 3.7."""
    if hasattr(gdal, "GDT_Int8"):
        return False
    band = dataset.GetRasterBand(1)
    return bool(band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE")


def for_jpeg(scan: Scan) -> Any:
    """A view with a mask in place of no-data or an alpha band, which JPEG would blur."""
    if not marks_gaps(scan.dataset):
        return scan.view()
    return scan.view(*_colour_bands(scan.dataset), "-mask", "mask,1", "-a_nodata", "none")


def for_warp(scan: Scan, feedback: QgsProcessingFeedback, needs_alpha: bool) -> Any:
    """A view. Where it has neither no-data nor an alpha band, the warp gives it a mask."""
    if marks_gaps(scan.dataset):
        return scan.view()
    if scan.dataset.GetRasterBand(1).GetColorTable() is not None:
        return _with_spare_colour(scan, feedback)
    return _with_alpha(scan) if needs_alpha else scan.view()


def for_turn(scan: Scan, feedback: QgsProcessingFeedback, holds_alpha: bool) -> Any:
    """A view with the same cells, and no-data or else an alpha band."""
    dataset, first = scan.dataset, scan.dataset.GetRasterBand(1)
    if marks_gaps(dataset) or is_signed_byte(dataset):
        return scan.view()
    if first.GetColorTable() is not None:
        return _with_spare_colour(scan, feedback)
    is_picture = first.DataType == gdal.GDT_Byte and dataset.RasterCount >= 3
    is_masked = first.GetMaskFlags() != gdal.GMF_ALL_VALID
    spare = None if is_picture or is_masked else _spare_value(dataset)
    if spare is not None:
        return _with_no_data(scan, spare)
    return _with_alpha(scan) if holds_alpha else scan.view()


def _with_alpha(scan: Scan) -> Any:
    """A view whose last band is an alpha band, in place of a mask or no-data."""
    if has_alpha(scan.dataset):
        return scan.view()
    kind, last = scan.dataset.GetRasterBand(1).DataType, scan.dataset.RasterCount + 1
    options = [*_colour_bands(scan.dataset), "-b", "mask,1"]
    options += ["-mask", "none", "-a_nodata", "none", "-ot", gdal.GetDataTypeName(kind)]
    if kind == gdal.GDT_UInt16:
        options += [f"-scale_{last}", "0", "255", "0", "65535"]
    view = scan.view(*options)
    view.GetRasterBand(last).SetColorInterpretation(gdal.GCI_AlphaBand)
    return _in_whole_bytes(view)


def _colour_bands(dataset: Any) -> list[str]:
    numbers = range(1, dataset.RasterCount + 1 - has_alpha(dataset))
    return [word for number in numbers for word in ("-b", str(number))]


def _with_spare_colour(scan: Scan, feedback: QgsProcessingFeedback) -> Any:
    band = scan.dataset.GetRasterBand(1)
    counts = np.zeros(256 if band.DataType == gdal.GDT_Byte else 65536, np.int64)
    for cells in _strips(scan.dataset, gdal.GDT_UInt16, "u2"):
        counts += np.bincount(cells, minlength=len(counts))[: len(counts)]
    if not counts.all():
        return _with_no_data(scan, int(np.flatnonzero(counts == 0)[-1]))
    feedback.pushInfo(
        tr("The colour table has no entry left for the surround, so the output is in true colour.")
    )
    return scan.view("-expand", "rgba")


def _spare_value(dataset: Any) -> float | None:
    """NaN, or an end of the range of whole numbers that no cell has."""
    kind = dataset.GetRasterBand(1).DataType
    name = gdal.GetDataTypeName(kind).lower().replace("byte", "uint8")
    if name.startswith("float"):
        return math.nan
    if name.startswith("c") or name.endswith("64"):
        return None
    limits = np.iinfo(name)
    ends = [limits.min, limits.max] if limits.min else [limits.max, limits.min]
    for cells in _strips(dataset, kind, name):
        ends = [end for end in ends if not (cells == end).any()]
        if not ends:
            return None
    return int(ends[0])


def _strips(dataset: Any, kind: int, dtype: str) -> Iterator[Array]:
    width, height = dataset.RasterXSize, dataset.RasterYSize
    rows = max(1, _CELLS // (width * dataset.RasterCount))
    for top in range(0, height, rows):
        checkpoint()
        cells = dataset.ReadRaster(0, top, width, min(rows, height - top), buf_type=kind)
        yield np.frombuffer(require(cells), dtype)


def _with_no_data(scan: Scan, value: float) -> Any:
    view = scan.view()
    for band in bands_of(view):
        band.SetNoDataValue(value)
    return _in_whole_bytes(view)


def _in_whole_bytes(view: Any) -> Any:
    """A scan of one bit a cell has no room for another value."""
    for band in bands_of(view):
        band.SetMetadataItem("NBITS", None, "IMAGE_STRUCTURE")
    return view
