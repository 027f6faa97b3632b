"""Tries baseline after baseline, until a better overlay or a rival would have shown itself.

Putting a baseline's ends on two of the many fixes a similarity. A few other points, the probes,
sift all such places at once; more probes rank those that remain; and the best are refined.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..monitor import checkpoint
from .baselines import Baseline, Batch, baselines, batches
from .cloud import CROWDED
from .occupancy import Occupancy
from .overlay import Overlay, honours_known
from .problem import Problem

CONVINCING = math.log(1e-4)  # the most ``log_chance`` that a match may have
PLAUSIBLE = math.log(0.03)  # the same for a rival
_MISSED = 0.02  # the risk of overlooking a rival, if baselines could share their strays
_WORK = 6e8  # look-ups, after which a search that has found nothing ends
_WORK_A_BASELINE = 6e5  # what is done for each, beside its look-ups
_FEWEST_BASELINES = 12
_MOST_SIFTING, _MOST_PROBES = 48, 96
_SIFTED = 0.004  # the largest share of a batch that is ranked
_REFINED = 8  # for each baseline


class Search:
    """``overlays`` holds the plausible ones that were found, each once."""

    def __init__(self, problem: Problem, occupancy: Occupancy) -> None:
        self.problem, self._occupancy = problem, occupancy
        self.overlays: list[Overlay] = []
        self._draw = np.random.RandomState(0)  # its stream is the same in every numpy
        self._baselines = baselines(problem, self._draw)
        self._siftings: list[int] = []  # the number of probes of each baseline so far
        self._work = 0.0

    def best(self, limit: float = CONVINCING) -> Overlay | None:
        """The overlay with the most pairs, of those that chance does not explain."""
        ranked = sorted(self.overlays, key=lambda each: -each.support)
        first = next((each for each in ranked if each.log_chance < limit), None)
        if first is None:
            return None
        equals = (each for each in ranked if each.support == first.support)
        return min(equals, key=lambda each: each.log_chance)

    def rival(self, best: Overlay) -> Overlay | None:
        """Another overlay that is about as good.

        So is a convincing one that lacks no more pairs than the best leaves points unpaired:
        that is how a house looks among its near twins, when it is itself missing.
        """
        twin = 2 * best.support - len(self.problem.few)
        rivals = [
            each
            for each in self.overlays
            if each is not best
            and (
                each.support >= _rival_support(best)
                or (each.support >= twin and each.log_chance < best.log_chance / 2)
            )
        ]
        return max(rivals, key=lambda each: each.support, default=None)

    def find_any(self, effort: float = 1.0) -> Overlay | None:
        """Go on until an overlay convinces, or this share of the usual work is done."""
        count = len(self.problem.few)
        while self.best() is None and not self._is_spent(effort):
            # The longer nothing is found, the smaller the share of the points that can match.
            share = min(0.6, math.sqrt(3 / (len(self._siftings) + 3)))
            if not self._try_next(max(3, round(share * count))):
                break
        return self.best()

    def find_rivals(self) -> Overlay | None:
        """Go on until the best overlay's rivals would have been found, and give the best."""
        while (best := self.best()) is not None and not self._is_spent(4):
            sought = _rival_support(best)
            if self._risk(sought) < _MISSED or not self._try_next(sought):
                break
        return self.best()

    def find_above(self, support: int) -> Overlay | None:
        """Go on until an overlay with more pairs than this would have been found."""
        sought = support + 1
        while sought <= len(self.problem.few) and self._risk(sought) > 5 * _MISSED:
            if self._is_spent(1) or not self._try_next(sought):
                break
        best = self.best()
        return best if best is not None and best.support > support else None

    def _is_spent(self, effort: float) -> bool:
        return self._work > effort * _WORK and len(self._siftings) >= effort * _FEWEST_BASELINES

    def _risk(self, support: int) -> float:
        """The probability that an overlay of this many pairs has escaped the baselines so far."""
        count = len(self.problem.few)
        on_it = support / count * (1 if len(self.problem.known) else (support - 1) / (count - 1))
        share = self._share(support)
        probes = np.array(self._siftings)
        unseen = (1 - share) ** probes + probes * share * (1 - share) ** (probes - 1.0)
        seen = np.where(probes >= count - 2, 1, 1 - unseen)
        return float(np.prod(1 - np.minimum(on_it * seen, 0.75)))  # noise can spoil any baseline

    def _share(self, support: int) -> float:
        """Of the probes that hit, where both ends of the baseline are right."""
        return min(max(support - 2, 1) / (len(self.problem.few) - 2), 0.99)

    def _try_next(self, sought: int) -> bool:
        """Look for overlays of ``sought`` pairs. False if no baseline is left."""
        baseline = next(self._baselines, None)
        if baseline is None:
            return False
        share = self._share(sought)
        sifting = min(max(6, math.ceil(3.8 / share)), _MOST_SIFTING)
        probes = self._probes(baseline, min(4 * sifting, _MOST_PROBES))
        self._siftings.append(min(sifting, len(probes)))
        self._work += _WORK_A_BASELINE
        needed = 2 if sought > 3 and len(probes) > 2 else 1
        found = [
            self._sift(baseline, batch, probes[:sifting], needed)
            for batch in batches(self.problem, baseline, self._occupancy)
        ]
        starts, ends = np.concatenate([np.empty((2, 0), complex), *found], axis=1)
        least = max(needed, round(0.6 * share * len(probes)))
        for factor, shift in self._rank(baseline, starts, ends, probes, least):
            self._refine(factor, shift)
        return True

    def _probes(self, baseline: Baseline, count: int) -> Array:
        """Other points, each as w in start + w (end - start). Far ones come last."""
        points = self._draw.permutation(self.problem.few.points)
        points = points[(points != baseline.start) & (points != baseline.end)]
        probes = (points - baseline.start) / (baseline.end - baseline.start)
        return probes[np.argsort(np.maximum(_widening(probes), 2.5), kind="stable")[:count]]

    def _sift(self, baseline: Baseline, batch: Batch, probes: Array, needed: int) -> Array:
        """The starts and ends (2, k) of the places where most probes hit."""
        starts, ends = np.broadcast_arrays(batch.starts, batch.ends)
        tolerance = self.problem.tolerance(batch.length / baseline.length)
        levels = self._occupancy.levels(tolerance * _widening(probes))
        hits = np.zeros(starts.shape, np.uint8)
        for probe, level in zip(probes.tolist(), levels.tolist()):
            checkpoint()
            table = self._occupancy.table(level)
            hits += table.at_sums((1 - probe) * batch.starts, probe * batch.ends)
        self._work += batch.work + len(probes) * (hits.size + 4 * batch.ends.size + 5000)
        rows = np.flatnonzero(hits >= needed)
        most = 256 + int(_SIFTED * hits.size)
        if len(rows) > most:
            rows = rows[np.argsort(~hits.ravel()[rows], kind="stable")[:most]]
        at = np.unravel_index(rows, hits.shape)
        return np.array([starts[at], ends[at]])

    def _rank(
        self, baseline: Baseline, starts: Array, ends: Array, probes: Array, least: int
    ) -> list[tuple[complex, complex]]:
        """The factors and shifts of the places whose hits are hardest to get by chance."""
        problem, occupancy = self.problem, self._occupancy
        factors = (ends - starts) / (baseline.end - baseline.start)
        shifts = starts - factors * baseline.start
        possible = factors != 0
        if len(problem.known):
            possible &= honours_known(problem, factors, shifts)
        rows = np.flatnonzero(possible)
        scales = np.abs(factors[rows])
        tolerances = problem.tolerance(scales)
        clearances = np.minimum(problem.many.clearance, scales * problem.few.clearance)
        hits = np.zeros(len(rows), int)
        alive = np.arange(len(rows))
        for done in range(0, len(probes), 6):
            checkpoint()
            some, (start, end) = probes[done : done + 6], (starts[rows[alive]], ends[rows[alive]])
            levels = occupancy.levels(tolerances[alive, None] * _widening(some))
            positions = start[:, None] + (end - start)[:, None] * some
            hits[alive] += occupancy.at(positions, levels).sum(axis=1)
            self._work += 10 * positions.size
            alive = alive[hits[alive] + max(len(probes) - done - 6, 0) >= least]
        radii = occupancy.radii(occupancy.levels(tolerances[alive]))
        chances = np.clip(CROWDED * (radii / clearances[alive]) ** 2, 1e-4, 0.9)
        best = rows[alive[np.argsort(hits[alive] * np.log(chances), kind="stable")]]
        ranked = zip(*(each[best[: 8 * _REFINED]].tolist() for each in (factors, shifts)))
        return list(dict.fromkeys(ranked))[:_REFINED]

    def _refine(self, factor: complex, shift: complex) -> None:
        """Add the overlay that grows from this start, unless it is known."""
        self._work += _WORK_A_BASELINE / 2
        found = Overlay.refined(self.problem, factor, shift)
        if found.log_chance >= PLAUSIBLE:
            return
        if len(self.problem.known):
            similarity = np.array([found.factor]), np.array([found.shift])
            if not honours_known(self.problem, *similarity)[0]:
                return
        same = [each for each in self.overlays if _are_one(each, found)]
        if all(
            (found.support, -found.log_chance) > (each.support, -each.log_chance) for each in same
        ):
            self.overlays = [each for each in self.overlays if each not in same] + [found]


def _rival_support(best: Overlay) -> int:
    """The fewest pairs of an overlay that is about as good."""
    return max(3, best.support - max(1, int(0.15 * best.support)))


def _are_one(first: Overlay, second: Overlay) -> bool:
    lesser, greater = sorted((first, second), key=lambda each: each.support)
    return lesser.agrees(greater.factor, greater.shift)


def _widening(probes: Array) -> Array:
    """By how much the errors of the baseline's ends add to each probe's own."""
    return np.sqrt(1 + np.abs(probes) ** 2 + np.abs(1 - probes) ** 2)
