"""Exact derivatives by the complex step, and Newton's method for inverses.

A function that is differentiated here gets complex numbers, so it must use ``angle`` and ``norm``
in place of ``atan2`` and ``hypot``.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ..arrays import Array, finite_rows, lengths
from ..monitor import checkpoint

_STEP = 1e-40


def derivatives(function: Callable[[Array], Array], at: Array) -> Array:
    """The derivative of ``function`` by each entry of ``at``, along a new last axis."""
    nudged = at + 1j * _STEP * np.eye(len(at))
    return np.stack([np.imag(function(row)) for row in nudged], axis=-1) / _STEP


def angle(y: Any, x: Any) -> Any:
    """``atan2`` in degrees, in (-180, 180]."""
    degrees = math.degrees(math.atan2(y.real, x.real))
    if degrees <= -180 + 1e-11:
        degrees = 180.0
    if not np.iscomplexobj(x + y):
        return degrees
    change = (x.real * y.imag - y.real * x.imag) / (x.real**2 + y.real**2 or math.inf)
    return complex(degrees, math.degrees(change))


def norm(x: Any, y: Any) -> Any:
    """``hypot``."""
    return np.sqrt(x * x + y * y)


def newton(
    function: Callable[[Array], Array],
    gradient: Callable[[Array], Array],
    goal: Array,
    start: Array,
    steps: int = 100,
) -> Array:
    """Solve ``function(u) = goal`` for each row (n, d) on its own. A row that fails becomes NaN."""
    u = start.copy()
    miss = function(u) - goal
    size = lengths(miss)
    tolerance = 2e-14 * (1 + lengths(goal))
    damping = np.ones(len(u))
    for _ in range(steps):
        checkpoint()
        rows = np.flatnonzero((size > tolerance) & (damping > 1e-6) & finite_rows(miss))
        if not len(rows):
            break
        slopes = gradient(u[rows])
        singular = ~(np.abs(np.linalg.det(slopes)) > 1e-200)
        slopes[singular] = np.eye(u.shape[1])
        step = np.linalg.solve(slopes, miss[rows, :, None])[:, :, 0]
        trial = u[rows] - damping[rows, None] * step
        trial_miss = function(trial) - goal[rows]
        trial_size = lengths(trial_miss)
        better = trial_size < size[rows]
        moved = rows[better]
        u[moved], miss[moved], size[moved] = trial[better], trial_miss[better], trial_size[better]
        damping[rows] = np.where(better, np.minimum(1, damping[rows] * 4), damping[rows] / 8)
    u[~(size <= 1000 * tolerance)] = np.nan
    return u
