"""The one verdict on a fit. It follows from the fit's notices alone."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from ..language import tr
from ..notices import Severity, mistake

if TYPE_CHECKING:
    from .result import FitResult


class Verdict(NamedTuple):
    """How far a fit can be trusted.

    Attributes:
        grade: "good" only if the control could have shown an error that matters, and showed none;
            "caution" if something could not be checked; "bad" if something is wrong.
        headline: What that is, in one translated sentence.
        advice: What to do next.
    """

    grade: str
    headline: str
    advice: str


def verdict(result: FitResult) -> Verdict:
    """The gravest notice decides: the first such that has a headline."""
    warnings = [notice for notice in result.notices if notice.warning]
    if not warnings:
        return _good(result)
    gravest = max(warnings, key=lambda notice: (notice.severity, bool(notice.headline)))
    if gravest.severity == Severity.BAD:
        general = mistake("", "")
        return Verdict(
            "bad", gravest.headline or general.headline, gravest.advice or general.advice
        )
    return Verdict(
        "caution",
        gravest.headline or tr("No outlier was found, but there are warnings."),
        gravest.advice or tr("Read the warnings before you rely on the result."),
    )


def _good(result: FitResult) -> Verdict:
    options = result.options
    if not result.within_tolerance:
        advice = tr("Judge whether this RMSE is small enough for the job, or set a tolerance.")
        return Verdict("good", tr("No outlier was found."), advice)
    headline = tr("No outlier was found, and every point is within tolerance.")
    if options.tolerance is None:
        headline += " " + tr("The tolerance judges heights alone.")
    elif result.heights is not None and options.height_tolerance is None:
        headline += " " + tr("The tolerance does not judge heights.")
    advice = tr("Keep the report and the saved transformation with the job.")
    return Verdict("good", headline, advice)
