"""Whether coordinates can be in the CRS that is declared for them."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows
from ..errors import ControlFitError
from ..language import tr
from .crs import Crs
from .projection import area_of_use, to_degrees

_MARGIN = 3.0  # degrees by which real data may overstep a CRS's area of use
_BEYOND_EARTH = 1e8  # metres; zone prefixes bring real eastings up to 6.5e7


def why_not_in(crs: Crs, points: Array) -> str | None:
    """The reason that points (n, 2 or 3) cannot be in this CRS, or None if they can."""
    points = points[finite_rows(points[:, :2]), :2]
    if not len(points):
        return None
    # The median decides: one mistyped point is that point's fault, not the CRS's.
    x, y = np.median(np.abs(points), axis=0) * crs.unit_size
    if crs.geographic:
        beyond = (np.abs(points) * crs.unit_size > [2 * math.pi + 1e-9, math.pi / 2 + 1e-9]).any(1)
        if not beyond.any() or (beyond.mean() < 0.5 and _compact(points[~beyond], 2)):
            return None
        if x <= math.pi / 2 and y <= math.pi and _compact(points):
            return tr("The latitudes exceed 90 degrees: x and y may be swapped.")
        return tr("It is in degrees, but the numbers are too large for degrees.")
    if max(x, y) > _BEYOND_EARTH and crs.semi_major:
        return tr("The numbers lie far beyond the Earth.")
    if may_be_degrees(points):
        found = whereabouts(crs, points)
        if found.as_degrees and not found.closely:
            return tr("It is projected, but the numbers look like degrees.")
    return None


def may_be_degrees(points: Array) -> bool:
    """Whether points (n, 2 or 3) look like a patch of longitudes and latitudes, in either order."""
    size = np.abs(points[:, :2]).max(axis=0)
    extent = np.ptp(points[:, :2], axis=0).max()
    return bool(
        size.max() <= 180 and size.min() <= 90 and _compact(points) and size.max() > 4 * extent
    )


def _compact(points: Array, degrees: float = 8) -> bool:
    return bool(np.ptp(points[:, :2], axis=0).max() < degrees)


class Whereabouts(NamedTuple):
    """Whether a position lies in a projected CRS's area of use, when read in each of these ways."""

    closely: bool = True
    roughly: bool = True
    swapped: bool = False
    as_degrees: bool = False


def whereabouts(crs: Crs, points: Array) -> Whereabouts:
    """Of the middle of points (n, 2 or 3). Where nothing is known, they count as in place."""
    points = points[finite_rows(points[:, :2]), :2]
    if not (crs.projected and len(points)):
        return Whereabouts()
    middle = np.median(points, axis=0)
    try:
        area, (place, swapped) = area_of_use(crs), to_degrees(crs, np.array([middle, middle[::-1]]))
    except ControlFitError:  # no pyproj, or a projection that PROJ cannot undo
        return Whereabouts()
    if area is None:
        return Whereabouts()
    west, south, east, north = area

    def within(place: Array, margin: float) -> bool:
        width = (east - west) % 360 or 360
        across = math.isfinite(place[0]) and (place[0] - west + margin) % 360 <= width + 2 * margin
        return bool(across and south - margin <= place[1] <= north + margin)

    return Whereabouts(
        within(place, 0.5),
        within(place, _MARGIN),
        within(swapped, 0.5),
        within(middle, _MARGIN) or within(middle[::-1], _MARGIN),
    )
