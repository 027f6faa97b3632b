"""The lines and points of the layers to move, few enough to follow every edit."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from itertools import compress, islice

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ....processing_algorithms.adapters.move.wkb import Vertices
from ....solver.arrays import finite_rows
from ....solver.monitor import checkpoint
from ....solver.transform.transformation import Transformation
from ...job.outcome import Drawing
from .. import systems

MOST_VERTICES = 20_000
_DETAIL = 4000  # a long line keeps bends down to this fraction of its size
_MULTI_POINT, _MULTI_LINE = 4, 5


class LayerReader:
    """Made on the main thread, and read on another. ``window`` is in the source CRS."""

    def __init__(
        self, layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, window: QgsRectangle | None
    ) -> None:
        self.name, self._source = layer.name(), QgsVectorLayerFeatureSource(layer)
        self._request = QgsFeatureRequest().setNoAttributes()
        if crs.isValid() and systems.believed_crs(layer).isValid():
            self._request.setDestinationCrs(crs, layer.transformContext())
        if window is not None:
            self._request.setFilterRect(window)

    def features(self) -> Iterator[QgsFeature]:
        return iter(self._source.getFeatures(self._request))


class Sketch:
    """``thinned`` says that features were passed over. ``drawing`` is what a fit is to know."""

    def __init__(self, readers: Sequence[LayerReader]) -> None:
        self.thinned = False
        layers = [self._read(each, MOST_VERTICES // len(readers)) for each in readers]
        parts = [part for layer in layers for part in layer]
        self._blobs = {
            kind: [blob for is_line, blob in parts if is_line == (kind == _MULTI_LINE)]
            for kind in (_MULTI_LINE, _MULTI_POINT)
        }
        self.drawing = Drawing.of(
            (reader.name, Vertices([blob for _, blob in layer]).read(True))
            for reader, layer in zip(readers, layers)
        )

    def moved(self, transformation: Transformation) -> list[QgsGeometry]:
        """The lines and the points, without those that have no image."""
        geometries = []
        for kind, blobs in self._blobs.items():
            vertices = Vertices(blobs)
            points = transformation.apply_or_nan(np.nan_to_num(vertices.read(True)))[:, :2]
            lost = np.bincount(vertices.owners, ~finite_rows(points), len(blobs))
            kept = list(compress(vertices.write(points), lost == 0))
            geometry = QgsGeometry()
            geometry.fromWkb(struct.pack("<BII", 1, kind + 1000, len(kept)) + b"".join(kept))
            geometries.append(geometry)
        return geometries

    def _read(self, reader: LayerReader, most: int) -> list[tuple[bool, bytes]]:
        """Every feature; or every second, fourth and so on, until they are few enough."""
        kept: list[list[tuple[bool, bytes]]] = []
        features, stride, size = reader.features(), 1, 0
        while (feature := next(islice(features, stride - 1, None), None)) is not None:
            checkpoint()
            kept.append(list(self._parts(feature.geometry())))
            size += _vertices_in(kept[-1])
            if size > most and len(kept) > 1:
                kept, stride, self.thinned = kept[::2], stride * 2, True
                size = sum(map(_vertices_in, kept))
        return [part for parts in kept for part in parts]

    def _parts(self, geometry: QgsGeometry) -> Iterator[tuple[bool, bytes]]:
        """Each as WKB with a Z, and whether it is a line."""
        for part in () if geometry.isEmpty() else geometry.asGeometryCollection():
            if QgsWkbTypes.isMultiType(part.wkbType()):
                yield from self._parts(part)
                continue
            if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
                yield from self._parts(QgsGeometry(part.constGet().boundary()))
                continue
            is_line = part.type() == QgsWkbTypes.GeometryType.LineGeometry
            part.convertToStraightSegment()
            if part.constGet().nCoordinates() > _DETAIL:
                box = part.boundingBox()
                part = part.simplify(max(box.width(), box.height()) / _DETAIL)
            if not part.isEmpty():
                part.get().dropMValue()
                part.get().addZValue(0)
                yield is_line, part.asWkb().data()


def _vertices_in(parts: Sequence[tuple[bool, bytes]]) -> int:
    return sum(len(blob) for _, blob in parts) // 24
