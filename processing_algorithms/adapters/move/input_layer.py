"""A layer that is to be moved, and what the user said of its fields."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ....solver.arrays import Array
from ....solver.language import quoted
from ....solver.notices import Notice
from ..read.records import features_of
from .looks import Looks
from .unsaved import pending_values

SAMPLE = 200  # features, by which a layer's CRS and its columns are judged


@dataclass(frozen=True)
class ChosenFields:
    """Names of fields. Those that are empty are looked for.

    ``angles`` are degrees counter-clockwise from east, and ``azimuths`` clockwise from north.
    """

    x: str = ""
    y: str = ""
    z: str = ""
    angles: tuple[str, ...] = ()
    azimuths: tuple[str, ...] = ()


@dataclass
class InputLayer:
    """Features with their origin.

    Attributes:
        source: Gives the features: a Processing source, a layer or a drawing.
        name: The layer's name.
        layer: The layer behind the source, if there is one.
        whole: Whether the source gives just what that layer does, with no selection or limit.
        notices: What reading it has shown.
    """

    source: Any
    name: str
    layer: QgsVectorLayer | None = None
    whole: bool = False
    looks: Looks = field(default_factory=Looks)
    chosen: ChosenFields = field(default_factory=ChosenFields)
    notices: list[Notice] = field(default_factory=list)

    @property
    def title(self) -> str:
        """The name, for a message."""
        return quoted(self.name)

    @property
    def is_table(self) -> bool:
        """Whether it can have no geometry."""
        return bool(self.source.wkbType() == QgsWkbTypes.Type.NoGeometry)

    @cached_property
    def names(self) -> list[str]:
        """Those of its fields."""
        return list(self.source.fields().names())

    @cached_property
    def first_features(self) -> list[QgsFeature]:
        """Up to SAMPLE."""
        return list(self.features(QgsFeatureRequest().setLimit(SAMPLE)))

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """Valid or not, saved or not."""
        features = features_of(self.source, request)
        return map(self._completed, features) if self._pending else features

    def cells(self, indices: list[int]) -> Iterator[QgsFeature]:
        """Every feature, for the values of these fields alone."""
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        return self.features(request.setSubsetOfAttributes(indices))

    def first_geometries(self) -> list[QgsGeometry]:
        """Those of the first features that are not empty."""
        shapes = map(QgsFeature.geometry, self.first_features)
        return [shape for shape in shapes if not shape.isEmpty()]

    def corners(self) -> Array:
        """Some positions (n, 2) that show where its geometries lie."""
        boxes = [shape.boundingBox() for shape in self.first_geometries()]
        if len(boxes) == SAMPLE:
            boxes.append(self.source.sourceExtent())
        sides = [(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) for box in boxes]
        return np.array(sides, float).reshape(-1, 2)

    @cached_property
    def _pending(self) -> dict[int, dict[int, Any]]:
        return pending_values(self.layer)

    def _completed(self, feature: QgsFeature) -> QgsFeature:
        for index, value in self._pending.get(feature.id(), {}).items():
            feature.setAttribute(index, value)
        return feature
