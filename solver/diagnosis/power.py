"""What the blunder test could not have found."""

from __future__ import annotations

import numpy as np

from ..digits import length
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..notices import Notice, Severity


def unchecked_points(problem: Problem, part: Part) -> list[Notice]:
    """Name the points at which an error that matters could hide, and say how large."""
    if len(part.flagged) or len(part.inseparable):  # a known blunder blurs every limit
        return []
    sizes, matter = part.hidden_errors
    if not matter.any():
        return []
    control, rows, largest = problem.control, part.rows[matter], float(sizes[matter].max())
    values = {"points": control.names(rows), "size": length(largest, part.unit)}
    if np.isfinite(largest):
        headline = tr("An error of up to {size} could hide at: {points}.", **values)
    else:
        headline = tr("An error of any size could hide at: {points}.", **values)
    if part.solution.dof == 0:
        code, cause = "no_redundancy", tr("There is no redundancy, so the fit is exact.")
    elif np.isnan(part.screening.tests.p_values).all():
        code = "low_redundancy"
        cause = tr("The redundancy is too low to tell which point is wrong, if one is.")
    else:
        code, cause = "unchecked", tr("The other points check these too weakly.")
    advice = tr("Add control points or check points near them.")
    agreeing = ~part.check_tests.far
    if part.solution.dof == 0 and agreeing.any():
        headline = (
            tr(
                "Check points miss this exact fit by up to {size}: {points}.",
                size=length(float(part.check_tests.misses[agreeing].max()), part.unit),
                points=control.names(part.check_rows[agreeing]),
            )
            + f" {headline}"
        )
        if part.tolerance is None:
            advice = f"{tr('Judge whether that miss is small enough for the job.')} {advice}"
    if part.tolerance is None and part.solution.observations.given_variance is None:
        advice += " " + tr("Sigmas or a tolerance also make the test sharper.")
    text = f"{headline} {cause}"
    return [Notice(code, text, Severity.CAUTION, control.ids_of(rows), headline, advice)]
