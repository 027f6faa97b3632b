"""Residuals that the given sigmas do not allow."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..adjustment.statistics import variance_test
from ..language import tr
from ..notices import Notice, Severity

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def hopeful_sigmas(result: FitResult) -> list[Notice]:
    """The chi-square test fails, and no blunder is to blame."""
    unlocated = any(len(part.inseparable) for part in result.parts)
    if unlocated or any(notice.severity == Severity.BAD for notice in result.notices):
        return []
    # Sound residuals in plan must not dilute a misfit of the few heights.
    parts = [part for part in result.parts if part.distortion is None]
    tests = [variance_test([part.solution for part in parts], result.options.alpha)]
    if len(result.parts) > 1:
        tests += [variance_test([part.solution], part.alpha / 5) for part in parts]
    failed = [test for test in tests if test is not None and test.statistic > test.upper]
    if not failed:
        return []
    return [too_hopeful(max(test.statistic / test.dof for test in failed) ** 0.5)]


def too_hopeful(factor: float) -> Notice:
    """For noise that is ``factor`` times what the sigmas allow."""
    text = tr(
        "The sigmas are too hopeful: the residuals are {factor} times as large as they allow, "
        "and no single point stands out.",
        factor=f"{factor:.1f}",
    )
    headline = tr("The sigmas are too hopeful for these residuals.")
    advice = tr("Review the sigmas, or compare models to see whether another fits better.")
    return Notice("hopeful_sigmas", text, headline=headline, advice=advice)
