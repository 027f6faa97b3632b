"""Stake-out notes to print and take to the field."""

from __future__ import annotations

from collections.abc import Sequence

from ..digits import UNKNOWN, fixed
from ..language import tr
from ..survey.angles import bearing, direction
from ..survey.stakeout import Course, Measure, Shot
from ..version import VERSION
from .document import Block, Document, Heading, Note, Paragraph, Table, local_time


def stakeout_notes(shots: Sequence[Shot], sides: Sequence[Course], measure: Measure) -> Document:
    """One table for each station, and one of the sides to check with a tape."""
    by_station: dict[str, list[Shot]] = {}
    for shot in shots:
        by_station.setdefault(shot.station, []).append(shot)
    header = [
        tr("Point"),
        tr("Angle right"),
        tr("Distance"),
        tr("Azimuth"),
        tr("Bearing"),
        tr("Easting"),
        tr("Northing"),
    ]
    parts: list[Block] = []
    for station, own in by_station.items():
        first = own[0]
        setup = [
            tr("Easting {x}, northing {y}.", x=fixed(first.start[0], 3), y=fixed(first.start[1], 3))
        ]
        if first.backsight_azimuth is not None:
            setup.append(
                tr(
                    "Backsight {id}: azimuth {azimuth}, distance {distance}.",
                    id=first.backsight,
                    azimuth=direction(first.backsight_azimuth),
                    distance=fixed(first.backsight_distance, 3),
                )
            )
        rows = [
            [
                shot.id,
                _direction(shot.angle),
                *_course(shot.distance, shot.azimuth),
                *(fixed(v, 3) for v in shot.end),
            ]
            for shot in own
        ]
        heading = Heading(tr("Station {id}", id=station))
        parts += [heading, Paragraph(" ".join(setup)), Table(header, rows)]
    if sides:
        rows = [
            [f"{side.start} → {side.end}", *_course(side.distance, side.azimuth)] for side in sides
        ]
        parts += [Heading(tr("Sides")), Table([tr("Side"), *header[2:5]], rows)]
    crs = measure.crs
    conventions = tr(
        "CRS: {crs}. Distances are horizontal, on the grid, in {unit}. Azimuths run clockwise from "
        "grid north, and angles clockwise from the backsight."
    )
    if measure.on_ellipsoid:
        conventions = tr(
            "CRS: {crs}. Distances are horizontal, on the ellipsoid, in {unit}. Azimuths run "
            "clockwise from true north, and angles clockwise from the backsight."
        )
    conventions = conventions.format(
        crs=crs.label if crs else tr("Not known"),
        unit=crs.unit if crs else tr("the layer's units"),
    )
    notes = [f"ControlFit {VERSION} · {local_time()}", conventions]
    notes += [notice.text for notice in measure.notices]
    return Document(tr("Stake-out notes"), [*map(Note, notes), *parts])


def _direction(degrees: float | None) -> str:
    return UNKNOWN if degrees is None else direction(degrees)


def _course(distance: float, azimuth: float | None) -> list[str]:
    return [
        fixed(distance, 3),
        _direction(azimuth),
        UNKNOWN if azimuth is None else bearing(azimuth),
    ]
