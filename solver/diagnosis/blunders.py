"""What the blunder test found."""

from __future__ import annotations

from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..notices import Notice, Severity, mistake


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
        names = control.names(part.inseparable)
        text = tr(
            "One of these points holds a blunder, but the redundancy is too low to tell which: "
            "{points}. Check them all, or add control near them.",
            points=names,
        )
        headline = tr("A blunder cannot be located among: {points}.", points=names)
        notices.append(mistake("inseparable", text, control.ids_of(part.inseparable), headline))
    return notices


def cure(part: Part) -> str:
    """How to take a point out of this part, so that it is not judged either."""
    if part.of_heights:
        return tr("give them the role horizontal, or switch them off (OFF)")
    return tr("switch them off (OFF)")
