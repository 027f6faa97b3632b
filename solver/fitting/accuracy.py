"""The distance within which 95% of new points like the control would land."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..adjustment.distributions import chi_square_critical, f_critical
from ..arrays import Array, number, twins
from ..digits import length
from ..language import tr

if TYPE_CHECKING:
    from .result import FitResult

SHARE = 0.95
FEWEST_MISSES = 20  # of fewer, not even the largest is exceeded by just one new point in twenty


class Accuracy(NamedTuple):
    """How closely new points like the control would land, with their own errors.

    Attributes:
        distance: 95% land within it, in the result's ``unit``. None without redundancy.
        from_misses: True if it was read from the leave-one-out misses, rejected points included.
            False if there are too few for that, and it follows from the model's statistics.
        sentence: The same in plain, translated words.
    """

    distance: float | None
    from_misses: bool
    sentence: str


def accuracy_of(result: FitResult) -> Accuracy:
    """From the misses where there are enough, else from the model."""
    misses, unit = fair_misses(result), result.unit or tr("units")
    distance = number(bound_of(misses)) if len(misses) >= FEWEST_MISSES else None
    if distance is not None:
        sentence = tr(
            "95% of new points like the control should land within {distance}, judging by how far "
            "each of {count} points is missed when it is left out.",
            distance=length(distance, unit),
            count=len(misses),
        )
        return Accuracy(distance, True, sentence)
    distance = _by_the_model(result)
    if distance is None:
        return Accuracy(None, False, tr("The accuracy is unknown, since there is no redundancy."))
    sentence = tr(
        "95% of new points like the control should land within {distance}, judging by the model, "
        "since the points are too few to measure it.",
        distance=length(distance, unit),
    )
    return Accuracy(distance, False, sentence)


def fair_misses(result: FitResult) -> Array:
    """The leave-one-out misses that are known, of the used and the rejected points."""
    misses = result.loo_distances[result.problem.offered]
    if result.transformation.mapping.distribution is not None:
        for group in twins(result.problem.plan.source):  # each only repeats its twin
            misses[group] = np.nan
    return misses[~np.isnan(misses)]


def bound_of(misses: Array) -> float:
    """What 95% of further misses stay within. One exceeds the kth of n with chance 1 - k/(n+1)."""
    count = len(misses)
    return float(np.interp(SHARE * (count + 1), np.arange(1, count + 1), np.sort(misses)))


def _by_the_model(result: FitResult) -> float | None:
    """A new point has the error of a control point, and that of the transformation at one."""
    solution, dimension = result.plan.solution, result.model.dimension
    if solution.sigma0 is None:
        return None
    cofactor = float(solution.whitening.variances.mean())
    placing = np.einsum("nii->n", result.point_covariance(result.control.source[result.used]))
    variance = max(solution.sigma0**2, solution.variance_floor) * cofactor
    variance += float(placing.mean()) / dimension
    square = dimension * f_critical(1 - SHARE, dimension, solution.dof) * variance
    # Few residuals can be small by luck, but new points are no better than their sigmas.
    given = (solution.observations.given_variance or 0.0) * cofactor
    return number(np.sqrt(max(square, chi_square_critical(1 - SHARE, dimension) * given)))
