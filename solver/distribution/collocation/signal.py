"""The covariance of the distortion at two places, by their distance."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..distances import distance_tables

# Markov's models of the first, second and third order: a rough field, and two ever smoother ones.
ORDERS = (1, 2, 3)


class Signal(NamedTuple):
    """The covariance is ``variance`` times exp(-t), times 1, 1 + t or 1 + t + t²/3 by ``order``.

    t is the distance over ``reach``.
    """

    order: int
    reach: float
    variance: float = 1.0

    def correlations(self, squares: Array, spare: Array) -> Array:
        """At these squared distances. Both tables are overwritten."""
        t = np.sqrt(squares, out=squares)
        t /= self.reach
        np.exp(np.negative(t, out=spare), out=spare)
        if self.order == 3:
            t *= 1 + t / 3
        if self.order > 1:
            t += 1
            spare *= t
        return spare

    def covariances(self, points: Array, nodes: Array) -> Array:
        """(m, n)."""
        table = np.empty((len(points), len(nodes)))
        for rows, squares, spare in distance_tables(points, nodes):
            np.multiply(self.correlations(squares, spare), self.variance, out=table[rows])
        return table
