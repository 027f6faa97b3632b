"""Merges repeated observations of a point."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows
from ..errors import ControlFitError
from ..geodesy.crs import Crs
from ..language import listing, tr
from ..monitor import checkpoint
from ..transform.side import Side
from .ids import rows_by_id


class MeanPoint(NamedTuple):
    """``position`` and ``sigma`` have three axes; NaN marks what is not known."""

    id: str
    position: Array
    sigma: Array
    observations: int
    weight: float


def weighted_means(
    ids: Sequence[str], points: Array, weights: Array, crs: Crs | None = None
) -> list[MeanPoint]:
    """One mean for each id, of (n, 3) points. An observation of weight 0 does not count.

    Degrees are averaged on a local plane, so that their sigmas are in metres.
    """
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
    means = []
    for rows in rows_by_id(ids).values():
        checkpoint()
        name, counted = ids[rows[0]].strip(), [row for row in rows if weights[row] > 0]
        if not counted:
            raise ControlFitError(tr("Every observation of point {id} has weight 0.", id=name))
        side = Side.around(crs, points[counted])
        axes = side.flatten(points[counted]).T
        position, sigma = np.transpose([_mean(axis, weights[counted]) for axis in axes])
        position = side.restore(position[None])[0]
        means.append(MeanPoint(name, position, sigma, len(counted), float(weights[counted].sum())))
    return means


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
