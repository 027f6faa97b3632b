"""A model with its coefficients: a map between two planes, or two spaces."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np

from ..arrays import Array, finite_rows
from ..distribution.base import Distribution, OfPoints
from ..models.base import MatrixModel, Model
from ..models.calculus import newton
from ..models.frame import Frame


@dataclass(frozen=True, eq=False)
class Mapping:
    """Takes and gives lengths in users' units. A point that has no image becomes NaN."""

    model: Model
    frame: Frame
    coefficients: Array
    distribution: Distribution | None = None

    spread = property(lambda self: self.distribution, doc="Its name in release 1.0.")

    def forward(self, points: Array) -> Array:
        """The images (n, outputs) of source points (n, d)."""
        return self.frame.restore_target(self._evaluate(self.frame.reduce_source(points)))

    def backward(self, points: Array) -> Array:
        """The source points (n, d) of these images."""
        goal = self.frame.reduce_target(points)
        u = self.model.invert(self.coefficients, goal)
        if self.distribution is not None:
            u = newton(self._evaluate, self._gradient, goal, self._way_back(u))
        return self.frame.restore_source(u)

    def misses(self, source: Array, target: Array) -> Array:
        """Transformed minus given, free of the rounding of large coordinates."""
        frame = self.frame
        image = self._evaluate(frame.reduce_source(source))
        return image * frame.target_scale - (target - frame.target_centre)

    def jacobian(self, points: Array) -> Array:
        """The derivatives of the model's image by its coefficients (n, d, k)."""
        u = self.frame.reduce_source(points)
        return self.model.jacobian(self.coefficients, u) * self.frame.target_scale

    def gradient(self, points: Array) -> Array:
        """The derivatives of the image by the source coordinates (n, d, d)."""
        frame = self.frame
        return self._gradient(frame.reduce_source(points)) * (frame.ratio * frame.signs)

    def covariances(self, points: Array) -> Array:
        """Those of the image (n, d, d), as the distribution states them. There must be one."""
        u, outputs = self.frame.reduce_source(points), self.model.outputs
        covariances, known = np.full((len(u), outputs, outputs), np.nan), finite_rows(u)
        with np.errstate(all="ignore"):
            covariances[known] = self._covariance(u[known]) * self.frame.target_scale**2
        return covariances

    def central_gradient(self) -> Array:
        """The gradient at the centre of the control."""
        return self.gradient(self.frame.source_centre[None])[0]

    def matrix(self) -> Array | None:
        """The matrix, mirror included, with the shift as last column. None if the map bends."""
        if not isinstance(self.model, MatrixModel) or self.distribution is not None:
            return None
        return self.model.expanded(self.coefficients, self.frame) * np.append(self.frame.signs, 1)

    def is_singular(self) -> bool:
        """Whether the map flattens the plane, so that it has no inverse."""
        gradient = self.central_gradient() / self.frame.ratio
        if not np.isfinite(gradient).all():
            return True
        sizes = np.linalg.svd(gradient, compute_uv=False)
        return bool(sizes[-1] <= 1e-10 * max(sizes[0], 1.0))

    @cached_property
    def _covariance(self) -> OfPoints:
        return cast(Distribution, self.distribution).covariance(self.model, self.coefficients)

    @cached_property
    def _way_back(self) -> OfPoints:
        return cast(Distribution, self.distribution).way_back(self.model, self.coefficients)

    def _evaluate(self, u: Array) -> Array:
        image = self.model.evaluate(self.coefficients, u)
        return image if self.distribution is None else image + self.distribution.at(u[:, :2])

    def _gradient(self, u: Array) -> Array:
        gradient = self.model.gradient(self.coefficients, u)
        if self.distribution is not None:
            gradient[:, :, :2] += self.distribution.gradient(u[:, :2])
        return gradient
