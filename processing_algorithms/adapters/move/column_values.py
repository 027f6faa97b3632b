"""The numbers in some of a layer's fields, of whatever type those are."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ....solver.arrays import Array
from ....solver.errors import ControlFitError
from ....solver.language import listing, quoted, tr
from ....solver.monitor import checkpoint
from ....solver.notices import Notice
from ....solver.reading.columns import id_column
from ....solver.reading.numbers import Column, parse_columns
from ..nulls import is_null
from ..read.records import text_of
from .input_layer import InputLayer


class ColumnValues:
    """Read whole, since a cell's decimal mark may show only in another row.

    ``axes`` gives, for the index of each field, 0 or 1 if it may hold degrees, minutes and seconds.
    """

    def __init__(
        self, given: InputLayer, axes: Mapping[int, int | None], notices: list[Notice]
    ) -> None:
        ids: list[int] = []
        cells: dict[int, list[Any]] = {index: [] for index in axes}
        named = [index for index in [id_column(given.names)] if index is not None]
        names: list[Any] = []
        for feature in given.cells([*axes, *named]) if axes else ():
            checkpoint()
            ids.append(feature.id())
            names.append(feature[named[0]] if named else None)
            for index, column in cells.items():
                column.append(_cell(feature[index]))

        def where(row: int) -> str:
            if name := text_of(names[row]):
                return tr("{layer}, point {id}", layer=given.title, id=name)
            return tr("{layer}, feature {id}", layer=given.title, id=ids[row])

        columns = [Column(given.names[index], cells[index], axis) for index, axis in axes.items()]
        parsed = parse_columns(columns, where, notices)
        order = np.argsort(ids)
        self._ids = np.array(ids, np.int64)[order]
        self._columns = {index: column[order] for index, column in zip(axes, parsed)}

    def of(self, features: list[QgsFeature]) -> dict[int, Array]:
        """Each field's numbers (n,) for these features, with NaN for an empty cell."""
        if not self._columns:
            return {}
        ids = np.array(list(map(QgsFeature.id, features)), np.int64)
        rows = np.minimum(np.searchsorted(self._ids, ids), len(self._ids) - 1)
        if not len(self._ids) or (self._ids[rows] != ids).any():
            raise ControlFitError(tr("The layer changed during the run."))
        return {index: column[rows] for index, column in self._columns.items()}


def first_numbers(given: InputLayer, index: int, axis: int | None = None) -> Array | None:
    """A field's numbers in the first features; None where it holds something else."""
    cells = [_cell(feature[index]) for feature in given.first_features]
    try:
        return parse_columns([Column("", cells, axis)], str, [])[0]
    except ControlFitError:
        return None


def feature_names(features: Iterable[QgsFeature]) -> str:
    """For a message: their feature ids, each with its id or name if it has one."""

    def name_of(feature: QgsFeature) -> str:
        name = _own_id(feature)
        return f"{feature.id()} ({quoted(name)})" if name else str(feature.id())

    return listing(map(name_of, features))


def _own_id(feature: QgsFeature) -> str:
    index = id_column(feature.fields().names())
    return "" if index is None else text_of(feature[index])


def _cell(value: Any) -> Any:
    return None if is_null(value) else value
