"""Cartesian axes for longitudes, latitudes and heights, on which the 3D model is fitted."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, combine


@dataclass(frozen=True)
class Space:
    """Metres east, north and up from an origin on an ellipsoid, given in degrees.

    Without an origin, the axes are the geocentric X, Y and Z.
    """

    semi_major: float
    flattening: float
    longitude: float | None = None
    latitude: float | None = None

    def to_geocentric(self, points: Array) -> Array:
        """Longitude and latitude in radians, and height in metres (n, 3), to X, Y and Z."""
        longitude, latitude, height = points.T
        normal = self._normal(latitude)
        across = (normal + height) * np.cos(latitude)
        polar = (normal * (1 - self._e2) + height) * np.sin(latitude)
        return np.column_stack([across * np.cos(longitude), across * np.sin(longitude), polar])

    def to_geographic(self, points: Array) -> Array:
        """The reverse."""
        x, y, z = points.T
        across = np.hypot(x, y)
        latitude = np.arctan2(z, across * (1 - self._e2))
        for _ in range(7):  # each pass gains more than two digits
            latitude = np.arctan2(z + self._e2 * self._normal(latitude) * np.sin(latitude), across)
        height = across * np.cos(latitude) + z * np.sin(latitude)
        height -= self.semi_major**2 / self._normal(latitude)
        return np.column_stack([np.arctan2(y, x), latitude, height])

    def onto_axes(self, geocentric: Array) -> Array:
        """X, Y and Z (n, 3) to this space's axes."""
        origin, axes = self.origin_and_axes()
        return combine(geocentric - origin, axes)

    def off_axes(self, points: Array) -> Array:
        """The reverse."""
        origin, axes = self.origin_and_axes()
        return combine(points, axes.T) + origin

    def origin_and_axes(self) -> tuple[Array, Array]:
        """In geocentric terms: the origin (3,), and the direction of each axis as a row (3, 3)."""
        if self.longitude is None or self.latitude is None:
            return np.zeros(3), np.eye(3)
        turn, tilt = math.radians(self.longitude), math.radians(self.latitude)
        east = np.array([-math.sin(turn), math.cos(turn), 0.0])
        up = np.array([east[1] * math.cos(tilt), -east[0] * math.cos(tilt), math.sin(tilt)])
        origin = self.to_geocentric(np.array([[turn, tilt, 0.0]]))[0]
        return origin, np.array([east, np.cross(up, east), up])

    @property
    def _e2(self) -> float:
        return self.flattening * (2 - self.flattening)

    def _normal(self, latitude: Array) -> Array:
        """The radius of curvature across the meridian."""
        return self.semi_major / np.sqrt(1 - self._e2 * np.sin(latitude) ** 2)
