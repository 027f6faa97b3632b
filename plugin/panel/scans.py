"""A raster as it is clicked: in the coordinates in which the algorithm will read it."""

from __future__ import annotations

from qgis.core import QgsBilinearRasterResampler, QgsRasterLayer

from ...processing_algorithms.adapters.raster.scan import Scan
from ...solver.errors import ControlFitError

_OVERSAMPLING = 4


def is_in_pixels(layer: QgsRasterLayer) -> bool:
    """Whether it has no position. One that cannot be read is left for the algorithm to refuse."""
    try:
        return Scan.of(layer).in_pixels
    except ControlFitError:
        return False


def stand_in(layer: QgsRasterLayer) -> QgsRasterLayer:
    """A copy on which thin lines survive zooming out.

    QGIS warps an image by its own control points. The copy of such a one is in its pixels.
    """
    copy = layer.clone()
    if is_in_pixels(layer):
        scan = Scan.of(layer)
        if scan.dataset.GetGCPCount():
            copy = QgsRasterLayer(scan.plain_source(), layer.name(), "gdal", _no_crs_question())
        copy.setCrs(scan.crs)
    if copy.resampleFilter() is not None:
        copy.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
        copy.resampleFilter().setMaxOversampling(_OVERSAMPLING)
    return copy


def _no_crs_question() -> QgsRasterLayer.LayerOptions:
    options = QgsRasterLayer.LayerOptions()
    options.skipCrsValidation = True
    return options
