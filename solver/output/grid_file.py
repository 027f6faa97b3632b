"""What the two kinds of grid have in common."""

from __future__ import annotations

from typing import NamedTuple

from ..language import tr
from ..notices import Notice

MARGIN = 0.25  # of the control's size: how far a grid reaches beyond it


class GridFile(NamedTuple):
    """A file with which PROJ repeats a transformation.

    Attributes:
        content: Its bytes.
        pipeline: From source to target coordinates through it, x east and y north.
        worst_difference: The largest that was measured between it and the transformation: in
            metres for NTv2, in the target's unit of length for tinshift.
        notices: What the user is to be told.
        crs: For NTv2, the WKT of the source's CRS with the grid as its datum shift, or None.
    """

    content: bytes
    pipeline: str
    worst_difference: float
    notices: list[Notice]
    crs: str | None = None


def heights_left_out() -> Notice:
    """For a fit that changes Z, where the file cannot."""
    text = tr("The fit changes heights, but this grid cannot: through it, Z stays as it is.")
    return Notice("grid_heights", text)
