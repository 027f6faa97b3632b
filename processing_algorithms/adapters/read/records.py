"""A layer of points or pairs, read whole into columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsWkbTypes,
)

from ....solver.arrays import Array, finite_rows
from ....solver.control import refuse_too_many
from ....solver.errors import ControlFitError
from ....solver.geodesy.crs import Crs
from ....solver.language import listing, quoted, tr
from ....solver.monitor import checkpoint
from ....solver.notices import Notice, remark
from ....solver.reading.columns import (
    coordinate_columns,
    coordinate_groups,
    height_column,
    id_column,
    is_filled,
)
from ....solver.reading.numbers import Column, axis_of, parse_columns
from ....solver.spreadsheet import unprotect
from ....solver.survey.ids import merged_ids
from ..crs import layer_crs
from ..log import tell
from ..nulls import is_null

_ANY_GEOMETRY = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


def features_of(
    source: QgsFeatureSource, request: QgsFeatureRequest | None = None
) -> Iterator[QgsFeature]:
    """Every feature of a layer or a parameter's source, valid or not."""
    checks = [_ANY_GEOMETRY] if isinstance(source, QgsProcessingFeatureSource) else []
    return source.getFeatures(request or QgsFeatureRequest(), *checks)


def text_of(value: Any) -> str:
    """A cell as text. A whole number in a decimal field reads as 7, not as 7.0."""
    if is_null(value):
        return ""
    return repr(value).removesuffix(".0") if isinstance(value, float) else unprotect(str(value))


class Records:
    """The n features of a source. Their ``ids`` name them in messages.

    The ids are those of ``id_field``; where it is empty, of the field that the column rule finds.
    What is noticed goes to the feedback, or without one into ``notices``. ``in_degrees`` says
    whether ``positions`` came from columns that are named as longitude and latitude.
    """

    def __init__(
        self,
        source: QgsFeatureSource,
        feedback: QgsProcessingFeedback | None = None,
        id_field: str = "",
    ) -> None:
        self.source, self._feedback = source, feedback
        self.notices: list[Notice] = []
        self.in_degrees = False
        self.title = quoted(source.sourceName())
        self.names: list[str] = source.fields().names()
        refuse_too_many(source.featureCount())
        self.features, self._rows = [], []
        for feature in features_of(source):
            checkpoint()
            self.features.append(feature)
            self._rows.append(feature.attributes())
        index = None if id_field else id_column(self.names, self.column)
        self.id_field = self.standard(id_field) if index is None else self.names[index]
        self.given_ids = self.texts(self.id_field) if self.id_field else [""] * len(self)
        self.ids = [name or str(row) for row, name in enumerate(self.given_ids, 1)]
        if self.id_field:
            as_numbers = any(isinstance(cell, float) for cell in self.cells(self.id_field))
            self.note(merged_ids(self.given_ids, as_numbers, self.title))

    def __len__(self) -> int:
        return len(self.features)

    def note(self, notices: Iterable[Notice]) -> None:
        """Tell the feedback, or keep them."""
        if self._feedback is None:
            self.notices += notices
        else:
            tell(self._feedback, notices)

    def standard(self, column: str) -> str | None:
        """The field of this name, in any letter case."""
        alike = (name for name in self.names if name.strip().lower() == column.lower())
        return column if column in self.names else next(alike, None)

    def filled(self, column: str) -> str | None:
        """A standard field that holds at least one value."""
        name = self.standard(column)
        return name if name and is_filled(self.cells(name)) else None

    def column(self, index: int) -> list[Any]:
        """The values of the field at a index, with None for NULL."""
        return [None if is_null(row[index]) else row[index] for row in self._rows]

    def cells(self, field: str) -> list[Any]:
        """The same, by the field's name."""
        return self.column(self.names.index(field))

    def texts(self, field: str) -> list[str]:
        """The same as text, without outer spaces."""
        return [text_of(cell).strip() for cell in self.cells(field)]

    def values_of(self, text: str, context: QgsExpressionContext, label: str) -> list[Any]:
        """An expression's value for each feature. A field's name needs no quotes."""
        if text in self.names and not text.replace(".", "").isdigit():
            return self.cells(text)
        expression = QgsExpression(text)
        context.setFields(self.source.fields())
        words = {"parameter": label, "text": quoted(text)}
        if expression.hasParserError() or not expression.prepare(context):
            reason = (expression.parserErrorString() or expression.evalErrorString()).strip()
            message = tr("{parameter}: the expression {text} is faulty: {reason}")
            raise ControlFitError(message.format(reason=reason, **words))
        values = []
        for name, feature in zip(self.ids, self.features):
            checkpoint()
            context.setFeature(feature)
            value = expression.evaluate(context)
            if expression.hasEvalError():
                message = tr("{parameter}: the expression {text} fails at point {id}: {reason}")
                reason = expression.evalErrorString()
                raise ControlFitError(message.format(id=name, reason=reason, **words))
            values.append(None if is_null(value) else value)
        return values

    def numbers(
        self, columns: Mapping[str, tuple[str, Sequence[Any]]], decimal: str = "detect"
    ) -> dict[str, Array]:
        """Parse the columns (n,), each given by its meaning as its name and its cells."""
        notices: list[Notice] = []
        parsed = parse_columns(
            [Column(name, cells, axis_of(meaning)) for meaning, (name, cells) in columns.items()],
            lambda row: tr("Point {id}", id=self.ids[row]),
            notices,
            decimal,
        )
        self.note(notices)
        return dict(zip(columns, parsed))

    def coordinates(self, indices: Mapping[str, int], decimal: str = "detect") -> Array:
        """(n, 3), from the fields at the indices of x, y and z. NaN where there is none."""
        columns = {axis: (self.names[at], self.column(at)) for axis, at in indices.items()}
        found = self.numbers({axis: columns[axis] for axis in "xyz" if axis in columns}, decimal)
        return np.column_stack([found.get(axis, np.full(len(self), np.nan)) for axis in "xyz"])

    def positions(self, side: str | None = None, decimal: str = "detect") -> Array:
        """(n, 3): each point's geometry, or in a table its coordinate columns. NaN is unknown.

        ``side`` picks among the columns of a table of pairs.
        """
        if self.has_geometry:
            return self._with_heights(self.vertices())
        geographic = self.source.sourceCrs().isGeographic()
        found = coordinate_columns(self.names, side=side, geographic=geographic, cells=self.column)
        if found is None:
            raise ControlFitError(
                tr(
                    "The layer {layer} has no geometry, and no columns named as coordinates, such "
                    "as x and y or Easting and Northing. Rename them, or use Import a point file. "
                    "Its fields are: {fields}.",
                    layer=self.title,
                    fields=listing(self.names) or tr("none"),
                )
            )
        text = tr(
            "The coordinates of {layer} are taken from the columns {names}.",
            layer=self.title,
            names=", ".join(self.names[index] for index in found.indices.values()),
        )
        self.in_degrees = found.degrees
        self.note([remark("columns", text), *found.notices])
        points = self.coordinates(found.indices, decimal)
        lacking = ~finite_rows(points[:, :2]) & ~np.isnan(points[:, :2]).all(axis=1)
        if lacking.any():
            ids = listing(self.ids[row] for row in np.flatnonzero(lacking))
            message = tr("{layer}: these points lack an x or a y: {points}.")
            raise ControlFitError(message.format(layer=self.title, points=ids))
        return points

    def vertices(self, last: bool = False) -> Array:
        """(n, 3): each point, or each line's first or last vertex. NaN where there is none."""
        found = np.full((len(self), 3), np.nan)
        for row, feature in enumerate(self.features):
            checkpoint()
            geometry = feature.geometry()
            if geometry.isEmpty():
                continue
            shape = geometry.constGet()
            if shape.partCount() > 1 or shape.dimension() > 1:
                raise ControlFitError(
                    tr(
                        "Point {id} of {layer} has several parts, or is an area. "
                        "Give each point a feature of its own.",
                        id=self.ids[row],
                        layer=self.title,
                    )
                )
            vertex = geometry.vertexAt(shape.nCoordinates() - 1 if last else 0)
            found[row] = vertex.x(), vertex.y(), vertex.z()
        return found

    def credible_crs(self, positions: Array) -> Crs | None:
        """The layer's CRS, unless positions (n, 2 or 3) cannot be in it."""
        feedback = self._feedback or QgsProcessingFeedback()
        return layer_crs(feedback, self.title, self.source.sourceCrs(), positions)

    @property
    def kind(self) -> Any:
        """Points, lines, polygons or none."""
        return QgsWkbTypes.geometryType(self.source.wkbType())

    @property
    def has_geometry(self) -> bool:
        """False for a plain table."""
        return bool(self.kind != QgsWkbTypes.GeometryType.NullGeometry)

    def _with_heights(self, positions: Array) -> Array:
        """From a column: for a table that QGIS shows as flat points, and for a benchmark."""
        placed = np.isfinite(positions[:, 0])
        rows, index = ~placed, height_column(self.names)
        for group in coordinate_groups(self.names) if np.isnan(positions[:, 2]).all() else ():
            if group.z is not None and self._repeats(group.x, positions[:, 0]):
                rows, index = np.ones(len(self), bool), group.z
        if index is not None and rows.any():
            cells = [cell if wanted else None for cell, wanted in zip(self.column(index), rows)]
            positions[rows, 2] = self.numbers({"z": (self.names[index], cells)})["z"][rows]
        return positions

    def _repeats(self, index: int, values: Array) -> bool:
        try:
            (numbers,) = parse_columns([Column("", self.column(index), 0)], str, [])
        except ControlFitError:
            return False
        return bool(np.allclose(numbers, values, rtol=1e-12, atol=1e-9, equal_nan=True))
