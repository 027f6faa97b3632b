"""The local conformal plane on which longitudes and latitudes are fitted.

It is the oblique stereographic projection (EPSG method 9809, PROJ's ``sterea``): the ellipsoid goes
conformally onto a sphere, and the sphere onto its tangent plane. It is computed here, so that a
saved transformation gives the same coordinates with any PROJ, or with none.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from .crs import DEGREE, Crs


def gaussian_radius(semi_major: float, flattening: float, latitude: float) -> float:
    """The geometric mean of the two radii of curvature, at a latitude in radians."""
    e2 = flattening * (2 - flattening)
    return semi_major * math.sqrt(1 - e2) / (1 - e2 * math.sin(latitude) ** 2)


@dataclass(frozen=True)
class LocalPlane:
    """Metres east and north of a centre, given in degrees, where the scale is 1.

    ``unit_size`` is the CRS's angular unit in radians. With ``wraps``, longitudes come back between
    -180 and 180; without it they stay on the centre's side of the date line.
    """

    longitude: float
    latitude: float
    semi_major: float
    flattening: float
    unit_size: float = DEGREE
    wraps: bool = True

    @classmethod
    def around(cls, points: Array, crs: Crs) -> LocalPlane:
        """The plane centred on these longitudes and latitudes (n, 2 or 3)."""
        angles = points[:, :2] * crs.unit_size
        first = angles[0, 0]
        longitude = first + _wrap(angles[:, 0] - first).mean()
        wraps = bool(np.abs(angles[:, 0]).max() <= math.pi)
        return cls(
            round(math.degrees(_wrap(longitude) if wraps else longitude), 6),
            min(89.99, max(-89.99, round(math.degrees(angles[:, 1].mean()), 6))),
            crs.semi_major or 6378137.0,
            crs.flattening or 0.0,
            crs.unit_size,
            wraps,
        )

    def project(self, points: Array) -> Array:
        """Longitude and latitude (n, 2) to metres; NaN for what is no position on Earth."""
        stretch, offset, centre, diameter = self._sphere()
        angles = self.radians(points)
        isometric = self._isometric(angles[:, 1])
        latitude = np.arctan(np.sinh(stretch * isometric + offset))
        turn = stretch * _wrap(angles[:, 0] - math.radians(self.longitude))
        sin, cos = np.sin(latitude), np.cos(latitude)
        ahead = cos * np.cos(turn)
        factor = diameter / (1 + sin * math.sin(centre) + ahead * math.cos(centre))
        north = sin * math.cos(centre) - ahead * math.sin(centre)
        return np.column_stack([factor * cos * np.sin(turn), factor * north])

    def unproject(self, points: Array) -> Array:
        """Metres (n, 2) to longitude and latitude."""
        stretch, offset, centre, diameter = self._sphere()
        east, north = points.T / diameter
        up = (1 - east**2 - north**2) / 2
        ahead = up * math.cos(centre) - north * math.sin(centre)
        polar = up * math.sin(centre) + north * math.cos(centre)
        isometric = (np.arcsinh(polar / np.hypot(east, ahead)) - offset) / stretch
        e = self._eccentricity
        latitude = np.arctan(np.sinh(isometric))
        for _ in range(8):  # each pass gains more than two digits
            latitude = np.arctan(np.sinh(isometric + e * np.arctanh(e * np.sin(latitude))))
        longitude = np.arctan2(east, ahead) / stretch + math.radians(self.longitude)
        return self.angles(np.column_stack([longitude, latitude]))

    def radians(self, points: Array) -> Array:
        """Longitude and latitude (n, 2) in radians; NaN for what is no position on Earth."""
        angles = points * self.unit_size
        possible = (np.abs(angles[:, 1]) <= math.pi / 2 + 1e-12) & (np.abs(angles[:, 0]) < 6.3)
        return np.where(possible[:, None], angles, np.nan)

    def angles(self, radians: Array) -> Array:
        """The reverse, with the longitudes on the side of the date line that ``wraps`` asks for."""
        offsets = radians[:, 0] - (0.0 if self.wraps else math.radians(self.longitude))
        longitude = radians[:, 0] - 2 * math.pi * np.round(offsets / (2 * math.pi))
        return np.column_stack([longitude, radians[:, 1]]) / self.unit_size

    def lifted(self, height: float) -> LocalPlane:
        """The plane whose scale is 1 at this many metres above the ellipsoid."""
        radius = gaussian_radius(self.semi_major, self.flattening, math.radians(self.latitude))
        return replace(self, semi_major=self.semi_major * (radius + height) / radius)

    def unbroken(self, longitudes: Array, owners: Array) -> Array:
        """The longitudes (n,), running on past 180° where one owner's lie across the date line."""
        offsets = longitudes * self.unit_size - math.radians(self.longitude)
        turns = offsets - _wrap(offsets)
        beyond = np.abs(turns) > 1
        if not beyond.any():
            return longitudes
        torn = np.intersect1d(owners[beyond], owners[np.abs(turns) < 1])
        torn = np.setdiff1d(torn, owners[np.abs(offsets - turns) > math.pi / 2])  # world-wide
        return np.where(
            beyond & np.isin(owners, torn), longitudes - turns / self.unit_size, longitudes
        )

    @property
    def _eccentricity(self) -> float:
        return math.sqrt(self.flattening * (2 - self.flattening))

    def _isometric(self, latitude: Array | float) -> Array:
        e = self._eccentricity
        return np.arcsinh(np.tan(latitude)) - e * np.arctanh(e * np.sin(latitude))

    def _sphere(self) -> tuple[float, float, float, float]:
        """The conformal sphere: its stretch of longitude and of isometric latitude, its offset of
        the latter, the centre's latitude on it, and its diameter."""
        latitude, e2 = math.radians(self.latitude), self._eccentricity**2
        stretch = math.sqrt(1 + e2 * math.cos(latitude) ** 4 / (1 - e2))
        centre = math.asin(math.sin(latitude) / stretch)
        offset = math.asinh(math.tan(centre)) - stretch * float(self._isometric(latitude))
        radius = gaussian_radius(self.semi_major, self.flattening, latitude)
        return stretch, offset, centre, 2 * radius


def _wrap(radians: Array) -> Array:
    return radians - 2 * math.pi * np.round(radians / (2 * math.pi))
