"""The points of a layer, or the corners of its polygons and lines, each with a name."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....solver.arrays import Array
from ....solver.monitor import checkpoint
from ....solver.survey.stakeout import Course, Measure, courses
from .records import Records


class Corners(NamedTuple):
    """``points`` are (n, 2), with NaN for a feature that has no geometry."""

    ids: list[str]
    points: Array
    rings: list[tuple[list[str], Array, bool]]  # names, corners, and whether it closes

    def sides(self, measure: Measure) -> list[Course]:
        """The sides of every line and ring."""
        return [side for ring in self.rings for side in courses(*ring, measure)]


def corners_of(records: Records) -> Corners:
    """The corners of a feature are its id with -1, -2 and so on, in the order of its vertices."""
    if not records.has_geometry:
        return Corners(records.ids, records.positions()[:, :2], [])
    ids: list[str] = []
    points: list[tuple[float, float]] = []
    outlines = []
    for name, feature in zip(records.ids, records.features):
        checkpoint()
        geometry = feature.geometry()
        parts = [] if geometry.isEmpty() else geometry.constGet().coordinateSequence()
        rings = [[(vertex.x(), vertex.y()) for vertex in ring] for part in parts for ring in part]
        if sum(map(len, rings)) < 2:
            ids.append(name)
            points.append(rings[0][0] if rings and rings[0] else (np.nan, np.nan))
            continue
        first = len(ids)
        for ring in filter(None, rings):
            corners = [each for each, before in zip(ring, [None, *ring]) if each != before]
            closed = len(corners) > 2 and corners[0] == corners[-1]
            corners = corners[:-1] if closed else corners
            names = [f"{name}-{len(ids) - first + index + 1}" for index in range(len(corners))]
            ids += names
            points += corners
            outlines.append((names, np.array(corners), closed))
    return Corners(ids, np.array(points, float).reshape(-1, 2), outlines)
