"""Chooses the maximum distance, where the user gives none, from how well the points agree."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .occupancy import Occupancy
from .overlay import Overlay
from .problem import Problem
from .search import Search

_TRIALS = (0.03, 0.005, 0.2)  # of the target's clearance, the most usual first
_LEAST = 0.001  # likewise: for points that agree exactly
_MEDIANS = 4  # of the gaps: 4.7 sigmas of normal noise


def choose_distance(problem: Problem, occupancy: Occupancy) -> float:
    """A round distance in target units that holds the gaps of the first convincing overlay."""
    trials = [replace(problem, distance=share * problem.target.clearance) for share in _TRIALS]
    searches = [Search(trial, occupancy) for trial in trials]
    for effort in (0.1, 0.4):
        for search in searches:
            overlay = search.find_any(effort)
            if overlay is not None:
                return _holding(overlay)
    return _rounded_up(trials[0].distance)


def _holding(overlay: Overlay) -> float:
    problem = overlay.problem
    least, most = _LEAST * problem.target.clearance, 2 * max(_TRIALS) * problem.target.clearance
    for _ in range(3):  # a trial that was too tight has seen only the smallest gaps
        count = len(overlay.gaps)
        if count < 3:
            break
        gap = np.median(overlay.gaps) / problem.unit(abs(overlay.factor))
        distance = float(np.clip(_MEDIANS * gap * math.sqrt(count / (count - 2)), least, most))
        problem = replace(problem, distance=distance)
        overlay = Overlay.refined(problem, overlay.factor, overlay.shift)
    return _rounded_up(problem.distance)


def _rounded_up(value: float) -> float:
    """To one significant digit."""
    step = 10.0 ** math.floor(math.log10(value))
    return float(f"{math.ceil(value / step) * step:.1g}")
