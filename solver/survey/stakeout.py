"""The distance and angles from a traverse station to each point."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows, lengths, number
from ..errors import ControlFitError
from ..geodesy.crs import Crs, east_and_north
from ..geodesy.grid_factors import site_factors
from ..geodesy.projection import geodesics
from ..language import listing, quoted, tr
from ..monitor import checkpoint
from ..notices import Notice, remark
from .angles import azimuths
from .ids import key_of, unique_rows

_NOTICEABLE = 0.002  # a change of scale that UTM and the state planes stay within


class Shot(NamedTuple):
    """From ``station`` to the point ``id``. ``angle`` is clockwise from ``backsight``.

    ``start`` and ``end`` are x and y (2,). Lengths are in the CRS's unit, and angles in degrees.
    A direction that does not exist is None: at the station itself, or without a backsight.
    """

    station: str
    backsight: str | None
    id: str
    start: Array
    end: Array
    distance: float
    azimuth: float | None
    angle: float | None
    backsight_azimuth: float | None
    backsight_distance: float | None


class Course(NamedTuple):
    """A side of a lot, between two named corners."""

    start: str
    end: str
    distance: float
    azimuth: float | None


class Measure(NamedTuple):
    """How distances and azimuths are taken: on the grid, or on the ellipsoid from true north.

    ``notices`` tell the user where the grid's distances are not those on the ground.
    """

    crs: Crs | None = None
    on_ellipsoid: bool = False
    notices: tuple[Notice, ...] = ()

    @classmethod
    def suiting(cls, crs: Crs | None, points: Array) -> Measure:
        """On the grid, unless that is useless in the field at these points (n, 2)."""
        factors = site_factors(crs, points)
        if crs is None or factors is None:
            return cls(crs)
        if factors.far_from_true_scale or factors.anisotropy > _NOTICEABLE:
            text = tr("So distances are taken on the ellipsoid, and azimuths from true north.")
            return cls(crs, True, (Notice("distorted_grid", f"{factors.described(crs)} {text}"),))
        if factors.scale_error > _NOTICEABLE or not factors.nearly_conformal:
            text = tr("Distances are on the grid. Reproject to a local grid, or to the ground.")
            return cls(crs, False, (Notice("distorted_grid", f"{factors.described(crs)} {text}"),))
        text = tr("The grid factor here is {value}.", value=f"{factors.grid_factor:.6f}")
        return cls(crs, False, (remark("grid_factor", text),))

    def between(self, starts: Array, ends: Array) -> tuple[Array, Array]:
        """From points (n, 2) to others: distances in the CRS's unit, and azimuths or NaN."""
        if self.crs is not None and self.on_ellipsoid and len(starts):
            return geodesics(self.crs, starts, ends)
        return lengths(ends - starts), azimuths(east_and_north(ends - starts, self.crs))


def courses(ids: Sequence[str], corners: Array, closed: bool, measure: Measure) -> list[Course]:
    """The sides between consecutive corners (n, 2)."""
    count = len(corners) - (not closed)
    distances, directions = measure.between(corners[:count], np.roll(corners, -1, axis=0)[:count])
    return [
        Course(start, end, float(distance), number(azimuth))
        for start, end, distance, azimuth in zip(ids, [*ids[1:], *ids[:1]], distances, directions)
    ]


def stake_out(
    ids: Sequence[str],
    points: Array,
    station_ids: Sequence[str],
    stations: Array,
    measure: Measure,
    occupied: str = "",
    backsight: str = "",
) -> list[Shot]:
    """A shot to each of the points (n, 2), from one of the stations (m, 2).

    By default each point is shot from its nearest station, which sights its own nearest.
    """
    if not len(stations):
        raise ControlFitError(tr("There are no stations."))
    for names, positions in ((station_ids, stations), (ids, points)):
        if not finite_rows(positions).all():
            lacking = listing(np.array(names)[~finite_rows(positions)])
            raise ControlFitError(tr("These points have no position: {points}.", points=lacking))
    rows = unique_rows(station_ids, tr("Stations"))
    fixed, sighted = (_station(name, rows, station_ids) for name in (occupied, backsight))
    # The backsight cannot be occupied, nor can a station on the same spot.
    free = np.ones(len(stations), bool)
    if sighted is not None:
        free = lengths(stations - stations[sighted]) > 0
    if not (free.any() if fixed is None else free[fixed]):
        raise ControlFitError(
            tr("The backsight {id} is where the instrument stands. Choose another.", id=backsight)
        )
    setups, backs = [], {}
    for point in points:
        checkpoint()
        at = _nearest(stations, point, free) if fixed is None else fixed
        setups.append(at)
        if at not in backs:
            apart = lengths(stations - stations[at]) > 0
            back = _nearest(stations, stations[at], apart) if apart.any() else at
            backs[at] = back if sighted is None else sighted
    behind = [backs[at] for at in setups]
    distances, directions = measure.between(stations[setups], points)
    bases, zeros = measure.between(stations[setups], stations[behind])
    return [
        Shot(
            station_ids[at],
            None if back == at else station_ids[back],
            ids[row],
            stations[at],
            points[row],
            float(distances[row]),
            number(directions[row]),
            number((float(directions[row]) - float(zeros[row])) % 360 % 360),
            number(zeros[row]),
            None if back == at else float(bases[row]),
        )
        for row, (at, back) in enumerate(zip(setups, behind))
    ]


def _nearest(stations: Array, point: Array, allowed: Array) -> int:
    return int(np.where(allowed, lengths(stations - point), np.inf).argmin())


def _station(name: str, rows: dict[str, int], station_ids: Sequence[str]) -> int | None:
    if key_of(name) and key_of(name) not in rows:
        raise ControlFitError(
            tr(
                "There is no station {id}. The stations are: {ids}.",
                id=quoted(name),
                ids=listing(station_ids),
            )
        )
    return rows.get(key_of(name))
