"""The operation that PROJ knows between two CRSs, to compare a local fit with."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from . import pyproj_thread
from .crs import Crs, horizontal


class PublishedOperation(NamedTuple):
    """``positions`` are in the target CRS. They are None where ``missing_grids`` are needed."""

    name: str
    positions: Array | None
    missing_grids: tuple[str, ...] = ()


def published_operation(source: Crs, target: Crs, points: Array) -> PublishedOperation | None:
    """Move points (n, 2) by the best published operation, at their epoch. None if there is none."""
    if source.wkt == target.wkt or not (
        source.semi_major and target.semi_major and pyproj_thread.is_available()
    ):
        return None
    return pyproj_thread.call(lambda pyproj: _best(pyproj, source, target, points))


def _best(pyproj: Any, source: Crs, target: Crs, points: Array) -> PublishedOperation | None:
    start, end = (pyproj.CRS(crs.for_proj) for crs in (source, target))
    if start.is_geocentric or end.is_geocentric or horizontal(start).equals(horizontal(end)):
        return None
    start, end = (horizontal(crs) if crs.is_compound else crs for crs in (start, end))
    x, y = points[:, 0].tolist(), points[:, 1].tolist()
    # Greenwich degrees, near enough to choose operations by area.
    locate = pyproj.Transformer.from_crs(start, "OGC:CRS84", always_xy=True)
    longitude, latitude = locate.transform(float(np.median(x)), float(np.median(y)))
    if not np.isfinite([longitude, latitude]).all():
        return None
    # PROJ 9.3 finds no operation for an area without extent.
    box = np.array([longitude, latitude] * 2) + np.array([-1e-4, -1e-4, 1e-4, 1e-4])
    area = pyproj.transformer.AreaOfInterest(*np.clip(box, [-180, -90] * 2, [180, 90] * 2).tolist())
    group = pyproj.transformer.TransformerGroup(start, end, always_xy=True, area_of_interest=area)
    usable = [each for each in group.transformers if "ballpark" not in each.description.lower()]
    if not group.best_available:
        # Without its grid PROJ falls back on a rough shift. Only another grid may stand in.
        usable = [each for each in usable if "grids=" in each.definition]
        if not usable:
            best = group.unavailable_operations[0]
            grids = tuple(grid.short_name for grid in best.grids if not grid.available)
            return PublishedOperation(_title(best.name), None, grids)
    if not usable:
        return None
    epoch = source.epoch or target.epoch
    more = () if epoch is None else ([0.0] * len(x), [epoch] * len(x))
    positions = np.column_stack(usable[0].transform(x, y, *more)[:2])
    return PublishedOperation(_title(usable[0].description), positions)


def _title(description: str) -> str:
    steps = [step for step in description.split(" + ") if not step.startswith("axis order")]
    return " + ".join(steps).replace(" (with axis order normalized for visualization)", "")
