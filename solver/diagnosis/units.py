"""Feet taken for metres, and the reverse."""

from __future__ import annotations

import numpy as np

from ..adjustment.least_squares import Solution
from ..adjustment.observations import Setup
from ..control import ControlSet
from ..geodesy.crs import FOOT
from ..language import tr
from ..models import model_named
from ..models.base import Model
from ..notices import Notice, remark
from ..transform.mapping import Mapping

_NEAR = 0.01


def check(solution: Solution, unit_ratio: float | None) -> list[Notice]:
    """``unit_ratio`` is what the two CRSs say, where both are known."""
    setup, mapping = solution.setup, solution.mapping
    if setup.model.scale_is_fixed:
        if len(solution.observations) < 2:
            return []
        free = model_named("similarity3d" if setup.model.dimension == 3 else "similarity")
        mapping = Setup(free, setup.mirror).start(solution.observations)
    scale = _mean_scale(mapping)
    held = setup.scale if setup.model.scale_is_fixed else unit_ratio or 1.0
    if abs(scale / held / FOOT - 1) < _NEAR:
        meaning = tr("feet to metres")
    elif abs(scale / held * FOOT - 1) < _NEAR:
        meaning = tr("metres to feet")
    else:
        return []
    values = {"scale": f"{scale:.6g}", "held": f"{held:.6g}", "meaning": meaning}
    if setup.model.scale_is_fixed:
        text = tr(
            "The scale is held at {held}, but the control has {scale}. The two differ by the unit "
            "ratio of {meaning}. Set the right CRS for both sides, or fit a similarity.",
            **values,
        )
        return [Notice("units", text)]
    if unit_ratio is not None:
        text = tr(
            "The scale is {scale}, but the two CRSs call for {held}. The two differ by the unit "
            "ratio of {meaning}. One side is not in the unit of its CRS: check both CRSs.",
            **values,
        )
        return [Notice("units", text)]
    return [
        remark("unit_ratio", tr("The scale, {scale}, is near the ratio of {meaning}.", **values))
    ]


def apparent_ratio(solution: Solution) -> float:
    """The ratio of the units that the fit's scale suggests: a foot, its inverse, or 1."""
    scale = _mean_scale(solution.mapping)
    return next((ratio for ratio in (FOOT, 1 / FOOT) if abs(scale / ratio - 1) < _NEAR), 1.0)


def _mean_scale(mapping: Mapping) -> float:
    gradient = mapping.central_gradient()
    return float(abs(np.linalg.det(gradient)) ** (1 / len(gradient)))


def check_kept_heights(model: Model, unit_ratio: float | None, control: ControlSet) -> list[Notice]:
    """Say that Z stays in its own unit while x and y change theirs."""
    if model.dimension == 3 or unit_ratio in (None, 1.0) or np.isnan(control.source[:, 2]).all():
        return []
    text = tr("The two CRSs have different units, but Z values are kept as they are.")
    return [remark("height_kept", text)]
