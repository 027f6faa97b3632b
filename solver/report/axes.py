"""What surveyors call the axes of each side, and where those point."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..geodesy.crs import east_and_north
from ..language import tr
from ..transform.side import Side

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def coordinate_names(side: Side, letters: str) -> list[str]:
    """The names of a side's three coordinates; its ``letters`` where it is no map of the Earth."""
    if side.crs is None or side.crs.geocentric:
        return list(letters)
    if side.crs.geographic:
        return [tr("Longitude"), tr("Latitude"), tr("Height")]
    names = {
        (1, 0): tr("Easting"),
        (0, 1): tr("Northing"),
        (-1, 0): tr("Westing"),
        (0, -1): tr("Southing"),
    }
    directions = east_and_north(np.eye(2), side.crs).tolist()
    return [*(names[east, north] for east, north in directions), tr("Height")]


def length_names(side: Side, letters: str) -> list[str]:
    """The same for residuals and sigmas, which are lengths also where coordinates are degrees."""
    if side.crs is not None and side.crs.geographic:
        return [tr("East"), tr("North"), tr("Height")]
    return coordinate_names(side, letters)


def compass(result: FitResult) -> Array:
    """Rows of east, north and, for the 3D model, up (d, d), on the axes of the residuals."""
    side, axes = result.problem.target_side, np.eye(result.model.dimension)
    if side.crs is None or side.crs.geographic:
        return axes
    if len(axes) == 3 and side.crs.geocentric:
        # The normal of the ellipsoid, which is exact on its surface.
        polar = (1 - (side.crs.flattening or 0.0)) ** 2
        up = result.problem.target[result.used].mean(axis=0) / [1, 1, polar]
        longitude = np.arctan2(up[1], up[0])
        east, up = np.array([-np.sin(longitude), np.cos(longitude), 0]), up / np.linalg.norm(up)
        return np.array([east, np.cross(up, east), up])
    axes[:2, :2] = east_and_north(np.eye(2), side.crs).T
    return axes
