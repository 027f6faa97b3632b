"""controlfit apply"""

from __future__ import annotations

import argparse
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..diagnosis.geometry import far_outside_notice
from ..errors import PointError
from ..language import listing, tr
from ..notices import Notice
from ..output.files import write_text
from ..output.saved import SavedTransformation, load
from ..output.tables import csv_text
from ..reading.headers import heading
from ..reading.point_files import ORDERS, read_point_table, read_points
from .console import add_reading_flags, refuse_overwrites, tell


def add_to(commands: argparse._SubParsersAction) -> None:
    apply = commands.add_parser("apply", help="transform a file of points", allow_abbrev=False)
    apply.set_defaults(run=_apply)
    apply.add_argument("transformation", help="a saved transformation")
    apply.add_argument("points", help="a table whose header names x and y")
    apply.add_argument("--output", metavar="CSV", help="default: standard output")
    apply.add_argument("--inverse", action="store_true", help="go from target to source")
    apply.add_argument(
        "--order", choices=ORDERS, type=str.upper, help="read a point file in this order"
    )
    add_reading_flags(apply)


def _apply(given: argparse.Namespace) -> None:
    refuse_overwrites([given.transformation, given.points], [given.output])
    saved = load(given.transformation)
    reading = {"decimal": given.decimal, "encoding": given.encoding}
    if given.order:
        table = read_points(given.points, given.order, **reading).as_table(given.order)
    else:
        table = read_point_table(given.points, "target" if given.inverse else "source", **reading)
    notices, header, columns = table.notices, list(table.header), list(table.columns)
    moved = _move(saved, given.inverse, table.points, table.row_names, notices)
    if saved.transformation.height is not None and "z" not in table.places:
        text = tr("The fit changes heights, but the file has no column named z. None is changed.")
        notices.append(Notice("no_height", text))
    for axis, place in table.places.items():
        columns[place] = moved[:, "xyz".index(axis)].tolist()
        if heading(header[place]).meaning != axis:  # source_x would be untrue of the moved points
            header[place] = f"fit_{axis}"
    text = csv_text(header, zip(*columns))
    tell(notices)
    if given.output:
        write_text(given.output, text)
    else:
        print(text.removeprefix("\ufeff").replace("\r\n", "\n"), end="")


def _move(
    saved: SavedTransformation,
    inverse: bool,
    points: Array,
    names: Sequence[str],
    notices: list[Notice],
) -> Array:
    transformation = saved.transformation.inverse() if inverse else saved.transformation
    try:
        moved = transformation.apply(points)
    except PointError as error:
        raise PointError.naming(listing(names[row] for row in error.rows), error.reason) from None
    if saved.precision is not None:
        plan = transformation.source_plan(points, moved)
        notices += far_outside_notice(int(np.sum(saved.precision.hull.far_outside(plan))))
    return moved
