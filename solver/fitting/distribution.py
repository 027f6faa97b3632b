"""Distributes a fit's residuals, and finds what each point would miss by without itself."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, lengths, principal_extents, times, twins
from ..control import ControlSet
from ..distribution import METHODS
from ..distribution.base import Distribution, Interpolation
from ..distribution.distances import steepest_pair
from ..distribution.inverse_distance import InverseDistance
from ..errors import ControlFitError, GeometryError
from ..language import tr
from ..notices import Notice
from ..transform.mapping import Mapping
from ..transform.transformation import HeightChange, Transformation
from .heights import HeightFit
from .part import Part
from .problem import Problem

_FOLDING_SLOPE = 0.3  # a surface is up to about twice as steep as the line between two nodes


class Distributed(NamedTuple):
    """``misses`` (m, d) are those of the plan's kept points, each in a fit without it."""

    transformation: Transformation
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
    method, control = METHODS.get(problem.options.distribution), problem.control
    notices: list[Notice] = []
    if method is None or not issubclass(method, Interpolation):
        return Distributed(fitted, plan.screening.tests.misses, notices)
    mapping, misses = _interpolate(method, plan, control, notices)
    height = fitted.height
    if heights is not None:
        if not _can_carry(method, heights.solution.observations.source):
            method = InverseDistance
        height = HeightChange(_interpolate(method, heights, control, notices)[0], heights.ratio)
    return Distributed(replace(fitted, mapping=mapping, height=height), misses, notices)


def _can_carry(method: type[Distribution], source: Array) -> bool:
    extents = principal_extents(source[:, :2])
    return not method.needs_area or bool(extents[1] > 1e-7 * extents[0])


def _interpolate(
    method: type[Interpolation], part: Part, control: ControlSet, notices: list[Notice]
) -> tuple[Mapping, Array]:
    tests, rows = part.screening.tests, part.rows
    mapping, observations = tests.solution.mapping, tests.solution.observations
    source, target, frame = observations.source, observations.target, mapping.frame
    if not _can_carry(method, source):
        raise GeometryError(
            tr(
                "The thin-plate spline needs three or more points that are not on one line. "
                "Add points, or distribute by inverse distance."
            )
        )
    misses = mapping.misses(source, target)
    distinct, twinned = np.ones(len(rows), bool), np.zeros(len(rows), bool)
    for group in twins(source[:, :2]):
        if lengths(misses[group] - misses[group[0]]).max() > observations.resolution:
            raise ControlFitError(
                tr(
                    "Points {points} share a source position but not a target, so they cannot all "
                    "land exactly. Correct one, exclude it, or do not distribute the residuals.",
                    points=control.names(rows[group]),
                )
            )
        distinct[group[1:]], twinned[group] = False, True
    nodes = frame.reduce_source(source[distinct])[:, :2]
    values = -misses[distinct] / frame.target_scale
    distribution, cross_validate = method.through(nodes, values)
    if mapping.model.outputs > 1:
        slope, *pair = steepest_pair(nodes, values[:, :2])
        if slope > _FOLDING_SLOPE:
            text = tr(
                "Points {points} are so close, for their residuals, that distributing may fold the "
                "map between them. Correct or exclude one.",
                points=control.names(rows[distinct][sorted(pair)]),
            )
            notices.append(Notice("spread_folds", text))

    # Distributing is linear in the residuals, and they are linear in the change of coefficients.
    jacobian = mapping.jacobian(source[distinct])
    columns = np.concatenate([misses[distinct][:, :, None], jacobian], axis=2)
    errors = cross_validate(columns.reshape(len(nodes), -1)).reshape(columns.shape)
    alone = np.zeros_like(misses)
    alone[distinct] = errors[:, :, 0] + times(errors[:, :, 1:], tests.steps[distinct])
    refitted = [row for row in tests.refits if not twinned[row]]
    if refitted:
        others = np.stack([tests.refits[row].misses(source, target) for row in refitted], axis=1)
        flat = cross_validate(others[distinct].reshape(len(nodes), -1))
        exact = flat.reshape(len(nodes), len(refitted), -1)
        alone[refitted] = exact[np.cumsum(distinct)[refitted] - 1, np.arange(len(refitted))]
    alone[np.isnan(tests.misses)] = np.nan
    alone[twinned] = 0  # its twin still lands there
    return replace(mapping, distribution=distribution), alone
