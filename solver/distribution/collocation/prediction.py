"""The best linear prediction of the model and the distortion together, at known covariances."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...adjustment.distributions import chi_square_critical, f_critical
from ...arrays import Array, gram, times
from ...monitor import aside, checkpoint
from ..marks import Marks
from .signal import Signal

_LEAST_NOISE = 1e-11  # of the signal's variance: it keeps the system solvable
_CELLS_AT_ONCE = 500_000
_QUICK = 600  # marks whose system is solved too soon for a cancel to matter


class LeftOut(NamedTuple):
    """``errors`` (n, d) are each value minus its prediction from the other marks.

    ``variances`` (n,) are those of the predictions, in the mean over the axes.
    """

    errors: Array
    variances: Array


class Prediction:
    """Collocation with parameters, which is also called universal kriging.

    Axis a of the values has the covariance ``axes[a]`` times that of the signal and the (n,)
    ``noise``. ``prior`` (k, k) is what is known of the model's coefficients from elsewhere, as a
    weight matrix. ``step`` (k,) is the change of those coefficients, and ``weights`` (n, d) are
    the factors of the signal's covariances.
    """

    def __init__(
        self, marks: Marks, signal: Signal, noise: Array, axes: Array, prior: Array | float = 0.0
    ) -> None:
        self._marks, self._signal, self._sizes = marks, signal, np.sqrt(axes)
        variances = signal.variance + signal.patch_variances(marks.nodes)
        self._noise = np.maximum(noise, _LEAST_NOISE * variances)
        # A unit diagonal keeps a mark of next to no weight from spoiling the others' digits.
        scales = 1 / np.sqrt(self._noise + variances)
        system = signal.covariances(marks.nodes, marks.nodes)
        system *= scales
        system *= scales[:, None]
        np.fill_diagonal(system, 1.0)
        quick = len(marks) <= _QUICK
        root = _inverse_root(system) if quick else aside(lambda: _inverse_root(system))
        self._root = np.multiply(root, scales, out=root)
        self._design = self._whitened(marks.design / self._sizes[:, None])
        flat = self._design.reshape(-1, self._design.shape[2])
        values, vectors = np.linalg.eigh(flat.T @ flat + prior)
        self._cofactor_root = vectors / np.sqrt(np.maximum(values, 1e-15 * values[-1]))
        goal = self._whitened(marks.values / self._sizes)
        self.step = self._cofactor_root @ (goal.ravel() @ flat @ self._cofactor_root)
        self._rest = goal - self._design @ self.step
        self.weights = self._root.T @ self._rest * self._sizes

    def left_out(self) -> LeftOut:
        """Each mark against a prediction without it, with the model fitted anew."""
        count, dimension = self._rest.shape
        effect = self._root.T @ (self._design @ self._cofactor_root).reshape(count, -1)
        own = np.einsum("ij,ij->j", self._root, self._root)[:, None, None] * np.eye(dimension)
        covariances = np.linalg.inv(own * (1 + 1e-12) - gram(effect.reshape(count, dimension, -1)))
        errors = times(covariances, self.weights / self._sizes) * self._sizes
        variances = np.einsum("nii->n", covariances) / dimension - self._noise
        return LeftOut(errors, np.maximum(variances, 1e-9 * self._noise))

    def at(self, points: Array) -> tuple[Array, Array]:
        """The corrections (m, d) to the model as it was, and their errors' covariances."""
        marks, signal, dimension = self._marks, self._signal, len(self._sizes)
        values = np.empty((len(points), dimension))
        covariances = np.empty((len(points), dimension, dimension))
        size = max(1, _CELLS_AT_ONCE // len(marks))
        for rows in (slice(first, first + size) for first in range(0, len(points), size)):
            checkpoint()
            design = marks.model.jacobian(marks.coefficients, points[rows])
            shared = signal.covariances(points[rows], marks.nodes)
            values[rows] = design @ self.step + shared @ self.weights
            shared = shared @ self._root.T
            variances = signal.variance + signal.patch_variances(points[rows])
            unexplained = np.maximum(variances - np.einsum("ij,ij->i", shared, shared), 0)
            explained = (shared @ self._design.reshape(len(marks), -1)).reshape(design.shape)
            effect = (design - explained * self._sizes[:, None]) @ self._cofactor_root
            covariances[rows] = gram(effect) + unexplained[:, None, None] * np.diag(self._sizes**2)
        return values, covariances * self._caution

    def covariances(self, points: Array) -> Array:
        """Those covariances alone (m, d, d)."""
        return self.at(points)[1]

    @property
    def noise_at_marks(self) -> Array:
        """The part of the values (n, d) that is left uncorrected."""
        return self.weights * self._noise[:, None]

    @property
    def _caution(self) -> float:
        """Student's widening, as three estimates share the redundancy: signal, reach and noise."""
        count, dimension, unknowns = self._design.shape
        spare = count * dimension - unknowns
        dof = max(spare / 3, 3 if spare > 3 else 2)
        return dimension * f_critical(0.05, dimension, dof) / chi_square_critical(0.05, dimension)

    def _whitened(self, columns: Array) -> Array:
        return (self._root @ columns.reshape(len(columns), -1)).reshape(columns.shape)


def _inverse_root(system: Array) -> Array:
    """The inverse of Cholesky's factor. numpy has no solver for triangles, so it goes by halves."""
    half = len(system) // 2
    if half < 32:
        return np.linalg.inv(np.linalg.cholesky(system))
    root = np.zeros_like(system)
    first = root[:half, :half] = _inverse_root(system[:half, :half])
    link = system[half:, :half] @ first.T
    second = root[half:, half:] = _inverse_root(system[half:, half:] - link @ link.T)
    root[half:, :half] = -second @ (link @ first)
    return root
