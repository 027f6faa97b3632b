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
PIXEL_ERROR = 0.035  # the most that each of two approximations may add
_BLOCK = 1024  # pixels; a whole number of a GeoTIFF's tiles
_PROBES = 13  # the fewest along each side of a tile
_PROBE_STEP = 40  # pixels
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
        _, column_x, row_x, _, column_y, row_y = self.position
        return bool(row_x or column_y or column_x < 0 or row_y > 0)

    def place(self, pixels: Array) -> Array:
        """Columns and rows (n, 2) to coordinates."""
        return pixels @ self._matrix[:, :2].T + self._matrix[:, 2]

    def pixels(self, points: Array) -> Array:
        """Coordinates (n, 2) to columns and rows."""
        return (points - self._matrix[:, 2]) @ np.linalg.inv(self._matrix[:, :2]).T

    def border(self) -> Array:
        """Pixel coordinates along the four edges."""
        unit = _lattice(101)
        return unit[((unit == 0) | (unit == 1)).any(axis=1)] * [self.width, self.height]

    def lattice(self) -> Array:
        """Pixel coordinates all over the image."""
        return _lattice(21) * [self.width, self.height]

    def moved(self, matrix: Array) -> Grid:
        """The same pixels after an affine transformation."""
        product = matrix @ np.vstack([self._matrix, [0, 0, 1]])
        steps = product[:, :2]
        steps[np.abs(steps) < 1e-13 * np.abs(steps).max()] = 0  # rounding is no rotation
        return self._replace(position=tuple(product[:, [2, 0, 1]].ravel().tolist()))


class Window(NamedTuple):
    """A rectangle of whole pixels."""

    left: int
    top: int
    width: int
    height: int


class Tile(NamedTuple):
    """A window of the output, in which a polynomial of ``order`` through the pairs of ``target``
    and ``source`` pixel coordinates follows the transformation.

    ``inside`` says that the image covers all of it.
    """

    window: Window
    target: Array
    source: Array
    order: int
    inside: bool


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
        pixels = np.vstack([size / 2 + [[0, 0], [1, 0], [0, 1]], source.border(), source.lattice()])
        images = forward(source.place(pixels))
        if not (lengths(source.pixels(backward(images)) - pixels) < PIXEL_ERROR).all():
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

    def blocks(self) -> Iterator[Window]:
        """Windows that cover the output, row by row."""
        width, height, _ = self.target
        for top in range(0, height, _BLOCK):
            for left in range(0, width, _BLOCK):
                yield Window(left, top, min(_BLOCK, width - left), min(_BLOCK, height - top))

    def tiles(self, window: Window) -> Iterator[Tile]:
        """The parts of a window that may hold some of the image."""
        checkpoint()
        left, top, width, height = window
        unit = _lattice(max(_PROBES, max(width, height) // _PROBE_STEP))
        corner, size = np.array([left, top]), np.array([width, height])
        source = self.source.pixels(self.backward(self.target.place(unit * size + corner)))
        known = finite_rows(source)
        if not known.any() or self._misses_image(source[known]):
            return
        for order in (2, 3) if known.all() else ():
            model = model_named(f"polynomial{order}")
            coefficients = model.start(unit, source, np.ones(len(unit)))
            error = lengths(model.evaluate(coefficients, unit) - source).max()
            if error < PIXEL_ERROR or width == height == 1:
                few = _lattice(5)
                inside = (source > 1).all() and (source < np.subtract(self.source[:2], 1)).all()
                pairs = few * size + corner, model.evaluate(coefficients, few)
                yield Tile(window, *pairs, order, bool(inside))
                return
        if width > 1 or height > 1:
            for x, across in _halves(left, width):
                for y, down in _halves(top, height):
                    yield from self.tiles(Window(x, y, across, down))

    def _misses_image(self, pixels: Array) -> bool:
        low, high = pixels.min(axis=0), pixels.max(axis=0)
        margin = (high - low) / _PROBES + 1
        size = [self.source.width, self.source.height]
        return bool(((high + margin < 0) | (low - margin > size)).any())


def _lattice(count: int) -> Array:
    steps = np.linspace(0, 1, count)
    return np.column_stack([np.tile(steps, count), np.repeat(steps, count)])


def _halves(start: int, size: int) -> list[tuple[int, int]]:
    half = size // 2
    return [(start, half), (start + half, size - half)] if half else [(start, size)]
