"""Which columns repeat a layer's geometry, going by their names and their values."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

import numpy as np

from ....solver.reading.columns import coordinate_groups
from ....solver.reading.headers import heading
from .column_values import first_numbers
from .input_layer import InputLayer

_TELLING = 10_000  # a whole number from which a match is no chance
_PLACE_WORD = re.compile(
    r"^[xy](min|max|c|_|\d)|(^c|^p|min|max|_)[xy]\d?$|left|right|top|bottom|east|west|north|south",
    re.IGNORECASE,
)


class Position(NamedTuple):
    """The indices of fields. Without x and y, z is a height at the geometry's place."""

    x: int | None
    y: int | None
    z: int | None = None

    @property
    def axes(self) -> dict[int, int | None]:
        """The indices that it has, with the axis of x and y."""
        return {at: axis for at, axis in zip(self, (0, 1, None)) if at is not None}


class Evidence:
    """Compares the numbers of the first features with their geometries."""

    def __init__(self, given: InputLayer) -> None:
        self._given = given
        self._ranges = np.full((len(given.first_features), 3, 2), np.nan)  # feature, axis, end
        for row, feature in enumerate(given.first_features):
            if not (shape := feature.geometry()).isEmpty():
                box, z = shape.boundingBox(), shape.vertexAt(0).z()
                plan = (box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())
                self._ranges[row] = *plan, (z, z)
        self.has_geometry = bool(np.isfinite(self._ranges[:, 0]).any())
        self._has_z = bool(np.nan_to_num(self._ranges[:, 2]).any())
        self._numbers = cache(lambda index, axis: first_numbers(given, index, axis))

    def repeats(self) -> list[Position]:
        """By name, also where X is the northing; and for points by their values alone."""
        if not self.has_geometry:
            return []
        found = []
        for x, y, z in [*named_positions(self._given), *_of_delimited_text(self._given)]:
            z = z if z is not None and (not self._has_z or self.matches(z, 2)) else None
            orders = [(a, b) for a, b in ((x, y), (y, x)) if self.match_plan(a, b)]
            found += [Position(*order, z) for order in orders[:1]]
        if not np.nan_to_num(np.diff(self._ranges)).any():
            xs, ys = (self._unnamed(axis, found) for axis in (0, 1))
            if set(xs).isdisjoint(ys):
                found += map(Position, xs, ys)
        return found + [Position(None, None, z) for z in self._unnamed(2, found) if self._has_z]

    def within(self) -> list[int]:
        """Other columns of x and y within the geometry's extent, such as its left and top."""

        def hints(index: int, axis: int) -> bool:
            values = self._numbers(index, axis)
            large = values is not None and np.abs(np.nan_to_num(values)).max() >= _TELLING
            return bool(large or _PLACE_WORD.search(self._given.names[index]))

        indices = range(len(self._given.names))
        xs, ys = ({at for at in indices if self.matches(at, a) and hints(at, a)} for a in (0, 1))
        return sorted(xs | ys) if xs and ys and len(xs | ys) > 1 else []

    def match_plan(self, x: int | None, y: int | None) -> bool:
        return x is not None and y is not None and self.matches(x, 0) and self.matches(y, 1)

    def matches(self, index: int, axis: int) -> bool:
        """Whether most values lie within the geometry's extent, to the digits that they have."""
        values = self._numbers(index, axis if axis < 2 else None)
        if values is None:
            return False
        low, high = self._ranges[:, axis].T
        known = np.isfinite(values + low)
        values, low, high = values[known], low[known], high[known]
        digits = next((n for n in range(7) if (values.round(n) == values).all()), 7)
        agree = np.maximum(low - values, values - high) < 10.0**-digits
        return bool(2 * agree.sum() > len(agree))

    def _unnamed(self, axis: int, taken: list[Position]) -> list[int]:
        def tells(index: int) -> bool:
            found = self._numbers(index, axis if axis < 2 else None)
            values = np.zeros(1) if found is None else np.nan_to_num(found)
            named = axis == 2 and heading(self._given.names[index]).meaning == "z"
            return named or bool((values % 1).any() or np.abs(values).max() >= _TELLING)

        free = [at for at in range(len(self._given.names)) if not any(at in p for p in taken)]
        return [index for index in free if self.matches(index, axis) and tells(index)]


def named_positions(given: InputLayer) -> list[Position]:
    """The columns whose names make them coordinates."""
    return [Position(*group[:3]) for group in coordinate_groups(given.names)]


def _of_delimited_text(given: InputLayer) -> list[Position]:
    """The columns from which QGIS makes the points, whatever their names."""
    if given.layer is None or given.layer.providerType() != "delimitedtext":
        return []
    options = dict(parse_qsl(urlsplit(given.layer.source()).query))
    names = (options.get(f"{axis}Field") for axis in "xyz")
    x, y, z = (given.names.index(name) if name in given.names else None for name in names)
    return [Position(x, y, z)]
