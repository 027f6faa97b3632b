"""The vertices of a batch of geometries, read and written in place in their WKB.

One numpy call then moves the whole batch, whatever its geometry types.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, compress
from struct import Struct
from struct import error as StructError
from typing import Any

import numpy as np

from ....solver.arrays import Array

_read_number = Struct("=I").unpack_from  # QGIS writes WKB in the machine's byte order
_POINT, _LIST, _RINGS, _PARTS = range(4)
_SHAPES = {1: _POINT, 2: _LIST, 8: _LIST, 3: _RINGS, 17: _RINGS}
_CURVED = (8, 9, 10, 11, 12)
_OLD_Z = 0x80000000
_LONG_RUN = 500  # vertices, from which a slice for each run is quicker than an index for all

# For each type code: its shape, the bytes of a vertex, whether it has Z, whether it is curved.
_LAYOUTS = {
    flat + offset: (_SHAPES.get(flat, _PARTS), size, has_z, flat in _CURVED)
    for flat in range(1, 18)
    for offset, size, has_z in (
        (0, 16, False),
        (1000, 24, True),
        (2000, 24, False),
        (3000, 32, True),
        (_OLD_Z, 24, True),
    )
}
_NATIVE = int(sys.byteorder == "little")  # a geometry's first byte


class UnreadableWkbError(ValueError):
    """A geometry is of a type that is not known here, in another byte order, or cut short."""


def is_known(code: int) -> bool:
    """Whether the vertices of this WKB type can be moved as they are."""
    return code in _LAYOUTS


def type_code(blob: bytes) -> int:
    """A geometry's WKB type."""
    return int(_read_number(blob, 1)[0])


def iso_code(code: int) -> int:
    """A WKB type, with Z marked as the standard does."""
    return (code & (_OLD_Z - 1)) + 1000 * bool(code & _OLD_Z)


def as_multi(data: Array, bounds: Array, which: Array, code: int) -> tuple[Array, Array]:
    """Packed geometries, with some made the one part of a geometry of the type ``code``.

    ``which`` picks them among the rows that are not null.
    """
    rows = np.flatnonzero(np.diff(bounds))[which]
    header = np.frombuffer(Struct("=BII").pack(_NATIVE, code, 1), np.uint8)
    grown = np.insert(data, np.repeat(bounds[rows], len(header)), np.tile(header, len(rows)))
    return grown, bounds + len(header) * np.searchsorted(rows, np.arange(len(bounds)))


class Vertices:
    """An empty blob is a null geometry. Raises UnreadableWkbError.

    ``codes`` holds the WKB type of each geometry that is not null.
    """

    def __init__(self, blobs: Sequence[bytes]) -> None:
        self._find(bytearray().join(blobs), np.array([0, *accumulate(map(len, blobs))]))

    @classmethod
    def packed(cls, data: Any, bounds: Array) -> Vertices:
        """In a writable buffer, where row i lies from byte bounds[i] to bounds[i + 1]."""
        vertices = cls.__new__(cls)
        vertices._find(data, bounds.astype(np.int64))
        return vertices

    def _find(self, data: Any, bounds: Array) -> None:
        self._data, self._bounds = data, bounds
        self._runs: list[int] = []  # of vertices: offset, count, type code
        self._curves: list[int] = []
        self._rows = np.flatnonzero(np.diff(bounds))
        starts, ends = bounds[self._rows], bounds[self._rows + 1]
        try:
            self.codes = self._view(np.uint32)[starts + 1].astype(np.int64)
            runs, simple = self._single_runs(starts, ends)
            if [self._walk(start) for start in starts[~simple].tolist()] != ends[~simple].tolist():
                raise UnreadableWkbError
        except (KeyError, IndexError, StructError):
            raise UnreadableWkbError from None
        if self._runs:
            runs = np.hstack([runs[:, simple], np.array(self._runs, np.int64).reshape(-1, 3).T])
            runs = runs[:, np.argsort(runs[0], kind="stable")]
        elif not simple.all():
            runs = runs[:, simple]
        self._offsets, self._counts, codes = runs
        _, self._sizes, self._runs_with_z, _ = _layouts(codes)

    def _single_runs(self, starts: Array, ends: Array) -> tuple[Array, Array]:
        """Each geometry's first run (3, n), and whether that is all of it.

        Most geometries are one point, line or ring, and so many that a walk would be felt.
        """
        words, octets = self._view(np.uint32), self._view(np.uint8)

        def number(at: Array) -> Array:
            return words[np.minimum(at, len(words) - 1)].astype(np.int64)

        wrapped = (_layouts(self.codes)[0] == _PARTS) & (number(starts + 5) == 1)
        at = starts + 9 * wrapped
        codes = number(at + 1)
        shapes, sizes, _, curved = _layouts(codes)
        offsets = at + np.array([5, 9, 13, 0])[shapes]
        counts = np.where(shapes == _POINT, 1, number(offsets - 4))
        simple = (shapes != _PARTS) & (offsets + counts * sizes == ends)
        simple &= (curved == 0) & (_layouts(self.codes)[3] == 0)
        simple &= (octets[starts] == _NATIVE) & (octets[at] == _NATIVE)
        return np.array([offsets, counts, codes]), simple

    @cached_property
    def owners(self) -> Array:
        """Each vertex's row in the batch."""
        return np.repeat(self._rows_at(self._offsets), self._counts)

    def examples(self) -> list[int]:
        """One row of each geometry type. An empty one, whose Z and M QGIS forgets, is none."""
        filled = np.isin(self._rows, self._rows_at(self._offsets[self._counts > 0]))
        return self._rows[filled][np.unique(self.codes[filled], return_index=True)[1]].tolist()

    def null_rows(self) -> list[int]:
        """The rows that have no geometry."""
        return np.flatnonzero(np.diff(self._bounds) == 0).tolist()

    def curved_rows(self) -> list[int]:
        """The rows that are, or hold, a geometry of a curved type."""
        return np.unique(self._rows_at(self._curves)).tolist() if self._curves else []

    def has_heights(self) -> bool:
        """Whether any Z is neither zero nor unknown."""
        return bool(self._runs_with_z.any() and np.nan_to_num(self.read(True)[:, 2]).any())

    def read(self, with_z: bool) -> Array:
        """(n, 2), or (n, 3) with NaN for a missing Z."""
        axes = np.empty((3 if with_z else 2, self._counts.sum()))
        pairs, heights = self._view(np.complex128), self._view(np.float64)[16:]
        for rows, at in self._plan_indices:
            found = pairs[at]  # x and y in one step: five times as fast
            axes[0, rows], axes[1, rows] = found.real, found.imag
        axes[2:] = np.nan
        for rows, at in self._height_indices if with_z else ():
            axes[2, rows] = heights[at]
        return axes.T

    def write(self, points: Array) -> list[bytes]:
        """The blobs, with these vertices in place of their own."""
        self.replace(points)
        return self.blobs()

    def replace(self, points: Array) -> None:
        """Put (n, 2) or (n, 3) vertices in place of the geometries' own."""
        pairs, heights = self._view(np.complex128), self._view(np.float64)[16:]
        for rows, at in self._plan_indices:
            moved = np.empty(rows.stop - rows.start, np.complex128)
            moved.real, moved.imag = points[rows, 0], points[rows, 1]
            pairs[at] = moved
        for rows, at in self._height_indices if points.shape[1] == 3 else ():
            heights[at] = points[rows, 2]

    def blobs(self) -> list[bytes]:
        """Each row's geometry, as it is now."""
        data, bounds = memoryview(self._data), self._bounds.tolist()
        return [data[start:end].tobytes() for start, end in zip(bounds, bounds[1:])]

    @cached_property
    def _plan_indices(self) -> list[tuple[slice, Any]]:
        """Rows of vertices, and the bytes at which they start: run by run, or all at once."""
        ends = np.cumsum(self._counts)
        if self._has_long_runs:
            runs = zip(
                *(each.tolist() for each in (ends, self._counts, self._offsets, self._sizes))
            )
            return [
                (slice(end - count, end), slice(offset, offset + count * size, size))
                for end, count, offset, size in runs
            ]
        # A step of its run's vertex size to each vertex, with a jump between runs.
        filled = self._counts > 0
        offsets, counts, sizes = self._offsets[filled], self._counts[filled], self._sizes[filled]
        steps = np.repeat(sizes, counts)
        lasts = offsets + (counts - 1) * sizes
        steps[ends[filled] - counts] = offsets - np.append(0, lasts)[:-1]
        return [(slice(0, len(steps)), np.cumsum(steps, out=steps))]

    @cached_property
    def _height_indices(self) -> list[tuple[Any, Any]]:
        """The same, for the vertices that have a Z."""
        runs = self._runs_with_z > 0
        if runs.all():
            return self._plan_indices
        if self._has_long_runs:
            return list(compress(self._plan_indices, runs))
        rows = np.repeat(runs, self._counts)
        return [(rows, self._plan_indices[0][1][rows])]

    @property
    def _has_long_runs(self) -> bool:
        return bool(self._counts.sum() > _LONG_RUN * len(self._counts))

    def _view(self, kind: type) -> Array:
        """The number that starts at each byte."""
        count = len(self._data) - np.dtype(kind).itemsize + 1
        return np.ndarray((count,), kind, self._data, 0, (1,)) if count > 0 else np.empty(0, kind)

    def _rows_at(self, offsets: Sequence[int] | Array) -> Array:
        return np.searchsorted(self._bounds, offsets, "right") - 1

    def _walk(self, at: int) -> int:
        """Note the runs of vertices in the geometry at ``at``, and give its end."""
        data = self._data
        if data[at] != _NATIVE:
            raise UnreadableWkbError
        code = _read_number(data, at + 1)[0]
        shape, size, _, curved = _LAYOUTS[code]
        if shape == _POINT:
            self._runs += at + 5, 1, code
            return at + 5 + size
        if curved:
            self._curves.append(at)
        parts, at = (1, at + 5) if shape == _LIST else (_read_number(data, at + 5)[0], at + 9)
        for _ in range(parts):
            if shape == _PARTS:
                at = self._walk(at)
            else:
                count = _read_number(data, at)[0]
                self._runs += at + 4, count, code
                at += 4 + count * size
        return at


def _layouts(codes: Array) -> Array:
    """The entries of _LAYOUTS for these type codes, as columns (4, n)."""
    if len(codes) and (codes == codes[0]).all():
        return np.broadcast_to(np.array(_LAYOUTS[int(codes[0])], int)[:, None], (4, len(codes)))
    distinct, which = np.unique(codes, return_inverse=True)
    return np.array([_LAYOUTS[code] for code in distinct.tolist()], int).reshape(-1, 4)[which].T
