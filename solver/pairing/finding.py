"""Finds the pairs, or says why it will not."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, finite_rows
from ..control import MAX_COORDINATE, as_points
from ..errors import ControlFitError
from ..language import tr
from ..monitor import cancellable
from .cloud import Cloud, as_complex
from .distance import choose_distance
from .occupancy import Occupancy
from .overlay import Overlay
from .problem import Problem
from .search import PLAUSIBLE, Search

MOST_AT_FREE_SCALE = 5000
MOST_AT_FIXED_SCALE = 50_000
MOST_WITH_KNOWN_PAIRS = 500_000
_REPEATS = 20  # the times that a drawing may hold each corner, before it is refused uncounted


class PairingError(ControlFitError):
    """No pairs are given.

    Attributes:
        reason: "chance", "rival", "mirrored", "too_few" or "too_many".
    """

    def __init__(self, message: str, reason: str = "") -> None:
        super().__init__(message)
        self.reason = reason


class Match(NamedTuple):
    """The pairs, and how they were found.

    Attributes:
        pairs: (k, 2) row numbers, source then target, in the order of the target.
        max_distance: The one that was given or chosen, in target units.
        scale: Target units per source unit.
        rmse: The root mean square of the distances within the pairs, in target units.
    """

    pairs: Array
    max_distance: float
    scale: float
    rmse: float


def find_pairs(
    source: ArrayLike,
    target: ArrayLike,
    max_distance: float | None = None,
    fixed_scale: float | None = None,
    *,
    known: tuple[ArrayLike, ArrayLike] | None = None,
    cancelled: Callable[[], bool] | None = None,
) -> Array:
    """Find which source points the target points are, with no ids and no rough position.

    It finds the similarity that puts the most target points on source points, and pairs them one
    to one. Either side may have points that the other lacks. The answer is the same every run.

    Args:
        source: (n, 2) or (n, 3) coordinates, which are lengths. Z is not used. Of points that
            are repeated, the first is paired.
        target: (m, 2) or (m, 3), likewise.
        max_distance: How far a point may lie from its partner, in target units. None chooses it
            from how well the points agree.
        fixed_scale: Target units per source unit. None leaves the scale free.
        known: Source and target coordinates, each (j, 2), of pairs that are already known.
            They need not be among the points.
        cancelled: Asked often; once it is true, the search raises CancelledError.

    Returns:
        (k, 2) row numbers, source then target, in the order of the target.

    Raises:
        PairingError: The best match could be chance, a rival is about as good, or the points
            match better in a mirror. Or a side has under 3 distinct points, or more than 5,000
            at a free scale, 50,000 at a fixed one, or 500,000 with known pairs.

    Example:
        >>> from controlfit_solver import find_pairs
        >>> drawing = [[0, 0], [40, 0], [47, 21], [18, 33], [-6, 12]]
        >>> survey = [[467, 718], [500, 700], [530, 777], [479, 747], [500, 740]]
        >>> find_pairs(drawing, survey, 0.05).tolist()
        [[3, 0], [0, 1], [2, 3], [1, 4]]
    """
    match = find_match(source, target, max_distance, fixed_scale, known=known, cancelled=cancelled)
    return match.pairs


def find_match(
    source: ArrayLike,
    target: ArrayLike,
    max_distance: float | None = None,
    fixed_scale: float | None = None,
    *,
    known: tuple[ArrayLike, ArrayLike] | None = None,
    cancelled: Callable[[], bool] | None = None,
) -> Match:
    """As ``find_pairs``, but also giving the distance, the scale and the RMSE."""
    distance = _positive(max_distance, tr("The maximum distance must be a number above 0."))
    scale = _positive(fixed_scale, tr("The fixed scale must be a number above 0."))
    anchors = _known_pairs(known)
    with cancellable(cancelled) if cancelled else contextlib.nullcontext():
        most = most_points(scale is not None, len(anchors) > 0)
        drawn = _cloud(as_points(source, "source"), most, tr("Source points"))
        surveyed = _cloud(as_points(target, "target"), most, tr("Target points"))
        problem = Problem.of(drawn, surveyed, distance or math.nan, scale, anchors)
        occupancy = Occupancy(problem.many)
        problem = replace(problem, distance=distance or choose_distance(problem, occupancy))
        return _match(_only_overlay(problem, occupancy))


def most_points(fixed_scale: bool, known_pairs: bool) -> int:
    """The most distinct points that either side may have."""
    if known_pairs:
        return MOST_WITH_KNOWN_PAIRS
    return MOST_AT_FIXED_SCALE if fixed_scale else MOST_AT_FREE_SCALE


def refuse_far_too_many(count: int, most: int, title: str) -> None:
    """Stop early where ``count`` points exceed the limit even if most of them are repeats."""
    if count > _REPEATS * most:
        raise _too_many(title)


def _only_overlay(problem: Problem, occupancy: Occupancy) -> Overlay:
    search, in_mirror = Search(problem, occupancy), Search(problem.mirrored(), occupancy)
    if search.find_any(0.3) is None and in_mirror.find_any(0.3) is None:
        search.find_any()
    best = search.find_rivals()
    mirrored = in_mirror.find_above(best.support) if best else in_mirror.best()
    if mirrored is not None:
        text = tr(
            "The points match best as mirror images, with {count} pairs. East and north may be "
            "exchanged on one side. If so, load that side with its columns in the other order.",
            count=mirrored.support,
        )
        raise PairingError(text, "mirrored")
    likeliest = best or search.best(PLAUSIBLE)
    rival = search.rival(likeliest) if likeliest else None
    if likeliest and rival:
        text = tr(
            "The match is ambiguous: the points fit in more than one way, with {count} pairs and "
            "with {rival}, as on a regular grid or a symmetric building. Give one or two known "
            "pairs, as by clicking them in the ControlFit panel, or add points that break the "
            "pattern.",
            count=likeliest.support,
            rival=rival.support,
        )
        raise PairingError(text, "rival")
    if best is None:
        raise PairingError(_why_chance(problem), "chance")
    return best


def _why_chance(problem: Problem) -> str:
    text = tr(
        "No match was found that could not be chance, with a maximum distance of {distance}. "
        "Check that distance, and that both sides show the same place.",
        distance=f"{problem.distance:g}",
    )
    if len(problem.known):
        cure = tr("Check the known pairs too: they must be as exact as the other points.")
    elif problem.scale is None:
        cure = tr("It helps to fix the scale, or to click known pairs in the ControlFit panel.")
    else:
        cure = tr("Check the fixed scale too, or click known pairs in the ControlFit panel.")
    return f"{text} {cure}"


def _match(overlay: Overlay) -> Match:
    problem, scale, checked = overlay.problem, abs(overlay.factor), overlay.checked()
    sides = [problem.few.rows[overlay.few_rows], problem.many.rows[overlay.many_rows]]
    pairs = np.column_stack(sides[::-1] if problem.few_is_target else sides)[checked]
    return Match(
        pairs[np.argsort(pairs[:, 1])],
        problem.distance,
        1 / scale if problem.few_is_target else scale,
        float(np.sqrt(np.mean(overlay.gaps[checked] ** 2)) / problem.unit(scale)),
    )


def _cloud(points: Array, most: int, title: str) -> Cloud:
    refuse_far_too_many(len(points), most, title)
    cloud = Cloud.of(np.where(np.abs(points) < MAX_COORDINATE, points, np.nan))
    if len(cloud) > most:
        raise _too_many(title)
    if len(cloud) < 3:
        text = tr(
            "{layer}: finding pairs needs at least 3 distinct points, but there are {count}.",
            layer=title,
            count=len(cloud),
        )
        raise PairingError(text, "too_few")
    return cloud


def _too_many(title: str) -> PairingError:
    text = tr(
        "{layer}: there are too many to search. The limit is {free} distinct points at a free "
        "scale, {fixed} at a fixed scale, and {known} with a known pair. Fix the scale, select "
        "the features that were surveyed, or click a known pair in the ControlFit panel.",
        layer=title,
        free=MOST_AT_FREE_SCALE,
        fixed=MOST_AT_FIXED_SCALE,
        known=MOST_WITH_KNOWN_PAIRS,
    )
    return PairingError(text, "too_many")


def _known_pairs(known: tuple[ArrayLike, ArrayLike] | None) -> Array:
    """(j, 2) complex: source, target."""
    if known is None:
        return np.empty((0, 2), complex)
    sides = [as_points(side, "known")[:, :2] for side in known]
    if len(sides) != 2 or len(sides[0]) != len(sides[1]) or not finite_rows(np.hstack(sides)).all():
        raise ControlFitError(tr("Each known pair needs a source and a target x and y."))
    return np.column_stack([as_complex(side) for side in sides])


def _positive(value: float | None, message: str) -> float | None:
    if value is None:
        return None
    with contextlib.suppress(TypeError, ValueError):
        if 0 < float(value) < math.inf:
            return float(value)
    raise ControlFitError(message)
