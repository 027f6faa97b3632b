"""Collocation as a distribution."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...language import translatable
from ...models.base import Model
from ...saved_entries import Json, bad_entry, positive
from ..base import Distribution, OfPoints
from ..distances import radial_sums
from ..marks import Marks
from .learning import Learnt
from .prediction import Prediction
from .signal import ORDERS, Signal


@dataclass(frozen=True, eq=False)
class Collocation(Distribution):
    """A multiple of the signal's correlation about each node.

    The signal's variance is the mean over the axes, which differ as the noise's ``variances`` do.
    """

    signal: Signal

    name = "collocation"
    title = translatable("Least-squares collocation")
    max_points = 5_000
    exact = False
    format_version = 2

    @classmethod
    def of(cls, marks: Marks, learnt: Learnt, prediction: Prediction) -> Collocation:
        """It belongs with the model's coefficients after the prediction's ``step``."""
        signal = learnt.signal
        return cls(
            marks.source,
            np.outer(learnt.variances, learnt.axes),
            prediction.weights * signal.variance,
            signal._replace(variance=signal.variance * float(learnt.axes.mean())),
        )

    def at(self, points: Array) -> Array:
        return radial_sums(points, self.nodes, self.coefficients, self.signal.correlations)

    def covariance(self, model: Model, coefficients: Array) -> OfPoints:
        marks = Marks(model, coefficients, self.source, 0 * self.variances, self.variances)
        noise = self.variances.mean(axis=1)
        return Prediction(marks, self.signal, noise, self.variances[0] / noise[0]).covariances

    def saved(self) -> Json:
        return {**super().saved(), **self.signal._asdict()}

    @classmethod
    def _further_fields(cls, entry: Json) -> tuple[Any, ...]:
        order, reach, variance = (float(positive(entry, name)) for name in Signal._fields)
        if order not in ORDERS:
            raise bad_entry("order")
        return (Signal(int(order), reach, variance),)
