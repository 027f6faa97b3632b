"""Surfaces through the residuals, which make the control land exactly.

They work in the coordinates of a Frame. Each value depends on its own point alone, to the last
bit, so vertices that features share stay shared.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..language import translatable
from ..monitor import aside, checkpoint

_CELLS_AT_ONCE = 200_000


@dataclass(frozen=True, eq=False)
class Spread(ABC):
    """A correction surface over distinct ``nodes`` (n, 2)."""

    nodes: Array
    coefficients: Array

    name = ""
    title = ""
    max_points = 0
    extra_rows = 0  # of the coefficients, beyond one a node
    needs_area = False

    @classmethod
    @abstractmethod
    def through(cls, nodes: Array, values: Array) -> tuple[Spread, Callable[[Array], Array]]:
        """The surface with these values at the nodes, and its cross-validation.

        That function takes any (n, m) values, and gives for each node its value minus what a
        surface through the other nodes has there.
        """

    @abstractmethod
    def _basis(self, points: Array) -> Array:
        """The weight of each coefficient at each point."""

    def at(self, points: Array) -> Array:
        """The correction at each point."""
        result = np.empty((len(points), self.coefficients.shape[1]))
        for rows in _blocks(len(points), len(self.nodes)):
            basis = self._basis(points[rows])
            for axis, column in enumerate(self.coefficients.T):
                result[rows, axis] = (basis * column).sum(axis=1)
        return result

    def gradient(self, points: Array) -> Array:
        """Its derivatives (m, d, 2), close enough to steer Newton's method."""
        here, step = self.at(points), 1e-8
        return np.stack([self.at(points + way) - here for way in step * np.eye(2)], axis=2) / step


class InverseDistance(Spread):
    """Shepard's mean, with weights of one over the distance squared."""

    name = "idw"
    title = translatable("Inverse distance")
    max_points = 10_000

    @classmethod
    def through(cls, nodes: Array, values: Array) -> tuple[Spread, Callable[[Array], Array]]:
        def cross_validate(columns: Array) -> Array:
            result = np.full_like(columns, np.nan)
            for rows in _blocks(len(nodes), len(nodes)) if len(nodes) > 1 else ():
                squares = _squared_distances(nodes[rows], nodes)
                np.fill_diagonal(squares[:, rows], np.inf)
                result[rows] = columns[rows] - _shares(squares) @ columns
            return result

        return cls(nodes, values), cross_validate

    def _basis(self, points: Array) -> Array:
        return _shares(_squared_distances(points, self.nodes))


class ThinPlateSpline(Spread):
    """The surface of least bending: a sum of r² ln r² terms, and a plane."""

    name = "tps"
    title = translatable("Thin-plate spline")
    max_points = 2_000
    extra_rows = 3
    needs_area = True

    @classmethod
    def through(cls, nodes: Array, values: Array) -> tuple[Spread, Callable[[Array], Array]]:
        count = len(nodes)
        system = np.zeros((count + 3, count + 3))
        system[:count] = cls(nodes, values)._basis(nodes)
        system[count:, :count] = system[:count, count:].T
        inverse = aside(lambda: np.linalg.inv(system))
        goal = np.pad(values, ((0, 3), (0, 0)))
        coefficients = inverse @ goal
        for _ in range(2):  # close nodes make the system ill-conditioned
            coefficients += inverse @ (goal - system @ coefficients)

        def cross_validate(columns: Array) -> Array:
            # Rippa's formula. Its divisor vanishes where the other nodes lie on a line.
            diagonal = inverse.diagonal()[:count, None]
            return inverse[:count, :count] @ columns / np.where(diagonal > 1e-9, diagonal, np.nan)

        return cls(nodes, coefficients), cross_validate

    def _basis(self, points: Array) -> Array:
        squares = _squared_distances(points, self.nodes)
        kernel = squares * np.log(np.maximum(squares, 1e-300))
        return np.column_stack([kernel, np.ones(len(points)), points])


SPREADS: dict[str, type[Spread]] = {kind.name: kind for kind in (InverseDistance, ThinPlateSpline)}


def steepest_pair(nodes: Array, values: Array) -> tuple[float, int, int]:
    """The greatest change of value per distance between two nodes, and which two they are."""
    steepest = (0.0, 0, 0)
    for rows in _blocks(len(nodes), len(nodes)):
        squares = _squared_distances(values[rows], values) / np.maximum(
            _squared_distances(nodes[rows], nodes), 1e-200
        )
        row, column = divmod(int(squares.argmax()), len(nodes))
        steepest = max(steepest, (float(np.sqrt(squares[row, column])), rows.start + row, column))
    return steepest


def _blocks(count: int, width: int) -> Iterator[slice]:
    size = max(1, _CELLS_AT_ONCE // width)
    for first in range(0, count, size):
        checkpoint()
        yield slice(first, first + size)


def _squared_distances(points: Array, nodes: Array) -> Array:
    return (points[:, :1] - nodes[:, 0]) ** 2 + (points[:, 1:] - nodes[:, 1]) ** 2


def _shares(squares: Array) -> Array:
    weights = 1 / np.maximum(squares, 1e-200)
    return weights / weights.sum(axis=1, keepdims=True)
