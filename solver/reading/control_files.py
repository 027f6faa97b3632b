"""Control files: the Georeferencer's, ArcGIS links, GRASS POINTS, and delimited tables."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..control import CONTROL, NUMBER_COLUMNS, OFF, STANDARD_COLUMNS, ControlSet
from ..errors import ControlFitError
from ..geodesy import pyproj_thread
from ..geodesy.crs import FOOT, describe
from ..language import listing, quoted, tr
from ..notices import Notice, Severity, remark
from .cells import SPACE
from .headers import Heading, heading, with_sides
from .numbers import is_numeric
from .table import Table, read_table

# A name's place is its enum number in Processing.
FORMATS = ("detect", "georeferencer", "arcgis", "grass", "table")

_PLANE = ["source_x", "source_y", "target_x", "target_y"]
_SPACE = ["source_x", "source_y", "source_z", "target_x", "target_y", "target_z"]
_GEOREFERENCER = ["target_x", "target_y", "source_x", "source_y", "enable", "-", "-", "-"]
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": FOOT, "in": FOOT / 12}
_SWITCHES = {
    **dict.fromkeys(("", "true", "yes", "y", "on"), CONTROL),
    **dict.fromkeys(("false", "no", "n"), OFF),
}


def read_control(
    path: str | os.PathLike[str],
    file_format: str = "detect",
    *,
    columns: Sequence[str] | None = None,
    decimal: str = "detect",
    encoding: str | None = None,
) -> ControlSet:
    """Read a control file. ``columns`` names each of its columns, with "-" for one to pass over."""
    if file_format not in FORMATS:
        raise ControlFitError(tr("The format is one of: {choices}.", choices=", ".join(FORMATS)))
    table = read_table(path, 4, encoding)
    crs_line = next((line for line in table.comments if re.match(r"\s*CRS:", line)), None)
    if file_format == "detect" and (crs_line or os.fspath(path).lower().endswith(".points")):
        file_format = "georeferencer"
    names = list(columns or table.header or _bare_layout(table, file_format))
    headings = [heading(name) for name in names]
    places = _places(table, names, headings, given=bool(columns))
    numeric = {name: place for name, place in places.items() if name in NUMBER_COLUMNS}
    _check_rows(table, headings, max(numeric.values()) + 1, places)

    found: dict[str, Any] = table.numbers(numeric, decimal)
    _convert_sigmas(found, {name: headings[place].unit for name, place in numeric.items()}, table)
    if not any(table.cells(places.get("weight", len(names)))):
        found.pop("weight", None)
    for name in ("id", "role", "source_crs", "target_crs"):
        if name in places:
            found[name] = table.words(places[name])
    if "enable" in places and "role" not in places:
        found["role"] = [_switch(cell) for cell in table.cells(places["enable"])]
    control = ControlSet.from_columns(found, table.notices)
    return _with_declared_crs(control, crs_line) if crs_line else control


def _bare_layout(table: Table, file_format: str) -> list[str]:
    """The columns of a file without a header."""
    width = max(place + 1 for place, cell in enumerate(table.rows[0]) if cell or not place)
    if file_format == "detect" and re.search(
        r"ground control points file|target\s+status", " ".join(table.comments), re.IGNORECASE
    ):
        file_format = "grass"
    coordinates = {4: _PLANE, 5: _PLANE, 7: _SPACE}.get(width)
    layout = None
    if file_format == "georeferencer":
        layout = _GEOREFERENCER[:width] if width in (4, 5, 8) else None
    elif file_format == "grass":
        layout = [*coordinates, "enable"] if coordinates and width > 4 else None
    elif width == 4:
        layout = None if file_format == "detect" and _is_numbered(table) else _PLANE
    elif coordinates and (file_format != "detect" or _starts_with_ids(table, width)):
        layout = ["id", *coordinates]
    elif coordinates and _ends_with_status(table, width) and not _counts_up(table.cells(0)):
        layout = [*coordinates, "enable"]
    if layout is None:
        raise ControlFitError(
            tr(
                "{where}: the file has {count} columns and no header, so their meaning is "
                "ambiguous. Choose the format (FORMAT, --format), name the columns (COLUMNS, "
                "--columns), or add a header such as id,source_x,source_y,target_x,target_y.",
                where=table.where(0),
                count=width,
            )
        )
    text = tr("The file has no header. Its columns are read as: {names}.", names=", ".join(layout))
    table.notices.append(remark("no_header", text))
    return layout


def _counts_up(cells: Sequence[str]) -> bool:
    if not all(re.fullmatch(r"\d{1,9}", cell) for cell in cells):
        return False
    steps = [int(after) - int(before) for before, after in zip(cells, cells[1:])]
    return all(0 < step < 10 for step in steps) and (bool(steps) or int(cells[0]) < 2)


def _is_numbered(table: Table) -> bool:
    """Small rising whole numbers beside a y with decimals are more likely ids than x."""
    with_decimals = any(re.search(r"[.,]\d*[1-9]", cell) for cell in table.cells(1))
    return len(table.rows) > 2 and _counts_up(table.cells(0)) and with_decimals


def _ends_with_status(table: Table, width: int) -> bool:
    return set(table.cells(width - 1)) <= {"-1", "0", "1"}


def _starts_with_ids(table: Table, width: int) -> bool:
    """Only in five columns: after an id, six numbers could be 3D, or a plan with two sigmas."""
    first = table.cells(0)
    named = 2 * sum(map(is_numeric, first)) <= len(first)
    return width == 5 and (named or (_counts_up(first) and not _ends_with_status(table, width)))


def _places(
    table: Table, names: Sequence[str], headings: Sequence[Heading], given: bool
) -> dict[str, int]:
    """The place of each standard column."""
    meanings = with_sides(headings)
    places: dict[str, int] = {}
    unused = []
    for place, (name, meaning) in enumerate(zip(names, meanings)):
        exact = name.strip().lower() in STANDARD_COLUMNS
        held = places.get(meaning or "")
        rival = held is not None and exact == (names[held].strip().lower() in STANDARD_COLUMNS)
        if rival and meaning in NUMBER_COLUMNS:
            raise _unclear_header(names)
        if meaning and (held is None or exact):
            places[meaning] = place
        elif not meaning and name.strip().lower() not in ("", "-", "dx", "dy", "residual"):
            unused.append(name)
    if not set(_PLANE) <= set(places) or (given and unused):
        raise _unclear_header(names)
    # An unknown first column of distinct values holds the ids.
    unnamed = "id" not in places and headings[0].meaning is None and not given
    if unnamed and any(table.cells(0)) and len(set(table.cells(0))) == len(table.rows):
        places["id"], unused = 0, [name for name in unused if name != names[0]]
    taken = {meaning: names[places[meaning]] for meaning in _SPACE if meaning in places}
    if any(name.strip().lower() != meaning for meaning, name in taken.items()):
        pairs = ", ".join(f"{meaning} = {name}" for meaning, name in taken.items())
        table.notices.append(remark("columns", tr("Columns taken: {names}.", names=pairs)))
    if unused:
        text = tr("These columns are not used: {names}.", names=listing(unused))
        table.notices.append(remark("unused_columns", text))
    return places


def _unclear_header(names: Sequence[str]) -> ControlFitError:
    return ControlFitError(
        tr(
            "The column names {names} do not show which columns are the source and the target. "
            "Rename them, or name the columns (COLUMNS, --columns), as in "
            "id,source_x,source_y,target_x,target_y.",
            names=listing(map(quoted, names)),
        )
    )


def _check_rows(
    table: Table, headings: Sequence[Heading], needed: int, places: dict[str, int]
) -> None:
    width = len(headings)
    if table.delimiter == SPACE and headings[-1].meaning == "description":
        for index in range(len(table.rows)):
            table.refuse_split_number(index, places, width - 1)
        width = max(map(len, table.rows))
    # A row may stop after its source, as one that has no target yet.
    source_end = max(places["source_x"], places["source_y"]) + 1
    if source_end <= min(places["target_x"], places["target_y"]) and table.header:
        for row in table.rows:
            if len(row) == source_end:
                row += [""] * (needed - source_end)
    table.check_width(width, needed)


def _convert_sigmas(found: dict[str, Any], units: dict[str, str], table: Table) -> None:
    """Bring sigmas to the unit of their coordinates, where the header gives them another."""
    for name, unit in units.items():
        own = units["source_x" if name.startswith("src") else "target_x"]
        if "sig" not in name or not unit or unit == own:
            continue
        if not own and unit in ("m", "ft"):
            text = tr("The column {column} is in {unit}, so the coordinates must be too.")
            table.notices.append(remark("sigma_unit", text.format(column=name, unit=unit)))
        else:
            usual = "ft" if unit == "in" else "m"
            found[name] = found[name] * _METRES[unit] / _METRES[own or usual]
            text = tr(
                "The column {column} is converted from {unit} to {other}.",
                column=name,
                unit=unit,
                other=own or usual,
            )
            table.notices.append(
                Notice("sigma_unit", text, Severity.REMARK if own else Severity.CAUTION)
            )


def _switch(cell: str) -> str:
    if re.fullmatch(r"[-+]?\d{1,9}([.,]0*)?", cell):
        return CONTROL if int(re.split("[.,]", cell)[0]) > 0 else OFF
    return _SWITCHES.get(cell.lower(), cell)


def _with_declared_crs(control: ControlSet, line: str) -> ControlSet:
    definition = line.split(":", 1)[1].strip().rstrip(",;\t")
    if not definition or control.target_crs:
        return control
    definition = f"EPSG:{definition}" if definition.isdigit() else definition
    try:
        return replace(
            control,
            target_crs=describe(definition).definition
            if pyproj_thread.is_available()
            else definition,
        )
    except ControlFitError:
        text = tr(
            "The file's CRS line cannot be read, and is ignored. Set the target CRS yourself."
        )
        return control.noting(Notice("crs_dropped", text))
