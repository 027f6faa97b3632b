"""Moves geometries: WKB blobs in, WKB blobs out."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import Qgis, QgsAbstractGeometry, QgsCsException, QgsGeometry

from ....solver.arrays import Array, finite_rows
from ....solver.errors import PointError
from ....solver.geodesy.crs import Crs
from ....solver.language import listing, tr
from ....solver.monitor import checkpoint
from ....solver.transform.transformation import Transformation
from ..crs import Reprojection
from .wkb import UnreadableWkbError, Vertices, type_code

_STEP = 1000  # arc tolerances, so about a metre: over this a direction is followed
_EARTH_RADIUS, _ECCENTRICITY_SQUARED = 6378137.0, 0.00669438


class Moved(NamedTuple):
    """A batch of geometries after the move.

    ``points`` and ``images`` (n, 2 or 3) are its vertices before and after the transformation.
    """

    vertices: Vertices
    points: Array
    images: Array


class GeometryMover:
    """Takes geometries in ``crs`` through a reprojection, if one is given, and a transformation.

    Its methods raise PointError, with the rows that cannot be moved. Clear ``keeps_arcs`` where
    the output cannot hold arcs. ``densified`` counts the geometries that lost theirs.
    """

    def __init__(
        self,
        transformation: Transformation,
        crs: Crs | None = None,
        reprojection: Reprojection | None = None,
    ) -> None:
        self.transformation, self.reprojection = transformation, reprojection
        self.crs = crs if reprojection else transformation.input_side.crs
        self.keeps_arcs = transformation.keeps_arcs and reprojection is None
        self.changes_z = transformation.needs_z or transformation.height is not None
        self.tolerance = transformation.arc_tolerance(crs if reprojection else None)
        self.densified = 0

    def move(self, blobs: Sequence[bytes]) -> Moved:
        """The new blobs are ``vertices.blobs()``. An empty blob is a null geometry."""
        try:
            vertices = Vertices(blobs)
        except UnreadableWkbError:
            blobs = [self._readable(blob, row) for row, blob in enumerate(blobs)]
            vertices = Vertices(blobs)
        curved = set() if self.keeps_arcs else set(vertices.curved_rows())
        if curved or self.reprojection:
            blobs = [self._densify(b) if row in curved else b for row, b in enumerate(blobs)]
            vertices = Vertices([self._reproject(blob, row) for row, blob in enumerate(blobs)])
        return self.move_in_place(vertices)

    def move_in_place(self, vertices: Vertices) -> Moved:
        """For geometries that need neither a reprojection nor densifying."""
        points = vertices.read(self.changes_z)
        try:
            images = self.transformation.apply(points)
        except PointError as error:
            raise _failure(np.unique(vertices.owners[error.rows]).tolist(), error.reason) from None
        if plane := self.transformation.output_side.plane:
            images[:, 0] = plane.unbroken(images[:, 0], vertices.owners)
        vertices.replace(images)
        return Moved(vertices, points, images)

    def reprojected(self, points: Array) -> Array:
        """(n, 3) points in the layer's CRS, as the transformation takes them."""
        if self.reprojection is None:
            return points
        plan = self.reprojection.forward(points)
        lost = finite_rows(points[:, :2]) & ~finite_rows(plan)
        if lost.any():
            raise _reprojection_fails(np.flatnonzero(lost).tolist())
        return np.column_stack([plan, points[:, 2]])

    def gradients(self, points: Array) -> Array:
        """What the whole move makes of a step east and a step north (n, 2, 2), as columns.

        ``points`` (n, 3) are as the transformation takes them. Degrees count as metres on the
        ground, so that angles stay angles.
        """
        transformation, matrix = self.transformation, self.transformation.matrix()
        step = _STEP * transformation.arc_tolerance()
        if matrix is None:
            crs = transformation.output_side.crs
            after = _gradients(transformation.apply_or_nan, points, step, crs)
        else:
            after = np.broadcast_to(matrix[:2, :2], (len(points), 2, 2))
        back = self.reprojection.backward if self.reprojection else None
        if back is None and not (self.crs and self.crs.geographic):
            return after
        before = _gradients(back or np.array, points, step, self.crs)
        return after @ np.linalg.inv(np.where(np.isfinite(before), before, np.eye(2)))

    def _readable(self, blob: bytes, row: int) -> bytes:
        """QGIS may know a type that is not known here, such as a NURBS curve."""
        try:
            Vertices([blob])
            return blob
        except UnreadableWkbError:
            straight = self._densify(blob)
        try:
            Vertices([straight or blob])
            return straight
        except UnreadableWkbError:
            shape = _geometry(blob)
            name = f"WKB {type_code(blob)}" if shape.isNull() else shape.constGet().geometryType()
            text = tr("The geometry type {type} is not supported. Convert it to straight lines.")
            raise _failure([row], text.format(type=name)) from None

    def _densify(self, blob: bytes) -> bytes:
        checkpoint()
        geometry = _geometry(blob)
        if geometry.isNull():
            return b""
        self.densified += geometry.constGet().hasCurvedSegments()
        by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
        return (
            QgsGeometry(geometry.constGet().segmentize(self.tolerance, by_distance)).asWkb().data()
        )

    def _reproject(self, blob: bytes, row: int) -> bytes:
        if self.reprojection is None or not blob or (geometry := _geometry(blob)).isEmpty():
            return blob
        checkpoint()
        try:
            outcome = geometry.transform(self.reprojection.transform)
        except QgsCsException:
            raise _reprojection_fails([row]) from None
        if outcome != Qgis.GeometryOperationResult.Success or not geometry.boundingBox().isFinite():
            raise _reprojection_fails([row])
        return geometry.asWkb().data()


def _geometry(blob: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(blob)
    return geometry


def _gradients(
    function: Callable[[Array], Array], points: Array, step: float, crs: Crs | None
) -> Array:
    """By central differences (n, 2, 2). ``crs`` is that of the function's values."""
    ahead, behind = (
        np.stack([function(points + sign * step * axis)[:, :2] for axis in np.eye(3)[:2]], axis=2)
        for sign in (1, -1)
    )
    change = ahead - behind
    if crs and crs.geographic:
        change = (change * crs.unit_size + np.pi) % (2 * np.pi) - np.pi
        latitude = (ahead + behind)[:, 1].mean(axis=1, keepdims=True) / 2 * crs.unit_size
        w = 1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
        change[:, 0] *= _EARTH_RADIUS * np.cos(latitude) / w**0.5
        change[:, 1] *= _EARTH_RADIUS * (1 - _ECCENTRICITY_SQUARED) / w**1.5
    return change / (2 * step)


def _reprojection_fails(rows: list[int]) -> PointError:
    return _failure(rows, tr("The reprojection fails there. Check the CRS."))


def _failure(rows: list[int], reason: str) -> PointError:
    return PointError.naming(listing(row + 1 for row in rows), reason, rows)
