"""Tails and quantiles of the F, t and chi-square distributions, without scipy."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from ..arrays import Array


def f_tail(f: Any, top: float, bottom: float) -> Array:
    """The chance of an F above ``f``, with these degrees of freedom."""
    ratio = np.clip(np.asarray(f, dtype=float) * top / bottom, 1e-300, 1e300)
    if top == 2:
        return np.exp(-bottom / 2 * np.log1p(ratio))
    return _beta(bottom / 2, top / 2, 1 / (1 + ratio), ratio / (1 + ratio))


def t_tail(t: Any, dof: float) -> Array:
    """The chance of a t beyond ``t``, on either side."""
    return f_tail(np.square(t), 1, dof)


@lru_cache(maxsize=1024)
def f_critical(tail: float, top: float, bottom: float) -> float:
    """The F that is exceeded with the chance ``tail``."""
    if top == 2:
        return bottom / 2 * math.expm1(-2 / bottom * math.log(tail))
    return _where_falls_to(lambda f: float(f_tail(f, top, bottom)), tail, 4.0)


def chi_square_tail(value: float, dof: float) -> float:
    """The chance of a chi-square above ``value``."""
    a, x = dof / 2, value / 2
    if x <= 0:
        return 1.0
    # With whole degrees of freedom it is a finite sum of Poisson-like terms.
    orders = np.arange(a % 1, a - 0.25)
    base = math.erfc(math.sqrt(x)) if a % 1 else 0.0
    return min(1.0, base + float(np.exp(orders * math.log(x) - x - _log_factorials(orders)).sum()))


def point_chi_square_tails(values: Array, dof: int) -> Array:
    """The same for many values, with the 1, 2 or 3 degrees of freedom of a point."""
    half = np.clip(values, 0, 1e6) / 2
    if dof == 2:
        return np.exp(-half)
    tails = np.frompyfunc(math.erfc, 1, 1)(np.sqrt(half)).astype(float)
    return tails if dof == 1 else tails + 2 * np.sqrt(half / math.pi) * np.exp(-half)


@lru_cache(maxsize=256)
def chi_square_critical(tail: float, dof: float) -> float:
    """The chi-square that is exceeded with the chance ``tail``."""
    return _where_falls_to(lambda value: chi_square_tail(value, dof), tail, dof)


@lru_cache(maxsize=256)
def noncentrality(tail: float, power: float, top: int, bottom: int) -> float:
    """The squared shift, in sigmas, that an F-test at level ``tail`` finds with this ``power``."""
    ratio = f_critical(tail, top, bottom) * top / bottom
    if ratio > 1000:  # the numerator's own scatter no longer matters
        return ratio * chi_square_critical(1 - power, bottom)
    # The noncentral F is a Poisson mixture of central ones, whose tails follow by recurrence.
    a, b = top / 2, bottom / 2
    guess = (math.sqrt(ratio * (bottom + 3 * math.sqrt(bottom) + 1)) + 3) ** 2
    j = np.arange(float(int(guess + 10 * math.sqrt(guess) + 50)))
    log_x = math.log(ratio / (1 + ratio))
    first = a * log_x - b * math.log1p(ratio) - _log_beta(a, b) - math.log(a)
    growth = log_x + np.log((a + b + j) / (a + 1 + j))
    steps = np.exp(first + np.cumsum(growth) - growth)
    missed = 1 - tail - (np.cumsum(steps) - steps)
    log_factorials = _log_factorials(j)

    def chance_to_miss(shift: float) -> float:
        return float(np.exp(j * math.log(shift / 2) - shift / 2 - log_factorials) @ missed)

    return _where_falls_to(chance_to_miss, 1 - power, guess)


def _log_factorials(orders: Array) -> Array:
    """ln Γ(order + 1), for orders that rise in steps of one."""
    if not len(orders):
        return orders
    return math.lgamma(orders[0] + 1) + np.concatenate([[0.0], np.cumsum(np.log(orders[1:]))])


def _log_beta(a: float, b: float) -> float:
    return math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)


def _beta(a: float, b: float, x: Array, rest: Array) -> Array:
    """The regularised incomplete beta function, where ``rest`` is 1 - x."""
    front = np.exp(a * np.log(x) + b * np.log(rest) - _log_beta(a, b))
    direct = x < (a + 1) / (a + b + 2)
    if np.ndim(x) == 0:  # plain floats are far quicker than numpy's scalars
        if direct:
            return front * _fraction(a, b, float(x), bool) / a
        return 1 - front * _fraction(b, a, float(rest), bool) / b
    result = np.empty_like(x)
    result[direct] = front[direct] * _fraction(a, b, x[direct], np.any) / a
    result[~direct] = 1 - front[~direct] * _fraction(b, a, rest[~direct], np.any) / b
    return result


def _fraction(a: float, b: float, x: Any, any_of: Callable[[Any], Any]) -> Any:
    """The continued fraction of DLMF 8.17.22, by its recurrence of convergents."""
    value, numerator_before, denominator_before = x * 0 + 1, x * 0, x * 0 + 1
    for m in range(10_000):
        before = value
        odd = -(a + m) * (a + b + m) / ((a + 2 * m) * (a + 2 * m + 1))
        even = (m + 1) * (b - m - 1) / ((a + 2 * m + 1) * (a + 2 * m + 2))
        for factor in (odd, even):
            denominator = 1 + factor * x * denominator_before
            numerator = value + factor * x * numerator_before
            numerator_before, denominator_before = value / denominator, 1 / denominator
            value = numerator / denominator
        if not any_of(abs(value - before) > 1e-13 * abs(value)):
            break
    return value


def _where_falls_to(falling: Callable[[float], float], level: float, guess: float) -> float:
    low = high = guess
    while falling(high) > level and high < 1e290:
        high *= 2
    while falling(low) < level and low > 1e-290:
        low /= 2
    while high > low * (1 + 1e-10):
        middle = math.sqrt(low) * math.sqrt(high)
        low, high = (middle, high) if falling(middle) > level else (low, middle)
    return high
