"""One point with its coordinates swapped, or two points with each other's ids."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..adjustment.blunders import Screening
from ..adjustment.observations import Observations, Setup
from ..adjustment.screening import screen
from ..arrays import Array, largest, lengths
from ..errors import ControlFitError, ConvergenceError
from ..fitting.problem import Problem
from ..language import tr
from ..models import model_named
from ..monitor import checkpoint
from ..notices import Notice, mistake

_SUSPECTS = 12
_FEW = 6
_WITNESSES = 100
_LEVERAGE = 50.0  # how many times larger than the residuals an error that hides in them can be


class Swap(NamedTuple):
    """The points ``rows``, as they would be if this mistake were undone."""

    rows: list[int]
    source: Array
    target: Array
    text: str  # with a place for {points}

    def notice(self, problem: Problem) -> Notice:
        control, rows = problem.control, problem.offered
        code = "swapped_xy" if len(self.rows) == 1 else "swapped_ids"
        names = control.names(rows[self.rows])
        headline = tr("Coordinates or ids seem to be swapped at: {points}.", points=names)
        return mistake(
            code, self.text.format(points=names), control.ids_of(rows[self.rows]), headline
        )

    def undone(self, observations: Observations) -> Observations:
        source, target = observations.source.copy(), observations.target.copy()
        source[self.rows], target[self.rows] = self.source, self.target
        return replace(observations, source=source, target=target)


def find(problem: Problem, screening: Screening, observations: Observations) -> list[Swap]:
    """Each swap whose undoing explains a misfit. ``observations`` are of the offered rows."""
    solution, kept = screening.solution, np.flatnonzero(screening.kept)
    misses = lengths(solution.mapping.misses(observations.source, observations.target))
    misses[np.isnan(misses)] = np.inf
    # A swapped source drags the fit to itself, so the worst test counts as well as the worst miss.
    by_miss, by_test = largest(misses, _SUSPECTS), kept[largest(screening.tests.drops, 2)]
    suspects = sorted({*by_miss.tolist(), *by_test.tolist()})
    reach = _LEVERAGE * misses.max()
    witnesses = {*kept[:: len(kept) // _WITNESSES + 1].tolist()}
    if len(screening.flagged) > 1:  # one mistake must not spoil the test of another
        witnesses.difference_update(screening.flagged.tolist())
    scale = np.linalg.norm(solution.mapping.central_gradient(), 2)

    found = []
    for swap in _swaps(problem, observations, suspects):
        moves = np.abs(swap.target - observations.target[swap.rows]).max()
        moves += np.abs(swap.source - observations.source[swap.rows]).max() * scale
        if 0 < moves < reach:  # never so for a swap that is not finite
            checkpoint()
            others = sorted(witnesses.difference(swap.rows))
            first = swap._replace(rows=list(range(len(swap.rows))))
            remaining = _remaining_share(solution.setup, observations[swap.rows + others], first)
            if remaining is not None:
                found.append((remaining, swap))
    chosen = []
    named: set[int] = set()
    for _, swap in sorted(found, key=lambda each: each[0]):
        if named.isdisjoint(swap.rows):
            named.update(swap.rows)
            chosen.append(swap)
    return chosen


def behind_divergence(problem: Problem, error: ControlFitError) -> list[Notice]:
    """A swap can keep a fit from settling. An affine fit, which always settles, shows it."""
    if not isinstance(error, ConvergenceError):
        return []
    stand_in = Setup(model_named("affine"), problem.setup.mirror)
    plan = problem.observations(problem.offered, 2)
    found = find(problem, screen(stand_in, plan, "flag", problem.options.alpha), plan)
    return [swap.notice(problem) for swap in found]


def among_few(problem: Problem) -> list[Swap]:
    """Every possible swap, where the points are so few that one can pass for another mistake."""
    if len(problem.offered) > _FEW:
        return []
    every = _swaps(problem, problem.plan, list(range(len(problem.offered))))
    return [swap for swap in every if np.isfinite([swap.source, swap.target]).all()]


def _swaps(problem: Problem, observations: Observations, suspects: list[int]) -> Iterator[Swap]:
    control, rows, sides = problem.control, problem.offered, problem.sides
    source, target = observations.source, observations.target
    turned_source, turned_target = (
        side.flatten(given[rows[suspects]][:, [1, 0, 2]])[:, : source.shape[1]]
        for side, given in zip(sides, (control.source, control.target))
    )
    in_source = tr("Point {points} seems to have its source x and y swapped. Exchange them.")
    in_target = tr("Point {points} seems to have its target X and Y swapped. Exchange them.")
    in_ids = tr("Points {points} seem to have their ids swapped: each fits the other's target.")
    for index, row in enumerate(suspects):
        yield Swap([row], source[[row]], turned_target[[index]], in_target)
        yield Swap([row], turned_source[[index]], target[[row]], in_source)
    for pair in map(list, itertools.combinations(suspects, 2)):
        yield Swap(pair, source[pair], target[pair[::-1]], in_ids)


def _remaining_share(setup: Setup, given: Observations, swap: Swap) -> float | None:
    """The share of the misfit that is left after the swap, if that is too small to be chance."""
    dof = setup.dof(len(given))
    if dof < 1:
        return None
    mended = swap.undone(given)
    before = given.squared_misses(setup.start(given)).sum()
    after = mended.squared_misses(setup.start(mended))
    share = float(after.sum() / before)
    explained = 25 * after[swap.rows].sum() < before - after.sum()
    return share if explained and share ** (dof / 2) < 1e-3 else None
