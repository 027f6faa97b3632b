"""Estimates the signal and the size of the noise, by their restricted likelihood.

The likelihood is worked out on a grid, so there is no search to go astray. Tiles count as
independent, which loses little: a prediction rests on the nearest marks.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, radius
from ...monitor import checkpoint
from ..distances import squared_distances
from ..marks import Marks
from .signal import ORDERS, Signal
from .tiles import Tiling

_HEAVIEST = 1e4  # times the typical weight; more would cost the eigenvalues their digits
# The logarithm of a contrast: how much the signal changes from one mark to the next, in variances
# of the noise. Beforehand, either is as likely to be the larger.
_CONTRASTS = np.arange(-14, 14.1, 0.5)
_PRIOR = -2 * np.log(np.cosh(_CONTRASTS / 5))
_PRIOR -= np.log(np.exp(_PRIOR).sum())


class Estimate(NamedTuple):
    """``noise`` is a factor for the marks' variances.

    ``evidence`` is the logarithm of the odds that there is a signal, rather than noise alone.
    """

    signal: Signal
    noise: float
    evidence: float


def estimate(marks: Marks, variances: Array, axes: Array, spacing: float) -> Estimate:
    """For noise in proportion to the (n,) ``variances``, which are about 1 at a typical mark."""
    sample = _Sample(marks, Tiling(marks.nodes).sample(), variances, axes)
    longest = 4 * max(radius(marks.nodes), spacing)
    trials = np.geomspace(spacing / 2, longest, 1 + int(np.log2(2 * longest / spacing)))
    fits = np.array(
        [
            [
                sample.fit(Signal(order, reach), _ratios(order, reach, spacing, _CONTRASTS))[0]
                for reach in trials
            ]
            for order in ORDERS
        ]
    )
    fits += _PRIOR
    odds = np.exp(fits - fits.max())
    # The middle of what is likely is steadier than its peak, where the marks are few.
    order = int(odds.sum(axis=(1, 2)).argmax())
    shares = odds[order] / odds[order].sum()
    reach = float(np.exp(shares.sum(axis=1) @ np.log(trials)))
    ratio = _ratios(ORDERS[order], reach, spacing, shares.sum(axis=0) @ _CONTRASTS)
    signal = Signal(ORDERS[order], reach)
    (_, alone), (noise, _) = sample.fit(signal, np.array([ratio, 0.0]))
    evidence = float(fits.max() + np.log(odds.sum(axis=2).mean()) - alone)
    return Estimate(signal._replace(variance=float(ratio * noise)), float(noise), evidence)


def _ratios(order: int, reach: float, spacing: float, contrasts: Array | float) -> Array:
    """The variance of the signal over that of the noise."""
    change = 1 - Signal(order, reach).correlations(np.array([spacing**2]), np.empty(1))[0]
    return np.minimum(np.exp(contrasts) / change, 1e10)


class _Sample:
    """Tiles of marks, whitened by their noise."""

    def __init__(self, marks: Marks, groups: list[Array], variances: Array, axes: Array) -> None:
        roots = 1 / np.sqrt(np.maximum(variances, 1 / _HEAVIEST))
        self._tiles = []
        for rows in groups:
            tile = marks[rows]
            columns = np.concatenate([tile.design, tile.values[:, :, None]], axis=2)
            columns *= roots[rows, None, None] / np.sqrt(axes)[:, None]
            squares = squared_distances(tile.nodes, tile.nodes)
            self._tiles.append((squares, np.outer(roots[rows], roots[rows]), columns))
        self._dimension = len(axes)
        self._dof = max(sum(map(len, groups)) * len(axes) - len(marks.coefficients), 1)

    def fit(self, signal: Signal, ratios: Array) -> tuple[Array, Array]:
        """For each ratio of signal to noise: the log likelihood, and the noise that suits it."""
        checkpoint()
        eigenvalues, turned = [], []
        for squares, weights, columns in self._tiles:
            correlations = signal.correlations(squares.copy(), np.empty_like(squares))
            values, vectors = np.linalg.eigh(correlations * weights)
            eigenvalues.append(np.maximum(values, 0))
            turned.append((vectors.T @ columns.reshape(len(values), -1)).reshape(columns.shape))
        variances = 1 + ratios[:, None] * np.concatenate(eigenvalues)
        columns = np.concatenate(turned)
        products, size = columns.swapaxes(1, 2) @ columns, columns.shape[2]
        normal = (1 / variances @ products.reshape(len(columns), -1)).reshape(-1, size, size)
        normal[:, range(size), range(size)] *= 1 + 1e-12
        pivots = np.einsum("nii->ni", np.linalg.cholesky(normal + 1e-60 * np.eye(size))) ** 2
        noise = pivots[:, -1] / self._dof  # the last pivot is the weighted sum of squares
        volume = self._dimension * np.log(variances).sum(axis=1) + np.log(pivots[:, :-1]).sum(
            axis=1
        )
        return -(volume + self._dof * np.log(noise)) / 2, noise
