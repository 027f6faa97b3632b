"""Check points against a fit in which they took no part."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, lengths, rms, thinned
from .distributions import point_chi_square_tails
from .leave_one_out import PointTests, examine_outsiders, outsider_rises
from .observations import Observations

FAR = 5.0  # times what a sound point misses by
_SHARE_OF_ALPHA = 0.02  # so that the sigmas add next to nothing to the false alarms
_BEYOND_ANY_METHOD = 0.005  # of the control's radius: several times worse than a digitised map


class CheckTests(NamedTuple):
    """One row for each check point."""

    misses: Array  # infinite where the point has no image
    far: Array  # it misses by far more than a sound point does, or than the sigmas allow
    wrong: Array  # and neither chance nor its distance from the control explains that


def like(control: Observations, source: Array, target: Array, variance: Array) -> Observations:
    """Check points that are as good as typical control, or as their own ``variance`` if worse."""

    def typical(variances: Array) -> Array:
        sample = thinned(variances, 2000)
        return np.tile(np.median(sample, axis=0), (len(source), 1))

    own = variance if control.given_variance is not None else np.nan
    return replace(
        control,
        source=source,
        target=target,
        target_variance=np.fmax(typical(control.target_variance), own),
        source_variance=None
        if control.source_variance is None
        else typical(control.source_variance),
    )


def joined(first: Observations, second: Observations) -> Observations:
    """The points of both."""
    names = ("source", "target", "target_variance", "source_variance")
    present = [name for name in names if getattr(first, name) is not None]
    both: dict[str, Any] = {
        name: np.vstack([getattr(first, name), getattr(second, name)]) for name in present
    }
    return replace(first, **both)


def examine_checks(
    tests: PointTests, checks: Observations, alpha: float, site_radius: float
) -> CheckTests:
    """Judge by the sigmas, else by the control's own misses, else by the size of the site."""
    solution, dimension = tests.solution, checks.target.shape[1]
    misses = lengths(solution.mapping.misses(checks.source, checks.target))
    misses[np.isnan(misses)] = np.inf
    given = tests.trusted_variance(alpha)
    if not len(checks) or (given is None and solution.sigma0 is None):
        far = misses > _BEYOND_ANY_METHOD * site_radius
        return CheckTests(misses, far, far)
    sigmas = np.sqrt(checks.whitening(solution.mapping).variances.sum(axis=1))
    chances = examine_outsiders(solution, checks)
    beyond_sigmas = np.zeros(len(checks), bool)
    if given is not None:
        usual = np.sqrt(given) * sigmas
        baarda = point_chi_square_tails(outsider_rises(solution, checks) / given, dimension)
        chances = np.fmin(chances, baarda)
        beyond_sigmas = baarda < _SHARE_OF_ALPHA * alpha / len(checks)
    else:
        left_out = lengths(tests.misses)
        scatter = np.sqrt(max(solution.omega / solution.dof, solution.variance_floor))
        usual = np.maximum(scatter * sigmas, rms(left_out[np.isfinite(left_out)]) or 0.0)
    far = misses > FAR * usual + 100 * solution.observations.resolution
    return CheckTests(misses, far | beyond_sigmas, far & (chances < alpha / len(checks)))
