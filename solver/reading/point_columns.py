"""Which columns of a table hold its single points: by name, or by the order of a point file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import median

from ..errors import ControlFitError
from ..language import quoted, tr
from ..notices import Notice, remark
from .cells import SPACE
from .columns import (
    UNUSED,
    Cells,
    coordinate_columns,
    names_coordinates,
    no_single_position,
)
from .headers import heading
from .numbers import is_numeric
from .pair_columns import attribute_columns
from .table import Table

# A name's index is its enum number in Processing.
ORDERS = ("PNEZD", "PENZD")
_LOOKED_AT = 50  # rows


def point_indices(
    table: Table,
    order: str | None,
    columns: Sequence[str] | None = None,
    *,
    side: str = "source",
    geographic: bool = False,
) -> dict[str, int]:
    """The index of x, y and what else the table has: by ``columns``, its header, or ``order``."""
    if order not in (*ORDERS, None):
        raise ControlFitError(tr("The order is one of: {choices}.", choices=", ".join(ORDERS)))
    if columns:
        return named_point_columns(columns, table.cells)
    if not (table.header and names_coordinates(table.header)):
        return _indices_by_order(table, order)
    indices = point_columns(table.header, table.cells, table.notices, side, geographic)
    if order and table.delimiter and (indices["x"] < indices["y"]) != (order == "PENZD"):
        text = tr(
            "The header overrules the order {order}: the easting is taken from {east}, and "
            "the northing from {north}.",
            order=order,
            east=quoted(table.name(indices["x"])),
            north=quoted(table.name(indices["y"])),
        )
        # Only a bare X can mean the northing, as it does in much of Europe.
        in_doubt = heading(table.name(indices["x"])).is_letter or order == "PENZD"
        in_doubt &= all(notice.code != "axis_order" for notice in table.notices)  # said already
        table.notices.append(Notice("order", text) if in_doubt else remark("order", text))
    if heading(table.header[0]).meaning in (None, "description"):
        indices.setdefault("id", 0)  # also where ids repeat, as they do among observations
    last = max(indices[axis] for axis in "xyz" if axis in indices)
    for index in () if "description" in indices else range(last + 1, len(table.header) + 1):
        unknown = index not in indices.values() and not heading(table.name(index)).meaning
        if unknown and (index == len(table.header) or not all(map(is_numeric, table.cells(index)))):
            return {**indices, "description": index}
    return indices


def point_columns(
    names: Sequence[str],
    cells: Cells,
    notices: list[Notice],
    side: str | None = None,
    geographic: bool = False,
) -> dict[str, int]:
    """The index of each meaning in a header that must show an x and a y."""
    found = coordinate_columns(names, side=side, geographic=geographic, cells=cells)
    if found is None:
        raise no_single_position(names)
    notices += found.notices
    return {**attribute_columns(names, cells, notices), **found.indices}


def named_point_columns(columns: Sequence[str], cells: Cells) -> dict[str, int]:
    """The indices that a user's own list gives: a name for each column, or "-"."""
    for name in columns:
        if not heading(name).meaning and name.strip() not in ("", UNUSED):
            text = tr("The column name {name} is not known. Use id, x, y, z, description or -.")
            raise ControlFitError(text.format(name=quoted(name)))
    indices = point_columns(columns, cells, [])
    return {name: index for name, index in indices.items() if heading(columns[index]).meaning}


def _indices_by_order(table: Table, order: str | None) -> dict[str, int]:
    """Without an order, only bare coordinates are read, as x, y and z."""
    _skip_title(table)
    rows = table.rows.first(_LOOKED_AT)
    with_ids = _starts_with_ids(rows)
    if table.width in (table.layouts or ()) and all(map(is_numeric, rows[0])):
        text = tr("This file holds pairs. Import it as a control file, or name its columns.")
        raise ControlFitError(text)
    if order is None and table.header:
        raise no_single_position(table.header)
    if order is None and (with_ids is not False or any(table.cells(3))):
        raise ControlFitError(
            tr(
                "{where}: the file has no header, so the order of its columns is ambiguous. "
                "Add a header such as id,x,y, or give the order (--order).",
                where=table.where(0),
            )
        )
    plan = ["y", "x"] if order == "PNEZD" else ["x", "y"]
    meanings = [*["id"] * (with_ids is not False), *plan, "z", "description"]
    if order and with_ids is False and not table.header:
        text = tr(
            "The file has no ids, so its points are numbered, and its columns are read in the "
            "order {order}. If that is wrong, change the order (ORDER, --order), or name the "
            "columns (COLUMNS, --columns).",
            order=order[1:4],
        )
        table.notices.append(Notice("order", text))
    elif order and (table.header or with_ids is None):
        text = tr(
            "The columns are read in the order {order}, but the file may not have that order: "
            "its header is not understood, or its ids look like coordinates. Check the points, "
            "or name the columns (COLUMNS, --columns).",
            order=order,
        )
        table.notices.append(Notice("order", text))
    return {meaning: index for index, meaning in enumerate(meanings)}


def _skip_title(table: Table) -> None:
    """Between spaces, "Job 2231 2024" would pass for a point."""
    first, *others = table.rows.first(_LOOKED_AT)
    narrow = len(others) > 1 and len(first) < min(4, *map(len, others))
    if table.delimiter == SPACE and narrow and first[0].isalpha() and "." not in "".join(first):
        table.skip(0, tr("Skipped as a title: line {line}."))


def _starts_with_ids(rows: Sequence[list[str]]) -> bool | None:
    """None where the first column could be either ids or coordinates."""
    first, second, third, fourth = zip(*([*row, "", "", ""][:4] for row in rows))
    if not all(map(is_numeric, first)) or any(len(row) > 4 and not row[3] for row in rows):
        return True
    if not any(map(is_numeric, third)):
        return False
    digits, beside = (median(map(_decimals, cells)) for cells in (first, second))
    as_fine = digits >= max(1, min(beside, 3)) or any(cell.startswith("-") for cell in first)
    if any(map(is_numeric, fourth)):
        return None if as_fine and not any(map(_decimals, fourth)) else True
    if as_fine:
        return False
    if any(map(_decimals, first)) or (not beside and len(set(first)) < len(first)):
        return None
    return True


def _decimals(cell: str) -> int:
    found = re.search(r"[.,](\d+)$", cell)
    return len(found[1]) if found else 0
