"""One fit, from control set to result."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.blunders import Screening, flag, reject
from ..adjustment.least_squares import adjust, try_adjust
from ..adjustment.leave_one_out import examine
from ..adjustment.observations import Observations, Setup
from ..adjustment.robust import robust_fit
from ..arrays import Array
from ..control import ControlSet
from ..diagnosis import blunders, duplicates, geometry, mirroring, swaps, units
from ..distribution.surfaces import SPREADS, InverseDistance
from ..errors import ControlFitError, ConvergenceError, MirrorError
from ..models import model_named
from ..notices import Notice
from ..transform.transformation import HeightChange, Transformation
from .distribution import can_spread, distribute, refuse_too_many_to_spread
from .heights import HeightFit, fit_heights
from .options import FitOptions
from .problem import Problem, pose
from .result import FitResult


def run_fit(control: ControlSet, options: FitOptions) -> FitResult:
    """Fit a transformation to a control set."""
    problem = pose(control, model_named(options.model).dimension)
    notices = list(problem.control.notices)
    try:
        with np.errstate(all="ignore"):
            return _fit(problem, options, notices)
    except ControlFitError as error:
        if isinstance(error, MirrorError):
            notices += _rival_of_mirror(options.setup(1.0), problem)
        # What was noticed on the way often explains the failure.
        hints = [notice.text for notice in notices if notice.warning]
        raise type(error)("\n".join([str(error), *hints])) from None


def _fit(problem: Problem, options: FitOptions, notices: list[Notice]) -> FitResult:
    control, offered = problem.control, problem.offered
    setup = options.setup(problem.unit_ratio or 1.0)
    if options.distribution in SPREADS:
        refuse_too_many_to_spread(SPREADS[options.distribution], len(offered))
    observations = problem.observations(offered, setup.model.dimension)
    sides = problem.sides
    geometry.check_count(setup.model, control, offered)
    notices += geometry.check_source_geometry(setup.model, control, offered, observations.source)
    geometry.check_target_geometry(setup.model, control, offered, observations.target)
    notices += duplicates.find(control, offered, observations, sides)
    mirroring.refuse_swapped_degrees(setup, observations, control, offered, sides)
    mirroring.refuse_mirrored(setup, observations)

    try:
        screening = _screen(setup, observations, options)
    except ConvergenceError:
        stand_in = Setup(model_named("affine"), setup.mirror)
        plan = problem.observations(offered, 2)
        found = swaps.find(_screen(stand_in, plan, FitOptions()), plan, control, offered, sides)
        notices += [swap.notice(control, offered) for swap in found]
        raise
    solution, rows = screening.solution, offered[screening.kept]
    if len(rows) < len(offered):
        mirroring.refuse_mirrored(setup, solution.observations)
    notices += _mirror_or_swaps(screening, observations, problem)
    notices += units.check(solution, problem.unit_ratio)
    notices += geometry.check_solution(solution, sides)
    notices += [] if len(screening.flagged) else geometry.check_misfit(solution)
    notices += blunders.explain(screening, control, offered)

    used = np.zeros(len(control), bool)
    used[rows] = True
    heights = None
    if options.height != "keep" and setup.model.dimension == 2:
        ratio = problem.unit_ratio or units.apparent_ratio(solution)
        heights = fit_heights(problem, used, options, ratio, notices)
    else:
        notices += units.check_kept_heights(setup.model, problem.unit_ratio, control)
    transformation = Transformation(
        solution.mapping,
        problem.source_side,
        problem.target_side,
        HeightChange(heights.solution.mapping, heights.ratio) if heights else None,
    )
    spread, misses = transformation, screening.tests.misses
    if options.distribution in SPREADS:
        spread, misses = _spread(transformation, screening, heights, problem, options, notices)
    return FitResult(problem, options, screening, heights, transformation, spread, misses, notices)


def _screen(setup: Setup, observations: Observations, options: FitOptions) -> Screening:
    if options.outliers == "robust":
        return robust_fit(setup, observations, options.alpha)
    solution, everything = adjust(setup, observations), np.ones(len(observations), bool)
    if options.outliers == "reject":
        return reject(solution, observations, everything, options.alpha)
    return flag(solution, everything, options.alpha)


def _mirror_or_swaps(
    screening: Screening, observations: Observations, problem: Problem
) -> list[Notice]:
    """A swap can turn a fit over, so a mirror is looked for with the swaps undone."""
    solution, control, offered = screening.solution, problem.control, problem.offered
    found = swaps.find(screening, observations, control, offered, problem.sides)
    if not found:
        notices = mirroring.check(solution)
        return notices and notices + _rival_of_mirror(solution.setup, problem)
    for swap in found:
        observations = swap.undone(observations)
    mended = try_adjust(solution.setup, observations[screening.kept])
    return mirroring.check(mended or solution) + [swap.notice(control, offered) for swap in found]


def _rival_of_mirror(setup: Setup, problem: Problem) -> list[Notice]:
    observations = problem.observations(problem.offered, setup.model.dimension)
    return mirroring.rival(setup, observations, problem.control, problem.offered, problem.sides)


def _spread(
    transformation: Transformation,
    screening: Screening,
    heights: HeightFit | None,
    problem: Problem,
    options: FitOptions,
    notices: list[Notice],
) -> tuple[Transformation, Array]:
    kind, control = SPREADS[options.distribution], problem.control
    rows = problem.offered[screening.kept]
    mapping, misses = distribute(kind, screening.tests, control, rows, notices)
    height = None
    if heights is not None:
        if not can_spread(kind, heights.solution.observations.source):
            kind = InverseDistance  # one or two benchmarks
        surface, _ = distribute(kind, examine(heights.solution), control, heights.rows, notices)
        height = HeightChange(surface, heights.ratio)
    return replace(transformation, mapping=mapping, height=height), misses
