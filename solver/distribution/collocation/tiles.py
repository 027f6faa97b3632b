"""Divides many marks into compact groups, so that work on them grows only with their number."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array, largest

_TILE = 128  # marks
_WITH_MARGIN = 300
_SAMPLE = 8  # tiles


class Tiling:
    """Halves the marks across their longer side, until no tile has more than ``most``.

    ``tiles`` lists each tile's rows.
    """

    def __init__(self, nodes: Array, most: int = _TILE) -> None:
        self.tiles = [np.lexsort(nodes.T)]
        self._cuts: list[tuple[Array, Array]] = []  # for each round: the axes, and the limits
        while max(map(len, self.tiles)) > most:
            halves, axes, limits = [], [], []
            for tile in self.tiles:
                axis, half = np.ptp(nodes[tile], axis=0).argmax(), len(tile) // 2
                rows = tile[np.argsort(nodes[tile, axis], kind="stable")]
                halves += [rows[:half], rows[half:]]
                axes.append(axis)
                limits.append(nodes[rows[half - 1 : half + 1], axis].mean())
            self.tiles = halves
            self._cuts.append((np.array(axes), np.array(limits)))

    def sample(self) -> list[Array]:
        """A few tiles, from all over the area."""
        return self.tiles[:: max(1, len(self.tiles) // _SAMPLE)]

    def sorting(self, points: Array) -> Iterator[tuple[int, Array]]:
        """Each tile to which any of these points fall, with their rows."""
        tiles = np.zeros(len(points), int)
        for axes, limits in self._cuts:
            tiles = 2 * tiles + (points[np.arange(len(points)), axes[tiles]] >= limits[tiles])
        order = np.argsort(tiles, kind="stable")
        found, firsts = np.unique(tiles[order], return_index=True)
        return zip(found.tolist(), np.split(order, firsts[1:]))


def with_margin(nodes: Array, rows: Array) -> Array:
    """These rows, and after them those of the marks around them."""
    low, high = nodes[rows].min(axis=0), nodes[rows].max(axis=0)
    distances = (np.maximum(np.maximum(low - nodes, nodes - high), 0) ** 2).sum(axis=1)
    distances[rows] = np.inf
    count = min(_WITH_MARGIN, len(nodes)) - len(rows)
    return np.append(rows, largest(-distances, count)) if count > 0 else rows
