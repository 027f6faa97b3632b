"""What the distributions share that land the control exactly."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..models.base import Model
from ..saved_entries import Json, bad_entry, numbers
from .base import Distribution, OfPoints
from .collocation.errors import SurfaceErrors
from .distances import steepest_pair
from .marks import Marks

# For any (n, m) values: each node's value, minus what the other nodes predict there.
CrossValidation = Callable[[Array], Array]
_FOLDING_SLOPE = 0.3  # a surface is up to about twice as steep as the line between two nodes


@dataclass(frozen=True, eq=False)
class Interpolation(Distribution):
    """It passes through the value at each of its distinct nodes, noise and all.

    ``rejected`` has a row for each mark that the fit took out: its source, value and variances.
    They move no point, but where several agree they show that the surface is wrong there.
    """

    rejected: Array

    @classmethod
    @abstractmethod
    def through(cls, marks: Marks, rejected: Array) -> tuple[Interpolation, CrossValidation]:
        """The surface through the marks' values."""

    def values(self) -> Array:
        """Those values (n, d)."""
        return self.coefficients

    def folds(self, marks: Marks) -> list[list[int]]:
        """The groups of nodes between which the map may fold, the worst first."""
        slope, *pair = steepest_pair(marks.nodes, marks.values[:, :2])
        return [sorted(pair)] if slope > _FOLDING_SLOPE else []

    def covariance(self, model: Model, coefficients: Array) -> OfPoints:
        table = np.vstack([self._marks(model, coefficients).table(), self.rejected])
        return SurfaceErrors(Marks.from_table(model, coefficients, table), self.at).covariances

    def saved(self) -> Json:
        entry = super().saved()
        return {**entry, "rejected": self.rejected.tolist()} if len(self.rejected) else entry

    @classmethod
    def _further_fields(cls, entry: Json, model: Model) -> tuple[Any, ...]:
        width = model.dimension + 2 * model.outputs
        if "rejected" not in entry:
            return (np.empty((0, width)),)
        rejected = numbers(entry, "rejected", len(entry["rejected"]), width)
        if (rejected[:, -model.outputs :] <= 0).any():
            raise bad_entry("rejected")
        return (rejected,)

    def _marks(self, model: Model, coefficients: Array) -> Marks:
        return Marks(model, coefficients, self.source, self.values(), self.variances)
