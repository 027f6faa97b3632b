"""The pairs that a job could gain from a drawing's vertices and a survey."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...solver.arrays import Array, finite_rows
from ...solver.geodesy.crs import Crs
from ...solver.pairing.finding import find_match
from ...solver.reading.point_files import SurveyPoints
from ...solver.survey.matching import match_by_position, unmatched
from ...solver.transform.side import Side
from .state import End, State


class Found(NamedTuple):
    """New pairs, and the ids of the surveyed points that are in none."""

    pairs: list[tuple[End, End]]
    unmatched: list[str]


def search(
    state: State,
    trusted: Array,
    vertices: Array,
    survey: SurveyPoints,
    systems: tuple[Crs | None, Crs | None],
) -> Found:
    """``trusted`` pairs (n,) anchor it. Vertices (m, 3) and survey are in the ``systems``."""
    control, options = state.control, state.options
    source, target = Side.around(systems[0], vertices), Side.around(systems[1], survey.points)
    handed = [-1.0 if options.mirror else 1.0, 1.0]
    drawn, sources = (source.flatten(each[:, :2]) * handed for each in (vertices, control.source))
    surveyed, targets = (target.flatten(each[:, :2]) for each in (survey.points, control.target))
    units = source.metres_per_unit, target.metres_per_unit
    setup = options.setup(units[0] / units[1] if units[0] and units[1] else 1.0)
    scale = setup.scale if setup.model.scale_is_fixed else None
    known = trusted & finite_rows(sources) & finite_rows(targets)
    match = find_match(
        drawn, surveyed, state.max_distance, scale, known=(sources[known], targets[known])
    )
    # A point that has a pair keeps it, also one that is turned off.
    reach = match.max_distance
    held = match_by_position(drawn[match.pairs[:, 0]], sources, reach / match.scale).pairs[:, 0]
    busy = match_by_position(surveyed, targets, reach).pairs[:, 0]
    pairs = np.delete(match.pairs, held, axis=0)
    corners, rows = pairs[~np.isin(pairs[:, 1], busy)].T
    starts = (End(tuple(each)) for each in vertices[corners].tolist())
    lone = [survey.ids[row] for row in unmatched(survey, np.append(rows, busy))]
    return Found(list(zip(starts, End.all_of(survey, rows))), lone)
