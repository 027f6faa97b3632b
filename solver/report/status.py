"""How a point's status is shown. The map and the report share this, so that they agree."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Array
from ..digits import round_down
from ..language import translatable
from ..transform.precision import error_ellipses

if TYPE_CHECKING:
    from ..fitting.result import FitResult

ARROW_SHARE = 0.15  # of the control's extent, for the longest arrow


class Look(NamedTuple):
    label: str
    colour: str  # from Okabe and Ito's palette for colour-blind readers
    shape: str


LOOKS = {
    "used": Look(translatable("Used"), "#0072b2", "circle"),
    "check": Look(translatable("Check point"), "#009e73", "square"),
    "height_rejected": Look(translatable("Height rejected"), "#56b4e9", "circle"),
    "beyond": Look(translatable("Out of tolerance"), "#e69f00", "diamond"),
    "outlier": Look(translatable("Outlier"), "#d55e00", "triangle"),
    "rejected": Look(translatable("Rejected"), "#a4136c", "cross"),
    "off": Look(translatable("Off"), "#777777", "plus"),
}
ALARMING = ("height_rejected", "beyond", "outlier", "rejected")


def notable_first(result: FitResult) -> Array:
    """The rows (n,): those with an alarming status, then the judged, each by the longest miss."""
    status = result.statuses
    keys = [-np.nan_to_num(result.distances), status == "off", ~np.isin(status, ALARMING)]
    return np.lexsort(keys)


def longest_arrow(result: FitResult, shown: Array | None = None) -> float:
    """How long an arrow may be drawn, in the unit of the residuals."""
    shown = result.used | result.plan_checks if shown is None else shown
    return ARROW_SHARE * float(np.ptp(result.problem.target[shown, :2], axis=0).max())


def exaggeration(result: FitResult, shown: Array | None = None) -> float:
    """A round factor of 1 or more that makes residuals visible: by default, all that are judged."""
    shown = result.used | result.plan_checks if shown is None else shown
    sizes = np.hypot(*result.residuals[shown, :2].T)
    sizes = np.append(sizes, error_ellipses(result.fitted_covariances[result.used])[:, 0])
    longest = np.nan_to_num(sizes).max()
    if longest <= 10 * result.screening.solution.observations.resolution:
        return 1.0
    return round_down(max(1.0, longest_arrow(result, shown) / longest))
