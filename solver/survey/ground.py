"""Scales grid coordinates to the ground, about an origin that keeps its coordinates."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows, lengths
from ..digits import length
from ..errors import ControlFitError
from ..geodesy.crs import Crs
from ..geodesy.grid_factors import GridFactors, factors_if_known, grid_factors
from ..language import tr
from ..models import model_named
from ..models.frame import Frame
from ..notices import Notice, remark
from ..transform.mapping import Mapping
from ..transform.side import Side
from ..transform.transformation import Transformation
from .angles import dms

_NOTICEABLE = 20e-6  # a change of scale: 2 cm in a kilometre
_HIGHEST_SITE = 4500.0  # metres
_USUAL = (0.99, 1.01)  # combined factors


class GroundScaling(NamedTuple):
    """A grid distance is the ground distance times ``combined_factor``.

    ``transformation`` goes from grid to ground. What a given factor replaces is None.
    """

    transformation: Transformation
    combined_factor: float
    grid_factor: float | None
    elevation_factor: float | None
    convergence: float | None
    notices: tuple[Notice, ...] = ()

    def figures(self) -> dict[str, float | None]:
        """The three factors and the convergence in degrees, by name."""
        names = ("grid_factor", "elevation_factor", "combined_factor", "convergence")
        return {name: getattr(self, name) for name in names}


def grid_to_ground(
    crs: Crs | None, origin: Array, ellipsoid_height: float | None, factor: float | None = None
) -> GroundScaling:
    """``origin`` (2,) is in ``crs``, the height in metres. ``factor`` replaces the computed one."""
    if crs is not None and crs.geographic:
        raise ControlFitError(
            tr("{crs} is in degrees. Reproject the layer to a map grid first.", crs=crs.label)
        )
    if not np.isfinite(origin).all():
        raise ControlFitError(tr("The origin is not a position."))
    height = ellipsoid_height or 0.0
    if not -12_000 <= height <= 10_000:
        raise ControlFitError(tr("The ellipsoid height must be in metres, and on the Earth."))
    if factor is not None:
        if not 0 < factor < np.inf:
            raise ControlFitError(tr("The factor must be above zero, or left empty."))
        factors = factors_if_known(crs, origin)
        convergence = None if factors is None else factors.convergence
        notices = [remark("factor", tr("Combined factor, as given: {value}", value=factor))]
        notices += _compare(factor, factors, height)
        scaling = _scaling(crs, origin, factor)
        return GroundScaling(scaling, factor, None, None, convergence, tuple(notices))
    if crs is None:
        raise ControlFitError(tr("The grid's CRS is not known. Set it, or give the factor."))
    factors = grid_factors(crs, origin)
    if not factors.conformal:
        raise ControlFitError(
            tr(
                "{crs} is not conformal at the origin: its scale runs from {low} to {high} with "
                "the direction. Reproject the layer to a conformal grid, or give the factor.",
                crs=crs.label,
                low=f"{factors.smallest_scale:.7f}",
                high=f"{factors.largest_scale:.7f}",
            )
        )
    elevation = factors.elevation_factor(height)
    combined = factors.grid_factor * elevation
    scaling = _scaling(crs, origin, combined)
    text = tr(
        "Grid factor {grid} × elevation factor {elevation} = combined factor {combined}. "
        "Convergence: {convergence}.",
        grid=f"{factors.grid_factor:.8f}",
        elevation=f"{elevation:.8f}",
        combined=f"{combined:.8f}",
        convergence=dms(factors.convergence, 1),
    )
    notices = [remark("factor", text)]
    if not height:
        text = tr("The ellipsoid height is 0. Each 6.4 m by which that is wrong costs 1 ppm.")
        notices.insert(0, Notice("no_height", text))
    figures = combined, factors.grid_factor, elevation, factors.convergence
    return GroundScaling(scaling, *figures, tuple(notices))


def check_reach(scaling: GroundScaling, origin: Array, points: Array) -> list[Notice]:
    """Warn where the grid factor at the origin does not hold at the outermost points (n, 2)."""
    points = points[finite_rows(points)]
    if scaling.grid_factor is None or not len(points):
        return []
    worst = 0.0
    for row in {*points.argmin(axis=0), *points.argmax(axis=0)}:
        there = factors_if_known(scaling.transformation.source.crs, points[row])
        worst = max(worst, abs(there.grid_factor / scaling.grid_factor - 1) if there else 0.0)
    if worst <= _NOTICEABLE:
        return []
    text = tr(
        "The layer reaches {distance} from the origin, where the grid factor differs by {ppm} ppm. "
        "Ground distances are off by as much. Check the origin and its CRS.",
        distance=length(lengths(points - origin).max(), scaling.transformation.source.unit),
        ppm=round(worst * 1e6),
    )
    return [Notice("far_origin", text)]


def _compare(given: float, factors: GridFactors | None, height: float) -> list[Notice]:
    """Hold a given factor against the computed one. A height of 0 counts as not known."""
    if factors is None:
        if _USUAL[0] < given < _USUAL[1]:
            return []
        text = tr("No map grid has such a combined factor. It should be close to 1.")
        return [Notice("factor_differs", text)]
    computed = factors.grid_factor * factors.elevation_factor(height)
    lowest = computed if height else factors.grid_factor * factors.elevation_factor(_HIGHEST_SITE)

    def miss(factor: float) -> float:
        return max(factor - computed, lowest - factor, 0.0)

    difference = abs(given - computed)
    values = {"computed": f"{computed:.8f}", "ppm": round(difference / computed * 1e6)}
    text = tr("The computed factor is {computed}, which differs by {ppm} ppm.", **values)
    mirrored = difference > _NOTICEABLE / 2 and abs(1 / given - computed) < difference / 10
    if mirrored or (miss(given) > _NOTICEABLE and miss(1 / given) < miss(given) / 4):
        cause = tr(
            "The given factor seems to be the reciprocal: ground over grid. If so, give {value}.",
            value=f"{1 / given:.10f}",
        )
        return [Notice("reciprocal_factor", f"{text} {cause}")]
    if miss(given) > _NOTICEABLE:
        advice = tr("Check the factor, the origin and the height.")
        return [Notice("factor_differs", f"{text} {advice}")]
    if difference > _NOTICEABLE:
        text += " " + tr(
            "The given one suits an ellipsoid height of {height} m. Give the height to check that.",
            height=round(factors.radius * (factors.grid_factor / given - 1)),
        )
    return [remark("computed_factor", text)]


def _scaling(crs: Crs | None, origin: Array, combined: float) -> Transformation:
    frame = Frame(origin, combined, origin, 1.0)
    identity = np.array([1.0, 0.0, 0.0, 0.0])
    return Transformation(Mapping(model_named("similarity"), frame, identity), Side(crs))
