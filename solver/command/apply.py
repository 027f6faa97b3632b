"""controlfit apply"""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from ..arrays import Array, finite_rows
from ..cad.drawing import move_drawing
from ..diagnosis.placement import Placement
from ..errors import PointError
from ..language import listing, quoted, tr
from ..notices import Notice
from ..output.files import StagedFiles, writing
from ..output.saved import SavedTransformation, load
from ..reading.columns import coordinate_groups, no_single_position
from ..reading.formats import table_of
from ..reading.headers import heading
from ..reading.point_columns import ORDERS, point_indices
from ..reading.point_files import header_in, read_positions, refuse_missing
from ..reading.rows import BLOCK
from ..reading.table import Table
from ..reading.text import File
from ..reading.units import in_units_of
from ..spreadsheet import csv_cell, csv_cells
from .console import add_reading_flags, refuse_overwrites, tell

_AT_ONCE = 50_000  # points


def add_to(commands: argparse._SubParsersAction) -> None:
    apply = commands.add_parser(
        "apply", help="transform a file of points, or a drawing", allow_abbrev=False
    )
    apply.set_defaults(run=_apply)
    apply.add_argument("transformation", help="a saved transformation")
    apply.add_argument("points", help="a table whose header names x and y, GSI, LandXML, or a DXF")
    apply.add_argument("--output", metavar="FILE", help="CSV or DXF; default: standard output")
    apply.add_argument("--inverse", action="store_true", help="go from target to source")
    apply.add_argument(
        "--order", choices=ORDERS, type=str.upper, help="read a point file in this order"
    )
    apply.add_argument("--columns", metavar="NAMES", help="the file's columns, such as id,y,x,z,-")
    add_reading_flags(apply)


def _apply(given: argparse.Namespace) -> None:
    refuse_overwrites([given.transformation, given.points], [given.output])
    saved = load(given.transformation)
    if given.points.lower().endswith(".dxf"):
        tell(move_drawing(saved, given.points, given.output, given.inverse))
        return
    with StagedFiles() as files:
        scratch = given.output and files.path(given.output)
        table = table_of(File(given.points, given.encoding), 2)
        header, indices, moved = _moved(saved, table, given)
        lines = _csv_lines(header, indices, table, moved)
        tell(table.notices)
        if not scratch:
            sys.stdout.writelines("\n".join(block) + "\n" for block in lines)
            return
        # Without a byte-order mark, Excel takes a code page.
        plain = "".join(header).isascii() and all(table.cells(p).is_ascii() for p in indices)
        encoding = "utf-8" if plain else "utf-8-sig"
        with writing(given.output), open(scratch, "w", -1, encoding, "replace", "") as file:
            file.writelines("\r\n".join(block) + "\r\n" for block in lines)


def _moved(
    saved: SavedTransformation, table: Table, given: argparse.Namespace
) -> tuple[list[str], list[int], dict[int, Array]]:
    """The output's header, the index in the table of each of its columns, and the moved ones."""
    transformation = saved.transformation.inverse() if given.inverse else saved.transformation
    crs, side = transformation.input_side.crs, "target" if given.inverse else "source"
    columns = given.columns.split(",") if given.columns else None
    found = point_indices(
        table, given.order, columns, side=side, geographic=bool(crs and crs.geographic)
    )
    axes = {axis: found[axis] for axis in "xyz" if axis in found}
    names = columns or table.header or []
    if given.order and not columns:
        meanings = {"P": "id", "N": "y", "E": "x", "Z": "z", "D": "description"}
        header, indices = header_in(given.order), [found.get(meanings[c], -1) for c in given.order]
    else:
        header = _own_header(table, columns, axes, side)
        indices = list(range(len(header)))
        found = {meaning: index for meaning, index in found.items() if index < len(header)}
    points, _ = read_positions(table, found, axes, len(names), given.decimal)
    refuse_missing(table, ~finite_rows(points[:, :2]))
    points = in_units_of(crs, points, table.units, table.notices)
    for index in indices:
        table.doubt_letters(index)

    placement = Placement(transformation, saved.precision, quoted(os.path.basename(given.points)))
    for start in range(0, len(points), _AT_ONCE):
        batch = points[start : start + _AT_ONCE]
        try:
            moved = transformation.apply(batch)
        except PointError as error:
            ids = table.words(found["id"]) if given.order and "id" in found else None
            rows = (start + row for row in error.rows)
            named = (ids[row] if ids else table.where(row) for row in rows)
            raise PointError.naming(listing(named), error.reason) from None
        placement.add(batch, moved)
        batch[:] = moved
    table.notices += placement.notices()
    if saved.transformation.height is not None and "z" not in axes:
        text = tr("The fit changes heights, but the file has no column named z. None is changed.")
        table.notices.append(Notice("no_height", text))
    return header, indices, {index: points[:, "xyz".index(axis)] for axis, index in axes.items()}


def _own_header(
    table: Table, columns: Sequence[str] | None, axes: dict[str, int], side: str
) -> list[str]:
    """The file's names, but for those that would be untrue of the moved points."""
    header = list(table.header or columns or "xyz"[: min(table.width, 3)])
    header += (columns or [])[len(header) :]
    if side == "source" and not columns and header[axes["x"]].lower().startswith("target"):
        raise no_single_position(header)
    left = [g for g in coordinate_groups(header) if not {g.x, g.y} & {axes["x"], axes["y"]}]
    left = [g for g in left if not g.side and any(table.cells(g.x))]
    if left:
        names = listing(header[index] for group in left for index in group[:2])
        text = tr("These columns hold coordinates too, and are not moved: {names}.", names=names)
        table.notices.append(Notice("columns_not_moved", text))
    for axis, index in axes.items():
        if heading(header[index]).meaning != axis:
            header[index] = f"fit_{axis}"
    return header


def _csv_lines(
    header: list[str], indices: list[int], table: Table, moved: dict[int, Array]
) -> Iterator[list[str]]:
    """In blocks, at full precision."""
    yield [",".join(map(csv_cell, header))]
    texts = {index: iter(table.cells(index)) for index in indices if index not in moved}
    for start in range(0, len(table), BLOCK):
        block = {index: _numbers(values[start : start + BLOCK]) for index, values in moved.items()}
        block.update({index: csv_cells(list(islice(each, BLOCK))) for index, each in texts.items()})
        columns = [block[index] for index in indices]
        if indices[0] < 0:  # the points are numbered
            columns[0] = list(map(str, range(start + 1, start + 1 + len(columns[0]))))
        yield list(map(",".join, zip(*columns)))


def _numbers(values: Array) -> list[str]:
    texts = list(map(repr, values.tolist()))
    for row in np.flatnonzero(~np.isfinite(values)).tolist():
        texts[row] = ""
    return texts
