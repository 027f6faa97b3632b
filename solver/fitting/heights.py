"""What a plane model does to Z: nothing, a change of unit, or an adjustment of its own."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..adjustment import check_points
from ..adjustment.observations import Observations, Setup
from ..adjustment.rounding import last_digit, with_rounding
from ..arrays import Array, read_only
from ..control import CHECK, CONTROL, VERTICAL
from ..diagnosis.geometry import check_source_geometry
from ..diagnosis.units import mean_scale
from ..errors import GeometryError
from ..language import tr
from ..models import model_named
from ..models.frame import Frame
from ..notices import Notice, remark
from ..transform.mapping import Mapping
from ..transform.transformation import HeightChange
from .height_factor import height_factor
from .part import Part
from .problem import Problem
from .screening import screen_for
from .variances import variances_of

_RESOLUTION = 1e-9


@dataclass(frozen=True, eq=False)
class HeightFit(Part):
    """The adjustment of Z - ``ratio`` z. ``residuals`` (n,) cover every row of the control."""

    ratio: float
    residuals: Array


class Heights(NamedTuple):
    """``change`` is None where Z is kept, and ``fit`` also where only its unit changes."""

    change: HeightChange | None
    fit: HeightFit | None
    notices: list[Notice]


def treat_heights(problem: Problem, plan: Part) -> Heights:
    """A point that the plan rejects is not trusted with a height either."""
    control, options = problem.control, problem.options
    if options.height == "keep" or problem.setup.model.dimension == 3:
        return Heights(None, None, [])
    wanted = control.in_roles(CONTROL, VERTICAL)
    wanted[plan.rejected] = False
    offered = wanted & control.has_heights
    rows, plan_scale = np.flatnonzero(offered), mean_scale(plan.solution.mapping)
    setup = Setup(model_named("height_plane" if options.height == "plane" else "height_shift"))
    if not options.fits_heights:
        ratio, said = height_factor(problem, setup, rows, plan_scale)
        level = Mapping(setup.model, Frame(np.zeros(2), 1.0, np.zeros(1), 1.0), np.zeros(1))
        return Heights(HeightChange(level, ratio), None, [said])

    _check_count(setup, len(rows))
    notices = check_source_geometry(setup.model, control, rows, problem.source[rows, :2])
    lacking = wanted & ~offered
    if lacking.any():
        text = tr(
            "Without a Z, so not in the height fit: {points}.", points=control.all_names(lacking)
        )
        notices.append(remark("no_height", text, control.ids_of(lacking)))
    ratio, said = height_factor(problem, setup, rows, plan_scale)
    fit = _fit(problem, setup, offered, ratio, plan.site_radius)
    return Heights(HeightChange(fit.solution.mapping, ratio), fit, [*notices, said])


def _check_count(setup: Setup, count: int) -> None:
    if count < setup.model.minimum_points:
        raise GeometryError(
            tr(
                "The height fit needs a Z on both sides at {needed} or more points, but has it at "
                "{count}. Give the Z fields, or keep Z as it is.",
                needed=setup.model.minimum_points,
                count=count,
            )
        )


def _fit(
    problem: Problem, setup: Setup, offered: Array, ratio: float, site_radius: float
) -> HeightFit:
    control, options, rows = problem.control, problem.options, np.flatnonzero(offered)
    plan, changes = problem.source[:, :2], control.target[:, 2:] - ratio * control.source[:, 2:]
    variances = variances_of(control, offered, slice(2, 3))
    source_variance, variance = variances.weighted(control.weights, rows)
    if source_variance is not None:
        variance = variance + ratio**2 * source_variance
    observations = with_rounding(
        Observations(plan[rows], changes[rows], variance[:, 2:], None, _RESOLUTION),
        last_digit(control.source[rows, 2], ratio),
        last_digit(control.target[rows, 2]),
        ratio if variances.given else None,
    )
    screening = screen_for(options, setup, observations, options.height_alpha)
    checks = np.flatnonzero((control.roles == CHECK) & control.has_heights)
    own_variance = control.target_sigma[checks, 2:] ** 2
    return HeightFit(
        screening,
        rows,
        checks,
        check_points.like(observations, plan[checks], changes[checks], own_variance),
        options.height_alpha,
        options.height_tolerance,
        problem.height_unit,
        site_radius,
        ratio,
        read_only(screening.solution.mapping.misses(plan, changes)[:, 0]),
    )
