"""Dresses an output as it is loaded. This runs on the main thread."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from . import styles


class PostProcessor(QgsProcessingLayerPostProcessorInterface):
    """``facts`` holds ``fields``, ``has_crs``, and what the style takes."""

    def __init__(self, style: str, facts: dict[str, Any]) -> None:
        super().__init__()
        self._style, self._facts = style, facts

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if not isinstance(layer, QgsVectorLayer):
            return
        facts = dict(self._facts)
        fields, has_crs = facts.pop("fields"), facts.pop("has_crs")
        if self._style == "like_input":
            _copy_style(context.getMapLayer(facts["layer_id"]), layer)
        elif self._style != "plain":
            getattr(styles, f"style_{self._style}")(layer, **facts)
        for field in fields:
            if field.alias() and field.name() in layer.fields().names():
                layer.setFieldAlias(layer.fields().indexOf(field.name()), field.alias())
        if not has_crs:  # some formats claim one all the same
            layer.setCrs(QgsCoordinateReferenceSystem())
        layer.triggerRepaint()


def _copy_style(original: QgsMapLayer | None, layer: QgsVectorLayer) -> None:
    if not isinstance(original, QgsVectorLayer) or original.geometryType() != layer.geometryType():
        return
    kinds = QgsMapLayer.StyleCategory
    looks = kinds.Symbology | kinds.Labeling | kinds.Diagrams | kinds.Rendering | kinds.MapTips
    document = QDomDocument()
    original.exportNamedStyle(document, categories=looks)
    layer.importNamedStyle(document, looks)
