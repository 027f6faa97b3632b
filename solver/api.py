"""The way in for programs: fit, and get a result that can save and report itself."""

from __future__ import annotations

from typing import Any

from .control import ControlSet
from .fitting.options import FitOptions
from .fitting.result import FitResult
from .fitting.run import run_fit


def fit(
    source: Any,
    target: Any,
    model: str = "similarity",
    *,
    weights: Any = None,
    target_sigma: Any = None,
    source_sigma: Any = None,
    ids: Any = None,
    roles: Any = None,
    source_crs: str | None = None,
    target_crs: str | None = None,
    **options: Any,
) -> FitResult:
    """Fit a transformation to (n, 2) or (n, 3) coordinates.

    The other arguments are those of ``ControlSet.of``, and ``options`` those of ``FitOptions``.
    """
    control = ControlSet.of(
        source,
        target,
        ids=ids,
        weights=weights,
        target_sigma=target_sigma,
        source_sigma=source_sigma,
        roles=roles,
        source_crs=source_crs,
        target_crs=target_crs,
    )
    return fit_control(control, FitOptions(model, **options))


def fit_control(control: ControlSet, options: FitOptions | None = None) -> FitResult:
    """Fit a transformation to a control set."""
    return run_fit(control, options or FitOptions())
