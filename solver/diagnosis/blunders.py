"""What the blunder test found, or why it could find nothing."""

from __future__ import annotations

import numpy as np

from ..adjustment.blunders import Screening
from ..arrays import Array
from ..control import ControlSet
from ..language import tr
from ..notices import Notice, remark


def explain(screening: Screening, control: ControlSet, rows: Array) -> list[Notice]:
    """The screening was of the control's ``rows``."""
    tests, notices = screening.tests, []
    if not screening.kept.all():
        rejected = np.isin(np.arange(len(control)), rows[~screening.kept])
        text = tr("Rejected as outliers: {points}.", points=control.all_names(rejected))
        notices.append(Notice("rejected", text))
    if len(screening.flagged):
        text = tr(
            "Outliers, still in the fit: {points}. Check them, then correct or exclude them.",
            points=control.names(rows[screening.flagged]),
        )
        notices.append(Notice("outliers", text))
    if len(screening.inseparable):
        text = tr(
            "One of these points holds a blunder, but the redundancy is too low to tell which: "
            "{points}. Check them all, or add control near them.",
            points=control.names(rows[screening.inseparable]),
        )
        notices.append(Notice("inseparable", text))
    untested = np.isnan(tests.p_values) | (tests.ranks < tests.misses.shape[1])
    if tests.solution.dof == 0:
        text = tr(
            "There is no redundancy: the fit is exact whatever the errors, so it has no "
            "statistics. Add a control point or a check point."
        )
        notices.append(Notice("no_redundancy", text))
    elif np.isnan(tests.p_values).all():
        text = tr(
            "The redundancy is too low to tell which point is wrong, if one is. "
            "Add a control point to test for blunders."
        )
        notices.append(Notice("low_redundancy", text))
    elif untested.any():
        text = tr(
            "The other points do not fully check these, so a blunder in them could hide: {points}.",
            points=control.names(rows[screening.kept][untested]),
        )
        notices.append(remark("unchecked", text))
    return notices
