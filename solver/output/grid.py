"""A saved transformation as a grid file for PROJ, of the kind that the file's name asks for."""

from __future__ import annotations

import math
import os
from pathlib import Path

from ..errors import ControlFitError
from ..language import quoted, tr
from ..notices import remark
from .grid_file import GridFile
from .grid_ntv2 import ntv2
from .grid_tinshift import has_triangles, tinshift
from .saved import SavedTransformation


def export_grid(saved: SavedTransformation, path: str, spacing: float | None = None) -> GridFile:
    """The file that is to stand at ``path``, which is not written here.

    A name in .json gives tinshift, and one in .gsb gives NTv2. ``spacing`` is that of the NTv2
    nodes in metres; None chooses it.
    """
    transformation, suffix = saved.transformation, Path(path).suffix.lower()
    if suffix not in (".json", ".gsb"):
        text = tr("The name {path} must end in .gsb for NTv2, or in .json for tinshift.")
        raise ControlFitError(text.format(path=quoted(Path(path).name)))
    if spacing is not None and not 0 < spacing < math.inf:
        raise ControlFitError(tr("The spacing must be above zero, or left empty."))
    if transformation.needs_z:
        raise ControlFitError(
            tr("A grid cannot hold the 3D model. Use the fit's own PROJ pipeline instead.")
        )
    if saved.precision is None or transformation.inverted:
        raise ControlFitError(
            tr("This transformation has no control points, so a grid would have no area.")
        )
    path = os.path.abspath(path)
    if suffix == ".gsb":
        return ntv2(saved, saved.precision.hull, path, spacing)
    if not has_triangles(transformation):
        raise ControlFitError(
            tr(
                "A tinshift file (.json) needs a fit whose residuals are distributed by "
                "triangles. Fit again with those, or end the name in .gsb for NTv2."
            )
        )
    grid = tinshift(transformation, saved.precision.hull, path)
    if spacing is not None:
        grid.notices.append(remark("spacing_unused", tr("Triangles need no spacing.")))
    return grid
