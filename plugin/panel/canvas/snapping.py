"""Snaps to vertices without any set-up, and whatever the project's own snapping is set to."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPointLocator,
    QgsPointXY,
    QgsProject,
    QgsSnappingConfig,
    QgsSnappingUtils,
    QgsTolerance,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ....processing_algorithms.adapters.read.points import points_from
from ....solver.arrays import lengths
from ....solver.errors import ControlFitError
from ...job.state import End
from .. import layers, systems

_REACH = 12  # pixels
_READ_WHOLE = 2000  # points. A whole file keeps the ids that a provider turns into numbers.


class Pick(NamedTuple):
    """A place, in the CRS of what was clicked: a layer's if it snapped, or else the canvas's."""

    end: End
    crs: QgsCoordinateReferenceSystem
    snapped: bool = False


class Snapper:
    """``accepts`` says which of the canvas's layers count."""

    def __init__(self, canvas: QgsMapCanvas, accepts: Callable[[QgsMapLayer], bool]) -> None:
        self._canvas, self._accepts = canvas, accepts
        self._layers: list[str] = []
        self._utils = QgsSnappingUtils()

    def near(self, point: QgsPointXY, hurried: bool = True) -> QgsPointLocator.Match:
        """The nearest vertex. In a hurry, a layer whose index is being built is passed over."""
        settings = self._canvas.mapSettings()
        wanted = [each for each in settings.layers() if layers.is_vector(each)]
        wanted = list(filter(self._accepts, wanted))
        if [each.id() for each in wanted] != self._layers:
            self._layers, self._utils = [each.id() for each in wanted], _utils_for(wanted)
        self._utils.setMapSettings(settings)
        return self._utils.snapToMap(point, None, hurried)

    def pick(self, point: QgsPointXY) -> Pick:
        """What a click at this place of the canvas means."""
        match = self.near(point, hurried=False)
        if not match.isValid():
            crs = self._canvas.mapSettings().destinationCrs()
            return Pick(End((point.x(), point.y(), np.nan)), crs)
        layer = match.layer()
        # The match is in the canvas's CRS, and flat. The layer's own numbers are exact.
        vertex = layer.getFeature(match.featureId()).geometry().vertexAt(match.vertexIndex())
        end = End((vertex.x(), vertex.y(), vertex.z()))
        if layers.has_points(layer):
            end = _named(end, layer, match.featureId())
        return Pick(end, systems.believed_crs(layer), snapped=True)


def _utils_for(wanted: list[QgsVectorLayer]) -> QgsSnappingUtils:
    config = QgsSnappingConfig(QgsProject.instance())
    config.setEnabled(True)
    config.setIntersectionSnapping(False)
    config.setMode(QgsSnappingConfig.SnappingMode.AdvancedConfiguration)
    config.clearIndividualLayerSettings()
    vertices = QgsSnappingConfig.SnappingTypes.VertexFlag
    for layer in wanted:
        settings = QgsSnappingConfig.IndividualLayerSettings(
            True, vertices, _REACH, QgsTolerance.UnitType.Pixels, 0.0, 0.0
        )
        config.setIndividualLayerSettings(layer, settings)
    utils = QgsSnappingUtils()
    utils.setConfig(config)
    return utils


def _named(end: End, layer: QgsVectorLayer, feature_id: int) -> End:
    """With the id, the height and all else that the reader of point lists finds for it."""
    if not 0 <= layer.featureCount() <= _READ_WHOLE:
        layer = layer.materialize(QgsFeatureRequest(feature_id))
    try:
        survey = points_from(layer)
    except ControlFitError:
        return end
    x, y, _ = end.position
    rows = np.flatnonzero(lengths(survey.points[:, :2] - [x, y]) <= 1e-12 * np.hypot(x, y))
    return End.all_of(survey, rows[:1])[0] if len(rows) else end
