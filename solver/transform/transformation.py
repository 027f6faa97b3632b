"""The whole way from source coordinates to target coordinates, and back."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array, finite_rows
from ..control import as_numbers, as_points
from ..errors import ControlFitError, PointError
from ..geodesy.crs import Crs
from ..language import listing, tr
from ..models.projective import Projective
from .mapping import Mapping
from .side import Side

_UNKNOWN = Side()
_MILLIMETRE = 0.001
_EARTH_RADIUS = 6.4e6


@dataclass(frozen=True, eq=False)
class HeightChange:
    """Z = ratio * z + a function of the source position."""

    mapping: Mapping
    ratio: float = 1.0


@dataclass(frozen=True, eq=False)
class Transformation:
    """Moves points. ``source`` and ``target`` are those of the fit, also when it is inverted."""

    mapping: Mapping
    source: Side = _UNKNOWN
    target: Side = _UNKNOWN
    height: HeightChange | None = None
    inverted: bool = False

    def inverse(self) -> Transformation:
        """The transformation that undoes this one."""
        return replace(self, inverted=not self.inverted)

    def apply(self, points: Any) -> Array:
        """Move (m, 2) or (m, 3) points, or a single one. Raise PointError if one has no image.

        A point whose x or y is NaN stays NaN.
        """
        given = as_numbers(points, "points")
        if given.shape in ((2,), (3,)):
            return self.apply(given[None])[0]
        given = as_points(given, "points")
        moved = self.apply_or_nan(given)
        arrived = finite_rows(moved[:, :2])
        if not arrived.all():
            rows = np.flatnonzero(finite_rows(given[:, :2]) & ~arrived)
            if len(rows):
                reason = self._why_not(given[rows[0]])
                raise PointError.naming(listing(rows + 1), reason, rows.tolist())
        return moved

    def apply_or_nan(self, points: Array) -> Array:
        """Move an (m, 2) or (m, 3) array, with NaN where a point has no image."""
        dimension = self.mapping.model.dimension
        if points.shape[1] < dimension and len(points):
            raise ControlFitError(tr("A 3D transformation needs points with a Z."))
        if not len(points):
            return points.copy()
        with np.errstate(all="ignore"):
            start = self.input_side.flatten(points)
            step = self.mapping.backward if self.inverted else self.mapping.forward
            end = step(start[:, :dimension])
            if points.shape[1] > dimension:
                plan = end if self.inverted else start[:, :2]
                end = np.column_stack([end, self._heights(plan, points[:, 2])])
            return self.output_side.restore(end)

    def source_plan(self, points: Array, moved: Array) -> Array:
        """Where points that were moved lie on the source's plane, as the control's hull does."""
        return self.source.flatten(moved if self.inverted else points)[:, :2]

    @property
    def input_side(self) -> Side:
        """The side whose points ``apply`` takes."""
        return self.target if self.inverted else self.source

    @property
    def output_side(self) -> Side:
        """The side whose points ``apply`` gives."""
        return self.source if self.inverted else self.target

    leaves, reaches = input_side, output_side  # their names in release 1.0

    @property
    def needs_z(self) -> bool:
        return self.mapping.model.dimension == 3

    @property
    def keeps_arcs(self) -> bool:
        """Whether the image of a circular arc is one too."""
        return self.mapping.model.conformal and self.matrix() is not None

    def arc_tolerance(self, crs: Crs | None = None) -> float:
        """The length before the move that is about a millimetre on the ground.

        It is in the unit of the side that is left, or of a ``crs`` that is reprojected to that.
        """
        stretch = np.linalg.svd(self.mapping.central_gradient(), compute_uv=False)[0]
        on_target = _MILLIMETRE / (self.target.metres_per_unit or 1.0)
        length = on_target if self.inverted else on_target / float(stretch)
        crs, metres = crs or self.input_side.crs, self.input_side.metres_per_unit
        if crs is None or metres is None:
            return length
        return length * metres / (crs.unit_size * (_EARTH_RADIUS if crs.geographic else 1.0))

    def matrix(self) -> Array | None:
        """The matrix with the shift as last column, or None if the transformation bends."""
        matrix = self.mapping.matrix()
        if matrix is None or not (self.source.is_plain and self.target.is_plain):
            return None
        if not self.inverted:
            return matrix
        back = np.linalg.inv(matrix[:, :-1])
        return np.column_stack([back, -back @ matrix[:, -1]])

    def _heights(self, source_plan: Array, z: Array) -> Array:
        if self.height is None:
            return z
        change = self.height.mapping.forward(source_plan)[:, 0]
        return (z - change) / self.height.ratio if self.inverted else z * self.height.ratio + change

    def _why_not(self, point: Array) -> str:
        if self.needs_z and not np.isfinite(point[2]):
            return tr("A 3D transformation needs points with a Z.")
        if not np.isfinite(self.input_side.flatten(point[None, :2])).all():
            return tr("The coordinates are not a longitude and a latitude. Check the CRS.")
        if isinstance(self.mapping.model, Projective):
            return tr(
                "The geometry reaches the horizon of the projective transformation, or lies "
                "beyond it. Clip the data, or use the affine model."
            )
        return tr(
            "The transformation cannot be inverted this far from the control, or folds there. "
            "Clip the data, or use a simpler model."
        )
