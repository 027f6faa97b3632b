"""Finds the columns that hold a feature's position."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ....solver.arrays import Array, finite_rows
from ....solver.errors import ControlFitError
from ....solver.geodesy.crs import Crs
from ....solver.language import listing, quoted, tr
from ....solver.notices import Notice, remark
from ....solver.reading.columns import coordinate_columns, coordinate_groups
from ....solver.reading.headers import heading
from ..nulls import is_null
from .column_evidence import Evidence, Position, named_positions
from .column_values import first_numbers
from .input_layer import SAMPLE, InputLayer


class NoPositionError(ControlFitError):
    """A table has no geometry, and no single pair of coordinate columns."""


def find_positions(
    given: InputLayer, start: Crs | None = None, end: Crs | None = None
) -> tuple[list[Position], list[Notice]]:
    """The columns that the user chose, and those that repeat the geometry, and those of labels.

    A table's position is that of the rule by which every table is read, else NoPositionError.
    ``start`` and ``end`` are the transformation's CRSs. Where it does not give degrees, a longitude
    and a latitude beside a geometry stay what they are.
    """
    evidence = Evidence(given)
    x, y, z = (_index(given, name) for name in (given.chosen.x, given.chosen.y, given.chosen.z))
    gives_lengths = not end.geographic if end else start is not None
    degrees = {at for each in coordinate_groups(given.names) if each.degrees for at in each[:2]}
    kept = degrees if gives_lengths else set()
    found = [each for each in evidence.repeats() if kept.isdisjoint(each[:2])]
    notices: list[Notice] = []
    if x is not None and y is not None:
        alike = (each for each in [*found, *named_positions(given)] if {each.x, each.y} == {x, y})
        first = [Position(x, y, next((each.z for each in alike), None))]
    elif x is not None or y is not None or not evidence.has_geometry:
        first = _by_rule(given, bool(start and start.geographic), notices, x, y)
    else:
        first = found[:1] if z is not None and not any(z in each for each in found) else []
    if z is not None and not any(z == each.z for each in first or found):
        first = [(first[0] if first else Position(None, None))._replace(z=z)]
    for each in first:
        _check_choice(given, each, evidence, notices)
        if not kept.isdisjoint(each[:2]):
            text = tr(
                "The columns {fields} of {layer} now hold eastings and northings, not degrees."
            )
            names = _names(given, list(each.axes)[:2])
            notices.append(Notice("no_degrees", text.format(fields=names, layer=given.title)))
    labels = [(x, y) for x, y in given.looks.positions if {x, y} <= set(given.names)]
    for each in found + [Position(_index(given, x), _index(given, y)) for x, y in labels]:
        first += [each] if all(each.axes.keys().isdisjoint(other.axes) for other in first) else []
    if given.is_table and not any(each.x is not None for each in first):
        text = tr(
            "{layer} has no geometry, and no columns that are known as coordinates. Choose the X "
            "field (X_FIELD) and the Y field (Y_FIELD), or use Import a point file."
        )
        raise NoPositionError(text.format(layer=given.title))
    return first, notices


def sample_positions(given: InputLayer, positions: list[Position]) -> Array:
    """Some points (n, 2) that show where a layer lies: by its geometries, else by its columns."""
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


def describe_positions(
    given: InputLayer, indices: list[int], turning: Iterable[int], changes_z: bool
) -> list[Notice]:
    """That these columns move, and which others look as if they should. The ``turning`` do not."""
    left = {at for each in named_positions(given) for at in each[:2] if at is not None}
    left.update(Evidence(given).within())
    if changes_z:
        left.update(at for at, name in enumerate(given.names) if heading(name).meaning == "z")
    unseen = given.source.featureCount() > SAMPLE
    left = {at for at in left.difference(indices, turning) if unseen or _is_filled(given, at)}
    notices = []
    if indices:
        text = tr("Columns of {layer} that hold the position, and move with it: {fields}.")
        names = _names(given, indices)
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


def _by_rule(
    given: InputLayer, geographic: bool, notices: list[Notice], x: int | None, y: int | None
) -> list[Position]:
    """With the one of x and y that the user chose, if any."""
    if x is not None or y is not None:
        own = [each for each in named_positions(given) if each.x == x or each.y == y]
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
    given: InputLayer, position: Position, evidence: Evidence, notices: list[Notice]
) -> None:
    if len(position.axes) < sum(index is not None for index in position):
        raise ControlFitError(tr("The X, Y and Z fields must be different fields."))
    if position.x is not None and evidence.has_geometry and not evidence.match_plan(*position[:2]):
        text = tr(
            "The columns {fields} of {layer} do not hold the position of the geometry. They are "
            "moved as if they were in its CRS. Check that X is the easting, and Y the northing.",
            fields=_names(given, list(position.axes)[:2]),
            layer=given.title,
        )
        notices.append(Notice("columns_differ", text))


def _index(given: InputLayer, name: str) -> int | None:
    return given.names.index(name) if name else None


def _first_cells(given: InputLayer, index: int) -> list[object]:
    return [None if is_null(each[index]) else each[index] for each in given.first_features]


def _is_filled(given: InputLayer, index: int) -> bool:
    values = first_numbers(given, index)
    return values is None or bool(np.isfinite(values).any())


def _names(given: InputLayer, indices: list[int]) -> str:
    return listing(quoted(given.names[index]) for index in indices)
