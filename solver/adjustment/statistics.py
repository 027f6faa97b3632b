"""The tests of a solution as a whole, and of its parameters."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import lengths, number
from ..models.base import SCALE
from ..models.calculus import derivatives
from .distributions import chi_square_critical, chi_square_tail, t_tail
from .least_squares import Solution


class Parameter(NamedTuple):
    """One parameter, and its t-test against ``expected``. A fixed one has no sigma."""

    name: str
    kind: str
    value: float | None
    sigma: float | None
    expected: float
    t: float | None
    p_value: float | None
    significant: bool | None


class VarianceTest(NamedTuple):
    """The two-sided chi-square test of v'Wv against the sigmas that were given."""

    statistic: float
    lower: float
    upper: float
    p_value: float

    @property
    def passed(self) -> bool:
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


def variance_test(solution: Solution, alpha: float) -> VarianceTest | None:
    """None without redundancy."""
    if solution.dof < 1:
        return None
    tail = chi_square_tail(solution.omega, solution.dof)
    return VarianceTest(
        solution.omega,
        chi_square_critical(1 - alpha / 2, solution.dof),
        chi_square_critical(alpha / 2, solution.dof),
        2 * min(tail, 1 - tail),
    )
