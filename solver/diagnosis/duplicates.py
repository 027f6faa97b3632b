"""One source with two targets, one target with two sources, and one id for two points."""

from __future__ import annotations

from collections import Counter

from ..adjustment.observations import Observations
from ..arrays import Array, lengths, twins
from ..control import ControlSet
from ..digits import length
from ..language import NAMES_SHOWN, listing, tr
from ..notices import Notice
from ..transform.side import Side


def find(
    control: ControlSet, rows: Array, observations: Observations, sides: tuple[Side, Side]
) -> list[Notice]:
    """``observations`` are the control's ``rows``."""
    source, target = observations.source, observations.target
    two_targets = tr(
        "Points {points} share a source position but their targets are {gap} apart. "
        "Correct one, or exclude it."
    )
    two_sources = tr(
        "Points {points} share a target position but their sources are {gap} apart. "
        "Correct one, or exclude it."
    )
    notices = []
    for code, text, shared, other, side in (
        ("two_targets", two_targets, source, target, sides[1]),
        ("two_sources", two_sources, target, source, sides[0]),
    ):
        for group in twins(shared):
            gap = lengths(other[group] - other[group[0]]).max()
            points = control.names(rows[group])
            if gap > 0:
                notices.append(Notice(code, text.format(points=points, gap=length(gap, side.unit))))
            elif code == "two_targets":
                twice = tr("Points {points} are the same pair, which so counts more than once.")
                notices.append(Notice("same_pair", twice.format(points=points)))
            if len(notices) > NAMES_SHOWN:
                return [*notices, Notice(code, tr("More points may share a position."))]
    if len(set(control.ids)) < len(control):
        repeated = [name for name, count in Counter(control.ids).items() if count > 1]
        text = tr("These ids are used more than once: {ids}.", ids=listing(repeated))
        notices.append(Notice("repeated_id", text))
    return notices
