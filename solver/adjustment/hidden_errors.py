"""How large an error each point can hold, although it passes its test."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, lengths
from .distributions import chi_square_critical, f_critical
from .leave_one_out import PointTests

# An error matters if it is this many sigmas; or, where there is a tolerance, this many of those.
SIGMAS_THAT_MATTER = 20.0
TOLERANCES_THAT_MATTER = 3.5


class HiddenErrors(NamedTuple):
    """``sizes`` are upper confidence limits, infinite where the other points say nothing."""

    sizes: Array
    matter: Array


def hidden_errors(tests: PointTests, alpha: float, tolerance: float | None) -> HiddenErrors:
    """A point's error is at most its miss in a fit without it, plus that miss's own margin.

    The margin comes from the scatter of the other points, from the sigmas, or from the tolerance.
    """
    solution = tests.solution
    count, dimension = tests.misses.shape
    if solution.sigma0 is None:
        return HiddenErrors(np.full(count, np.inf), np.ones(count, bool))
    variances = solution.whitening.variances.mean(axis=1)
    typical = float(np.median(variances))
    own = np.sqrt(np.maximum(variances, typical))
    # The redundancy of a point that is held fixed is lost in rounding.
    miss_sigmas = np.where(variances < 1e-6 * typical, own, tests.miss_sigmas)
    misses = lengths(tests.misses)

    has_others = solution.dof > dimension
    dof = solution.dof - dimension if has_others else solution.dof
    scatter = np.sqrt(
        np.maximum((tests.rests if has_others else solution.omega) / dof, solution.variance_floor)
    )
    level = 2 * alpha if dimension == 1 else alpha  # on one axis the limit is one-sided
    margin = np.sqrt(dimension * f_critical(level, dimension, dof)) * scatter
    sizes = misses + margin * miss_sigmas
    small = (sizes <= SIGMAS_THAT_MATTER * scatter * own) & has_others
    given = tests.trusted_variance(alpha)
    if given is not None:
        by_sigmas = misses + np.sqrt(chi_square_critical(level, dimension) * given) * miss_sigmas
        small |= by_sigmas <= SIGMAS_THAT_MATTER * np.sqrt(given) * own
        sizes = np.minimum(sizes, by_sigmas)
    if tolerance is not None:
        sizes = np.minimum(sizes, misses + tolerance * miss_sigmas / own)
        small = sizes <= TOLERANCES_THAT_MATTER * tolerance
    return HiddenErrors(np.where(np.isnan(sizes), np.inf, sizes), ~small)
