"""One of a transformation's two coordinate systems."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..geodesy.crs import Crs
from ..geodesy.plane import LocalPlane
from ..geodesy.space import Space


@dataclass(frozen=True, eq=False)
class Side:
    """One of the two coordinate systems, and the way from its coordinates to plain lengths.

    Attributes:
        crs: None where it is not known.
        plane: On which a geographic side is fitted. Every geographic side has one, and no other.
        space: The Cartesian axes that take the plane's place under the 3D model, or None.
        height_scale: Under the 3D model, the length of one unit of Z, in ``unit``.
    """

    crs: Crs | None = None
    plane: LocalPlane | None = None
    space: Space | None = None
    height_scale: float = 1.0

    @classmethod
    def around(cls, crs: Crs | None, points: Array) -> Side:
        """With a plane centred on the points (n, 2 or 3), if the CRS is geographic."""
        geographic = crs is not None and crs.geographic and len(points)
        return cls(crs, LocalPlane.around(points, crs) if crs and geographic else None)

    def flatten(self, points: Array) -> Array:
        """Coordinates (n, 2 or 3) to lengths in ``unit``. Under a plane model, Z passes through."""
        if self.is_plain:
            return points
        heights = points[:, 2:] * self.height_scale
        if self.space is None:
            plan = self.plane.project(points[:, :2]) if self.plane else points[:, :2]
            return np.column_stack([plan, heights])
        whole = _with_heights(points[:, :2], heights)
        if self.plane is not None:
            whole[:, :2] = self.plane.radians(points[:, :2])
            whole = self.space.to_geocentric(whole)
        return _like(points, self.space.onto_axes(whole))

    def restore(self, points: Array) -> Array:
        """Lengths (n, 2 or 3) to coordinates."""
        if self.is_plain:
            return points
        if self.space is None:
            plan = self.plane.unproject(points[:, :2]) if self.plane else points[:, :2]
            return np.column_stack([plan, points[:, 2:] / self.height_scale])
        whole = self.space.off_axes(_with_heights(points[:, :2], points[:, 2:]))
        if self.plane is not None:
            whole = self.space.to_geographic(whole)
            whole[:, :2] = self.plane.angles(whole[:, :2])
        whole[:, 2] /= self.height_scale
        return _like(points, whole)

    @property
    def is_plain(self) -> bool:
        """Whether its coordinates are fitted as they are."""
        return self.plane is None and self.space is None and self.height_scale == 1

    @property
    def metres_per_unit(self) -> float | None:
        """The size of the unit of its lengths, where that is known."""
        if self.crs is None:
            return None
        return 1.0 if self.crs.geographic else self.crs.unit_size

    @property
    def metres_per_height_unit(self) -> float | None:
        """The size of the unit of Z, negative for depths. None without a vertical or 3D CRS."""
        return None if self.crs is None else self.crs.height_unit_size

    @property
    def unit(self) -> str:
        """The short name of the unit of its lengths; empty where it is not known."""
        if self.crs is None:
            return ""
        return "m" if self.crs.geographic else self.crs.unit

    @property
    def format_version(self) -> int:
        """The oldest version of the saved file that can hold it."""
        dated = self.crs is not None and self.crs.epoch is not None
        return 2 if dated or self.space or self.height_scale != 1 else 1

    def saved(self) -> dict[str, Any]:
        """Its entry in the saved file. What version 1 lacks is written only where it is used."""
        entry: dict[str, Any] = {
            "crs": self.crs and self.crs._asdict(),
            "plane": self.plane and asdict(self.plane),
        }
        if self.crs and self.crs.epoch is None:
            del entry["crs"]["epoch"]
        if self.space:
            entry["space"] = asdict(self.space)
        if self.height_scale != 1:
            entry["height_scale"] = self.height_scale
        return entry

    @classmethod
    def from_saved(cls, entry: dict[str, Any]) -> Side:
        """The side that ``saved`` describes."""
        crs, plane, space = entry["crs"], entry["plane"], entry.get("space")
        height_scale = float(entry.get("height_scale", 1.0))
        if not 0 < abs(height_scale) < math.inf:
            raise KeyError("height_scale")
        return cls(
            crs and Crs(**crs),
            plane and LocalPlane(**plane),
            space and Space(**space),
            height_scale,
        )


def _with_heights(plan: Array, heights: Array) -> Array:
    """Three columns. A point without a height is taken to be on the ellipsoid."""
    return np.column_stack([plan, np.nan_to_num(heights) if heights.shape[1] else 0 * plan[:, 0]])


def _like(given: Array, whole: Array) -> Array:
    """``whole``, with a third coordinate only where ``given`` has one."""
    return np.column_stack([whole[:, :2], whole[:, 2 : given.shape[1]] + 0 * given[:, 2:]])
