"""A raster layer, opened with GDAL as QGIS opened it."""

from __future__ import annotations

import contextlib
import os
import re
from dataclasses import dataclass
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ....solver.errors import ControlFitError
from ....solver.language import quoted, tr
from ....solver.transform.raster_grid import PLAIN_IMAGE, Grid

_OPTION = re.compile(r"\|option:([^|]*)")  # how QGIS keeps an open option in a layer's source
_NO_POSITION = (None, (0, 1, 0, 0, 0, 1))


@dataclass(frozen=True, eq=False)
class Scan:
    """``grid`` puts its pixels in the coordinates of the control's source points.

    With ``in_pixels`` those are the column and minus the row, and ``crs`` is invalid.
    """

    dataset: Any
    title: str
    grid: Grid
    crs: QgsCoordinateReferenceSystem
    in_pixels: bool

    @classmethod
    def of(cls, layer: QgsRasterLayer | None, pixel_control: bool = False) -> Scan:
        """With ``pixel_control``, the raster's own position is ignored."""
        dataset = None
        if layer is not None and layer.providerType() == "gdal":
            name, options = _OPTION.sub("", layer.source()), _OPTION.findall(layer.source())
            name = os.path.abspath(name) if os.path.exists(name) else name
            with contextlib.suppress(RuntimeError):
                dataset = gdal.OpenEx(name, gdal.OF_RASTER, open_options=options)
        if layer is None or dataset is None:
            raise ControlFitError(tr("The raster is not a file that GDAL can read."))
        title = quoted(layer.name())
        if not dataset.RasterCount:
            text = tr("{layer} holds several rasters. Add one of them to the project, and take it.")
            raise ControlFitError(text.format(layer=title))
        position = _own_position(dataset)
        size = dataset.RasterXSize, dataset.RasterYSize
        if pixel_control or position is None:
            no_crs = QgsCoordinateReferenceSystem()
            return cls(dataset, title, Grid(*size, PLAIN_IMAGE), no_crs, True)
        return cls(dataset, title, Grid(*size, position), layer.crs(), False)

    @property
    def own_grid(self) -> Grid | None:
        """Where the raster itself says that it lies, if it does."""
        position = _own_position(self.dataset)
        return position and self.grid._replace(position=position)

    @property
    def jpeg_size(self) -> int | None:
        """The bytes of its file, if that holds a JPEG."""
        name = self.dataset.GetDescription()
        compression = self.dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") or ""
        return os.path.getsize(name) if "JPEG" in compression and os.path.isfile(name) else None

    def view(self, *options: str) -> Any:
        """A virtual copy with no position, which may be changed. ``options`` are gdal_translate's.

        It reads from this scan, which must outlive it.
        """
        if options:
            view = gdal.Translate("", self.dataset, options=["-of", "VRT", *options])
        else:
            view = gdal.GetDriverByName("VRT").CreateCopy("", self.dataset)
        require(view)
        view.SetGCPs([], "")
        view.SetProjection("")
        return view

    def plain_source(self) -> str:
        """The source for a layer that shows the image at x = column and y = minus the row."""
        view = self.view()
        view.SetGeoTransform(PLAIN_IMAGE)
        return str(view.GetMetadata("xml:VRT")[0])


def bands_of(dataset: Any) -> list[Any]:
    """All the bands of a dataset, which must outlive them."""
    return [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]


def require(result: Any) -> Any:
    """Pass on what GDAL gave, or raise its error. Whether it raises is not ours to set."""
    if result is None or (isinstance(result, int) and result):
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def _own_position(dataset: Any) -> Any:
    position = dataset.GetGeoTransform(can_return_null=True)
    return None if position in _NO_POSITION else position
