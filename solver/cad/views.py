"""What a drawing says of its model as a whole: extents, unit, dash lengths and views."""

from __future__ import annotations

import itertools
import math
from typing import Any

from ezdxf.math import Z_AXIS, Matrix44, Vec3

from ..geodesy.crs import FOOT, US_FOOT
from .similarity import Similarity

_UNITS = {1.0: 6, FOOT: 2, US_FOOT: 21}  # metres, and their number in $INSUNITS
_UNSET = 1e19  # extents beyond this were never computed
_SAME_UNIT = 0.01  # of the scale


def move_header(
    document: Any, similarity: Similarity, matrix: Matrix44, metres: float | None
) -> None:
    """``metres`` is the size of the new unit, where that is known."""
    header, model = document.header, document.modelspace().dxf
    low, high = (Vec3(header.get(name, (_UNSET,) * 3)) for name in ("$EXTMIN", "$EXTMAX"))
    if max(map(abs, (*low, *high))) < _UNSET and low != high:
        corners = list(zip(*matrix.transform_vertices(itertools.product(*zip(low, high)))))
        header["$EXTMIN"] = model.extmin = Vec3([min(axis) for axis in corners])
        header["$EXTMAX"] = model.extmax = Vec3([max(axis) for axis in corners])
    numbers = [
        n for size, n in _UNITS.items() if metres and math.isclose(size, metres, rel_tol=1e-7)
    ]
    if abs(similarity.scale - 1) > _SAME_UNIT:
        header["$LTSCALE"] = header.get("$LTSCALE", 1.0) * similarity.scale
        if header.get("$PDSIZE", 0) > 0:  # below 0, it is a share of the screen
            header["$PDSIZE"] *= similarity.scale
        header["$INSUNITS"] = 0
    if numbers:
        header["$INSUNITS"] = numbers[0]


def move_views(document: Any, similarity: Similarity, matrix: Matrix44) -> list[Any]:
    """Make each plan view look at the same part of the model. Gives the viewports that cannot."""
    for view in document.viewports:  # those of the screen, which show the drawing as it now lies
        _aim(
            view.dxf, ("center", "target", "direction", "height", "view_twist"), matrix, similarity
        )
    names = (
        "view_center_point",
        "view_target_point",
        "view_direction_vector",
        "view_height",
        "view_twist_angle",
    )
    sheets = (layout for layout in document.layouts if not layout.is_modelspace)
    left = []
    for viewport in (each for sheet in sheets for each in sheet.query("VIEWPORT")):
        if viewport.dxf.id == 1:  # the sheet's own
            continue
        if similarity.turn is not None and _aim(viewport.dxf, names, matrix, similarity):
            viewport.dxf.view_twist_angle = (viewport.dxf.view_twist_angle - similarity.turn) % 360
        else:
            left.append(viewport)
    return left


def _aim(view: Any, names: tuple[str, ...], matrix: Matrix44, similarity: Similarity) -> bool:
    """A view's centre counts from its target, along the axes of the twisted view."""
    centre, target, direction, height, twist = (view.get_default(name) for name in names)
    if not Vec3(direction).cross(Z_AXIS).is_null:
        return False
    seen = Vec3(target) + Vec3(centre).rotate_deg(-twist)
    view.set(names[0], (0, 0))
    view.set(names[1], matrix.transform(seen))
    view.set(names[3], height * similarity.scale)
    return True
