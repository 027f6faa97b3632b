"""The convex hull of the control, in plan."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import EPSILON, Array, lengths
from ..monitor import checkpoint


@dataclass(frozen=True, eq=False)
class Hull:
    """``corners`` run counter-clockwise. There may be only one or two."""

    corners: Array

    @classmethod
    def around(cls, points: Array) -> Hull:
        """Quickhull."""
        points = points[:, :2]
        first, last = _extreme(points, np.min), _extreme(points, np.max)
        if (first == last).all():
            return cls(first[None])
        corners = []
        edges = [(last, first, points), (first, last, points)]
        while edges:
            checkpoint()
            start, end, candidates = edges.pop()
            outward = _right_of(start, end, candidates)
            if len(outward) and outward.max() > 0:
                far, beyond = candidates[outward.argmax()], candidates[outward > 0]
                edges += [(far, end, beyond), (start, far, beyond)]
            else:
                corners.append(start)
        return cls(np.array(corners))

    @property
    def centre(self) -> Array:
        """The mean of the corners (2,)."""
        return self.corners.mean(axis=0)

    @property
    def size(self) -> float:
        """The distance across, near enough: from the remotest corner to the one opposite."""
        remotest = self.corners[lengths(self.corners - self.centre).argmax()]
        return float(lengths(self.corners - remotest).max())

    def distance(self, points: Array) -> Array:
        """How far each point lies outside; 0 within."""
        nearest = np.full(len(points), np.inf)
        inside = np.full(len(points), len(self.corners) > 2)
        for start, end in zip(self.corners, np.roll(self.corners, -1, axis=0)):
            checkpoint()
            edge, offsets = end - start, points - start
            along = np.clip(offsets @ edge / (edge @ edge or 1.0), 0, 1)
            nearest = np.minimum(nearest, lengths(offsets - along[:, None] * edge))
            inside &= _right_of(start, end, points) <= 0
        return np.where(inside, 0.0, nearest)

    def outside(self, points: Array) -> Array:
        """Which points lie outside by more than rounding."""
        return self.distance(points) > 1e-9 * self.size + 8 * EPSILON * np.abs(self.corners).max()

    def far_outside(self, points: Array) -> Array:
        """Which points lie farther from the hull than it is across. A single point has no far."""
        size = self.size
        if len(points):  # the usual case, decided by the points' bounding box
            low, high = points.min(axis=0) - self.centre, points.max(axis=0) - self.centre
            if np.hypot(*np.maximum(-low, high)) <= size:
                return np.zeros(len(points), bool)
        far = (lengths(points - self.centre) > size) & (size > 0)
        if far.any():
            far[far] = self.distance(points[far]) > size
        return far


def _extreme(points: Array, pick: Callable[[Array], Any]) -> Array:
    x = pick(points[:, 0])
    return np.array([x, pick(points[points[:, 0] == x, 1])])


def _right_of(start: Array, end: Array, points: Array) -> Array:
    dx, dy = end - start
    return (points[:, 0] - start[0]) * dy - (points[:, 1] - start[1]) * dx
