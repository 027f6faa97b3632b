"""Sums of r² ln r² over many nodes, which is what a thin-plate spline costs.

Within a cell of a grid, the nodes far from it add up to one power series, so only the near ones
need a logarithm. With the point z and a node w as complex numbers from the cell's centre,

    |z - w|² ln |z - w|² = 2 Re (conj(z - w) g(z)),
    g(z) = -w ln |w| + (ln |w| + 1) z - the sum from k = 2 of z^k w^(1 - k) / (k (k - 1)).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, blocks
from .distances import radial_sums

_WORTH_A_GRID = 250  # nodes
_CELLS = 8  # across the nodes
_MARGIN = 4  # further cells on each side
_FAR = 2.0  # times the way from a cell's centre to its corner
_TERMS = 40  # the next is below the rounding of a float
LN_2 = np.log(2)


class _Cell(NamedTuple):
    centre: Array
    near: Array  # rows of the nodes
    series: Array  # (3 d, 2 terms): for the factors of x, of y and of 1


class BendingSums:
    """For (n, 2) ``nodes`` with (n, d) ``coefficients``. Cells are worked out on first use."""

    def __init__(self, nodes: Array, coefficients: Array) -> None:
        self._nodes, self._coefficients = nodes, coefficients
        self._size = float(np.ptp(nodes, axis=0).max()) / _CELLS
        self._corner = nodes.min(axis=0) - _MARGIN * self._size
        self._cells: dict[int, _Cell] = {}

    def at(self, points: Array) -> Array:
        """The sums (m, d)."""
        if len(self._nodes) < _WORTH_A_GRID:
            return self._directly(points, slice(None))
        across, cells = _CELLS + 2 * _MARGIN, np.floor((points - self._corner) / self._size)
        on_grid = ((cells >= 0) & (cells < across)).all(axis=1)
        numbers = np.full(len(points), -1)
        numbers[on_grid] = cells[on_grid, 0] * across + cells[on_grid, 1]
        order = np.argsort(numbers, kind="stable")
        found, firsts = np.unique(numbers[order], return_index=True)
        sums = np.empty((len(points), self._coefficients.shape[1]))
        for number, rows in zip(found.tolist(), np.split(order, firsts[1:])):
            if number < 0:
                sums[rows] = self._directly(points[rows], slice(None))
                continue
            if number not in self._cells:
                self._cells[number] = self._cell(np.array(divmod(number, across)))
            for block in blocks(len(rows)):
                sums[rows[block]] = self._within(self._cells[number], points[rows[block]])
        return sums

    def _directly(self, points: Array, rows: Array | slice) -> Array:
        return radial_sums(points, self._nodes[rows], self._coefficients[rows] * LN_2, bending)

    def _cell(self, place: Array) -> _Cell:
        centre = self._corner + (place + 0.5) * self._size
        w = (self._nodes - centre) @ [1, 1j]
        far = np.abs(w) >= _FAR * self._size / np.sqrt(2)
        w, k = w[far, None], np.arange(2, _TERMS)
        logs = np.log(np.abs(w))
        g = np.hstack([-w * logs, logs + 1, -(w ** (1 - k)) / (k * (k - 1))])
        a, b = (2 * self._coefficients[far].T @ each for each in (g, w.conj() * g))
        # Re(c z^k) is the dot product of conj(c) and z^k, each as a pair of floats.
        series = np.ascontiguousarray(np.vstack([a, -1j * a, -b]).conj())
        return _Cell(centre, np.flatnonzero(~far), series.view(float))

    def _within(self, cell: _Cell, points: Array) -> Array:
        x, y = (points - cell.centre).T
        powers = np.ones((len(points), _TERMS), complex)
        powers[:, 1:] = (x + 1j * y)[:, None]
        np.cumprod(powers, axis=1, out=powers)
        of_x, of_y, rest = np.split(np.einsum("ij,kj->ki", powers.view(float), cell.series), 3)
        far = (x * of_x + y * of_y + rest).T
        return far + self._directly(points, cell.near) if len(cell.near) else far


def bending(squares: Array, spare: Array) -> Array:
    """r² ln r², over LN_2: numpy's log2 can be twice as fast as its log. It fills ``spare``."""
    squares += 1e-300
    return np.multiply(np.log2(squares, out=spare), squares, out=spare)
