"""A DXF as features with its looks. Those of QGIS lack its colours, and cut its arcs coarsely."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, repeat
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayer, QgsWkbTypes

from .....solver.diagnosis.units import mean_scale
from .....solver.language import listing, tr
from .....solver.notices import Notice, remark
from .....solver.transform.side import Side
from .....solver.transform.transformation import Transformation
from ...crs import known_crs
from ...write.fields import field_list
from ...write.geometry_types import MIXED, common_type
from ..input_layer import InputLayer
from ..wkb import Vertices
from .arcs import PROBE_STEP, USUAL_STEP, needed_steps, probe_gap
from .dxf_file import DxfFile, wkb_of
from .entities import Appearance, appearance_fields, is_drawing
from .inventory import take_inventory
from .style import drawing_looks

_FROM_BLOCKS = ("INSERT", "DIMENSION", None)  # None: its handle is not known


def as_drawing(given: InputLayer, move: Transformation) -> InputLayer:
    """A DXF gets the fields of Appearance, and arcs that are fine enough for the move.

    A layer that has those fields already gets a style for its new unit. Any other stays as it is.
    """
    layer, end = given.layer, move.output_side
    if layer is not None and layer.providerType() == "ogr" and layer.storageType() == "DXF":
        drawing = Drawing(given, layer, move)
        looks = drawing_looks(
            drawing.fields(), end, given.looks.qml if given.looks.classifies else ""
        )
        notices = [*given.notices, *drawing.notices]
        return replace(given, source=drawing, whole=False, looks=looks, notices=notices)
    if is_drawing(given.source.fields()):
        same_unit = Side(known_crs(given.source.sourceCrs())).metres_per_unit == end.metres_per_unit
        own = given.looks.qml if same_unit else ""
        return replace(given, looks=drawing_looks(given.source.fields(), end, own))
    return given


class Drawing:
    """Serves as a feature source.

    Blocks are taken apart, so that each piece has its own colour and CAD layer. Where only some
    features are wanted they stay whole, as QGIS has numbered them.
    """

    def __init__(self, given: InputLayer, layer: QgsVectorLayer, move: Transformation) -> None:
        source = given.source
        self.sourceCrs, self.sourceExtent = source.sourceCrs, source.sourceExtent
        self._fields = field_list([*source.fields(), *appearance_fields()])
        path, self._title = layer.source().partition("|")[0], given.title
        self._inventory = take_inventory(path)
        self._scale = mean_scale(move.mapping) ** (-1 if move.inverted else 1)
        self._names = given.names
        plain = given.whole and not layer.subsetString()
        plain &= given.names == layer.dataProvider().fields().names()
        self._wanted = (
            None if plain else {each.id(): each.attributes() for each in given.features()}
        )
        self._file = DxfFile(path, self._inventory.utf8, explode=plain)
        kind = layer.geometryType() if "|geometrytype=" in layer.source() else None

        steps, block_step = self._arc_steps(move.arc_tolerance(known_crs(source.sourceCrs())))
        self._features, handles = [], set()
        for entity in chain.from_iterable(self._file.batches(block_step, steps)):
            handles.add(self._file.handle(entity))
            if self._wanted is None or entity.GetFID() in self._wanted:
                feature = self._feature(entity)
                if kind in (None, feature.geometry().type()):
                    self._features.append(feature)
        self._types = {each.geometry().wkbType() for each in self._features if each.hasGeometry()}
        self.notices = self._notices(handles)

    def fields(self) -> Any:
        return self._fields

    def wkbType(self) -> Any:
        return common_type(self._types) if self._types else MIXED

    def featureCount(self) -> int:
        return len(self._features)

    def getFeatures(self, request: QgsFeatureRequest, flags: Any = None) -> Iterator[QgsFeature]:
        """Of the request, only the limit counts."""
        return map(QgsFeature, self._features[: request.limit() if request.limit() >= 0 else None])

    def _arc_steps(self, tolerance: float) -> tuple[list[float], float]:
        """One for each entity, and one for all blocks, which GDAL reads when it opens the file."""
        gap = probe_gap(tolerance, self._inventory.size)
        steps: list[float] = []
        block_step = USUAL_STEP
        for batch in self._file.batches(PROBE_STEP, repeat(PROBE_STEP), gap):
            found = needed_steps(list(map(wkb_of, batch)), tolerance, gap).tolist()
            steps += found
            for step, entity in zip(found, batch):
                if self._inventory.kinds.get(self._file.handle(entity)) in _FROM_BLOCKS:
                    block_step = min(block_step, step)
        return steps, block_step

    def _feature(self, entity: Any) -> QgsFeature:
        own = self._file.values(entity)
        text = own["Text"] or ""
        known = self._wanted[entity.GetFID()] if self._wanted else repeat(None)
        values = [own.get(name, value) for name, value in zip(self._names, known)]
        look, offset = Appearance.from_style(entity.GetStyleString() or "", text, self._scale)
        geometry = QgsGeometry()
        if blob := wkb_of(entity):
            geometry.fromWkb(blob)
            elevation = self._inventory.elevations.get(own["EntityHandle"])
            if elevation and not Vertices([blob]).has_heights():  # GDAL reads only the vertices' Z
                geometry.get().dropZValue()
                geometry.get().addZValue(elevation)
        if (
            look.text_height is not None
            and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
        ):
            start, angle = geometry.vertexAt(0), look.text_angle or 0.0
            height, angle = self._inventory.exact(start.x(), start.y(), look.text_height, angle)
            look = look._replace(text_height=height, text_angle=angle)
            # GDAL gives the point where an aligned text starts, which some programs leave unset.
            if abs(offset) > 2 * height * len(text):
                geometry.translate(offset.real, offset.imag)
            elif offset:
                look = look._replace(text_anchor=1)
        feature = QgsFeature(self._fields, entity.GetFID())
        feature.setAttributes([*values, *look])
        feature.setGeometry(geometry)
        return feature

    def _notices(self, handles: set[str]) -> list[Notice]:
        kinds, notices = self._inventory.kinds, []
        unread = Counter(kind for handle, kind in kinds.items() if handle not in handles)
        del unread["INSERT"]  # of a block that is empty, or only carries attributes
        if unread:
            text = tr("GDAL cannot read all of {layer}. These entities are left out: {entities}.")
            names = listing(f"{count} × {kind}" for kind, count in unread.items())
            notices.append(Notice("unread", text.format(layer=self._title, entities=names)))
        elif self._file.failure:
            text = tr("GDAL cannot read all of {layer}, so entities may be missing: {reason}")
            notices.append(
                Notice("unread", text.format(layer=self._title, reason=self._file.failure))
            )
        if self._inventory.has_blocks:
            text = tr("The blocks and dimensions of {layer} are exploded.", layer=self._title)
            notices.append(remark("exploded", text))
        if on_paper := sum(each["PaperSpace"] in (1, True) for each in self._features):
            text = tr(
                "Entities of {layer} that are in paper space: {count}. They are moved with the "
                "rest, though they have no place on the ground."
            )
            notices.append(remark("paper_space", text.format(layer=self._title, count=on_paper)))
        return notices
