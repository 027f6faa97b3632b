"""Checks weights and sigmas, and turns them into variances."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..control import CHECK, CONTROL, HORIZONTAL, VERTICAL, ControlSet
from ..language import tr


class Variances(NamedTuple):
    """(n, 3) for every row, not yet divided by the weights; None for a side without sigmas."""

    source: Array | None
    target: Array | None

    @property
    def given(self) -> bool:
        return self.source is not None or self.target is not None

    def weighted(self, weights: Array, rows: Array) -> tuple[Array | None, Array]:
        """Those of the source, and of the target, at these rows."""
        weights = weights[rows, None]
        source = None if self.source is None else self.source[rows] / weights
        if self.target is not None:
            return source, self.target[rows] / weights
        return source, np.full((len(rows), 3), 0.0 if self.given else 1.0) / weights


def with_sound_weights(control: ControlSet) -> ControlSet:
    """Refuse a weight that is no weight, and make a point of weight 0 a check point."""
    weights, offered = control.weights, control.in_roles(CONTROL, HORIZONTAL, VERTICAL)
    advice = tr("A weight is a positive number, or 0 for a check point.")
    for faulty, message in (
        (weights < 0, tr("The weight is negative at: {points}.")),
        (~np.isfinite(weights), tr("The weight is missing (NULL) or not finite at: {points}.")),
        (_extreme(weights), tr("The weight is too large or too small to work with at: {points}.")),
    ):
        control.refuse(offered & faulty, f"{message} {advice}")
    return control.with_role(offered & (weights == 0), CHECK)


def on_every_axis(sigmas: Array) -> Array:
    """The sigmas (n, 3), where that of x fills any gap."""
    return np.where(np.isnan(sigmas), sigmas[:, :1], sigmas)


def variances_of(control: ControlSet, offered: Array, axes: slice) -> Variances:
    """For an adjustment of these axes at the ``offered`` points."""
    found: list[Array | None] = []
    uncertain = np.zeros(len(control), bool)
    for sigmas in map(on_every_axis, (control.source_sigma, control.target_sigma)):
        wanted = sigmas[:, axes]
        if np.isnan(wanted[offered]).all():
            found.append(None)
            continue
        control.refuse(
            offered & ~(np.all(wanted >= 0, axis=1) & ~_extreme(wanted).any(axis=1)),
            tr(
                "A sigma is missing, negative or not finite at: {points}. "
                "Give sigmas for every control point, or for none."
            ),
        )
        uncertain |= (wanted > 0).all(axis=1)
        found.append(sigmas**2)
    variances = Variances(*found)
    if variances.given:
        control.refuse(
            offered & ~uncertain,
            tr("A sigma is zero at: {points}. To hold a point fixed, give it a very small sigma."),
        )
    return variances


def _extreme(values: Array) -> Array:
    return (values > 1e50) | ((values > 0) & (values < 1e-50))
