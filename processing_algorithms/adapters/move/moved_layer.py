"""Writes a moved layer, with every feature and every attribute."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsField, QgsWkbTypes

from ....solver.language import tr
from ....solver.monitor import checkpoint
from ....solver.notices import Notice
from ..write.fields import NO_GEOMETRY, free_name, new_field, renamed
from ..write.geometry_types import MIXED, common_type, holds, nearest_type
from ..write.layer_output import LayerOutput
from .arrow_path import write_by_arrow
from .drawing.entities import is_drawing
from .drawing.writer import write_drawing
from .input_layer import InputLayer
from .mover import Mover
from .null_geometries import NullGeometries
from .table_points import TablePoints
from .uncertainty import uncertainty_fields
from .wkb import is_known

_MESHES = (15, 16, 17)  # the WKB types PolyhedralSurface, TIN and Triangle


class MovedLayer(NamedTuple):
    """What was written.

    Attributes:
        mixed_types: The WKB types in an output that has no single one; else empty.
        notices: What bears on the verdict. They are not logged yet.
    """

    fields: list[QgsField]
    mixed_types: set[Any]
    notices: list[Notice]


def write_moved_layer(mover: Mover, output: LayerOutput) -> MovedLayer:
    """By the quickest way that the input and the output allow."""
    fields, mixed = output_fields(mover, output), set()
    mover.geometries.keeps_arcs &= output.holds_arcs
    declared = mover.given.source.wkbType()
    if not (mover.geometries.keeps_arcs and is_known(int(declared))):
        declared = QgsWkbTypes.linearType(declared)
    if output.suffix == ".dxf" and not output.appends and is_drawing(mover.given.source.fields()):
        mixed = write_drawing(mover, output)
    elif _needs_mixed_table(declared, output) or not (
        write_by_arrow(mover, output, fields, declared)
        or _write(mover, output, fields, declared, checked=True)
    ):
        mixed = _write_as_found(mover, output, fields, declared)
    notices = mover.conclude()
    if mover.move.transformation.output_side.crs is None and not mover.given.is_table:
        text = tr("The output has no CRS, since that of its coordinates is not known.")
        mover.feedback.pushInfo(text)
    return MovedLayer(fields, mixed, notices)


def copy_table(given: InputLayer, output: LayerOutput) -> list[QgsField]:
    """Write a table that has no position, as it is. Gives its fields."""
    fields = _freed(list(given.source.fields()), [], given, output)[0]
    with output.open(fields, given.source.wkbType(), None, origin=given.layer) as sink:
        for feature in given.features():
            checkpoint()
            sink.add([feature])
    return fields


def output_fields(mover: Mover, output: LayerOutput) -> list[QgsField]:
    """The input's, with room for the values that change, and then the new ones."""
    fields = list(mover.given.source.fields())
    attributes, reserved = mover.attributes, output.reserved_names
    # Where the output has a WKT column of its own, the input's is renamed and stays as it was.
    attributes.wkt_indices = [
        at for at in attributes.wkt_indices if fields[at].name().lower() not in reserved
    ]
    for indices, kind in ((attributes.indices, float), (attributes.wkt_indices, str)):
        for index in indices:
            fields[index] = new_field(fields[index].name(), kind, fields[index].alias())
    added = uncertainty_fields() if mover.move.uncertainty else []
    fields, changes = _freed(fields, added, mover.given, output)
    for old, new in changes:
        text = tr("The output needs the name {field}, so the input's values are in {name}.")
        mover.feedback.pushInfo(text.format(field=old, name=new))
    return fields + added


def _write(
    mover: Mover, output: LayerOutput, fields: list[QgsField], wkb_type: Any, checked: bool
) -> bool:
    """False if ``checked`` and a geometry came that the type does not hold."""
    given, crs = mover.given, mover.move.transformation.output_side.crs
    nulls = NullGeometries(fields)
    points = TablePoints(mover) if given.is_table and output.format.needs_geometry else None
    wkb_type = points.wkb_type if points else wkb_type
    try:
        with output.open(fields, wkb_type, crs, given.source.featureCount(), given.layer) as sink:
            for batch in mover.batches():
                if points:
                    points.add_to(batch.features)
                if checked and not output.appends and not holds(wkb_type, batch.types):
                    raise _OtherTypeError
                nulls.note(batch.features, batch.null_rows, sink.count)
                sink.add(batch.features)
            if output.is_geopackage and not output.appends and wkb_type not in (MIXED, NO_GEOMETRY):
                nulls.restore(sink)
    except _OtherTypeError:
        return False
    return True


class _OtherTypeError(Exception):
    """Abandons an output."""


def _write_as_found(
    mover: Mover, output: LayerOutput, fields: list[QgsField], declared: Any
) -> set[Any]:
    """For a layer that holds other types than it declares. Gives them if they stay mixed."""
    types = {each for batch in mover.batches() for each in batch.types} or {declared}
    wkb_type = common_type(types)
    wkb_type = MIXED if _needs_mixed_table(wkb_type, output) else wkb_type
    if wkb_type == MIXED and output.in_memory:
        fields[:] = output_fields(mover, output.as_temporary_file())
    if wkb_type == MIXED and not output.format.mixed_types:
        wkb_type = nearest_type(types)
    _write(mover, output, fields, wkb_type, checked=False)
    if len(types) == 1 or common_type(types) != MIXED:
        return set()
    text = tr("{layer} mixes geometry types. All are written; QGIS gives each kind a layer.")
    mover.feedback.pushInfo(text.format(layer=mover.given.title))
    return types if output.format.mixed_types else set()


def _needs_mixed_table(wkb_type: Any, output: LayerOutput) -> bool:
    """QGIS's writer refuses a table of triangles or meshes, but one of mixed types takes them."""
    is_mesh = int(QgsWkbTypes.flatType(wkb_type)) in _MESHES
    return bool(wkb_type == MIXED or (is_mesh and output.format.mixed_types))


def _freed(
    fields: list[QgsField], added: list[QgsField], given: InputLayer, output: LayerOutput
) -> tuple[list[QgsField], list[tuple[str, str]]]:
    """The fields, renamed where their names are needed for something else; and those changes."""
    taken, freed, changes = [field.name() for field in added], [], []
    for index, field in enumerate(fields):
        name = field.name()
        needed = name.lower() in (each.lower() for each in taken)
        if name.lower() in output.reserved_names:
            needed |= name.lower() != "fid" or not _can_be_key(given, index)
        if needed:
            name = free_name(f"old_{name}", [*taken, *(each.name() for each in fields)])
            changes.append((field.name(), name))
        freed.append(renamed(field, name))
        taken.append(name)
    return freed, changes


def _can_be_key(given: InputLayer, index: int) -> bool:
    """Whether a field holds distinct whole numbers, as a GeoPackage's fid must."""
    layer = given.layer
    saved = layer is not None and layer.storageType() == "GPKG" and not layer.isModified()
    if layer is not None and saved and layer.primaryKeyAttributes() == [index]:
        return True
    seen = {-1}  # which stands for no key
    for feature in given.cells([index]):
        checkpoint()
        value = feature[index]
        if type(value) is not int or value in seen:
            return False
        seen.add(value)
    return len(seen) > 1
