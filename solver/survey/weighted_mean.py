"""Merges repeated observations of a point."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..adjustment.distributions import f_tail
from ..adjustment.rounding import last_digit
from ..arrays import Array, finite_rows, lengths, radius
from ..digits import length
from ..errors import ControlFitError
from ..geodesy.crs import Crs
from ..geodesy.grid_factors import EARTH_RADIUS
from ..language import NAMES_SHOWN, listing, tr
from ..monitor import checkpoint
from ..notices import Notice, remark
from ..transform.side import Side
from .ids import rows_by_id

POOLED_SIGMA_COLUMNS = ("pool_sig_x", "pool_sig_y", "pool_sig_z")
_ALPHA = 0.01  # the chance of a false alarm in a whole job, in plan and again in height
_COARSEST_STEP = 0.01  # of rounding; a coarser last digit is a matter of round numbers


class MeanPoint(NamedTuple):
    """One point. NaN marks what is not known. Sigmas are in metres where positions are degrees.

    Attributes:
        id: Its name.
        position: x, y and z (3,).
        sigma: The standard deviations of the mean (3,), from its own observations.
        pooled_sigma: The same (3,), from the scatter of all repeated points. Never zero.
        observations: How many counted.
        weight: The sum of their weights.
    """

    id: str
    position: Array
    sigma: Array
    pooled_sigma: Array
    observations: int
    weight: float


class _Scatter(NamedTuple):
    """Of one point's observations, in plan or in height."""

    weight: float = np.nan
    dof: int = 0
    squares: float = 0.0  # weighted
    worst_share: float = 0.0  # what leaving out the worst observation takes from those
    gap: float = 0.0  # from that one to the mean of the others
    worst_row: int = -1


def weighted_means(
    ids: Sequence[str], points: Array, weights: Array, crs: Crs | None = None
) -> tuple[list[MeanPoint], list[Notice]]:
    """One mean for each id, of (n, 3) points with (n,) weights, and what was noticed.

    An observation of weight 0 does not count. Degrees are averaged on a local plane.
    """
    _check(ids, points, weights)
    names, found, scatters = [], [], []
    for rows in rows_by_id(ids).values():
        checkpoint()
        name, counted = ids[rows[0]].strip(), np.array([row for row in rows if weights[row] > 0])
        if not len(counted):
            raise ControlFitError(tr("Every observation of point {id} has weight 0.", id=name))
        side, own = Side.around(crs, points[counted]), weights[counted]
        flat = side.flatten(points[counted])
        position, sigma = np.transpose([_mean(axis, own) for axis in flat.T])
        names.append(name)
        found.append((side.restore(position[None])[0], sigma, len(counted), float(own.sum())))
        scatters.append([_scatter(part, own, counted) for part in np.hsplit(flat - position, [2])])
    if not found:
        return [], []
    positions = np.array([each[0] for each in found])
    side = Side.around(crs, positions)
    typical = float(np.median(weights[weights > 0]))
    plan, in_plan = _pool(
        [each[0] for each in scatters], 2, typical * _rounding(points[:, :2], crs)
    )
    heights, in_height = _pool([each[1] for each in scatters], 1, typical * _rounding(points[:, 2]))
    # Where no other point is repeated, only the size of the job can say what is far.
    repeated = [place for place, each in enumerate(scatters) if each[0].dof]
    size = radius(side.flatten(positions)[:, :2])
    if len(repeated) == 1 and scatters[repeated[0]][0].gap > 0.1 * size > 0:
        in_plan = repeated
    means = [
        MeanPoint(name, position, sigma, np.array([across, across, up]), count, weight)
        for name, (position, sigma, count, weight), across, up in zip(names, found, plan, heights)
    ]
    far = [(names[place], scatters[place][0], side.unit, False) for place in in_plan]
    far += [(names[place], scatters[place][1], "", True) for place in in_height]
    return means, _notices(far, bool(repeated))


def _check(ids: Sequence[str], points: Array, weights: Array) -> None:
    nameless = [row for row, name in enumerate(ids, 1) if not name.strip()]
    if nameless:
        raise ControlFitError(
            tr("These rows have no id: {rows}. Give each one an id.", rows=listing(nameless))
        )
    for faulty, text in (
        (~finite_rows(points[:, :2]), tr("These points have no position: {points}.")),
        (weights < 0, tr("The weight is negative at: {points}.")),
        (~np.isfinite(weights), tr("The weight is missing (NULL) or not finite at: {points}.")),
    ):
        if faulty.any():
            raise ControlFitError(text.format(points=listing(np.array(ids)[faulty])))


def _mean(values: Array, weights: Array) -> tuple[float, float]:
    """The mean, and its standard deviation sqrt(sum(w v²) / ((n - 1) sum(w)))."""
    known = np.isfinite(values)
    values, weights = values[known], weights[known]
    if len(values) < 2:
        return (values[0] if len(values) else np.nan), np.nan
    offsets = values - values[0]
    mean = weights @ offsets / weights.sum()
    variance = weights @ (offsets - mean) ** 2 / ((len(values) - 1) * weights.sum())
    return values[0] + mean, np.sqrt(variance)


def _scatter(residuals: Array, weights: Array, rows: Array) -> _Scatter:
    known = finite_rows(residuals)
    sizes, weights, rows = lengths(residuals[known]), weights[known], rows[known]
    total = float(weights.sum())
    if len(sizes) < 2:
        return _Scatter(total or np.nan)
    gaps = sizes / np.maximum(1 - weights / total, 1e-12)
    shares = weights * sizes * gaps
    worst = int(shares.argmax())
    dof = (len(sizes) - 1) * residuals.shape[1]
    row = int(rows[worst]) if len(sizes) > 2 else -1  # of two, either may be wrong
    return _Scatter(total, dof, float(weights @ sizes**2), shares[worst], gaps[worst], row)


def _rounding(values: Array, crs: Crs | None = None) -> float:
    """The variance that the last digit of these coordinates leaves, however well they agree."""
    values = values[np.isfinite(values)]
    if not len(values):
        return 0.0
    metres = crs.unit_size * EARTH_RADIUS if crs and crs.geographic else 1.0
    step = last_digit(values, metres, in_degrees=metres != 1).step
    return (min(max(step, 1e-6), _COARSEST_STEP) / 2) ** 2


def _pool(scatters: list[_Scatter], axes: int, least: float) -> tuple[Array, list[int]]:
    """Each mean's sigma, and the indices of the points with a far observation.

    Those stay out of the pooled variance, which is at least ``least``. So that one does not hide
    another, the worst is tested against all the rest, the second without the worst, and so on.
    """
    weights, dofs, squares, shares = np.array([each[:4] for each in scatters]).T
    order = np.argsort(-shares, kind="stable")[: np.count_nonzero(shares)]
    order = order[: (np.count_nonzero(dofs) + 1) // 2]
    left_squares = squares.sum() - (np.cumsum(squares[order]) - squares[order]) - shares[order]
    left_dofs = dofs.sum() - (np.cumsum(dofs[order]) - dofs[order]) - axes
    ratios = shares[order] / axes / np.maximum(left_squares / np.maximum(left_dofs, 1), least)
    level = _ALPHA / max(dofs.sum() / axes, 1)
    count = 0
    for rank in np.flatnonzero((left_dofs > 0) & (ratios > 4))[::-1]:
        checkpoint()
        if f_tail(ratios[rank], axes, left_dofs[rank]) < level / (1 + rank):
            count = rank + 1
            break
    sound = np.ones(len(scatters), bool)
    sound[order[:count]] = False
    sound |= not dofs[sound].any()
    variance = max(squares[sound].sum() / dofs[sound].sum(), least) if dofs.any() else np.nan
    return np.sqrt(variance / weights), sorted(order[:count].tolist())


def _notices(far: list[tuple[str, _Scatter, str, bool]], repeated: bool) -> list[Notice]:
    if not repeated:
        return [remark("no_repeats", tr("No point was observed twice, so there are no sigmas."))]
    notices = []
    for name, scatter, unit, in_height in far[:NAMES_SHOWN]:
        gap = length(scatter.gap, unit)
        gap = tr("{distance} in height", distance=gap) if in_height else gap
        text = tr("The two observations of point {id} are {distance} apart.")
        if scatter.worst_row >= 0:
            text = tr("The observation in row {row} lies {distance} from the others of point {id}.")
        advice = tr("Its mean is doubtful. Check the ids, or give the wrong one weight 0.")
        text = text.format(id=name, distance=gap, row=scatter.worst_row + 1)
        notices.append(Notice("far_observation", f"{text} {advice}", points=(name,)))
    others = tuple(dict.fromkeys(name for name, *_ in far[NAMES_SHOWN:]))
    if others:
        text = tr("These points have a far observation too: {points}.", points=", ".join(others))
        notices.append(Notice("far_observation", text, points=others))
    return notices
