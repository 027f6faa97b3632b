"""A regular lattice of shifts in degrees, and how closely interpolating in it follows them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, largest, lengths
from ..geodesy.crs import DEGREE
from ..geodesy.grid_factors import EARTH_RADIUS

_METRES = EARTH_RADIUS * DEGREE  # in a degree of latitude
_SEARCHED_CELLS, _SEARCH_STEPS = 1500, 6

Shift = Callable[[Array], Array]


@dataclass(frozen=True, eq=False)
class Lattice:
    """All in degrees, longitude first. ``shift`` gives the true shifts (n, 2) at points (n, 2)."""

    corner: Array
    step: Array
    cells: Array
    shift: Shift

    @classmethod
    def over(cls, box: Array, spacing: float, shift: Shift) -> Lattice:
        """Over a box (2, 2) from south-west to north-east, with a spacing in metres.

        Its nodes lie on whole thousandths of a second, which other programs print exactly.
        """
        step = np.maximum(np.floor(spacing / metres_at(box.mean(axis=0)) * 3.6e6), 1) / 3.6e6
        corner = np.floor(box[0] * 3.6e6) / 3.6e6
        cells = np.maximum(np.ceil((box[1] - corner) / step), 2)
        return cls(corner, step, cells, shift)

    @property
    def count(self) -> float:
        """Of its nodes."""
        return float(np.prod(self.cells + 1))

    @property
    def spacing(self) -> float:
        """Between its rows, in metres."""
        return float(self.step[1] * _METRES)

    @property
    def seconds(self) -> Array:
        """``shifts`` as an NTv2 file holds them."""
        return (self.shifts * 3600).astype(np.float32)

    @cached_property
    def shifts(self) -> Array:
        """At the nodes (rows, columns, 2), from the south-west."""
        positions = np.stack(np.meshgrid(*(np.arange(n + 1) for n in self.cells)), axis=2)
        return self.shift(self.corner + positions.reshape(-1, 2) * self.step).reshape(
            positions.shape
        )

    def worst(self, marks: Array) -> tuple[float, float]:
        """The largest difference in metres: from interpolating alone, and as PROJ will have it.

        It is sought at the ``marks`` (n, 2), and all over the cells where the shifts bend most.
        """
        bend = np.zeros(self.shifts.shape[:2])
        bend[1:-1] += np.abs(np.diff(self.shifts, 2, axis=0)).sum(axis=2)
        bend[:, 1:-1] += np.abs(np.diff(self.shifts, 2, axis=1)).sum(axis=2)
        bend = np.maximum.reduce([bend[1:, 1:], bend[1:, :-1], bend[:-1, 1:], bend[:-1, :-1]])
        rows, columns = np.unravel_index(largest(bend.ravel(), _SEARCHED_CELLS), bend.shape)
        marks = np.clip((marks - self.corner) / self.step, 0, self.cells - 1e-9)
        cells = np.vstack([np.column_stack([columns, rows]), np.floor(marks[:_SEARCHED_CELLS])])
        steps = np.arange(_SEARCH_STEPS) / _SEARCH_STEPS
        within = np.stack(np.meshgrid(steps, steps), axis=2).reshape(-1, 2)
        probes = np.vstack([marks, (np.unique(cells, axis=0)[:, None] + within).reshape(-1, 2)])
        positions = self.corner + probes * self.step
        true, metres = self.shift(positions), metres_at(positions)
        # The file holds 32-bit seconds, and PROJ makes 32-bit radians of those.
        stored = (self.seconds.astype(float) * (DEGREE / 3600)).astype(np.float32)
        exact, read = (
            float(lengths((_bilinear(values, probes) - true) * metres).max())
            for values in (self.shifts, stored.astype(float) / DEGREE)
        )
        return exact, read


def metres_at(positions: Array) -> Array:
    """The length of a degree of longitude and of latitude, at positions (..., 2)."""
    return _METRES * np.cos(positions[..., 1:] * DEGREE * [1, 0])


def _bilinear(values: Array, at: Array) -> Array:
    """``at`` (n, 2) counts columns and rows."""
    (column, row), (across, up) = at.astype(int).T, (at % 1).T[:, :, None]
    below = values[row, column] * (1 - across) + values[row, column + 1] * across
    above = values[row + 1, column] * (1 - across) + values[row + 1, column + 1] * across
    return below * (1 - up) + above * up
