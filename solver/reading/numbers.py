"""Cells to numbers, with the decimal mark decided by the column or the whole table."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import quoted, tr
from ..monitor import checkpoint
from ..notices import Notice
from .dms import parse_angle

# A name's place is its enum number in Processing.
DECIMALS = ("detect", "point", "comma")

_MISSING = {"", "null", "none", "na", "n/a", "#n/a", "nan", "-"}
_TYPOGRAPHY = str.maketrans("−–—‐‑‒－\xa0\u202f\u2009\u2007’，．", "-------    ',.")
_LONGEST = 400  # characters


def _pattern(mark: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<group>[{group} '])\d{{3}}(?:(?P=group)\d{{3}})*"
    lakh = r"|[1-9]\d?(?:,\d\d)+,\d{3}" if mark == "." else ""
    return re.compile(
        rf"(?P<sign>[-+]?) ?(?=[{mark}]?\d)(?P<whole>\d*|{grouped}{lakh})"
        rf"(?:[{mark}](?P<part>\d{{{int(mark == ',')},}}))?(?P<power>[eE][-+]?\d{{1,3}})?"
    )


_STYLES = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}
_PLAIN = re.compile(r"-?\d{1,30}(?:\.\d{1,30})?")


class Column(NamedTuple):
    """``axis`` is 0 for an x and 1 for a y, which may be angles. A cell is of any type."""

    name: str
    cells: Sequence[Any]
    axis: int | None = None


class _Evidence(NamedTuple):
    """What a column's cells show of how its numbers are written."""

    values: Array
    open_rows: dict[int, dict[str, float]]  # cells with a reading in each style
    styles: set[str]
    grouped: bool
    ungrouped: bool


def axis_of(meaning: str) -> int | None:
    """0 for a column that holds an x, 1 for a y, and None for any other."""
    return {"x": 0, "y": 1}.get(meaning.removeprefix("source_").removeprefix("target_"))


def is_missing(text: str) -> bool:
    return text.strip().lower() in _MISSING


def is_numeric(text: str) -> bool:
    """Whether the text is a number or an angle in some style."""
    if _PLAIN.fullmatch(text):
        return True
    text = _tidy(text)
    return len(text) < _LONGEST and bool(_readings(text) or parse_angle(text))


def parse_columns(
    columns: Sequence[Column],
    where: Callable[[int], str],
    notices: list[Notice],
    decimal: str = "detect",
) -> list[Array]:
    """Each column's numbers, with NaN for empty cells. ``where(row)`` names a row for the user."""
    if decimal not in DECIMALS:
        raise ControlFitError(
            tr("The decimal mark is one of: {choices}.", choices=", ".join(DECIMALS))
        )
    evidence = [_examine(column, where, decimal) for column in columns]
    table_styles = set().union(*(each.styles for each in evidence))
    no_commas = not any(
        "," in _tidy(column.cells[row])
        for column, each in zip(columns, evidence)
        for row in each.open_rows
    )
    for column, each in zip(columns, evidence):
        styles = each.styles or table_styles or ({"point"} if no_commas else set())
        told = any(other.grouped for other in evidence)
        for row, readings in each.open_rows.items():
            style = next(iter(styles)) if len(styles) == 1 else None
            thousands = style and abs(readings[style]) == max(map(abs, readings.values()))
            words = {"where": where(row), "column": column.name, "text": quoted(column.cells[row])}
            if style is None or (thousands and each.ungrouped):
                raise ControlFitError(
                    tr(
                        "{where}, column {column}: {text} is ambiguous, since its separator may "
                        "mark decimals or thousands. Set the decimal mark (DECIMAL, --decimal).",
                        **words,
                    )
                )
            each.values[row] = readings[style]
            if thousands and not told:
                told = True
                text = tr(
                    "{where}, column {column}: {text} is read as {value}, going by the decimal "
                    "mark of the other numbers. If that is wrong, correct the cell.",
                    value=f"{readings[style]:.0f}",
                    **words,
                )
                notices.append(Notice("thousands", text))
    return [each.values for each in evidence]


def _tidy(text: str) -> str:
    return text.translate(_TYPOGRAPHY).strip().removeprefix("'")


def _readings(text: str) -> dict[str, float]:
    readings = {}
    for style, pattern in _STYLES.items():
        found = pattern.fullmatch(text)
        if found and not (found["power"] and found["group"]):
            whole = re.sub(r"\D", "", found["whole"])
            readings[style] = float(
                f"{found['sign']}0{whole}.{found['part'] or 0}{found['power'] or ''}"
            )
    return readings


def _examine(column: Column, where: Callable[[int], str], decimal: str) -> _Evidence:
    values = np.full(len(column.cells), np.nan)
    open_rows = {}
    styles: set[str] = set()
    grouped = ungrouped = False
    for row, cell in enumerate(column.cells):
        if not row % 4096:
            checkpoint()
        if cell is None:
            continue
        if isinstance(cell, (int, float)):
            values[row] = cell
            continue
        text = str(cell)
        point = text.find(".")
        if _PLAIN.fullmatch(text) and (
            point < 0 or (decimal != "comma" and len(text) - point != 4)
        ):
            readings = {"point": float(text)} if point >= 0 else dict.fromkeys(_STYLES, float(text))
        else:
            text = _tidy(text)
            if is_missing(text):
                continue
            readings = _readings(text) if len(text) < _LONGEST else {}
            if decimal != "detect":
                readings = {style: value for style, value in readings.items() if style == decimal}
        if not readings or not math.isfinite(max(map(abs, readings.values()))):
            values[row] = _angle(text, column, where(row))
        elif len(set(readings.values())) > 1:
            open_rows[row] = readings
        else:
            values[row] = next(iter(readings.values()))
            if len(readings) == 1:
                styles.update(readings)
            if abs(values[row]) >= 1000:
                bare = text.lstrip("+- ")[:4].isdigit()
                grouped, ungrouped = grouped or not bare, ungrouped or bare
    return _Evidence(values, open_rows, styles, grouped, ungrouped)


def _angle(text: str, column: Column, where: str) -> float:
    angle = parse_angle(text) if column.axis is not None and len(text) < _LONGEST else None
    words = {"where": where, "column": column.name, "text": quoted(text)}
    if angle is None:
        raise ControlFitError(tr("{where}, column {column}: {text} is not a number.", **words))
    if angle.axis not in (None, column.axis):
        raise ControlFitError(
            tr(
                "{where}, column {column}: {text} belongs to the other axis. "
                "x is the longitude, and y the latitude.",
                **words,
            )
        )
    return angle.degrees
