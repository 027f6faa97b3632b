"""The error of any surface through the marks, found by holding it against collocation.

The truth lies about collocation's prediction, with its covariance. So the mean square error of
another surface is that covariance, plus the square of the way between the two. This shows where
a surface copies the noise of a mark, follows a blunder, or overshoots between two close marks.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, gram
from ..base import OfPoints
from ..marks import Marks
from .learning import AS_ONE, Learnt, learn, own_variances, prior_of, reweigh, with_patches
from .neighbourhood import Neighbourhood
from .prediction import Prediction
from .tiles import Tiling, with_margin

_PREDICTIONS_KEPT = 64  # each takes a megabyte


class SurfaceErrors:
    """For the correction that ``surface`` gives in plan. Many marks are taken tile by tile."""

    def __init__(self, marks: Marks, surface: OfPoints) -> None:
        self._marks, self._surface = marks, surface
        self._tiling = Tiling(marks.nodes)
        self._predictions: dict[int, Prediction] = {}
        self._weighed: dict[int, tuple[Array, Learnt]] = {}
        if len(marks) <= AS_ONE:
            self._tiling = Tiling(marks.nodes, AS_ONE)
            self._predictions[0] = learn(marks).prediction(marks)
        else:
            sample, (own, _) = np.concatenate(self._tiling.sample()), own_variances(marks)
            learnt, self._prior = learn(marks[sample]), prior_of(marks)
            own /= np.median(own[sample])
            general, nowhere = learnt.signal._replace(patches=()), np.zeros(len(marks), bool)
            self._learnt = replace(learnt, signal=general, own=own, factors=own, patched=nowhere)

    def covariances(self, points: Array) -> Array:
        """The mean square error (m, d, d) at finite points (m, 2 or 3)."""
        values = self._surface(points[:, :2])
        covariances = np.empty((*values.shape, values.shape[1]))
        for tile, rows in self._tiling.sorting(points):
            best, covariance = self._prediction(tile).at(points[rows])
            covariances[rows] = covariance + gram((values[rows] - best)[:, :, None])
        return covariances

    def _prediction(self, tile: int) -> Prediction:
        if tile in self._predictions:
            return self._predictions[tile]
        if tile not in self._weighed:
            rows = with_margin(self._marks.nodes, self._tiling.tiles[tile])
            marks, learnt = self._marks[rows], self._learnt.of(rows)
            around = Neighbourhood(marks)
            learnt = replace(learnt, factors=around.first_factors(learnt.own, learnt.axes))
            learnt = with_patches(marks, *reweigh(marks, learnt, self._prior), around, self._prior)
            self._weighed[tile] = rows, learnt
        rows, learnt = self._weighed[tile]
        prediction = learnt.prediction(self._marks[rows], self._prior)
        if len(self._predictions) < _PREDICTIONS_KEPT:
            self._predictions[tile] = prediction
        return prediction
