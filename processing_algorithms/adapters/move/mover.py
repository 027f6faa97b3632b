"""Moves a layer's features with a transformation, a batch at a time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray

from ....solver.arrays import Array, finite_rows, number
from ....solver.diagnosis.kept_heights import kept_heights
from ....solver.diagnosis.placement import Placement
from ....solver.errors import ControlFitError, PointError
from ....solver.language import tr
from ....solver.monitor import checkpoint
from ....solver.notices import Notice
from ....solver.transform.precision import Precision
from ....solver.transform.transformation import Transformation
from ..crs import Reprojection, layer_crs, with_vertical_part
from ..log import tell
from .attributes import AttributeMover
from .column_values import feature_names
from .geometries import GeometryMover, Moved
from .input_layer import InputLayer
from .position_columns import find_positions, has_heights, sample_positions
from .uncertainty import uncertainty_values
from .wkt_columns import renew_wkt

_BATCH_FEATURES, _BATCH_BYTES = 1000, 2_000_000
_AT_ONCE = 20  # features, between two looks at the size of the batch


class Move(NamedTuple):
    """What is done to every layer of a job.

    Attributes:
        precision: That of the fit; None where there was no control.
        uncertainty: Whether each feature gets fields with its uncertainty.
        heights_differ: Whether the fit warned that it leaves heights as they are.
    """

    transformation: Transformation
    precision: Precision | None = None
    uncertainty: bool = False
    heights_differ: bool = False


class Batch(NamedTuple):
    """Moved features, the WKB types among them, and the rows that have no geometry."""

    features: list[QgsFeature]
    types: set[Any]
    null_rows: list[int]


class Mover:
    """Raises ControlFitError at once where the layer cannot be moved at all.

    ``crs`` is the one that the layer's numbers are believed to be in. ``context`` chooses the
    operation by which they are reprojected, if the transformation starts from another.
    """

    def __init__(
        self,
        given: InputLayer,
        move: Move,
        feedback: QgsProcessingFeedback,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self.given, self.move, self.feedback = given, move, feedback
        transformation, start = move.transformation, move.transformation.input_side.crs
        tell(feedback, given.notices)
        positions, notices = find_positions(given, start, transformation.output_side.crs)
        self.positions = positions
        tell(feedback, notices)
        declared = given.source.wkbType()
        has_z = declared == QgsWkbTypes.Type.Unknown or QgsWkbTypes.hasZ(declared)
        has_z |= any(each.vertexAt(0).is3D() for each in given.first_geometries())
        z_column = any(each.z is not None for each in positions)
        if transformation.needs_z and not (z_column if given.is_table else has_z):
            text = tr(
                "A 3D transformation needs Z values, and {layer} has none. "
                "Add them, or use a plane model."
            )
            raise ControlFitError(text.format(layer=given.title))

        sample = sample_positions(given, positions)
        stated = with_vertical_part(given.source.sourceCrs(), given.layer)
        self.crs = layer_crs(feedback, given.title, stated, sample)
        reprojection = Reprojection.between(context, given.title, self.crs, start, sample)
        self.geometries = GeometryMover(transformation, self.crs, reprojection)
        self.attributes = AttributeMover(given, positions, self.geometries)
        self._notices = list(reprojection.notices) if reprojection else []
        if reprojection and (has_z or z_column) and self.geometries.changes_z:
            text = tr(
                "The reprojection leaves Z as it is. Make sure that the heights of {layer} have "
                "the unit and the datum of the control's source heights."
            )
            self._notices.append(Notice("reprojected_z", text.format(layer=given.title)))
        own = self.crs if reprojection else None
        self._if_heights = kept_heights(transformation, given.title, own, move.heights_differ)
        self._has_heights = has_heights(given, positions)
        self.start()

    def start(self) -> None:
        """Forget the features that have passed."""
        move = self.move
        self.count = self.geometries.densified = 0
        self._total = self.given.source.featureCount()
        self._placement = Placement(move.transformation, move.precision, self.given.title, self.crs)

    def batches(self) -> Iterator[Batch]:
        """All the features, from the start."""
        self.start()
        features: list[QgsFeature] = []
        blobs: list[bytes] = []
        size = 0
        remaining = self.given.features()
        while some := list(islice(remaining, _AT_ONCE)):
            more = list(
                map(QByteArray.data, map(QgsGeometry.asWkb, map(QgsFeature.geometry, some)))
            )
            features += some
            blobs += more
            size += sum(map(len, more))
            if size >= _BATCH_BYTES or len(features) >= _BATCH_FEATURES:
                yield self._move(features, blobs)
                features, blobs, size = [], [], 0
        if features:
            yield self._move(features, blobs)

    def passed(self, moved: Moved, count: int) -> None:
        """Take note of a batch of ``count`` geometries, and report the progress."""
        self._placement.add(moved.points, moved.images, moved.vertices.owners)
        if self._if_heights and not self._has_heights:
            self._has_heights = moved.vertices.has_heights()
        self.count += count
        self.feedback.setProgress(100 * self.count / max(self._total, self.count, 1))
        checkpoint()

    def conclude(self) -> list[Notice]:
        """Log what happened to the features. Gives what bears on the verdict, unlogged."""
        feedback, total = self.feedback, self._total
        if self.count < total:
            text = tr("{layer} claims {total} features, but only {count} could be read.")
            text = text.format(layer=self.given.title, total=total, count=self.count)
            if not self.count:  # a count may be an estimate, but this is a broken input
                raise ControlFitError(text)
            feedback.pushWarning(text)
        feedback.pushInfo(tr("Features transformed: {count}", count=self.count))
        if self.geometries.densified:
            text = tr("Features whose arcs were densified to about a millimetre: {count}")
            feedback.pushInfo(text.format(count=self.geometries.densified))
        tell(feedback, self.attributes.notices() if self.count else ())
        heights = self._if_heights if self._has_heights else []
        return [*self._notices, *self._placement.notices(), *heights]

    def _move(self, features: list[QgsFeature], blobs: list[bytes]) -> Batch:
        try:
            moved = self.geometries.move(blobs)
            changed = self.attributes.move(features, moved) if self.attributes.indices else None
        except PointError as error:
            text = tr("The features with these feature ids cannot be transformed: {features}.")
            names = feature_names(features[row] for row in error.rows)
            raise ControlFitError(f"{text.format(features=names)} {error.reason}") from None
        geometry = QgsGeometry()  # fromWkb detaches it from the last feature
        for feature, blob in zip(features, moved.vertices.blobs()):
            if blob:
                geometry.fromWkb(blob)
                feature.setGeometry(geometry)
        renew_wkt(features, self.attributes.wkt_indices)
        points, images, owners = moved.points, moved.images, moved.vertices.owners
        if changed is not None:
            _set_columns(features, changed.columns)
            if not len(points):  # the columns are all that there is
                owners = np.flatnonzero(finite_rows(changed.points[:, :2]))
                points, images = changed.points[owners], changed.images[owners]
                self._placement.add(points, images)
        if self.move.uncertainty:
            transformation, precision = self.move[:2]
            added = uncertainty_values(
                transformation, precision, points, images, owners, len(blobs)
            )
            for feature, values in zip(features, added):
                feature.setAttributes(feature.attributes() + values)
        self.passed(moved, len(features))
        types = {features[row].geometry().wkbType() for row in moved.vertices.examples()}
        return Batch(features, types, [] if self.given.is_table else moved.vertices.null_rows())


def _set_columns(features: list[QgsFeature], columns: dict[int, Array]) -> None:
    for index, values in columns.items():
        plain = values.tolist() if np.isfinite(values).all() else map(number, values)
        for feature, value in zip(features, plain):
            feature.setAttribute(index, value)
