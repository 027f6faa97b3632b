"""The distance and angles from a traverse station to each point."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows, lengths, number
from ..errors import ControlFitError
from ..geodesy.crs import Crs, east_and_north
from ..language import listing, quoted, tr
from ..monitor import checkpoint
from .angles import azimuths
from .ids import key_of, unique_rows


class Shot(NamedTuple):
    """From ``station`` to the point ``id``. ``angle`` is clockwise from ``backsight``.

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


def courses(
    ids: Sequence[str], corners: Array, closed: bool, crs: Crs | None = None
) -> list[Course]:
    """The sides between consecutive corners."""
    vectors = east_and_north(np.roll(corners, -1, axis=0) - corners, crs)[: None if closed else -1]
    return [
        Course(start, end, float(distance), number(azimuth))
        for start, end, distance, azimuth in zip(
            ids, [*ids[1:], *ids[:1]], lengths(vectors), azimuths(vectors)
        )
    ]


def stake_out(
    ids: Sequence[str],
    points: Array,
    station_ids: Sequence[str],
    stations: Array,
    occupied: str = "",
    backsight: str = "",
    crs: Crs | None = None,
) -> list[Shot]:
    """By default each point is shot from its nearest station, which sights its own nearest."""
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
    shots = []
    for name, point in zip(ids, points):
        checkpoint()
        at = _nearest(stations, point, free) if fixed is None else fixed
        start, apart = stations[at], lengths(stations - stations[at]) > 0
        back = _nearest(stations, start, apart) if sighted is None and apart.any() else sighted
        sights = np.array([point, start * np.nan if back is None else stations[back]]) - start
        (azimuth, zero), (distance, base) = azimuths(east_and_north(sights, crs)), lengths(sights)
        shots.append(
            Shot(
                station_ids[at],
                None if back is None else station_ids[back],
                name,
                start,
                point,
                float(distance),
                number(azimuth),
                number((azimuth - zero) % 360 % 360),
                number(zero),
                number(base),
            )
        )
    return shots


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
