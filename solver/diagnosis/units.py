"""Feet taken for metres, and the reverse."""

from __future__ import annotations

import numpy as np

from ..adjustment.observations import Setup
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..geodesy.crs import FOOT
from ..language import tr
from ..models import model_named
from ..notices import Notice, mistake, remark
from ..transform.mapping import Mapping
from ..usual_units import is_near


def wrong_unit(problem: Problem, plan: Part) -> list[Notice]:
    """A scale that is a foot off what the CRSs or the model call for."""
    solution, unit_ratio = plan.solution, problem.unit_ratio
    setup, mapping = solution.setup, solution.mapping
    if setup.model.scale_is_fixed:
        if len(solution.observations) < 2:
            return []
        free = model_named("similarity3d" if setup.model.dimension == 3 else "similarity")
        mapping = Setup(free, setup.mirror).start(solution.observations)
    scale = mean_scale(mapping)
    held = setup.scale if setup.model.scale_is_fixed else unit_ratio or 1.0
    if is_near(scale / held, FOOT):
        meaning = tr("feet to metres")
    elif is_near(scale / held, 1 / FOOT):
        meaning = tr("metres to feet")
    else:
        return []
    headline = tr("Feet and metres seem to be mixed up.")
    values = {"scale": f"{scale:.6g}", "held": f"{held:.6g}", "meaning": meaning}
    if setup.model.scale_is_fixed:
        text = tr(
            "The scale is held at {held}, but the control has {scale}. The two differ by the unit "
            "ratio of {meaning}. Set the right CRS for both sides, or fit a similarity.",
            **values,
        )
        return [mistake("units", text, headline=headline)]
    if unit_ratio is not None:
        text = tr(
            "The scale is {scale}, but the two CRSs call for {held}. The two differ by the unit "
            "ratio of {meaning}. One side is not in the unit of its CRS: check both CRSs.",
            **values,
        )
        return [mistake("units", text, headline=headline)]
    return [
        remark("unit_ratio", tr("The scale, {scale}, is near the ratio of {meaning}.", **values))
    ]


def mean_scale(mapping: Mapping) -> float:
    """Target units per source unit at the centre of the control, over all directions."""
    gradient = mapping.central_gradient()
    return float(abs(np.linalg.det(gradient)) ** (1 / len(gradient)))
