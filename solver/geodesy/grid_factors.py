"""The factors between distances on a projection's grid and on the ground."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows
from ..digits import fixed
from ..errors import ControlFitError
from ..language import tr
from .crs import Crs, east_and_north
from .plane import LocalPlane, gaussian_radius
from .projection import from_degrees, to_degrees

EARTH_RADIUS = 6.371e6  # metres; the mean
_STEP = 100.0  # metres on the ellipsoid, each way from the origin
_CONFORMAL = 1e-7  # the most by which the scale may depend on direction
_NEARLY_CONFORMAL = 1e-4
_NEAR_TRUE_SCALE = 0.01  # national grids stay within half of this
_SITE_COORDINATES = 100e3  # metres


class GridFactors(NamedTuple):
    """At one place.

    Attributes:
        smallest_scale: Grid length over length on the ellipsoid, in the direction where it is
            least.
        largest_scale: Where it is most.
        convergence: The true azimuth of grid north, in degrees.
        radius: The Gaussian mean radius of the ellipsoid, in metres.
    """

    smallest_scale: float
    largest_scale: float
    convergence: float
    radius: float

    @property
    def grid_factor(self) -> float:
        """The mean of the two scales."""
        return (self.smallest_scale + self.largest_scale) / 2

    @property
    def anisotropy(self) -> float:
        """The share by which the scale depends on the direction."""
        return self.largest_scale / self.smallest_scale - 1

    @property
    def conformal(self) -> bool:
        """Whether it does not."""
        return self.anisotropy <= _CONFORMAL

    @property
    def nearly_conformal(self) -> bool:
        """Whether it does so by less than a centimetre in 100 m."""
        return self.anisotropy <= _NEARLY_CONFORMAL

    @property
    def scale_error(self) -> float:
        """The largest share by which a grid length is not the true one."""
        return max(self.largest_scale - 1, 1 - self.smallest_scale)

    @property
    def far_from_true_scale(self) -> bool:
        """Whether that is more than any grid for surveying has."""
        return self.scale_error > _NEAR_TRUE_SCALE

    def elevation_factor(self, ellipsoid_height: float) -> float:
        """Length on the ellipsoid over length at this height, in metres."""
        return self.radius / (self.radius + ellipsoid_height)

    def described(self, crs: Crs) -> str:
        """A sentence that says how much ``crs`` distorts."""
        low, high = (fixed(100 * scale, 3) for scale in self[:2])
        if low == high:
            text = tr("In {crs}, 100 m on the ground measure {low} m here.")
        else:
            text = tr("In {crs}, 100 m on the ground measure {low} to {high} m here, by direction.")
        return text.format(crs=crs.label, low=low, high=high)


def grid_factors(crs: Crs, origin: Array) -> GridFactors:
    """Measure the projection around ``origin`` (2,), against the CRS's own ellipsoid.

    PROJ's own factors would call Web Mercator conformal, since it takes it on a sphere.
    """
    place = to_degrees(crs, origin[None])
    if not np.allclose(from_degrees(crs, place)[0], origin, rtol=0, atol=1.0):
        raise ControlFitError(tr("The origin lies outside what {crs} can map.", crs=crs.label))
    longitude, latitude = place[0].tolist()
    plane = LocalPlane(longitude, latitude, crs.semi_major or 0.0, crs.flattening or 0.0)
    around = plane.unproject(_STEP * np.array([[1.0, 0], [0, 1], [-1, 0], [0, -1]]))
    grid = from_degrees(crs, around) * crs.unit_size
    if not np.ptp(grid, axis=0).max() < 1000 * _STEP:  # at the map's edge
        raise ControlFitError(tr("The origin lies outside what {crs} can map.", crs=crs.label))
    gradient = east_and_north(grid[:2] - grid[2:], crs).T / (2 * _STEP)
    largest, smallest = np.linalg.svd(gradient, compute_uv=False).tolist()
    convergence = math.degrees(math.atan2(-gradient[0, 1], gradient[1, 1]))
    radius = gaussian_radius(plane.semi_major, plane.flattening, math.radians(latitude))
    return GridFactors(smallest, largest, convergence, radius)


def factors_if_known(crs: Crs | None, origin: Array) -> GridFactors | None:
    """The same, or None where there is no map grid, or PROJ cannot measure it there."""
    try:
        return grid_factors(crs, origin) if crs and crs.projected else None
    except ControlFitError:
        return None


def site_factors(crs: Crs | None, points: Array) -> GridFactors | None:
    """The same at the middle of points (n, 2 or 3), unless they merely carry the CRS.

    Small numbers at which a grid is distorted are those of a site grid or a drawing.
    """
    points = points[finite_rows(points[:, :2]), :2]
    if crs is None or not len(points):
        return None
    middle = np.median(points, axis=0)
    factors = factors_if_known(crs, middle)
    small = np.abs(middle).max() * crs.unit_size < _SITE_COORDINATES
    return None if factors and small and factors.scale_error > 5e-4 else factors
