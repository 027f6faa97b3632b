"""Sides and distribution, until their own modules hold them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..control import CONTROL, HORIZONTAL, OFF
from ..diagnosis.coordinate_systems import credible_crs
from ..language import tr
from ..transform.side import Side


def height_unit_size(side: Side) -> float | None:
    return getattr(side, "metres_per_height_unit", None)


def sides_of(control: Any, dimension: int) -> Any:
    notices: list[Any] = []
    active, offered = control.roles != OFF, control.in_roles(CONTROL, HORIZONTAL)
    source_crs = credible_crs(control.source_crs, control.source[active], tr("source"), notices)
    active &= control.has_target_plan
    target_crs = credible_crs(control.target_crs, control.target[active], tr("target"), notices)
    source = Side.around(source_crs, control.source[offered])
    target = Side.around(target_crs, control.target[offered])
    a, b = source.plane, target.plane
    if a and b and max(abs(a.longitude - b.longitude), abs(a.latitude - b.latitude)) <= 0.1:
        source = Side(source_crs, replace(a, longitude=b.longitude, latitude=b.latitude))
    control = replace(
        control,
        source_crs=source_crs and source_crs.definition,
        target_crs=target_crs and target_crs.definition,
    )
    return control.noting(*notices), source, target
