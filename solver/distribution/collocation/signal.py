"""The covariance of the distortion at two places."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...monitor import checkpoint
from ..distances import distance_tables, radial_sums

# Markov's models of the first, second and third order: a rough field, and two ever smoother ones.
ORDERS = (1, 2, 3)
_PATCH_REACH = 2.0  # of its radius


class Patch(NamedTuple):
    """A rough signal of its own around a place. It fades to nothing at ``radius``."""

    x: float
    y: float
    radius: float
    variance: float

    def over(self, points: Array) -> tuple[Array, Array]:
        """The rows of the points that it covers, and its standard deviation at each (r, 1)."""
        squares = ((points[:, 0] - self.x) ** 2 + (points[:, 1] - self.y) ** 2) / self.radius**2
        rows = np.flatnonzero(squares < 1)
        return rows, np.sqrt(self.variance) * (1 - squares[rows, None] ** 2) ** 2


class Signal(NamedTuple):
    """The covariance is ``variance`` times exp(-t), times 1, 1 + t or 1 + t + t²/3 by ``order``.

    t is the distance over ``reach``. The ``patches`` add theirs.
    """

    order: int
    reach: float
    variance: float = 1.0
    patches: tuple[Patch, ...] = ()

    def correlations(self, squares: Array, spare: Array) -> Array:
        """At these squared distances, without the patches. Both tables are overwritten."""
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
        for block, squares, spare in distance_tables(points, nodes):
            np.multiply(self.correlations(squares, spare), self.variance, out=table[block])
        for local, (rows, here), (columns, there) in self._patches_over(points, nodes):
            shared = local.covariances(points[rows], nodes[columns])
            table[np.ix_(rows, columns)] += here * shared * there.T
        return table

    def sums(self, points: Array, nodes: Array, weights: Array) -> Array:
        """Those covariances times (n, d) weights, with a rounding that is each point's own."""
        sums = radial_sums(points, nodes, weights * self.variance, self.correlations)
        for local, (rows, here), (columns, there) in self._patches_over(points, nodes):
            sums[rows] += here * local.sums(points[rows], nodes[columns], weights[columns] * there)
        return sums

    def patch_variances(self, points: Array) -> Array:
        """What the patches add to the variance (m,)."""
        variances = np.zeros(len(points))
        for rows, sigmas in (patch.over(points) for patch in self.patches):
            variances[rows] += sigmas[:, 0] ** 2
        return variances

    def times(self, factor: float) -> Signal:
        """With every variance multiplied."""
        patches = tuple(each._replace(variance=each.variance * factor) for each in self.patches)
        return self._replace(variance=self.variance * factor, patches=patches)

    def _patches_over(
        self, points: Array, nodes: Array
    ) -> Iterator[tuple[Signal, tuple[Array, Array], tuple[Array, Array]]]:
        for patch in self.patches:
            checkpoint()
            here = patch.over(points)
            if len(here[0]) and len((there := patch.over(nodes))[0]):
                yield Signal(1, _PATCH_REACH * patch.radius), here, there
