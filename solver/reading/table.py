"""Lines to a table of cells, with titles and comments set aside."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..arrays import Array
from ..control import refuse_too_many
from ..errors import ControlFitError
from ..language import listing, quoted, tr
from ..monitor import checkpoint
from ..notices import Notice
from ..spreadsheet import unprotect
from .cells import (
    SPACE,
    count_numeric,
    opens_quote,
    split,
    trimmed,
)
from .headers import UNITS
from .layout import COMMENT, LOOKED_AT, Line, find_layout
from .numbers import Column, axis_of, is_numeric, parse_columns
from .text import decode, read_bytes

_BLANK = re.compile(r'[\s,;|"]*|[\s,;|]*[-=_*+]{3}[-=_*+\s,;|]*')
_SPACED_DMS = re.compile(r"\d +\d\d? +[\d.,]+ ?[NSEW] +\d+ +\d\d? +[\d.,]+ ?[NSEW]\b")
_OTHER_NOTATION = re.compile(r"mmss|dms|[(\[°] ?(w|s|west|south)\b", re.IGNORECASE)
_TOTAL = re.compile(r"((grand )?totals?|sum|summe|suma|gesamt|mean|average):?", re.IGNORECASE)


@dataclass
class Table:
    """``rows`` are the cells of the lines ``texts``, whose numbers in the file are ``lines``."""

    delimiter: str
    header: list[str] | None
    comments: list[str]
    guessed_encoding: str | None
    rows: list[list[str]] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def where(self, row: int) -> str:
        return tr("Line {line}", line=self.lines[row])

    def name(self, place: int) -> str:
        """A column's name for a message."""
        return (self.header[place] if self.header and place < len(self.header) else "") or str(
            place + 1
        )

    def cells(self, place: int) -> list[str]:
        return [row[place] if place < len(row) else "" for row in self.rows]

    def words(self, place: int) -> list[str]:
        """A column of text. Says so, once, if its letters rest on a guessed code page."""
        cells = [unprotect(cell) for cell in self.cells(place)]
        row = next((row for row, cell in enumerate(cells) if not cell.isascii()), None)
        if self.guessed_encoding and row is not None:
            text = tr(
                "{where}: {text} is read as {encoding}, since the file is not Unicode. If the "
                "letters are wrong, set the encoding (ENCODING, --encoding).",
                where=self.where(row),
                text=quoted(cells[row]),
                encoding=self.guessed_encoding,
            )
            self.notices.append(Notice("encoding", text))
            self.guessed_encoding = None
        return cells

    def numbers(self, places: dict[str, int], decimal: str) -> dict[str, Array]:
        """The numeric columns at these places, by their meanings."""
        for place in places.values():
            self._refuse_other_notation(place)
        columns = [
            Column(self.name(place), self.cells(place), axis_of(name))
            for name, place in places.items()
        ]
        return dict(zip(places, parse_columns(columns, self.where, self.notices, decimal)))

    def skip(self, row: int, why: str) -> None:
        """Take a row out, with a warning that has a {line}."""
        self.notices.append(Notice("skipped_lines", why.format(line=self.lines.pop(row))))
        del self.rows[row], self.texts[row]

    def refuse_split_number(self, row: int, places: dict[str, int], description: int) -> None:
        """Raise where a delimiter inside a value seems to have pushed numbers into free text."""
        cells = [*self.rows[row], *[""] * (description + 2)]
        plan = sorted(place for name, place in places.items() if axis_of(name) is not None)
        short = [place for place in plan if re.fullmatch(r"-?\d{1,3}", cells[place])]
        surplus, more = cells[description : description + 2]
        in_halves = cells[plan[0]].isdigit() and is_numeric(surplus) and bool(more)
        whole_second = cells[plan[0] + 1].isdigit() and len(cells[plan[0] + 1]) >= 4
        if self.delimiter in (",", SPACE) and (
            any(re.fullmatch(r"0\d\d(\.\d+)?", cells[place + 1]) for place in short)
            or (short and re.fullmatch(r"-?\d+\.\d+", surplus))
            or (in_halves and (is_numeric(more) or not whole_second))
            or _SPACED_DMS.search(self.texts[row] if self.delimiter == SPACE else "")
        ):
            raise ControlFitError(
                tr(
                    "{where} has more numbers than a point needs: a value may hold the delimiter. "
                    "Put such values in quotes. If the extra number is a description, quote that.",
                    where=self.where(row),
                )
            )

    def _refuse_other_notation(self, place: int) -> None:
        """Plain numbers under "Lat (DD.MMSS)" or "Longitude (W)" are not what they seem."""
        if _OTHER_NOTATION.search(self.name(place)):
            for row, cell in enumerate(self.cells(place)):
                if re.fullmatch(r"\d+([.,]\d+)?", cell):
                    raise ControlFitError(
                        tr(
                            "{where}, column {column}: {text} is ambiguous under that heading. "
                            "Write decimal degrees, negative to the west and south, or an angle "
                            "with its hemisphere.",
                            where=self.where(row),
                            column=self.name(place),
                            text=quoted(cell),
                        )
                    )

    def check_width(self, width: int, needed: int) -> None:
        """Raise for a row whose cells may have slipped into the wrong columns."""
        for row, cells in enumerate(self.rows):
            # Between spaces an empty cell leaves no trace, so a short row cannot be trusted.
            if len(cells) < needed or any(cells[width:]):
                raise ControlFitError(
                    tr(
                        "{where} has {count} columns, where {width} are expected. Look for a "
                        "missing value, or a delimiter inside a value that is not in quotes.",
                        where=self.where(row),
                        count=len(cells),
                        width=width,
                    )
                )


def read_table(path: str | os.PathLike[str], needed: int, encoding: str | None = None) -> Table:
    """Read a table whose rows hold at least ``needed`` numbers."""
    text = decode(read_bytes(path), encoding)
    refuse_too_many(sum(map(bool, text.lines)) - LOOKED_AT)
    comments: list[Line] = []
    content: list[Line] = []
    for number, line in enumerate(text.lines, 1):
        if not number % 4096:
            checkpoint()
        if not _BLANK.fullmatch(line) and not re.fullmatch(r'"?sep=.?"?\s*', line):
            (comments if COMMENT.match(line) else content).append((number, line))
    remarks = [(number, COMMENT.sub("", line, count=1)) for number, line in comments]
    delimiter, header, start = find_layout(content, comments, needed)
    table = Table(delimiter, header, [line for _, line in remarks], text.guessed_encoding)
    _fill(table, [each for each in content if each[0] > start], needed)
    if not table.rows:
        raise ControlFitError(tr("The file holds no points."))
    refuse_too_many(len(table.rows))
    hidden = [
        n
        for n, line in remarks
        if "CRS:" not in line and count_numeric(split(line[:2000], delimiter)) >= max(3, needed)
    ]
    if hidden:
        note = tr(
            "Skipped as comments, though they look like points: lines {lines}.",
            lines=listing(hidden),
        )
        table.notices.append(Notice("commented_out", note))
    return table


def _fill(table: Table, content: Sequence[Line], needed: int) -> None:
    skipped = []
    for number, line in _records(content, table.delimiter, needed):
        cells = split(line, table.delimiter)
        if not any(cell[-1:].isdigit() and cell[:1].isdigit() for cell in cells[1:3]):
            if trimmed(cells) == table.header or _is_unit_row(cells):
                continue
            prose = table.delimiter == SPACE or len(trimmed(cells)) == 1
            if prose and not count_numeric(cells):
                skipped.append(number)
                continue
        table.rows.append(cells)
        table.texts.append(line)
        table.lines.append(number)
    if skipped:
        text = tr("Skipped, since they hold no numbers: lines {lines}.", lines=listing(skipped))
        table.notices.append(Notice("skipped_lines", text))
    while len(table.rows) > 1 and _TOTAL.fullmatch(table.rows[-1][0]):
        table.skip(-1, tr("Skipped as a row of totals: line {line}."))
    if table.delimiter == "\t":
        _close_up_tabs(table)


def _is_unit_row(cells: list[str]) -> bool:
    return all(cell.strip("()[]").lower() in (*UNITS, "", "-") for cell in cells)


def _close_up_tabs(table: Table) -> None:
    """Runs of tabs that only line the columns up are one delimiter."""
    rows = [*table.rows, *([table.header] if table.header else [])]
    if (
        len({sum(map(bool, row)) for row in rows}) == 1
        and len({len(trimmed(row)) for row in rows}) > 1
    ):
        for row in rows:
            row[:] = filter(None, row)
        table.texts = [re.sub(r"\s*\t\s*", "\t", text.strip()) for text in table.texts]
        table.notices.append(
            Notice(
                "tabs", tr("Runs of tabs are read as one delimiter. Check rows with an empty cell.")
            )
        )


def _records(content: Sequence[Line], delimiter: str, needed: int) -> Iterator[Line]:
    """The lines, joined where a quoted cell spans several."""
    index = 0
    while index < len(content):
        if not index % 4096:
            checkpoint()
        number, line = content[index]
        index += 1
        if opens_quote(line, delimiter):
            joined = line
            for ahead, (_, more) in enumerate(content[index : index + 20], 1):
                # A stray quote must not swallow the points below it.
                if count_numeric(split(more.split('"')[0], delimiter)) >= needed:
                    break
                joined += "\n" + more
                if not opens_quote(joined, delimiter):
                    line, index = joined, index + ahead
                    break
        yield number, line
