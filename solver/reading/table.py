"""A table of text cells, which is what every format makes of its files."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import quoted, tr
from ..notices import Notice, remark
from ..spreadsheet import unprotect
from .cells import SPACE, split, trimmed
from .columns import ColumnGuess
from .numbers import PLAIN, Column, axis_of, is_missing, is_numeric, parse_columns
from .rows import Cells, Row, Rows
from .units import Unit

POINT_HEADER = ("id", "easting", "northing", "elevation", "description")
_SPACED_DMS = re.compile(r"\d +\d\d? +[\d.,]+ ?[NSEW] +\d+ +\d\d? +[\d.,]+ ?[NSEW]\b")
_WHOLE = re.compile(r"-?\d+")
_SHORT = re.compile(r"-?\d{1,3}")
_WORD = re.compile(r"[^\W\d]{2}")


@dataclass
class Table:
    """The ``rows`` of a file, and what it says about them.

    Attributes:
        header: The columns' names, or None.
        delimiter: Between the cells of a line; empty for a file that is not delimited text.
        guessed_encoding: The code page, where the file does not show it.
        layouts: The columns' meanings by their number, where the format tells and no header does.
        exact: Whether a program wrote the numbers, so that 1.234 is never a thousand.
        crs: The CRS that the file states for its points or targets, as text.
        units: Those that it states for the plan and for heights.
        awaits_sources: Whether its single points are ground control, and so targets.
    """

    rows: Rows
    header: list[str] | None
    delimiter: str = ""
    guessed_encoding: str | None = None
    layouts: Mapping[int, Sequence[str]] | None = None
    exact: bool = False
    crs: str | None = None
    units: tuple[Unit, Unit] | None = None
    awaits_sources: bool = False
    notices: list[Notice] = field(default_factory=list)

    @classmethod
    def of(
        cls, header: Sequence[str], rows: Iterable[tuple[int, Sequence[Any]]], **facts: Any
    ) -> Table:
        """From a format with a fixed layout. Each row comes with its line, and None is empty."""
        texts = ((n, "", ["" if c is None else str(c) for c in cells]) for n, cells in rows)
        table = cls(Rows(texts, len(header)), list(header), exact=True, **facts)
        if not len(table):
            raise no_points()
        return table

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        """The number of columns that the header, or else the first row, has."""
        return len(self.header or trimmed(self.rows.first(1)[0])) or 1

    def where(self, row: int) -> str:
        """A row's name for a message."""
        return tr("Line {line}", line=self.rows.lines[row])

    def name(self, index: int) -> str:
        """A column's name for a message."""
        named = self.header[index] if self.header and index < len(self.header) else ""
        return named or str(index + 1)

    def cells(self, index: int) -> Cells:
        """A column, as it is written."""
        return self.rows.column(index)

    def guess(self, meanings: list[str]) -> ColumnGuess:
        """These meanings, with the columns' names and first rows, to show to the user."""
        count = len(meanings)
        sample = [[*cells, *[""] * count][:count] for cells in self.rows.first(5)]
        return ColumnGuess([self.name(index) for index in range(count)], meanings, sample)

    def words(self, index: int) -> list[str]:
        """A column of text."""
        self.doubt_letters(index)
        return list(map(unprotect, self.cells(index)))

    def doubt_letters(self, index: int) -> None:
        """Say so, once, if a column's letters rest on a guessed code page."""
        cells = enumerate(self.cells(index) if self.guessed_encoding else ())
        for row, cell in cells:
            if not cell.isascii():
                text = tr(
                    "{where}: {text} is read as {encoding}, since the file is not Unicode. If the "
                    "letters are wrong, set the encoding (ENCODING, --encoding), or that of the "
                    "layer in its properties.",
                    where=self.where(row),
                    text=quoted(cell),
                    encoding=self.guessed_encoding,
                )
                self.notices.append(Notice("encoding", text))
                self.guessed_encoding = None
                return

    def numbers(self, indices: Mapping[str, int], decimal: str) -> dict[str, Array]:
        """The numeric columns (n,) at these indices, by their meanings."""
        columns = []
        for meaning, index in indices.items():
            cells: Sequence[Any] = self.cells(index)
            if self.exact:
                cells = [float(cell) if PLAIN.fullmatch(cell) else cell for cell in cells]
            columns.append(Column(self.name(index), cells, axis_of(meaning)))
        return dict(zip(indices, parse_columns(columns, self.where, self.notices, decimal)))

    def skip(self, row: int, why: str) -> None:
        """Take a row out, with a warning that has a {line}."""
        self.notices.append(Notice("skipped_lines", why.format(line=self.rows.lines[row])))
        self.rows.rewrite(np.arange(len(self)) == row % len(self), lambda _: None)

    def gather_text(self, index: int, indices: Mapping[str, int]) -> None:
        """Make all from this index on one cell: a description may hold the delimiter.

        ``indices`` are those of the numbers. Where the height is left out, the text starts there.
        """
        if not self.delimiter:
            return
        self._refuse_split_numbers(index, indices)
        z, mark = indices.get("z", -1), self.delimiter
        early = np.zeros(len(self), bool)
        if 0 < z == index - 1 and not any(map(is_numeric, self.cells(z))):
            early = self.cells(z).mask(lambda cell: not is_missing(cell))
        elif 0 < z == index - 1 and mark == SPACE:
            early = self.cells(z).mask(lambda cell: _WORD.match(cell) and not is_missing(cell))
        late = ~early & (self.rows.widths > index + 1)

        def from_height(row: Row) -> Row:
            return row[0], row[1], [*row[2][:z], "", *split(row[1], mark, z)[z:]]

        self.rows.rewrite(early, from_height)
        self.rows.rewrite(late, lambda r: (r[0], r[1], split(r[1].rstrip(mark + " "), mark, index)))

    def check_width(self, width: int, needed: int) -> None:
        """Raise for a row whose cells may have slipped into the wrong columns."""
        # Between spaces an empty cell leaves no trace, so a short row cannot be trusted.
        faulty = self.rows.widths < needed
        if (self.rows.widths > width).any():
            faulty |= [any(cells[width:]) for _, _, cells in self.rows]
        for row in np.flatnonzero(faulty)[:1]:
            raise ControlFitError(
                tr(
                    "{where} has {count} columns, where {width} are expected. Look for a "
                    "missing value, or a delimiter inside a value that is not in quotes.",
                    where=self.where(row),
                    count=self.rows.widths[row],
                    width=width,
                )
            )

    def _refuse_split_numbers(self, description: int, indices: Mapping[str, int]) -> None:
        """Raise where a delimiter inside a value seems to have pushed numbers into free text."""
        plan = sorted(index for name, index in indices.items() if axis_of(name) is not None)
        if self.delimiter not in (",", SPACE) or not plan:
            return
        # Only a whole number can be the first piece of a value.
        suspects = np.any([self.cells(index).mask(_WHOLE.fullmatch) for index in plan], axis=0)
        for row, (_, text, cells) in enumerate(self.rows if suspects.any() else ()):
            padded = [*cells, *[""] * (description + 2)]
            spaced_dms = self.delimiter == SPACE and suspects[row] and _SPACED_DMS.search(text)
            is_quoted = f'"{padded[description]}"' in text
            if spaced_dms or (
                suspects[row] and not is_quoted and _is_split(padded, plan, description)
            ):
                raise ControlFitError(
                    tr(
                        "{where} has more numbers than a point needs: a value may hold the "
                        "delimiter. Put such values in quotes. If the extra number is a "
                        "description, quote that.",
                        where=self.where(row),
                    )
                )


def pixel_table(
    points: Iterable[tuple[int, str | None, float, float, float, float, float | None]],
) -> Table:
    """From an image's control points: each one's line, name, column, row, x, y and z."""
    header = ("id", "source_x", "source_y", "target_x", "target_y", "target_z")
    rows = ((line, [name, column, 0.0 - row, *at]) for line, name, column, row, *at in points)
    text = tr("The source is in pixels: x is the column, and y is minus the row.")
    return Table.of(header, rows, notices=[remark("pixels", text)])


def no_points() -> ControlFitError:
    """The error for a file without a row."""
    return ControlFitError(tr("The file holds no points."))


def _is_split(cells: list[str], plan: Sequence[int], description: int) -> bool:
    short = [index for index in plan if _SHORT.fullmatch(cells[index])]
    surplus, more = cells[description : description + 2]
    in_halves = bool(more) and cells[plan[0]].isdigit() and is_numeric(surplus)
    whole_second = cells[plan[0] + 1].isdigit() and len(cells[plan[0] + 1]) >= 4
    return bool(
        any(re.fullmatch(r"0\d\d(\.\d+)?", cells[index + 1]) for index in short)
        or (short and re.fullmatch(r"-?\d+\.\d+", surplus))
        or (in_halves and (is_numeric(more) or not whole_second))
    )
