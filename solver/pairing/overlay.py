"""One way to lay the few points over the many: its pairs, and how easily chance gives as much."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from .problem import Problem

_ROUNDS = 10
_APART = 3  # tolerances, from which two positions are not the same
_FINEST = 0.2  # of the tolerance: a closer agreement may come from round dimensions
_LEAST_REDUNDANCY = 0.1  # below which a pair is hardly checked by the others
_MOST_CHANCE = 0.005  # that such a pair is a stray which has met a vertex
_DENSITIES = 16  # points at which the density is measured


@dataclass(frozen=True, eq=False)
class Overlay:
    """A point z of the few lies at ``factor * z + shift``. ``gaps`` are lengths among the many."""

    problem: Problem
    factor: complex
    shift: complex
    few_rows: Array
    many_rows: Array
    gaps: Array

    @classmethod
    def refined(cls, problem: Problem, factor: complex, shift: complex) -> Overlay:
        """Pair and refit in turns, from a rough start, until the pairs stay the same."""
        overlay = cls._paired(problem, factor, shift, slack=2)
        for _ in range(_ROUNDS):
            before, overlay = overlay, cls._paired(problem, *overlay._refitted(), slack=1)
            if np.array_equal(before.many_rows[before._core], overlay.many_rows[overlay._core]):
                break
        return overlay

    @classmethod
    def _paired(cls, problem: Problem, factor: complex, shift: complex, slack: float) -> Overlay:
        radius = min(slack * problem.tolerance(abs(factor)), 8 * problem.many.clearance)
        links = problem.many.pair(factor * problem.few.points + shift, float(radius))
        return cls(problem, factor, shift, *links)

    @cached_property
    def radius(self) -> float:
        """The gap up to which a pair speaks for this overlay, however generous the tolerance."""
        return float(min(self.problem.tolerance(abs(self.factor)), self.problem.many.clearance))

    @cached_property
    def support(self) -> int:
        """The number of such pairs."""
        return int((self.gaps <= self.radius).sum())

    @cached_property
    def log_chance(self) -> float:
        """The logarithm of the number of overlays as good as this that unrelated points give.

        Any j of the m few points may be the ones. Two of them can be put on any two of the many,
        and each other then falls within r of one with the probability pi r^2 times their density.
        """
        problem, close = self.problem, self._independent
        count, known = len(problem.few), min(len(problem.known), 2)
        if len(close) < 3:
            return math.inf
        rows = self.many_rows[close]
        sample = rows[:: -(-len(rows) // _DENSITIES)]
        density = math.exp(np.log(problem.many.density(sample)).mean())
        taken = np.arange(3, len(close) + 1)
        radii = np.maximum(np.sort(self.gaps[close])[2:], _FINEST * self.radius)
        radii = radii * np.sqrt(taken / (taken - 2))  # the fit has drawn the points together
        firsts = 1.0 if known else float(len(problem.many))
        seconds = np.full(len(taken), 1.0 if known == 2 else len(problem.many) - 1.0)
        if problem.scale is not None:  # the second point must lie on a ring around the first
            across = 2 * problem.many.points[rows].std()
            seconds = np.clip(2 * math.pi * across * 2 * radii * density, 1, seconds)
        drawn = np.arange(len(close))
        choices = np.cumsum(np.log((count - drawn) / (drawn + 1)))[2:]
        hits = (taken - 2) * np.log(np.minimum(math.pi * radii**2 * density, 1))
        return float((choices + np.log(firsts * seconds) + hits).min() + math.log(count - 2))

    def agrees(self, factor: complex, shift: complex) -> bool:
        """Whether another similarity puts the points that are paired here in the same places."""
        points = self.problem.few.points[self.few_rows[self._core]]
        moves = np.abs((factor - self.factor) * points + shift - self.shift)
        return bool((moves <= _APART * self.radius).all())

    def checked(self) -> Array:
        """Which pairs the others confirm.

        A point far from the rest can turn and stretch the fit until it meets some vertex. And
        under a generous tolerance, any point has some vertex within it.
        """
        offsets = self.problem.few.points[self.few_rows]
        squares = np.abs(offsets - offsets.mean()) ** 2
        redundancy = 1 - 1 / len(squares) - squares / squares.sum()
        doubtful = np.flatnonzero((redundancy < _LEAST_REDUNDANCY) & (len(squares) > 4))
        radius = np.clip(2 * np.median(self.gaps), _FINEST * self.radius, self.radius)
        within = math.pi * radius**2 * self.problem.many.density(self.many_rows[doubtful])
        checked = self._core | (self.gaps <= self.radius)
        checked[doubtful] &= within < _MOST_CHANCE * redundancy[doubtful]
        return checked

    @property
    def _independent(self) -> Array:
        """The supporting pairs, by their number. A corner shot twice and drawn twice is one."""
        close = np.flatnonzero(self.gaps <= self.radius)
        for offset in (0, 0.33 + 0.33j, 0.67 + 0.67j):  # one of the grids has both in one cell
            cells = self.problem.many.points[self.many_rows[close]] / (2 * self.radius) + offset
            close = close[np.unique(np.round(cells), return_index=True)[1]]
        return close

    @cached_property
    def _core(self) -> Array:
        """Which pairs steer the fit: not a stray that a generous tolerance has let in."""
        close = self.gaps[self.gaps <= 2 * self.radius]
        if len(close) < 5:
            return self.gaps <= 2 * self.radius
        return self.gaps <= np.clip(4 * np.median(close), _FINEST * self.radius, 2 * self.radius)

    def _refitted(self) -> tuple[complex, complex]:
        problem = self.problem
        few = problem.few.points[self.few_rows[self._core]]
        many = problem.many.points[self.many_rows[self._core]]
        product = np.vdot(few - few.mean(), many - many.mean()) if len(few) > 1 else 0
        if not product:
            return self.factor, self.shift
        scale = problem.scale or abs(product) / (len(few) * few.var())
        factor = complex(scale * product / abs(product))
        return factor, complex(many.mean() - factor * few.mean())


def honours_known(problem: Problem, factors: Array, shifts: Array) -> Array:
    """Which similarities agree with most of the known pairs. One wrong pair of many is borne."""
    few, many = problem.known.T
    misses = np.abs(factors[:, None] * few + shifts[:, None] - many)
    agreeing = misses <= _APART * problem.tolerance(np.abs(factors))[:, None]
    return 2 * agreeing.sum(axis=1) > len(few)
