"""Every vertex of a layer of any geometry, with a name, and the control that pairs of them make."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource

from ....solver.arrays import Array, finite_rows
from ....solver.control import ControlSet
from ....solver.language import tr
from ....solver.monitor import checkpoint
from ....solver.pairing.cloud import Cloud
from ....solver.pairing.finding import refuse_too_many_vertices
from ..move.wkb import Vertices
from .records import features_of, text_of


class LayerVertices(NamedTuple):
    """``points`` are (n, 3), with NaN for a missing Z. Each has an id and a description."""

    points: Array
    ids: Sequence[str]
    descriptions: Sequence[str]

    @classmethod
    def joined(cls, parts: Sequence[LayerVertices]) -> LayerVertices:
        """Those of several layers in one CRS, one after another."""
        return cls(
            np.vstack([np.empty((0, 3)), *(part.points for part in parts)]),
            [name for part in parts for name in part.ids],
            [text for part in parts for text in part.descriptions],
        )

    def unpaired(self, paired: Array) -> Array:
        """The rows that lie at none of the ``paired`` rows' positions; of repeats, the first."""
        cloud = Cloud.of(self.points)
        return np.sort(cloud.rows[~np.isin(cloud.points, Cloud.of(self.points[paired]).points)])


def vertices_of(
    source: Any, id_field: str | None = None, description_field: str | None = None
) -> LayerVertices:
    """From a layer or a feature source, in its own CRS.

    A feature is named by its ``id_field``, else by its number. Where it has several vertices,
    -1, -2 and so on follow, in their order.
    """
    request, blobs, names, notes, size = QgsFeatureRequest(), [], [], [], 0
    if not id_field and not description_field:
        request.setNoAttributes()
    checked = isinstance(source, QgsProcessingFeatureSource)
    for feature in features_of(source, request) if checked else source.getFeatures(request):
        checkpoint()
        blobs.append(bytes(feature.geometry().asWkb()))
        names.append((text_of(feature[id_field]).strip() if id_field else "") or str(len(blobs)))
        notes.append(text_of(feature[description_field]) if description_field else "")
        size += len(blobs[-1])
        refuse_too_many_vertices(size // 32, tr("Vertices"))  # the most bytes that one takes
    found = Vertices(blobs)
    points = found.read(with_z=True)
    placed = finite_rows(points[:, :2])
    owners = found.owners[placed]
    counts = np.bincount(owners, minlength=len(blobs))
    numbers = np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners] + 1
    each = zip(owners.tolist(), numbers.tolist(), (counts[owners] > 1).tolist())
    ids = [f"{names[row]}-{number}" if several else names[row] for row, number, several in each]
    return LayerVertices(points[placed], ids, [notes[row] for row in owners.tolist()])


def control_of(
    source: LayerVertices,
    target: LayerVertices,
    pairs: Array,
    source_crs: str | None = None,
    target_crs: str | None = None,
) -> ControlSet:
    """The ``pairs`` (k, 2) of rows, under the target's ids. A flat drawing gives no source z."""
    starts, rows = source.points[pairs[:, 0]], pairs[:, 1].tolist()
    heights = source.points[:, 2]
    if len(np.unique(heights[np.isfinite(heights)])) < 2 or not np.nan_to_num(starts[:, 2]).any():
        starts = starts[:, :2]
    return ControlSet.of(
        starts,
        target.points[rows],
        ids=[target.ids[row] for row in rows],
        source_crs=source_crs,
        target_crs=target_crs,
        descriptions=[target.descriptions[row] for row in rows],
    )
