"""The tests of a solution as a whole, and of its parameters."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..arrays import lengths, number
from ..models.base import SCALE
from ..models.calculus import derivatives
from .distributions import chi_square_critical, chi_square_tail, t_tail
from .least_squares import Solution


class Parameter(NamedTuple):
    """One parameter, and its t-test. What does not apply, as for a fixed one, is None.

    Attributes:
        name: Such as "scale" or "tx".
        kind: "length" (in the unit of the residuals), "scale", "angle" (degrees) or "coefficient".
        value: The estimate.
        sigma: Its standard deviation.
        expected: What it is tested against: the ratio of the units for a scale, else 0.
        t: (value - expected) / sigma.
        p_value: The two-sided chance of so large a t.
        significant: Whether that is below 1 - confidence.
    """

    name: str
    kind: str
    value: float | None
    sigma: float | None
    expected: float
    t: float | None
    p_value: float | None
    significant: bool | None


class _VarianceFigures(NamedTuple):
    statistic: float
    lower: float
    upper: float
    p_value: float


class VarianceTest(_VarianceFigures):
    """The two-sided chi-square test of the residuals against the sigmas that were given.

    It unpacks as its first four attributes.

    Attributes:
        statistic: v'Wv, of the plan and the heights together.
        lower: The smallest statistic that passes.
        upper: The largest.
        p_value: The two-sided chance of a statistic so far out.
        dof: Its degrees of freedom.
    """

    dof = 0

    @property
    def passed(self) -> bool:
        """Whether the statistic lies between the two limits."""
        return self.lower <= self.statistic <= self.upper


def parameters(solution: Solution, alpha: float, unit_ratio: float = 1.0) -> dict[str, Parameter]:
    """A scale is tested against ``unit_ratio``, any other parameter against 0."""
    mapping, sigma0 = solution.mapping, solution.sigma0
    model, frame = mapping.model, mapping.frame
    with np.errstate(all="ignore"):
        quantities = model.quantities(mapping.coefficients, frame)
        slopes = derivatives(
            lambda p: np.array([quantity.value for quantity in model.quantities(p, frame)]),
            mapping.coefficients,
        )
        cofactor_roots = lengths(slopes @ solution.root)
    found = {}
    for (name, value, kind), root in zip(quantities, cofactor_roots.tolist()):
        expected = unit_ratio if kind == SCALE else 0.0
        sigma = t = p_value = None
        if sigma0 is not None and 0 < root < np.inf:
            sigma = sigma0 * root
            t = float(value - expected) / (max(sigma0, solution.variance_floor**0.5, 1e-150) * root)
            p_value = float(t_tail(min(abs(t), 1e100), solution.dof))
        significant = None if p_value is None else p_value < alpha
        found[name] = Parameter(name, kind, number(value), sigma, expected, t, p_value, significant)
    return found


def variance_test(solutions: Iterable[Solution], alpha: float) -> VarianceTest | None:
    """One test of those independent solutions that have sigmas. None without redundancy."""
    tested = [each for each in solutions if each.observations.given_variance is not None]
    omega, dof = sum(each.omega for each in tested), sum(each.dof for each in tested)
    if dof < 1:
        return None
    tail = chi_square_tail(omega, dof)
    lower, upper = (chi_square_critical(chance, dof) for chance in (1 - alpha / 2, alpha / 2))
    test = VarianceTest(omega, lower, upper, 2 * min(tail, 1 - tail))
    test.dof = dof
    return test
