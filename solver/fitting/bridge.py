"""Sides and distribution, until their own modules hold them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from ..control import CONTROL, HORIZONTAL, OFF
from ..diagnosis.coordinate_systems import credible_crs
from ..distribution.surfaces import SPREADS, InverseDistance
from ..language import tr
from ..transform.side import Side
from ..transform.transformation import HeightChange
from .distribution import can_spread, distribute, refuse_too_many_to_spread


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


class Distributed(NamedTuple):
    transformation: Any
    misses: Any
    notices: Any


def distribute_residuals(problem: Any, plan: Any, heights: Any, fitted: Any) -> Distributed:
    kind, control = SPREADS.get(problem.options.distribution), problem.control
    notices: list[Any] = []
    if kind is None:
        return Distributed(fitted, plan.screening.tests.misses, notices)
    refuse_too_many_to_spread(kind, len(plan.rows))
    mapping, misses = distribute(kind, plan.screening.tests, control, plan.rows, notices)
    height = fitted.height
    if heights is not None:
        if not can_spread(kind, heights.solution.observations.source):
            kind = InverseDistance
        surface, _ = distribute(kind, heights.screening.tests, control, heights.rows, notices)
        height = HeightChange(surface, heights.ratio)
    return Distributed(replace(fitted, mapping=mapping, height=height), misses, notices)
