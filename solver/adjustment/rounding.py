"""The rounding with which coordinates were written. No blunder test looks below it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import EPSILON, Array, thinned
from .observations import Observations

_SAMPLE = 500
_MOST_DECIMALS = 9
_ALWAYS_ROUNDING = 0.01  # a coarser step may be a design's round numbers
_SIGMAS_IN_A_STEP = 10.0  # a coarser step is at odds with the sigmas, so is no rounding
_NOTICEABLE = 0.25  # of the given variance


class LastDigit(NamedTuple):
    """The place of the last digit of one side's coordinates, as a length in target units."""

    step: float
    is_rounding: bool


def last_digit(values: Array, scale: float = 1.0, in_degrees: bool = False) -> LastDigit:
    """``scale`` turns the values into target units. The step is 0 where no digit is the last."""
    values = thinned(values, _SAMPLE).ravel()
    noise = 16 * EPSILON * np.abs(values).max()
    for decimals in range(_MOST_DECIMALS + 1):
        step = 10.0**-decimals
        if noise > 0.01 * step:
            break
        steps = np.round(values / step)
        if np.abs(values - steps * step).max() <= noise:
            in_use = bool(np.mean(steps % 10 != 0) > 0.5)
            fine = step <= _ALWAYS_ROUNDING and not in_degrees
            return LastDigit(step * abs(scale), in_use or fine)
    return LastDigit(0.0, True)


def with_rounding(
    observations: Observations, source: LastDigit, target: LastDigit, sigma_scale: float | None
) -> Observations:
    """``sigma_scale`` turns the source's sigmas into target units; None if there are no sigmas."""
    # Only two sides that are rounded alike leave most misses at zero and a few at one step.
    # The rounding of one side alone scatters them all, so the estimated variance holds it.
    # With half a step as the least sigma, a miss of one step on each axis passes.
    finer = min(source, target)
    observations = replace(observations, rounding=finer.step / 2 * finer.is_rounding)
    if sigma_scale is None:
        return observations
    sample = observations[thinned(np.arange(len(observations)), _SAMPLE)]
    variance = float(np.median(sample.target_variance))
    if sample.source_variance is not None:
        variance += sigma_scale**2 * float(np.median(sample.source_variance))
    # Coordinates that are written coarsely cannot be as good as their sigmas.
    steps = (finer.step, target.step) if target.is_rounding else ()
    credible = 1.01 * _SIGMAS_IN_A_STEP**2 * variance
    if finer.step**2 > max(credible, 1.01 * _ALWAYS_ROUNDING**2):
        observations = replace(observations, rounding=0.0)
    share = sum(step**2 / 12 / variance for step in steps if 0 < step**2 <= credible)
    return replace(observations, given_variance=1 + share if share > _NOTICEABLE else 1.0)
