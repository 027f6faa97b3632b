"""Learns the signal, the noise and each mark's weight from the marks, each in turn."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...adjustment.distributions import chi_square_critical
from ...arrays import Array
from ..marks import Marks
from .likelihood import estimate
from .neighbourhood import Neighbourhood
from .noise import Misses, Noise
from .prediction import LeftOut, Prediction
from .signal import Signal
from .tiles import Tiling, with_margin

AS_ONE = 600  # marks; more are predicted tile by tile
FEWEST_FOR_DISTORTION = 12  # among fewer, a blunder or two could pass for it
_ROUNDS, _REWEIGHINGS, _PATCHINGS = 4, 3, 2
_UNLIKELY = 0.002  # the chance of a miss that calls for an explanation
_SETTLED = 1.3  # no mark's pull, and no axis, has changed by more than this factor
_AXES_ALIKE = 10.0  # the belief that they are, in marks


@dataclass(frozen=True, eq=False)
class Learnt:
    """What the marks show. Axis a has ``axes[a]`` times every variance.

    A mark's noise has the variance ``size`` times its ``own`` (n,) times its ``factors`` (n,),
    which are large for a bad mark. ``evidence`` is the logarithm of the odds for a signal, and
    ``patched`` (n,) marks those that have a patch of it to themselves.
    """

    signal: Signal
    size: float
    own: Array
    factors: Array
    axes: Array
    evidence: float
    patched: Array

    @property
    def variances(self) -> Array:
        """Of each mark's noise (n,)."""
        return self.size * self.own * self.factors

    def prediction(self, marks: Marks, prior: Array | float = 0.0) -> Prediction:
        """From the marks that this describes."""
        return Prediction(marks, self.signal, self.variances, self.axes, prior)

    def of(self, rows: Array) -> Learnt:
        """The same for some of the marks."""
        return replace(
            self, own=self.own[rows], factors=self.factors[rows], patched=self.patched[rows]
        )


def learn(marks: Marks) -> Learnt:
    """Start from what each mark's nearest neighbours say, which blunders cannot carry off."""
    own, axes = own_variances(marks)
    neighbourhood = Neighbourhood(marks)
    factors, spacing = neighbourhood.first_factors(own, axes), neighbourhood.spacing
    for _ in range(_ROUNDS):
        signal, size, evidence = estimate(marks, own * factors, axes, spacing)
        start = Learnt(signal, size, own, factors, axes, evidence, np.zeros(len(marks), bool))
        learnt, left_out = reweigh(marks, start)
        shares = left_out.errors**2 / axes / (left_out.variances + learnt.variances)[:, None]
        shares = shares.sum(axis=0) / max(shares.mean(), 1e-200) + _AXES_ALIKE
        shares /= shares.mean()
        if _settled(start, learnt, left_out.variances) and shares.max() < _SETTLED:
            break
        factors, axes = learnt.factors, axes * shares
    return with_patches(marks, learnt, left_out, neighbourhood)


def with_patches(
    marks: Marks,
    learnt: Learnt,
    left_out: LeftOut,
    neighbourhood: Neighbourhood,
    prior: Array | float = 0.0,
) -> Learnt:
    """Give a local signal to marks that the general one misses, but that agree with each other."""
    for _ in range(_PATCHINGS if len(marks) >= FEWEST_FOR_DISTORTION else 0):
        squares = (left_out.errors**2 / learnt.axes).sum(axis=1)
        limit = chi_square_critical(_UNLIKELY, len(learnt.axes))
        missed = squares > limit * (left_out.variances + learnt.size * learnt.own)
        patches = neighbourhood.patches(left_out.errors, missed, learnt.patched, learnt.axes)
        if not patches:
            break
        vouched = np.isin(np.arange(len(marks)), list(patches))
        patched = replace(
            learnt,
            signal=learnt.signal._replace(patches=(*learnt.signal.patches, *patches.values())),
            factors=np.where(vouched, 1.0, learnt.factors),
            patched=learnt.patched | vouched,
        )
        learnt, left_out = reweigh(marks, patched, prior)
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
