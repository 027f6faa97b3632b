"""What stands twice: a position, an id, or a whole side."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..arrays import lengths, twins
from ..digits import length
from ..fitting.problem import Problem
from ..language import NAMES_SHOWN, listing, tr
from ..notices import Notice


def same_numbers(problem: Problem) -> list[Notice]:
    """A side that was chosen twice fits itself perfectly."""
    control, rows = problem.control, problem.offered
    heights = problem.setup.model.dimension == 3 or problem.options.height != "keep"
    source, target = (side[rows, : 2 + heights] for side in (control.source, control.target))
    if (np.abs(source - target) > 0).any():
        return []
    headline = tr("The source and the target hold the same coordinates.")
    advice = tr("Check that the same layer or the same fields were not chosen for both sides.")
    text = tr("So the fit moves nothing.")
    return [Notice("same_sides", f"{headline} {text} {advice}", headline=headline, advice=advice)]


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
