"""Fields and features for outputs, spelt for QGIS 3.22 to 4."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, Union

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ....solver.arrays import Array

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        str: QMetaType.Type.QString,
        float: QMetaType.Type.Double,
        int: QMetaType.Type.Int,
        bool: QMetaType.Type.Bool,
    }
    OBJECT = QMetaType.Type.QVariantMap
    LISTS = [QMetaType.Type.QVariantList, QMetaType.Type.QStringList]
else:
    _TYPES = {
        kind: getattr(QVariant, name)
        for kind, name in ((str, "String"), (float, "Double"), (int, "Int"), (bool, "Bool"))
    }
    OBJECT, *LISTS = (getattr(QVariant, name) for name in ("Map", "List", "StringList"))

Position = Union[Sequence[float], Array]

POINT, POINT_Z = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.PointZ
LINE, NO_GEOMETRY = QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.NoGeometry


def new_field(name: str, kind: type, alias: str = "") -> QgsField:
    field = QgsField(name, _TYPES[kind])
    field.setAlias(alias)
    return field


def field_list(fields: Iterable[QgsField]) -> QgsFields:
    found = QgsFields()
    for field in fields:
        found.append(field)
    return found


def free_name(wanted: str, taken: Iterable[str]) -> str:
    """A name like ``wanted`` that differs from the others in more than letter case."""
    lowered = {name.lower() for name in taken}
    name, count = wanted, 1
    while name.lower() in lowered:
        count += 1
        name = f"{wanted}{count}"
    return name


def renamed(field: QgsField, name: str) -> QgsField:
    copy = QgsField(field)
    copy.setName(name)
    return copy


def new_feature(values: Iterable[Any], geometry: QgsGeometry | None = None) -> QgsFeature:
    """Sinks reject numpy's scalars, and what is not a finite number is NULL."""
    feature = QgsFeature()
    feature.setAttributes([_plain(value) for value in values])
    if geometry is not None:
        feature.setGeometry(geometry)
    return feature


def point(position: Position, with_z: bool = False) -> QgsGeometry | None:
    """None where the position is not known. An unknown Z stays NaN, and never becomes 0."""
    if not _known(position):
        return None
    found = QgsPoint(float(position[0]), float(position[1]))
    if with_z:
        found.addZValue(float(position[2]))
    return QgsGeometry(found)


def line(start: Position, end: Position) -> QgsGeometry | None:
    if not (_known(start) and _known(end)):
        return None
    x, y = ([float(start[axis]), float(end[axis])] for axis in (0, 1))
    return QgsGeometry(QgsLineString(x, y))


def _known(position: Position) -> bool:
    return math.isfinite(position[0]) and math.isfinite(position[1])


def _plain(value: Any) -> Any:
    value = value.item() if hasattr(value, "dtype") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value
