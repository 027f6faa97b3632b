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
_EPOCH = re.compile(r"@\s*(\d{4}(?:\.\d*)?)\s*$")
_VERTICAL = re.compile(r'VERT(?:CRS|_?CS)\["([^"]*)"')
_HEIGHT_AXIS = re.compile(r'AXIS\["[^"]*",\s*(up|down)\b', re.IGNORECASE)
_UNIT = re.compile(rf'UNIT\["([^"]*)",{_NUMBER}')


class Crs(NamedTuple):
    """A coordinate reference system.

    Attributes:
        wkt: Its whole definition, with any vertical part.
        name: What its authority calls it.
        code: Such as "EPSG:26913", or None.
        geographic: Whether x and y are a longitude and a latitude.
        unit: The short name of the unit of x and y.
        unit_size: That unit in metres, or in radians for a geographic CRS.
        semi_major: Of its ellipsoid, in metres; None for a CRS that is not tied to the Earth.
        flattening: Of its ellipsoid.
        epoch: The decimal year at which the coordinates hold, or None.
    """

    wkt: str
    name: str
    code: str | None
    geographic: bool
    unit: str
    unit_size: float
    semi_major: float | None = None
    flattening: float | None = None
    epoch: float | None = None

    @property
    def definition(self) -> str:
        """The shortest text from which ``describe`` gives it back."""
        return dated(self.for_proj, self.epoch)

    @property
    def text(self) -> str:
        """A longer one, which ``describe`` reads without pyproj."""
        return dated(self.wkt, self.epoch)

    @property
    def for_proj(self) -> str:
        """A text that every version of PROJ reads. It has no epoch."""
        return self.code or self.wkt

    @property
    def label(self) -> str:
        """For a message."""
        return dated(f"{self.name} ({self.code})" if self.code else self.name, self.epoch)

    @property
    def geocentric(self) -> bool:
        """Whether x, y and z count from the centre of the Earth."""
        return self.wkt.startswith("GEOCCS[") or "geocentricX" in _plan_of(self.wkt)

    @property
    def projected(self) -> bool:
        """Whether it is a map grid."""
        return bool(self.semi_major) and not (self.geographic or self.geocentric)

    @property
    def vertical_name(self) -> str | None:
        """The name of its vertical CRS, where it is compound."""
        found = _VERTICAL.search(self.wkt)
        return found[1] if found else None

    @property
    def height_unit_size(self) -> float | None:
        """The unit of Z in metres, negative for depths. None where the CRS has no Z."""
        return self.unit_size if self.geocentric else _height_unit_size(self.wkt)


def dated(definition: str, epoch: float | None) -> str:
    """A CRS's text with an epoch, as PROJ writes it: "EPSG:9000@2026.0"."""
    return definition if epoch is None else f"{definition}@{epoch!r}"


def undated(text: str) -> tuple[str, float | None]:
    """The definition and the epoch in such a text."""
    found = _EPOCH.search(text)
    return (text[: found.start()].rstrip(), float(found[1])) if found else (text, None)


@lru_cache(maxsize=64)
def describe(definition: str) -> Crs:
    """Look up any text that PROJ reads, which may end in an epoch: "EPSG:9000@2026.0".

    Without pyproj, only WKT can be read.
    """
    plain, epoch = undated(definition)
    if epoch is not None:
        return describe(plain)._replace(epoch=epoch)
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


@lru_cache(maxsize=64)
def _height_unit_size(wkt: str) -> float | None:
    vertical = _VERTICAL.search(wkt)
    own = (wkt[vertical.start() :] if vertical else wkt).split("TARGETCRS[")[0]
    axis, units = _HEIGHT_AXIS.search(own), _UNIT.findall(own)
    if not (units and (axis or vertical)):
        return None
    name, size = units[-1]
    return _unit(name, float(size))[1] * (-1 if axis and axis[1].lower() == "down" else 1)


def _from_wkt(wkt: str) -> Crs:
    plan = _plan_of(wkt)
    name = re.search(r'\["([^"]*)"', plan)
    units = _UNIT.findall(plan)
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
