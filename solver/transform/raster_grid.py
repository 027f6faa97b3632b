"""The geometry of placing a raster: its grid of pixels, and the tiles in which it is warped."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, finite_rows, lengths
from ..errors import ControlFitError
from ..language import tr
from ..models import model_named
from ..monitor import checkpoint

PLAIN_IMAGE = (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)  # as in the Georeferencer: y is minus the row
_TILE = 512  # pixels
_PROBES = 13  # along each side of a tile
_ERROR = 0.02  # pixels
_MOST_GROWTH = 100  # in the number of pixels


class Grid(NamedTuple):
    """``position`` is GDAL's geotransform. Pixel coordinates count from the top left corner."""

    width: int
    height: int
    position: tuple[float, ...]

    @property
    def _matrix(self) -> Array:
        return np.reshape(self.position, (2, 3))[:, [1, 2, 0]]

    @property
    def is_turned(self) -> bool:
        """Whether the grid is anything but north up."""
        return bool(self.position[2] or self.position[4] or self.position[5] > 0)

    def place(self, pixels: Array) -> Array:
        return pixels @ self._matrix[:, :2].T + self._matrix[:, 2]

    def pixels(self, points: Array) -> Array:
        return (points - self._matrix[:, 2]) @ np.linalg.inv(self._matrix[:, :2]).T

    def border(self) -> Array:
        """Pixel coordinates along the four edges."""
        unit = _lattice(101)
        return unit[((unit == 0) | (unit == 1)).any(axis=1)] * [self.width, self.height]

    def moved(self, matrix: Array) -> Grid:
        """The same pixels after an affine transformation."""
        product = matrix @ np.vstack([self._matrix, [0, 0, 1]])
        steps = product[:, :2]
        steps[np.abs(steps) < 1e-13 * np.abs(steps).max()] = 0  # rounding is no rotation
        return self._replace(position=tuple(product[:, [2, 0, 1]].ravel().tolist()))


class Tile(NamedTuple):
    """A window of the output, in which a polynomial of ``order`` through the pairs of ``target``
    and ``source`` pixel coordinates follows the transformation."""

    left: int
    top: int
    width: int
    height: int
    target: Array
    source: Array
    order: int = 3


@dataclass(frozen=True, eq=False)
class Warp:
    """``backward`` takes the target's coordinates to the source's, or to NaN."""

    source: Grid
    target: Grid
    backward: Callable[[Array], Array]

    @classmethod
    def covering(
        cls, source: Grid, forward: Callable[[Array], Array], backward: Callable[[Array], Array]
    ) -> Warp:
        """North up, with square pixels as large as the one at the image's centre becomes."""
        size = np.array([source.width, source.height])
        pixels = np.vstack(
            [size / 2 + [[0, 0], [1, 0], [0, 1]], source.border(), _lattice(21) * size]
        )
        images = forward(source.place(pixels))
        if not (lengths(source.pixels(backward(images)) - pixels) < _ERROR).all():
            raise ControlFitError(
                tr(
                    "Part of the raster lies beyond the transformation's horizon, or where it "
                    "folds. Clip the raster, add control near its edges, or use a simpler model."
                )
            )
        step = math.sqrt(abs(np.linalg.det(images[1:3] - images[0])))
        low, high = images.min(axis=0), images.max(axis=0)
        width, height = (math.ceil(extent / step - 1e-6) for extent in (high - low).tolist())
        if width * height > max(_MOST_GROWTH * source.width * source.height, 10**7):
            raise ControlFitError(
                tr(
                    "The warped raster would be {width} by {height} pixels. "
                    "Clip the raster to the area of the control, or use a simpler model.",
                    width=width,
                    height=height,
                )
            )
        position = (float(low[0]), step, 0.0, float(high[1]), 0.0, -step)
        return cls(source, Grid(width, height, position), backward)

    def tiles(self) -> Iterator[Tile]:
        """Windows that cover the image, row by row."""
        width, height, _ = self.target
        for top in range(0, height, _TILE):
            for left in range(0, width, _TILE):
                yield from self._split(
                    left, top, min(_TILE, width - left), min(_TILE, height - top)
                )

    def _split(self, left: int, top: int, width: int, height: int) -> Iterator[Tile]:
        checkpoint()
        unit = _lattice(_PROBES)
        target = unit * [width, height] + [left, top]
        source = self.source.pixels(self.backward(self.target.place(target)))
        known = finite_rows(source)
        if not known.any() or self._misses_image(source[known]):
            return
        if known.all() and (_cubic_error(unit, source) < _ERROR or width == height == 1):
            yield Tile(left, top, width, height, target, source)
        elif width > 1 or height > 1:
            for x, across in _halves(left, width):
                for y, down in _halves(top, height):
                    yield from self._split(x, y, across, down)

    def _misses_image(self, pixels: Array) -> bool:
        low, high = pixels.min(axis=0), pixels.max(axis=0)
        margin = (high - low) / _PROBES + 1
        size = [self.source.width, self.source.height]
        return bool(((high + margin < 0) | (low - margin > size)).any())


def _lattice(count: int) -> Array:
    steps = np.linspace(0, 1, count)
    return np.column_stack([np.tile(steps, count), np.repeat(steps, count)])


def _cubic_error(unit: Array, values: Array) -> float:
    cubic = model_named("polynomial3")
    coefficients = cubic.start(unit, values, np.ones(len(unit)))
    return float(lengths(cubic.evaluate(coefficients, unit) - values).max())


def _halves(start: int, size: int) -> list[tuple[int, int]]:
    half = size // 2
    return [(start, half), (start + half, size - half)] if half else [(start, size)]
