"""Heights that stay behind, that fit far worse than the plan, or whose options do nothing."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..adjustment.least_squares import try_adjust
from ..adjustment.observations import Setup
from ..arrays import Array, lengths, rms
from ..control import HORIZONTAL
from ..digits import length
from ..language import tr
from ..models import model_named
from ..notices import Notice, Severity
from ..usual_units import usual_ratio
from .blunders import height_cure
from .units import mean_scale

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_STANDS_OUT = 5.0  # a common difference, in standard deviations
_LEVELLING = 0.01  # what heights may differ by, however exact the plan
_GROSS = 20.0  # times the RMSE of the plan
_GROSS_SLOPE = 0.001  # of the site's radius


def unfitted_heights(result: FitResult) -> list[Notice]:
    """Z is kept, or only changes its unit, where the control shows that it should do more."""
    control, change = result.control, result.transformation.height
    if result.model.dimension == 3 or result.heights is not None:
        return []
    source, target = control.source[:, 2], control.target[:, 2]
    with_heights = control.has_heights & result.judged & (control.roles != HORIZONTAL)
    # Zeros stand in for heights that nobody measured.
    rows = np.flatnonzero(with_heights & target[with_heights].any())
    differences = target[rows] - (change.ratio if change else 1.0) * source[rows]
    advice = tr("To move them too, choose a shift, a plane or the unit under Heights (HEIGHT).")
    headline = tr("Heights are not moved onto the target's.")
    if len(differences):
        typical = float(np.median(np.abs(differences)))
        scatter = float(np.median(np.abs(differences - np.median(differences)))) * 1.5
        noise = max(scatter, result.rmse or 0.0, _LEVELLING)
        if typical > min(_STANDS_OUT * noise, _gross(result)):
            text = tr(
                "The control's heights differ by {size}, but Z values are not shifted.",
                size=length(typical, result.height_unit),
            )
            return [Notice("height_kept", f"{text} {advice}", headline=headline, advice=advice)]
        apart = np.abs(differences) > max(_STANDS_OUT * noise, _gross(result))
        apart &= (source[rows] != 0) & (target[rows] != 0)
        return _heights_apart(result, rows[apart], differences[apart])
    source_unit, target_unit = (side.metres_per_height_unit for side in result.problem.sides)
    ratio = result.problem.unit_ratio or usual_ratio(mean_scale(result.plan.solution.mapping))
    ratio = source_unit / target_unit if source_unit and target_unit else ratio
    if change is not None or ratio in (None, 1.0) or not np.nan_to_num(source[result.used]).any():
        return []
    text = tr("The two sides have different units, but Z values are kept as they are.")
    return [Notice("height_kept", f"{text} {advice}", headline=headline, advice=advice)]


def _heights_apart(result: FitResult, rows: Array, differences: Array) -> list[Notice]:
    """Most heights agree without a fit, but these do not. A tolerance would judge them itself."""
    if not len(rows) or result.options.height_tolerance is not None:
        return []
    text = tr(
        "The heights of the two sides differ by up to {size} at: {points}.",
        size=length(float(np.abs(differences).max()), result.height_unit),
        points=result.control.names(rows),
    )
    advice = tr("Check those points. Correct them, or {cure}.", cure=height_cure())
    return [
        Notice("heights_apart", text, Severity.CAUTION, result.control.ids_of(rows), text, advice)
    ]


def gross_height_misfit(result: FitResult) -> list[Notice]:
    """Without sigmas or a tolerance, only the plan can say what heights ought to fit to."""
    in_space = result.model.dimension == 3
    fit = result.plan if in_space else result.heights
    if fit is None or fit.solution.observations.given_variance is not None:
        return []
    if fit.tolerance or result.options.height_tolerance:
        return []
    typical = result.height_rmse or 0.0
    if len(fit.flagged) or len(fit.inseparable) or fit.distortion:
        return []
    if typical <= _gross(result, _rmse_of_plan_alone(result) if in_space else None):
        return []
    headline = tr("The heights fit far worse than the plan.")
    advice = tr(
        "Check the heights and their units. If they are no better than this, set a height "
        "tolerance (HEIGHT_TOLERANCE)."
    )
    text = tr("Their RMSE is {value}.", value=length(typical, fit.unit))
    return [Notice("height_misfit", f"{headline} {text}", headline=headline, advice=advice)]


def idle_height_options(result: FitResult) -> list[Notice]:
    """An option that was given but has no effect would pass for one that has."""
    options, notices = result.options, []
    if options.height_factor is not None and result.transformation.height is None:
        text = tr(
            "The height factor (HEIGHT_FACTOR) is not used. It needs a plane model, and a shift, "
            "a plane or the unit under Heights (HEIGHT)."
        )
        notices.append(Notice("height_factor_unused", text))
    if options.height_tolerance is not None and not result.control.has_heights.any():
        text = tr("The height tolerance judges nothing, since no point has a Z on both sides.")
        notices.append(Notice("height_tolerance_unused", text))
    return notices


def _gross(result: FitResult, plan_rmse: float | None = None) -> float:
    plan_rmse = result.rmse if plan_rmse is None else plan_rmse
    return max(_GROSS * (plan_rmse or 0.0), _GROSS_SLOPE * result.plan.site_radius)


def _rmse_of_plan_alone(result: FitResult) -> float | None:
    """The 3D model passes a misfit of the heights on to x and y, which a plane model does not."""
    plan = result.problem.observations(result.plan.rows, 2)
    solution = try_adjust(Setup(model_named("similarity"), result.options.mirror), plan)
    if solution is None:
        return None
    return rms(lengths(solution.mapping.misses(plan.source, plan.target)))
