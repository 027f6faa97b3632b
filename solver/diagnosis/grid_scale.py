"""A CRS whose lengths are not those on the ground, where that spoils the fit."""

from __future__ import annotations

import math

import numpy as np

from ..adjustment.least_squares import try_adjust
from ..adjustment.observations import Setup
from ..arrays import Array, lengths
from ..digits import fixed, length
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..geodesy.grid_factors import EARTH_RADIUS, GridFactors, site_factors
from ..language import tr
from ..models import model_named
from ..notices import Notice, Severity, mistake
from ..transform.side import Side
from .units import mean_scale

_MILLIMETRE, _CENTIMETRE = 0.001, 0.01
_ODDS = 30.0  # by which the control must favour a scale before it is named
_HEIGHTS = (100.0, 5500.0)  # metres, at which a site's elevation factor shows


def geocentric_in_plan(problem: Problem) -> list[Notice]:
    """X and Y from the Earth's centre are no plan."""
    systems = [side.crs for side in problem.sides if side.crs and side.crs.geocentric]
    if not systems or problem.setup.model.dimension == 3:
        return []
    text = tr(
        "{crs} is geocentric: its x and y are not horizontal. Choose the 3D model.",
        crs=systems[0].label,
    )
    return [mistake("geocentric", text, headline=tr("This CRS needs the 3D model."))]


def distorted_grid(problem: Problem, plan: Part) -> list[Notice]:
    """A grid that is far from true scale at the site, or not conformal under a conformal model."""
    source, target = _factors(problem, plan)
    if source and problem.unit_ratio and not problem.setup.model.scale_is_fixed:
        expected = problem.unit_ratio * (target.grid_factor if target else 1) / source.grid_factor
        if not 0.9 < mean_scale(plan.solution.mapping) / expected < 1.1:
            source = None  # a drawing that merely carries this CRS
    # Between two copies of one grid, its distortion of shape cancels.
    alike = source and target and abs(source.anisotropy - target.anisotropy) < 1e-5
    keeps_shapes = problem.setup.model.conformal or problem.setup.model.dimension == 3
    notices = []
    for side, factors in zip(problem.sides[::-1], (target, source)):
        if side.crs is None or factors is None:
            continue
        misfit = factors.anisotropy / 2 * _radius(problem, plan)
        misshapen = keeps_shapes and not alike and not factors.nearly_conformal
        if factors.far_from_true_scale or (misshapen and misfit > _MILLIMETRE):
            headline = tr("{crs} distorts lengths at this site.", crs=side.crs.name)
            advice = tr(
                "Give that side in a conformal local grid, such as UTM, or in degrees. "
                "Reproject the result afterwards."
            )
            effect = tr("The scale and the residuals are those of this grid, not of the ground.")
            if misshapen:
                effect += " " + tr("A model that keeps shapes cannot follow it.")
            text = f"{factors.described(side.crs)} {effect} {advice}"
            notices.append(Notice("distorted_grid", text, headline=headline, advice=advice))
    return notices[: 1 if alike else 2]


def grid_as_space(problem: Problem, plan: Part) -> list[Notice]:
    """A map grid with heights follows the Earth's curve, which geocentric axes do not."""
    systems = [side.crs for side in problem.sides if side.crs]
    grid = next((crs for crs in systems if crs.projected), None)
    if grid is None or problem.setup.model.dimension == 2:
        return []
    if not any(crs.geocentric for crs in systems):
        return []
    factors = next(filter(None, _factors(problem, plan)), None)
    given = problem.source if problem.source_side.crs is grid else problem.target
    relief = float(np.ptp(given[plan.rows, 2])) * grid.unit_size / 2
    misfit = _radius(problem, plan) ** 2 / (2 * EARTH_RADIUS)
    misfit += relief * abs(factors.grid_factor - 1) if factors else 0.0
    if misfit <= _MILLIMETRE:
        return []
    advice = tr("Give that side as longitude, latitude and ellipsoid height.")
    text = tr(
        "{crs} with heights is not a Cartesian space, as the other side is. That alone can cause "
        "residuals of about {size}.",
        crs=grid.label,
        size=length(misfit, "m"),
    )
    return [Notice("grid_as_space", f"{text} {advice}", advice=advice)]


def ground_against_grid(problem: Problem, plan: Part) -> list[Notice]:
    """The scale is held, but one side has lengths on the ground and the other does not."""
    setup, observations = problem.setup, problem.plan
    on_earth = [bool(side.crs and side.crs.semi_major) for side in problem.sides]
    if not setup.model.scale_is_fixed or not any(on_earth) or len(observations) < 2:
        return []
    if setup.model.dimension == 3 and not any(s.crs and s.crs.projected for s in problem.sides):
        return []  # its axes are true to the ground already
    grids = [factors.grid_factor if factors else 1.0 for factors in _factors(problem, plan)]
    grid, towards_earth = grids[1] / grids[0], on_earth[1] - on_earth[0]
    height = _site_height(problem) if towards_earth else 0.0
    held = problem.options.fixed_scale or 1.0
    evidence = _ScaleEvidence(problem, held)
    wanted = grid * _elevation_factor(height) ** towards_earth
    explained = evidence.favours(wanted, held)
    # The heights may be missing, or count from a site datum.
    implied = EARTH_RADIUS * ((grid / evidence.free) ** towards_earth - 1)
    so_far = wanted if explained else held
    if _HEIGHTS[0] < implied < _HEIGHTS[1] and evidence.favours(evidence.free, so_far):
        wanted, height = evidence.free, implied
    elif not explained:
        return []
    misfit = abs(wanted / held - 1) * _radius(problem, plan)
    if misfit <= _MILLIMETRE:
        return []
    causes = [tr("the grid factor, {value}", value=fixed(grid ** (towards_earth or 1), 6))]
    causes = causes if grid != 1 else []
    if height:
        cause = tr("the elevation factor at {height} m, {value}")
        causes.append(cause.format(height=round(height), value=fixed(_elevation_factor(height), 6)))
    text = tr(
        "The scale is held at {held}, but the control has {scale}, which costs up to {size}. "
        "That is explained by: {causes}.",
        held=f"{held:.10g}",
        scale=fixed(evidence.free, 6),
        size=length(misfit, "m"),
        causes="; ".join(causes) or tr("both sides being true to scale"),
    )
    advice = tr(
        "Set the fixed scale (FIXED_SCALE) to {value}, or fit a similarity.", value=fixed(wanted, 8)
    )
    headline = tr("The held scale leaves out the grid factor or the elevation factor.")
    tolerance = (problem.options.tolerance or math.inf) * (problem.target_side.metres_per_unit or 1)
    severity = Severity.BAD if misfit > min(_CENTIMETRE, tolerance) else Severity.CAUTION
    return [Notice("combined_factor", f"{text} {advice}", severity, (), headline, advice)]


def _elevation_factor(height: float) -> float:
    return EARTH_RADIUS / (EARTH_RADIUS + height)


class _ScaleEvidence:
    """What the control says of the true scale. ``free`` is its estimate; NaN without one."""

    def __init__(self, problem: Problem, held: float) -> None:
        setup = problem.setup
        model = model_named("similarity3d" if setup.model.dimension == 3 else "similarity")
        rigid = Setup(model_named(model.with_fixed_scale or ""), setup.mirror, setup.scale)
        tight, loose = (
            try_adjust(each, problem.plan) for each in (rigid, Setup(model, setup.mirror))
        )
        self._held, self.free = held, math.nan
        if tight is not None and loose is not None:
            self.free = mean_scale(loose.mapping) * held / setup.scale
            self._dof, self._gain = tight.dof, max(tight.omega - loose.omega, 0.0)
            self._least = max(loose.omega, loose.variance_floor * tight.dof)

    def favours(self, scale: float, other: float) -> bool:
        """Whether the one scale is far likelier. The estimate itself needs more to be called so."""
        if not abs(self.free - self._held) > 0:
            return False
        first, second = (
            self._least + self._gain * ((self.free - each) / (self.free - self._held)) ** 2
            for each in (scale, other)
        )
        fitted = scale == self.free
        odds = (self._dof - fitted) / 2 * math.log(second / first)
        return odds > math.log(_ODDS) * (1 + fitted / 2)


def _factors(problem: Problem, plan: Part) -> list[GridFactors | None]:
    control = problem.control
    return [
        site_factors(side.crs, points[plan.offered])
        for side, points in zip(problem.sides, (control.source, control.target))
    ]


def _radius(problem: Problem, plan: Part) -> float:
    """From the centre of the control to its farthest point, in metres."""
    known = problem.target_side.metres_per_unit is not None
    side = problem.target_side if known else problem.source_side
    points = (problem.target if known else problem.source)[plan.offered]
    points = points[:, : problem.setup.model.dimension]
    return float(lengths(points - points.mean(axis=0)).max()) * (side.metres_per_unit or 1.0)


def _site_height(problem: Problem) -> float:
    """In metres, by the side that is tied to the Earth if it has heights; 0 if neither has."""

    def median(side: Side, points: Array) -> float:
        heights = points[problem.offered, 2]
        unit = side.metres_per_height_unit or side.metres_per_unit or 1.0
        return float(np.nanmedian(heights)) * unit if np.isfinite(heights).any() else 0.0

    source = median(problem.source_side, problem.control.source)
    target = median(problem.target_side, problem.control.target)
    return (target or source) if problem.target_side.crs else (source or target)
