"""What distributing the residuals found, and whether it helps."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array, finite_rows, lengths, rms
from ..control import ControlSet
from ..digits import length
from ..fitting.accuracy import FEWEST_MISSES, bound_of
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import listing, tr
from ..notices import Notice, Severity, remark
from .sigmas import too_hopeful

if TYPE_CHECKING:
    from ..fitting.result import FitResult

# Less than these may be chance. A bound rests on few misses, so it scatters more than their RMSE.
_WORSE_RMSE, _WORSE_BOUND = 1.05, 1.25
_HOPEFUL = 2.0  # times the sigmas


def distortion(problem: Problem, part: Part) -> list[Notice]:
    """Say what collocation made of the residuals, and that the control does not land exactly."""
    collocated, observations = part.screening.collocated, part.solution.observations
    if collocated is None:
        return []
    left = lengths(collocated.mapping.misses(observations.source, observations.target))
    filters = tr(
        "Collocation filters the noise, so the control does not land exactly: it stays up to "
        "{size} off.",
        size=length(float(left.max()), part.unit),
    )
    if not collocated.distorted:
        text = tr("The residuals show no clear distortion that neighbours share.")
        return [remark("collocation", f"{text} {filters}")]
    text = tr(
        "The residuals hold about {distortion} of distortion that neighbours share, and {noise} of "
        "noise. So outliers, check points and tolerances are judged by how far the other points "
        "miss each point, and not by its residual.",
        distortion=length(collocated.distortion, part.unit),
        noise=length(collocated.noise, part.unit),
    )
    notices = [remark("collocation", f"{text} {filters}")]
    if collocated.patched.any():
        rows = part.rows[collocated.patched]
        text = tr(
            "These points disagree with the area around them but agree with each other, so they "
            "count as local distortion: {points}.",
            points=problem.control.names(rows),
        )
        notices.append(remark("local_distortion", text, problem.control.ids_of(rows)))
    if observations.given_variance is not None:
        factor = (
            collocated.noise / (observations.given_variance * collocated.typical_variance) ** 0.5
        )
        notices += [too_hopeful(factor)] if factor > _HOPEFUL else []
    return notices


def folded_distribution(control: ControlSet, groups: list[Array]) -> list[Notice]:
    """For the rows of triangles that fold, or else of a pair between which the map may."""
    if not groups:
        return []
    triangles = [group for group in groups if len(group) == 3]
    if not triangles:
        text = tr(
            "Points {points} are so close, for their residuals, that distributing may fold the map "
            "between them. Correct one, or switch it off (OFF).",
            points=control.names(groups[0]),
        )
        return [Notice("spread_folds", text, points=control.ids_of(groups[0]))]
    names = listing(f"({control.names(group)})" for group in triangles)
    text = tr(
        "These triangles fold over, since they are thinner than their residuals: {triangles}. "
        "Features within them would overlap, and could not be moved back.",
        triangles=names,
    )
    headline = tr("Triangles fold over: {triangles}.", triangles=names)
    advice = tr("Correct a corner of each or switch it off (OFF), or choose collocation.")
    corners = control.ids_of(np.unique(np.concatenate(triangles)))
    return [Notice("triangle_folds", text, Severity.BAD, corners, headline, advice)]


def worse_for_distributing(result: FitResult) -> list[Notice]:
    """Points that are left out are missed by more with the distribution than without."""
    notices = []
    for part, misses in zip(result.parts, result.distributed.misses_of_parts):
        plain = part.screening.tests.misses
        known = finite_rows(plain) & finite_rows(misses)
        if misses is plain or not known.any():
            continue
        sizes = [lengths(each[known]) for each in (misses, plain)]
        slack = np.sqrt(part.solution.variance_floor * part.solution.whitening.variances.mean())
        figures = [rms(each) or 0.0 for each in sizes]
        text = tr("The leave-one-out RMSE is {value} with it, and {plain} without.")
        worse = figures[0] > _WORSE_RMSE * figures[1] + slack
        if not worse and known.sum() >= FEWEST_MISSES:
            figures = [bound_of(each) for each in sizes]
            text = tr(
                "95% of the leave-one-out misses are within {value} with it, and {plain} without."
            )
            worse = figures[0] > _WORSE_BOUND * figures[1] + slack
        if worse:
            text = text.format(
                value=length(figures[0], part.unit), plain=length(figures[1], part.unit)
            )
            notices.append(_worse(part, text))
    return notices


def _worse(part: Part, figures: str) -> Notice:
    code, headline = "distribution_worse", tr("Distributing the residuals makes predictions worse.")
    if part.of_heights:
        code, headline = f"height_{code}", tr("Heights: {message}", message=headline)
    advice = tr(
        "Unless the control must land exactly, choose collocation or no distribution. Compare "
        "models shows which predicts best."
    )
    return Notice(code, f"{headline} {figures}", headline=headline, advice=advice)
