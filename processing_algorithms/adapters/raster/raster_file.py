"""The file that a raster is written to: what its format can hold, and whether it then does."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsRasterFileWriter

from ....solver.errors import ControlFitError
from ....solver.geodesy.crs import Crs
from ....solver.language import tr
from ....solver.monitor import checkpoint
from ....solver.transform.raster_grid import Grid
from ..gdal_options import gdal_options
from ..write.gdal_messages import GdalMessages
from ..write.staging import Staging
from .scan import bands_of, require
from .surround import has_alpha, is_signed_byte, marks_gaps

TILED = ["TILED=YES", "BIGTIFF=IF_SAFER"]
_HOLD_ALPHA = ("GTiff", "VRT", "PNG", "GPKG", "PDF", "JP2OpenJPEG")
_QUALITIES = (85, 75, 60, 45, 30, 20)  # of JPEG
_MOST_GROWTH = 3  # of a scan that was a JPEG already


class RasterFile:
    """It is built at ``scratch``. ``compression`` is "lossless", "jpeg" or "none"."""

    def __init__(self, staging: Staging, path: str, compression: str) -> None:
        self.path, self.scratch, self.compression = path, staging.file(path), compression
        self._staging = staging
        self.format = QgsRasterFileWriter.driverForExtension(os.path.splitext(path)[1])
        self.format = "GTiff" if self.format == "COG" else self.format
        self._driver: Any = gdal.GetDriverByName(self.format) if self.format else None
        if self._driver is None:
            raise self.needs_geotiff()

    def needs_geotiff(self, turned: bool = False) -> ControlFitError:
        """The error for a result that the format has no room for."""
        text = tr("The format of {path} cannot hold this result. Write a GeoTIFF.", path=self.path)
        cure = tr("Or choose Make north up (NORTH_UP), since the image is turned.")
        return ControlFitError(f"{text} {cure}" if turned else text)

    @property
    def holds_alpha(self) -> bool:
        """Whether a last band can say how opaque the others are."""
        return self.format in _HOLD_ALPHA

    @property
    def is_lossy(self) -> bool:
        """Whether its cells are JPEG."""
        return self.format == "JPEG" or (self.format == "GTiff" and self.compression == "jpeg")

    def settle_compression(self, dataset: Any) -> None:
        """JPEG is for pictures. Anything else stays lossless, with a warning."""
        first, feedback = dataset.GetRasterBand(1), self._staging.feedback
        is_picture = (
            dataset.RasterCount - has_alpha(dataset) in (1, 3)
            and all(band.DataType == gdal.GDT_Byte for band in bands_of(dataset))
            and first.GetColorTable() is None
            and not first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE")
            and not is_signed_byte(dataset)
        )
        if self.format == "JPEG" and not is_picture:
            raise self.needs_geotiff()
        if self.format not in ("GTiff", "JPEG") and self.compression != "lossless":
            feedback.pushWarning(tr("Only a GeoTIFF has a choice of compression. It is not used."))
        elif self.compression == "jpeg" and not is_picture:
            feedback.pushWarning(
                tr(
                    "JPEG suits only grey or colour pictures of 8 bits without a colour table. "
                    "This raster is compressed without loss instead."
                )
            )
            self.compression = "lossless"

    @property
    def tiff_options(self) -> list[str]:
        """For a GeoTIFF that is not lossy."""
        # Level 3 is three times as quick as the usual 6, and a scan grows by about 1%.
        packed = ["COMPRESS=DEFLATE", "ZLEVEL=3", "NUM_THREADS=ALL_CPUS"]
        return TILED + (packed if self.compression == "lossless" else [])

    @contextlib.contextmanager
    def writing(self) -> Iterator[None]:
        """GDAL's failures in this block become messages. Close every dataset within it."""
        try:
            with gdal_options(GDAL_TIFF_INTERNAL_MASK="YES"), GdalMessages(self.path).checked():
                yield
        finally:
            checkpoint()  # to GDAL, a cancel is a failure

    def copy(self, dataset: Any, jpeg_size: int | None, proceed: Any) -> None:
        """``jpeg_size`` is that of the input in bytes, where it was a JPEG."""
        if not self.is_lossy:
            options = self.tiff_options if self.format == "GTiff" else []
            require(self._driver.CreateCopy(self.scratch, dataset, 1, options, proceed))
            return
        for quality in _QUALITIES:
            options = [f"QUALITY={quality}"]
            if self.format == "GTiff":
                options = [*TILED, "COMPRESS=JPEG", f"JPEG_QUALITY={quality}"]
                options += ["PHOTOMETRIC=YCBCR"] if dataset.RasterCount == 3 else []
            self._staging.clear(self.path)
            require(self._driver.CreateCopy(self.scratch, dataset, 1, options, proceed))
            if not jpeg_size or gdal.VSIStatL(self.scratch).size <= _MOST_GROWTH * jpeg_size:
                break
        self._staging.feedback.pushInfo(tr("The JPEG quality is {quality}.", quality=quality))

    def verify(self, grid: Grid, bands: int, gaps: bool) -> None:
        """Read it back: some formats drop a rotation, bands or a mask without a word."""
        written = gdal.Open(self.scratch)
        if written is None or written.RasterCount < bands:
            raise self.needs_geotiff()
        found, corners = grid._replace(position=written.GetGeoTransform()), grid.border()
        if not np.abs(grid.pixels(found.place(corners)) - corners).max() < 0.01:
            raise self.needs_geotiff(grid.is_turned)
        if grid.is_turned and not marks_gaps(written):
            text = tr(
                "{path} holds no transparency, so the turned image may have a black surround. "
                "Write a GeoTIFF."
            )
            self._staging.feedback.pushWarning(text.format(path=self.path))
        if gaps and not has_gaps(written):
            text = tr("{path} holds no mask, so cells without data look valid. Write a GeoTIFF.")
            self._staging.feedback.pushWarning(text.format(path=self.path))

    def write_world_file(self, grid: Grid) -> None:
        """Beside it: the steps of a column and of a row, then the centre of the first pixel."""
        _, column_x, row_x, _, column_y, row_y = grid.position
        numbers = [column_x, column_y, row_x, row_y, *grid.place(np.array([[0.5, 0.5]]))[0]]
        lines = (np.format_float_positional(number, trim="0") for number in numbers)
        stem, suffix = os.path.splitext(self.scratch)
        file = require(gdal.VSIFOpenL(f"{stem}.{suffix[1]}{suffix[-1]}w", "wb"))
        text = "".join(f"{line}\r\n" for line in lines).encode()
        written = gdal.VSIFWriteL(text, 1, len(text), file)
        require(gdal.VSIFCloseL(file) or written != len(text))


def set_position(dataset: Any, grid: Grid, crs: Crs | None) -> None:
    """Give a dataset its place, and its CRS with any epoch."""
    dataset.SetGeoTransform(grid.position)
    if crs is not None:
        reference = osr.SpatialReference(crs.wkt)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        if crs.epoch is not None and hasattr(reference, "SetCoordinateEpoch"):  # GDAL 3.4
            reference.SetCoordinateEpoch(crs.epoch)
        dataset.SetSpatialRef(reference)


def has_gaps(dataset: Any) -> bool:
    """Whether a sample of the cells holds one without data."""
    mask = dataset.GetRasterBand(1).GetMaskBand()
    rows = (0, mask.YSize // 2, mask.YSize - 1)
    lines = (mask.ReadRaster(0, row, mask.XSize, 1, buf_type=gdal.GDT_Byte) for row in rows)
    return any(0 in require(line) for line in lines)
