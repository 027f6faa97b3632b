"""Lines to a table: finds the delimiter and the header, and sets titles and comments aside."""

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
from ..notices import Notice, remark
from ..spreadsheet import unprotect
from .cells import SPACE, count_numeric, delimiters_in, likeliest_delimiter, opens_quote, split
from .headers import UNITS, heading, names_coordinates
from .numbers import Column, axis_of, parse_columns
from .text import decode, read_bytes

_COMMENT = re.compile(r'\s*(?:#+|//|"#(?=[^"]*"[,;\t]*$))')
_BLANK = re.compile(r'[\s,;|"]*|[\s,;|]*[-=_*+]{3}[-=_*+\s,;|]*')
_LOOKED_AT = 200  # lines, for the delimiter and the header

Line = tuple[int, str]  # with its number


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
        columns = [
            Column(self.name(place), self.cells(place), axis_of(name))
            for name, place in places.items()
        ]
        return dict(zip(places, parse_columns(columns, self.where, self.notices, decimal)))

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
    refuse_too_many(sum(map(bool, text.lines)) - _LOOKED_AT)
    comments: list[Line] = []
    content: list[Line] = []
    for number, line in enumerate(text.lines, 1):
        if not number % 4096:
            checkpoint()
        if not _BLANK.fullmatch(line) and not re.fullmatch(r'"?sep=.?"?\s*', line):
            (comments if _COMMENT.match(line) else content).append((number, line))
    remarks = [(number, _COMMENT.sub("", line, count=1)) for number, line in comments]
    delimiter = likeliest_delimiter([line[:2000] for _, line in content[:_LOOKED_AT]], needed)
    delimiter, header, start = _find_header(content, comments, delimiter, needed)
    table = Table(delimiter, header, [line for _, line in remarks], text.guessed_encoding)
    _fill(table, [each for each in content if each[0] > start], needed)
    if not table.rows:
        raise ControlFitError(tr("The file holds no points."))
    refuse_too_many(len(table.rows))
    hidden = [
        n for n, line in remarks if count_numeric(split(line[:2000], delimiter)) >= max(3, needed)
    ]
    if hidden:
        note = tr(
            "Skipped as comments, though they look like points: lines {lines}.",
            lines=listing(hidden),
        )
        table.notices.append(Notice("commented_out", note))
    return table


def _find_header(
    content: Sequence[Line],
    comments: Sequence[Line],
    delimiter: str,
    needed: int,
) -> tuple[str, list[str] | None, int]:
    """The delimiter, the header, and the number of the last line above the data."""
    head = [(number, split(line, delimiter), line) for number, line in content[:_LOOKED_AT]]
    numeric = [index for index, each in enumerate(head) if count_numeric(each[1][:200]) >= needed]
    # The first row of data is the first that is like the one after it: a title has numbers too.
    first = next(
        (
            index
            for index in numeric
            if index == numeric[-1]
            or (
                len(head[index][1]) >= min(len(head[i][1]) for i in numeric[-50:])
                and sum(map(bool, head[index][1][: needed + 1]))
                - count_numeric(head[index][1][: needed + 1])
                < 2
            )
        ),
        len(head),
    )
    named = [(n, line) for n, _, line in head[: first + 5]]
    for number, line in named:
        for mark in dict.fromkeys([delimiter, *delimiters_in(line)]):
            cells = split(line, mark)
            if names_coordinates(cells) and not count_numeric(cells[:200]):
                if any(len(each[1]) == len(cells) and each[0] < number for each in head[first:]):
                    raise ControlFitError(
                        tr("Line {line} is a header, but points stand above it.", line=number)
                    )
                # The header's delimiter holds unless the rows do without it.
                below = [text for n, text in content[:_LOOKED_AT] if n > number]
                used = mark != SPACE and all(mark in text for text in below[:1])
                return mark if used or not numeric else delimiter, _trimmed(cells), number
    if first == len(head):
        return delimiter, None, 0
    number, cells, _ = head[first]
    # What is as wide as the data and has numbers is data with a fault, not a title.
    while first and _resembles(head[first - 1][1], cells, delimiter):
        first -= 1
        number = head[first][0]
    if first and _is_foreign_header(head[first - 1][1], cells, delimiter):
        return delimiter, _trimmed(head[first - 1][1]), number - 1
    for _, line in reversed([each for each in comments if each[0] < number][-5:]):
        for names in (split(_COMMENT.sub("", line, count=1), delimiter), split(line, delimiter)):
            names = names[1:] if len(names) > len(cells) and not names[0] else names
            fits = len(_trimmed(cells)) <= len(_trimmed(names)) <= len(cells)
            if (
                fits
                and names_coordinates(names)
                and all(heading(n).meaning for n in names[:needed])
            ):
                return delimiter, _trimmed(names), number - 1
    return delimiter, None, number - 1


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((place + 1 for place, cell in enumerate(cells) if cell), default=0)]


def _resembles(above: list[str], cells: list[str], delimiter: str) -> bool:
    numbers = count_numeric(above[:200])
    if delimiter == SPACE:
        return numbers >= 2 and 2 * numbers >= len(above[:5])
    return numbers >= 2 or (numbers == 1 and len(_trimmed(above)) >= len(_trimmed(cells)))


def _is_foreign_header(above: list[str], cells: list[str], delimiter: str) -> bool:
    if delimiter == SPACE:
        return len(above) == len(cells) and sum(bool(heading(c).meaning) for c in above[:200]) > 1
    return len(_trimmed(above)) >= len(_trimmed(cells)) and all(_trimmed(above)[1:])


def _fill(table: Table, content: Sequence[Line], needed: int) -> None:
    skipped = []
    for number, line in _records(content, table.delimiter, needed):
        cells = split(line, table.delimiter)
        if not any(cell[-1:].isdigit() and cell[:1].isdigit() for cell in cells[1:3]):
            if _trimmed(cells) == table.header or _is_unit_row(cells):
                continue
            prose = table.delimiter == SPACE or len(_trimmed(cells)) == 1
            if prose and not count_numeric(cells[:200]):
                skipped.append(number)
                continue
        table.rows.append(cells)
        table.texts.append(line)
        table.lines.append(number)
    if skipped:
        text = tr("Skipped, since they hold no numbers: lines {lines}.", lines=listing(skipped))
        table.notices.append(Notice("skipped_lines", text))
    if table.delimiter == "\t":
        _close_up_tabs(table)


def _is_unit_row(cells: list[str]) -> bool:
    return all(cell.strip("()[]").lower() in (*UNITS, "", "-") for cell in cells)


def _close_up_tabs(table: Table) -> None:
    """Runs of tabs that only line the columns up are one delimiter."""
    rows = [*table.rows, *([table.header] if table.header else [])]
    if (
        len({sum(map(bool, row)) for row in rows}) == 1
        and len({len(_trimmed(row)) for row in rows}) > 1
    ):
        for row in rows:
            row[:] = filter(None, row)
        table.texts = [re.sub(r"\s*\t\s*", "\t", text.strip()) for text in table.texts]
        table.notices.append(remark("tabs", tr("Runs of tabs are read as one delimiter.")))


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
                if count_numeric(split(more.split('"')[0], delimiter)[:200]) >= needed:
                    break
                joined += "\n" + more
                if not opens_quote(joined, delimiter):
                    line, index = joined, index + ahead
                    break
        yield number, line
