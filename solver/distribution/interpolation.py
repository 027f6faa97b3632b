"""What the distributions share that land the control exactly."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable

from ..arrays import Array
from ..models.base import Model
from .base import Distribution, OfPoints
from .collocation.errors import SurfaceErrors
from .distances import steepest_pair
from .marks import Marks

# For any (n, m) values: each node's value, minus what the other nodes predict there.
CrossValidation = Callable[[Array], Array]
_FOLDING_SLOPE = 0.3  # a surface is up to about twice as steep as the line between two nodes


class Interpolation(Distribution):
    """It passes through the value at each of its distinct nodes, noise and all."""

    @classmethod
    @abstractmethod
    def through(cls, marks: Marks) -> tuple[Interpolation, CrossValidation]:
        """The surface through the marks' values."""

    def values(self) -> Array:
        """Those values (n, d)."""
        return self.coefficients

    def folds(self, marks: Marks) -> list[list[int]]:
        """The groups of nodes between which the map may fold, the worst first."""
        slope, *pair = steepest_pair(marks.nodes, marks.values[:, :2])
        return [sorted(pair)] if slope > _FOLDING_SLOPE else []

    def covariance(self, model: Model, coefficients: Array) -> OfPoints:
        return SurfaceErrors(self._marks(model, coefficients), self.at).covariances

    def _marks(self, model: Model, coefficients: Array) -> Marks:
        return Marks(model, coefficients, self.source, self.values(), self.variances)
