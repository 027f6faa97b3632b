"""Triangles as a distribution."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...arrays import Array, blocks, finite_rows
from ...language import translatable
from ...models.base import Model
from ...saved_entries import Json, bad_entry, numbers
from ..base import OfPoints
from ..interpolation import CrossValidation, Interpolation
from ..marks import Marks
from .delaunay import delaunay
from .mesh import Mesh, doubled_areas
from .rings import weights_without_itself
from .slivers import folding_slivers

_STEPS_BACK = 200  # a walk through moved triangles can go round a fold for ever


@dataclass(frozen=True, eq=False)
class Triangles(Interpolation):
    """Linear within each triangle. Outside them, the value at the nearest place on their hull.

    The coefficients are the values at the nodes.
    """

    triangulation: Mesh

    name = "triangles"
    title = translatable("Triangles")
    max_points = 200_000
    needs_area = True
    format_version = 2

    @classmethod
    def through(cls, marks: Marks, rejected: Array) -> tuple[Interpolation, CrossValidation]:
        triangles = delaunay(marks.nodes)
        whole = Mesh(marks.nodes, triangles, np.zeros(len(triangles), bool))
        mesh = Mesh(marks.nodes, triangles, folding_slivers(whole, marks.offsets))
        others = weights_without_itself(whole)
        triangulated = cls(marks.source, marks.variances, marks.values, rejected, mesh)
        return triangulated, lambda columns: columns - _blend(columns, *others)

    def at(self, points: Array) -> Array:
        values = np.full((len(points), self.coefficients.shape[1]), np.nan)
        known = np.flatnonzero(finite_rows(points))
        for rows in (known[block] for block in blocks(len(known))):
            values[rows] = _blend(self.coefficients, *self.triangulation.weights(points[rows]))
        return values

    def mesh(self, reach: float = 0.0) -> tuple[Array, Array]:
        """Vertices (v, 2) and triangles (t, 3), within each of which the correction is linear.

        The nodes come first. The other vertices lie ``reach`` beyond the hull.
        """
        return self.triangulation.with_skirt(reach)[:2]

    def folds(self, marks: Marks) -> list[list[int]]:
        """The corners of the triangles that turn over, and the ends of border edges that do."""
        vertices, triangles, nodes = self.triangulation.with_skirt(1.0)
        areas = doubled_areas((vertices + marks.offsets[nodes])[triangles])
        folded = np.flatnonzero(areas <= 0)
        groups = nodes[triangles[folded[np.argsort(areas[folded])]]].tolist()
        return [list(each) for each in dict.fromkeys(tuple(sorted({*each})) for each in groups)]

    def way_back(self, model: Model, coefficients: Array) -> OfPoints:
        offsets = self._marks(model, coefficients).offsets
        moved = self.triangulation.corners_at(self.nodes + offsets)
        return partial(self._back, offsets, moved)

    def saved(self) -> Json:
        mesh = self.triangulation
        return {
            **super().saved(),
            "triangles": mesh.triangles.tolist(),
            "gaps": np.flatnonzero(mesh.gaps).tolist(),
        }

    @classmethod
    def _further_fields(cls, entry: Json, model: Model) -> tuple[Any, ...]:
        nodes, count = numbers(entry, "nodes", len(entry["nodes"]), 2), len(entry["triangles"])
        gaps = np.zeros(count, bool)
        gaps[_rows(entry, "gaps", count, len(entry["gaps"]))] = True
        mesh = Mesh(nodes, _rows(entry, "triangles", len(nodes), count, 3), gaps)
        return (*super()._further_fields(entry, model), mesh)

    def _back(self, offsets: Array, moved: Array, points: Array) -> Array:
        """Thin triangles would lead Newton's method astray, so look the point up among them."""
        mesh, start, known = self.triangulation, points.copy(), np.flatnonzero(finite_rows(points))
        for rows in (known[block] for block in blocks(len(known))):
            plan = points[rows, :2]
            corners, shares, inside = mesh.weights_once_moved(moved, plan, _STEPS_BACK)
            if not inside.all():
                corners[~inside], shares[~inside] = mesh.weights(plan[~inside])
            start[rows, :2] = plan - _blend(offsets, corners, shares)
        return start


def _blend(values: Array, rows: Array, shares: Array) -> Array:
    first, second, third = (values[rows[:, k]] * shares[:, k, None] for k in range(3))
    return first + second + third


def _rows(entry: Json, name: str, below: int, *shape: int) -> Array:
    rows = numbers(entry, name, *shape)
    if ((rows < 0) | (rows >= below) | (rows % 1 != 0)).any():
        raise bad_entry(name)
    return rows.astype(int)
