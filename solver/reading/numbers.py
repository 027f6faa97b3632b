"""Cells to numbers, with the decimal mark decided by the column or the whole table."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import compress, islice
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
_AT_ONCE = 10_000  # cells


def _pattern(mark: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<group>[{group} '])\d{{3}}(?:(?P=group)\d{{3}})*"
    lakh = r"|[1-9]\d?(?:,\d\d)+,\d{3}" if mark == "." else ""
    return re.compile(
        rf"(?P<sign>[-+]?) ?(?=[{mark}]?\d)(?P<whole>\d*|{grouped}{lakh})"
        rf"(?:[{mark}](?P<part>\d{{{int(mark == ',')},}}))?(?P<power>[eE][-+]?\d{{1,3}})?"
    )


_STYLES = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}
PLAIN = re.compile(r"-?\d{1,30}(?:\.\d{1,30})?")
_OTHER_NOTATION = re.compile(r"mmss|dms|[(\[°] ?(w|s|west|south)\b", re.IGNORECASE)
_LETTERED = re.compile(r"[NSEW] ?\d{1,3}|\d{1,3} ?[NSEW]", re.IGNORECASE)
_ONLY_DIGITS_AND = {"point": re.compile(r"[-0-9.\0]*"), "comma": re.compile(r"[-0-9,\0]*")}


class Column(NamedTuple):
    """``axis`` is 0 for an x and 1 for a y, which may be angles. A cell is of any type."""

    name: str
    cells: Sequence[Any]
    axis: int | None = None


@dataclass
class _Evidence:
    """What a column's cells show of how its numbers are written.

    A cell with a reading in each style has the point's in ``values``, and the comma's in
    ``by_comma``, which is NaN for all other cells.
    """

    values: Array
    by_comma: Array
    styles: set[str] = field(default_factory=set)
    grouped: bool = False
    ungrouped: bool = False
    open_commas: bool = False


def axis_of(meaning: str) -> int | None:
    """0 for a column that holds an x, 1 for a y, and None for any other."""
    return {"x": 0, "y": 1}.get(meaning.removeprefix("source_").removeprefix("target_"))


def is_missing(text: str) -> bool:
    """Whether the text stands for no value."""
    return text.strip().lower() in _MISSING


def is_numeric(text: str) -> bool:
    """Whether the text is a number or an angle in some style. N27 is more likely a name."""
    if PLAIN.fullmatch(text):
        return True
    text = _tidy(text)
    if len(text) >= _LONGEST or is_whole_degrees(text):
        return False
    return bool(_readings(text) or parse_angle(text))


def is_whole_degrees(text: str) -> bool:
    """Whether the text is a hemisphere with a whole number, which only its neighbours explain."""
    return bool(_LETTERED.fullmatch(text))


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
    for column in columns:
        _refuse_other_notation(column, where)
    evidence = [_examine(column, where, decimal) for column in columns]
    table_styles = set().union(*(each.styles for each in evidence))
    no_commas = not any(each.open_commas for each in evidence)
    told = any(each.grouped for each in evidence)
    for column, each in zip(columns, evidence):
        rows = np.flatnonzero(~np.isnan(each.by_comma))
        styles = each.styles or table_styles or ({"point"} if no_commas else set())
        chosen, other = each.values[rows], each.by_comma[rows]
        chosen, other = (other, chosen) if styles == {"comma"} else (chosen, other)
        each.values[rows] = chosen
        doubted = rows[np.abs(chosen) > np.abs(other)] if len(styles) == 1 else rows
        if not len(doubted):
            continue
        row = int(doubted[0])
        words = {"where": where(row), "column": column.name, "text": quoted(column.cells[row])}
        if len(styles) != 1 or each.ungrouped:
            raise ControlFitError(
                tr(
                    "{where}, column {column}: {text} is ambiguous, since its separator may "
                    "mark decimals or thousands. Set the decimal mark (DECIMAL, --decimal). "
                    "Where there is no such setting, import the file first.",
                    **words,
                )
            )
        if not told:
            text = tr(
                "{where}, column {column}: {text} is read as {value}, going by the decimal "
                "mark of the other numbers. If that is wrong, correct the cell.",
                value=f"{each.values[row]:.0f}",
                **words,
            )
            notices.append(Notice("thousands", text))
            told = True
    return [each.values for each in evidence]


def _refuse_other_notation(column: Column, where: Callable[[int], str]) -> None:
    """Plain numbers under "Lat (DD.MMSS)" or "Longitude (W)" are not what they seem."""
    doubted = column.axis is not None and _OTHER_NOTATION.search(column.name)
    for row, cell in enumerate(column.cells if doubted else ()):
        if re.fullmatch(r"\d+([.,]\d+)?", str(cell)):
            raise ControlFitError(
                tr(
                    "{where}, column {column}: {text} is ambiguous under that heading. "
                    "Write decimal degrees, negative to the west and south, or an angle "
                    "with its hemisphere.",
                    where=where(row),
                    column=column.name,
                    text=quoted(str(cell)),
                )
            )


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
    found = _Evidence(*np.full((2, len(column.cells)), np.nan))
    remaining = iter(column.cells)
    for start in range(0, len(column.cells), _AT_ONCE):
        checkpoint()
        cells = list(islice(remaining, _AT_ONCE))
        if _read_at_once(cells, start, decimal, found):
            continue
        for row, cell in enumerate(cells, start):
            if isinstance(cell, (int, float)):
                found.values[row] = cell
            elif cell is not None and not _read_cell(str(cell), row, decimal, found):
                found.values[row] = _angle(_tidy(str(cell)), column, where(row))
    return found


def _read_at_once(cells: list[Any], start: int, decimal: str, found: _Evidence) -> bool:
    """What ``_read_cell`` would find, ten times faster, where all are bare numbers of one style."""
    try:
        joined = "\0".join(cells)
        style, mark = ("comma", ",") if "," in joined else ("point", ".")
        if decimal not in ("detect", style) and mark in joined:
            return False
        if not _ONLY_DIGITS_AND[style].fullmatch(joined) or ",\0" in joined + "\0":
            return False
        values = np.array([float(cell or "nan") for cell in joined.replace(",", ".").split("\0")])
    except (TypeError, ValueError):
        return False
    if len(values) != len(cells) or np.isinf(values).any():
        return False
    small, is_open = np.abs(values) < 1000, np.zeros(len(values), bool)
    if decimal == "detect":
        thousand = re.compile(rf"-?[1-9]\d?\d?[{mark}]\d{{3}}").fullmatch
        is_open[small] = [bool(thousand(cell)) for cell in compress(cells, small.tolist())]
    rows, whole = slice(start, start + len(cells)), np.rint(values * 1000)
    by_point, by_comma = (values, whole) if style == "point" else (whole, values)
    found.values[rows] = np.where(is_open, by_point, values)
    found.by_comma[rows] = np.where(is_open, by_comma, np.nan)
    found.styles |= {style} if joined.count(mark) > is_open.sum() else set()
    found.ungrouped |= bool((np.abs(values) >= 1000).any())
    found.open_commas |= style == "comma" and bool(is_open.any())
    return True


def _read_cell(text: str, row: int, decimal: str, found: _Evidence) -> bool:
    """False for a text that is neither a number nor empty."""
    text = _tidy(text)
    if is_missing(text):
        return True
    readings = _readings(text) if len(text) < _LONGEST else {}
    if decimal != "detect":
        readings = {style: value for style, value in readings.items() if style == decimal}
    if not readings or not math.isfinite(max(map(abs, readings.values()))):
        return False
    found.values[row] = value = next(iter(readings.values()))
    if len(set(readings.values())) > 1:
        found.by_comma[row] = readings["comma"]
        found.open_commas |= "," in text
        return True
    if len(readings) == 1:
        found.styles.update(readings)
    if abs(value) >= 1000:
        bare = text.lstrip("+- ")[:4].isdigit()
        found.grouped |= not bare
        found.ungrouped |= bare
    return True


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
