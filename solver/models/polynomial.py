"""Full polynomials, which bend."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, combine
from ..language import translatable
from .base import COEFFICIENT, LENGTH, Model, Quantity
from .branches import Branches
from .frame import Frame


class Polynomial(Model):
    """The coefficients of X, then those of Y, each in the order of ``powers``."""

    degree: int
    equations = "X = Σ aij (x − x0)^i (y − y0)^j\nY = Σ bij (x − x0)^i (y − y0)^j"
    linear = can_mirror = True

    @property
    def powers(self) -> list[tuple[int, int]]:
        """The powers of x and y in each term: 1, x, y, x², xy, y², ..."""
        return [(order - j, j) for order in range(self.degree + 1) for j in range(order + 1)]

    def _terms(self, u: Array, by_x: int = 0, by_y: int = 0) -> Array:
        """Each term's value, or its derivative by x or by y."""
        x, y = [np.ones(len(u))], [np.ones(len(u))]
        for _ in range(self.degree):
            x.append(x[-1] * u[:, 0])
            y.append(y[-1] * u[:, 1])
        terms = np.empty((len(self.powers), len(u)))
        for row, (i, j) in zip(terms, self.powers):
            np.multiply(x[i - by_x], y[j - by_y], out=row)
            if by_x or by_y:
                row *= i if by_x else j
        return terms.T

    def evaluate(self, p: Array, u: Array) -> Array:
        # Horner's scheme, in y and then in x, needs no array of all the terms.
        image = np.zeros((2, len(u)), p.dtype)
        for total, row in zip(image, p.reshape(2, -1)):
            coefficient = dict(zip(self.powers, row))
            for i in range(self.degree, -1, -1):
                inner = coefficient[i, self.degree - i]
                for j in range(self.degree - i - 1, -1, -1):
                    inner = inner * u[:, 1] + coefficient[i, j]
                total *= u[:, 0]
                total += inner
        return image.T

    def jacobian(self, p: Array, u: Array) -> Array:
        half = len(p) // 2
        result = np.zeros((len(u), 2, len(p)))
        result[:, 0, :half] = result[:, 1, half:] = self._terms(u)
        return result

    def gradient(self, p: Array, u: Array) -> Array:
        rows = p.reshape(2, -1)
        by_axis = [combine(self._terms(u, *by), rows) for by in ((1, 0), (0, 1))]
        return np.stack(by_axis, axis=2)

    def invert(self, p: Array, target: Array) -> Array:
        """The source points (n, 2); NaN beyond a fold, and where two lie about equally near."""
        return Branches(self, p).inverse(target)

    def quantities(self, p: Array, frame: Frame) -> list[Quantity]:
        x0, y0 = frame.source_centre * frame.signs
        found = [Quantity("x0", x0, LENGTH), Quantity("y0", y0, LENGTH)]
        for letter, row, centre in zip("ab", p.reshape(2, -1), frame.target_centre):
            for (i, j), coefficient in zip(self.powers, row):
                value = coefficient * frame.target_scale / frame.source_scale ** (i + j)
                name = f"{letter}{i}{j}"
                found.append(
                    Quantity(name, value, COEFFICIENT)
                    if i or j
                    else Quantity(name, value + centre, LENGTH)
                )
        return found


class Polynomial2(Polynomial):
    name = "polynomial2"
    title = translatable("Second-order polynomial")
    degree = 2
    parameter_count = 12
    simpler = "affine"


class Polynomial3(Polynomial):
    name = "polynomial3"
    title = translatable("Third-order polynomial")
    degree = 3
    parameter_count = 20
    simpler = "polynomial2"
