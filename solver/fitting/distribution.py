"""Spreads a fit's residuals, and finds what each point would miss by without itself."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.leave_one_out import PointTests
from ..arrays import Array, lengths, principal_spread, times, twins
from ..control import ControlSet
from ..distribution.surfaces import Spread, steepest_pair
from ..errors import ControlFitError, GeometryError
from ..language import tr
from ..notices import Notice
from ..transform.mapping import Mapping

_FOLDING_SLOPE = 0.3  # a surface is up to about twice as steep as the line between two nodes


def refuse_too_many_to_spread(kind: type[Spread], count: int) -> None:
    if count > kind.max_points:
        raise ControlFitError(
            tr(
                "This way of spreading ({method}) takes at most {limit} control points, and there "
                "are {count}. Thin the control, or choose another way.",
                method=tr(kind.title),
                limit=kind.max_points,
                count=count,
            )
        )


def can_spread(kind: type[Spread], source: Array) -> bool:
    """Whether points at these source positions can carry this kind of surface."""
    extents = principal_spread(source[:, :2])
    return not kind.needs_area or bool(extents[1] > 1e-7 * extents[0])


def distribute(
    kind: type[Spread], tests: PointTests, control: ControlSet, rows: Array, notices: list[Notice]
) -> tuple[Mapping, Array]:
    """The mapping that lands the solution's points exactly, and their leave-one-out misses.

    ``rows`` are those points' rows in ``control``.
    """
    mapping, observations = tests.solution.mapping, tests.solution.observations
    source, target, frame = observations.source, observations.target, mapping.frame
    if not can_spread(kind, source):
        raise GeometryError(
            tr(
                "The thin-plate spline needs three or more points that are not on one line. "
                "Add points, or spread by inverse distance."
            )
        )
    misses = mapping.misses(source, target)
    distinct, twinned = np.ones(len(rows), bool), np.zeros(len(rows), bool)
    for group in twins(source[:, :2]):
        if lengths(misses[group] - misses[group[0]]).max() > observations.resolution:
            raise ControlFitError(
                tr(
                    "Points {points} share a source position but not a target, so they cannot all "
                    "land exactly. Correct one, exclude it, or do not spread the residuals.",
                    points=control.names(rows[group]),
                )
            )
        distinct[group[1:]], twinned[group] = False, True
    nodes = frame.reduce_source(source[distinct])[:, :2]
    values = -misses[distinct] / frame.target_scale
    spread, cross_validate = kind.through(nodes, values)
    if mapping.model.outputs > 1:
        slope, *pair = steepest_pair(nodes, values[:, :2])
        if slope > _FOLDING_SLOPE:
            text = tr(
                "Points {points} are so close, for their residuals, that spreading may fold the "
                "map between them. Correct or exclude one.",
                points=control.names(rows[distinct][sorted(pair)]),
            )
            notices.append(Notice("spread_folds", text))

    # Spreading is linear in the residuals, and they are linear in the change of coefficients.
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
    return replace(mapping, spread=spread), alone
