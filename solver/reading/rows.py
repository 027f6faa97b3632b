"""A table's cells, kept in little more memory than the file takes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice, zip_longest
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..control import refuse_too_many
from ..monitor import checkpoint

BLOCK = 500  # rows
_WIDEST = 64  # cells, unless the header has more

Row = tuple[int, str, list[str]]  # a line's number, its text and its cells


class _Block(NamedTuple):
    """Each column is one text, with a NUL between its cells. No file's text holds a NUL."""

    lines: Array
    widths: Array
    texts: str
    columns: list[str]

    def cells(self, index: int) -> list[str]:
        known = 0 <= index < len(self.columns)
        return self.columns[index].split("\0") if known else [""] * len(self.lines)

    def rows(self) -> Iterator[Row]:
        across = zip(*(column.split("\0") for column in self.columns))
        facts = zip(self.lines.tolist(), self.texts.split("\0"), across, self.widths.tolist())
        return ((line, text, list(cells[:width])) for line, text, cells, width in facts)


class Rows:
    """``lines`` (n,) are the rows' numbers in the file, and ``widths`` (n,) count their cells."""

    def __init__(self, rows: Iterable[Row], width: int = 0) -> None:
        self._widest = max(width + 1, _WIDEST)
        self._blocks: list[_Block] = []
        remaining = iter(rows)
        while block := list(islice(remaining, BLOCK)):
            refuse_too_many(len(self._blocks) * BLOCK + len(block))
            self._blocks.append(self._packed(block))
        self._count()

    def __len__(self) -> int:
        return len(self.lines)

    def __iter__(self) -> Iterator[Row]:
        return chain.from_iterable(block.rows() for block in self._blocks)

    def first(self, count: int) -> list[list[str]]:
        """The cells of the first rows."""
        return [cells for _, _, cells in islice(self, count)]

    def column(self, index: int) -> Cells:
        """With an empty cell where a row is too short."""
        return Cells(self._blocks, index, len(self))

    def rewrite(self, which: Array, change: Callable[[Row], Row | None]) -> None:
        """Change the rows that a mask (n,) picks. None takes a row out."""
        start = 0
        for index, block in enumerate(self._blocks):
            picked, start = which[start : start + len(block.lines)], start + len(block.lines)
            if picked.any():
                checkpoint()
                rows = (change(row) if yes else row for row, yes in zip(block.rows(), picked))
                self._blocks[index] = self._packed([row for row in rows if row is not None])
        self._blocks = [block for block in self._blocks if len(block.lines)]
        self._count()

    def _count(self) -> None:
        none = np.empty(0, np.int32)
        self.lines = np.concatenate([none, *(block.lines for block in self._blocks)])
        self.widths = np.concatenate([none, *(block.widths for block in self._blocks)])

    def _packed(self, rows: list[Row]) -> _Block:
        lines, texts, cells = zip(*rows) if rows else ((), (), ())
        widths, last = np.array(list(map(len, cells)), np.int32), self._widest
        if widths.max(initial=0) > last:  # or one wide row would widen its whole block
            cells = tuple([*row[:last], "".join(row[last:])] for row in cells)
        columns = ["\0".join(column) for column in zip_longest(*cells, fillvalue="")]
        return _Block(np.array(lines, np.int32), widths, "\0".join(texts), columns)


class Cells(Sequence[str]):
    """A column, unpacked a block at a time. Walk through it: a single cell is slow to get."""

    def __init__(self, blocks: Sequence[_Block], index: int, count: int) -> None:
        self._blocks, self._index, self._count = blocks, index, count

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(block.cells(self._index) for block in self._blocks)

    def __getitem__(self, row: Any) -> Any:
        return (
            list(self)[row] if isinstance(row, slice) else next(islice(self, row % len(self), None))
        )

    def is_ascii(self) -> bool:
        """Whether no cell has a letter beyond ASCII."""
        return all("".join(b.columns[self._index :][:1]).isascii() for b in self._blocks)

    def last(self, count: int) -> list[str]:
        """The cells of the last rows."""
        return [cell for block in self._blocks[-2:] for cell in block.cells(self._index)][-count:]

    def mask(self, test: Callable[[str], object]) -> Array:
        """Which cells (n,) pass the test."""
        return np.fromiter(map(bool, map(test, self)), bool, len(self))
