"""Places the names of points so that none touches another, a marker or an arrow."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from ..arrays import Array, lengths
from .drawing import FONT_SIZE, WIDTH, Lines, Shape, Text, text_width

_LONGEST = 18  # characters
_NEAR, _WIDE, _FAR = 8, 24, (26, 42, 60, 90, 130)  # from the point; a far label gets a leader
_MARKER = 6
_HEIGHT = FONT_SIZE * 1.2
_DIRECTIONS = np.array([(1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (0, -1), (0, 1)])


class Labels:
    """The free space of a picture, which holds ``spots`` (n, 2) with ``arrows`` (n, 2) on them."""

    def __init__(self, spots: Array, arrows: Array, height: float) -> None:
        self.shapes: list[Shape] = []
        self._spots, self._arrows, self._size = spots, arrows, np.array([WIDTH, height])
        # Boxes, as left, top, right and bottom.
        self._markers = np.hstack([spots - _MARKER, spots + _MARKER])
        self._lines = np.vstack(list(map(_boxes_along, spots, arrows)))
        self._written = np.empty((0, 4))

    def add(self, row: int, name: str, radius: float) -> bool:
        """Name this row's point, outside its ellipse if that is small. False without room."""
        name = _shortened(name)
        spot, width = self._spots[row], text_width(name)
        others = self._markers[lengths(self._spots - spot) > 2 * _MARKER]
        # A leader may cross other markers only where there is no other way.
        for avoided, (distance, direction) in product(
            (np.vstack([self._written, others]), self._written), self._positions(row, radius)
        ):
            anchor = spot + direction * distance / max(1.0, 0.9 * math.hypot(*direction))
            corner = anchor + (direction - 1) / 2 * [width, _HEIGHT]
            box = np.append(corner, corner + np.array([width, _HEIGHT]))
            leader = _boxes_along(spot, (anchor - spot) * (distance > _WIDE))
            if self._is_free(box) and not _overlap(leader, avoided):
                self._written = np.vstack([self._written, box])
                self._lines = np.vstack([self._lines, leader])
                if distance > _WIDE:
                    run = [tuple(spot), tuple(anchor)]
                    self.shapes.append(Lines([run], "#50565c", 0.5, meaning="leader"))
                left = bool(direction[0] < 0)
                at = (box[2] if left else box[0], box[1] + 0.95 * FONT_SIZE)
                self.shapes.append(Text(name, at, left, "label"))
                return True
        return False

    def _positions(self, row: int, radius: float) -> Iterator[tuple[float, Array]]:
        """The nearest first, and of those the one that faces away from the neighbours."""
        offsets = self._spots - self._spots[row]
        crowd = (offsets / (1 + (offsets**2).sum(axis=1, keepdims=True)) ** 2).sum(axis=0)
        order: Sequence[int] = np.argsort(_DIRECTIONS @ crowd, kind="stable").tolist()
        for distance in (radius if _NEAR < radius < _WIDE else _NEAR, _NEAR, *_FAR):
            for index in order:
                yield distance, _DIRECTIONS[index]

    def _is_free(self, box: Array) -> bool:
        if (box[:2] < 2).any() or (box[2:] > self._size - 2).any():
            return False
        taken = self._markers, self._lines, self._written + np.array([-3, 0, 3, 0])
        return not any(_overlap(box[None], boxes) for boxes in taken)


def _shortened(name: str) -> str:
    # Ids mostly differ at their ends.
    name, half = " ".join(name.split()), _LONGEST // 2
    return name if len(name) <= _LONGEST else f"{name[: half - 1]}…{name[-half:]}"


def _boxes_along(start: Array, vector: Array) -> Array:
    steps = np.linspace(0, 1, int(math.hypot(*vector) / 3) + 1)[1:, None]
    points = start + steps * vector
    return np.hstack([points - 1.5, points + 1.5])


def _overlap(first: Array, second: Array) -> bool:
    apart = (first[:, None, :2] >= second[:, 2:]) | (first[:, None, 2:] <= second[:, :2])
    return not apart.any(axis=2).all()
