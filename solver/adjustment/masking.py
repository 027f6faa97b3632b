"""Blunders that hide each other: each passes its own test, since the others inflate the variance.

Leaving out a group S lowers v'Wv by v'v + g'(I − B'B)⁻¹g, with g = B'v, where v and B are the
group's rows of the whitened residuals and of the basis. That is cheap enough to try many groups.
"""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..arrays import Array
from .distributions import chi_square_tail, f_tail
from .least_squares import try_adjust
from .leave_one_out import PointTests

_SHARE_OF_ALPHA = 0.02  # so that this test adds next to nothing to the false alarms
_MOST_POINTS = 2000  # among more, a few blunders cannot hide
_CANDIDATES = 12  # of which every pair and triple is tried


def masked_group(tests: PointTests, alpha: float) -> Array:
    """The rows without which the rest fit better than chance allows any such group; or none."""
    solution = tests.solution
    count, dimension = solution.whitened.shape
    largest = min((count - 1) // 2, (solution.dof - 2) // dimension)
    if largest < 2 or count > _MOST_POINTS or solution.omega <= solution.variance_floor * count:
        return np.empty(0, int)
    groups = _groups(tests, largest)
    sizes, rests = groups.sum(axis=1), _rests(tests, groups)
    ways = {size: _log_choose(count, size) for size in set(sizes.tolist())}
    # The leading term of the F-test's log p, which does not underflow as p itself does.
    halves = {size: (solution.dof - size * dimension) / 2 for size in ways}
    scores = [
        halves[size] * math.log(rest / solution.omega)
        + _log_choose(solution.dof / 2 - 1, halves[size])
        + ways[size]
        for size, rest in zip(sizes.tolist(), rests.tolist())
    ]
    best = groups[np.argmin(scores)]
    size = int(best.sum())
    log_level = math.log(alpha * _SHARE_OF_ALPHA / len(ways)) - ways[size]
    if _p_value(tests, size, float(rests[np.argmin(scores)])) > math.exp(log_level):
        return np.empty(0, int)
    refit = try_adjust(solution.setup, solution.observations[~best])
    confirmed = refit is not None and _p_value(tests, size, refit.omega) <= math.exp(log_level)
    return np.flatnonzero(best & confirmed)


def _groups(tests: PointTests, largest: int) -> Array:
    """Masks (m, n): small groups of the worst points, and ever more of the worst together."""
    order = np.argsort(-tests.drops, kind="stable")
    members: list[tuple[int, ...]] = []
    for size in range(2, min(3, largest) + 1):
        members += itertools.combinations(order[:_CANDIDATES].tolist(), size)
    for size in np.unique(np.linspace(2, largest, 24).astype(int)):
        members.append(tuple(order[:size].tolist()))
    groups = np.zeros((len(members), len(order)), bool)
    for group, rows in zip(groups, members):
        group[list(rows)] = True
    return groups


def _rests(tests: PointTests, groups: Array) -> Array:
    """v'Wv without each group. A group that the fit cannot do without gains nothing."""
    solution = tests.solution
    residuals, basis = solution.whitened, solution.basis
    unknowns, weights = basis.shape[2], groups.astype(float)
    leverage = weights @ np.einsum("nik,nil->nkl", basis, basis).reshape(len(basis), -1)
    pull = weights @ np.einsum("nik,ni->nk", basis, residuals)
    remaining = np.eye(unknowns) * (1 + 1e-12) - leverage.reshape(-1, unknowns, unknowns)
    released = np.linalg.solve(remaining, pull[:, :, None])[:, :, 0]
    rests = solution.omega - weights @ (residuals**2).sum(axis=1) - (pull * released).sum(axis=1)
    floor = max(solution.float_variance * solution.dof, 1e-10 * solution.omega)
    return np.clip(np.nan_to_num(rests, nan=solution.omega), floor, None)


def _p_value(tests: PointTests, size: int, rest: float) -> float:
    solution = tests.solution
    top = size * solution.whitened.shape[1]
    drop, dof = max(solution.omega - rest, 0), solution.dof - top
    variance = max(rest / dof, solution.float_variance, 1e-300)
    by_rounding = chi_square_tail(drop / max(solution.variance_floor, 1e-12 * drop, 1e-300), top)
    return max(float(f_tail(drop / top / variance, top, dof)), by_rounding)


def _log_choose(whole: float, part: float) -> float:
    return math.lgamma(whole + 1) - math.lgamma(part + 1) - math.lgamma(whole - part + 1)
