"""Control as the adjustment sees it: lengths and variances."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, gram
from ..models.base import Model
from ..models.frame import Frame
from ..transform.mapping import Mapping


class Whitening:
    """Each point's misclosure has the cofactor matrix L L'. This applies L and its inverse."""

    def __init__(self, root: Array) -> None:
        self._root = root  # (n, d) for uncorrelated axes, else (n, d, d)
        self._inverse = 1 / root if root.ndim == 2 else np.linalg.inv(root)

    def whiten(self, values: Array, rows: slice | None = None) -> Array:
        """L⁻¹ times (n, d) vectors or (n, d, k) matrices, of all points or of ``rows``."""
        return _left_product(self._inverse[rows or slice(None)], values)

    def colour(self, values: Array) -> Array:
        """L times the same."""
        return _left_product(self._root, values)

    def weigh(self, whitened: Array) -> Array:
        """L⁻ᵀ times the same: of a whitened vector, the vector times its weight matrix."""
        inverse = self._inverse if self._inverse.ndim == 2 else self._inverse.swapaxes(1, 2)
        return _left_product(inverse, whitened)

    @property
    def variances(self) -> Array:
        """The diagonal of L L' (n, d)."""
        return self._root**2 if self._root.ndim == 2 else (self._root**2).sum(axis=2)


def _left_product(factor: Array, values: Array) -> Array:
    if factor.ndim == 2:
        return values * (factor if values.ndim == 2 else factor[:, :, None])
    return np.einsum("nij,nj...->ni...", factor, values)


@dataclass(frozen=True, eq=False)
class Observations:
    """All (n, d). Without ``source_variance`` the source is free of error.

    ``resolution`` is the rounding of the coordinates as floats, and ``rounding`` the standard
    deviation of their rounding as written, both in target units. ``given_variance`` is the
    reference variance that the user's sigmas stand for; None where there are only weights.
    """

    source: Array
    target: Array
    target_variance: Array
    source_variance: Array | None = None
    resolution: float = 0.0
    rounding: float = 0.0
    given_variance: float | None = None

    def __len__(self) -> int:
        return len(self.source)

    def __getitem__(self, rows: Any) -> Observations:
        return Observations(
            self.source[rows],
            self.target[rows],
            self.target_variance[rows],
            None if self.source_variance is None else self.source_variance[rows],
            self.resolution,
            self.rounding,
            self.given_variance,
        )

    def without(self, row: int) -> Observations:
        return self[np.arange(len(self)) != row]

    def whitening(self, mapping: Mapping, at: Array | None = None) -> Whitening:
        """The whitening of the misclosures, with the source's errors carried through the map."""
        if self.source_variance is None:
            return Whitening(np.sqrt(self.target_variance))
        gradient = mapping.gradient(self.source if at is None else at)
        gradient[np.isnan(gradient).any(axis=(1, 2))] = mapping.central_gradient()
        cofactors = gram(gradient * np.sqrt(self.source_variance)[:, None, :])
        cofactors += self.target_variance[:, :, None] * np.eye(self.target.shape[1])
        return Whitening(np.linalg.cholesky(cofactors))

    def squared_misses(self, mapping: Mapping) -> Array:
        """Each point's weighted squared miss; infinite where the map has no value."""
        try:
            whitened = self.whitening(mapping).whiten(mapping.misses(self.source, self.target))
        except np.linalg.LinAlgError:
            return np.full(len(self), np.inf)
        squares = np.einsum("ij,ij->i", whitened, whitened)
        return np.where(np.isnan(squares), np.inf, squares)


class Setup(NamedTuple):
    """A model with the user's choices. ``scale`` counts for models whose scale is fixed."""

    model: Model
    mirror: bool = False
    scale: float = 1.0

    def start(self, observations: Observations) -> Mapping:
        """A fit without iteration, with one weight a point."""
        source, target = observations.source, observations.target
        fixed = self.scale if self.model.scale_is_fixed else None
        frame = Frame.around(source, target, self.mirror, fixed)
        variance = observations.target_variance.sum(axis=1)
        if observations.source_variance is not None:
            variance = variance + frame.ratio**2 * observations.source_variance.sum(axis=1)
        reduced = frame.reduce_source(source), frame.reduce_target(target)
        return Mapping(self.model, frame, self.model.start(*reduced, 1 / variance))

    def dof(self, count: int) -> int:
        """The degrees of freedom of a fit to ``count`` points."""
        return count * self.model.outputs - self.model.parameter_count
