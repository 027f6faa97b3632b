"""A CRS between QGIS and the solver, and a layer's way into another CRS."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsMapLayer,
    QgsPointXY,
    QgsProcessingFeedback,
    QgsProjUtils,
)

from ...solver.arrays import Array, finite_rows, number
from ...solver.errors import ControlFitError
from ...solver.geodesy import pyproj_thread
from ...solver.geodesy.crs import Crs, dated, describe, undated
from ...solver.geodesy.plausibility import why_not_in
from ...solver.geodesy.published import published_operation
from ...solver.language import quoted, tr
from ...solver.notices import Notice, remark
from .main_thread import try_on_main_thread

# What a GeoPackage without a CRS holds. QGIS 3.22 takes it for a real one.
_UNDEFINED = re.compile(r'\w+\["Undefined (geographic|Cartesian) SRS"', re.IGNORECASE)
# A vertical CRS, as a code, in WKT or in a PROJ string; or an epoch.
_BEYOND_QGIS = re.compile(r"^\s*\w+:\d+\+(\w+:)?\d+|VERT\w*\[|\+vunits=|@\s*\d{4}(\.\d*)?\s*$")


def known_crs(crs: QgsCoordinateReferenceSystem) -> Crs | None:
    """The solver's form of a QGIS CRS, with its epoch. None for no CRS."""
    text = wkt_of(crs)
    return describe(text) if text else None


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str | None:
    """The same as text for ``describe``: its WKT, followed by any epoch."""
    pyproj_thread.look_for_grids_in(QgsProjUtils.searchPaths())
    if not crs.isValid():
        return None
    wkt = _wkt(crs) or _wkt(_look_up(crs.authid()))
    if not wkt:
        raise ControlFitError(
            tr("QGIS has lost the definition of {crs}. Restart QGIS.", crs=crs.description())
        )
    authority, _, code = crs.authid().partition(":")
    if authority == "EPSG" and not wkt.endswith(f",{code}]]") and pyproj_thread.is_available():
        with contextlib.suppress(ControlFitError):  # QGIS 3.22 drops a vertical CRS from its WKT
            wkt = describe(crs.authid()).wkt
    return None if _UNDEFINED.match(wkt) else dated(wkt, number(crs.coordinateEpoch()))


def crs_from_text(text: str) -> Crs:
    """Read a code, WKT or PROJ string, with any epoch. QGIS looks up what pyproj need not."""
    pyproj_thread.look_for_grids_in(QgsProjUtils.searchPaths())
    plain, epoch = undated(text.strip())
    if "[" in plain or (_BEYOND_QGIS.search(plain) and pyproj_thread.is_available()):
        return describe(re.sub(r"^(WKT|PROJ4?):", "", text.strip(), flags=re.IGNORECASE))
    prefix = "EPSG:" if plain.isdigit() else "PROJ:" if plain.startswith("+") else ""
    found = known_crs(_look_up(prefix + plain))
    if found is None:
        raise ControlFitError(tr("The CRS {crs} is not known.", crs=quoted(text)))
    return found._replace(epoch=epoch)


def chosen_crs(given: object, parsed: Callable[[], QgsCoordinateReferenceSystem]) -> Crs | None:
    """A CRS parameter, from its raw value and Processing's reading of that.

    Processing loses an epoch that is given as text, and on QGIS 3.22 a vertical CRS too.
    """
    if isinstance(given, str) and _BEYOND_QGIS.search(given):
        return crs_from_text(given)
    return known_crs(parsed())


def qgis_crs(crs: Crs | None) -> QgsCoordinateReferenceSystem:
    """QGIS's form of a CRS, with its epoch. An invalid one for None."""
    if crs is None:
        return QgsCoordinateReferenceSystem()
    found = _look_up(crs.code or "")
    found = found if found.isValid() else _look_up(f"WKT:{crs.wkt}")
    if crs.epoch is not None:
        found.setCoordinateEpoch(crs.epoch)
    return found


def lost_in_qgis(crs: Crs | None) -> list[Notice]:
    """A warning where an output in this CRS would not have its vertical part."""
    if crs is None or crs.vertical_name is None or "VERT" in _wkt(qgis_crs(crs)):
        return []
    text = tr(
        "This version of QGIS drops the vertical CRS {crs} from its outputs. The Z values are "
        "not changed by that: keep a note of their datum and unit.",
        crs=crs.vertical_name,
    )
    return [Notice("vertical_dropped", text)]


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
    """Whether x and y mean the same in both. Vertical parts and epochs are not compared."""
    return first.wkt == second.wkt or bool(_plan(first) == _plan(second))


def _plan(crs: Crs) -> QgsCoordinateReferenceSystem:
    whole = qgis_crs(crs._replace(epoch=None))
    return whole.horizontalCrs() if hasattr(whole, "horizontalCrs") else whole


def with_vertical_part(
    crs: QgsCoordinateReferenceSystem, layer: QgsMapLayer | None
) -> QgsCoordinateReferenceSystem:
    """From QGIS 3.38 on, a layer can hold a vertical CRS apart from ``crs``, its horizontal one."""
    if layer is None or not hasattr(layer, "crs3D") or layer.crs() != crs:
        return crs
    return layer.crs3D() if layer.crs3D().isValid() and layer.verticalCrs().isValid() else crs


def layer_crs(
    feedback: QgsProcessingFeedback,
    name: str,
    declared: QgsCoordinateReferenceSystem,
    sample: Array,
) -> Crs | None:
    """A layer's CRS; None where it has none, or its positions (n, 2) cannot be in it."""
    crs = known_crs(declared)
    reason = crs and why_not_in(crs, sample)
    if not crs or not reason:
        return crs
    feedback.pushWarning(
        tr(
            "The coordinates of {layer} cannot be in {crs}. {reason} They are taken as they are.",
            layer=name,
            crs=crs.label,
            reason=reason,
        )
    )
    return None


class Reprojection:
    """From one CRS to another, by the operation that the project chooses. Z stays as it is.

    Attributes:
        transform: For QGIS geometries.
        notices: What the user is to be told of it; filled by ``between``.
    """

    def __init__(self, context: QgsCoordinateTransformContext, source: Crs, target: Crs) -> None:
        self.transform = QgsCoordinateTransform(qgis_crs(source), qgis_crs(target), context)
        self._backward = QgsCoordinateTransform(qgis_crs(target), qgis_crs(source), context)
        self.notices: list[Notice] = []

    @classmethod
    def between(
        cls,
        context: QgsCoordinateTransformContext,
        name: str,
        source: Crs | None,
        target: Crs | None,
        sample: Array,
    ) -> Reprojection | None:
        """For the layer ``name``, with some of its positions (n, 2).

        None unless both CRSs are known and differ.
        """
        if source is None or target is None or same_crs(source, target):
            return None
        found = cls(context, source, target)
        names = {"layer": name, "source": source.label, "target": target.label}
        if not found.transform.isValid() or source.geocentric or target.geocentric:
            raise ControlFitError(
                tr("{layer} cannot be reprojected from {source} to {target}.", **names)
            )
        text = tr("{layer} is reprojected from {source} to {target} first.", **names)
        found.notices.append(remark("reprojected", text))
        if found._is_rough(source, target, sample[finite_rows(sample[:, :2])]):
            text = tr(
                "PROJ lacks the grid, or knows no datum shift, between {source} and {target}. "
                "The reprojection of {layer} may be metres off.",
                **names,
            )
            found.notices.append(Notice("rough_reprojection", text))
        return found

    def forward(self, points: Array) -> Array:
        """Reproject (n, 2) points, with NaN where that fails."""
        return _each(self.transform, points)

    def backward(self, points: Array) -> Array:
        """The same, from the target to the source."""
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
