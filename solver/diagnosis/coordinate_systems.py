"""A CRS that does not suit the numbers."""

from __future__ import annotations

from ..arrays import Array
from ..geodesy.crs import Crs, describe
from ..geodesy.plausibility import may_be_degrees, whereabouts, why_not_in
from ..language import tr
from ..notices import Notice, Severity, mistake


def credible_crs(
    definition: str | None, points: Array, side: str, notices: list[Notice]
) -> Crs | None:
    """The declared CRS, or None where there is none or the points cannot be in it."""
    crs = describe(definition) if definition else None
    reason = crs and why_not_in(crs, points)
    if crs and reason:
        text = tr(
            "The {side} coordinates cannot be in {crs}. {reason} That CRS is dropped, and the "
            "numbers are fitted as plain lengths. Set the right CRS and run again.",
            side=side,
            crs=crs.label,
            reason=reason,
        )
        headline = tr("The {side} CRS cannot be right.", side=side)
        notices.append(mistake("crs_dropped", text, headline=headline))
        return None
    if len(points) > 1 and not (crs and crs.geographic) and may_be_degrees(points):
        text = tr(
            "The {side} coordinates look like degrees, but are fitted as lengths. "
            "If they are degrees, set a geographic CRS for them.",
            side=side,
        )
        notices.append(Notice("degrees", text))
    found = whereabouts(crs, points) if crs else None
    if crs and found and not found.roughly:
        text = tr("The {side} coordinates lie outside the area of {crs}.", side=side, crs=crs.label)
        if found.swapped:
            text += " " + tr("With x and y swapped they lie inside it: check their order.")
        # A site grid often borrows a CRS, so being elsewhere is only remarked on.
        severity = Severity.CAUTION if found.swapped else Severity.REMARK
        notices.append(Notice("outside_area", text, severity))
    return crs
