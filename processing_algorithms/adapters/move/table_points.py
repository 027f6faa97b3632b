"""Points for the rows of a table, where the output can hold nothing without a geometry."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature

from ..nulls import is_null
from ..write.fields import POINT, POINT_Z, point
from .column_values import ColumnValues
from .mover import Mover


class TablePoints:
    """From the first coordinate columns. ``wkb_type`` has a Z if they have a height."""

    def __init__(self, mover: Mover) -> None:
        self._position = position = mover.positions[0]
        self.wkb_type = POINT if position.z is None else POINT_Z
        kept = {at: None for at in position.axes if at not in mover.attributes.indices}
        self._kept = ColumnValues(mover.given, kept, [])

    def add_to(self, features: list[QgsFeature]) -> None:
        """Their columns must have moved."""
        columns = self._kept.of(features)
        for index in self._position.axes.keys() - columns.keys():
            values = (feature[index] for feature in features)
            columns[index] = np.array([np.nan if is_null(each) else each for each in values])
        rows = np.column_stack([columns[index] for index in self._position.axes])
        for feature, row in zip(features, rows):
            if (geometry := point(row, len(row) == 3)) is not None:
                feature.setGeometry(geometry)
