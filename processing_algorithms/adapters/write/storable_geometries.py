"""Geometries, changed where a format would refuse them or write nonsense for them."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ....solver.language import tr
from .formats import Format


class StorableGeometries:
    """Counts what it changes, for ``losses``."""

    def __init__(self, form: Format, wkb_type: Any) -> None:
        is_point = QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point
        self._levels = is_point and QgsWkbTypes.hasZ(wkb_type) and not form.unknown_z
        # Such a format has no place for the attributes either, and would put a point at 0, 0.
        self._skips = form.needs_geometry == "each" and form.only_fields is not None
        self._levelled = self._skipped = 0

    def __call__(self, features: list[QgsFeature]) -> list[QgsFeature]:
        """Those that are to be written."""
        kept = [f for f in features if not f.geometry().isEmpty()] if self._skips else features
        self._skipped += len(features) - len(kept)
        for feature in kept if self._levels else ():
            point = feature.geometry().vertexAt(0)
            if point.is3D() and math.isnan(point.z()) and not point.isEmpty():
                point.setZ(0)
                feature.setGeometry(QgsGeometry(point))
                self._levelled += 1
        return kept

    def losses(self) -> list[str]:
        """Sentences for the log."""
        counted = (
            (self._levelled, tr("Points that have no height, and are written at Z 0: {count}.")),
            (self._skipped, tr("Features that have no geometry, and are left out: {count}.")),
        )
        return [text.format(count=count) for count, text in counted if count]
