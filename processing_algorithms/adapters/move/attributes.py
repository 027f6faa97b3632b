"""Moves the values that describe a position along with the geometry."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature

from ....solver.arrays import Array, finite_rows
from ....solver.errors import ControlFitError
from ....solver.language import tr
from ....solver.notices import Notice
from .column_evidence import Position
from .column_values import ColumnValues, feature_names
from .geometries import GeometryMover, Moved
from .input_layer import InputLayer
from .position_columns import describe_positions
from .turning_fields import TurningFields
from .wkt_columns import wkt_columns

_NAMED = 12  # features that a message names


class MovedValues(NamedTuple):
    """The new values (n,) by the index of their field.

    ``points`` and ``images`` (n, 3) are the positions in the first coordinate columns, before and
    after the transformation; NaN where there are none.
    """

    columns: dict[int, Array]
    points: Array
    images: Array


class AttributeMover:
    """Coordinate columns, angles and heights of text.

    ``indices`` are the fields whose numbers change, and ``coordinates`` those of them that hold a
    position. ``wkt_indices`` repeat the geometry as text.
    """

    def __init__(
        self, given: InputLayer, positions: list[Position], geometries: GeometryMover
    ) -> None:
        self._given, self._geometries = given, geometries
        self._positions = [
            each if geometries.changes_z else each._replace(z=None)
            for each in positions
            if geometries.changes_z or each.x is not None
        ]
        self._turning = TurningFields(given)
        self.wkt_indices = wkt_columns(given)
        self._notices: list[Notice] = []
        try:
            self._read_values()
        except ControlFitError:
            self._leave_unreadable()
            self._read_values()
        self._stranded: dict[int, QgsFeature | None] = {}  # the first few are kept, to be named

    def move(self, features: list[QgsFeature], moved: Moved) -> MovedValues:
        """``moved`` holds the geometries of these features. Raises PointError."""
        columns = self._values.of(features)
        centres = _centres(moved, len(features))
        stranded = np.zeros(len(features), bool)
        points = images = np.full((len(features), 3), np.nan)
        for position in reversed(self._positions):
            before, after = self._move_position(position, columns, centres)
            for axis, index in enumerate(position):
                if index is not None:
                    arrived = np.isfinite(after[:, axis])
                    stranded |= np.isfinite(columns[index]) & ~arrived
                    columns[index] = np.where(arrived, after[:, axis], columns[index])
            if position.x is not None:
                points, images = before, after
        if self._turning.axes:
            anchors = np.where(finite_rows(centres[:, :2])[:, None], centres, points)
            gradients = self._geometries.gradients(anchors)
            lost = ~finite_rows(gradients.reshape(-1, 4))
            for index in self._turning.axes:
                stranded |= lost & np.isfinite(columns[index])
            self._turning.turn(columns, gradients)
        for row in np.flatnonzero(stranded).tolist():
            kept = QgsFeature(features[row]) if len(self._stranded) < _NAMED else None
            self._stranded.setdefault(features[row].id(), kept)
        return MovedValues(columns, points, images)

    def notices(self) -> list[Notice]:
        """What moved and what did not, once all features have passed."""
        given, matrix = self._given, self._geometries.transformation.matrix()
        upright = matrix is not None and np.allclose(
            matrix[:2, :2] / abs(matrix[0, 0] or 1), np.eye(2)
        )
        notices = [
            *self._notices,
            *describe_positions(
                given, self.coordinates + self.wkt_indices, self.indices, self._geometries.changes_z
            ),
            *self._turning.notices(not upright or self._geometries.reprojection is not None),
        ]
        if self._stranded:
            text = tr(
                "Features of {layer} whose position is incomplete, so that their coordinates or "
                "angles are left as they were: {count}. The first have the feature ids {features}.",
                layer=given.title,
                count=len(self._stranded),
                features=feature_names(
                    each for each in self._stranded.values() if each is not None
                ),
            )
            notices.append(Notice("incomplete_position", text))
        return notices

    def _read_values(self) -> None:
        axes = {at: axis for each in self._positions for at, axis in each.axes.items()}
        self.coordinates = list(axes)
        self._axes = {**axes, **self._turning.axes}
        self.indices = list(self._axes)
        self._values = ColumnValues(self._given, self._axes, self._notices)

    def _leave_unreadable(self) -> None:
        """A field that was only found, beside a geometry, does not stop the run."""
        given, chosen = self._given, self._given.chosen
        needed = {chosen.x, chosen.y, chosen.z, *chosen.angles, *chosen.azimuths}
        for index, axis in () if given.is_table else self._axes.items():
            try:
                ColumnValues(given, {index: axis}, [])
            except ControlFitError as error:
                if given.names[index] in needed:
                    raise
                self._positions = [each for each in self._positions if index not in each]
                self._turning.leave(index)
                text = tr("{reason} So that column is left as it was.", reason=error)
                self._notices.append(Notice("columns_left", text))

    def _move_position(
        self, position: Position, columns: dict[int, Array], centres: Array
    ) -> tuple[Array, Array]:
        points = centres.copy()
        if position.z is not None:
            points[:, 2] = columns[position.z]
        if position.x is not None and position.y is not None:
            points[:, 0], points[:, 1] = columns[position.x], columns[position.y]
            points = self._geometries.reprojected(points)
        points[~finite_rows(points[:, :2])] = np.nan
        return points, self._geometries.transformation.apply(points)


def _centres(moved: Moved, count: int) -> Array:
    """The mean (count, 3) of each feature's vertices, before the transformation."""
    centres, owners = np.full((count, 3), np.nan), moved.vertices.owners
    with np.errstate(invalid="ignore"):
        for axis, values in enumerate(moved.points.T):
            centres[:, axis] = np.bincount(owners, values, count) / np.bincount(owners, None, count)
    return centres
