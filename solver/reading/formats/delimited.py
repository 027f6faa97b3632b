"""Delimited text: lines to a table, with titles, comments and totals set aside."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice

import numpy as np

from ...errors import ControlFitError
from ...language import listing, tr
from ...notices import Notice
from ..cells import SPACE, count_numeric, opens_quote, split, trimmed
from ..headers import UNITS
from ..layout import COMMENT, LOOKED_AT, find_layout
from ..rows import Row, Rows
from ..table import Table, no_points
from ..text import File, Line
from .format import Format

_NO_CONTENT = re.compile(r'[\s,;|"]*|[\s,;|]*[-=_*+]{3}[-=_*+\s,;|]*|"?sep=.?"?\s*')
_TOTAL = re.compile(r"((grand )?totals?|sum|summe|suma|gesamt|mean|average):?", re.IGNORECASE)
_LONGEST_CELL = 100  # lines


def read(file: File, needed: int) -> Table:
    """The table of a text file, whose rows hold at least ``needed`` numbers."""
    text = file.text()
    table = table_of_lines(text.lines(), needed)
    table.guessed_encoding = text.guessed_encoding
    return table


def table_of_lines(lines: Iterable[Line], needed: int, delimiter: str = "") -> Table:
    """The same from numbered lines. The delimiter is found unless it is given."""
    comments: list[Line] = []
    content = _content(lines, comments)
    head = list(islice(content, LOOKED_AT))
    delimiter, header, above = find_layout(head, comments, needed, delimiter)
    body = chain((line for line in head if line[0] > above), content)
    prose: list[int] = []
    rows = _data_rows(records(body, delimiter, needed), delimiter, header, prose)
    table = Table(Rows(rows, len(header or ())), header, delimiter)
    if not len(table):
        raise no_points()
    _account_for(table, prose, comments, needed)
    totals = table.cells(0).last(20)
    while len(table) > 1 and totals and _TOTAL.fullmatch(totals.pop()):
        table.skip(-1, tr("Skipped as a row of totals: line {line}."))
    if delimiter == "\t":
        _close_up_tabs(table)
    return table


def records(lines: Iterable[Line], delimiter: str, needed: int = 2) -> Iterator[Line]:
    """The lines, joined where a quoted cell spans several."""
    remaining, ahead = iter(lines), deque[Line]()
    while line := ahead.popleft() if ahead else next(remaining, None):
        if '"' in line[1] and opens_quote(line[1], delimiter):
            ahead.extend(islice(remaining, _LONGEST_CELL - len(ahead)))
            line = _joined(line, ahead, delimiter, needed)
        yield line


def _joined(line: Line, ahead: deque[Line], delimiter: str, needed: int) -> Line:
    """With the lines up to the closing quote, which then leave ``ahead``."""
    text = line[1]
    for count, (_, more) in enumerate(ahead, 1):
        # A stray quote must not swallow the points below it.
        if count_numeric(split(more.split('"')[0], delimiter)) >= needed:
            break
        text += "\n" + more
        if not opens_quote(text, delimiter):
            for _ in range(count):
                ahead.popleft()
            return line[0], text
    return line


def _content(lines: Iterable[Line], comments: list[Line]) -> Iterator[Line]:
    for line in lines:
        text = line[1]
        if text[:1].isalnum() and text[0] != "s":
            yield line
        elif COMMENT.match(text):
            comments.append(line)
        elif not _NO_CONTENT.fullmatch(text):
            yield line


def _data_rows(
    lines: Iterable[Line], delimiter: str, header: list[str] | None, prose: list[int]
) -> Iterator[Row]:
    """Without repeats of the header and rows of units. Lines of mere words go to ``prose``."""
    for number, line in lines:
        cells = split(line, delimiter)
        if len(cells) < 2 or not cells[1][-1:].isdigit() or not cells[1][0].isdigit():
            if trimmed(cells) == header or _is_unit_row(cells):
                continue
            if (delimiter == SPACE or len(trimmed(cells)) == 1) and not count_numeric(cells):
                prose.append(number)
                continue
        yield number, line, cells


def _is_unit_row(cells: list[str]) -> bool:
    return all(cell in ("", "-") or cell.strip("()[]").lower() in UNITS for cell in cells)


def _account_for(table: Table, prose: list[int], comments: list[Line], needed: int) -> None:
    """Name the lines that were passed over and may matter."""
    if len(prose) > max(len(table), 5):
        raise ControlFitError(
            tr(
                "This is not a table of points: most of its lines hold no numbers, such as "
                "{lines}. Export the coordinates as CSV.",
                lines=listing(prose),
            )
        )
    if prose:
        text = tr("Skipped, since they hold no numbers: lines {lines}.", lines=listing(prose))
        table.notices.append(Notice("skipped_lines", text))
    remarks = ((number, COMMENT.sub("", line[:2000], count=1)) for number, line in comments)
    hidden = [
        number
        for number, line in remarks
        if "CRS:" not in line and count_numeric(split(line, table.delimiter)) >= max(3, needed)
    ]
    if hidden:
        text = tr(
            "Skipped as comments, though they look like points: lines {lines}.",
            lines=listing(hidden),
        )
        table.notices.append(Notice("commented_out", text))
    declared = (re.match(r"\s*#+\s*CRS:(.*)", line) for _, line in comments)
    table.crs = next((found[1].strip().rstrip(",;\t") for found in declared if found), None)


def _close_up_tabs(table: Table) -> None:
    """Runs of tabs that only line the columns up are one delimiter."""
    filled, widths = set(), set()
    for cells in chain([table.header] if table.header else [], (row[2] for row in table.rows)):
        count = len(cells) - cells.count("")
        filled.add(count)
        widths.add(count if count == len(cells) else len(trimmed(cells)))
    if len(filled) > 1 or len(widths) < 2:
        return

    def closed_up(row: Row) -> Row:
        return row[0], re.sub(r"\s*\t\s*", "\t", row[1].strip()), list(filter(None, row[2]))

    table.rows.rewrite(np.ones(len(table), bool), closed_up)
    table.header = table.header and list(filter(None, table.header))
    text = tr("Runs of tabs are read as one delimiter. Check rows with an empty cell.")
    table.notices.append(Notice("tabs", text))


FORMAT = Format(lambda file: True, read)
