"""The facts of a CRS, as plain values."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import quoted, tr
from . import pyproj_thread

FOOT = 0.3048
US_FOOT = 1200 / 3937
DEGREE = math.pi / 180
_UNITS = {"m": 1.0, "ft": FOOT, "US ft": US_FOOT, "°": DEGREE}
_COMPASS = {"east": (1, 0), "north": (0, 1), "west": (-1, 0), "south": (0, -1)}
_AXIS = re.compile(r'AXIS\["[^"]*",\s*(east|north|west|south)\b', re.IGNORECASE)
_NUMBER = r"\s*([-+.\deE]+)"


class Crs(NamedTuple):
    """``unit_size`` is in metres, or in radians for a geographic CRS."""

    wkt: str
    name: str
    code: str | None
    geographic: bool
    unit: str
    unit_size: float
    semi_major: float | None = None
    flattening: float | None = None

    @property
    def definition(self) -> str:
        """The shortest text that defines it."""
        return self.code or self.wkt

    @property
    def label(self) -> str:
        return f"{self.name} ({self.code})" if self.code else self.name


@lru_cache(maxsize=64)
def describe(definition: str) -> Crs:
    """Look up any text that PROJ reads. Without pyproj, only WKT can be read."""
    try:
        if pyproj_thread.is_available() or "[" not in definition:
            return pyproj_thread.call(lambda pyproj: _from_pyproj(pyproj, definition))
        return _from_wkt(definition)
    except ControlFitError as error:
        raise ControlFitError(
            tr("The CRS {crs} cannot be read. {reason}", crs=quoted(definition), reason=error)
        ) from None


def east_and_north(vectors: Array, crs: Crs | None) -> Array:
    """Differences of x and y (n, 2) as east and north, also on a grid that counts south or west."""
    directions = _axis_directions(crs.wkt) if crs else None
    return vectors if directions is None else vectors @ directions


@lru_cache(maxsize=64)
def _axis_directions(wkt: str) -> Array | None:
    axes = [name.lower() for name in _AXIS.findall(_plan_of(wkt))[-2:]]
    if len(set(axes)) < 2 or axes == ["north", "east"]:  # polar; or PROJ puts east first
        return None
    return np.array([_COMPASS[name] for name in axes])


def horizontal(crs: Any) -> Any:
    """The plan part of a pyproj CRS. Call this on the pyproj thread."""
    while crs.is_bound or crs.is_compound:
        crs = crs.source_crs if crs.is_bound else crs.sub_crs_list[0]
    return crs


def _from_pyproj(pyproj: Any, definition: str) -> Crs:
    whole = pyproj.CRS.from_user_input(definition)
    plan = horizontal(whole)
    if len(plan.axis_info) < 2:
        raise ControlFitError(tr("It has no horizontal axes."))
    axis, ellipsoid = plan.axis_info[0], plan.ellipsoid
    identifier = whole.to_json_dict().get("id")
    return Crs(
        whole.to_wkt(),
        whole.name,
        identifier and f"{identifier['authority']}:{identifier['code']}",
        bool(plan.is_geographic),
        *_unit(axis.unit_name, axis.unit_conversion_factor),
        ellipsoid and ellipsoid.semi_major_metre,
        ellipsoid and 1 - ellipsoid.semi_minor_metre / ellipsoid.semi_major_metre,
    )


def _plan_of(wkt: str) -> str:
    return re.split(r"VERT_?CR?S\[|TARGETCRS\[", wkt)[0]


def _from_wkt(wkt: str) -> Crs:
    plan = _plan_of(wkt)
    name = re.search(r'\["([^"]*)"', plan)
    units = re.findall(rf'UNIT\["([^"]*)",{_NUMBER}', plan)
    if not name or not units:
        raise ControlFitError(tr("It has no horizontal axes."))
    geographic = "PROJC" not in plan and bool(re.search(r"GEOGCS\[|CS\[ellipsoidal", plan))
    unit_name, size = units[-1]
    if geographic:  # a third axis would be the last, in metres
        unit_name, size = [unit for unit in units if float(unit[1]) < 0.02][-1]
    code = re.search(r'(?:ID|AUTHORITY)\["(\w+)",\s*"?(\w+)"?\]\]\s*$', wkt)
    shape = re.search(
        rf'(?:ELLIPSOID|SPHEROID)\["[^"]*",{_NUMBER},{_NUMBER}(?:,\s*\w*UNIT\["[^"]*",{_NUMBER})?',
        plan,
    )
    return Crs(
        wkt,
        name[1],
        f"{code[1]}:{code[2]}" if code else None,
        geographic,
        *_unit(unit_name, float(size)),
        float(shape[1]) * float(shape[3] or 1) if shape else None,
        (1 / float(shape[2]) if float(shape[2]) else 0.0) if shape else None,
    )


def _unit(name: str, size: float) -> tuple[str, float]:
    for short, exact in _UNITS.items():
        if math.isclose(size, exact, rel_tol=1e-9):
            return short, exact
    return name, size
