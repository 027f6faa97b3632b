"""A DXF from its file, through a similarity, to a file again."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import ezdxf
import numpy as np
from ezdxf.entities import Body
from ezdxf.math import Z_AXIS, Matrix44

from ..diagnosis.placement import Placement
from ..errors import ControlFitError
from ..language import listing, quoted, tr
from ..notices import Notice, remark
from ..transform.precision import Precision
from ..transform.transformation import Transformation
from .entities import give_own_picture, is_dimension, move_entity
from .similarity import Similarity
from .views import move_header, move_views

# One point of each kind of entity. A block's is left out: it may lie far from what it draws.
_POINTS = {
    "LINE": "start",
    "POINT": "location",
    "CIRCLE": "center",
    "TEXT": "insert",
    "MTEXT": "insert",
}


class Document:
    """Raises ControlFitError for a file that is not a whole DXF."""

    def __init__(self, path: str) -> None:
        self._title = quoted(Path(path).name)
        self._drawing = _read(path)
        self._entities = list(self._drawing.modelspace())

    def placement(
        self, transformation: Transformation, precision: Precision | None
    ) -> list[Notice]:
        """Whether the drawing lies where its control does."""
        points = np.array(list(_some_points(self._entities)), float).reshape(-1, 3)
        placement = Placement(transformation, precision, self._title)
        placement.add(points, transformation.apply_or_nan(points))
        return placement.notices()

    def move(self, similarity: Similarity, metres_per_unit: float | None) -> list[Notice]:
        """Move the model space, and the views of it. Sheets stay as they are."""
        drawing, matrix = self._drawing, Matrix44(similarity.matrix.T.ravel().tolist())
        dimensions = list(filter(is_dimension, self._entities))
        users = Counter(each.dxf.get("geometry") for each in dimensions)
        for dimension in dimensions:
            give_own_picture(dimension, users[dimension.dxf.get("geometry")] > 1)
        left = [each for each in self._entities if not move_entity(each, matrix, similarity.scale)]
        move_header(drawing, similarity, matrix, metres_per_unit)
        viewports = move_views(drawing, similarity, matrix)
        moved = len(self._entities) - len(left)
        notices = [remark("moved", tr("Entities moved: {count}.", count=moved))]
        if left:
            text = tr(
                "These entities cannot be moved, and stay where they were: {entities}. Move them "
                "in CAD, or explode them there and run again.",
                entities=_named(left),
            )
            notices.append(Notice("not_moved", text))
        solids = [each for each in self._entities if isinstance(each, Body) and each not in left]
        if solids:  # ezdxf does this when it saves; its older versions cannot move them
            text = tr(
                "These solids cannot be moved themselves, so each is put into a block that is: "
                "{entities}. Explode those blocks in CAD to edit them."
            )
            notices.append(Notice("in_blocks", text.format(entities=_named(solids))))
        if viewports:
            text = tr("These viewports still look at the old place: {entities}. Aim them in CAD.")
            notices.append(Notice("not_moved", text.format(entities=_named(viewports))))
        if similarity.mirrors:
            text = tr("The transformation mirrors, so the drawing's texts are mirrored too.")
            notices.append(Notice("mirrored_texts", text))
        if drawing.modelspace().get_geodata() is not None:
            drawing.modelspace().get_extension_dict().dictionary.remove("ACAD_GEOGRAPHICDATA")
            text = tr("The drawing's geographic location no longer holds, and is removed.")
            notices.append(Notice("location_removed", text))
        return notices

    def save(self, path: str) -> list[Notice]:
        """Write it, and read it back: ezdxf leaves out what it finds incomplete, without a word."""
        drawing = self._drawing
        # A file without a header counts as R12, which would lose its polylines and hatches.
        every = [each for block in drawing.blocks for each in block]
        needed = max((each.MIN_DXF_VERSION_FOR_EXPORT for each in every), default="")
        if needed > drawing.dxfversion:
            drawing.dxfversion = needed
        drawing.saveas(path)
        written = _read(path).entitydb
        lost = [each for each in every if each.is_alive and each.dxf.handle not in written]
        text = tr("These entities cannot be written, and are missing: {entities}.")
        return [Notice("not_written", text.format(entities=_named(lost)))] if lost else []


def _read(path: str) -> Any:
    try:
        return ezdxf.readfile(path)
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        text = tr("Cannot read {path}: {reason}.", path=path, reason=error.strerror)
        raise ControlFitError(text) from None
    except Exception as error:  # a damaged file can end in any error of the parser
        raise ControlFitError(
            tr(
                "{path} is not a whole DXF file: {reason}. Open it in CAD, and save it as DXF "
                "again.",
                path=path,
                reason=str(error).strip().rstrip(".") or type(error).__name__,
            )
        ) from None


def _some_points(entities: Iterable[Any]) -> Iterator[tuple[float, float, float]]:
    for entity in entities:
        kind, dxf = entity.dxftype(), entity.dxf
        if kind not in (*_POINTS, "LWPOLYLINE", "POLYLINE") or not Z_AXIS.isclose(dxf.extrusion):
            continue
        if kind in _POINTS:
            yield tuple(dxf.get_default(_POINTS[kind]))
        elif len(entity) and kind == "POLYLINE":
            yield tuple(entity.vertices[0].dxf.location)
        elif len(entity):
            yield *entity[0][:2], dxf.elevation


def _named(entities: Iterable[Any]) -> str:
    """Every kind and layer, each with the handles by which CAD finds its entities."""
    handles: dict[tuple[str, str], list[str]] = {}
    for entity in entities:
        handles.setdefault((entity.dxftype(), _layer(entity)), []).append(entity.dxf.handle)
    text = tr("{kind} on layer {layer} (handle {handles})")
    return "; ".join(
        text.format(kind=kind, layer=quoted(layer), handles=listing(each))
        for (kind, layer), each in handles.items()
    )


def _layer(entity: Any) -> str:
    if hasattr(entity, "xtags"):  # a kind that ezdxf does not know keeps its raw tags
        return next((str(tag.value) for tag in entity.xtags if tag.code == 8), "0")
    return str(entity.dxf.layer)
