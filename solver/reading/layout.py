"""Where a table's data starts, and which line is its header."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import ControlFitError
from ..language import tr
from .cells import SPACE, count_numeric, delimiters_in, likeliest_delimiter, split, trimmed
from .columns import names_coordinates
from .headers import SIDE_OF, heading, words_of
from .text import Line

COMMENT = re.compile(r'\s*(?:#+|//|"#(?=[^"]*"[,;\t]*$))')
LOOKED_AT = 200  # lines


class Layout(NamedTuple):
    """``above`` is the number of the last line above the data."""

    delimiter: str
    header: list[str] | None
    above: int


def find_layout(
    head: Sequence[Line], comments: Sequence[Line], needed: int, delimiter: str = ""
) -> Layout:
    """From the first lines. A row of data holds at least ``needed`` numbers."""
    delimiter = delimiter or likeliest_delimiter([line[:2000] for _, line in head], needed)
    rows = [split(line, delimiter) for _, line in head]
    first = _first_data_row(rows, needed)
    named = _named_header(head, rows, first, delimiter)
    if named or first == len(rows):
        return named or Layout(delimiter, None, 0)
    cells = rows[first]
    # What is as wide as the data and has numbers is data with a fault, not a title.
    while first and _resembles(rows[first - 1], cells, delimiter):
        first -= 1
    above = head[first][0] - 1
    if first and _is_foreign_header(rows[first - 1], cells, delimiter):
        return Layout(delimiter, trimmed(rows[first - 1]), above)
    remarks = [line for number, line in comments if number <= above][-5:]
    return Layout(delimiter, _commented_header(remarks, cells, delimiter, needed), above)


def _first_data_row(rows: Sequence[list[str]], needed: int) -> int:
    """The first that is like those after it, since a title has numbers too."""
    numeric = [index for index, cells in enumerate(rows) if count_numeric(cells) >= needed]
    narrowest = min((len(rows[index]) for index in numeric[-50:]), default=0)
    for index in numeric[:-1]:
        start = rows[index][: needed + 1]
        words = sum(map(bool, start)) - count_numeric(start)
        if len(rows[index]) >= narrowest and words < 2:
            return index
    return numeric[-1] if numeric else len(rows)


def _named_header(
    head: Sequence[Line], rows: Sequence[list[str]], first: int, delimiter: str
) -> Layout | None:
    """A line that names an x and a y."""
    for index, (number, line) in enumerate(head[: first + 5]):
        for mark in dict.fromkeys([delimiter, *delimiters_in(line)]):
            names = split(line, mark)
            if not names_coordinates(names) or count_numeric(names):
                continue
            if any(len(cells) == len(names) for cells in rows[first:index]):
                raise ControlFitError(
                    tr("Line {line} is a header, but points stand above it.", line=number)
                )
            above = split(head[index - 1][1], mark) if index else []
            names = _under_upper_row(above, names, mark == SPACE)
            # The header's delimiter holds unless the rows do without it.
            used = mark != SPACE and all(mark in below for _, below in head[index + 1 : index + 2])
            return Layout(mark if used or first == len(rows) else delimiter, trimmed(names), number)
    return None


def _under_upper_row(above: list[str], names: list[str], spaced: bool) -> list[str]:
    """Put a heading such as "Target", which spans an x and a y, before the names under it."""
    runs: list[list[int]] = []
    for index, name in enumerate(names):
        axis = heading(name).axis
        if axis and (not runs or axis in [heading(names[p]).axis for p in runs[-1]]):
            runs.append([index])
        elif runs and name and heading(name).meaning not in ("id", "description"):
            runs[-1].append(index)
    if spaced:  # which leaves no trace of where a word stood
        labels = [word for word in above if word.strip("-=_|")]
        labels = labels if len(labels) == len(runs) else []
    else:
        spans = [[*run, 0] if run[0] == 1 else run for run in runs]  # it may span the ids too
        labels = [next(filter(None, (above[p] for p in s if p < len(above))), "") for s in spans]
    sided = [any(word in SIDE_OF and word.isalpha() for word in words_of(x)) for x in labels]
    # A title is no such heading, nor is "Job,Old Mill,,Date": they begin at the left.
    corner = above[0] if above else ""
    is_bare_side = corner.lower() in SIDE_OF
    is_title = spaced or (corner and not is_bare_side and heading(corner).meaning != "id")
    if len(runs) < 2 or (is_title and sum(sided) < 2):
        return names
    joined = list(names)
    for label, run in zip(labels, runs):
        for index in run if label else ():
            name = f"{label} {names[index]}"
            if heading(name).meaning or heading(names[index]).axis:
                joined[index] = name
    return joined if names_coordinates(joined) else names


def _commented_header(
    remarks: Sequence[str], cells: list[str], delimiter: str, needed: int
) -> list[str] | None:
    for line in reversed(remarks):
        for text in (COMMENT.sub("", line, count=1), line):
            names = split(text, delimiter)
            names = trimmed(names[1:] if len(names) > len(cells) and not names[0] else names)
            headings = [heading(name) for name in names[:needed]]
            # GRASS comments "east north east north", which settles nothing.
            telling = all(each.meaning for each in headings) and len(set(headings)) == len(headings)
            fits = len(trimmed(cells)) <= len(names) <= len(cells)
            if fits and telling and names_coordinates(names):
                return names
    return None


def _resembles(above: list[str], cells: list[str], delimiter: str) -> bool:
    numbers = count_numeric(above)
    if delimiter == SPACE:
        return numbers >= 2 and 2 * numbers >= len(above[:5])
    benchmark = above[1:3] == ["", ""] and count_numeric(above[3:4]) == 1
    return (
        numbers >= 2 or benchmark or (numbers == 1 and len(trimmed(above)) >= len(trimmed(cells)))
    )


def _is_foreign_header(above: list[str], cells: list[str], delimiter: str) -> bool:
    if delimiter == SPACE:
        return len(above) == len(cells) and sum(bool(heading(c).meaning) for c in above[:200]) > 1
    return len(trimmed(above)) >= len(trimmed(cells)) and all(trimmed(above)[1:])
