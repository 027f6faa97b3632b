"""Sums over the distances from points to every node."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ..arrays import Array
from ..monitor import checkpoint

_CELLS_AT_ONCE = 32_768  # two such tables stay in the processor's cache


def squared_distances(points: Array, nodes: Array) -> Array:
    """(m, n), in plan."""
    return (points[:, :1] - nodes[:, 0]) ** 2 + (points[:, 1:2] - nodes[:, 1]) ** 2


def distance_tables(points: Array, nodes: Array) -> Iterator[tuple[slice, Array, Array]]:
    """Runs of rows, each with its squared distances and a spare table. Both are used again."""
    size = max(1, _CELLS_AT_ONCE // len(nodes))
    # A row between the two: numpy takes tables that touch to overlap, and drops its fast loops.
    tables = np.empty((2, min(size, len(points)) + 1, len(nodes)))
    x, y = np.ascontiguousarray(nodes.T[:2])
    for first in range(0, len(points), size):
        checkpoint()
        rows = slice(first, first + size)
        squares, spare = tables[:, : len(points[rows])]
        np.square(np.subtract(points[rows, :1], x, out=squares), out=squares)
        np.square(np.subtract(points[rows, 1:2], y, out=spare), out=spare)
        squares += spare
        yield rows, squares, spare


def radial_sums(
    points: Array, nodes: Array, coefficients: Array, kernel: Callable[[Array, Array], Array]
) -> Array:
    """(m, d): the (n, d) coefficients, each times ``kernel(squares, spare)`` of its node."""
    sums = np.empty((coefficients.shape[1], len(points)))
    columns = np.ascontiguousarray(coefficients.T)
    for rows, squares, spare in distance_tables(points, nodes):
        # Not BLAS, whose rounding depends on a row's place in the batch.
        np.einsum("ij,kj->ki", kernel(squares, spare), columns, out=sums[:, rows])
    return sums.T


def steepest_pair(nodes: Array, values: Array) -> tuple[float, int, int]:
    """The greatest change of value per distance between two nodes, and which two they are."""
    steepest = (0.0, 0, 0)
    for (rows, runs, _), (_, rises, _) in zip(
        distance_tables(nodes, nodes), distance_tables(values, values)
    ):
        rises /= np.maximum(runs, 1e-200, out=runs)
        row, column = divmod(int(rises.argmax()), len(nodes))
        steepest = max(steepest, (float(np.sqrt(rises[row, column])), rows.start + row, column))
    return steepest
