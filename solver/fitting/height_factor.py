"""Target height units per source height unit: given, known from the CRSs, shown, or guessed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment.least_squares import try_adjust
from ..adjustment.observations import Observations, Setup
from ..arrays import Array, thinned
from ..language import tr
from ..notices import Notice, mistake, remark
from ..usual_units import USUAL_RATIOS, exact_size, is_near, usual_ratio
from .problem import Problem

_FAR_BETTER = 25.0  # in sums of squares: five times in RMS
_BEYOND_CHANCE = 0.005  # that a blunder makes the heights fit an unexpected factor so well
_SAMPLE = 2000


class HeightFactor(NamedTuple):
    """The factor, and the notice that says where it came from."""

    value: float
    notice: Notice


def height_factor(problem: Problem, setup: Setup, rows: Array, plan_scale: float) -> HeightFactor:
    """``rows`` have heights on both sides, to which the model of ``setup`` can be fitted."""
    source, target = (side.metres_per_height_unit for side in problem.sides)
    if problem.options.height_factor is not None:
        value, origin = problem.options.height_factor, tr("as given (HEIGHT_FACTOR)")
    elif source and target:
        value, origin = source / target, tr("the ratio of the units of the vertical CRSs")
    else:
        return _from_the_control(problem, setup, rows, plan_scale)
    shown = _shown_by_heights(problem, setup, rows, value)
    if shown is None or shown == value:
        return HeightFactor(value, remark("height_unit", _said(value, origin)))
    text = tr(
        "The control's heights fit a factor of {factor} far better. Check their units.",
        factor=f"{shown:.10g}",
    )
    headline = tr("The heights are not in the units that were stated.")
    return HeightFactor(
        value, mistake("height_unit", f"{_said(value, origin)} {text}", (), headline)
    )


def _from_the_control(
    problem: Problem, setup: Setup, rows: Array, plan_scale: float
) -> HeightFactor:
    expected = _expected(problem, plan_scale)
    value = expected or 1.0
    shown = _shown_by_heights(problem, setup, rows, value)
    if shown is not None:
        said = _said(shown, tr("as the control's heights show"))
        return HeightFactor(shown, remark("height_unit", said))
    if expected == 1:
        said = _said(value, tr("since both sides have the same unit in plan"))
        return HeightFactor(value, remark("height_unit", said))
    origin = tr("a guess from the units of the plan") if expected else tr("a guess")
    said = _said(value, origin)
    advice = tr("Check that it suits the unit of your Z values, and give it as HEIGHT_FACTOR.")
    headline = tr("The unit of the heights is a guess.")
    return HeightFactor(
        value, Notice("height_unit", f"{said} {advice}", headline=headline, advice=advice)
    )


def _expected(problem: Problem, plan_scale: float) -> float | None:
    """A side whose heights have no stated unit is expected to have them in that of its plan."""
    source, target = (side.metres_per_unit for side in problem.sides)
    ratio = usual_ratio(plan_scale)
    if ratio and target and not source:
        source = exact_size(target * ratio)
    elif ratio and source and not target:
        target = exact_size(source / ratio)
    source = problem.source_side.metres_per_height_unit or source
    target = problem.target_side.metres_per_height_unit or target
    return source / target if source and target else ratio


def _said(value: float, origin: str) -> str:
    return tr(
        "Heights are multiplied by {factor}: {origin}.", factor=f"{value:.10g}", origin=origin
    )


def _shown_by_heights(problem: Problem, setup: Setup, rows: Array, expected: float) -> float | None:
    """The one usual factor that the heights fit; None if they cannot tell."""
    rows = thinned(rows, _SAMPLE)
    dof = setup.dof(len(rows))
    if dof < 1:
        return None
    factors = [expected, *(each for each in USUAL_RATIOS if not is_near(each, expected))]
    misfits = _misfits(problem, setup, rows, np.array([*factors, 0.0]))
    if misfits is None:
        return None
    best = int(misfits[:-1].argmin())
    if not _FAR_BETTER * misfits[best] < misfits[-1]:  # the source heights explain nothing
        return None
    if not _FAR_BETTER * misfits[best] < misfits[0]:
        # A factor is shown if it is far better than none, since the usual ones lie far apart.
        return expected if _FAR_BETTER * misfits[0] < misfits[-1] else None
    chance = (misfits[best] / misfits[0]) ** (max(dof - 1, 1) / 2)
    return factors[best] if factors[best] == 1 or chance < _BEYOND_CHANCE else None


def _misfits(problem: Problem, setup: Setup, rows: Array, factors: Array) -> Array | None:
    """The sum of squares under each factor; without the worst point, where one can be spared."""
    plan, heights = problem.source[rows, :2], (problem.control.source, problem.control.target)
    source, target = (
        try_adjust(setup, Observations(plan, each[rows, 2:], np.ones((len(rows), 1))))
        for each in heights
    )
    if source is None or target is None:
        return None
    squares = (target.whitened - source.whitened * factors) ** 2
    misfits = squares.sum(axis=0)
    if source.dof > 2:
        redundancy = np.maximum(1 - (source.basis**2).sum(axis=2), 1e-9)
        misfits -= (squares / redundancy).max(axis=0)
    return np.maximum(misfits, 1e-12 * squares.sum(axis=0) + 1e-18)
