"""What a transformation needs to know of a way of distributing residuals.

A distribution works in the coordinates of a Frame. Each of its values depends on its own point
alone, to the last bit, so vertices that features share stay shared.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ..arrays import Array
from ..models.base import Model
from ..saved_entries import Json, numbers, positive

Method = TypeVar("Method", bound="Distribution")
OfPoints = Callable[[Array], Array]


@dataclass(frozen=True, eq=False)
class Distribution(ABC):
    """A correction that is added to the model's image.

    ``source`` (n, 2 or 3) is its control, and ``variances`` (n, d) are those of their noise.
    """

    source: Array
    variances: Array
    coefficients: Array

    name = ""
    title = ""
    max_points = 0
    needs_area = False
    exact = True  # the control lands on its targets
    format_version = 1  # the oldest version of the saved file that can hold it
    extra_rows = 0  # of the coefficients, beyond one a node

    @property
    def nodes(self) -> Array:
        """The control's positions in plan (n, 2)."""
        return self.source[:, :2]

    @abstractmethod
    def at(self, points: Array) -> Array:
        """The correction (m, d) at (m, 2) points."""

    @abstractmethod
    def covariance(self, model: Model, coefficients: Array) -> OfPoints:
        """A function that gives the covariance (m, d, d) of the model's corrected image."""

    def gradient(self, points: Array) -> Array:
        """The correction's derivatives (m, d, 2), close enough to steer Newton's method."""
        here, step = self.at(points), 1e-8
        return np.stack([self.at(points + way) - here for way in step * np.eye(2)], axis=2) / step

    def way_back(self, model: Model, coefficients: Array) -> OfPoints:
        """A function from what the model's inverse gives to a start for Newton's method."""
        return np.asarray

    def saved(self) -> Json:
        """Its entry in the saved file."""
        entry = {
            "method": self.name,
            "nodes": self.nodes.tolist(),
            "coefficients": self.coefficients.tolist(),
        }
        if self.source.shape[1] > 2:
            entry["node_heights"] = self.source[:, 2].tolist()
        if (self.variances != 1).any():
            entry["variances"] = self.variances.tolist()
        return entry

    @classmethod
    def from_saved(cls: type[Method], entry: Json, model: Model) -> Method:
        """The distribution that ``saved`` describes. Release 1.0 kept no heights or variances."""
        count = len(entry["nodes"])
        source, variances = np.zeros((count, model.dimension)), np.ones((count, model.outputs))
        source[:, :2] = numbers(entry, "nodes", count, 2)
        if "node_heights" in entry:
            source[:, 2:] = numbers(entry, "node_heights", count)[:, None]
        if "variances" in entry:
            variances = positive(entry, "variances", count, model.outputs)
        coefficients = numbers(entry, "coefficients", count + cls.extra_rows, model.outputs)
        return cls(source, variances, coefficients, *cls._further_fields(entry, model))

    @classmethod
    def _further_fields(cls, entry: Json, model: Model) -> tuple[Any, ...]:
        return ()
