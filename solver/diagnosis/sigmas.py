"""Residuals that the given sigmas do not allow."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..adjustment.statistics import variance_test
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..notices import Notice, Severity, mistake

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_BEYOND_HOPE = 5.0  # times the sigmas


def misfit_without_a_culprit(problem: Problem, part: Part) -> list[Notice]:
    """With too little redundancy to test a point, only the sigmas can show a blunder."""
    solution, given = part.solution, part.solution.observations.given_variance
    if given is None or solution.sigma0 is None or np.isfinite(part.screening.tests.p_values).any():
        return []
    factor = solution.sigma0 / given**0.5
    if factor <= _BEYOND_HOPE:
        return []
    rows = part.rows[part.screening.tests.ranks > 0]
    text = tr(
        "The residuals are {factor} times what the sigmas allow. One of these points seems to hold "
        "a blunder, but the redundancy is too low to tell which: {points}.",
        factor=f"{factor:.0f}",
        points=problem.control.names(rows),
    )
    headline = tr("The sigmas show a blunder that cannot be located.")
    return [mistake("beyond_sigmas", text, problem.control.ids_of(rows), headline)]


def hopeful_sigmas(result: FitResult) -> list[Notice]:
    """The chi-square test fails, and no blunder is to blame."""
    if any(notice.severity == Severity.BAD for notice in result.notices):
        return []
    # Sound residuals in plan must not dilute a misfit of the few heights.
    tests = [result.variance_test]
    if len(result.parts) > 1:
        tests += [variance_test([part.solution], part.alpha / 5) for part in result.parts]
    failed = [test for test in tests if test is not None and test.statistic > test.upper]
    if not failed:
        return []
    text = tr(
        "The sigmas are too hopeful: the residuals are {factor} times as large as they allow, "
        "and no single point stands out.",
        factor=f"{max(test.statistic / test.dof for test in failed) ** 0.5:.1f}",
    )
    headline = tr("The sigmas are too hopeful for these residuals.")
    advice = tr("Review the sigmas, or compare models to see whether another fits better.")
    return [Notice("hopeful_sigmas", text, headline=headline, advice=advice)]
