"""The plane seen in perspective."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, combine
from ..language import translatable
from .base import COEFFICIENT, LENGTH, Model, Quantity, weighted_solve
from .frame import Frame

# The denominator is 1 at the control's centre, so it is positive on the control's side of the
# horizon. A point this close to zero is as good as at infinity.
_HORIZON = 1e-9


class Projective(Model):
    name = "projective"
    title = translatable("Projective")
    equations = "X = (a x + b y + c) / (g x + h y + 1)\nY = (d x + e y + f) / (g x + h y + 1)"
    parameter_count = 8
    can_mirror = True
    simpler = "affine"

    def evaluate(self, p: Array, u: Array) -> Array:
        return _project(_matrix(p), u)[0]

    def jacobian(self, p: Array, u: Array) -> Array:
        image, depth = _project(_matrix(p), u)
        return _design(u, image) / depth[:, :, None]

    def gradient(self, p: Array, u: Array) -> Array:
        matrix = _matrix(p)
        image, depth = _project(matrix, u)
        return (matrix[:2, :2] - image[:, :, None] * matrix[2, :2]) / depth[:, :, None]

    def invert(self, p: Array, target: Array) -> Array:
        return _project(np.linalg.inv(_matrix(p)), target)[0]

    def start(self, u: Array, target: Array, weights: Array) -> Array:
        design = _design(u, target)
        algebraic = weighted_solve(design, target, weights)
        if np.isfinite(self.evaluate(algebraic, u)).all():
            return algebraic
        return np.append(weighted_solve(design[:, :, :6], target, weights), [0.0, 0.0])

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        matrix = frame.expand(_matrix(p))
        return [
            Quantity(name, value, LENGTH if name in "cf" else COEFFICIENT)
            for name, value in zip("abcdefgh", matrix.ravel() / matrix[2, 2])
        ]


def _matrix(p: Array) -> Array:
    return np.append(p, 1.0).reshape(3, 3)


def _project(matrix: Array, points: Array) -> tuple[Array, Array]:
    lifted = combine(points, matrix[:, :2]) + matrix[:, 2]
    depth = np.where(lifted[:, 2:] > _HORIZON, lifted[:, 2:], np.nan)
    return lifted[:, :2] / depth, depth


def _design(u: Array, image: Array) -> Array:
    design = np.zeros((len(u), 2, 8))
    design[:, 0, 0:2] = design[:, 1, 3:5] = u
    design[:, 0, 2] = design[:, 1, 5] = 1
    design[:, :, 6:] = -image[:, :, None] * u[:, None, :]
    return design
