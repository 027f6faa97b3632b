"""What is to be paired. The smaller set, ``few``, is laid over the larger, ``many``."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from .cloud import Cloud


@dataclass(frozen=True, eq=False)
class Problem:
    """``distance`` is in target units. ``scale``, where it is fixed, leads from few to many.

    ``known`` (k, 2) holds each known pair's position among the few and among the many.
    """

    few: Cloud
    many: Cloud
    few_is_target: bool
    distance: float
    scale: float | None
    known: Array

    @classmethod
    def of(
        cls, source: Cloud, target: Cloud, distance: float, scale: float | None, known: Array
    ) -> Problem:
        """From a ``scale`` that leads from source to target, and ``known`` pairs in that order."""
        # Near the origin, large coordinates lose nothing in the products of the search.
        centres = np.array([source.points[len(source) // 2], target.points[len(target) // 2]])
        source, target = (
            Cloud(cloud.points - centre, cloud.rows)
            for cloud, centre in zip((source, target), centres)
        )
        known = known - centres
        if len(target) <= len(source):
            return cls(target, source, True, distance, scale and 1 / scale, known[:, ::-1])
        return cls(source, target, False, distance, scale, known)

    @property
    def target(self) -> Cloud:
        """The one of the two sets that is the target."""
        return self.few if self.few_is_target else self.many

    def unit(self, scale: Any) -> Any:
        """The length among the many of one target unit, under one scale or an array of them."""
        return scale if self.few_is_target else np.ones_like(scale)

    def tolerance(self, scale: Any) -> Any:
        """The maximum distance as a length among the many."""
        return self.distance * self.unit(scale)

    def mirrored(self) -> Problem:
        """The same, with one set seen in a mirror."""
        known = np.column_stack([self.known[:, 0].conj(), self.known[:, 1]])
        return replace(self, few=self.few.mirrored(), known=known)
