"""Distributes a fit's residuals, and finds what each point would miss by without itself."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..adjustment.leave_one_out import PointTests
from ..adjustment.neighbours import marks_of
from ..arrays import Array, finite_rows, lengths, principal_extents, times, twins
from ..control import ControlSet
from ..diagnosis.distortion import folded_distribution
from ..distribution import METHODS
from ..distribution.base import Distribution
from ..distribution.interpolation import CrossValidation, Interpolation
from ..distribution.inverse_distance import InverseDistance
from ..distribution.marks import Marks
from ..errors import ControlFitError, GeometryError
from ..language import tr
from ..notices import Notice
from ..transform.mapping import Mapping
from ..transform.transformation import HeightChange, Transformation
from .heights import HeightFit
from .part import Part
from .problem import Problem


class Distributed(NamedTuple):
    """``misses_of_parts`` has, for the plan and any heights, the misses (m, d) of the kept points.

    Each is that in a fit without the point.
    """

    transformation: Transformation
    misses_of_parts: list[Array]
    notices: list[Notice]

    @property
    def misses(self) -> Array:
        """Those of the plan."""
        return self.misses_of_parts[0]


class _Outcome(NamedTuple):
    mapping: Mapping
    misses: Array
    notices: list[Notice]


def refuse_too_many(problem: Problem) -> None:
    """Raise ControlFitError for more points than the chosen way of distributing takes."""
    method, count = METHODS.get(problem.options.distribution), len(problem.offered)
    if method is not None and count > method.max_points:
        raise ControlFitError(
            tr(
                "This way of distributing residuals ({method}) takes at most {limit} control "
                "points, and there are {count}. Thin the control, or choose another way.",
                method=tr(method.title),
                limit=method.max_points,
                count=count,
            )
        )


def distribute_residuals(
    problem: Problem, plan: Part, heights: HeightFit | None, fitted: Transformation
) -> Distributed:
    """Add the chosen distribution to the plan, and to the heights where they are fitted."""
    method = METHODS.get(problem.options.distribution)
    outcomes = [_distribute(method, plan, problem)]
    transformation = replace(fitted, mapping=outcomes[0].mapping)
    if heights is not None:
        if method is not None and not _can_carry(method, heights):
            method = InverseDistance
        outcomes.append(_distribute(method, heights, problem))
        height = HeightChange(outcomes[1].mapping, heights.ratio)
        transformation = replace(transformation, height=height)
    return Distributed(transformation, [each.misses for each in outcomes], outcomes[0].notices)


def _distribute(method: type[Distribution] | None, part: Part, problem: Problem) -> _Outcome:
    tests, collocated = part.screening.tests, part.screening.collocated
    if collocated is not None:
        misses = np.where(np.isnan(tests.misses), np.nan, collocated.misses)
        return _Outcome(collocated.mapping, misses, [])
    if method is not None and issubclass(method, Interpolation):
        return _interpolate(method, part, problem)
    return _Outcome(part.solution.mapping, tests.misses, [])


def _can_carry(method: type[Distribution], part: Part) -> bool:
    extents = principal_extents(part.solution.observations.source[:, :2])
    return not method.needs_area or bool(extents[1] > 1e-7 * extents[0])


def _interpolate(method: type[Interpolation], part: Part, problem: Problem) -> _Outcome:
    if not _can_carry(method, part):
        raise GeometryError(
            tr(
                "This way of distributing residuals ({method}) needs three or more points that are "
                "not on one line. Add points, or choose inverse distance.",
                method=tr(method.title),
            )
        )
    mapping, control = part.solution.mapping, problem.control
    marks, rejected = _kept_and_rejected(part, problem)
    distinct, twinned = _distinct(marks, part, control)
    distribution, cross_validate = method.through(marks[distinct], rejected)
    folds = [] if part.of_heights else distribution.folds(marks[distinct])
    names = [part.rows[distinct][group] for group in folds]
    misses = _left_out(part.screening.tests, cross_validate, distinct, twinned)
    notices = folded_distribution(control, names)
    return _Outcome(replace(mapping, distribution=distribution), misses, notices)


def _kept_and_rejected(part: Part, problem: Problem) -> tuple[Marks, Array]:
    """Heights state no covariance, so they have no use for their rejected marks."""
    mapping, kept = part.solution.mapping, part.screening.kept
    if part.of_heights:
        marks = marks_of(mapping, part.solution.observations)
        return marks, marks.table()[:0]
    offered = marks_of(mapping, problem.plan)
    rejected = offered[~kept].table()
    return offered[kept], rejected[finite_rows(rejected)]


def _distinct(marks: Marks, part: Part, control: ControlSet) -> tuple[Array, Array]:
    """Masks of the first point at each position, and of all that share theirs."""
    solution = part.solution
    resolution = solution.observations.resolution / solution.mapping.frame.target_scale
    distinct, twinned = np.ones(len(marks), bool), np.zeros(len(marks), bool)
    for group in twins(marks.nodes.round(13)):
        if lengths(marks.values[group] - marks.values[group[0]]).max() > resolution:
            raise ControlFitError(
                tr(
                    "Points {points} share a source position but not a target, so they cannot all "
                    "land exactly. Correct one, switch it off (OFF), or choose collocation.",
                    points=control.names(part.rows[group]),
                )
            )
        distinct[group[1:]], twinned[group] = False, True
    return distinct, twinned


def _left_out(
    tests: PointTests, cross_validate: CrossValidation, distinct: Array, twinned: Array
) -> Array:
    """Distributing is linear in the residuals, and they are linear in the model's coefficients."""
    mapping, observations = tests.solution.mapping, tests.solution.observations
    source, target = observations.source[distinct], observations.target[distinct]
    columns = np.dstack([mapping.misses(source, target), mapping.jacobian(source)])
    errors = cross_validate(columns.reshape(len(source), -1)).reshape(columns.shape)
    misses = np.zeros_like(tests.misses)
    misses[distinct] = errors[:, :, 0] + times(errors[:, :, 1:], tests.steps[distinct])
    refitted = [row for row in tests.refits if not twinned[row]]
    if refitted:
        others = np.stack([tests.refits[row].misses(source, target) for row in refitted], axis=1)
        exact = cross_validate(others.reshape(len(source), -1)).reshape(others.shape)
        misses[refitted] = exact[np.cumsum(distinct)[refitted] - 1, np.arange(len(refitted))]
    misses[np.isnan(tests.misses)] = np.nan
    misses[twinned] = 0  # its twin still lands there
    return misses
