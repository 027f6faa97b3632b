"""A set of points in plan, held as complex numbers, and what lies near a position in it."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..arrays import Array, finite_rows
from ..monitor import checkpoint

CROWDED = 0.1  # the share of chance positions that have a point within ``Cloud.clearance``
_GROUP = 32  # points
_SAMPLE = 256  # positions
_COLUMN = 2**31  # cells


def as_complex(points: Array) -> Array:
    """(n, 2) or (n, 3) coordinates as x + iy."""
    return points[:, 0] + 1j * points[:, 1]


class Cloud:
    """Distinct points. ``rows`` holds the first row of each among those that were given."""

    def __init__(self, points: Array, rows: Array) -> None:
        self.points, self.rows = points, rows
        self._cells: dict[int, tuple[Array, Array]] = {}

    @classmethod
    def of(cls, points: Array) -> Cloud:
        """From (n, 2) or (n, 3) coordinates, without the rows that have no x or y."""
        rows = np.flatnonzero(finite_rows(points[:, :2]))
        distinct, first = np.unique(as_complex(points[rows]), return_index=True)
        return cls(distinct, rows[first])

    def __len__(self) -> int:
        return len(self.points)

    def mirrored(self) -> Cloud:
        """With y counted the other way."""
        return Cloud(self.points.conj(), self.rows)

    @cached_property
    def clearance(self) -> float:
        """The distance beyond which being near one of the points means little."""
        first, second = np.random.RandomState(0).randint(0, len(self) * 2**10, (2, _SAMPLE))
        first %= len(self)
        second = (first + 1 + second % (len(self) - 1)) % len(self)
        # Between two points and off their line, by shares that no regular pattern repeats.
        sample = self.points[first] + (0.382 + 0.207j) * (self.points[second] - self.points[first])
        among = self.points[:: -(-len(self) // 50_000)]
        gaps = [np.abs(among - each).min() for each in sample]
        thinning = math.sqrt(len(among) / len(self))
        return float(np.quantile(gaps, CROWDED) * thinning) or float(np.mean(gaps))

    @cached_property
    def groups(self) -> Array:
        """The points in compact groups (g, size). The last is filled up with its own points."""
        size = min(_GROUP, len(self))
        done, parts = [], [self.points]
        while parts:
            checkpoint()
            part = parts.pop()
            if len(part) <= size:
                done.append(np.resize(part, size))
                continue
            along = part.real if np.ptp(part.real) > np.ptp(part.imag) else part.imag
            half = size * (-(-len(part) // size) // 2)
            parts += np.split(part[np.argsort(along, kind="stable")], [half])
        return np.array(done)

    def density(self, rows: Array) -> Array:
        """Points per unit of area around some of the points, by their 12 nearest."""
        rank = min(12, len(self) - 1)
        found = np.empty(len(rows))
        for place, point in enumerate(self.points[rows]):
            offsets = self.points - point
            square = np.partition(offsets.real**2 + offsets.imag**2, rank)[rank]
            found[place] = rank / (math.pi * square)
        return found

    def pair(self, positions: Array, radius: float) -> tuple[Array, Array, Array]:
        """Pair positions with points within ``radius``, one to one and the nearest first.

        Gives the rows of the positions, rising, those of their points, and the gaps.
        """
        asked, found = self._around(positions, radius)
        gaps = np.abs(positions[asked] - self.points[found])
        open_links = np.flatnonzero(gaps <= radius)
        open_links = open_links[np.argsort(gaps[open_links], kind="stable")]
        chosen = [open_links[:0]]
        while len(open_links):
            checkpoint()
            ends = asked[open_links], found[open_links]
            mutual = _is_first(ends[0]) & _is_first(ends[1])
            chosen.append(open_links[mutual])
            if mutual.all():
                break
            taken = np.isin(ends[0], ends[0][mutual]) | np.isin(ends[1], ends[1][mutual])
            open_links = open_links[~taken]
        links = np.sort(np.concatenate(chosen))
        return asked[links], found[links], gaps[links]

    def _around(self, positions: Array, radius: float) -> tuple[Array, Array]:
        """Every position with every point in the nine cells around it, as two lists of rows."""
        level = math.ceil(math.log2(max(radius, self._extent / 2**28)))
        if level not in self._cells:
            keys = self._keys(self.points, level)
            order = np.argsort(keys, kind="stable")
            self._cells[level] = keys[order], order
        keys, order = self._cells[level]
        middles = (self._keys(positions, level)[:, None] + [-_COLUMN, 0, _COLUMN]).ravel()
        starts = np.searchsorted(keys, middles - 1)
        counts = np.searchsorted(keys, middles + 2) - starts
        runs = np.repeat(np.arange(len(counts)), counts)
        within = np.arange(len(runs)) - (np.cumsum(counts) - counts)[runs]
        return runs // 3, order[starts[runs] + within]

    def _keys(self, positions: Array, level: int) -> Array:
        cells = (positions - self.points[0]) / 2.0**level
        column, row = (
            np.floor(np.clip(axis, -(2**29), 2**29)) for axis in (cells.real, cells.imag)
        )
        return column.astype(np.int64) * _COLUMN + row.astype(np.int64)

    @cached_property
    def _extent(self) -> float:
        return float(np.abs(self.points - self.points[0]).max())


def _is_first(values: Array) -> Array:
    first = np.zeros(len(values), bool)
    first[np.unique(values, return_index=True)[1]] = True
    return first
