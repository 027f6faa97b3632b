"""Chooses, for each side of the control, the lengths in which it is fitted."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Array, finite_rows
from ..control import CONTROL, HORIZONTAL, OFF, ControlSet
from ..diagnosis.coordinate_systems import credible_crs
from ..geodesy.space import Space
from ..language import tr
from ..notices import Notice, remark
from ..transform.side import Side

_SAME_PLACE = 0.1  # degrees
_CLEARLY_BETTER = 0.5  # in sums of squares


def sides_of(control: ControlSet, dimension: int) -> tuple[ControlSet, Side, Side]:
    """The control with its credible CRSs and the notices about them, its source and its target.

    ``dimension`` is that of the model: 2 or 3.
    """
    notices: list[Notice] = []
    active, offered = control.roles != OFF, control.in_roles(CONTROL, HORIZONTAL)
    source_crs = credible_crs(control.source_crs, control.source[active], tr("source"), notices)
    active &= control.has_target_plan
    target_crs = credible_crs(control.target_crs, control.target[active], tr("target"), notices)
    given = control.source[offered], control.target[offered]
    target = Side.around(target_crs, given[1])
    source = _centred_like(Side.around(source_crs, given[0]), target)
    if dimension == 3:
        source, target = _in_space(_one_unit(source), _one_unit(target), given, notices)
    control = replace(
        control,
        source_crs=source_crs and source_crs.definition,
        target_crs=target_crs and target_crs.definition,
    )
    return control.noting(*notices), source, target


def _centred_like(source: Side, target: Side) -> Side:
    """Two sides in degrees share one centre, so that the shift between them can be read off."""
    own, other = source.plane, target.plane
    if own is None or other is None:
        return source
    if max(abs(own.longitude - other.longitude), abs(own.latitude - other.latitude)) > _SAME_PLACE:
        return source
    return replace(source, plane=replace(own, longitude=other.longitude, latitude=other.latitude))


def _one_unit(side: Side) -> Side:
    """The 3D model turns heights into x and y, so they need the unit of those, and to count up."""
    height, plan = side.metres_per_height_unit, side.metres_per_unit
    return replace(side, height_scale=height / plan) if height and plan else side


def _in_space(
    source: Side, target: Side, given: tuple[Array, Array], notices: list[Notice]
) -> tuple[Side, Side]:
    """Degrees become Cartesian, unless the other side's heights follow the Earth's curve too."""
    if not (source.plane or target.plane):
        return source, target
    other = target if source.plane else source
    if other.crs is not None and other.crs.projected:
        return source, target
    if other.crs is not None and other.crs.geocentric:
        # Both take the target's axes, in which its sigmas are given and its residuals are read.
        if target.plane is not None:
            target = _cartesian(target)
            return replace(source, space=target.space), target
        return _cartesian(source, geocentric=True), target
    cartesian = _cartesian(source), _cartesian(target)
    if other.plane is not None:
        return cartesian
    levelled = _at_height(source, given[0]), _at_height(target, given[1])
    if not _misfit(levelled, given) < _CLEARLY_BETTER * _misfit(cartesian, given):
        return cartesian
    text = tr("The local heights follow the curve of the Earth, as levelled ones do.")
    notices.append(remark("levelled", text))
    return levelled


def _cartesian(side: Side, geocentric: bool = False) -> Side:
    plane = side.plane
    if plane is None:
        return side
    origin = (None, None) if geocentric else (plane.longitude, plane.latitude)
    return replace(side, space=Space(plane.semi_major, plane.flattening, *origin))


def _at_height(side: Side, points: Array) -> Side:
    """With its plane lifted to the points, where its lengths are those on the ground."""
    if side.plane is None:
        return side
    height = float(np.median(points[:, 2])) * side.height_scale
    return replace(side, plane=side.plane.lifted(height))


def _misfit(sides: tuple[Side, Side], given: tuple[Array, Array]) -> float:
    """The sum of squares that a 3D similarity leaves; NaN where the points cannot tell."""
    with np.errstate(all="ignore"):
        source, target = (side.flatten(points) for side, points in zip(sides, given))
    if len(source) < 4 or not (finite_rows(source) & finite_rows(target)).all():
        return math.nan
    source, target = source - source.mean(axis=0), target - target.mean(axis=0)
    left, sizes, right = np.linalg.svd(source.T @ target)
    sizes[-1] *= np.linalg.det(left @ right)
    left[:, -1] *= np.linalg.det(left @ right)
    scale = sizes.sum() / ((source**2).sum() or math.nan)
    return float(((scale * source @ left @ right - target) ** 2).sum())
