"""A line to cells, and which delimiter does that."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .numbers import is_numeric, is_whole_degrees

SPACE = " "
_DELIMITERS = ("\t", ";", "|", SPACE, ",")  # where two serve equally, the earlier is meant
_QUOTED = r'"((?:[^"]|"")*)"'
# One cell between spaces: a quoted text, an angle such as 38° 49' 54" N, or a word with its unit.
_WORD = re.compile(
    rf"{_QUOTED}(?=[ \t]|$)"
    r"|((?:[NSEW] )?[^ \t]*\d[°º](?: ?[\d.,]+['′’])?(?: ?[\d.,]+(?:[\"″”]|''))?"
    r"(?: ?[NSEW])?(?=[ \t]|$)"
    r"|[^ \t]+(?: [(\[][^ \t\d]{1,12}[)\]](?=[ \t]|$))?)"
)
_CELL = {
    mark: re.compile(rf"(?: *=?{_QUOTED} *|([^{mark}]*))(?:([{mark}])|\Z)")
    for mark in _DELIMITERS
    if mark != SPACE
}
# A line whose quotes hide nothing, as where a program quotes every text.
_IDLY_QUOTED = {
    mark: re.compile(rf'(?:(?:"[^"{mark}]*"|[^"{mark}]*)(?:[{mark}]|\Z))*?\Z') for mark in _CELL
}
_NOT_JUST_WORDS = re.compile(r'["(\[]|[^ -~\t]')


def split(line: str, delimiter: str, most: int = -1) -> list[str]:
    """The line's cells, trimmed and unquoted. After ``most`` cells, the rest of the line is one.

    A quote that does not enclose a whole cell is text, such as an inch mark.
    """
    if delimiter == SPACE:
        if not _NOT_JUST_WORDS.search(line):
            return line.strip().split(None, most)
    elif '"' not in line:
        return list(map(str.strip, line.split(delimiter, most)))
    elif most < 0 and _IDLY_QUOTED[delimiter].match(line):
        return list(map(str.strip, line.replace('"', "").split(delimiter)))
    cells: list[str] = []
    line = line.strip() if delimiter == SPACE else line
    for found in (_WORD if delimiter == SPACE else _CELL[delimiter]).finditer(line):
        if len(cells) == most and line[found.end() :].strip(delimiter + " "):
            return [*cells, line[found.start() :].strip()]
        cells.append((found[2] if found[1] is None else found[1].replace('""', '"')).strip())
        if delimiter != SPACE and not found[3]:
            break
    return cells


def opens_quote(line: str, delimiter: str) -> bool:
    """Whether a quoted cell goes on past the end of this line."""
    if delimiter == SPACE or not line.count('"') % 2:
        return False
    return any(
        (found[2] or "").lstrip().startswith('"') for found in _CELL[delimiter].finditer(line)
    )


def has_stray_quote(line: str, delimiter: str) -> bool:
    """Whether a quote stands anywhere but around a cell, or doubled inside such a cell.

    GDAL also takes it for text where a space stands before it.
    """
    if delimiter != SPACE and _IDLY_QUOTED[delimiter].match(line):
        return False
    cells = (_WORD if delimiter == SPACE else _CELL[delimiter]).finditer(line)
    return any('"' in (found[2] or "") or found[0][0] != '"' for found in cells if '"' in found[0])


def count_numeric(cells: Sequence[str]) -> int:
    """W74 and N40 count beside other numbers. Without any, they are names."""
    count = sum(map(is_numeric, cells[:200]))  # a wider row says no more
    return count and count + sum(map(is_whole_degrees, cells[1:200]))


def trimmed(cells: list[str]) -> list[str]:
    """Without the empty cells at the end."""
    return cells[: max((index + 1 for index, cell in enumerate(cells) if cell), default=0)]


def likeliest_delimiter(lines: Sequence[str], needed: int) -> str:
    """The delimiter that gives most lines ``needed`` numbers, and runs fewest together."""

    def merit(delimiter: str) -> tuple[int, int]:
        rows = [split(line, delimiter)[:100] for line in lines]
        good = [cells for cells in rows if count_numeric(cells) >= needed]
        run_together = sum(
            bool(re.search(r"\d[\t;,| ]+[-+]?\d|\d[;,|]$", cell)) and not is_numeric(cell)
            for cells in good
            for cell in cells[: needed + 1]
        )
        return len(good), -run_together

    return max(_DELIMITERS, key=merit)


def delimiters_in(line: str) -> list[str]:
    """The delimiters that could have made this line, spaces last."""
    return [mark for mark in _DELIMITERS if mark != SPACE and mark in line.strip()] + [SPACE]
