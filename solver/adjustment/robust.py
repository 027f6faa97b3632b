"""A fit that many gross blunders cannot carry off.

Least trimmed squares finds the half of the control that agrees best. Every point that this core
predicts well enough then rejoins it, and the result is an ordinary adjustment of those points.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..monitor import checkpoint
from .blunders import Screening, reject
from .least_squares import Solution, adjust, try_adjust
from .leave_one_out import examine_outsiders
from .observations import Observations, Setup

_SAMPLE = 400  # points on which the trial fits are judged
_FEWEST_TRIALS, _MOST_TRIALS = 100, 3000
_FINALISTS = 8
_HEARINGS = 12
_PULLS_HARD = 0.3  # the variance of the fit at a point, over that of the point


def robust_fit(setup: Setup, observations: Observations, alpha: float) -> Screening:
    """The same points are kept in every run, and in whatever order they come."""
    kept = np.ones(len(observations), bool)
    solution = None
    for core in _cores(setup, observations):
        solution = try_adjust(setup, observations[core])
        if solution is not None:
            solution, kept = _grow(solution, observations, core, alpha)
            break
    screening = reject(solution or adjust(setup, observations), observations, kept, alpha)
    return _second_hearing(screening, observations, alpha)


def _second_hearing(screening: Screening, observations: Observations, alpha: float) -> Screening:
    """Put back each point that would pull hard on the fit, and judge it as ``reject`` does.

    The core may hold a blunder that only this point checks, and so have shut out the wrong one.
    """
    solution, outside = screening.solution, np.flatnonzero(~screening.kept)
    if not len(outside):
        return screening
    points = observations[outside]
    effect = points.whitening(solution.mapping).whiten(solution.mapping.jacobian(points.source))
    pulls = np.nan_to_num(((effect @ solution.root) ** 2).sum(axis=2).max(axis=1))
    order = np.argsort(-pulls, kind="stable")[:_HEARINGS]
    for row in outside[order[pulls[order] > _PULLS_HARD]]:
        more = screening.kept.copy()
        more[row] = True
        refit = try_adjust(solution.setup, observations[more])
        if refit is None:
            continue
        heard = reject(refit, observations, more, alpha)
        # A gross blunder can bend the fit until nothing stands out. That acquits nobody.
        if row in heard.inseparable or (heard.kept[row] and heard.kept.sum() < more.sum()):
            screening = heard
        if len(screening.inseparable):
            break
    return screening


def _core_size(setup: Setup, count: int) -> int:
    return (count + setup.model.minimum_points + 2) // 2


def _cores(setup: Setup, observations: Observations) -> Iterator[Array]:
    """Masks of about half the points that agree, the best first."""
    count = len(observations)
    if _core_size(setup, count) >= count:
        return
    order = np.lexsort(np.column_stack([observations.source, observations.target]).T)
    draws = _Draws()
    sample = observations[order[draws.distinct(_SAMPLE, count)] if count > _SAMPLE else order]
    with np.errstate(all="ignore"):
        trials = [
            _trim(setup, sample[rows], sample) for rows in _subsets(setup, len(sample), draws)
        ]
        trials.sort(key=lambda trial: trial[0])
        finalists = [_concentrate(setup, sample, trial) for trial in trials[:_FINALISTS]]
        finalists.sort(key=lambda trial: trial[0])
    for _, rows in finalists:
        with np.errstate(all="ignore"):
            _, best = _trim(setup, sample[rows], observations[order])
        core = np.zeros(count, bool)
        core[order[best]] = True
        yield core


def _trim(setup: Setup, basis: Observations, judged: Observations) -> tuple[float, Array]:
    """Fit to ``basis``; give the sum of the smaller half of the squared misses, and their rows."""
    checkpoint()
    size = _core_size(setup, len(judged))
    squares = judged.squared_misses(setup.start(basis))
    rows = np.argsort(squares, kind="stable")[:size]
    return float(squares[rows].sum()), rows


def _concentrate(
    setup: Setup, sample: Observations, trial: tuple[float, Array]
) -> tuple[float, Array]:
    for _ in range(20):
        better = _trim(setup, sample[trial[1]], sample)
        if not better[0] < trial[0]:
            break
        trial = better
    return trial


def _subsets(setup: Setup, count: int, draws: _Draws) -> list[list[int]]:
    """Enough minimal subsets to hold a clean one when half the points are wrong."""
    size = setup.model.minimum_points
    needed = math.ceil(math.log(1e-6) / math.log1p(-(0.5**size)))
    trials = min(_MOST_TRIALS, max(_FEWEST_TRIALS, needed))
    if math.comb(count, size) <= 2 * trials:
        return [list(rows) for rows in itertools.combinations(range(count), size)]
    return [draws.distinct(size, count) for _ in range(trials)]


def _grow(
    solution: Solution, observations: Observations, kept: Array, alpha: float
) -> tuple[Solution, Array]:
    count = len(observations)
    while not kept.all():
        outside = np.flatnonzero(~kept)
        # The core was picked for agreeing well, so it flatters its own precision. The level
        # allows for the number of ways in which it could have been picked.
        ways = min(math.comb(count, min(len(outside), len(kept) - len(outside), 5)), 100 * count)
        fits = ~(examine_outsiders(solution, observations[outside]) < alpha / ways)
        more = kept.copy()
        more[outside[fits]] = True
        refit = try_adjust(solution.setup, observations[more]) if fits.any() else None
        if refit is None:
            break
        solution, kept = refit, more
    return solution, kept


class _Draws:
    """A fixed pseudo-random sequence (Knuth's MMIX). numpy does not promise to keep its own."""

    def __init__(self) -> None:
        self._state = 1

    def distinct(self, size: int, below: int) -> list[int]:
        picked: dict[int, None] = {}
        while len(picked) < size:
            self._state = (self._state * 6364136223846793005 + 1442695040888963407) % 2**64
            picked[(self._state * below) >> 64] = None
        return list(picked)
