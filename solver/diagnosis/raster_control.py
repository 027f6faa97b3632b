"""Control that was not picked on this raster, or not in the coordinates in which it is read."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, finite_rows
from ..language import tr
from ..notices import Notice, mistake
from ..transform.hull import Hull
from ..transform.raster_grid import PLAIN_IMAGE, Grid

_MARGIN = 0.005  # of the image's size, by which a click may miss its edge
_CORNER = 0.51  # of the image's size: what a copy of half the size would cover


def check_raster_control(
    title: str, grid: Grid, own: Grid | None, control: Array, on_raster: Array
) -> list[Notice]:
    """``grid`` is the raster as it is read, and ``own`` as it says itself that it lies.

    ``control`` (k, 2) holds the outermost source points, and ``on_raster`` the same in the
    raster's CRS.
    """
    plain = grid._replace(position=PLAIN_IMAGE)
    if grid == own:
        return _check_positioned(title, grid, plain, control, on_raster)
    words = {"layer": title, "width": grid.width, "height": grid.height}
    pixels = plain.pixels(control)
    if _on_image(plain, control).all():
        if len(control) < 2 or (pixels.max(axis=0) > _CORNER * np.array(grid[:2])).any():
            return []
        text = tr(
            "All the control's source points lie in the top left quarter of {layer}. If they were "
            "picked on a smaller copy, pick them again on this one. If not, add control near its "
            "other edges.",
            **words,
        )
        return [Notice("smaller_copy", text)]
    if own is not None and _on_image(own, control).all():
        cause = tr("They lie on it in its own map coordinates, so turn PIXEL_CONTROL off.")
    elif _on_image(plain, control * [1, -1]).all():
        cause = tr("Their y seems to be the row. It must be minus the row.")
    else:
        cause = tr(
            "The image is {width} by {height} pixels, but they reach column {column} and row "
            "{row}. They may have been picked on a copy of another size, or on a PDF at another "
            "DPI. Take that copy, or pick them again on this one.",
            column=round(pixels[np.abs(pixels[:, 0]).argmax(), 0]),
            row=round(pixels[np.abs(pixels[:, 1]).argmax(), 1]),
            **words,
        )
    return [_off_image(title, cause)]


def _check_positioned(
    title: str, grid: Grid, plain: Grid, control: Array, on_raster: Array
) -> list[Notice]:
    """Control may lie around such a raster, as a datum's does around one map sheet."""
    on_image = _on_image(grid, on_raster)
    if on_image.all():
        return []
    if _on_image(plain, control).all():
        cause = tr(
            "They seem to be pixels, but the raster has a position of its own. To ignore that, "
            "turn on 'The control is in pixels' (PIXEL_CONTROL)."
        )
        return [_off_image(title, cause)]
    if on_image.any() or len(control) < 2:  # one pair is a shift, which holds anywhere
        return []
    placed = on_raster[finite_rows(on_raster)]
    if len(placed) and not Hull.around(placed).outside(grid.place(grid.lattice())).all():
        return []
    cause = tr(
        "Check that they belong to this raster, and are in its CRS. If they were picked in "
        "pixels, turn on 'The control is in pixels' (PIXEL_CONTROL)."
    )
    return [_off_image(title, cause)]


def _on_image(grid: Grid, points: Array) -> Array:
    size = np.array([grid.width, grid.height])
    with np.errstate(invalid="ignore"):
        return (np.abs(grid.pixels(points) - size / 2) <= size * (0.5 + _MARGIN) + 1).all(axis=1)


def _off_image(title: str, cause: str) -> Notice:
    text = tr(
        "The control's source points lie off the image {layer}, so it may land in the wrong place.",
        layer=title,
    )
    return mistake("off_image", f"{text} {cause}")
