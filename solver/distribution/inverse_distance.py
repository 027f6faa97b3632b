"""Shepard's mean, with weights of one over the distance squared."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import translatable
from .distances import distance_tables, radial_sums
from .interpolation import CrossValidation, Interpolation
from .marks import Marks


class InverseDistance(Interpolation):
    """The coefficients are the values at the nodes."""

    name = "idw"
    title = translatable("Inverse distance")
    max_points = 10_000

    @classmethod
    def through(cls, marks: Marks, rejected: Array) -> tuple[Interpolation, CrossValidation]:
        nodes, values = marks.nodes, marks.values

        def cross_validate(columns: Array) -> Array:
            result = np.full_like(columns, np.nan)
            for rows, squares, spare in distance_tables(nodes, nodes) if len(nodes) > 1 else ():
                np.fill_diagonal(squares[:, rows], np.inf)
                result[rows] = columns[rows] - _shares(squares, spare) @ columns
            return result

        return cls(marks.source, marks.variances, values, rejected), cross_validate

    def at(self, points: Array) -> Array:
        return radial_sums(points, self.nodes, self.coefficients, _shares)


def _shares(squares: Array, spare: Array) -> Array:
    weights = np.reciprocal(np.add(squares, 1e-200, out=spare), out=spare)
    weights /= weights.sum(axis=1, keepdims=True)
    return weights
