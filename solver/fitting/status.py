"""Each point against the tolerances, and its status. The map, panel and report all show this."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..control import HORIZONTAL, OFF, VERTICAL

if TYPE_CHECKING:
    from .result import FitResult


def statuses(result: FitResult) -> Array:
    """The gravest that applies to each point."""
    tests = {
        "off": ~(result.judged | result.rejected | result.heights_rejected),
        "rejected": result.rejected | result.heights_rejected & ~result.used,
        "outlier": result.flagged | result.failed_checks,
        "beyond": result.in_tolerance == 0,
        "height_rejected": result.heights_rejected,
        "check": result.checks,
    }
    return np.select(list(tests.values()), list(tests), "used")


def in_tolerance(result: FitResult) -> Array:
    """1 within every tolerance that judges the point, 0 beyond one, NaN where none does."""
    within = np.fmin(_in_plan(result), _in_height(result))
    within[result.control.roles == OFF] = np.nan
    return within


def _in_plan(result: FitResult) -> Array:
    tolerance = result.options.tolerance
    if tolerance is None:
        return np.full(len(result.control), np.nan)
    distances = result.distances if result.plan.distortion is None else result.loo_distances
    within = distances <= tolerance + result.plan.solution.observations.resolution
    # A check point that has no image fails. The residuals of an exact fit say nothing.
    unknown = np.isnan(distances) & ~result.plan_checks | result.used & (result.dof == 0)
    return np.where(unknown | (result.control.roles == VERTICAL), np.nan, within)


def _in_height(result: FitResult) -> Array:
    tolerance, residuals, fit = (
        result.options.height_tolerance,
        result.height_residuals,
        result.heights,
    )
    if tolerance is None or residuals is None:
        return np.full(len(result.control), np.nan)
    if fit is not None and fit.distortion is not None:
        moved = result.transformation.apply_or_nan(result.control.source)
        residuals = moved[:, 2] - result.control.target[:, 2]
        residuals[fit.rows] = fit.distortion.misses[:, 0]
    known = np.isfinite(residuals) & (result.roles != HORIZONTAL)
    if fit is not None and not fit.solution.dof:
        known[fit.rows] = False
    return np.where(known, np.abs(residuals) <= tolerance + 1e-9, np.nan)
