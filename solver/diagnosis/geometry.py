"""Control that is too sparse, on a line, or too wide for its model."""

from __future__ import annotations

import numpy as np

from ..adjustment.least_squares import Solution
from ..arrays import EPSILON, Array, lengths, principal_extents, radius, rms, twins
from ..control import ControlSet
from ..digits import fixed
from ..errors import GeometryError
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..models.base import MatrixModel, Model
from ..notices import Notice, mistake
from ..transform.side import Side

_NARROW = 0.04  # width over length
_LINEAR_REACH = 8000.0  # metres
_WEAK = 10.0  # the error between the points, over that of a point


def sparse_control(problem: Problem) -> list[Notice]:
    """Raise GeometryError where the control cannot carry the model; warn where it barely does."""
    model, control, rows = problem.setup.model, problem.control, problem.offered
    _check_count(model, control, rows)
    notices = check_source_geometry(model, control, rows, problem.plan.source)
    _width(model, control, rows, problem.plan.target, tr("target"))
    return notices


def _check_count(model: Model, control: ControlSet, rows: Array) -> None:
    if len(rows) < model.minimum_points:
        raise GeometryError(
            tr(
                "Too few control points: this model ({model}) needs at least {needed}, and has "
                "{count} ({points}). Add points, or choose a simpler model.",
                model=tr(model.title),
                needed=model.minimum_points,
                count=len(rows),
                points=control.names(rows) or tr("none"),
            )
        )


def check_source_geometry(
    model: Model, control: ControlSet, rows: Array, points: Array
) -> list[Notice]:
    """Raise GeometryError where the points cannot carry the model; warn where they barely do."""
    width = _width(model, control, rows, points, tr("source"))
    if width >= _NARROW:
        return []
    text = tr(
        "The control is nearly collinear: it is only {percent}% as wide as it is long. Away from "
        "that line this model ({model}) is unreliable. Add a point to one side, or choose a "
        "simpler model.",
        percent=f"{100 * width:.2g}",
        model=tr(model.title),
    )
    return [Notice("nearly_collinear", text)]


def _width(model: Model, control: ControlSet, rows: Array, points: Array, side: str) -> float:
    if model.spans == 0:
        return 1.0
    extents = principal_extents(points)
    rounding = 4 * EPSILON * np.abs(points).max()
    groups = twins(points) if extents[0] > rounding else [np.arange(len(rows))]
    distinct = len(rows) - sum(len(group) - 1 for group in groups)
    if distinct < model.minimum_points:
        raise GeometryError(
            tr(
                "These points are coincident in the {side}: {points}. This model ({model}) needs "
                "{needed} different positions, and has {count}. Correct them, or add points.",
                side=side,
                points=control.names(rows[np.concatenate(groups)]),
                model=tr(model.title),
                needed=model.minimum_points,
                count=distinct,
            )
        )
    if model.spans == 1:
        return 1.0
    if extents[1] <= 1e-9 * extents[0] + rounding:
        raise GeometryError(
            tr(
                "These points are collinear in the {side}: {points}. This model ({model}) needs "
                "a point off their line. Add one, or choose a simpler model.",
                side=side,
                points=control.names(rows),
                model=tr(model.title),
            )
        )
    return float(extents[1] / extents[0])


def weak_fit(problem: Problem, plan: Part) -> list[Notice]:
    """Raise GeometryError for a fit without an inverse; warn of a weak or overstretched one."""
    solution, sides = plan.solution, problem.sides
    if solution.mapping.is_singular():
        raise GeometryError(
            tr(
                "The fit collapses the source onto a line or a point. "
                "Check that each source is paired with its own target."
            )
        )
    if not isinstance(solution.mapping.model, MatrixModel):
        return _check_between_points(solution)
    linear = solution.mapping.model.dimension == 2 and plan.distortion is None
    return _check_reach(solution, sides) if linear else []


def misfit(problem: Problem, plan: Part) -> list[Notice]:
    """Warn of residuals so large that no test can single a point out."""
    solution, observations = plan.solution, plan.solution.observations
    typical = rms(lengths(solution.whitening.colour(solution.whitened))) or 0.0
    if len(plan.flagged) or typical <= max(
        0.1 * radius(observations.target), observations.resolution
    ):
        return []
    text = tr(
        "The residuals are more than a tenth of the size of the control. The model does not suit "
        "it, or several pairs are wrong. Compare models, or try the robust fit."
    )
    return [mistake("misfit", text, headline=tr("The model does not fit the control."))]


def far_outside_notice(count: int) -> list[Notice]:
    """For ``count`` features that lie farther from the control's hull than it is across."""
    text = tr(
        "Features far outside the control's hull: {count}. Their positions are extrapolated, and "
        "may be much worse than the residuals suggest. Add control around them.",
        count=count,
    )
    return [Notice("far_outside", text)] if count else []


def _check_reach(solution: Solution, sides: tuple[Side, Side]) -> list[Notice]:
    observations = solution.observations
    for side, points in ((sides[1], observations.target), (sides[0], observations.source)):
        if side.metres_per_unit is None:
            continue
        centres = points.mean(axis=0), (points.min(axis=0) + points.max(axis=0)) / 2
        radius = min(lengths(points - centre).max() for centre in centres) * side.metres_per_unit
        if radius <= _LINEAR_REACH:
            break
        text = tr(
            "The control reaches {radius} km from its centre. Beyond 5 miles (8 km) a linear model "
            "may not follow the difference between two datums or projections. Try a non-linear "
            "model (projective or polynomial), or fit a smaller area.",
            radius=fixed(radius / 1000, 1),
        )
        return [Notice("wide_area", text)]
    return []


def _check_between_points(solution: Solution) -> list[Notice]:
    mapping = solution.mapping
    source = solution.observations.source[:: len(solution.observations) // 200 + 1]
    centre = mapping.frame.source_centre
    probes = np.vstack([source, (source + centre) / 2, centre])
    areas = np.linalg.det(mapping.gradient(probes))
    if areas.min() < 0 < areas.max():
        text = tr(
            "The transformation folds over within the control. "
            "Look for wrong pairs, or choose a simpler model."
        )
        return [mistake("folds", text, headline=tr("The transformation folds over."))]
    variance = ((mapping.jacobian(probes) @ solution.root) ** 2).sum(axis=2).max()
    if variance > _WEAK**2 * solution.whitening.variances.max():
        text = tr(
            "The control lies close to a line or a curve, so this model is poorly determined "
            "between the points. Add points in the gaps, or choose a simpler model."
        )
        return [Notice("weak_geometry", text)]
    return []
