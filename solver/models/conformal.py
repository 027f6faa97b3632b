"""The plane models that keep shape."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import translatable
from .base import ANGLE, SCALE, MatrixModel, Quantity, moments, turn
from .calculus import angle, norm
from .frame import Frame


class Translation(MatrixModel):
    name = "translation"
    title = translatable("Translation")
    equations = "X = s x + tx\nY = s y + ty"
    parameter_count = 2
    linear = conformal = scale_is_fixed = True
    spans = 0
    with_fixed_scale = name

    def matrix(self, p: Array) -> Array:
        return np.eye(2)

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        return [*self.shifts(p, frame), Quantity("scale", frame.ratio, SCALE)]


class Rigid(MatrixModel):
    name = "rigid"
    title = translatable("Rigid")
    equations = "X = s (x cos r − y sin r) + tx\nY = s (x sin r + y cos r) + ty"
    parameter_count = 3
    conformal = scale_is_fixed = True
    spans = 1
    simpler = "translation"
    with_fixed_scale = name

    def matrix(self, p: Array) -> Array:
        return turn(p[0])

    def start(self, u: Array, target: Array, weights: Array) -> Array:
        centres, cross, _ = moments(u, target, weights)
        return self.with_shift([np.arctan2(cross[1, 0] - cross[0, 1], cross.trace())], centres)

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        return [
            *self.shifts(p, frame),
            Quantity("scale", frame.ratio, SCALE),
            Quantity("rotation", angle(np.sin(p[0]), np.cos(p[0])), ANGLE),
        ]


class Similarity(MatrixModel):
    name = "similarity"
    title = translatable("Similarity")
    equations = "X = a x − b y + tx\nY = b x + a y + ty"
    parameter_count = 4
    linear = conformal = True
    spans = 1
    simpler = with_fixed_scale = "rigid"

    def matrix(self, p: Array) -> Array:
        return np.array([[p[0], -p[1]], [p[1], p[0]]])

    def start(self, u: Array, target: Array, weights: Array) -> Array:
        centres, cross, squares = moments(u, target, weights)
        shape = np.array([cross.trace(), cross[1, 0] - cross[0, 1]]) / (squares.sum() or 1.0)
        return self.with_shift(shape, centres)

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        a, b = p[:2] * frame.ratio
        return [
            Quantity("a", a),
            Quantity("b", b),
            *self.shifts(p, frame),
            Quantity("scale", norm(a, b), SCALE),
            Quantity("rotation", angle(b, a), ANGLE),
        ]
