"""Finds the columns that hold a feature's position."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

import numpy as np

from ....solver.arrays import Array, finite_rows
from ....solver.errors import ControlFitError
from ....solver.language import listing, quoted, tr
from ....solver.notices import Notice, remark
from ....solver.reading.columns import coordinate_columns, coordinate_groups
from ....solver.reading.headers import heading
from ..nulls import is_null
from .column_values import first_numbers
from .input_layer import SAMPLE, InputLayer

_TELLING = 10_000  # a whole number from which a match is no chance
_PLACE_WORD = re.compile(
    r"^[xy](min|max|c|_|\d)|(^c|^p|min|max|_)[xy]\d?$|left|right|top|bottom|east|west|north|south",
    re.IGNORECASE,
)


class NoPositionError(ControlFitError):
    """A table has no geometry, and no single pair of coordinate columns."""


class Position(NamedTuple):
    """The places of fields. Without x and y, z is a height at the geometry's place."""

    x: int | None
    y: int | None
    z: int | None = None

    @property
    def axes(self) -> dict[int, int | None]:
        """The places that it has, with the axis of x and y."""
        return {at: axis for at, axis in zip(self, (0, 1, None)) if at is not None}


def find_positions(given: InputLayer, geographic: bool) -> tuple[list[Position], list[Notice]]:
    """The columns that the user chose, and those that repeat the geometry, and those of labels.

    A table's position is that of the rule by which every table is read, else NoPositionError.
    ``geographic`` tells whether the transformation takes degrees.
    """
    evidence = _Evidence(given)
    x, y, z = (_place(given, name) for name in (given.chosen.x, given.chosen.y, given.chosen.z))
    found = evidence.repeats()
    notices: list[Notice] = []
    if x is not None and y is not None:
        alike = (each for each in [*found, *_named(given)] if {each.x, each.y} == {x, y})
        first = [Position(x, y, next((each.z for each in alike), None))]
    elif x is not None or y is not None or not evidence.has_geometry:
        first = _by_rule(given, geographic, notices, x, y)
    else:
        first = found[:1] if z is not None and not any(z in each for each in found) else []
    if z is not None and not any(z == each.z for each in first or found):
        first = [(first[0] if first else Position(None, None))._replace(z=z)]
    for each in first:
        _check_choice(given, each, evidence, notices)
    labels = [(x, y) for x, y in given.looks.positions if {x, y} <= set(given.names)]
    for each in found + [Position(_place(given, x), _place(given, y)) for x, y in labels]:
        first += [each] if all(each.axes.keys().isdisjoint(other.axes) for other in first) else []
    if given.is_table and not any(each.x is not None for each in first):
        text = tr(
            "{layer} has no geometry, and no columns that are known as coordinates. Choose the X "
            "field (X_FIELD) and the Y field (Y_FIELD)."
        )
        raise NoPositionError(text.format(layer=given.title))
    return first, notices


def sample_positions(given: InputLayer, positions: list[Position]) -> Array:
    """Some places (n, 2) that show where a layer lies: by its geometries, else by its columns."""
    corners = given.corners()
    for x, y, _ in () if len(corners) else positions:
        columns = [
            first_numbers(given, at, axis) for axis, at in enumerate((x, y)) if at is not None
        ]
        if columns and all(each is not None for each in columns):
            points = np.column_stack([each for each in columns if each is not None])
            return points[finite_rows(points)]
    return corners


def has_heights(given: InputLayer, positions: list[Position]) -> bool:
    """Whether a column of heights holds something else than zeros."""
    columns = (first_numbers(given, each.z) for each in positions if each.z is not None)
    return any(each is not None and np.nan_to_num(each).any() for each in columns)


def describe_positions(given: InputLayer, places: list[int], changes_z: bool) -> list[Notice]:
    """That these columns move, and which others look like coordinates but stay."""
    left = {at for each in _named(given) for at in each[:2] if at is not None}
    left.update(_Evidence(given).within())
    if changes_z:
        left.update(at for at, name in enumerate(given.names) if heading(name).meaning == "z")
    unseen = given.source.featureCount() > SAMPLE
    left = {at for at in left.difference(places) if unseen or _is_filled(given, at)}
    notices = []
    if places:
        text = tr("Columns of {layer} that hold the position, and move with it: {fields}.")
        names = _names(given, places)
        notices.append(remark("columns_moved", text.format(layer=given.title, fields=names)))
    if left:
        text = tr(
            "Columns of {layer} that look like coordinates, but are left as they were: {fields}. "
            "If they hold the position, choose them as the X, Y and Z fields (X_FIELD, Y_FIELD, "
            "Z_FIELD).",
            layer=given.title,
            fields=_names(given, sorted(left)),
        )
        notices.append(Notice("columns_left", text))
    return notices


class _Evidence:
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
        self._numbers = cache(lambda place, axis: first_numbers(given, place, axis))

    def repeats(self) -> list[Position]:
        """By name, also where X is the northing; and for points by their values alone."""
        if not self.has_geometry:
            return []
        found = []
        for x, y, z in [*_named(self._given), *_of_delimited_text(self._given)]:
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

        def hints(place: int, axis: int) -> bool:
            values = self._numbers(place, axis)
            large = values is not None and np.abs(np.nan_to_num(values)).max() >= _TELLING
            return bool(large or _PLACE_WORD.search(self._given.names[place]))

        places = range(len(self._given.names))
        xs, ys = ({at for at in places if self.matches(at, a) and hints(at, a)} for a in (0, 1))
        return sorted(xs | ys) if xs and ys and len(xs | ys) > 1 else []

    def match_plan(self, x: int | None, y: int | None) -> bool:
        return x is not None and y is not None and self.matches(x, 0) and self.matches(y, 1)

    def matches(self, place: int, axis: int) -> bool:
        """Whether most values lie within the geometry's extent, to the digits that they have."""
        values = self._numbers(place, axis if axis < 2 else None)
        if values is None:
            return False
        low, high = self._ranges[:, axis].T
        known = np.isfinite(values + low)
        values, low, high = values[known], low[known], high[known]
        digits = next((n for n in range(7) if (values.round(n) == values).all()), 7)
        agree = np.maximum(low - values, values - high) < 10.0**-digits
        return bool(2 * agree.sum() > len(agree))

    def _unnamed(self, axis: int, taken: list[Position]) -> list[int]:
        def tells(place: int) -> bool:
            found = self._numbers(place, axis if axis < 2 else None)
            values = np.zeros(1) if found is None else np.nan_to_num(found)
            named = axis == 2 and heading(self._given.names[place]).meaning == "z"
            return named or bool((values % 1).any() or np.abs(values).max() >= _TELLING)

        free = [at for at in range(len(self._given.names)) if not any(at in p for p in taken)]
        return [place for place in free if self.matches(place, axis) and tells(place)]


def _named(given: InputLayer) -> list[Position]:
    return [Position(*group[:3]) for group in coordinate_groups(given.names)]


def _of_delimited_text(given: InputLayer) -> list[Position]:
    """The columns from which QGIS makes the points, whatever their names."""
    if given.layer is None or given.layer.providerType() != "delimitedtext":
        return []
    options = dict(parse_qsl(urlsplit(given.layer.source()).query))
    names = (options.get(f"{axis}Field") for axis in "xyz")
    x, y, z = (given.names.index(name) if name in given.names else None for name in names)
    return [Position(x, y, z)]


def _by_rule(
    given: InputLayer, geographic: bool, notices: list[Notice], x: int | None, y: int | None
) -> list[Position]:
    """With the one of x and y that the user chose, if any."""
    if x is not None or y is not None:
        own = [each for each in _named(given) if each.x == x or each.y == y]
        if not own:
            raise ControlFitError(
                tr("Choose both the X field (X_FIELD) and the Y field (Y_FIELD).")
            )
        return own[:1]
    try:
        group = coordinate_columns(
            given.names, geographic=geographic, cells=lambda at: _first_cells(given, at)
        )
    except ControlFitError as error:
        if not given.is_table:
            return []
        advice = tr("To move it, choose the X field (X_FIELD) and the Y field (Y_FIELD).")
        raise NoPositionError(f"{given.title}: {error} {advice}") from None
    notices += group.notices if group else ()
    return [Position(*group[:3])] if group else []


def _check_choice(
    given: InputLayer, position: Position, evidence: _Evidence, notices: list[Notice]
) -> None:
    if len(position.axes) < sum(place is not None for place in position):
        raise ControlFitError(tr("The X, Y and Z fields must be different fields."))
    if position.x is not None and evidence.has_geometry and not evidence.match_plan(*position[:2]):
        text = tr(
            "The columns {fields} of {layer} do not hold the position of the geometry. They are "
            "moved as if they were in its CRS. Check that X is the easting, and Y the northing.",
            fields=_names(given, list(position.axes)[:2]),
            layer=given.title,
        )
        notices.append(Notice("columns_differ", text))


def _place(given: InputLayer, name: str) -> int | None:
    return given.names.index(name) if name else None


def _first_cells(given: InputLayer, place: int) -> list[object]:
    return [None if is_null(each[place]) else each[place] for each in given.first_features]


def _is_filled(given: InputLayer, place: int) -> bool:
    values = first_numbers(given, place)
    return values is None or bool(np.isfinite(values).any())


def _names(given: InputLayer, places: list[int]) -> str:
    return listing(quoted(given.names[place]) for place in places)
