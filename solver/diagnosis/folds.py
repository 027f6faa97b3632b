"""A polynomial that turns back on itself, so that two places have one image."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, lengths
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..models.branches import Branches
from ..models.polynomial import Polynomial
from ..notices import Notice, Severity
from ..transform.transformation import Transformation

_NEARBY = 5.0  # in the control's RMS radii: about where features begin to count as far outside


def fold_near_control(problem: Problem, plan: Part) -> list[Notice]:
    """A fold that features could lie beyond without being called far outside."""
    mapping = plan.solution.mapping
    branches = Branches(mapping.model, mapping.coefficients)
    if not isinstance(mapping.model, Polynomial) or branches.unfolded_radius > _NEARBY:
        return []
    steps = np.linspace(-_NEARBY, _NEARBY, 12)
    probes = np.stack(np.meshgrid(steps, steps), axis=2).reshape(-1, 2)
    if not branches.is_folded(probes[lengths(probes) <= _NEARBY]).any():
        return []
    headline = tr("The polynomial folds over near the control.")
    advice = tr("Use it within the control only, or choose a simpler model.")
    text = tr("Beyond the fold, its inverse gives another place than the one that was moved.")
    return [Notice("folds_nearby", f"{headline} {text} {advice}", headline=headline, advice=advice)]


def at_folds(transformation: Transformation, plan: Array) -> Array:
    """Which of these places (n, 2), on the source's plane, a fold makes doubtful."""
    mapping = transformation.mapping
    branches = Branches(mapping.model, mapping.coefficients)
    if not isinstance(mapping.model, Polynomial):
        return np.zeros(len(plan), bool)
    u = mapping.frame.reduce_source(plan)
    if not transformation.inverted:
        return branches.is_folded(u)
    if branches.unfolded_radius > _NEARBY:
        return np.zeros(len(plan), bool)
    images = mapping.model.evaluate(mapping.coefficients, u)
    return lengths(branches.sources(images, _NEARBY)[1]) <= _NEARBY


def fold_notices(transformation: Transformation, count: int) -> list[Notice]:
    """For ``count`` features at such places."""
    if not count:
        return []
    headline = tr("The transformation folds over where features lie.")
    advice = tr("Add control around them, or choose a simpler model.")
    severity, text = (
        Severity.BAD,
        tr(
            "Features beyond a fold of the polynomial: {count}. They land on top of other places, "
            "and the inverse cannot bring them back."
        ),
    )
    if transformation.inverted:
        severity, text = (
            Severity.CAUTION,
            tr(
                "The polynomial folds over near the control, so two places lead to each of these "
                "features. The one nearer the control is taken. Features: {count}."
            ),
        )
    return [Notice("folds", f"{text.format(count=count)} {advice}", severity, (), headline, advice)]
