"""Leica GSI-8 and GSI-16.

A line is a block of words. A word has an index of two digits, four characters of which the last
gives the unit, a sign, and 8 or 16 characters of data.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from ...errors import ControlFitError
from ...language import listing, quoted, tr
from ...notices import Notice
from ..table import POINT_HEADER, Table
from ..text import File
from ..units import ANY_FOOT, METRE, Unit
from .format import Format

_START = re.compile(r"\*?\d\d[\d.]{4}[-+]\S{8}(\S{8})?(\s|$)")
_WORDS = {
    size: re.compile(rf"(\d\d)[\d.]{{3}}([\d.])([-+])(.{{{size}}})(?: +|$)") for size in (8, 16)
}
_UNITS = {"0": (METRE, 3), "1": (ANY_FOOT, 3), "6": (METRE, 4), "7": (ANY_FOOT, 4), "8": (METRE, 5)}
_ID, _TEXTS = "11", ("71", "41")
_POINT, _STATION = ("81", "82", "83"), ("84", "85", "86")  # east, north, height
_OBSERVED = {"21", "22", "31", "32", "33"}

Words = dict[str, tuple[str, str, str]]  # unit, sign and data, by index


def _recognises(file: File) -> bool:
    lines = file.first_lines[:10]
    return 2 * sum(bool(_START.match(line)) for line in lines) > len(lines)


def _read(file: File, needed: int) -> Table:
    text = file.text()
    units: set[Unit] = set()
    observed: list[int] = []
    measured: list[int] = []

    def rows() -> Iterator[tuple[int, list[str]]]:
        for number, line in text.lines():
            words = _words(line.strip(), number)
            indices = _POINT if _POINT[0] in words or _OBSERVED & words.keys() else _STATION
            if indices[0] in words or indices[1] in words:
                measured.extend([number] if indices == _POINT else [])
                position = [_length(words.get(index), number, units) for index in indices]
                note = next((words[index][2] for index in _TEXTS if index in words), "")
                name = words[_ID][2].strip().lstrip("0") or "0" if _ID in words else ""
                yield number, [name, *position, note.strip().lstrip("0")]
            elif words.keys() & {*_OBSERVED, _POINT[2]}:
                observed.append(number)
        if len(observed) > len(measured):
            raise ControlFitError(
                tr(
                    "This Leica GSI file holds raw observations, and ControlFit reads only "
                    "coordinates. Compute the points, and export them (GSI words 81 to 83)."
                )
            )

    table = Table.of(POINT_HEADER, rows(), guessed_encoding=text.guessed_encoding)
    if len(units) > 1:
        raise ControlFitError(tr("The file mixes metres and feet. Export it again in one unit."))
    table.units = next(((unit, unit) for unit in units), None)
    if observed:
        note = tr(
            "Skipped, since they hold observations but no position: lines {lines}.",
            lines=listing(observed),
        )
        table.notices.append(Notice("skipped_lines", note))
    return table


def _words(line: str, number: int) -> Words:
    start = _START.match(line)
    size = 16 if line.startswith("*") or (start and start[1]) else 8
    words, at, padded = {}, int(line.startswith("*")), line + " " * size
    while at < len(line):
        found = _WORDS[size].match(padded, at)
        if not found:
            raise _damaged(number, line[at:])
        words[found[1]], at = (found[2], found[3], found[4]), found.end()
    return words


def _length(word: tuple[str, str, str] | None, number: int, units: set[Unit]) -> str:
    """As a plain number. Dashes stand for a value that was not measured."""
    if word is None or word[2].endswith("--"):
        return ""
    code, sign, data = word
    if code not in _UNITS or not re.fullmatch(r"[0-9]+", data):
        raise _damaged(number, code + sign + data)
    unit, decimals = _UNITS[code]
    units.add(unit)
    return f"{Decimal(sign + data).scaleb(-decimals):f}"


def _damaged(number: int, text: str) -> ControlFitError:
    return ControlFitError(
        tr(
            "Line {line} of this Leica GSI file is damaged at {text}. Export the file again.",
            line=number,
            text=quoted(text.strip()),
        )
    )


FORMAT = Format(_recognises, _read)
