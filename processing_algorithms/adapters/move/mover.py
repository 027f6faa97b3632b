"""Moves a layer's features with a transformation, a batch at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    Qgis,
    QgsAbstractGeometry,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray

from ....solver.arrays import Array, number
from ....solver.diagnosis.geometry import far_outside_notice
from ....solver.errors import ControlFitError, PointError
from ....solver.language import listing, quoted, tr
from ....solver.monitor import checkpoint
from ....solver.transform.precision import Precision, worst_sigmas
from ....solver.transform.transformation import Transformation
from ...framework.run import Run
from ..crs import Reprojection, credible_layer_crs
from ..read.records import features_of, text_of
from ..write.fields import new_field
from .wkb import Vertices

_BATCH_FEATURES, _BATCH_BYTES = 1000, 2_000_000
_AT_ONCE = 20  # features, between two looks at the size of the batch
_SAMPLE = 200  # features, by which the layer's CRS is judged


class Batch(NamedTuple):
    """Moved features, and the WKB types among them."""

    features: list[QgsFeature]
    types: set[Any]


def uncertainty_fields() -> list[QgsField]:
    return [
        new_field("fit_sig_x", float, tr("Sigma in x from the fit")),
        new_field("fit_sig_y", float, tr("Sigma in y from the fit")),
        new_field("outside", bool, tr("Outside the control")),
    ]


class Mover:
    """``crs`` is the one that the layer's numbers are believed to be in."""

    def __init__(
        self,
        run: Run,
        source: QgsProcessingFeatureSource,
        transformation: Transformation,
        precision: Precision | None = None,
        uncertainty: bool = False,
    ) -> None:
        self._run, self.source, self.title = run, source, quoted(source.sourceName())
        self.transformation, self._precision = transformation, precision
        self.uncertainty = uncertainty
        declared = source.wkbType()
        flat = declared != QgsWkbTypes.Type.Unknown and not QgsWkbTypes.hasZ(declared)
        if transformation.needs_z and flat:
            raise ControlFitError(
                tr(
                    "A 3D transformation needs Z values, and {layer} has none. "
                    "Add them, or use a plane model.",
                    layer=self.title,
                )
            )
        sample = sample_of(source)
        self.crs = credible_layer_crs(run, self.title, source.sourceCrs(), sample)
        leaves = transformation.input_side.crs
        self._reprojection = Reprojection.if_needed(run, self.title, self.crs, leaves, sample)
        if self._reprojection and not flat and (transformation.needs_z or transformation.height):
            text = tr(
                "The reprojection leaves Z as it is. Make sure that the heights of {layer} have "
                "the unit and the datum of the control's source heights."
            )
            run.warn(text.format(layer=self.title))
        self.keeps_arcs = transformation.keeps_arcs and self._reprojection is None
        self._tolerance = transformation.arc_tolerance(self.crs if self._reprojection else None)
        self.count = self.densified = self._far = 0

    def batches(self) -> Iterator[Batch]:
        """All the features, from the start."""
        self.count = self.densified = self._far = 0
        total = self.source.featureCount()
        features: list[QgsFeature] = []
        blobs: list[bytes] = []
        size = 0
        remaining = features_of(self.source)
        while some := list(islice(remaining, _AT_ONCE)):
            more = list(
                map(QByteArray.data, map(QgsGeometry.asWkb, map(QgsFeature.geometry, some)))
            )
            features += some
            blobs += more
            size += sum(map(len, more))
            if size >= _BATCH_BYTES or len(features) >= _BATCH_FEATURES:
                yield self._move(features, blobs)
                self._run.progress(self.count / max(total, self.count))
                features, blobs, size = [], [], 0
        if features:
            yield self._move(features, blobs)

    def conclude(self) -> None:
        """Tell the user what happened to the features."""
        run, total = self._run, self.source.featureCount()
        if self.count < total:
            text = tr("{layer} claims {total} features, but only {count} could be read.")
            text = text.format(layer=self.title, total=total, count=self.count)
            if not self.count:  # a count may be an estimate, but this is a broken input
                raise ControlFitError(text)
            run.warn(text)
        run.say(tr("Features transformed: {count}", count=self.count))
        if self.densified:
            text = tr("Features whose arcs were densified to about a millimetre: {count}")
            run.say(text.format(count=self.densified))
        run.tell(far_outside_notice(self._far))

    def _move(self, features: list[QgsFeature], blobs: list[bytes]) -> Batch:
        checkpoint()
        transformation, vertices = self.transformation, Vertices(blobs)
        curved = set() if self.keeps_arcs else set(vertices.curved_rows())
        changing = range(len(blobs)) if self._reprojection else curved
        for row in changing:
            checkpoint()
            blobs[row] = self._prepare(features[row], row in curved).asWkb().data()
        if changing:
            vertices = Vertices(blobs)
        points = vertices.read(transformation.needs_z or transformation.height is not None)
        try:
            moved = transformation.apply(points)
        except PointError as error:
            rows = np.unique(vertices.owners[error.rows])
            raise _cannot_move([features[row] for row in rows], error.reason) from None
        if transformation.output_side.plane:
            moved[:, 0] = transformation.output_side.plane.unbroken(moved[:, 0], vertices.owners)
        geometry = QgsGeometry()  # fromWkb detaches it from the last feature
        for feature, blob in zip(features, vertices.write(moved)):
            if blob:
                geometry.fromWkb(blob)
                feature.setGeometry(geometry)
        self._assess(features, vertices, points, moved)
        self.count += len(features)
        return Batch(features, {features[row].geometry().wkbType() for row in vertices.examples()})

    def _prepare(self, feature: QgsFeature, curved: bool) -> QgsGeometry:
        """The geometry without arcs, in the CRS that the transformation takes."""
        geometry = feature.geometry()
        if curved:
            self.densified += geometry.constGet().hasCurvedSegments()
            by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
            geometry = QgsGeometry(geometry.constGet().segmentize(self._tolerance, by_distance))
        if self._reprojection and not geometry.isEmpty():
            try:
                outcome = geometry.transform(self._reprojection.transform)
                done = outcome == Qgis.GeometryOperationResult.Success
                arrived = done and geometry.boundingBox().isFinite()
            except QgsCsException:
                arrived = False
            if not arrived:
                raise _cannot_move([feature], tr("The reprojection fails there. Check the CRS."))
        return geometry

    def _assess(
        self, features: list[QgsFeature], vertices: Vertices, points: Array, moved: Array
    ) -> None:
        """Count the features that lie far out, and add the uncertainty fields."""
        precision, count = self._precision, len(features)
        added: list[list[Any]] = [[None, None, None]] * count
        if precision is not None and len(points):
            plan = self.transformation.source_plan(points, moved)
            far = precision.hull.far_outside(plan)
            self._far += len(np.unique(vertices.owners[far])) if far.any() else 0
            if self.uncertainty:
                placed = np.isfinite(plan[:, 0])
                owners, root = vertices.owners[placed], precision.root
                sigmas = worst_sigmas(self.transformation, root, points[placed], owners, count)
                outside = np.bincount(owners, precision.hull.outside(plan[placed]), count) > 0
                for row in np.unique(owners).tolist():
                    added[row] = [*map(number, sigmas[row]), bool(outside[row])]
        for feature, values in zip(features, added) if self.uncertainty else ():
            feature.setAttributes(feature.attributes() + values)


def sample_of(source: QgsProcessingFeatureSource) -> Array:
    """Some positions (n, 2) that show where a layer's numbers lie."""
    request = QgsFeatureRequest().setNoAttributes().setLimit(_SAMPLE)
    geometries = (feature.geometry() for feature in features_of(source, request))
    boxes = [geometry.boundingBox() for geometry in geometries if not geometry.isEmpty()]
    if len(boxes) == _SAMPLE:
        boxes.append(source.sourceExtent())
    corners = [(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) for box in boxes]
    return np.array(corners, float).reshape(-1, 2)


def _cannot_move(features: Sequence[QgsFeature], reason: str) -> ControlFitError:
    def name_of(feature: QgsFeature) -> str:
        places = (feature.fields().lookupField(name) for name in ("id", "name"))
        name = next((text_of(feature[place]) for place in places if place >= 0), "")
        return f"{feature.id()} ({quoted(name)})" if name else str(feature.id())

    return ControlFitError(
        tr(
            "The features with these feature ids cannot be transformed: {features}. {reason}",
            features=listing(map(name_of, features)),
            reason=reason,
        )
    )
