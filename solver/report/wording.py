"""Figures as the report writes them, the same on every page."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..adjustment.statistics import Parameter
from ..arrays import Array
from ..digits import UNKNOWN, decimals_for, fixed, length
from ..language import tr
from ..models.base import ANGLE, LENGTH, SCALE
from .summary import angle_text, height_unit_of, scale_text, unit_of

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def length_decimals(result: FitResult) -> int:
    """The decimals of lengths in the target: two digits of a typical residual, or a tolerance."""
    return _decimals(result, result.distances[result.used], result.options.tolerance)


def height_decimals(result: FitResult) -> int:
    """The same for heights."""
    fit = result.heights
    if fit is None or not fit.solution.dof:
        return length_decimals(result)
    return _decimals(result, np.abs(fit.residuals[fit.rows]), result.options.height_tolerance)


def _decimals(result: FitResult, sizes: Array, tolerance: float | None) -> int:
    # The median, since a blunder must not cost the other points their digits.
    least = 1e-8 * result.undistributed.mapping.frame.target_scale
    typical = max(2 * float(np.median(sizes)), least) if result.dof else 0.01
    return decimals_for(min(typical, tolerance or typical), most=8)


def units_sentence(result: FitResult) -> str:
    """The units of a table of lengths."""
    if result.height_residuals is not None and result.height_unit != result.unit:
        return tr(
            "Lengths are in {unit}, and heights in {height_unit}.",
            unit=unit_of(result),
            height_unit=height_unit_of(result),
        )
    if result.unit:
        return tr("Lengths are in {unit}.", unit=result.unit)
    return tr("Lengths are in the target's units.")


def parameter_title(parameter: Parameter) -> str:
    """Its name in words; a coefficient keeps the letters that it has in the equations."""
    titles = {
        "scale": tr("Scale"),
        "scale_x": tr("Scale in x"),
        "scale_y": tr("Scale in y"),
        "rotation": tr("Rotation, counter-clockwise"),
        "non_orthogonality": tr("Non-orthogonality"),
    }
    if parameter.name in ("omega", "phi", "kappa"):
        return tr("Rotation {name}", name=parameter.name)
    return titles.get(parameter.name, parameter.name)


def value_and_sigma(parameter: Parameter, result: FitResult) -> tuple[str, str]:
    """Each with the digits that the sigma justifies."""
    value, sigma = parameter.value, parameter.sigma
    if value is None:
        return UNKNOWN, UNKNOWN
    if parameter.kind == ANGLE:
        return angle_text(value, sigma), UNKNOWN if sigma is None else angle_text(sigma, sigma)
    if parameter.kind == SCALE:
        ppm = None if sigma is None or not value else sigma / abs(value) * 1e6
        return scale_text(value, sigma, result.problem.unit_ratio), length(ppm, "ppm")
    if parameter.kind != LENGTH and abs(value) < 1e-4:
        return f"{value:.4e}", UNKNOWN if sigma is None else f"{sigma:.1e}"
    decimals = decimals_for(sigma, 9)
    if parameter.kind == LENGTH:
        decimals = (height_decimals if parameter.name == "tz" else length_decimals)(result)
    return fixed(value, decimals), fixed(sigma, decimals)
