"""Every vertex of a layer of any geometry, each with a name."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFeatureSource, QgsProcessingFeedback

from ....solver.arrays import Array, finite_rows
from ....solver.geodesy.crs import Crs
from ....solver.language import quoted, tr
from ....solver.monitor import checkpoint
from ....solver.pairing.cloud import Cloud
from ....solver.pairing.finding import MOST_WITH_KNOWN_PAIRS, refuse_far_too_many
from ....solver.reading.columns import description_column, id_column
from ....solver.reading.point_files import SurveyPoints
from ..crs import layer_crs
from ..move.wkb import Vertices
from .records import features_of, text_of

_MOST_BYTES = 32  # of a vertex


class LayerVertices(NamedTuple):
    """``points`` are (n, 3), with NaN for a missing Z. Each has an id and a description."""

    points: Array
    ids: list[str]
    descriptions: list[str]


def vertices_of(
    source: Any,
    id_field: str | None = None,
    description_field: str | None = None,
    most: int = MOST_WITH_KNOWN_PAIRS,
) -> LayerVertices:
    """From a layer or a feature source, in its own CRS.

    A feature is named by its ``id_field``, else by its number. Where it has several vertices,
    -1, -2 and so on follow, in their order. Reading stops with an error once it is plain that
    there are more than ``most`` distinct ones.
    """
    request, blobs, names, notes, size = QgsFeatureRequest(), [], [], [], 0
    if not id_field and not description_field:
        request.setNoAttributes()
    for feature in features_of(source, request):
        checkpoint()
        blobs.append(bytes(feature.geometry().asWkb()))
        names.append((text_of(feature[id_field]).strip() if id_field else "") or str(len(blobs)))
        notes.append(text_of(feature[description_field]) if description_field else "")
        size += len(blobs[-1])
        refuse_far_too_many(size // _MOST_BYTES, most, tr("Vertices"))
    found = Vertices(blobs)
    points = found.read(with_z=True)
    placed = finite_rows(points[:, :2])
    owners = found.owners[placed]
    counts = np.bincount(owners, minlength=len(blobs))
    numbers = np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners] + 1
    each = zip(owners.tolist(), numbers.tolist(), (counts[owners] > 1).tolist())
    ids = [f"{names[row]}-{number}" if several else names[row] for row, number, several in each]
    return LayerVertices(points[placed], ids, [notes[row] for row in owners.tolist()])


def corners_in(
    source: QgsFeatureSource, feedback: QgsProcessingFeedback, id_field: str, most: int
) -> tuple[SurveyPoints, Crs | None]:
    """A layer's distinct vertices, and its CRS. An empty ``id_field`` is found by its name."""
    names = source.fields().names()
    indices = id_column(names), description_column(names)
    named, described = (None if index is None else names[index] for index in indices)
    found = vertices_of(source, id_field or named, described, most)
    rows = np.sort(Cloud.of(found.points).rows).tolist()
    points = found.points[rows]
    crs = layer_crs(feedback, quoted(source.sourceName()), source.sourceCrs(), points)
    ids, descriptions = ([texts[row] for row in rows] for texts in found[1:])
    return SurveyPoints(ids, points, descriptions, [], crs and crs.definition), crs
