"""Heights that lose their vertical CRS, or pass into another without a conversion."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..geodesy.crs import Crs
from ..language import tr
from ..notices import Notice
from ..transform.transformation import Transformation

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def dropped_in_fit(result: FitResult) -> list[Notice]:
    """The source has a vertical CRS, Z is kept, and the target does not have that one."""
    transformation = result.transformation
    if _moves_z(transformation):
        return []
    return _dropped(tr("the source"), transformation.source.crs, transformation.target.crs)


def dropped_from_layer(transformation: Transformation, layer: str, crs: Crs | None) -> list[Notice]:
    """The same for a layer in ``crs``. Where Z is moved, it must start in the control's heights."""
    start, end = transformation.input_side.crs, transformation.output_side.crs
    if not _moves_z(transformation):
        return _dropped(layer, crs, end)
    return _dropped(layer, crs, start) if start and start.height_unit_size else []


def _moves_z(transformation: Transformation) -> bool:
    return transformation.needs_z or transformation.height is not None


def _dropped(name: str, own: Crs | None, other: Crs | None) -> list[Notice]:
    """For Z values that go unchanged from the CRS ``own`` into ``other``."""
    vertical = own and own.vertical_name
    if not vertical or (other and other.vertical_name == vertical):
        return []
    if other and other.height_unit_size:
        text = tr(
            "The heights of {name} are in the vertical CRS {own}, but are taken as those of "
            "{other} without a conversion. Convert them first, or fit them under Heights (HEIGHT).",
            name=name,
            own=vertical,
            other=other.vertical_name or other.label,
        )
    else:
        text = tr(
            "The vertical CRS of {name}, {own}, is dropped: the result has none, though its Z "
            "values stay. To keep it, choose a target CRS that includes it.",
            name=name,
            own=vertical,
        )
    return [Notice("vertical_dropped", text)]
