"""What the adjustment needs to know of a model.

A model has no state. Its coefficients ``p`` map source points ``u`` (n, d) to the target, both in
the coordinates of a Frame.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, combine
from .calculus import derivatives
from .frame import Frame

LENGTH, SCALE, ANGLE, COEFFICIENT = "length", "scale", "angle", "coefficient"


class Quantity(NamedTuple):
    """A parameter as users read it: in their units, and angles in degrees."""

    name: str
    value: Any
    kind: str = COEFFICIENT


class Model(ABC):
    """The equations of one kind of transformation."""

    name: str
    title: str
    equations: str
    parameter_count: int
    dimension = 2  # of the source
    outputs = 2  # of the target
    linear = False  # in its coefficients, so that one solve is the whole fit
    conformal = False  # keeps circles in plan
    can_mirror = False
    scale_is_fixed = False
    spans = 2  # the control must span a point (0), a line (1) or an area (2)
    simpler: str | None = None  # the largest model that is a special case of this one
    with_fixed_scale: str | None = None  # the model that FIXED_SCALE turns this one into

    @property
    def minimum_points(self) -> int:
        return max(-(-self.parameter_count // self.outputs), self.spans + 1)

    @abstractmethod
    def evaluate(self, p: Array, u: Array) -> Array:
        """The transformed points (n, outputs); NaN where the model has no value."""

    @abstractmethod
    def jacobian(self, p: Array, u: Array) -> Array:
        """Their derivatives by the coefficients (n, outputs, k)."""

    @abstractmethod
    def gradient(self, p: Array, u: Array) -> Array:
        """Their derivatives by the source coordinates (n, outputs, d)."""

    @abstractmethod
    def invert(self, p: Array, target: Array) -> Array:
        """The source points of ``target``; NaN where there is none."""

    @abstractmethod
    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        """The parameters for users. ``p`` may be complex: see calculus.py."""

    def start(self, u: Array, target: Array, weights: Array) -> Array:
        """Coefficients without iteration. This default is the solution of a linear model."""
        zero = np.zeros(self.parameter_count)
        return weighted_solve(self.jacobian(zero, u), target - self.evaluate(zero, u), weights)


class MatrixModel(Model):
    """A matrix and a shift. The shift is the last of the coefficients."""

    @abstractmethod
    def matrix(self, p: Array) -> Array:
        """The (outputs, d) matrix. ``p`` may be complex."""

    def shift(self, p: Array) -> Array:
        return p[-self.outputs :]

    def evaluate(self, p: Array, u: Array) -> Array:
        return combine(u, self.matrix(p)) + self.shift(p)

    def jacobian(self, p: Array, u: Array) -> Array:
        slopes = derivatives(self.matrix, p).transpose(1, 0, 2).reshape(self.dimension, -1)
        result = (u @ slopes).reshape(len(u), self.outputs, len(p))
        result[:, :, -self.outputs :] = np.eye(self.outputs)
        return result

    def gradient(self, p: Array, u: Array) -> Array:
        return np.tile(self.matrix(p), (len(u), 1, 1))

    def invert(self, p: Array, target: Array) -> Array:
        return combine(target - self.shift(p), np.linalg.inv(self.matrix(p)))

    def expanded(self, p: Array, frame: Frame) -> Array:
        """The matrix in users' units, with the shift as its last column."""
        top = np.column_stack([self.matrix(p), self.shift(p)])
        return frame.expand(np.vstack([top, np.eye(self.dimension + 1)[-1]]))[:-1]

    def shifts(self, p: Array, frame: Frame) -> list[Quantity]:
        values = self.expanded(p, frame)[:, -1]
        return [Quantity(name, value, LENGTH) for name, value in zip(("tx", "ty", "tz"), values)]

    def with_shift(self, shape: Any, centres: tuple[Array, Array]) -> Array:
        """Complete the matrix's coefficients with the shift that joins the two centres."""
        p = np.concatenate([shape, np.zeros(self.outputs)])
        p[-self.outputs :] = centres[1] - self.matrix(p) @ centres[0]
        return p


def weighted_solve(design: Array, values: Array, weights: Array) -> Array:
    """Linear least squares for an (n, d, k) design, with one weight a point."""
    root = np.sqrt(weights / weights.max())[:, None]
    rows = (design * root[:, :, None]).reshape(-1, design.shape[2])
    return np.linalg.lstsq(rows, (values * root).ravel(), rcond=None)[0]


def moments(u: Array, target: Array, weights: Array) -> tuple[tuple[Array, Array], Array, Array]:
    """The weighted centres; about them, the mean of target_i * u_j and of each u_j squared."""
    share = weights / weights.sum()
    centres = share @ u, share @ target
    offsets = u - centres[0]
    return centres, ((target - centres[1]).T * share) @ offsets, share @ offsets**2


def turn(radians: Any) -> Array:
    """The matrix of a counter-clockwise rotation."""
    cos, sin = np.cos(radians), np.sin(radians)
    return np.array([[cos, -sin], [sin, cos]])
