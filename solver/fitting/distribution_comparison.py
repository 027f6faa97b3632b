"""Distributes one fit's residuals in every way, and picks the one that predicts best."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import number, rms
from ..control import ControlSet
from ..distribution import METHODS
from ..errors import ControlFitError
from ..language import tr
from .accuracy import SHARE, fair_misses
from .options import DISTRIBUTIONS, FitOptions
from .result import FitResult
from .run import run_fit

_FEWEST_POINTS = 8  # among fewer, which way predicts best is luck
_WORTH_IT = 0.9  # of the misses without a distribution
_FOLDS = ("spread_folds", "triangle_folds")


@dataclass(frozen=True, eq=False)
class DistributionCandidate:
    """One way of distributing residuals. Its misses are leave-one-out, rejected points included.

    Attributes:
        name: As for ``FitOptions.distribution``.
        result: The fit with it.
        median_miss: In the result's ``unit``; None without redundancy.
        trimmed_rmse: The RMSE of the smallest 95% of the misses, likewise. It decides.
    """

    name: str
    result: FitResult
    median_miss: float | None
    trimmed_rmse: float | None

    @property
    def title(self) -> str:
        """Its translated name."""
        return distribution_title(self.name)

    @property
    def folds(self) -> bool:
        """Whether it folds the map, or may. Then it is not recommended."""
        return any(notice.code in _FOLDS for notice in self.result.notices)


@dataclass(frozen=True, eq=False)
class DistributionComparison:
    """The ways of distributing the residuals of one model.

    Attributes:
        candidates: Those that the control can bear, with "none" first.
        refused: The reason for each of the others, by its name.
        recommended: The one that misses least, if that is a tenth less than without any.
    """

    candidates: list[DistributionCandidate]
    refused: dict[str, str]
    recommended: DistributionCandidate


def compare_distributions(control: ControlSet, options: FitOptions) -> DistributionComparison:
    """With the model in ``options``. The distribution there is ignored."""
    candidates, refused = [], {}
    for name in DISTRIBUTIONS:
        try:
            candidates.append(_candidate(run_fit(control, replace(options, distribution=name))))
        except ControlFitError as error:
            if not candidates:
                raise
            refused[name] = str(error).splitlines()[0]
    plain = candidates[0]
    limit = _WORTH_IT * (plain.trimmed_rmse or 0.0)
    limit -= plain.result.plan.solution.observations.resolution
    better = [
        each
        for each in candidates
        if each.trimmed_rmse is not None and each.trimmed_rmse < limit and not each.folds
    ]
    if not better or len(plain.result.problem.offered) < _FEWEST_POINTS:
        better = [plain]
    return DistributionComparison(
        candidates, refused, min(better, key=lambda each: each.trimmed_rmse or 0.0)
    )


def distribution_title(name: str) -> str:
    """The translated name of a way of distributing residuals, or of none."""
    return tr(METHODS[name].title) if name in METHODS else tr("No distribution")


def _candidate(result: FitResult) -> DistributionCandidate:
    misses = np.sort(fair_misses(result))
    return DistributionCandidate(
        result.options.distribution,
        result,
        number(np.median(misses)) if len(misses) else None,
        rms(misses[: int(np.ceil(SHARE * len(misses)))]),
    )
