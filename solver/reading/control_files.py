"""From a file's table to a control set."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..control import NUMBER_COLUMNS, ControlSet
from ..errors import ControlFitError
from ..language import listing, tr
from ..notices import Notice, remark
from .columns import UNUSED, Cells, ColumnGuess
from .formats import REGISTRY, gis_control, table_of
from .formats.format import Format
from .numbers import is_numeric
from .pair_columns import (
    PLANE,
    columns_taken,
    convert_sigmas,
    meanings_of,
    named_columns,
    pair_columns,
    role_of_switch,
    unclear_header,
)
from .table import POINT_HEADER, Table
from .text import File
from .units import stated_crs

# A name's index is its enum number in Processing.
FORMATS = ("detect", "georeferencer", "arcgis", "grass", "table")
_CHOSEN = {
    "georeferencer": gis_control.GEOREFERENCER,
    "arcgis": gis_control.LINKS,
    "grass": gis_control.GRASS,
    "table": gis_control.LINKS,
}
_RECOMPUTED = ("dx", "dy", "residual")


def read_control(
    path: str | os.PathLike[str],
    file_format: str = "detect",
    *,
    columns: Sequence[str] | None = None,
    decimal: str = "detect",
    encoding: str | None = None,
) -> ControlSet:
    """Read pairs from a table, a Georeferencer, ArcGIS or GRASS file, or a MapInfo raster .tab.

    Args:
        path: The file.
        file_format: "detect", "georeferencer", "arcgis", "grass" or "table". It says what the
            columns of a file without a header mean.
        columns: A name for each column, such as "source_x", with "-" for one to pass over.
        decimal: "detect", "point" or "comma".
        encoding: The code page of a file that is not Unicode, such as "cp1250".

    Returns:
        The n pairs, with coordinates (n, 3) in the file's own units, and degrees for angles.
        Its ``notices`` say what was guessed or passed over.

    Raises:
        ControlFitError: Where the file can be read in two ways, or not at all.

    Example:
        >>> import pathlib, tempfile
        >>> from controlfit_solver import read_control
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     path = pathlib.Path(folder, "control.csv")
        ...     _ = path.write_text("Pt;Local E;Local N;Grid E;Grid N\\nA;1,5;2;1001,5;2002")
        ...     read_control(path).target.tolist()
        [[1001.5, 2002.0, nan]]
    """
    return control_of(pair_table(File(path, encoding), file_format), columns, decimal)


def pair_table(
    file: File, file_format: str = "detect", registry: Sequence[Format] = REGISTRY
) -> Table:
    """The table of a file that should hold pairs."""
    if file_format not in FORMATS:
        raise ControlFitError(tr("The format is one of: {choices}.", choices=", ".join(FORMATS)))
    if file_format != "detect":
        chosen = _CHOSEN[file_format]._replace(recognises=lambda file: True)
        others = [each for each in registry[:-1] if each not in _CHOSEN.values()]
        registry = [*others, chosen]
    return table_of(file, 4, registry)


def guess_pair_columns(table: Table) -> ColumnGuess:
    """What ``control_of`` would take each column for, as far as that is clear."""
    try:
        indices = pair_columns(table.header or _bare_layout(table), table.cells, [])
    except ControlFitError:
        indices = {}
    return table.guess(meanings_of(indices, table.width))


def control_of(
    table: Table, columns: Sequence[str] | None = None, decimal: str = "detect"
) -> ControlSet:
    """The pairs of a table. The arguments are those of ``read_control``."""
    if not columns and tuple(table.header or ()) == POINT_HEADER and not table.delimiter:
        return _targets_alone(table)
    names = list(columns or table.header or _bare_layout(table))
    indices = _indices(table, names, given=bool(columns))
    numeric = {name: index for name, index in indices.items() if name in NUMBER_COLUMNS}
    _check_rows(table, len(names), indices, max(numeric.values()) + 1)

    found: dict[str, Any] = table.numbers(numeric, decimal)
    convert_sigmas(found, lambda name: names[indices[name]], table.notices)
    found.update({name: table.words(index) for name, index in indices.items() if name not in found})
    if "enable" in found:
        found["role"] = list(map(role_of_switch, found["enable"]))
    crs = None if "target_crs" in found else stated_crs(table.crs, table.notices)
    control = ControlSet.from_columns(found, table.notices)
    return replace(control, target_crs=crs) if crs else control


def bare_layout(width: int, cells: Callable[[int], Sequence[str]]) -> Sequence[str] | None:
    """What the columns of a table without a header mean, where its numbers leave no doubt."""
    first = cells(0)
    if width == 4:
        # Small rising whole numbers beside a y with decimals are more likely ids than x.
        with_decimals = any(re.search(r"[.,]\d*[1-9]", cell) for cell in cells(1))
        return None if len(first) > 2 and _counts_up(first) and with_decimals else PLANE
    with_status = set(cells(width - 1)) <= {"-1", "0", "1"}
    named = 2 * sum(map(is_numeric, first)) <= len(first)
    # Only in five columns: after an id, six numbers could be 3D, or a plan with two sigmas.
    if width == 5 and (named or (_counts_up(first) and not with_status)):
        return gis_control.LINK_LAYOUTS[5]
    return gis_control.GRASS_LAYOUTS.get(width) if with_status and not _counts_up(first) else None


def no_header(layout: Sequence[str]) -> Notice:
    """The remark that goes with a ``bare_layout``."""
    text = tr("The file has no header. Its columns are read as: {names}.", names=", ".join(layout))
    return remark("no_header", text)


def _bare_layout(table: Table) -> Sequence[str]:
    width = table.width
    layout = table.layouts.get(width) if table.layouts else bare_layout(width, table.cells)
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
    table.notices.append(no_header(layout))
    return layout


def _counts_up(cells: Sequence[str]) -> bool:
    if not all(re.fullmatch(r"\d{1,9}", cell) for cell in cells):
        return False
    steps = np.diff(list(map(int, cells)))
    return bool(((steps > 0) & (steps < 10)).all() and (len(steps) or int(cells[0]) < 2))


def _indices(table: Table, names: Sequence[str], given: bool) -> dict[str, int]:
    cells: Cells = table.cells
    indices = named_columns(names, cells) if given else pair_columns(names, cells, table.notices)
    if not set(PLANE) <= set(indices):
        raise unclear_header(names)
    table.notices += columns_taken(names, indices)
    unused = [
        name
        for index, name in enumerate(names)
        if index not in indices.values()
        and name.strip().lower() not in ("", UNUSED, *_RECOMPUTED)
        and any(cells(index))
    ]
    if unused:
        text = tr("These columns are not used: {names}.", names=listing(unused))
        table.notices.append(remark("unused_columns", text))
    return indices


def _check_rows(table: Table, width: int, indices: dict[str, int], needed: int) -> None:
    if indices.get("description") == width - 1:
        table.gather_text(width - 1, {name: indices[name] for name in PLANE})
    # A row may stop after its source, as one that has no target yet.
    source_end = max(indices["source_x"], indices["source_y"]) + 1
    if source_end <= min(indices["target_x"], indices["target_y"]) and table.header:
        table.rows.rewrite(
            table.rows.widths == source_end,
            lambda row: (row[0], row[1], row[2] + [""] * (needed - source_end)),
        )
    table.check_width(width, needed)


def _targets_alone(table: Table) -> ControlSet:
    """A file of single points. Only ground control that was surveyed as such is taken."""
    text = tr(
        "This file holds single points, and no pairs. Pair them with their sources by Match two "
        "point layers, after Import a point file."
    )
    if not table.awaits_sources:
        raise ControlFitError(text)
    targets = np.column_stack(list(table.numbers({"x": 1, "y": 2, "z": 3}, "detect").values()))
    ids = [name or row for row, name in enumerate(table.words(0), 1)]
    crs = stated_crs(table.crs, table.notices)
    notices = [*table.notices, Notice("no_source", text)]
    return ControlSet.of(targets * np.nan, targets, ids=ids, target_crs=crs, notices=notices)
