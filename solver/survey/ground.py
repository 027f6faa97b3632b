"""Scales grid coordinates to the ground, about an origin that keeps its coordinates."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows, lengths
from ..digits import length
from ..errors import ControlFitError
from ..geodesy.crs import Crs
from ..geodesy.grid_factors import GridFactors, grid_factors
from ..language import tr
from ..models import model_named
from ..models.frame import Frame
from ..notices import Notice, remark
from ..transform.mapping import Mapping
from ..transform.side import Side
from ..transform.transformation import Transformation
from .angles import dms

_NOTICEABLE = 20e-6  # a change of scale: 2 cm in a kilometre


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
        names = ("grid_factor", "elevation_factor", "combined_factor", "convergence")
        return {name: getattr(self, name) for name in names}


def grid_to_ground(
    crs: Crs | None, origin: Array, ellipsoid_height: float | None, factor: float | None = None
) -> GroundScaling:
    """``origin`` is in ``crs``, the height in metres. ``factor`` replaces the combined factor."""
    if crs is not None and crs.geographic:
        raise ControlFitError(
            tr("{crs} is in degrees. Reproject the layer to a map grid first.", crs=crs.label)
        )
    if not np.isfinite(origin).all():
        raise ControlFitError(tr("The origin is not a position."))
    if factor is not None:
        if not 0 < factor < np.inf:
            raise ControlFitError(tr("The factor must be above zero, or left empty."))
        factors = _factors_if_known(crs, origin)
        convergence = None if factors is None else factors.convergence
        given = remark("factor", tr("Combined factor, as given: {value}", value=factor))
        return GroundScaling(
            _scaling(crs, origin, factor), factor, None, None, convergence, (given,)
        )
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
    height = ellipsoid_height or 0.0
    if not -12_000 <= height <= 10_000:
        raise ControlFitError(tr("The ellipsoid height must be in metres, and on the Earth."))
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
    """Warn where the grid factor at the origin does not hold at the outermost points."""
    points = points[finite_rows(points)]
    if scaling.grid_factor is None or not len(points):
        return []
    worst = 0.0
    for row in {*points.argmin(axis=0), *points.argmax(axis=0)}:
        there = _factors_if_known(scaling.transformation.source.crs, points[row])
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


def _factors_if_known(crs: Crs | None, origin: Array) -> GridFactors | None:
    try:
        return None if crs is None else grid_factors(crs, origin)
    except ControlFitError:  # a given factor needs no projection
        return None


def _scaling(crs: Crs | None, origin: Array, combined: float) -> Transformation:
    frame = Frame(origin, combined, origin, 1.0)
    identity = np.array([1.0, 0.0, 0.0, 0.0])
    return Transformation(Mapping(model_named("similarity"), frame, identity), Side(crs))
