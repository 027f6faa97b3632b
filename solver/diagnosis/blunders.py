"""What the blunder test found."""

from __future__ import annotations

import numpy as np

from ..adjustment.masking import masked_group
from ..arrays import Array
from ..control import ControlSet
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..notices import Notice, Severity, mistake

_BEYOND_HOPE = 5.0  # times the sigmas
_FEW = 8  # points
_SUSPICION = 10.0  # times the level at which a group is flagged


def blunders(problem: Problem, part: Part) -> list[Notice]:
    """Points that were rejected, that fail, or of which one fails."""
    control, notices = problem.control, []
    if len(part.rejected):
        ids = control.ids_of(part.rejected)
        notices.append(
            Notice(
                "rejected",
                tr("Rejected as outliers: {points}.", points=", ".join(ids)),
                Severity.CAUTION,
                ids,
                tr("Fitted after rejecting: {points}.", points=control.names(part.rejected)),
                tr(
                    "Find out why the rejected points are off. Then correct them, or {cure}.",
                    cure=cure(part),
                ),
            )
        )
    if len(part.flagged):
        names = control.names(part.flagged)
        notices.append(
            Notice(
                "outliers",
                tr("Outliers, still in the fit: {points}.", points=names),
                Severity.BAD,
                control.ids_of(part.flagged),
                tr("Outliers distort this fit: {points}.", points=names),
                tr("Check those points. Correct them, or {cure}.", cure=cure(part)),
            )
        )
    if len(part.inseparable):
        notices.append(_unlocated(problem.control, part, part.inseparable))
    return notices


def misfit_without_a_culprit(problem: Problem, part: Part) -> list[Notice]:
    """With too little redundancy to test a point, only the sigmas can show a blunder."""
    tests = part.screening.tests
    if np.isfinite(tests.p_values).any() or _times_the_sigmas(part) <= _BEYOND_HOPE:
        return []
    return [_unlocated(problem.control, part, part.rows[tests.ranks > 0])]


def suspect_group(problem: Problem, part: Part) -> list[Notice]:
    """Among few points, blunders that hide each other can seldom be proved, only suspected."""
    if len(part.flagged) or len(part.inseparable) or part.distortion or len(part.rows) > _FEW:
        return []
    rows = part.rows[masked_group(part.screening.tests, _SUSPICION * part.alpha)]
    if not len(rows):
        return []
    names, ids = problem.control.names(rows), problem.control.ids_of(rows)
    text = tr("The others fit far better without these points: {points}.", points=names)
    advice = tr("Check those points. Correct them, or {cure}.", cure=cure(part))
    return [Notice("suspect_group", text, Severity.CAUTION, ids, text, advice)]


def _unlocated(control: ControlSet, part: Part, rows: Array) -> Notice:
    names, ids, tests = control.names(rows), control.ids_of(rows), part.screening.tests
    factor = _times_the_sigmas(part)
    if not factor or (tests.p_values < tests.level(part.alpha)).any():
        text = tr(
            "One of these points holds a blunder, but the redundancy is too low to tell which: "
            "{points}. Check them all, or add control near them.",
            points=names,
        )
        headline = tr("A blunder cannot be located among: {points}.", points=names)
        return mistake("inseparable", text, ids, headline)
    headline = tr(
        "Either the sigmas are too hopeful, or one of these points holds a blunder: {points}.",
        points=names,
    )
    text = tr(
        "The residuals are {factor} times what the sigmas allow, and the redundancy is too low to "
        "tell why.",
        factor=f"{factor:.1f}",
    )
    severity = Severity.BAD if factor > _BEYOND_HOPE else Severity.CAUTION
    advice = tr("Check those points and the sigmas, or add control near them.")
    return Notice("inseparable", f"{headline} {text}", severity, ids, headline, advice)


def _times_the_sigmas(part: Part) -> float:
    """The size of the residuals; 0 without sigmas or redundancy."""
    given, sigma0 = part.solution.observations.given_variance, part.solution.sigma0
    return sigma0 / given**0.5 if given and sigma0 else 0.0


def cure(part: Part) -> str:
    """How to take a point out of this part, so that it is not judged either."""
    return height_cure() if part.of_heights else tr("switch them off (OFF)")


def height_cure() -> str:
    """The same for a point's height."""
    return tr("give them the role horizontal, or switch them off (OFF)")
