"""The factors between distances on a projection's grid and on the ground."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import tr
from . import pyproj_thread
from .crs import Crs, east_and_north, horizontal
from .plane import LocalPlane, gaussian_radius

_STEP = 100.0  # metres on the ellipsoid, each way from the origin
_CONFORMAL = 1e-7  # the most by which the scale may depend on direction


class GridFactors(NamedTuple):
    """At one place. ``convergence`` is the true azimuth of grid north, in degrees."""

    smallest_scale: float
    largest_scale: float
    convergence: float
    radius: float

    @property
    def conformal(self) -> bool:
        return self.largest_scale - self.smallest_scale <= _CONFORMAL

    @property
    def grid_factor(self) -> float:
        return (self.smallest_scale + self.largest_scale) / 2

    def elevation_factor(self, ellipsoid_height: float) -> float:
        return self.radius / (self.radius + ellipsoid_height)


def grid_factors(crs: Crs, origin: Array) -> GridFactors:
    """Measure the projection around ``origin``, against the CRS's own ellipsoid.

    PROJ's own factors would call Web Mercator conformal, since it takes it on a sphere.
    """
    return pyproj_thread.call(lambda pyproj: _measure(pyproj, crs, origin))


def _measure(pyproj: Any, crs: Crs, origin: Array) -> GridFactors:
    plan = horizontal(pyproj.CRS(crs.for_proj))
    if plan.geodetic_crs is None or crs.semi_major is None or plan.is_geocentric:
        raise ControlFitError(tr("{crs} is not a map projection.", crs=crs.label))
    project = pyproj.Transformer.from_crs(plan.geodetic_crs, plan, always_xy=True).transform
    unit = plan.geodetic_crs.axis_info[0].unit_conversion_factor
    place = project(*origin.tolist(), direction="INVERSE")
    if not np.allclose(project(*place), origin, rtol=0, atol=1.0):
        raise ControlFitError(tr("The origin lies outside what {crs} can map.", crs=crs.label))
    longitude, latitude = (math.degrees(value * unit) for value in place)
    plane = LocalPlane(longitude, latitude, crs.semi_major, crs.flattening or 0.0, unit)
    around = plane.unproject(_STEP * np.array([[1.0, 0], [0, 1], [-1, 0], [0, -1]]))
    grid = np.array(project(*around.T.tolist())) * crs.unit_size
    gradient = east_and_north((grid[:, :2] - grid[:, 2:]).T, crs).T / (2 * _STEP)
    largest, smallest = np.linalg.svd(gradient, compute_uv=False).tolist()
    convergence = math.degrees(math.atan2(-gradient[0, 1], gradient[1, 1]))
    radius = gaussian_radius(plane.semi_major, plane.flattening, math.radians(latitude))
    return GridFactors(smallest, largest, convergence, radius)
