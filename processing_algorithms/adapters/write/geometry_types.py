"""The geometry type that an output needs. A layer may hold other types than it declares."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.core import QgsWkbTypes

MIXED = QgsWkbTypes.Type.Unknown

_Type, _Kind = QgsWkbTypes.Type, QgsWkbTypes.GeometryType
_STRAIGHT_AND_CURVED = {
    _Kind.PointGeometry: (_Type.Point, _Type.Point),
    _Kind.LineGeometry: (_Type.LineString, _Type.CompoundCurve),
    _Kind.PolygonGeometry: (_Type.Polygon, _Type.CurvePolygon),
}


def common_type(types: Collection[Any]) -> Any:
    """The narrowest WKB type that holds them all without loss, else MIXED."""
    if len(types) == 1:
        return next(iter(types))
    traits = {_traits(each) for each in types}
    if len(traits) != 1 or MIXED in types:
        return MIXED
    kind, has_z, has_m = traits.pop()
    if kind not in _STRAIGHT_AND_CURVED:
        return MIXED
    found = _STRAIGHT_AND_CURVED[kind][any(map(QgsWkbTypes.isCurvedType, types))]
    if any(map(QgsWkbTypes.isMultiType, types)):
        found = QgsWkbTypes.multiType(found)
    return QgsWkbTypes.zmType(found, has_z, has_m)


def holds(wkb_type: Any, types: Collection[Any]) -> bool:
    """Whether a layer of this type takes geometries of these types as they are."""
    return bool(wkb_type == common_type({wkb_type, *types}))


def nearest_type(types: Collection[Any]) -> Any:
    """For a format that cannot be told to mix types: one that keeps every Z and M."""
    has_z, has_m = any(map(QgsWkbTypes.hasZ, types)), any(map(QgsWkbTypes.hasM, types))
    alike = {QgsWkbTypes.zmType(QgsWkbTypes.flatType(each), has_z, has_m) for each in types}
    found = common_type(alike)
    if found == MIXED and (has_z or has_m):  # QGIS drops Z and M on the way into a MIXED layer
        return QgsWkbTypes.zmType(_Type.LineString, has_z, has_m)
    return found


def _traits(wkb_type: Any) -> tuple[Any, bool, bool]:
    return (
        QgsWkbTypes.geometryType(wkb_type),
        QgsWkbTypes.hasZ(wkb_type),
        QgsWkbTypes.hasM(wkb_type),
    )
