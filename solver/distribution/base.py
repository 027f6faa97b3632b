"""What a transformation needs to know of a way of distributing residuals.

A distribution works in the coordinates of a Frame. Each of its values depends on its own point
alone, to the last bit, so vertices that features share stay shared.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..arrays import Array
from ..saved_entries import Json, numbers

Method = TypeVar("Method", bound="Distribution")
# For any (n, m) values: each node's value, minus what the other nodes predict there.
CrossValidation = Callable[[Array], Array]


@dataclass(frozen=True, eq=False)
class Distribution(ABC):
    """A correction that is added to the model's image. ``nodes`` (n, 2) are its control."""

    nodes: Array
    coefficients: Array

    name = ""
    title = ""
    max_points = 0
    needs_area = False
    exact = True  # the control lands on its targets
    format_version = 1  # the oldest version of the saved file that can hold it
    extra_rows = 0  # of the coefficients, beyond one a node

    @abstractmethod
    def at(self, points: Array) -> Array:
        """The correction (m, d) at (m, 2) points."""

    def gradient(self, points: Array) -> Array:
        """Its derivatives (m, d, 2), close enough to steer Newton's method."""
        here, step = self.at(points), 1e-8
        return np.stack([self.at(points + way) - here for way in step * np.eye(2)], axis=2) / step

    def saved(self) -> Json:
        """Its entry in the saved file."""
        return {
            "method": self.name,
            "nodes": self.nodes.tolist(),
            "coefficients": self.coefficients.tolist(),
        }

    @classmethod
    def from_saved(cls: type[Method], entry: Json, outputs: int) -> Method:
        """The distribution that ``saved`` describes."""
        count = len(entry["nodes"])
        coefficients = numbers(entry, "coefficients", count + cls.extra_rows, outputs)
        return cls(numbers(entry, "nodes", count, 2), coefficients)


class Interpolation(Distribution):
    """A distribution that passes through the value at each of its distinct nodes."""

    @classmethod
    @abstractmethod
    def through(cls, nodes: Array, values: Array) -> tuple[Interpolation, CrossValidation]:
        """The surface with these (n, d) values at the nodes."""
