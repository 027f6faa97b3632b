"""Finds the triangle that holds a point, or else the nearest place on the mesh's border."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array, lengths
from ...monitor import checkpoint
from .z_order import ZOrder

NEXT, LAST = [1, 2, 0], [2, 0, 1]  # side k of a triangle runs between these of its corners
_STRAIGHT = 1e-9  # radians


class Border(NamedTuple):
    """The outermost nodes, counter-clockwise, and their chainages along the convex hull.

    A chainage is the number of an edge of the hull, plus a share of that edge.
    """

    nodes: Array
    chainages: Array


@dataclass(frozen=True, eq=False)
class Mesh:
    """``triangles`` (t, 3) run counter-clockwise, and fill the convex hull of the ``nodes``.

    Those that are ``gaps`` (t,) are slivers along the hull, which count as outside.
    """

    nodes: Array
    triangles: Array
    gaps: Array

    @cached_property
    def neighbours(self) -> Array:
        """The triangle beyond each side (t, 3), or -1."""
        wide = self.triangles.astype(np.int64)  # on Windows, an int can have 32 bits
        starts, ends = wide[:, NEXT].ravel(), wide[:, LAST].ravel()
        sides, opposites = starts * len(self.nodes) + ends, ends * len(self.nodes) + starts
        order = np.argsort(sides)
        found = order[np.minimum(np.searchsorted(sides[order], opposites), len(sides) - 1)]
        return np.where(sides[found] == opposites, found // 3, -1).reshape(-1, 3)

    @cached_property
    def hull(self) -> Array:
        """The nodes at which the edges of the convex hull start, in order."""
        return _loop(self.triangles, self.neighbours < 0)

    def weights(self, points: Array) -> tuple[Array, Array]:
        """For each finite point, three nodes (m, 3) and their shares in its value (m, 3)."""
        found, areas, side = self._walk(points, self._corners, self.neighbours, len(self.triangles))
        rows, outside = self.triangles[found], np.flatnonzero((side >= 0) | self.gaps[found])
        if len(outside):
            edges = self._edge_starting_at[rows[outside, (side[outside] + 1) % 3]]
            edges = np.where(self.gaps[found[outside]], self._edge_over[found[outside]], edges)
            nodes, chainages = (np.append(each, each[0]) for each in self._border)
            chainages[-1] += len(self.hull)
            chainage = self._nearest_chainages(points[outside], edges)
            before = (
                np.minimum(np.searchsorted(chainages, chainage, "right"), len(chainages) - 1) - 1
            )
            rows[outside] = nodes[before[:, None] + [0, 1, 1]]
            areas[outside] = np.column_stack(
                [
                    chainages[before + 1] - chainage,
                    chainage - chainages[before],
                    np.zeros(len(chainage)),
                ]
            )
        return rows, areas / (areas[:, :1] + areas[:, 1:2] + areas[:, 2:])

    def weights_once_moved(
        self, moved: Array, points: Array, steps: int
    ) -> tuple[Array, Array, Array]:
        """The same with the (2, t, 3) corners ``moved`` a little, and whether each was found."""
        found, areas, side = self._walk(points, moved, self._solid_neighbours, steps)
        inside = (side < 0) & (areas >= 0).all(axis=1) & (areas > 0).any(axis=1)
        total = np.where(inside, areas[:, 0] + areas[:, 1] + areas[:, 2], 1.0)
        return self.triangles[found], areas / total[:, None], inside

    def with_skirt(self, reach: float) -> tuple[Array, Array, Array]:
        """Vertices, triangles out to ``reach`` beyond the border, and each vertex's node."""
        count, solid = len(self.nodes), self.triangles[~self.gaps]
        if not reach:
            return self.nodes, solid, np.arange(count)
        along = np.roll(self.nodes[self.hull], -1, axis=0) - self.nodes[self.hull]
        outward = np.arctan2(-along[:, 0], along[:, 1])
        turns = (outward - np.roll(outward, 1) + _STRAIGHT) % (2 * np.pi) - _STRAIGHT
        edges = self._border.chainages.astype(int)
        corner = (self._border.chainages == edges) & (turns[edges] > _STRAIGHT)
        rays, fan = np.nonzero(np.column_stack([corner, corner, np.ones(len(edges), bool)]))
        angles = outward[edges[rays]] - turns[edges[rays]] * (1 - fan / 2)
        bases, tips = self._border.nodes[rays], count + np.arange(len(rays))
        next_bases, next_tips = np.roll(bases, -1), np.roll(tips, -1)
        ends = self.nodes[bases] + reach * np.column_stack([np.cos(angles), np.sin(angles)])
        strips = np.column_stack([bases, next_tips, next_bases])[bases != next_bases]
        triangles = np.vstack([solid, np.column_stack([bases, tips, next_tips]), strips])
        return np.vstack([self.nodes, ends]), triangles, np.append(np.arange(count), bases)

    def corners_at(self, nodes: Array) -> Array:
        """The x and the y of every triangle's corners (2, t, 3), were the nodes there."""
        return np.ascontiguousarray(nodes.T[:, self.triangles])  # or each look-up copies it all

    def shares_along(self, points: Array, edges: Array) -> Array:
        """Where each point lies abreast of its edge of the hull: 0 at its start, 1 at its end."""
        start = self.nodes[self.hull[edges]]
        run, offsets = self.nodes[self.hull[(edges + 1) % len(self.hull)]] - start, points - start
        return (offsets[:, 0] * run[:, 0] + offsets[:, 1] * run[:, 1]) / lengths(run) ** 2

    @cached_property
    def _corners(self) -> Array:
        return self.corners_at(self.nodes)

    @cached_property
    def _solid_neighbours(self) -> Array:
        return np.where(self.gaps[self.neighbours], -1, self.neighbours)

    @cached_property
    def _starts(self) -> tuple[ZOrder, Array]:
        solid = np.flatnonzero(~self.gaps)
        return ZOrder(self._corners[:, solid].mean(axis=2).T), solid

    @cached_property
    def _edge_starting_at(self) -> Array:
        edges = np.full(len(self.nodes), -1)
        edges[self.hull] = np.arange(len(self.hull))
        return edges

    @cached_property
    def _border(self) -> Border:
        solid = ~self.gaps
        nodes = _loop(self.triangles[solid], self._solid_neighbours[solid] < 0, self.hull[0])
        edges = np.maximum.accumulate(self._edge_starting_at[nodes])
        return Border(nodes, edges + self.shares_along(self.nodes[nodes], edges))

    @cached_property
    def _edge_over(self) -> Array:
        """For a gap, its edge of the hull: that of its corner which lies inside the hull."""
        edges = np.full(len(self.nodes), -1)
        edges[self._border.nodes] = self._border.chainages.astype(int)
        edges[self.hull] = -1
        return edges[self.triangles].max(axis=1)

    def _walk(
        self, points: Array, corners: Array, neighbours: Array, steps: int
    ) -> tuple[Array, Array, Array]:
        """From a triangle nearby, step over any side that the point lies beyond.

        Gives the last triangle, the areas that the point makes with its sides, and the side by
        which the walk left the mesh, or -1.
        """
        order, solid = self._starts
        found = solid[order.near(points)]
        areas, exits = np.empty((len(points), 3)), np.full(len(points), -1)
        rows, ahead = np.arange(len(points)), found
        for _ in range(steps):
            checkpoint()
            x, y = (corners[a].take(ahead, axis=0) - points[rows, a : a + 1] for a in (0, 1))
            here = x[:, NEXT] * y[:, LAST] - y[:, NEXT] * x[:, LAST]
            found[rows], areas[rows], side = ahead, here, here.argmin(axis=1)
            beyond = here[np.arange(len(rows)), side] < 0
            rows, side = rows[beyond], side[beyond]
            ahead = neighbours[ahead[beyond], side]
            left = ahead < 0
            exits[rows[left]] = side[left]
            rows, ahead = rows[~left], ahead[~left]
            if not len(rows):
                break
        return found, areas, exits

    def _nearest_chainages(self, points: Array, edges: Array) -> Array:
        """Slide along the hull, from an edge that faces the point."""
        shares = self.shares_along(points, edges)
        ways, rows = np.where(shares > 1, 1, -1), np.arange(len(points))
        for _ in self.hull:
            rows = rows[np.where(ways[rows] > 0, shares[rows] > 1, shares[rows] < 0)]
            if not len(rows):
                break
            edges[rows] = (edges[rows] + ways[rows]) % len(self.hull)
            shares[rows] = self.shares_along(points[rows], edges[rows])
        return edges + np.clip(shares, 0, 1)


def doubled_areas(corners: Array) -> Array:
    """Of triangles (..., 3, 2); below zero where they run clockwise."""
    first, second = corners[..., 1, :] - corners[..., 0, :], corners[..., 2, :] - corners[..., 0, :]
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _loop(triangles: Array, open_sides: Array, first: int | None = None) -> Array:
    starts, ends = triangles[:, NEXT][open_sides].tolist(), triangles[:, LAST][open_sides].tolist()
    following = dict(zip(starts, ends))
    nodes = [min(starts) if first is None else first]
    for _ in starts[1:]:
        nodes.append(following[nodes[-1]])
    return np.array(nodes)
