"""One of a transformation's two coordinate systems."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..geodesy.crs import Crs
from ..geodesy.plane import LocalPlane


@dataclass(frozen=True, eq=False)
class Side:
    """One of the two coordinate systems. A geographic one has a plane on which it is fitted."""

    crs: Crs | None = None
    plane: LocalPlane | None = None

    @classmethod
    def around(cls, crs: Crs | None, points: Array) -> Side:
        """With a plane centred on the points, if the CRS is geographic."""
        geographic = crs is not None and crs.geographic and len(points)
        return cls(crs, LocalPlane.around(points, crs) if crs and geographic else None)

    def flatten(self, points: Array) -> Array:
        """Coordinates to lengths. A third column passes through."""
        if self.plane is None:
            return points
        return np.column_stack([self.plane.project(points[:, :2]), points[:, 2:]])

    def restore(self, points: Array) -> Array:
        """Lengths to coordinates."""
        if self.plane is None:
            return points
        return np.column_stack([self.plane.unproject(points[:, :2]), points[:, 2:]])

    @property
    def metres_per_unit(self) -> float | None:
        """The size of the unit of its lengths, where that is known."""
        if self.crs is None:
            return None
        return 1.0 if self.crs.geographic else self.crs.unit_size

    @property
    def unit(self) -> str:
        """The short name of that unit; empty where it is not known."""
        if self.crs is None:
            return ""
        return "m" if self.crs.geographic else self.crs.unit

    @property
    def format_version(self) -> int:
        """The oldest version of the saved file that can hold it."""
        return 1

    def saved(self) -> dict[str, Any]:
        """Its entry in the saved file."""
        return {"crs": self.crs and self.crs._asdict(), "plane": self.plane and asdict(self.plane)}

    @classmethod
    def from_saved(cls, entry: dict[str, Any]) -> Side:
        """The side that ``saved`` describes."""
        crs, plane = entry["crs"], entry["plane"]
        return cls(crs and Crs(**crs), plane and LocalPlane(**plane))
