"""Collocates a fit's residuals, and judges each point by its neighbours where they share any.

The usual tests take every residual for noise. Where the residuals show distortion, a point that
disagrees with the model but agrees with its neighbours is no blunder.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, lengths
from ..distribution.collocation.learning import FEWEST_FOR_DISTORTION, Learnt, learn
from ..distribution.collocation.method import Collocation
from ..distribution.collocation.neighbourhood import Neighbourhood
from ..distribution.collocation.prediction import Prediction
from ..distribution.marks import Marks
from ..transform.mapping import Mapping
from .blunders import Screening
from .check_points import FAR, CheckTests
from .distributions import chi_square_critical, f_critical
from .hidden_errors import SIGMAS_THAT_MATTER, TOLERANCES_THAT_MATTER, HiddenErrors
from .least_squares import Solution, try_adjust
from .leave_one_out import examine
from .observations import Observations

_ODDS = 1000.0  # for distortion. Short of them, the usual tests stand.
_LINEARISATIONS = 4


@dataclass(frozen=True, eq=False)
class Collocated:
    """The model with collocation, for the kept points. Lengths are in target units.

    ``misses`` (n, d) are those of each point in a collocation without it, and ``sigmas`` (n,) their
    standard deviations along one axis. ``noise`` and ``distortion`` are those of the two parts of
    a typical residual. ``distorted`` says whether the points were judged by their neighbours.
    """

    mapping: Mapping
    misses: Array
    sigmas: Array
    noise: float
    distortion: float
    typical_variance: float  # as it was given, of the point that ``noise`` stands for
    distorted: bool
    patched: Array  # (n,) the points of a group that has a local distortion of its own
    agreement: Array  # (n,) near such a group: within how much two neighbours share the residual

    def check_tests(self, checks: Observations) -> CheckTests:
        """Check points against what collocation expects of them."""
        mapping = self.mapping
        misses = lengths(mapping.misses(checks.source, checks.target))
        misses[np.isnan(misses)] = np.inf
        if not len(checks):
            return CheckTests(misses, misses > 0, misses > 0)
        own = checks.whitening(mapping).variances.sum(axis=1) / self.typical_variance
        placing = np.nan_to_num(np.einsum("nii->n", mapping.covariances(checks.source)))
        far = misses > FAR * np.sqrt(self.noise**2 * own + placing) + 100 * checks.resolution
        return CheckTests(misses, far, far)

    def hidden_errors(self, alpha: float, tolerance: float | None) -> HiddenErrors:
        """A point's error is at most its miss, plus that miss's own margin."""
        margin = np.sqrt(chi_square_critical(alpha, self.misses.shape[1]))
        sizes = np.nan_to_num(lengths(self.misses) + margin * self.sigmas, nan=np.inf)
        sizes = np.minimum(sizes, self.agreement + margin * self.noise)
        if tolerance is None:
            usual = max(float(np.median(self.sigmas)), self.distortion / 4)
            return HiddenErrors(sizes, sizes > SIGMAS_THAT_MATTER * usual)
        return HiddenErrors(sizes, sizes > TOLERANCES_THAT_MATTER * tolerance)


def marks_of(mapping: Mapping, observations: Observations) -> Marks:
    """What this mapping leaves to be corrected at these points."""
    frame, variances = mapping.frame, observations.whitening(mapping).variances
    return Marks(
        mapping.model,
        mapping.coefficients,
        frame.reduce_source(observations.source),
        -mapping.misses(observations.source, observations.target) / frame.target_scale,
        variances / np.median(variances.mean(axis=1)),
    )


def collocate(
    screening: Screening, observations: Observations, rejects: bool, alpha: float
) -> Screening:
    """The screening of these observations, with its collocation."""
    solution = screening.solution
    marks = marks_of(solution.mapping, observations)
    if len(marks) >= FEWEST_FOR_DISTORTION and np.isfinite(marks.values).all():
        learnt = learn(marks)
        if learnt.evidence > np.log(_ODDS) or learnt.patched.any():
            judged = _judge(solution, observations, marks, learnt, rejects, alpha)
            if judged is not None:
                return judged
        if screening.kept.all():
            return replace(screening, collocated=_collocated(solution, marks, learnt, False))
    marks = marks[screening.kept]
    return replace(screening, collocated=_collocated(solution, marks, learn(marks), False))


def _judge(
    solution: Solution,
    observations: Observations,
    marks: Marks,
    learnt: Learnt,
    rejects: bool,
    alpha: float,
) -> Screening | None:
    collocated = _collocated(solution, marks, learnt, True)
    count, dimension = marks.values.shape
    # The variances were estimated, and half the points may have served the signal's.
    limit = dimension * f_critical(alpha / count, dimension, count * dimension / 2)
    squares = (collocated.misses**2 * (learnt.axes.mean() / learnt.axes)).sum(axis=1)
    failing = squares > limit * collocated.sigmas**2
    kept = ~(failing & rejects)
    refit = try_adjust(solution.setup, observations[kept])
    if refit is None:
        return None
    if not kept.all():
        collocated = _collocated(solution, marks[kept], learnt.of(kept), True)
    flagged = np.flatnonzero(failing & kept)
    return Screening(examine(refit), kept, flagged, flagged[:0], collocated)


def _collocated(solution: Solution, marks: Marks, learnt: Learnt, distorted: bool) -> Collocated:
    marks, prediction = _predicted(marks, learnt)
    mapping = replace(
        solution.mapping,
        coefficients=marks.coefficients + prediction.step,
        distribution=Collocation.of(marks, learnt, prediction),
    )
    scale = mapping.frame.target_scale
    unit = scale**2 * float(learnt.axes.mean())
    typical = float(np.median(solution.whitening.variances.mean(axis=1)))
    noise = max(learnt.size * unit, solution.variance_floor * typical)
    errors, predicted = prediction.left_out()
    shared = marks.values - marks.design @ prediction.step - prediction.noise_at_marks
    agreement = np.full(len(marks), np.inf)
    if learnt.signal.patches:
        covered = learnt.signal.patch_variances(marks.nodes) > 0
        agreement[covered] = Neighbourhood(marks).agreement()[covered]
    return Collocated(
        mapping,
        -errors * scale,
        np.sqrt(predicted * unit + noise * learnt.own),
        float(np.sqrt(noise)),
        float(shared.std(axis=0).mean() * scale),
        typical,
        distorted,
        learnt.patched,
        agreement * scale,
    )


def _predicted(marks: Marks, learnt: Learnt) -> tuple[Marks, Prediction]:
    """A model that is not linear is linearised anew, until its step is as it was foreseen."""
    prediction = learnt.prediction(marks)
    for _ in range(_LINEARISATIONS):
        stepped = marks.stepped(prediction.step)
        unforeseen = np.abs(marks.values - marks.design @ prediction.step - stepped.values).max()
        if not unforeseen > 1e-3 * np.sqrt(learnt.size) + 1e-14:
            break
        marks, prediction = stepped, learnt.prediction(stepped)
    return marks, prediction
