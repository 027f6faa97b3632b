"""The thin-plate spline: the surface of least bending."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array, combine
from ..language import translatable
from ..monitor import aside
from .bending import LN_2, BendingSums, bending
from .distances import squared_distances
from .interpolation import CrossValidation, Interpolation
from .marks import Marks


class ThinPlateSpline(Interpolation):
    """A term r² ln r² for each node, then the constant and the two slopes of a plane."""

    name = "tps"
    title = translatable("Thin-plate spline")
    max_points = 2_000
    extra_rows = 3
    needs_area = True

    @classmethod
    def through(cls, marks: Marks, rejected: Array) -> tuple[Interpolation, CrossValidation]:
        nodes, values = marks.nodes, marks.values
        count = len(nodes)
        system = np.zeros((count + 3, count + 3))
        bending(squared_distances(nodes, nodes), system[:count, :count])
        system *= LN_2
        system[:count, count:] = np.column_stack([np.ones(count), nodes])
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

        return cls(marks.source, marks.variances, coefficients, rejected), cross_validate

    def values(self) -> Array:
        return self.at(self.nodes)

    def at(self, points: Array) -> Array:
        plane = combine(points, self.coefficients[-2:].T) + self.coefficients[-3]
        return self._bending.at(points) + plane

    @cached_property
    def _bending(self) -> BendingSums:
        return BendingSums(self.nodes, self.coefficients[:-3])
