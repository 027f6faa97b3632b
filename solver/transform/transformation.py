"""The whole way from source coordinates to target coordinates, and back."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, finite_rows
from ..control import as_numbers, as_points
from ..errors import ControlFitError, PointError
from ..geodesy.crs import Crs
from ..geodesy.grid_factors import EARTH_RADIUS
from ..language import listing, tr
from ..models.projective import Projective
from .mapping import Mapping
from .side import Side

_UNKNOWN = Side()
_MILLIMETRE = 0.001


@dataclass(frozen=True, eq=False)
class HeightChange:
    """Z = ``ratio`` z + what ``mapping`` gives at the source position, in target height units."""

    mapping: Mapping
    ratio: float = 1.0


@dataclass(frozen=True, eq=False)
class Transformation:
    """Moves points from source coordinates to target coordinates. A fit, or ``load``, gives one.

    Points are rows of east, north and perhaps height, in each side's own units; in a geographic
    CRS, of longitude and latitude.

    Attributes:
        mapping: The model with its coefficients, and any distribution of the residuals.
        source: The fit's source side, with its ``crs`` and ``unit``, also when this is inverted.
        target: The fit's target side, likewise.
        height: What happens to Z beside a plane model; None where it is kept.
        inverted: Whether this moves points from the target to the source.

    Example:
        >>> from controlfit_solver import fit
        >>> transformation = fit([[0, 0], [10, 0]], [[100, 200], [100, 220]]).transformation
        >>> transformation.apply([[5, 0], [0, 5]]).round(3)
        array([[100., 210.],
               [ 90., 200.]])
        >>> transformation.inverse().apply([90, 210]).round(3)
        array([5., 5.])
    """

    mapping: Mapping
    source: Side = _UNKNOWN
    target: Side = _UNKNOWN
    height: HeightChange | None = None
    inverted: bool = False

    def inverse(self) -> Transformation:
        """The transformation that undoes this one."""
        return replace(self, inverted=not self.inverted)

    def apply(self, points: ArrayLike) -> Array:
        """Move points.

        Args:
            points: (m, 2) or (m, 3), or a single (2,) or (3,), in the units of ``input_side``.

        Returns:
            The same shape, in the units of ``output_side``. A point whose x or y is NaN stays NaN.

        Raises:
            PointError: A point has no image, as beyond the horizon of a projective model.

        Example:
            >>> from controlfit_solver import fit
            >>> fit([[0, 0]], [[100, 200]], "translation").transformation.apply([1, 2, 30])
            array([101., 202.,  30.])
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
        """As ``apply`` for an (m, 2) or (m, 3) array, but with NaN where a point has no image."""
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
        """Where (m, 2 or 3) ``points``, which became ``moved``, lie on the source's plane (m, 2).

        That is in the source's ``unit``, as the control's hull is.
        """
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
        """Whether the model is 3D, so that every point must have a height."""
        return self.mapping.model.dimension == 3

    @property
    def keeps_arcs(self) -> bool:
        """Whether the image of a circular arc is one too."""
        return self.mapping.model.conformal and self.matrix() is not None

    def arc_tolerance(self, crs: Crs | None = None) -> float:
        """The length before the move that is about a millimetre on the ground.

        It is in the unit of ``input_side``, or of a ``crs`` that is reprojected to that.
        """
        stretch = np.linalg.svd(self.mapping.central_gradient(), compute_uv=False)[0]
        on_target = _MILLIMETRE / (self.target.metres_per_unit or 1.0)
        length = on_target if self.inverted else on_target / float(stretch)
        crs, metres = crs or self.input_side.crs, self.input_side.metres_per_unit
        if crs is None or metres is None:
            return length
        return length * metres / (crs.unit_size * (EARTH_RADIUS if crs.geographic else 1.0))

    def matrix(self) -> Array | None:
        """The (d, d + 1) matrix, with the shift as its last column, in the sides' own units.

        d is 2, or 3 for the 3D model. It is None if the transformation bends, or a side is not
        fitted in its own coordinates, as one in degrees is not.

        Example:
            >>> from controlfit_solver import fit
            >>> fit([[0, 0], [1, 0]], [[5, 7], [7, 7]]).transformation.matrix().round(3) + 0
            array([[2., 0., 5.],
                   [0., 2., 7.]])
        """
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
            return tr(
                "The coordinates are not a longitude and a latitude, as those of the control are. "
                "Check the CRS of both: links drawn on the map are often stored in degrees."
            )
        if isinstance(self.mapping.model, Projective):
            return tr(
                "The geometry reaches the horizon of the projective transformation, or lies "
                "beyond it. Clip the data, or use the affine model."
            )
        return tr(
            "The transformation cannot be inverted this far from the control, or folds there. "
            "Clip the data, or use a simpler model."
        )
