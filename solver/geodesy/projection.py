"""Between a CRS's own x and y, and degrees from Greenwich on its own datum."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import tr
from . import pyproj_thread
from .crs import DEGREE, Crs, horizontal


class _Projection(NamedTuple):
    """It lives on the pyproj thread. The transformer takes angles in the datum's own way."""

    transformer: Any
    degrees_per_unit: float
    prime_meridian: float
    area: tuple[float, float, float, float] | None


def to_degrees(crs: Crs, points: Array) -> Array:
    """x and y (n, 2) to longitude and latitude; not finite where the CRS has no such place."""

    def work(pyproj: Any) -> Array:
        way = _projection(pyproj, crs)
        angles = _transform(way.transformer, points, "INVERSE")
        return angles * way.degrees_per_unit + [way.prime_meridian, 0.0]

    return pyproj_thread.call(work)


def from_degrees(crs: Crs, degrees: Array) -> Array:
    """Longitude and latitude (n, 2) to x and y; not finite where the CRS cannot map them."""

    def work(pyproj: Any) -> Array:
        way = _projection(pyproj, crs)
        angles = (degrees - [way.prime_meridian, 0.0]) / way.degrees_per_unit
        return _transform(way.transformer, angles, "FORWARD")

    return pyproj_thread.call(work)


def area_of_use(crs: Crs) -> tuple[float, float, float, float] | None:
    """West, south, east and north in degrees; None where the CRS states none."""
    return pyproj_thread.call(lambda pyproj: _projection(pyproj, crs).area)


def projection_steps(crs: Crs) -> list[str]:
    """The steps of a PROJ pipeline from radians, counted from Greenwich, to x and y."""

    def work(pyproj: Any) -> list[str]:
        way = _projection(pyproj, crs)
        unit = "deg" if way.degrees_per_unit == 1 else repr(way.degrees_per_unit * DEGREE)
        own = " +".join(["", *way.transformer.definition.split()]).split(" +step")
        steps = [step.strip() for step in own if "=pipeline" not in step and "=noop" not in step]
        first = f"+proj=unitconvert +xy_in=rad +xy_out={unit}"
        undone = steps[:1] == [f"+proj=unitconvert +xy_in={unit} +xy_out=rad"]
        steps = steps[1:] if undone else [first, *steps]
        turn = [f"+proj=geogoffset +dlon={-3600 * way.prime_meridian!r}"]
        return turn + steps if way.prime_meridian else steps

    return pyproj_thread.call(work)


def geodesics(crs: Crs, starts: Array, ends: Array) -> tuple[Array, Array]:
    """Between points (n, 2): lengths on the ellipsoid in the CRS's unit, and true azimuths."""
    positions = np.hstack([to_degrees(crs, starts), to_degrees(crs, ends)]).T.tolist()
    azimuths, _, metres = pyproj_thread.call(
        lambda pyproj: pyproj.Geod(a=crs.semi_major, f=crs.flattening).inv(*positions)
    )
    distances = np.array(metres) / crs.unit_size
    return distances, np.where(distances > 0, np.mod(azimuths, 360) % 360, np.nan)


def _transform(transformer: Any, points: Array, direction: str) -> Array:
    # Lists, since pyproj takes an array of one row for a number, of which numpy warns.
    x, y = points[:, 0].tolist(), points[:, 1].tolist()
    return np.column_stack(transformer.transform(x, y, direction=direction))


def _projection(pyproj: Any, crs: Crs) -> _Projection:
    def make() -> _Projection:
        plan = horizontal(pyproj.CRS(crs.for_proj))
        base, meridian = plan.geodetic_crs, plan.prime_meridian
        if base is None or not (crs.projected or crs.geographic):
            raise ControlFitError(tr("{crs} is not a map projection.", crs=crs.label))
        unit = base.axis_info[0].unit_conversion_factor / DEGREE
        return _Projection(
            pyproj.Transformer.from_crs(base, plan, always_xy=True),
            1.0 if math.isclose(unit, 1) else unit,
            math.degrees(meridian.longitude * meridian.unit_conversion_factor),
            plan.area_of_use and plan.area_of_use.bounds,
        )

    return pyproj_thread.kept(crs.for_proj, make)
