"""A layer of points or pairs, read whole into columns."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ....solver.arrays import Array
from ....solver.control import refuse_too_many
from ....solver.errors import ControlFitError
from ....solver.geodesy.crs import Crs
from ....solver.language import quoted, tr
from ....solver.monitor import checkpoint
from ....solver.notices import Notice
from ....solver.reading.numbers import Column, axis_of, is_missing, parse_columns
from ....solver.spreadsheet import unprotect
from ...framework.run import Run
from ..crs import credible_layer_crs
from ..nulls import is_null

ANY_GEOMETRY = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


def features_of(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None
) -> Iterator[QgsFeature]:
    """Every feature, valid or not."""
    return source.getFeatures(request or QgsFeatureRequest(), ANY_GEOMETRY)


def text_of(value: Any) -> str:
    """A cell as text. A whole number in a decimal field reads as 7, not as 7.0."""
    if is_null(value):
        return ""
    return repr(value).removesuffix(".0") if isinstance(value, float) else unprotect(str(value))


class Records:
    """The features of the parameter ``name``. Their ``ids`` name them in messages.

    ``id_parameter`` names the id field; where it is empty, the standard column serves.
    """

    def __init__(self, run: Run, name: str, id_parameter: str) -> None:
        self._run = run
        self.source = run.source(name)
        self.title = quoted(self.source.sourceName())
        self.names: list[str] = self.source.fields().names()
        refuse_too_many(self.source.featureCount())
        self.features, self._rows = [], []
        for feature in features_of(self.source):
            checkpoint()
            self.features.append(feature)
            self._rows.append(feature.attributes())
        self.id_field = self.chosen(id_parameter) or self.standard("id")
        self.given_ids = self.texts(self.id_field) if self.id_field else [""] * len(self)
        self.ids = [name.strip() or str(row) for row, name in enumerate(self.given_ids, 1)]

    def __len__(self) -> int:
        return len(self.features)

    def standard(self, column: str) -> str | None:
        """The field of this name, in any letter case."""
        alike = (name for name in self.names if name.strip().lower() == column.lower())
        return column if column in self.names else next(alike, None)

    def chosen(self, parameter: str) -> str | None:
        """The field that a parameter names."""
        wanted = self._run.text(parameter)
        if wanted and not self.standard(wanted):
            raise ControlFitError(
                tr(
                    "{parameter}: the layer {layer} has no field {field}.",
                    parameter=self._run.label(parameter),
                    layer=self.title,
                    field=quoted(wanted),
                )
            )
        return self.standard(wanted) if wanted else None

    def filled(self, column: str) -> str | None:
        """A standard field that holds at least one value."""
        name = self.standard(column)
        if name and any(
            cell is not None and not is_missing(str(cell)) for cell in self.cells(name)
        ):
            return name
        return None

    def cells(self, field: str) -> list[Any]:
        place = self.names.index(field)
        return [None if is_null(row[place]) else row[place] for row in self._rows]

    def texts(self, field: str) -> list[str]:
        return [text_of(cell) for cell in self.cells(field)]

    def evaluate(self, parameter: str) -> list[Any]:
        """An expression parameter's value for each feature. A field's name needs no quotes."""
        run, text = self._run, self._run.text(parameter)
        if text in self.names and not text.replace(".", "").isdigit():
            return self.cells(text)
        expression = QgsExpression(text)
        context = run.algorithm.createExpressionContext(run.parameters, run.context, self.source)
        context.setFields(self.source.fields())
        words = {"parameter": run.label(parameter), "text": quoted(text)}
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
        """Parse the columns, each given by its meaning as its name and its cells."""
        notices: list[Notice] = []
        parsed = parse_columns(
            [Column(name, cells, axis_of(meaning)) for meaning, (name, cells) in columns.items()],
            lambda row: tr("Point {id}", id=self.ids[row]),
            notices,
            decimal,
        )
        self._run.tell(notices)
        return dict(zip(columns, parsed))

    def positions(self, last: bool = False) -> Array:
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
        return credible_layer_crs(self._run, self.title, self.source.sourceCrs(), positions)

    @property
    def kind(self) -> Any:
        """Points, lines, polygons or none."""
        return QgsWkbTypes.geometryType(self.source.wkbType())
