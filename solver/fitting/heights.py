"""The fit of heights beside a plane model. It is an adjustment of its own."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.blunders import flag
from ..adjustment.least_squares import Solution, adjust
from ..adjustment.observations import Observations, Setup
from ..arrays import Array
from ..diagnosis.geometry import check_source_geometry
from ..errors import ControlFitError, GeometryError
from ..language import tr
from ..models import model_named
from ..notices import Notice, remark
from .options import FitOptions
from .problem import Problem


@dataclass(frozen=True, eq=False)
class HeightFit:
    """``rows`` are the control's rows that took part; ``residuals`` cover all of its rows."""

    solution: Solution
    ratio: float
    rows: Array
    residuals: Array
    flagged: Array


def fit_heights(
    problem: Problem, used: Array, options: FitOptions, ratio: float, notices: list[Notice]
) -> HeightFit:
    """Fit to the used points that have a Z on both sides. ``ratio`` is that of the plan units."""
    control = problem.control
    setup = Setup(model_named(f"height_{options.height}"))
    rows, lacking = np.flatnonzero(used & control.has_heights), used & ~control.has_heights
    if len(rows) < setup.model.minimum_points:
        raise GeometryError(
            tr(
                "The height fit needs a Z on both sides at {needed} or more points, but has it at "
                "{count}. Give the Z fields, or keep Z as it is.",
                needed=setup.model.minimum_points,
                count=len(rows),
            )
        )
    if lacking.any():
        text = tr(
            "Without a Z, so not in the height fit: {points}.", points=control.all_names(lacking)
        )
        notices.append(remark("no_height", text))
    notices += check_source_geometry(setup.model, control, rows, problem.source[rows, :2])

    def adjusted(ratio: float) -> Solution:
        source_variance, target_variance = problem.variances(rows)
        variance = target_variance[:, 2:]
        if source_variance is not None:
            variance = variance + ratio**2 * source_variance[:, 2:]
        if not (variance > 0).all():
            raise ControlFitError(
                tr(
                    "A sigma is zero at: {points}. "
                    "To hold a point fixed, give it a very small sigma.",
                    points=control.names(rows[~(variance[:, 0] > 0)]),
                )
            )
        changes = problem.target[rows, 2:] - ratio * problem.source[rows, 2:]
        return adjust(setup, Observations(problem.source[rows, :2], changes, variance, None, 1e-9))

    solution = adjusted(ratio)
    if ratio != 1:
        # The plan says nothing sure about the unit of Z, so the heights themselves may overrule it.
        alike = adjusted(1.0)
        if solution.dof > 0 and 25 * max(alike.omega, alike.variance_floor) < solution.omega:
            solution, ratio = alike, 1.0
        text = tr(
            "The two sides have different units. Heights are multiplied by {ratio}: "
            "check that this suits the unit of your Z values.",
            ratio=f"{ratio:.10g}",
        )
        notices.append(Notice("height_unit", text))
    screening = flag(solution, np.ones(len(rows), bool), options.alpha)
    flagged = rows[np.concatenate([screening.flagged, screening.inseparable])]
    if len(flagged):
        text = tr(
            "These heights do not agree with the others: {points}. They are still in the height "
            "fit. Correct them, or clear their Z.",
            points=control.names(flagged),
        )
        notices.append(Notice("height_outlier", text))
    if solution.dof == 0:
        text = tr("The height fit has no redundancy: a wrong height would not show.")
        notices.append(Notice("height_exact", text))
    changes = problem.target[:, 2:] - ratio * problem.source[:, 2:]
    residuals = solution.mapping.misses(problem.source[:, :2], changes)[:, 0]
    return HeightFit(solution, ratio, rows, residuals, flagged)
