"""Two points of the few, and the places among the many where they could lie."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..monitor import checkpoint
from .occupancy import Occupancy
from .problem import Problem

_BATCH = 128  # pairs of groups, whose arrays fit the processor's cache
_LARGE = 60  # points, from which only a part of the few may be covered by the many
_ANCHORS = 3  # known pairs that serve as the start of baselines


class Baseline(NamedTuple):
    """``anchor`` is where the start lies among the many, if that is known."""

    start: complex
    end: complex
    anchor: complex | None = None

    @property
    def length(self) -> float:
        """Among the few."""
        return abs(self.end - self.start)


class Batch(NamedTuple):
    """Places for a baseline: ``starts`` and ``ends`` broadcast. ``length`` is about the longest.

    ``work`` counts the distances that were computed to find them.
    """

    starts: Array
    ends: Array
    length: float
    work: int = 0


def baselines(problem: Problem, draw: np.random.RandomState) -> Iterator[Baseline]:
    """Each once. Within a round they share no point, so that a stray spoils only one."""
    points = problem.few.points
    if len(problem.known):
        for end in draw.permutation(points):
            for start, anchor in problem.known[:_ANCHORS]:
                if abs(end - start) > problem.few.clearance:
                    yield Baseline(start, end, anchor)
        return
    spans = np.abs(draw.permutation(np.resize(points, 500)) - np.resize(points, 500))
    shortest = 0.3 * np.median(spans[spans > 0])
    seen = set()
    for _ in range(8 * len(points)):  # by which nearly every pair has come up
        order = draw.permutation(points)
        for start, end in zip(order[::2], order[1::2]):
            if abs(end - start) >= shortest and frozenset((start, end)) not in seen:
                seen.add(frozenset((start, end)))
                yield Baseline(start, end)
                if len(points) >= _LARGE:
                    rank = max(12, len(points) // 30)
                    yield Baseline(
                        end, points[np.argsort(np.abs(points - end), kind="stable")[rank]]
                    )


def batches(problem: Problem, baseline: Baseline, occupancy: Occupancy) -> Iterator[Batch]:
    """Every pair of the many that could be the baseline's ends."""
    many = problem.many
    low, high = 0.0, np.inf
    if problem.scale is not None:
        slack = 1.5 * min(problem.tolerance(problem.scale), many.clearance)
        low, high = problem.scale * baseline.length + np.array([-slack, slack])
    if baseline.anchor is not None:
        lengths = np.abs(many.points - baseline.anchor)
        possible = (lengths > low) & (lengths < high)
        for rows, length in _alike(problem, baseline, occupancy, lengths[possible]):
            yield Batch(np.array([baseline.anchor]), many.points[possible][rows], length)
        return
    groups = many.groups
    centres = groups.mean(axis=1)
    radii = np.abs(groups - centres[:, None]).max(axis=1)
    apart, blur = np.abs(centres[:, None] - centres), radii[:, None] + radii
    if problem.scale is not None:
        first, second = np.nonzero(np.triu((apart - blur < high) & (apart + blur > low)))
        yield _of_length(groups, first, second, low, high)
        return
    for rows, length in _alike(problem, baseline, occupancy, (apart + blur / 2).ravel()):
        for part in np.array_split(rows, -(-len(rows) // _BATCH)):
            first, second = np.divmod(part, len(groups))
            yield Batch(groups[first][:, :, None], groups[second][:, None, :], length)


def _alike(
    problem: Problem, baseline: Baseline, occupancy: Occupancy, lengths: Array
) -> Iterator[tuple[Array, float]]:
    """The rows of the lengths that lead to about one tolerance, with their middle one."""
    levels = occupancy.levels(problem.tolerance(lengths / baseline.length))
    for level in np.unique(levels):
        rows = np.flatnonzero(levels == level)
        yield rows, float(np.median(lengths[rows]))


def _of_length(groups: Array, first: Array, second: Array, low: float, high: float) -> Batch:
    """The pairs of points, from these pairs of groups, that lie between two lengths apart."""
    x, y, size = groups.real.copy(), groups.imag.copy(), groups.shape[1]
    starts, ends = [groups[0, :0]], [groups[0, :0]]
    for at in range(0, len(first), _BATCH // 4):
        checkpoint()
        one, other = first[at : at + _BATCH // 4], second[at : at + _BATCH // 4]
        squares = x[one][:, :, None] - x[other][:, None, :]
        up = y[one][:, :, None] - y[other][:, None, :]
        squares *= squares
        up *= up
        squares += up
        found = np.flatnonzero((squares > max(low, 0) ** 2) & (squares < high**2))
        block, row, column = np.unravel_index(found, squares.shape)
        once = (one[block] != other[block]) | (row < column)
        here, there = groups[one[block], row][once], groups[other[block], column][once]
        starts += [here, there]
        ends += [there, here]
    return Batch(
        np.concatenate(starts), np.concatenate(ends), (low + high) / 2, len(first) * size**2
    )
