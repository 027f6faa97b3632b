"""The plane models that keep parallels, with a scale for each axis."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import translatable
from .base import ANGLE, COEFFICIENT, LENGTH, SCALE, MatrixModel, Quantity, moments, turn
from .calculus import angle, norm
from .frame import Frame


class Orthogonal(MatrixModel):
    name = "orthogonal"
    title = translatable("Orthogonal")
    equations = "X = sx x cos r − sy y sin r + tx\nY = sx x sin r + sy y cos r + ty"
    parameter_count = 5
    simpler = "similarity"

    def matrix(self, p: Array) -> Array:
        return turn(p[2]) * p[:2]

    def start(self, u: Array, target: Array, weights: Array) -> Array:
        # For a given rotation each scale is a regression of its own. What the two explain is a
        # quadratic form in (cos, sin), so the best rotation is an eigenvector.
        centres, cross, squares = moments(u, target, weights)
        squares = np.where(squares > 0, squares, 1.0)
        along = np.array([cross[:, 0], [cross[1, 1], -cross[0, 1]]])
        direction = np.linalg.eigh((along.T / squares) @ along)[1][:, -1]
        if along[0] @ direction < 0:
            direction = -direction
        rotation = np.arctan2(direction[1], direction[0])
        return self.with_shift([*(along @ direction / squares), rotation], centres)

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        return [
            *self.shifts(p, frame),
            Quantity("scale_x", p[0] * frame.ratio, SCALE),
            Quantity("scale_y", p[1] * frame.ratio, SCALE),
            Quantity("rotation", angle(np.sin(p[2]), np.cos(p[2])), ANGLE),
        ]


class Affine(MatrixModel):
    name = "affine"
    title = translatable("Affine")
    equations = "X = a x + b y + c\nY = d x + e y + f"
    parameter_count = 6
    linear = can_mirror = True
    simpler = "orthogonal"

    def matrix(self, p: Array) -> Array:
        return p[:4].reshape(2, 2)

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        values = self.expanded(p, frame).ravel()
        a, b, _, d, e, _ = values
        area = a * e - b * d
        return [
            *(
                Quantity(name, value, LENGTH if name in "cf" else COEFFICIENT)
                for name, value in zip("abcdef", values)
            ),
            Quantity("scale_x", norm(a, d), SCALE),
            Quantity("scale_y", norm(b, e), SCALE),
            Quantity("rotation", angle(d, a), ANGLE),
            # The angle between the images of the two axes, less 90 degrees.
            Quantity("non_orthogonality", angle(-a * b - d * e, area * np.sign(area.real)), ANGLE),
        ]
