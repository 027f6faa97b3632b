"""What a Delaunay mesh would give at each of its nodes, if that node were left out.

Only the ring of the node's neighbours matters.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...arrays import Array
from ...monitor import checkpoint
from .delaunay import delaunay
from .mesh import LAST, NEXT, Mesh

_TRY_ALL_UP_TO = 16  # neighbours
_TRIPLES_AT_ONCE = 50_000


def weights_without_itself(mesh: Mesh) -> tuple[Array, Array]:
    """For each node, three others (n, 3) and their shares in its value (n, 3)."""
    nodes, count = mesh.nodes, len(mesh.nodes)
    starts = np.append(mesh.triangles[:, NEXT], np.roll(mesh.hull, -1))
    ends = np.append(mesh.triangles[:, LAST], mesh.hull)[np.argsort(starts, kind="stable")]
    sizes = np.bincount(starts, minlength=count)
    firsts = np.cumsum(sizes) - sizes
    rows, shares = np.zeros((count, 3), int), np.full((count, 3), np.nan)
    for size in np.unique(sizes[sizes > 2]).tolist():
        alike, few = np.flatnonzero(sizes == size), size <= _TRY_ALL_UP_TO
        triples = np.array(list(combinations(range(size if few else 3), 3)))
        batch = _TRIPLES_AT_ONCE // len(triples) if few else 1
        for centres in np.split(alike, range(batch, len(alike), batch)):
            checkpoint()
            rings = ends[firsts[centres, None] + np.arange(size)]
            candidates = rings[:, triples if few else delaunay(nodes[rings[0]])]
            if candidates.size:
                rows[centres], shares[centres] = _within(nodes, centres, candidates)
    for centre in np.flatnonzero(np.isnan(shares[:, 0]) & (sizes > 1)):
        checkpoint()
        ring = ends[firsts[centre] :][: sizes[centre]]
        rows[centre], shares[centre] = _beside(nodes[ring] - nodes[centre], ring)
    return rows, shares


def _within(nodes: Array, centres: Array, candidates: Array) -> tuple[Array, Array]:
    """Of the (m, c, 3) triangles that hold a point, Delaunay's has the least mean square reach."""
    x, y = (axis[candidates] - axis[centres, None, None] for axis in nodes.T)
    areas, squares = x[..., NEXT] * y[..., LAST] - y[..., NEXT] * x[..., LAST], x * x + y * y
    totals = areas.sum(axis=2)
    shares = (
        areas / np.where(np.abs(totals) > 1e-9 * squares.max(axis=2), totals, np.nan)[..., None]
    )
    sizes = np.where((shares >= -1e-9).all(axis=2), (shares * squares).sum(axis=2), np.inf)
    best = np.arange(len(centres)), sizes.argmin(axis=1)
    return candidates[best], np.where(np.isfinite(sizes[best])[:, None], shares[best], np.nan)


def _beside(offsets: Array, ring: Array) -> tuple[Array, Array]:
    """The nearest place on the ring's hull, between the closest two nodes that it lies between."""
    first, second = np.triu_indices(len(ring), 1)
    runs = offsets[second] - offsets[first]
    squares = (runs**2).sum(axis=1)
    along = np.clip(-(offsets[first] * runs).sum(axis=1) / squares, 0, 1)
    gaps = ((offsets[first] + along[:, None] * runs) ** 2).sum(axis=1)
    best = (gaps + 1e-12 * squares).argmin()
    return ring[[first[best], second[best], second[best]]], np.array(
        [1 - along[best], along[best], 0]
    )
