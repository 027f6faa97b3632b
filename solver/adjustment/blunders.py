"""Naming blunders, and taking them out one by one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from .least_squares import Solution, try_adjust
from .leave_one_out import PointTests, examine
from .masking import masked_group
from .observations import Observations

if TYPE_CHECKING:
    from .neighbours import Collocated

_DECISIVE_ODDS = 20.0
_RIVALS_AT_MOST = 6


@dataclass(frozen=True, eq=False)
class Screening:
    """A fit to the ``kept`` observations, and what stands out in it. Rows count all of them."""

    tests: PointTests
    kept: Array
    flagged: Array
    inseparable: Array  # rows of which one holds a blunder, and the data cannot say which
    collocated: Collocated | None = None

    @property
    def solution(self) -> Solution:
        return self.tests.solution


def flag(solution: Solution, kept: Array, alpha: float) -> Screening:
    """Name the points that fail, but not those that fail only because the worst one pulls."""
    tests = examine(solution)
    rows = np.flatnonzero(kept)
    suspects = tests.suspects(alpha)
    inseparable = _inseparable(tests, suspects, alpha)
    if len(inseparable):
        suspects = suspects[:0]
    elif not len(suspects):
        suspects = masked_group(tests, alpha)
    elif len(suspects) > 1:
        after = _chances_without(solution, suspects[0], alpha)
        suspects = suspects[(suspects == suspects[0]) | (after[suspects] < tests.level(alpha))]
    return Screening(tests, kept, rows[suspects], rows[inseparable])


def reject(solution: Solution, observations: Observations, kept: Array, alpha: float) -> Screening:
    """Take out the worst point and refit, until none fails or the rest cannot carry the model."""
    while True:
        tests = examine(solution)
        going = _next_to_go(tests, alpha)
        if not len(going):
            break
        fewer = kept.copy()
        fewer[np.flatnonzero(kept)[going]] = False
        refit = try_adjust(solution.setup, observations[fewer])
        if refit is None:
            break
        solution, kept = refit, fewer
    return flag(solution, kept, alpha)


def _next_to_go(tests: PointTests, alpha: float) -> Array:
    suspects = tests.suspects(alpha)
    if not len(suspects):
        return masked_group(tests, alpha)
    if len(_inseparable(tests, suspects, alpha)):
        return suspects[:0]
    # Points that barely pull on the fit cannot make each other fail, so they go together.
    shares = np.einsum("nii->n", tests.redundancy[suspects]) / tests.misses.shape[1]
    light = shares > 0.98
    return suspects[light] if light[0] else suspects[:1]


def _inseparable(tests: PointTests, suspects: Array, alpha: float) -> Array:
    """The worst point with its rivals: points whose removal would explain the misfit as well."""
    if not len(suspects):
        return suspects
    solution, worst = tests.solution, suspects[0]
    # The odds of one point against another are near the inverse ratio of their p-values.
    close = tests.p_values <= _DECISIVE_ODDS * tests.p_values[worst]
    close &= tests.drops >= 0.5 * tests.drops[worst]
    given = tests.trusted_variance(alpha)
    if given is not None:  # then the odds are the ratio of two normal likelihoods
        close &= tests.drops[worst] - tests.drops <= 2 * given * np.log(_DECISIVE_ODDS)
    close[worst] = False
    rows = np.flatnonzero(close)
    rivals = [
        row
        for row in rows[np.argsort(-tests.drops[rows])[:_RIVALS_AT_MOST]]
        if _share_of_misfit(solution, worst, row) > 0.5
        and not _chances_without(solution, row, alpha)[worst] < alpha
    ]
    return np.array(sorted([worst, *rivals]) if rivals else [], int)


def _share_of_misfit(solution: Solution, first: int, second: int) -> float:
    """The largest correlation between the residuals of two points."""
    roots = []
    for row in (first, second):
        block = np.eye(solution.basis.shape[1]) - solution.basis[row] @ solution.basis[row].T
        values, vectors = np.linalg.eigh(block)
        roots.append(vectors / np.sqrt(np.where(values > 1e-9, values, np.inf)))
    shared = roots[0].T @ solution.basis[first] @ solution.basis[second].T @ roots[1]
    return float(np.linalg.norm(shared, 2))


def _chances_without(solution: Solution, row: int, alpha: float) -> Array:
    other = try_adjust(solution.setup, solution.observations.without(row))
    if other is None:
        return np.full(len(solution.observations), np.nan)
    return np.insert(examine(other).chances(alpha), row, np.nan)
