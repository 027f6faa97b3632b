"""Delaunay triangulation, by Bowyer and Watson's insertion.

The arithmetic is in Python's whole numbers, which is exact, so points on one line or one circle
need no special care. Each edge of the hull has a triangle to a vertex at infinity.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...monitor import checkpoint
from .z_order import ZOrder

_BITS = 58  # finer than a float
_INFINITY = -1


def delaunay(points: Array) -> Array:
    """The (t, 3) rows of the triangles, counter-clockwise; none if the points lie on a line.

    Where several triangulations would do, the choice does not depend on the order of the points.
    """
    order = ZOrder(points).rows
    # Ever finer samples along the curve keep both the search and the change small.
    ranks = np.arange(1, len(points) + 1)
    order = order[np.argsort(-(np.log2(ranks & -ranks).astype(int) // 2), kind="stable")]
    exponent = _BITS - int(np.frexp(np.abs(points).max())[1])
    mesh = _Growing(*np.rint(np.ldexp(points[order], exponent)).astype(np.int64).T.tolist())
    third = next((row for row in range(2, len(points)) if mesh.turn(0, 1, row)), None)
    if third is None:
        return np.empty((0, 3), int)
    mesh.begin(*((0, 1, third) if mesh.turn(0, 1, third) > 0 else (1, 0, third)))
    for row in range(2, len(points)):
        if row % 1000 == 0:
            checkpoint()
        if row != third:
            mesh.insert(row)
    return order[np.array([(a, b, c) for (a, b), c in mesh.apex.items() if 0 <= a < b and a < c])]


class _Growing:
    """``apex[a, b]`` is the third corner of the triangle to the left of the edge from a to b."""

    def __init__(self, x: list[int], y: list[int]) -> None:
        self.x, self.y = x, y
        self.apex: dict[tuple[int, int], int] = {}
        self._latest = (0, 0)  # an edge with a finite triangle to its left

    def begin(self, a: int, b: int, c: int) -> None:
        for p, q, r in ((a, b, c), (b, a, _INFINITY), (c, b, _INFINITY), (a, c, _INFINITY)):
            self.apex.update({(p, q): r, (q, r): p, (r, p): q})
        self._latest = (a, b)

    def turn(self, a: int, b: int, p: int) -> int:
        """Above zero where p lies to the left of the line from a to b."""
        x, y = self.x, self.y
        return (x[b] - x[a]) * (y[p] - y[a]) - (y[b] - y[a]) * (x[p] - x[a])

    def insert(self, p: int) -> None:
        """Replace the triangles whose circles hold p by a fan around it."""
        apex = self.apex
        a, b, c = self._triangle_at(p)
        del apex[a, b], apex[b, c], apex[c, a]
        rim = [(a, b), (b, c), (c, a)]
        while rim:
            a, b = rim.pop()
            c = apex[b, a]
            if self._circle_holds(b, a, c, p):
                del apex[b, a], apex[a, c], apex[c, b]
                rim += [(a, c), (c, b)]
            else:
                apex[a, b], apex[b, p], apex[p, a] = p, a, b
                if a != _INFINITY != b:
                    self._latest = (a, b)

    def _triangle_at(self, p: int) -> tuple[int, int, int]:
        apex, turn = self.apex, self.turn
        a, b = self._latest
        if turn(a, b, p) < 0:
            a, b = b, a
        while (c := apex[a, b]) != _INFINITY:
            if turn(b, c, p) < 0:
                a = c
            elif turn(c, a, p) < 0:
                b = c
            else:
                break
        return a, b, c

    def _circle_holds(self, a: int, b: int, c: int, p: int) -> bool:
        x, y = self.x, self.y
        px, py = x[p], y[p]
        if _INFINITY in (a, b, c):  # its circle is the half plane beyond its edge of the hull
            a, b = (a, b) if c == _INFINITY else (b, c) if a == _INFINITY else (c, a)
            side = self.turn(a, b, p)
            return side > 0 if side else (x[a] - px) * (x[b] - px) + (y[a] - py) * (y[b] - py) < 0
        ax, ay, bx, by, cx, cy = x[a] - px, y[a] - py, x[b] - px, y[b] - py, x[c] - px, y[c] - py
        return (
            (ax * ax + ay * ay) * (bx * cy - by * cx)
            + (bx * bx + by * by) * (cx * ay - cy * ax)
            + (cx * cx + cy * cy) * (ax * by - ay * bx)
        ) > 0
