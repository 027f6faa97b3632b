"""Dresses an output as it is loaded. This runs on the main thread."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTree,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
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
            _keep_under_residuals(layer, context.project())
        elif self._style == "stored":
            layer.loadDefaultStyle()
            _keep_under_residuals(layer, context.project())
        elif self._style != "plain":
            getattr(styles, f"style_{self._style}")(layer, **facts)
        for field in fields:
            if field.alias() and field.name() in layer.fields().names():
                layer.setFieldAlias(layer.fields().indexOf(field.name()), field.alias())
        if not has_crs:  # some formats claim one all the same
            layer.setCrs(QgsCoordinateReferenceSystem())
        layer.triggerRepaint()


def _keep_under_residuals(layer: QgsVectorLayer, project: QgsProject | None) -> None:
    """Before 3.32 outputs load in the order of their paths, so polygons may hide the residuals."""
    node = project.layerTreeRoot().findLayer(layer.id()) if project else None
    if node is None:
        return
    group = node.parent()
    place = group.children().index(node)
    for below in group.children()[place + 1 : place + 3]:
        other = below.layer() if QgsLayerTree.isLayer(below) else None
        if other is not None and other.customProperty(styles.STAYS_ON_TOP):
            raised = below.clone()
            raised.setExpanded(False)
            group.insertChildNode(place, raised)
            raised.setExpanded(True)  # the panel shows the legend only on a change
            group.removeChildNode(below)
            return


def _copy_style(original: QgsMapLayer | None, layer: QgsVectorLayer) -> None:
    if not isinstance(original, QgsVectorLayer) or original.geometryType() != layer.geometryType():
        return
    kinds = QgsMapLayer.StyleCategory
    looks = kinds.Symbology | kinds.Labeling | kinds.Diagrams | kinds.Rendering | kinds.MapTips
    document = QDomDocument()
    original.exportNamedStyle(document, categories=looks)
    layer.importNamedStyle(document, looks)
