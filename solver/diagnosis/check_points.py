"""Check points that miss."""

from __future__ import annotations

from ..digits import length
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..notices import Notice, Severity


def missed_checks(problem: Problem, part: Part) -> list[Notice]:
    """A miss is bad where chance cannot explain it."""
    misses, far, wrong = part.check_tests
    if not far.any():
        return []
    control, rows = problem.control, part.check_rows[far]
    names, size = control.names(rows), length(float(misses[far].max()), part.unit)
    return [
        Notice(
            "check_missed",
            tr("Check points miss by up to {size}: {points}.", size=size, points=names),
            Severity.BAD if wrong.any() else Severity.CAUTION,
            control.ids_of(rows),
            tr("Check points miss by far more than the control: {points}.", points=names),
            tr(
                "Find out whether those points or the control are wrong. "
                "Correct what is, or switch it off (OFF)."
            ),
        )
    ]
