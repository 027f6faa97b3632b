"""The change of height, as a function of the source position."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import translatable
from .base import LENGTH, MatrixModel, Quantity
from .frame import Frame


class HeightShift(MatrixModel):
    name = "height_shift"
    title = translatable("Height shift")
    equations = "Z = k z + tz"
    parameter_count = outputs = 1
    linear = True
    spans = 0

    def matrix(self, p: Array) -> Array:
        return np.zeros((1, 2))

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        return [Quantity("tz", self.expanded(p, frame)[0, 2], LENGTH)]


class HeightPlane(MatrixModel):
    name = "height_plane"
    title = translatable("Tilted height plane")
    equations = "Z = k z + slope_x x + slope_y y + tz"
    parameter_count = 3
    outputs = 1
    linear = True

    def matrix(self, p: Array) -> Array:
        return p[None, :2]

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        slope_x, slope_y, shift = self.expanded(p, frame)[0]
        return [
            Quantity("slope_x", slope_x),
            Quantity("slope_y", slope_y),
            Quantity("tz", shift, LENGTH),
        ]
