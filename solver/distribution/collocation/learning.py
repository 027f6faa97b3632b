"""Learns the signal, the noise and each mark's weight from the marks, each in turn."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, radius
from ..distances import distance_tables
from ..marks import Marks
from .likelihood import estimate
from .noise import Misses, Noise
from .prediction import LeftOut, Prediction
from .signal import Signal
from .tiles import Tiling, with_margin

AS_ONE = 600  # marks; more are predicted tile by tile
_NEIGHBOURS = 6
_ROUNDS, _REWEIGHINGS = 4, 3
_SETTLED = 1.3  # no mark's pull, and no axis, has changed by more than this factor
_AXES_ALIKE = 10.0  # the belief that they are, in marks


@dataclass(frozen=True, eq=False)
class Learnt:
    """What the marks show. Axis a has ``axes[a]`` times every variance.

    A mark's noise has the variance ``size`` times its ``own`` (n,) times its ``factors`` (n,),
    which are large for a bad mark. ``evidence`` is the logarithm of the odds for a signal.
    """

    signal: Signal
    size: float
    own: Array
    factors: Array
    axes: Array
    evidence: float
    vouched_for: Array

    @property
    def variances(self) -> Array:
        """Of each mark's noise (n,)."""
        return self.size * self.own * self.factors

    def prediction(self, marks: Marks, prior: Array | float = 0.0) -> Prediction:
        """From the marks that this describes."""
        return Prediction(marks, self.signal, self.variances, self.axes, prior)

    def of(self, rows: Array) -> Learnt:
        """The same for some of the marks."""
        return replace(self, own=self.own[rows], factors=self.factors[rows])


def learn(marks: Marks) -> Learnt:
    """Start from what each mark's nearest neighbours say, which blunders cannot carry off."""
    own, axes = own_variances(marks)
    factors, spacing = first_factors(marks, own, axes)
    for _ in range(_ROUNDS):
        signal, size, evidence = estimate(marks, own * factors, axes, spacing)
        start = Learnt(signal, size, own, factors, axes, evidence, np.zeros(len(marks), bool))
        learnt, (errors, predicted) = reweigh(marks, start)
        shares = errors**2 / axes / (predicted + learnt.variances)[:, None]
        shares = shares.sum(axis=0) / max(shares.mean(), 1e-200) + _AXES_ALIKE
        shares /= shares.mean()
        if _settled(start, learnt, predicted) and shares.max() < _SETTLED:
            break
        factors, axes = learnt.factors, axes * shares
    return learnt


def reweigh(marks: Marks, learnt: Learnt, prior: Array | float = 0.0) -> tuple[Learnt, LeftOut]:
    """Give each mark the weight that its miss calls for, at the signal that was learnt."""
    for _ in range(_REWEIGHINGS):
        before, left_out = learnt, _left_out(marks, learnt, prior)
        squares = (left_out.errors**2 / learnt.axes).sum(axis=1)
        misses = Misses(squares, learnt.own, left_out.variances, len(learnt.axes))
        learnt = replace(learnt, factors=Noise.behind(misses, learnt.size).factors(misses))
        if _settled(before, learnt, left_out.variances):
            break
    return learnt, left_out


def own_variances(marks: Marks) -> tuple[Array, Array]:
    """The given variances, as a factor for each mark (n,) times one for each axis (d,)."""
    own = marks.variances.mean(axis=1)
    return own / np.median(own), np.median(marks.variances / own[:, None], axis=0)


def first_factors(marks: Marks, own: Array, axes: Array) -> tuple[Array, float]:
    """Large ones where a mark is far from its neighbours' median; and the marks' usual spacing."""
    count, size = len(marks), radius(marks.nodes) or 1.0
    many = min(_NEIGHBOURS, count - 1)
    nearest, reach = np.empty((count, many + 1), int), np.empty(count)
    for rows, squares, _ in distance_tables(marks.nodes, marks.nodes):
        nearest[rows] = np.argpartition(squares, many, axis=1)[:, : many + 1]
        reach[rows] = np.take_along_axis(squares, nearest[rows], axis=1).max(axis=1)
    spacing = max(float(np.sqrt(np.median(reach) / max(many, 1))), size / np.sqrt(count) / 4)
    apart = marks.values - np.median(marks.values[nearest], axis=1)
    squares = (apart**2 / axes).sum(axis=1) / np.maximum(own, 1)
    usual = 25 * np.quantile(squares, 0.75)
    return np.maximum(1, squares / usual) ** 2 if usual else np.ones(count), spacing


def prior_of(marks: Marks) -> Array:
    """For a tile, the weight matrix (k, k) of a model that is about as good as its residuals."""
    design = marks.design.reshape(-1, len(marks.coefficients))
    return design.T @ design / max(float(np.sum(marks.values**2)), 1e-60)


def _left_out(marks: Marks, learnt: Learnt, prior: Array | float) -> LeftOut:
    if len(marks) <= AS_ONE:
        return learnt.prediction(marks, prior).left_out()
    errors, variances, prior = np.empty_like(marks.values), np.empty(len(marks)), prior_of(marks)
    for rows in Tiling(marks.nodes).tiles:
        wider = with_margin(marks.nodes, rows)
        found = learnt.of(wider).prediction(marks[wider], prior).left_out()
        errors[rows], variances[rows] = found.errors[: len(rows)], found.variances[: len(rows)]
    return LeftOut(errors, variances)


def _settled(before: Learnt, after: Learnt, predicted: Array) -> bool:
    usual = predicted + after.size * after.own
    pulls = [usual / (predicted + each.variances) for each in (before, after)]
    return bool(np.abs(pulls[0] - pulls[1]).max() < _SETTLED - 1)
