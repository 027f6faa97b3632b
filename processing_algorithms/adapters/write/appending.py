"""Features for a layer that exists. They wait in memory, and join it in one step."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureSink,
    QgsFeatureStore,
    QgsField,
    QgsProcessingContext,
    QgsRemappingProxyFeatureSink,
    QgsRemappingSinkDefinition,
    QgsVectorDataProvider,
    QgsVectorLayer,
)

from ....solver.language import tr
from ....solver.output.files import cannot_write
from ..locations import Location
from .fields import field_list
from .layer_files import reopen


def layer_to_join(location: Location) -> QgsVectorLayer:
    """Raise ControlFitError if there is no such layer, or it takes no features."""
    layer = reopen(location.uri or location.identifier, location.provider or "ogr")
    adding = QgsVectorDataProvider.Capability.AddFeatures
    if not (layer.isValid() and layer.dataProvider().capabilities() & adding):
        raise cannot_write(location.name, tr("it is no layer that features can be added to"))
    return layer


class Addition:
    """``writer`` takes features, and gives them the fields, type and CRS of the layer they join."""

    def __init__(
        self,
        location: Location,
        remapping: QgsRemappingSinkDefinition,
        fields: Sequence[QgsField],
        crs: QgsCoordinateReferenceSystem,
        context: QgsProcessingContext,
    ) -> None:
        self._location, self._waiting = location, QgsFeatureStore()
        layer, remapping = layer_to_join(location), QgsRemappingSinkDefinition(remapping)
        self._waiting.setFields(layer.fields())
        remapping.setSourceCrs(crs)
        remapping.setDestinationCrs(layer.crs())
        remapping.setDestinationFields(layer.fields())
        remapping.setDestinationWkbType(layer.wkbType())
        expressions = QgsExpressionContext(context.expressionContext())
        expressions.setFields(field_list(fields))
        self.writer = QgsRemappingProxyFeatureSink(remapping, self._waiting)
        self.writer.setExpressionContext(expressions)
        self.writer.setTransformContext(context.transformContext())

    def commit(self) -> None:
        layer = layer_to_join(self._location)
        features: list[QgsFeature] = self._waiting.features()
        if not layer.dataProvider().addFeatures(features, QgsFeatureSink.Flag.RollBackOnErrors)[0]:
            reason = layer.dataProvider().lastError() or tr("a feature was refused")
            raise cannot_write(self._location.name, reason)

    def discard(self) -> None:
        """Nothing has left the memory."""
