"""The three ways of dealing with outliers, by their names in OUTLIERS."""

from __future__ import annotations

import numpy as np

from .blunders import Screening, flag, reject
from .least_squares import adjust
from .observations import Observations, Setup
from .robust import robust_fit


def screen(setup: Setup, observations: Observations, method: str, alpha: float) -> Screening:
    """Adjust, and flag or take out what fails."""
    if method == "robust":
        return robust_fit(setup, observations, alpha)
    solution, everything = adjust(setup, observations), np.ones(len(observations), bool)
    if method == "reject":
        return reject(solution, observations, everything, alpha)
    return flag(solution, everything, alpha)
