"""From two lists of points, each in its own CRS, to the control that their pairs make."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows
from ..control import OFF, ControlSet
from ..geodesy.crs import Crs
from ..reading.point_files import SurveyPoints
from ..survey.matching import control_of_pairs, unmatched
from ..transform.side import Side
from .finding import Match, find_match

_FINEST_METRES = 0.001  # a smaller distance, for a target in degrees, is meant in degrees


class FoundControl(NamedTuple):
    """``unmatched`` holds the target's rows that are in no pair; ``unit`` is that of the match."""

    control: ControlSet
    match: Match
    unmatched: list[int]
    unit: str


def find_control(
    source: SurveyPoints,
    target: SurveyPoints,
    systems: tuple[Crs | None, Crs | None],
    max_distance: float | None = None,
    fixed_scale: float | None = None,
    known: ControlSet | None = None,
) -> FoundControl:
    """The pairs take the target's ids. ``systems`` are the CRSs of the source and the target.

    As in a fit, ``fixed_scale`` is the true scale: the ratio of two known units is applied too.
    The ``known`` pairs are in the same two CRSs.
    """
    plans = [each.points[:, :2] for each in (source, target)]
    start, end = (Side.around(crs, xy[finite_rows(xy)]) for crs, xy in zip(systems, plans))
    if fixed_scale and start.metres_per_unit and end.metres_per_unit:
        fixed_scale *= start.metres_per_unit / end.metres_per_unit
    if end.plane and max_distance and 0 < max_distance < _FINEST_METRES:
        max_distance *= end.plane.unit_size * end.plane.semi_major
    anchors = None
    if known is not None:
        ends = np.hstack([known.source[:, :2], known.target[:, :2]])
        ends = ends[finite_rows(ends) & (known.roles != OFF)]
        anchors = start.flatten(ends[:, :2]), end.flatten(ends[:, 2:])
    drawn, surveyed = start.flatten(plans[0]), end.flatten(plans[1])
    match = find_match(drawn, surveyed, max_distance, fixed_scale, known=anchors)
    source = replace(source, points=without_flat_heights(source.points, match.pairs[:, 0]))
    ids = [target.ids[row] for row in match.pairs[:, 1]]
    control = control_of_pairs(source, target, match.pairs, ids)
    return FoundControl(control, match, unmatched(target, match.pairs[:, 1]), end.unit)


def without_flat_heights(vertices: Array, paired: Array) -> Array:
    """The vertices (n, 3), with no Z if the drawing is flat where its ``paired`` rows lie.

    CAD gives every vertex a Z, mostly 0. Taken as a height, it would tilt or lift the drawing.
    """
    heights = vertices[np.isfinite(vertices[:, 2]), 2]
    if np.nan_to_num(vertices[paired, 2]).any() and np.ptp(heights):
        return vertices
    return vertices * [1, 1, np.nan]
