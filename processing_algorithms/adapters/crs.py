"""A CRS between QGIS and the solver, and a layer's way into another CRS."""

from __future__ import annotations

import contextlib
import re

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
)

from ...solver.arrays import Array, finite_rows
from ...solver.errors import ControlFitError
from ...solver.geodesy import pyproj_thread
from ...solver.geodesy.crs import Crs, describe
from ...solver.geodesy.plausibility import why_not_in
from ...solver.geodesy.published import published_operation
from ...solver.language import quoted, tr
from ..framework.run import Run
from .main_thread import try_on_main_thread

# What a GeoPackage without a CRS holds. QGIS 3.22 takes it for a real one.
_UNDEFINED = re.compile(r'\w+\["Undefined (geographic|Cartesian) SRS"', re.IGNORECASE)


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str | None:
    """None for no CRS."""
    if not crs.isValid():
        return None
    wkt = _wkt(crs) or _wkt(_look_up(crs.authid()))
    if not wkt:
        raise ControlFitError(
            tr("QGIS has lost the definition of {crs}. Restart QGIS.", crs=crs.description())
        )
    authority, _, number = crs.authid().partition(":")
    if authority == "EPSG" and not wkt.endswith(f",{number}]]") and pyproj_thread.is_available():
        with contextlib.suppress(ControlFitError):  # QGIS 3.22 drops a vertical CRS from its WKT
            return describe(crs.authid()).wkt
    return None if _UNDEFINED.match(wkt) else wkt


def known_crs(crs: QgsCoordinateReferenceSystem) -> Crs | None:
    wkt = wkt_of(crs)
    return describe(wkt) if wkt else None


def crs_from_text(text: str) -> Crs:
    """Read a code, WKT or PROJ string. QGIS looks it up, so that pyproj is not needed."""
    if "[" in text:
        return describe(text)
    prefix = "EPSG:" if text.isdigit() else "PROJ:" if text.startswith("+") else ""
    found = known_crs(_look_up(prefix + text))
    if found is None:
        raise ControlFitError(tr("The CRS {crs} is not known.", crs=quoted(text)))
    return found


def qgis_crs(crs: Crs | None) -> QgsCoordinateReferenceSystem:
    if crs is None:
        return QgsCoordinateReferenceSystem()
    coded = _look_up(crs.code or "")
    return coded if coded.isValid() else _look_up(f"WKT:{crs.wkt}")


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def _look_up(definition: str) -> QgsCoordinateReferenceSystem:
    """QGIS caches every CRS. One that a background thread made first goes hollow when that thread
    ends: still valid, but without a definition, in every layer that has it. So the main thread
    makes it first, also as the WKT by which an output will ask for it."""

    def make() -> None:
        crs = QgsCoordinateReferenceSystem(definition)
        if crs.isValid() and not _wkt(crs):
            QgsCoordinateReferenceSystem.invalidateCache()
            crs = QgsCoordinateReferenceSystem(definition)
        QgsCoordinateReferenceSystem.fromWkt(_wkt(crs))

    if definition:
        try_on_main_thread(make)
    return QgsCoordinateReferenceSystem(definition)


def same_crs(first: Crs, second: Crs) -> bool:
    return first.wkt == second.wkt or bool(qgis_crs(first) == qgis_crs(second))


def credible_layer_crs(
    run: Run, name: str, declared: QgsCoordinateReferenceSystem, sample: Array
) -> Crs | None:
    """A layer's CRS; None where it has none, or its numbers cannot be in it."""
    crs = known_crs(declared)
    reason = crs and why_not_in(crs, sample)
    if not crs or not reason:
        return crs
    run.warn(
        tr(
            "The coordinates of {layer} cannot be in {crs}. {reason} They are taken as they are.",
            layer=name,
            crs=crs.label,
            reason=reason,
        )
    )
    return None


class Reprojection:
    """From one CRS to another, by the project's choice of operation."""

    def __init__(self, run: Run, source: Crs, target: Crs) -> None:
        context = run.context.transformContext()
        self.transform = QgsCoordinateTransform(qgis_crs(source), qgis_crs(target), context)
        self._backward = QgsCoordinateTransform(qgis_crs(target), qgis_crs(source), context)

    @classmethod
    def if_needed(
        cls, run: Run, name: str, source: Crs | None, target: Crs | None, sample: Array
    ) -> Reprojection | None:
        """None unless both CRSs are known and differ. Tells the user what will happen."""
        if source is None or target is None or same_crs(source, target):
            return None
        found = cls(run, source, target)
        names = {"layer": name, "source": source.label, "target": target.label}
        if not found.transform.isValid():
            raise ControlFitError(
                tr("{layer} cannot be reprojected from {source} to {target}.", **names)
            )
        run.say(tr("{layer} is reprojected from {source} to {target} first.", **names))
        if found._is_rough(source, target, sample[finite_rows(sample[:, :2])]):
            run.warn(
                tr(
                    "PROJ lacks the grid, or knows no datum shift, between {source} and {target}. "
                    "The reprojection of {layer} may be metres off.",
                    **names,
                )
            )
        return found

    def forward(self, points: Array) -> Array:
        """Reproject (n, 2) points, with NaN where that fails."""
        return _each(self.transform, points)

    def backward(self, points: Array) -> Array:
        return _each(self._backward, points)

    def _is_rough(self, source: Crs, target: Crs, sample: Array) -> bool:
        if "ballpark" in self.transform.instantiatedCoordinateOperationDetails().name.lower():
            return True
        try:
            best = published_operation(source, target, sample) if len(sample) else None
        except ControlFitError:
            return False
        return best is not None and best.positions is None


def _each(transform: QgsCoordinateTransform, points: Array) -> Array:
    moved = np.full((len(points), 2), np.nan)
    for row in np.flatnonzero(finite_rows(points[:, :2])):
        try:
            point = transform.transform(QgsPointXY(*points[row, :2].tolist()))
        except QgsCsException:
            continue
        moved[row] = point.x(), point.y()
    return moved
