"""The centred and scaled coordinates in which every model works."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array


@dataclass(frozen=True, eq=False)
class Frame:
    """Puts both sides near the origin at a size near 1, and mirrors the source if asked."""

    source_centre: Array
    source_scale: float
    target_centre: Array
    target_scale: float
    mirror: bool = False

    @classmethod
    def around(cls, source: Array, target: Array, mirror: bool, scale: float | None) -> Frame:
        """The frame of these points. A fixed ``scale`` becomes a scale of 1 inside the frame."""
        source_centre, source_scale = _centre_and_size(source)
        target_centre, target_scale = _centre_and_size(target)
        if scale is not None:
            target_scale = scale * source_scale
        return cls(source_centre, source_scale, target_centre, target_scale, mirror)

    @property
    def signs(self) -> Array:
        """The factor of each source axis: a mirror negates y."""
        return np.array([1.0, -1.0 if self.mirror else 1.0, 1.0])[: len(self.source_centre)]

    @property
    def ratio(self) -> float:
        """Target units per source unit, for a scale of 1 inside the frame."""
        return self.target_scale / self.source_scale

    def reduce_source(self, points: Array) -> Array:
        reduced = np.subtract(points, self.source_centre, dtype=float)
        reduced /= self.source_scale * self.signs
        return reduced

    def restore_source(self, reduced: Array) -> Array:
        return reduced * (self.source_scale * self.signs) + self.source_centre

    def reduce_target(self, points: Array) -> Array:
        return (points - self.target_centre) / self.target_scale

    def restore_target(self, reduced: Array) -> Array:
        points = np.multiply(reduced, self.target_scale, dtype=float)
        points += self.target_centre
        return points

    def expand(self, matrix: Array) -> Array:
        """A homogeneous matrix of the frame, in users' units, for a source already mirrored."""
        before = _homogeneous(
            1 / self.source_scale, -self.source_centre * self.signs / self.source_scale
        )
        return _homogeneous(self.target_scale, self.target_centre) @ matrix @ before


def _centre_and_size(points: Array) -> tuple[Array, float]:
    centre = points.mean(axis=0)
    return centre, float(np.sqrt(np.sum((points - centre) ** 2) / len(points))) or 1.0


def _homogeneous(scale: float, shift: Array) -> Array:
    matrix = np.diag([scale] * len(shift) + [1.0])
    matrix[:-1, -1] = shift
    return matrix
