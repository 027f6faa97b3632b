"""Collocation as a distribution."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...language import translatable
from ...models.base import Model
from ...saved_entries import Json, bad_entry, numbers, positive
from ..base import Distribution, OfPoints
from ..marks import Marks
from .learning import Learnt
from .prediction import Prediction
from .signal import ORDERS, Patch, Signal


@dataclass(frozen=True, eq=False)
class Collocation(Distribution):
    """A multiple of the signal's covariance about each node.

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
        mean = float(learnt.axes.mean())
        variances = np.outer(learnt.variances, learnt.axes)
        return cls(marks.source, variances, prediction.weights / mean, learnt.signal.times(mean))

    def at(self, points: Array) -> Array:
        return self.signal.sums(points, self.nodes, self.coefficients)

    def covariance(self, model: Model, coefficients: Array) -> OfPoints:
        marks = Marks(model, coefficients, self.source, 0 * self.variances, self.variances)
        noise = self.variances.mean(axis=1)
        return Prediction(marks, self.signal, noise, self.variances[0] / noise[0]).covariances

    def saved(self) -> Json:
        return {**super().saved(), **self.signal._asdict()}

    @classmethod
    def _further_fields(cls, entry: Json, model: Model) -> tuple[Any, ...]:
        order, reach, variance = (float(positive(entry, name)) for name in Signal._fields[:3])
        if order not in ORDERS:
            raise bad_entry("order")
        count = len(entry["patches"])
        patches = numbers(entry, "patches", count, 4) if count else np.empty((0, 4))
        if (patches[:, 2:] <= 0).any():
            raise bad_entry("patches")
        return (Signal(int(order), reach, variance, tuple(map(Patch._make, patches.tolist()))),)
