"""Writes the transformed layer, with every feature and every attribute."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsField, QgsVectorLayer, QgsWkbTypes

from ....solver.language import tr
from ....solver.monitor import checkpoint
from ...framework.run import Run
from ..read.records import features_of
from ..write.destination import Destination
from ..write.fields import free_name, renamed
from ..write.geometry_types import MIXED, common_type, holds, nearest_type
from .mover import Mover, uncertainty_fields


def write_moved_layer(run: Run, mover: Mover) -> None:
    """From the parameter INPUT to the parameter OUTPUT."""
    destination, layer = Destination(run, "OUTPUT"), run.layer("INPUT")
    declared = mover.source.wkbType()
    mover.keeps_arcs &= destination.holds_arcs
    declared = declared if mover.keeps_arcs else QgsWkbTypes.linearType(declared)
    fields = _fields(run, mover, destination, layer)
    if declared == MIXED or not _write(mover, destination, fields, declared, checked=True):
        types = {each for batch in mover.batches() for each in batch.types} or {declared}
        wkb_type = common_type(types)
        if wkb_type == MIXED:
            destination = _for_mixed_types(run, destination)
            wkb_type = MIXED if destination.is_geopackage else nearest_type(types)
        _write(mover, destination, fields, wkb_type, checked=False)
    mover.conclude()
    if mover.transformation.output_side.crs is None:
        run.say(tr("The output has no CRS, since that of its coordinates is not known."))
    run.style_on_load(
        "OUTPUT",
        "like_input",
        layer_id=layer.id() if layer is not None else "",
        fields=fields,
        has_crs=mover.transformation.output_side.crs is not None,
    )


def _write(
    mover: Mover, destination: Destination, fields: list[QgsField], wkb_type: Any, checked: bool
) -> bool:
    """False if ``checked`` and a geometry came that the type does not hold."""
    crs, count = mover.transformation.output_side.crs, mover.source.featureCount()
    with destination.open(fields, wkb_type, crs, count) as sink:
        for batch in mover.batches():
            if checked and not destination.appends and not holds(wkb_type, batch.types):
                return False
            sink.add(batch.features)
    return True


def _for_mixed_types(run: Run, destination: Destination) -> Destination:
    run.say(
        tr(
            "The layer mixes geometry types. All are written, but a layer in QGIS draws one kind: "
            "add the output's file to the project to get a layer for each."
        )
    )
    return destination.as_temporary_file() if destination.in_memory else destination


def _fields(
    run: Run, mover: Mover, destination: Destination, layer: QgsVectorLayer | None
) -> list[QgsField]:
    """The input's fields, renamed where their names are needed for something else."""
    added = uncertainty_fields() if mover.uncertainty else []
    taken = [field.name() for field in added]
    given = list(mover.source.fields())
    for place, field in enumerate(given):
        name = field.name()
        clashes = name.lower() in (each.lower() for each in taken)
        if name.lower() in destination.reserved_names:
            clashes |= name.lower() != "fid" or not _can_be_key(mover, layer, place)
        if clashes:
            name = free_name(f"old_{name}", [*taken, *(each.name() for each in given)])
            text = tr("The output needs the name {field}, so the input's values are in {name}.")
            run.say(text.format(field=field.name(), name=name))
            given[place] = renamed(field, name)
        taken.append(name)
    return given + added


def _can_be_key(mover: Mover, layer: QgsVectorLayer | None, place: int) -> bool:
    """Whether a field holds distinct whole numbers, as a GeoPackage's fid must."""
    saved = layer is not None and layer.storageType() == "GPKG" and not layer.isModified()
    if layer is not None and saved and layer.primaryKeyAttributes() == [place]:
        return True
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    seen = {-1}  # which stands for no key
    for feature in features_of(mover.source, request.setSubsetOfAttributes([place])):
        checkpoint()
        value = feature[place]
        if type(value) is not int or value in seen:
            return False
        seen.add(value)
    return len(seen) > 1
