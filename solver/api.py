"""The way in for programs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from numpy.typing import ArrayLike

from .control import ControlSet
from .fitting.options import FitOptions
from .fitting.result import FitResult
from .fitting.run import run_fit


def fit(
    source: ArrayLike,
    target: ArrayLike,
    model: str = "similarity",
    *,
    weights: ArrayLike | None = None,
    target_sigma: ArrayLike | None = None,
    source_sigma: ArrayLike | None = None,
    ids: Iterable[object] | None = None,
    roles: Iterable[str | None] | None = None,
    descriptions: Iterable[str | None] | None = None,
    source_crs: str | None = None,
    target_crs: str | None = None,
    **options: Any,
) -> FitResult:
    """Fit a transformation to points known in two systems, by weighted least squares.

    Args:
        source: Where the points are: (n, 2) or (n, 3), as east, north and height. In a geographic
            CRS that is longitude, latitude and height.
        target: Where they belong, likewise. A benchmark may have NaN for east and north.
        model: "translation", "rigid", "similarity", "orthogonal", "affine", "projective",
            "polynomial2", "polynomial3" or "similarity3d".
        weights: One number, or (n,). A weight w divides the variance by w; 0 makes a check point.
        target_sigma: Standard deviations in target units, or in metres for degrees: one number,
            (n,) for one a point, (1, d) for one an axis, or (n, d).
        source_sigma: The same for the source. With it, the fit allows for errors on both sides.
        ids: The n names for messages and tables. By default they count from 1.
        roles: For each point "control" (the default), "horizontal", "vertical", "check" or "off".
        descriptions: A text for each point, for the report.
        source_crs: Any text that PROJ reads, such as "EPSG:26785". Leave it out for a drawing.
        target_crs: Likewise.
        **options: The other choices, which ``FitOptions`` explains: outliers ("flag", "reject" or
            "robust"), tolerance, off, fixed_scale, mirror, height ("keep", "shift", "plane" or
            "unit"), height_factor, height_tolerance, distribution, confidence, job_title and
            prepared_by.

    Returns:
        A ``FitResult``. Read its ``verdict`` or ``summary()`` first. Move points with
        ``transformation.apply``, and keep the result with ``save`` and ``write_report``.

    Raises:
        ControlFitError: The input cannot be fitted. The message names the points and the cure.

    Example:
        >>> from controlfit_solver import fit
        >>> drawn = [[0, 0], [200, 0], [200, 200], [0, 200]]
        >>> surveyed = [[1000.01, 5000], [1000, 5200.01], [799.99, 5200], [800, 5000.01]]
        >>> result = fit(drawn, surveyed, target_sigma=0.01)
        >>> result.verdict.grade, round(result.rotation, 1)
        ('good', 90.0)
        >>> result.transformation.apply([[100, 100]]).round(1)
        array([[ 900., 5100.]])
    """
    control = ControlSet.of(
        source,
        target,
        ids=ids,
        weights=weights,
        target_sigma=target_sigma,
        source_sigma=source_sigma,
        roles=roles,
        descriptions=descriptions,
        source_crs=source_crs,
        target_crs=target_crs,
    )
    return fit_control(control, FitOptions(model, **options))


def fit_control(control: ControlSet, options: FitOptions | None = None) -> FitResult:
    """Fit a transformation to a control set, such as ``read_control`` gives. See ``fit``.

    Example:
        >>> from controlfit_solver import ControlSet, FitOptions, fit_control
        >>> control = ControlSet.of([[0, 0], [10, 0]], [[5, 5], [5, 25]])
        >>> round(fit_control(control, FitOptions("similarity")).scale, 6)
        2.0
    """
    return run_fit(control, options or FitOptions())
