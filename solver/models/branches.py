"""The several source points that a polynomial can take to one image.

All points are (n, 2) in the coordinates of the frame: 0 is the centre of the control, and 1 is its
RMS radius.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..arrays import Array, combine, finite_rows, lengths, symmetric_eigen
from .base import Model
from .calculus import newton

_CONTROL_RADIUS = 2.0
_ABOUT_AS_NEAR = 1.6  # a ratio of distances from the centre
_RADII = 0.25 * 1.25 ** np.arange(56)
_RINGS = ((0.0, 1), (0.3, 5), (0.6, 11), (1.0, 13))  # of starts: a share of the radius, a count
_SEARCH_STEPS, _SEARCHED_AT_ONCE = 24, 500


@dataclass(frozen=True, eq=False)
class Branches:
    """Of a model with the coefficients ``p``."""

    model: Model
    p: Array

    @property
    def unfolded_radius(self) -> float:
        """The radius of a disc about the centre within which no two points have one image."""
        return _unfolded_radius(self.model, tuple(self.p.tolist()))

    def inverse(self, images: Array) -> Array:
        """The source points; NaN beyond a fold, and where two lie about equally near."""
        nearest, rival = self.sources(images)
        nearest[lengths(rival) <= _rivalry(nearest)] = np.nan
        return nearest

    def sources(self, images: Array, within: float = 0.0) -> tuple[Array, Array]:
        """The two points nearest the centre that have each image, or NaN.

        The second is sought as far as it could be mistaken for the first, or else ``within`` this
        distance of the centre. The first is NaN too if it lies beyond a fold.
        """
        offsets = images - self.model.evaluate(self.p, np.zeros((1, 2)))
        start = combine(offsets, np.linalg.inv(_central_gradient(self.model, self.p)))
        nearest = self._solve(images, start, 100)
        rival = np.full_like(nearest, np.nan)
        needed = np.maximum(_rivalry(nearest), within)
        rows = np.flatnonzero(~(needed < self.unfolded_radius) & finite_rows(images))
        for first in range(0, len(rows), _SEARCHED_AT_ONCE):
            some = rows[first : first + _SEARCHED_AT_ONCE]
            nearest[some], rival[some] = self._search(images[some], nearest[some], within)
        return nearest, rival

    def is_folded(self, u: Array) -> Array:
        """Which points (n,) are turned over, or have the image of one nearer the centre."""
        folded = lengths(u) >= self.unfolded_radius
        rows = np.flatnonzero(folded)
        rows = rows[~self._turned_over(u[rows])]
        for first in range(0, len(rows), _SEARCHED_AT_ONCE):
            some = rows[first : first + _SEARCHED_AT_ONCE]
            nearest, _ = self._search(self.model.evaluate(self.p, u[some]), u[some], 0.0)
            folded[some] = ~_same(nearest, u[some])
        return folded

    def _turned_over(self, u: Array) -> Array:
        areas = np.linalg.det(self.model.gradient(self.p, np.nan_to_num(u)))
        return areas * np.linalg.det(_central_gradient(self.model, self.p)) <= 0

    def _solve(self, images: Array, start: Array, steps: int) -> Array:
        model, p = self.model, self.p
        return newton(
            lambda u: model.evaluate(p, u), lambda u: model.gradient(p, u), images, start, steps
        )

    def _search(self, images: Array, known: Array, within: float) -> tuple[Array, Array]:
        """``sources``, by starting from all sides. ``known`` is one solution, or NaN."""
        size = np.fmax(_rivalry(known), max(within, _CONTROL_RADIUS))[:, None]
        starts = np.vstack([share * _directions(count) for share, count in _RINGS])[:, None] * size
        goals = np.tile(images, (len(starts), 1))
        found = self._solve(goals, starts.reshape(-1, 2), _SEARCH_STEPS)
        found = np.concatenate([known[None], found.reshape(starts.shape)])
        nearest = _nearest_of(found)
        rival = _nearest_of(np.where(_same(found, nearest)[:, :, None], np.nan, found))
        nearest[self._turned_over(nearest)] = np.nan
        return nearest, rival


@lru_cache(maxsize=8)
def _unfolded_radius(model: Model, coefficients: tuple[float, ...]) -> float:
    """A map is one to one on a disc where its gradient turns no direction by a right angle."""
    p = np.array(coefficients)
    gradients = model.gradient(p, (_RADII[:, None, None] * _directions(64)).reshape(-1, 2))
    relative = np.linalg.inv(_central_gradient(model, p)) @ gradients
    least = symmetric_eigen(relative + relative.transpose(0, 2, 1))[0][:, 0]
    sound = np.logical_and.accumulate((least > 0.05).reshape(len(_RADII), -1).all(axis=1))
    return float(_RADII[sound].max(initial=0.0))


def _central_gradient(model: Model, p: Array) -> Array:
    return model.gradient(p, np.zeros((1, 2)))[0]


def _rivalry(u: Array) -> Array:
    """The distance from the centre within which another point could as well be meant as ``u``."""
    return np.maximum(_CONTROL_RADIUS, _ABOUT_AS_NEAR * lengths(u))


def _directions(count: int) -> Array:
    turns = 2 * np.pi * (np.arange(count) + 0.25) / count
    return np.column_stack([np.cos(turns), np.sin(turns)])


def _same(first: Array, second: Array) -> Array:
    return np.linalg.norm(first - second, axis=-1) <= 1e-6 * (1 + lengths(second))


def _nearest_of(candidates: Array) -> Array:
    """Of (k, n, 2) points, the one in each column."""
    distances = np.nan_to_num(np.linalg.norm(candidates, axis=2), nan=np.inf)
    return candidates[distances.argmin(axis=0), np.arange(distances.shape[1])]
