"""Z values that a transformation leaves as they are, although they ought to change."""

from __future__ import annotations

from ..geodesy.crs import Crs
from ..language import tr
from ..notices import Notice
from ..transform.side import Side
from ..transform.transformation import Transformation
from ..usual_units import usual_ratio
from .units import mean_scale


def kept_heights(
    transformation: Transformation, layer: str, crs: Crs | None = None, fit_warned: bool = False
) -> list[Notice]:
    """The warning for a layer that has heights, if there is one.

    Args:
        transformation: That moves the layer.
        layer: Its name, as it is to stand in a message.
        crs: Its own CRS, where it is reprojected from that first.
        fit_warned: Whether the fit found that the control's heights call for a change.
    """
    if transformation.needs_z or transformation.height is not None:
        return []
    if _changes_unit(transformation, crs):
        text = tr("The plan changes its unit, but the Z values of {layer} are kept as they are.")
    elif fit_warned:
        text = tr("The control's heights differ, but the Z values of {layer} are kept as they are.")
    else:
        return []
    advice = tr("To move them too, fit with a shift, a plane or the unit under Heights (HEIGHT).")
    headline = tr("Heights are not moved onto the target's.")
    text = f"{text.format(layer=layer)} {advice}"
    return [Notice("height_kept", text, headline=headline, advice=advice)]


def _changes_unit(transformation: Transformation, crs: Crs | None) -> bool:
    start, end = transformation.input_side, transformation.output_side
    own = Side(crs) if crs else start
    if own.metres_per_height_unit and end.metres_per_height_unit:
        return usual_ratio(own.metres_per_height_unit / end.metres_per_height_unit) != 1.0
    scale = mean_scale(transformation.mapping) ** (-1 if transformation.inverted else 1)
    if own.metres_per_unit and start.metres_per_unit:
        scale *= own.metres_per_unit / start.metres_per_unit
    return usual_ratio(scale) not in (None, 1.0)
