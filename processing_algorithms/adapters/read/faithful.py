"""A layer's features as its file has them."""

from __future__ import annotations

from qgis.core import QgsFeatureSource, QgsVectorLayer

from ....solver.notices import Notice


def faithful_source(
    layer: QgsVectorLayer, notices: list[Notice], source: QgsFeatureSource | None = None
) -> QgsFeatureSource:
    """``source``, or else the layer."""
    return layer if source is None else source
