"""The unit and the CRS that a file states, against the CRS that its points are given."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..arrays import Array
from ..errors import ControlFitError
from ..geodesy import pyproj_thread
from ..geodesy.crs import DEGREE, FOOT, US_FOOT, Crs, describe
from ..language import tr
from ..notices import Notice, remark


class Unit(NamedTuple):
    """``size`` is in metres; in radians for degrees."""

    name: str
    size: float

    @property
    def is_foot(self) -> bool:
        """Whether it is the international foot or the US survey foot."""
        return math.isclose(self.size, FOOT, rel_tol=1e-5)


METRE = Unit("m", 1.0)
DEGREES = Unit("°", DEGREE)
ANY_FOOT = Unit("feet", FOOT)  # of a kind that the file does not state
UNITS_BY_SIGN = {
    "m": METRE,
    "km": Unit("km", 1000.0),
    "cm": Unit("cm", 0.01),
    "mm": Unit("mm", 0.001),
    "ft": Unit("ft", FOOT),
    "survey ft": Unit("US ft", US_FOOT),
    "in": Unit("in", FOOT / 12),
    "degree": DEGREES,
}


def stated_crs(text: str | None, notices: list[Notice]) -> str | None:
    """A file's own CRS in its shortest form. One that cannot be read is dropped, with a warning."""
    text = f"EPSG:{text}" if text and text.isdigit() else text
    try:
        return describe(text).definition if text and pyproj_thread.is_available() else text or None
    except ControlFitError:
        note = tr(
            "The file's CRS line cannot be read, and is ignored. Set the target CRS yourself."
        )
        notices.append(Notice("crs_dropped", note))
        return None


def in_units_of(
    crs: Crs | None, points: Array, units: tuple[Unit, Unit] | None, notices: list[Notice]
) -> Array:
    """Points (n, 3), from a file's units for plan and height into those of a CRS.

    Without a CRS they stay as they are, and a remark names any unit but the metre.
    """
    if units is None or units[0] == DEGREES:
        return points
    plan, height = units
    if crs is None or crs.geographic:
        if units != (METRE, METRE):
            text = tr("The file is in {unit}, and its heights are in {height}. They stay so.")
            notices.append(remark("file_unit", text.format(unit=plan.name, height=height.name)))
        return points
    own = Unit(crs.unit, crs.unit_size)
    size = abs(crs.height_unit_size or own.size)
    vertical = next((each for each in (own, *UNITS_BY_SIGN.values()) if each.size == size), own)
    across = _factor(plan, own, notices)
    up = across if (height, vertical) == (plan, own) else _factor(height, vertical, notices)
    return points * [across, across, up]


def _factor(stated: Unit, wanted: Unit, notices: list[Notice]) -> float:
    names = {"unit": stated.name, "other": wanted.name}
    if math.isclose(stated.size, wanted.size, rel_tol=1e-9) or (
        stated == ANY_FOOT and wanted.is_foot
    ):
        return 1.0
    if stated.is_foot and wanted.is_foot:
        # Programs often name the wrong foot, while the numbers are right for the grid.
        text = tr(
            "The file says {unit}, but the CRS is in {other}. The two feet differ by 2 ppm. The "
            "numbers are not converted: check that this is the right CRS."
        )
        notices.append(Notice("file_unit", text.format(**names)))
        return 1.0
    text = tr("Converted from the file's {unit} to the {other} of the CRS.", **names)
    if stated == ANY_FOOT:
        text += " " + tr(
            "A foot is taken as 0.3048 m. If it is the US survey foot, choose a CRS in that."
        )
    notices.append(Notice("file_unit", text) if stated == ANY_FOOT else remark("file_unit", text))
    return stated.size / wanted.size
