"""Full polynomials, which bend."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, blocks, combine, finite_rows, lengths, symmetric_eigen
from ..language import translatable
from .base import COEFFICIENT, LENGTH, Model, Quantity
from .calculus import newton
from .frame import Frame

# Distances from the centre count in the control's RMS radius, as the frame does.
_CONTROL_RADIUS = 2.0
_RADII = 0.25 * 1.25 ** np.arange(56)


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
        nearest, rival = self.sources(p, target)
        nearest[lengths(rival) <= _rivalry(nearest)] = np.nan
        return nearest

    def sources(self, p: Array, target: Array, within: float = 0.0) -> tuple[Array, Array]:
        """The two points nearest the control's centre that have this image, (n, 2) each, or NaN.

        The second is sought as far as it could be mistaken for the first, or else ``within`` this
        distance of the centre. The first is NaN too if it lies beyond a fold.
        """
        rows = p.reshape(2, -1)
        nearest = self._solve(p, target, combine(target - rows[:, 0], np.linalg.inv(rows[:, 1:3])))
        rival = np.full_like(nearest, np.nan)
        needed = np.maximum(_rivalry(nearest), within)
        doubtful = np.flatnonzero(~(needed < self.unfolded_radius(p)) & finite_rows(target))
        for block in blocks(len(doubtful)):
            some = doubtful[block]
            nearest[some], rival[some] = self._search(p, target[some], nearest[some], within)
        return nearest, rival

    def is_folded(self, p: Array, u: Array) -> Array:
        """Which points (n,) lie beyond a fold, so that one nearer the centre has their image."""
        folded = lengths(u) >= self.unfolded_radius(p)
        if folded.any():
            outer = u[folded]
            nearest, _ = self._search(p, self.evaluate(p, outer), outer, 0.0)
            folded[folded] = ~_same(nearest, outer)
        return folded

    def unfolded_radius(self, p: Array) -> float:
        """The radius of a disc about the centre within which no two points have one image.

        There the gradient, relative to that at the centre, turns no direction by a right angle.
        """
        circles = _RADII[:, None, None] * _directions(64)
        gradients = self.gradient(p, circles.reshape(-1, 2))
        relative = np.linalg.inv(p.reshape(2, -1)[:, 1:3]) @ gradients
        least = symmetric_eigen(relative + relative.transpose(0, 2, 1))[0][:, 0]
        sound = np.logical_and.accumulate((least > 0.05).reshape(len(_RADII), -1).all(axis=1))
        return float(_RADII[sound].max(initial=0.0))

    def _solve(self, p: Array, target: Array, start: Array) -> Array:
        return newton(
            lambda at: self.evaluate(p, at), lambda at: self.gradient(p, at), target, start
        )

    def _search(self, p: Array, target: Array, known: Array, within: float) -> tuple[Array, Array]:
        """``sources``, by starting from all sides. ``known`` is one solution, or NaN."""
        size = np.fmax(_rivalry(known), max(within, _CONTROL_RADIUS))[:, None]
        starts = [0.0 * _directions(1), 0.45 * _directions(5), _directions(8)]
        found = [known, *(self._solve(p, target, size * start) for start in np.vstack(starts))]
        nearest = _nearest_of(found)
        rival = _nearest_of([np.where(_same(u, nearest)[:, None], np.nan, u) for u in found])
        areas = np.linalg.det(self.gradient(p, np.nan_to_num(nearest)))
        nearest[areas * np.linalg.det(p.reshape(2, -1)[:, 1:3]) <= 0] = np.nan
        return nearest, rival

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


def _rivalry(u: Array) -> Array:
    """The distance from the centre within which another point could as well be meant as ``u``."""
    return np.maximum(_CONTROL_RADIUS, 2 * lengths(u))


def _directions(count: int) -> Array:
    turns = 2 * np.pi * (np.arange(count) + 0.25) / count
    return np.column_stack([np.cos(turns), np.sin(turns)])


def _same(first: Array, second: Array) -> Array:
    return lengths(first - second) <= 1e-6 * (1 + lengths(second))


def _nearest_of(candidates: list[Array]) -> Array:
    distances = np.nan_to_num([lengths(u) for u in candidates], nan=np.inf)
    return np.array(candidates)[distances.argmin(axis=0), np.arange(distances.shape[1])]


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
