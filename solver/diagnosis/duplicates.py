"""What stands twice: a position, an id, or a whole side."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..adjustment.rounding import last_digit
from ..arrays import Array, lengths, twins
from ..digits import length
from ..fitting.problem import Problem
from ..language import NAMES_SHOWN, listing, tr
from ..notices import Notice

_COARSEST_COPY = 0.006  # how far a copy with two decimals can be off


def same_numbers(problem: Problem) -> list[Notice]:
    """A side that was chosen twice fits itself, also where one copy has fewer digits."""
    control, rows = problem.control, problem.offered
    heights = problem.setup.model.dimension == 3 or problem.options.height != "keep"
    source, target = (side[rows, : 2 + heights] for side in (control.source, control.target))
    if not all(map(_same_but_for_rounding, source.T, target.T)):
        return []
    headline = tr("The source and the target hold the same coordinates.")
    advice = tr("Check that the same layer or the same fields were not chosen for both sides.")
    text = tr("So the fit moves nothing.")
    return [Notice("same_sides", f"{headline} {text} {advice}", headline=headline, advice=advice)]


def _same_but_for_rounding(source: Array, target: Array) -> bool:
    known = np.isfinite(source - target)
    gap = np.abs(source - target)[known].max(initial=0)
    if not 0 < gap <= _COARSEST_COPY:
        return not gap
    step = max(last_digit(side[known]).step for side in (source, target))
    return bool(gap <= 0.501 * step <= _COARSEST_COPY)


def shared_positions(problem: Problem) -> list[Notice]:
    """Of the points that are offered to the fit."""
    control, rows, sides = problem.control, problem.offered, problem.sides
    source, target = problem.plan.source, problem.plan.target
    two_targets = tr(
        "Points {points} share a source position but their targets are {gap} apart. "
        "Correct one, or switch it off."
    )
    two_sources = tr(
        "Points {points} share a target position but their sources are {gap} apart. "
        "Correct one, or switch it off."
    )
    notices = []
    for code, text, shared, other, side in (
        ("two_targets", two_targets, source, target, sides[1]),
        ("two_sources", two_sources, target, source, sides[0]),
    ):
        for group in twins(shared):
            gap = lengths(other[group] - other[group[0]]).max()
            points, ids = control.names(rows[group]), control.ids_of(rows[group])
            if gap > 0:
                told = text.format(points=points, gap=length(gap, side.unit))
                notices.append(Notice(code, told, points=ids))
            elif code == "two_targets":
                twice = tr("Points {points} are the same pair, which so counts more than once.")
                notices.append(Notice("same_pair", twice.format(points=points), points=ids))
            if len(notices) > NAMES_SHOWN:
                return [*notices, Notice(code, tr("More points may share a position."))]
    if len(set(control.ids)) < len(control):
        repeated = [name for name, count in Counter(control.ids).items() if count > 1]
        text = tr("These ids are used more than once: {ids}.", ids=listing(repeated))
        notices.append(Notice("repeated_id", text, points=tuple(repeated)))
    return notices
