"""Moves one entity: by ezdxf's own method, and by hand for what that leaves behind."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from ezdxf.math import Z_AXIS, Matrix44, Vec3
from ezdxf.math.transformtools import OCSTransform, TransformError

Mend = Callable[[], None]  # finishes an entity, once ezdxf has moved it

_TEXT_HEIGHT = re.compile(r"(\\\\)|\\H(\d+\.?\d*|\.\d+);")  # a length, where \H2x; is a factor
_LINEAR = 0  # the type of a dimension that is measured along its angle


def move_entity(entity: Any, matrix: Matrix44, scale: float) -> bool:
    """False if it cannot be moved, and stays as it was."""
    if not hasattr(entity, "transform"):  # a kind that ezdxf does not know
        return False
    prepare = _PREPARERS.get(entity.dxftype())
    try:
        mend = prepare(entity, matrix, scale) if prepare else None
        entity.transform(matrix)
    except (NotImplementedError, TransformError, ZeroDivisionError):
        return False
    if mend:
        mend()
    return True


def is_dimension(entity: Any) -> bool:
    """Of any kind."""
    return _PREPARERS.get(entity.dxftype()) is _dimension


def give_own_picture(dimension: Any, shared: bool) -> None:
    """A dimension is drawn by a block, which moves with it. So it needs its own, in place."""
    offset, picture = dimension.dxf.get("insert"), dimension.get_geometry_block()
    dimension.dxf.discard("insert")
    if picture is None:
        return
    if shared:
        own = dimension.doc.blocks.new_anonymous_block("D")
        for part in picture:
            own.add_entity(part.copy())
        dimension.dxf.geometry, picture = own.name, own
    for part in picture if offset is not None and any(offset) else ():
        part.translate(*dimension.ocs().to_wcs(offset))


def _hatch(hatch: Any, matrix: Matrix44, scale: float) -> Mend:
    """Its pattern, gradient and seeds. Only later versions of ezdxf move the pattern."""
    plane, dxf = OCSTransform(hatch.dxf.extrusion, matrix), hatch.dxf
    height, angle, size = Vec3(dxf.elevation).z, dxf.pattern_angle, dxf.pattern_scale
    lines = hatch.pattern.lines if hatch.pattern else []
    before = [(n.angle, n.base_point, n.offset, list(n.dash_length_items)) for n in lines]

    def placed(point: Any) -> Any:
        return plane.transform_vertex(Vec3(point[0], point[1], height)).vec2

    def mend() -> None:
        for line, (direction, base, offset, dashes) in zip(lines, before):
            line.angle, line.base_point = plane.transform_deg_angle(direction), placed(base)
            line.offset = plane.transform_direction(Vec3(offset)).vec2
            line.dash_length_items = [dash * scale for dash in dashes]
        if lines:
            dxf.pattern_angle, dxf.pattern_scale = plane.transform_deg_angle(angle), size * scale
        if hatch.gradient:
            hatch.gradient.rotation = plane.transform_deg_angle(hatch.gradient.rotation)
        hatch.seeds = [tuple(placed(seed)) for seed in hatch.seeds]

    return mend


def _dimension(dimension: Any, matrix: Matrix44, scale: float) -> Mend:
    """It keeps its look and its number, also when CAD draws it again."""
    dxf, plane = dimension.dxf, OCSTransform(dimension.dxf.extrusion, matrix)
    if dimension.dimtype == _LINEAR:
        dxf.angle = dxf.get("angle", 0)  # which ezdxf turns only where the file states it
    if not dxf.get("text_rotation"):
        dxf.discard("text_rotation")  # 0 means that the text follows its line
    level = dxf.get("horizontal_direction")
    jog = dxf.get("jog_point") if dxf.is_supported("jog_point") else None
    picture = dimension.get_geometry_block() or ()
    parts = [_text(part, matrix, scale) for part in picture if part.dxftype() == "MTEXT"]

    def mend() -> None:
        if level is not None:  # it counts clockwise
            dxf.horizontal_direction = -plane.transform_deg_angle(-level)
        if jog is not None:
            dxf.jog_point = matrix.transform(jog)
        if Z_AXIS.isclose(plane.old_extrusion) and Z_AXIS.isclose(-plane.new_extrusion):
            _face_up(dxf)
        for part in parts:
            part()
        _override(dimension, dimscale=scale, dimlfac=1 / scale)

    return mend


def _face_up(dimension: Any) -> None:
    """After a mirror. Programs differ on where the picture of a dimension lies that faces down."""
    dimension.extrusion = Z_AXIS
    for name in filter(dimension.hasattr, ("text_midpoint", "defpoint5")):
        x, y, z = dimension.get(name)
        dimension.set(name, (-x, y, -z))
    for name in filter(dimension.hasattr, ("angle", "text_rotation", "horizontal_direction")):
        dimension.set(name, 180 - dimension.get(name))


def _leader(leader: Any, matrix: Matrix44, scale: float) -> Mend:
    return lambda: _override(leader, dimscale=scale)


def _override(entity: Any, **factors: float) -> None:
    """Multiply settings of an entity's dimension style, for it alone."""
    if all(abs(factor - 1) < 1e-12 for factor in factors.values()):
        return
    if entity.dxf.dimstyle in entity.doc.dimstyles:
        style = entity.override()
        style.update({name: style.get(name, 1.0) * factor for name, factor in factors.items()})
        style.commit()


def _text(text: Any, matrix: Matrix44, scale: float) -> Mend:
    """Heights within the text. Only later versions of ezdxf scale them."""
    before = text.text

    def mend() -> None:
        if text.text == before and abs(scale - 1) > 1e-9:
            scaled = _TEXT_HEIGHT.sub(lambda m: m[1] or f"\\H{float(m[2]) * scale:.8f};", before)
            text.text = scaled

    return mend


def _block(insert: Any, matrix: Matrix44, scale: float) -> Mend:
    """The spacing of an array of blocks."""
    dxf, mirrored = insert.dxf, insert.dxf.yscale < 0

    def mend() -> None:
        if dxf.column_count > 1:
            dxf.column_spacing *= scale
        if dxf.row_count > 1:
            dxf.row_spacing *= scale if (dxf.yscale < 0) == mirrored else -scale

    return mend


_PREPARERS: dict[str, Callable[[Any, Matrix44, float], Mend]] = {
    "HATCH": _hatch,
    "MPOLYGON": _hatch,
    "DIMENSION": _dimension,
    "ARC_DIMENSION": _dimension,
    "LARGE_RADIAL_DIMENSION": _dimension,
    "LEADER": _leader,
    "MTEXT": _text,
    "INSERT": _block,
}
