"""Rotation, scale and shift in three dimensions.

The rotation is carried as a vector along its axis, as long as its angle. Unlike omega, phi and
kappa, that has no blind spot at phi = 90 degrees.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import translatable
from .base import ANGLE, SCALE, MatrixModel, Quantity, moments
from .calculus import angle, norm
from .frame import Frame


class Rigid3D(MatrixModel):
    name = "rigid3d"
    title = translatable("3D similarity with a fixed scale")
    equations = "(X, Y, Z) = s Rx(omega) Ry(phi) Rz(kappa) (x, y, z) + (tx, ty, tz)"
    parameter_count = 6
    dimension = outputs = 3
    scale_is_fixed = True
    with_fixed_scale = "rigid3d"

    def _scale(self, p: Array) -> Array | float:
        return 1.0 if self.scale_is_fixed else p[3]

    def matrix(self, p: Array) -> Array:
        return _rotation(p[:3]) * self._scale(p)

    def start(self, u: Array, target: Array, weights: Array) -> Array:
        # The best rotation is the quaternion that maximises a quadratic form (Horn, 1987).
        centres, cross, squares = moments(u, target, weights)
        form = np.empty((4, 4))
        form[0, 0] = cross.trace()
        form[0, 1:] = form[1:, 0] = (cross - cross.T)[[2, 0, 1], [1, 2, 0]]
        form[1:, 1:] = cross + cross.T - cross.trace() * np.eye(3)
        gains, quaternions = np.linalg.eigh(form)
        best = quaternions[:, -1] * (1 if quaternions[0, -1] >= 0 else -1)
        sine = np.linalg.norm(best[1:])
        vector = best[1:] * (2 * np.arctan2(sine, best[0]) / sine if sine else 0.0)
        scale = [] if self.scale_is_fixed else [gains[-1] / (squares.sum() or 1.0)]
        return self.with_shift([*vector, *scale], centres)

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        r = _rotation(p[:3])
        if np.hypot(r[0, 0].real, r[0, 1].real) > 1e-8:
            omega, kappa = angle(-r[1, 2], r[2, 2]), angle(-r[0, 1], r[0, 0])
            phi = angle(r[0, 2], norm(r[0, 0], r[0, 1]))
        else:  # omega and kappa turn about one axis: omega takes it all
            omega, phi, kappa = angle(r[2, 1], r[1, 1]), 90.0 * np.sign(r[0, 2].real), 0.0
        return [
            *self.shifts(p, frame),
            Quantity("scale", self._scale(p) * frame.ratio, SCALE),
            Quantity("omega", omega, ANGLE),
            Quantity("phi", phi, ANGLE),
            Quantity("kappa", kappa, ANGLE),
        ]


class Similarity3D(Rigid3D):
    name = "similarity3d"
    title = translatable("3D similarity")
    parameter_count = 7
    scale_is_fixed = False


def _rotation(vector: Array) -> Array:
    """Rodrigues' formula."""
    x, y, z = vector
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    square = vector @ vector
    if abs(square) < 1e-8:
        first, second = 1 - square / 6, 0.5 - square / 24
    else:
        radians = np.sqrt(square)
        first, second = np.sin(radians) / radians, 2 * np.sin(radians / 2) ** 2 / square
    return np.eye(3) + first * cross + second * cross @ cross
