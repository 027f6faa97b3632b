"""Each point against a fit without it: redundancy, miss, p-value and detectable blunder."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, finite_rows, gram, lengths, symmetric_eigen, times
from ..transform.mapping import Mapping
from .distributions import chi_square_tail, f_tail, noncentrality, point_chi_square_tails
from .least_squares import Solution, try_adjust
from .observations import Observations

POWER = 0.8  # the chance with which the smallest detectable blunder is found
BAARDAS_SHARE = 0.25  # of the level, since its false alarms add to those of the other test
_NO_REDUNDANCY = 1e-9
_KNOWN = 1_000_000  # the degrees of freedom of a variance that is given
_REFIT_ALL_UP_TO = 50
_REFITS_AT_MOST = 10


@dataclass(frozen=True, eq=False)
class PointTests:
    """One row for each point of a solution. NaN marks what the other points cannot tell."""

    solution: Solution
    redundancy: Array  # (n, d, d), whitened
    ranks: Array  # the directions in which the other points check this one
    drops: Array  # by how much v'Wv falls without the point
    rests: Array  # what is then left of it
    p_values: Array  # against the scatter of the other points
    misses: Array  # (n, d) in a fit without the point
    steps: Array  # (n, k), the change of the coefficients without the point
    refits: dict[int, Mapping]  # where the change was too large to trust its linear form

    def level(self, alpha: float) -> float:
        """The level for one point that holds the false alarms of the whole set at ``alpha``."""
        tested = max(1, int(np.isfinite(self.p_values).sum()))
        return float(-np.expm1(np.log1p(-alpha) / tested))

    def trusted_variance(self, alpha: float) -> float | None:
        """The variance that the given sigmas stand for; None without any, or if too hopeful.

        They are too hopeful if the chi-square test fails even without the worst point.
        """
        given = self.solution.observations.given_variance
        if given is None or self.solution.dof == 0:
            return given
        worst = int(self.drops.argmax())
        rest, dof = float(self.rests[worst]), self.solution.dof - int(self.ranks[worst])
        if dof < 1:
            rest, dof = self.solution.omega, self.solution.dof
        return given if chi_square_tail(rest / given, dof) >= alpha / 2 else None

    def chances(self, alpha: float) -> Array:
        """Each point's p-value; or, if less, that of Baarda's test over its share of the level."""
        given = self.trusted_variance(alpha)
        if given is None:
            return self.p_values
        chances, given = self.p_values.copy(), max(given, self.solution.variance_floor)
        for rank in range(1, self.misses.shape[1] + 1):
            rows = (self.ranks == rank) & np.isfinite(chances)
            baarda = point_chi_square_tails(self.drops[rows] / given, rank)
            chances[rows] = np.minimum(chances[rows], baarda / BAARDAS_SHARE)
        return chances

    def suspects(self, alpha: float) -> Array:
        """The rows that fail either test, worst first."""
        chances = self.chances(alpha)
        rows = np.flatnonzero(chances < self.level(alpha))
        return rows[np.lexsort([-self.drops[rows], chances[rows]])]

    @cached_property
    def miss_sigmas(self) -> Array:
        """The standard deviation of each miss in its worst direction, at a sigma0 of 1."""
        weigh = self.solution.whitening.weigh
        weakest = symmetric_eigen(weigh(weigh(self.redundancy).swapaxes(1, 2)))[0][:, 0]
        checked = (self.ranks == self.misses.shape[1]) & (weakest > 0)
        return 1 / np.sqrt(np.where(checked, weakest, np.nan))

    def detectable(self, alpha: float) -> Array:
        """The smallest blunder that is found with chance POWER, in its worst direction."""
        solution, dimension = self.solution, self.misses.shape[1]
        variance = self.trusted_variance(alpha)
        level, dof = self.level(alpha) * BAARDAS_SHARE, _KNOWN
        if variance is None:
            level, dof = self.level(alpha), solution.dof - dimension
            if dof < 1:
                return np.full(len(self.misses), np.nan)
            variance = solution.omega / solution.dof
        shift = noncentrality(level, POWER, dimension, dof)
        return np.sqrt(variance * shift) * self.miss_sigmas


def examine(solution: Solution) -> PointTests:
    """Test every point of the solution."""
    residuals, basis = solution.whitened, solution.basis
    dimension = residuals.shape[1]
    redundancy = np.eye(dimension) - gram(basis)
    values, vectors = symmetric_eigen(redundancy)
    checked = values > _NO_REDUNDANCY
    along = np.einsum("nij,ni->nj", vectors, residuals)
    released = times(vectors, along / np.where(checked, values, np.inf))
    ranks = checked.sum(axis=1)
    drops = np.einsum("ij,ij->i", released, residuals)
    misses = solution.whitening.colour(released)
    misses[ranks < dimension] = np.nan
    steps = np.einsum("nik,ni->nk", basis, released) @ solution.root.T
    rests = solution.omega - drops

    refits = {}
    for row in _worth_a_refit(solution, steps, ranks < dimension, rests).tolist():
        point = solution.observations[row : row + 1]
        other = try_adjust(solution.setup, solution.observations.without(row))
        if other is not None:
            refits[row] = other.mapping
            misses[row] = other.mapping.misses(point.source, point.target)[0]
            rests[row], ranks[row] = other.omega, dimension
            drops[row] = max(solution.omega - other.omega, 0.0)

    p_values = np.full(len(residuals), np.nan)
    for rank in range(1, min(dimension, solution.dof - 1) + 1):
        rows = ranks == rank
        p_values[rows] = _p_values(solution, drops[rows], rank, rests[rows], solution.dof - rank)
    return PointTests(solution, redundancy, ranks, drops, rests, p_values, misses, steps, refits)


def examine_outsiders(solution: Solution, points: Observations) -> Array:
    """The p-value of points that took no part: the same test as ``examine``, seen from outside."""
    if solution.dof < 1:
        return np.full(len(points), np.nan)
    rises, dimension = outsider_rises(solution, points), points.target.shape[1]
    p_values, mapped = np.zeros(len(points)), np.isfinite(rises)
    p_values[mapped] = _p_values(solution, rises[mapped], dimension, solution.omega, solution.dof)
    return p_values


def outsider_rises(solution: Solution, points: Observations) -> Array:
    """By how much v'Wv would rise with each of these points; infinite where it has no image."""
    mapping = solution.mapping
    whitening = points.whitening(mapping)
    misses = whitening.whiten(mapping.misses(points.source, points.target))
    mapped = finite_rows(misses)
    effect = (whitening.whiten(mapping.jacobian(points.source)) @ solution.root)[mapped]
    values, vectors = symmetric_eigen(gram(effect))
    along = np.einsum("nij,ni->nj", vectors, misses[mapped])
    rises = np.full(len(points), np.inf)
    rises[mapped] = (along**2 / (1 + np.maximum(values, 0))).sum(axis=1)
    return rises


def _p_values(solution: Solution, drops: Array, rank: int, rests: Array | float, dof: int) -> Array:
    """A point stands out only if it does so from the others, and from rounding too."""
    variance = np.maximum(rests / dof, max(solution.float_variance, 1e-300))
    p_values = f_tail(drops / rank / variance, rank, dof)
    floor = solution.variance_floor
    if np.any(variance < floor):
        p_values = np.maximum(p_values, point_chi_square_tails(drops / floor, rank))
    return p_values


def _worth_a_refit(solution: Solution, steps: Array, unchecked: Array, rests: Array) -> Array:
    """The points for which the closed form is not exact enough."""
    count = len(steps)
    if solution.dof < solution.whitened.shape[1]:
        return np.empty(0, int)
    change = lengths(steps)
    # A very heavy point has no redundancy to speak of, and a huge blunder cancels in the rest.
    doubtful = unchecked | (rests < 1e-9 * solution.omega)
    if not solution.setup.model.linear or solution.observations.source_variance is not None:
        doubtful |= change > (1e-7 if count <= _REFIT_ALL_UP_TO else 1e-3)
    rows = np.flatnonzero(doubtful)
    if count <= _REFIT_ALL_UP_TO:
        return rows
    return rows[np.argsort(-change[rows])[:_REFITS_AT_MOST]]
