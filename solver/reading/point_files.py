"""Files of single points: PNEZD and PENZD, and tables with named coordinates."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows
from ..errors import ControlFitError
from ..language import listing, quoted, tr
from ..notices import Notice
from .cells import SPACE, split
from .headers import families, heading, names_coordinates, with_sides
from .numbers import is_missing, is_numeric
from .table import Table, read_table

# A name's place is its enum number in Processing.
ORDERS = ("PNEZD", "PENZD")


@dataclass(frozen=True, eq=False)
class SurveyPoints:
    """``points`` are (n, 3): east, north, and the elevation or NaN."""

    ids: list[str]
    points: Array
    descriptions: list[str]
    notices: list[Notice]

    def as_table(self, order: str) -> PointTable:
        plan = ["northing", "easting"] if order == "PNEZD" else ["easting", "northing"]
        header = ["id", *plan, "elevation", "description"]
        columns = [self.ids, [], [], [], self.descriptions]
        return PointTable(header, columns, _places_in(order), self.points, self.ids, self.notices)


class PointTable(NamedTuple):
    """``places`` says which ``columns`` are x, y and perhaps z. Their values are in ``points``."""

    header: Sequence[str]
    columns: Sequence[Sequence[object]]
    places: dict[str, int]
    points: Array
    row_names: Sequence[str]
    notices: list[Notice]


def read_points(
    path: str | os.PathLike[str],
    order: str = "PNEZD",
    *,
    decimal: str = "detect",
    encoding: str | None = None,
) -> SurveyPoints:
    """Read point, northing, easting, elevation and description. A header overrules ``order``."""
    if order not in ORDERS:
        raise ControlFitError(tr("The order is one of: {choices}.", choices=", ".join(ORDERS)))
    table = read_table(path, 2, encoding)
    places = _places_in(order)
    id_place, description_place = 0, 4
    if table.header and names_coordinates(table.header):
        named = _named_places(table, "source")
        if (named["x"] < named["y"]) != (places["x"] < places["y"]):
            text = tr(
                "The header overrules the order {order}: the easting is taken from {east}, and "
                "the northing from {north}.",
                order=order,
                east=quoted(table.name(named["x"])),
                north=quoted(table.name(named["y"])),
            )
            table.notices.append(Notice("order", text))
        places = named
        id_place, description_place = _text_places(table.header, places)
    else:
        _doubt_order(table, order)
    if (
        description_place > max(id_place, *places.values())
        and len(table.header or "") <= description_place + 1
    ):
        _gather_descriptions(table, description_place, places)
    table.check_width(
        max(description_place + 1, len(table.header or "")), max(places["x"], places["y"]) + 1
    )
    points = _points(table, places, decimal)
    names = table.words(id_place) if id_place >= 0 else [""] * len(points)
    ids = [name or str(row) for row, name in enumerate(names, 1)]
    return SurveyPoints(ids, points, table.words(description_place), table.notices)


def read_point_table(
    path: str | os.PathLike[str],
    side: str = "source",
    *,
    decimal: str = "detect",
    encoding: str | None = None,
) -> PointTable:
    """Read a table with a header that names its coordinates, or one of just x and y.

    Where it has both sides' coordinates, ``side`` picks them.
    """
    table = read_table(path, 2, encoding)
    if table.header is None:
        if any(table.cells(2)):
            raise ControlFitError(
                tr(
                    "{where}: the file has no header, so the order of its columns is ambiguous. "
                    "Add a header such as id,x,y, or give the order (--order).",
                    where=table.where(0),
                )
            )
        table.header = ["x", "y"]
    places = _named_places(table, side)
    table.check_width(len(table.header), max(places["x"], places["y"]) + 1)
    points = _points(table, places, decimal)
    every = range(len(table.header))
    columns = [[] if place in places.values() else table.words(place) for place in every]
    names = [table.where(row) for row in range(len(points))]
    return PointTable(table.header, columns, places, points, names, table.notices)


def _places_in(order: str) -> dict[str, int]:
    return {"x": order.index("E"), "y": order.index("N"), "z": 3}


def _text_places(header: Sequence[str], places: dict[str, int]) -> tuple[int, int]:
    """Of the id, or -1; and of the description, which may be the column after the last."""
    meanings = [heading(name).meaning for name in header]
    others = [place for place in range(len(header) + 1) if place not in places.values()]
    id_place = meanings.index("id") if "id" in meanings else 0 if 0 in others else -1
    if "description" in meanings:
        return id_place, meanings.index("description")
    return id_place, next(p for p in others if p > max(places.values()) and p != id_place)


def _named_places(table: Table, side: str) -> dict[str, int]:
    headings = [heading(name) for name in table.header or ()]
    sided = with_sides(headings)
    bare = [each for name, each in families(headings).items() if name not in ("source", "target")]
    if f"{side}_x" in sided:
        chosen = [
            place for place, name in enumerate(sided) if re.fullmatch(f"{side}_.", name or "")
        ]
    elif len(bare) == 1:
        chosen = bare[0]
    else:
        chosen = []
    places = {str(headings[place].meaning)[-1]: place for place in chosen}
    if not {"x", "y"} <= set(places) or len(places) < len(chosen):
        raise ControlFitError(
            tr(
                "The column names {names} do not show one x and one y. Rename them to x and y.",
                names=listing(map(quoted, table.header or ())),
            )
        )
    return places


def _gather_descriptions(table: Table, place: int, places: dict[str, int]) -> None:
    """Make all that follows the coordinates one cell: a description may hold the delimiter."""
    z = places.get("z")
    heights = [] if z is None else [cell for cell in table.cells(z) if not is_missing(cell)]
    no_heights = bool(heights) and not any(map(is_numeric, heights))
    for row, (cells, text) in enumerate(zip(table.rows, table.texts)):
        table.refuse_split_number(row, places, place)
        wordy = z == place - 1 and len(cells) > z and re.match(r"[^\W\d]{2}", cells[z])
        if z and (no_heights or (wordy and table.delimiter == SPACE and not is_missing(cells[z]))):
            cells[z:] = ["", *split(text, table.delimiter, z)[z:]]
        elif len(cells) > place + 1:
            cells[:] = split(text.rstrip(table.delimiter + " "), table.delimiter, place)


def _doubt_order(table: Table, order: str) -> None:
    """Warn where a file without a known header may not be a point file in this order."""
    first, others = table.rows[0], table.rows[1:50]
    narrow = len(others) > 1 and len(first) < min(4, *map(len, others))
    if table.delimiter == SPACE and narrow and first[0].isalpha() and "." not in table.texts[0]:
        table.skip(0, tr("Skipped as a title: line {line}."))
    no_ids = all(
        re.fullmatch(r"-?\d{3,}[.,]\d+", cells[0]) and not is_numeric([*cells, "", "", ""][3])
        for cells in table.rows[:50]
    )
    if table.header or no_ids:
        text = tr(
            "The columns are read in the order {order}, but the file may not have that order: "
            "its header is not understood, or its ids look like coordinates. Check the points.",
            order=order,
        )
        table.notices.append(Notice("order", text))


def _points(table: Table, places: dict[str, int], decimal: str) -> Array:
    found = table.numbers(places, decimal)
    points = np.column_stack([found.get(axis, found["x"] * np.nan) for axis in "xyz"])
    lacking = np.flatnonzero(~finite_rows(points[:, :2]))
    if len(lacking):
        lines = listing(table.lines[row] for row in lacking)
        raise ControlFitError(tr("A coordinate is missing on these lines: {lines}.", lines=lines))
    return points
