"""What a file format drops or changes without a word. Found by reading the file back."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from osgeo import ogr, osr
from qgis.core import QgsFeature, QgsRectangle

from ....solver.geodesy.crs import Crs
from ....solver.language import tr

_ROUNDING = 1e-4  # of a length


class Footprint:
    """The extent of the geometries that were handed to a writer, and whether any had a Z."""

    def __init__(self) -> None:
        self.boxes: list[tuple[float, ...]] = []
        self.has_z = False

    def add(self, features: Iterable[QgsFeature]) -> None:
        geometries = [each for each in map(QgsFeature.geometry, features) if not each.isEmpty()]
        self.has_z = self.has_z or any(each.constGet().is3D() for each in geometries)
        boxes = [_sides(each.boundingBox()) for each in geometries]
        self.boxes = [_around(boxes + self.boxes)] if boxes else self.boxes


def losses(layers: Iterable[Any], written: Footprint, crs: Crs | None) -> list[str]:
    """``layers`` are those of the file, opened with OGR."""
    boxes, has_z, system = [], False, None
    for layer in layers:
        system = system or layer.GetSpatialRef()
        for feature in layer:
            geometry = feature.GetGeometryRef()
            if geometry is not None and not geometry.IsEmpty():
                boxes.append(geometry.GetEnvelope())
                has_z = has_z or bool(ogr.GT_HasZ(geometry.GetGeometryType()))
    if not written.boxes:
        return []
    if not boxes:
        return [tr("It holds no geometry.")]
    found = [tr("It holds no Z values.")] if written.has_z and not has_z else []
    name = None if system is None else system.GetName()
    if name and not name.startswith("Undefined") and not _is(system, crs):
        found.append(tr("It will open with the CRS {crs}, which is not the result's.", crs=name))
    limit = _ROUNDING / (1e5 if crs and crs.geographic else 1)
    if np.abs(np.subtract(_around(boxes), written.boxes[0])).max() > limit:
        found.append(tr("Its coordinates are rounded or changed."))
    return found


def _is(system: Any, crs: Crs | None) -> bool:
    if crs is None:
        return False
    wanted = osr.SpatialReference(crs.wkt)
    options = [
        "IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES",
        "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS",
    ]
    both_wgs84 = wanted.GetName() == system.GetName() == "WGS 84"  # a Z makes it another code
    return both_wgs84 or bool(system.IsSame(wanted, options))


def _sides(box: QgsRectangle) -> tuple[float, ...]:
    """In the order of OGR's envelope."""
    return box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()


def _around(boxes: list[tuple[float, ...]]) -> tuple[float, ...]:
    west, east, south, north = zip(*boxes)
    return min(west), max(east), min(south), max(north)
