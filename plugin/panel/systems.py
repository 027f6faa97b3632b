"""Coordinates between a job's CRSs, its layers and the canvases."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)

from ...processing_algorithms.adapters.crs import Reprojection, crs_from_text, known_crs, qgis_crs
from ...solver.arrays import Array, finite_rows
from ...solver.errors import ControlFitError
from ...solver.geodesy.plausibility import why_not_in
from ...solver.notices import Notice
from .scans import is_in_pixels


def crs_named(text: str | None) -> QgsCoordinateReferenceSystem:
    """The CRS that a job holds as text. It is invalid for none, or one that QGIS does not know."""
    try:
        return qgis_crs(crs_from_text(text) if text else None)
    except ControlFitError:
        return QgsCoordinateReferenceSystem()


def name_of(crs: QgsCoordinateReferenceSystem) -> str | None:
    """The text by which a job holds a CRS."""
    known = known_crs(crs)
    return known.definition if known else None


def believed_crs(layer: QgsMapLayer) -> QgsCoordinateReferenceSystem:
    """The layer's own, unless its numbers cannot be in that."""
    known = known_crs(layer.crs())
    if known is None or (isinstance(layer, QgsRasterLayer) and is_in_pixels(layer)):
        return QgsCoordinateReferenceSystem()
    if not layer.extent().isNull() and why_not_in(known, lattice_over(layer.extent(), 2)):
        return QgsCoordinateReferenceSystem()
    return layer.crs()


def common_crs(layers: Iterable[QgsMapLayer]) -> str | None:
    """That of the first layer which has one."""
    return next(filter(None, (name_of(believed_crs(layer)) for layer in layers)), None)


def converted(
    points: Array, start: QgsCoordinateReferenceSystem, end: QgsCoordinateReferenceSystem
) -> Array:
    """A copy of (n, 2) or (n, 3) points for display, with NaN where that fails.

    As on QGIS's map, Z stays, and so does all where either CRS is invalid.
    """
    moved = np.array(points, float)
    first, second = (
        (known_crs(start), known_crs(end)) if len(moved) and start != end else (None,) * 2
    )
    if first and second:
        context = QgsProject.instance().transformContext()
        moved[:, :2] = Reprojection(context, first, second).forward(moved)
    return moved


def carried(
    points: Array, start: QgsCoordinateReferenceSystem, end: QgsCoordinateReferenceSystem, name: str
) -> tuple[Array, list[Notice]]:
    """The same for points that are to be fitted, with what the verdict must know of it."""
    context, moved = QgsProject.instance().transformContext(), np.array(points, float)
    found = Reprojection.between(context, name, known_crs(start), known_crs(end), moved[:, :2])
    if found is None:
        return moved, []
    moved[:, :2] = found.forward(moved)
    return moved, found.notices


def lattice_over(box: QgsRectangle, steps: int = 5) -> Array:
    """A lattice (steps², 2) over a rectangle, row by row from the top left."""
    box = QgsRectangle(0, 0, 0, 0) if box.isNull() else box
    across = np.linspace(box.xMinimum(), box.xMaximum(), steps)
    down = np.linspace(box.yMaximum(), box.yMinimum(), steps)
    return np.stack(np.meshgrid(across, down), axis=-1).reshape(-1, 2)


def box_around(points: Array) -> QgsRectangle | None:
    """None where no point is finite."""
    plan = points[finite_rows(points[:, :2]), :2]
    return QgsRectangle(*plan.min(axis=0), *plan.max(axis=0)) if len(plan) else None
