"""The slivers along the hull that are better left out of a mesh.

Three outer nodes that lie almost on a line make a triangle thinner than their residuals, which
would fold although nothing is wrong with them.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, lengths
from ...monitor import checkpoint
from .mesh import LAST, NEXT, Mesh, doubled_areas

_FLAT = 1e-9  # height over length, below which a triangle has no inside to speak of
_SLIVER = 0.05


def folding_slivers(mesh: Mesh, offsets: Array) -> Array:
    """Which triangles (t,) are flat, or fold as the nodes move, or lie outside one that does."""
    nodes, triangles, hull = mesh.nodes, mesh.triangles, mesh.hull
    corners = nodes[triangles]
    longest = ((corners[:, NEXT] - corners[:, LAST]) ** 2).sum(axis=2).max(axis=1)
    thinness = doubled_areas(corners) / longest
    faulty = (thinness <= _FLAT) | (doubled_areas((nodes + offsets)[triangles]) <= 0)
    gaps = np.zeros(len(triangles), bool)
    if not faulty.any():
        return gaps
    runs = np.roll(nodes[hull], -1, axis=0) - nodes[hull]
    inward = np.column_stack([-runs[:, 1], runs[:, 0]]) / lengths(runs)[:, None]
    edge_at = {node: edge for edge, node in enumerate(hull.tolist())}
    taken = set(edge_at)
    for outermost, open_side in zip(*np.nonzero(mesh.neighbours < 0)):
        checkpoint()
        edge = edge_at[triangles[outermost, NEXT[open_side]]]
        waiting = [([outermost], open_side)]
        while waiting:
            path, side = waiting.pop()
            apex, start, end = np.roll(triangles[path[-1]], -side).tolist()
            if thinness[path[-1]] > _SLIVER or apex in taken:
                continue
            # The border must keep advancing along the edge, and stay nearer to it than to others.
            along = nodes[[start, apex, end]] @ runs[edge]
            depths = ((nodes[apex] - nodes[hull]) * inward).sum(axis=1)
            if not along[0] < along[1] < along[2] or depths[edge] > depths.min() + _FLAT:
                continue
            taken.add(apex)
            gaps[path] |= faulty[path[-1]]
            for inner in mesh.neighbours[path[-1], [NEXT[side], LAST[side]]]:
                waiting.append(([*path, inner], mesh.neighbours[inner].tolist().index(path[-1])))
    return gaps
