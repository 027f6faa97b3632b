"""One fit, from control set to result."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import numpy as np

from ..adjustment import check_points
from ..arrays import radius
from ..control import ControlSet
from ..diagnosis import checklist
from ..errors import ControlFitError
from ..language import tr
from ..notices import Notice
from ..transform.transformation import Transformation
from .distribution import distribute_residuals, refuse_too_many
from .heights import treat_heights
from .options import FitOptions
from .part import Part
from .problem import Problem, prepare
from .result import FitResult
from .screening import screen_for
from .variances import on_every_axis


def run_fit(control: ControlSet, options: FitOptions) -> FitResult:
    """Fit a transformation to a control set."""
    problem = prepare(control, options)
    notices = list(problem.control.notices)
    with np.errstate(all="ignore"), _explaining_failure(problem, notices):
        refuse_too_many(problem)
        notices += _walk(checklist.OF_CONTROL, problem)

        plan = _fit_plan(problem)
        notices += _walk(checklist.OF_PLAN, problem, plan)
        notices += _walk(checklist.OF_EACH_PART, problem, plan)

        heights = treat_heights(problem, plan)
        notices += heights.notices
        if heights.fit is not None:
            notices += map(_of_heights, _walk(checklist.OF_EACH_PART, problem, heights.fit))

        fitted = Transformation(plan.solution.mapping, *problem.sides, heights.change)
        distributed = distribute_residuals(problem, plan, heights.fit, fitted)
        notices += distributed.notices

        result = FitResult(problem, plan, heights.fit, fitted, distributed, notices)
        for diagnosis in checklist.OF_RESULT:
            result = result.noting(*diagnosis(result))
    return result


def _fit_plan(problem: Problem) -> Part:
    options, axes = problem.options, slice(problem.setup.model.dimension)
    rows = np.flatnonzero(problem.plan_checks)
    source, target = problem.source[rows, axes], problem.target[rows, axes]
    variances = on_every_axis(problem.control.target_sigma[rows])[:, axes] ** 2
    return Part(
        screen_for(options, problem.setup, problem.plan, options.alpha),
        problem.offered,
        rows,
        check_points.like(problem.plan, source, target, variances),
        options.alpha,
        options.tolerance,
        problem.target_side.unit,
        radius(np.vstack([problem.plan.target, target])),
    )


def _walk(diagnoses: Iterable[Callable[..., list[Notice]]], *subject: object) -> Iterator[Notice]:
    for diagnosis in diagnoses:
        yield from diagnosis(*subject)


def _of_heights(notice: Notice) -> Notice:
    released_codes = {"outliers": "outlier", "inseparable": "outlier", "no_redundancy": "exact"}
    return notice._replace(
        code=f"height_{released_codes.get(notice.code, notice.code)}",
        text=tr("Heights: {message}", message=notice.text),
        headline=tr("Heights: {message}", message=notice.headline),
    )


@contextmanager
def _explaining_failure(problem: Problem, notices: list[Notice]) -> Iterator[None]:
    """What was noticed on the way often explains the failure."""
    try:
        yield
    except ControlFitError as error:
        notices += _walk(checklist.OF_FAILURE, problem, error)
        hints = [notice.text for notice in notices if notice.warning]
        raise type(error)("\n".join([str(error), *hints])) from None
