"""Says of millions of positions, in nanoseconds each, whether a point may lie near them."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .cloud import Cloud

_STEP = math.sqrt(2)  # between the radii of two tables
_WIDEST = 0.35  # of the clearance: a wider table would let too much through
_CELLS_A_RADIUS = 2
_CELLS_A_POINT = 512  # of which a point marks 20, so that at most 4% of answers are false
_MOST_CELLS = 2**24


class Table:
    """The cells near the points, folded into one short row of marks.

    A cell's key is linear in its position. So the key of a sum of two positions is the sum of
    their keys, but for a cell's rounding, and all n times n sums need only 2 n keys.
    """

    def __init__(self, points: Array, radius: float) -> None:
        self._cell = radius / _CELLS_A_RADIUS
        size = min(2 ** math.ceil(math.log2(_CELLS_A_POINT * max(len(points), 128))), _MOST_CELLS)
        self._mask, self._stride = size - 1, int(size * 0.618034) | 1
        self._marks = np.zeros(size, np.uint8)
        cells = points / self._cell
        rounding, keys = cells - np.round(cells), self._keys(points)
        steps = range(-_CELLS_A_RADIUS - 1, _CELLS_A_RADIUS + 2)
        for across in steps:
            for up in steps:
                near = np.abs(complex(across, up) - rounding) <= _CELLS_A_RADIUS + 0.5
                self._marks[(keys[near] + across * self._stride + up) & self._mask] = 1

    def at(self, positions: Array) -> Array:
        """1 for each position that may be near a point, else 0."""
        return self._marks.take(self._keys(positions) & self._mask)

    def at_sums(self, first: Array, second: Array) -> Array:
        """The same for ``first + second``, which broadcast."""
        keys = self._keys(first) + self._keys(second)
        keys &= self._mask
        return self._marks.take(keys)

    def _keys(self, positions: Array) -> Array:
        with np.errstate(invalid="ignore"):  # so far off that any key will do
            keys = np.rint(positions.real / self._cell).astype(np.int64)
            keys *= self._stride
            keys += np.rint(positions.imag / self._cell).astype(np.int64)
        return keys


class Occupancy:
    """Tables for a range of radii, made when they are first needed."""

    def __init__(self, cloud: Cloud) -> None:
        self._points, self._widest = cloud.points, _WIDEST * cloud.clearance
        group = float(np.median(np.abs(cloud.groups - cloud.groups[:, :1]).max(axis=1)))
        finest = max(min(self._widest, group / 16) / 16, self._widest * 1e-5)
        self._last = round(math.log(self._widest / finest, _STEP))
        self._tables: dict[int, Table] = {}

    def levels(self, radii: Array | float) -> Array:
        """The number of the table that suits each radius."""
        steps = np.log(self._widest / np.maximum(radii, 1e-300)) / math.log(_STEP)
        return np.clip(np.rint(steps), 0, self._last).astype(int)

    def radii(self, levels: Array) -> Array:
        """The radius of each of these tables."""
        return self._widest / _STEP**levels

    def table(self, level: int) -> Table:
        """The table of this number."""
        if level not in self._tables:
            self._tables[level] = Table(self._points, self._widest / _STEP**level)
        return self._tables[level]

    def at(self, positions: Array, levels: Array) -> Array:
        """Whether each position may be near a point, by the table of its own level."""
        near = np.zeros(positions.shape, bool)
        for level in np.flatnonzero(np.bincount(levels.ravel())).tolist():
            which = levels == level
            near[which] = self.table(level).at(positions[which])
        return near
