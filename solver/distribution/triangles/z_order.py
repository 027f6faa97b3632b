"""An order of points in which those that lie close together mostly come close together."""

from __future__ import annotations

import numpy as np

from ...arrays import Array

_BITS = 30
_INTERLEAVING = (
    (16, 0x0000FFFF0000FFFF),
    (8, 0x00FF00FF00FF00FF),
    (4, 0x0F0F0F0F0F0F0F0F),
    (2, 0x3333333333333333),
    (1, 0x5555555555555555),
)


class ZOrder:
    """Morton's curve through (n, 2) points. ``rows`` lists them along it."""

    def __init__(self, points: Array) -> None:
        self._corner = points.min(axis=0)
        self._size = float((points - self._corner).max()) or 1.0
        keys = self._keys_of(points)
        self.rows = np.lexsort([points[:, 1], points[:, 0], keys])
        self._keys = keys[self.rows]

    def near(self, points: Array) -> Array:
        """For each finite point, a row in the smallest cell of the quadtree that it shares."""
        keys = self._keys_of(points)
        after = np.minimum(np.searchsorted(self._keys, keys), len(self.rows) - 1)
        before = np.maximum(after - 1, 0)
        nearer = (self._keys[before] ^ keys) < (self._keys[after] ^ keys)
        return self.rows[np.where(nearer, before, after)]

    def _keys_of(self, points: Array) -> Array:
        shares = np.clip((points - self._corner) / self._size, 0, 1)
        cells = (shares * (2**_BITS - 1)).astype(np.int64)
        for shift, mask in _INTERLEAVING:
            cells = (cells | cells << shift) & mask
        return cells[:, 0] | cells[:, 1] << 1
