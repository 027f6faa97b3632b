"""Points beyond a tolerance."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..language import tr
from ..notices import Notice, Severity

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def beyond_tolerance(result: FitResult) -> list[Notice]:
    """Of the points that are judged: those in a fit, and the check points."""
    beyond = (result.in_tolerance == 0) & result.judged
    if not beyond.any():
        return []
    text = tr("Out of tolerance: {points}.", points=result.control.names(beyond))
    advice = tr(
        "Check those points. Correct them, switch them off (OFF), or compare models to see whether "
        "another fits better."
    )
    return [Notice("tolerance", text, Severity.BAD, result.control.ids_of(beyond), text, advice)]
