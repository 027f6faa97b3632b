"""The fields that tell how well a fit places each feature."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsField

from ....solver.arrays import Array, number
from ....solver.language import tr
from ....solver.transform.precision import Precision, worst_sigmas
from ....solver.transform.transformation import Transformation
from ..write.fields import new_field


def uncertainty_fields() -> list[QgsField]:
    """In the order of ``uncertainty_values``."""
    return [
        new_field("fit_sig_x", float, tr("Sigma in x from the fit")),
        new_field("fit_sig_y", float, tr("Sigma in y from the fit")),
        new_field("outside", bool, tr("Outside the control")),
    ]


def uncertainty_values(
    transformation: Transformation,
    precision: Precision | None,
    points: Array,
    images: Array,
    owners: Array,
    count: int,
) -> list[list[Any]]:
    """For each of ``count`` features. ``owners`` (n,) gives the feature of each of the points."""
    values: list[list[Any]] = [[None, None, None]] * count
    if precision is None or not len(points):
        return values
    plan = transformation.source_plan(points, images)
    placed = np.isfinite(plan[:, 0])
    owners = owners[placed]
    sigmas = worst_sigmas(transformation, precision.root, points[placed], owners, count)
    outside = np.bincount(owners, precision.hull.outside(plan[placed]), count) > 0
    for row in np.unique(owners).tolist():
        values[row] = [*map(number, sigmas[row]), bool(outside[row])]
    return values
