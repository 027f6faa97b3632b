"""One adjustment of a fit, with its check points. The plan is one, and the heights another."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment.blunders import Screening
from ..adjustment.check_points import CheckTests, examine_checks, joined
from ..adjustment.hidden_errors import HiddenErrors, hidden_errors
from ..adjustment.least_squares import Solution, try_adjust
from ..adjustment.leave_one_out import examine
from ..adjustment.neighbours import Collocated
from ..adjustment.observations import Observations
from ..arrays import Array


@dataclass(frozen=True, eq=False)
class Part:
    """``offered`` and ``check_rows`` are rows of the control; the screening was of the first."""

    screening: Screening
    offered: Array
    check_rows: Array
    checks: Observations
    alpha: float
    tolerance: float | None
    unit: str
    site_radius: float  # of the control and check points in plan, in target units

    @property
    def solution(self) -> Solution:
        """The adjustment of the points that were kept."""
        return self.screening.solution

    @property
    def of_heights(self) -> bool:
        """Whether it adjusts heights alone."""
        return self.solution.mapping.model.outputs == 1

    @property
    def rows(self) -> Array:
        """The rows that were kept."""
        return self.offered[self.screening.kept]

    @property
    def rejected(self) -> Array:
        """The rows that were taken out."""
        return self.offered[~self.screening.kept]

    @property
    def flagged(self) -> Array:
        """The rows that fail, but are still in."""
        return self.offered[self.screening.flagged]

    @property
    def inseparable(self) -> Array:
        """The rows of which one holds a blunder."""
        return self.offered[self.screening.inseparable]

    @property
    def distortion(self) -> Collocated | None:
        """The collocation, where it found distortion and so judges in the model's place."""
        collocated = self.screening.collocated
        return collocated if collocated is not None and collocated.distorted else None

    @cached_property
    def check_tests(self) -> CheckTests:
        """How the check points fare."""
        if self.distortion is not None:
            return self.distortion.check_tests(self.checks)
        return examine_checks(self.screening.tests, self.checks, self.alpha, self.site_radius)

    @cached_property
    def hidden_errors(self) -> HiddenErrors:
        """What can hide at each kept point. A check point that agrees checks as control does."""
        if self.distortion is not None:
            return self.distortion.hidden_errors(self.alpha, self.tolerance)
        alone = hidden_errors(self.screening.tests, self.alpha, self.tolerance)
        agreeing = self.checks[~self.check_tests.far]
        if not (alone.matter.any() and len(agreeing)):
            return alone
        together = try_adjust(self.solution.setup, joined(self.solution.observations, agreeing))
        if together is None:
            return alone
        sizes, matter = hidden_errors(examine(together), self.alpha, self.tolerance)
        count = len(alone.sizes)
        return HiddenErrors(np.minimum(alone.sizes, sizes[:count]), alone.matter & matter[:count])
