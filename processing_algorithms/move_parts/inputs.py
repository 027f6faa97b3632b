"""From a run's parameters to the layers that are moved, and to what moves them."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsVectorLayer

from ...solver.errors import ControlFitError
from ...solver.language import quoted, tr
from ...solver.notices import Notice
from ...solver.output.saved import load
from ..adapters.move.file_layers import FileLayers
from ..adapters.move.input_layer import ChosenFields, InputLayer
from ..adapters.move.looks import looks_of
from ..adapters.move.mover import Move
from ..adapters.read import workbook
from ..adapters.read.faithful import WHOLE, Part, faithful_source
from ..adapters.read.table_file import quiet_layer
from ..framework.inputs import part_of
from ..framework.run import Run


def saved_move(run: Run, uncertainty: bool = False) -> Move:
    """From TRANSFORMATION and INVERSE."""
    saved = load(run.file("TRANSFORMATION"))
    transformation = saved.transformation.inverse() if run.flag("INVERSE") else saved.transformation
    warned = any(each.get("code") == "height_kept" for each in saved.record.get("notices", ()))
    return Move(transformation, saved.precision, uncertainty, warned)


def input_layer(run: Run, in_place: bool = False) -> InputLayer:
    """INPUT, with the fields that the user chose."""
    source, layer = run.source("INPUT"), run.layer("INPUT")
    if layer is None:
        given = InputLayer(source, source.sourceName())
    elif in_place:
        given = InputLayer(source, layer.name(), layer, looks=looks_of(layer))
    else:
        path = run.text("INPUT")
        is_workbook = layer.storageType() in workbook.DRIVERS and os.path.isfile(path)
        if is_workbook:  # of which QGIS opens the first sheet, which may be the cover
            sheet = workbook.likeliest_sheet(workbook.sheets_of(path), 2, [])
            source = layer = QgsProcessingUtils.mapLayerFromString(
                f"{path}|layername={sheet}", run.context
            )
        file = FileLayers(layer)
        given = _input(run, layer, source, file, part_of(run, "INPUT"))
        given.notices += file.left_behind(guessed=is_workbook)
    x, y, z = ("".join(_field_names(run, f"{axis}_FIELD", given)) for axis in "XYZ")
    angles, azimuths = (_field_names(run, f"{kind}_FIELDS", given) for kind in ("ANGLE", "AZIMUTH"))
    return replace(given, chosen=ChosenFields(x, y, z, angles, azimuths))


def input_layers(run: Run) -> Iterator[InputLayer]:
    """INPUTS, each read only when its turn comes."""
    for layer in listed_layers(run):
        yield _input(run, layer, layer, FileLayers(layer))


def listed_layers(run: Run) -> list[QgsVectorLayer]:
    """INPUTS, with all the layers of each bare path. None is left out without an error."""
    layers: list[QgsVectorLayer] = []
    for item in _flat(run.raw("INPUTS")):
        first = _vector_layer(run, item)
        names = FileLayers(first).names if isinstance(item, str) and os.path.exists(item) else []
        layers += [_layer_of_file(run, item, name) for name in names if len(names) > 1] or [first]
    if not layers:
        raise ControlFitError(tr("{parameter}: choose a layer.", parameter=run.label("INPUTS")))
    return list({layer.id(): layer for layer in layers}.values())


def _input(
    run: Run, layer: QgsVectorLayer, source: Any, file: FileLayers, part: Part = WHOLE
) -> InputLayer:
    """A layer that Processing opened for this run has neither its own name nor its style."""
    notices: list[Notice] = []
    faithful = faithful_source(layer, notices, source, part)
    opened_here = run.context.temporaryLayerStore().mapLayer(layer.id()) is not None
    name = (opened_here and file.title) or layer.name() or tr("Layer")
    looks = file.saved_looks() if opened_here else looks_of(layer)
    whole = faithful is source and part == WHOLE
    return InputLayer(faithful, name, layer, whole, looks, notices=notices)


def _field_names(run: Run, parameter: str, given: InputLayer) -> tuple[str, ...]:
    """As the layer spells them. A text may list several, between semicolons or commas."""
    names: list[str] = []
    for text in map(str, _flat(run.raw(parameter))):
        whole = text in given.names or not parameter.endswith("S")
        names += [text] if whole else map(str.strip, text.replace(",", ";").split(";"))
    indices = {name: given.source.fields().lookupField(name) for name in names if name}
    for name in (name for name, index in indices.items() if index < 0):
        text = tr("{parameter}: the layer {layer} has no field {field}.")
        raise ControlFitError(
            text.format(parameter=run.label(parameter), layer=given.title, field=quoted(name))
        )
    return tuple(given.names[index] for index in indices.values())


def _flat(value: Any) -> list[Any]:
    if isinstance(value, (list, tuple)):
        return [each for item in value for each in _flat(item)]
    return [] if value is None else [value]


def _vector_layer(run: Run, item: Any) -> QgsVectorLayer:
    found = run.algorithm.parameterAsLayerList({"INPUTS": [item]}, "INPUTS", run.context)
    if len(found) != 1 or not isinstance(found[0], QgsVectorLayer) or not found[0].isValid():
        name = item.name() if isinstance(item, QgsMapLayer) else str(item)
        text = tr("{layer} cannot be opened as a vector layer.", layer=quoted(name))
        raise ControlFitError(f"{run.label('INPUTS')}: {text}")
    return found[0]


def _layer_of_file(run: Run, path: str, name: str) -> QgsVectorLayer:
    """Processing cannot open one within a zip, so that is opened here, once for the run."""
    if not path.lower().endswith(".zip"):
        return _vector_layer(run, f"{path}|layername={name}")
    source, store = f"/vsizip/{path}|layername={name}", run.context.temporaryLayerStore()
    opened = [each for each in store.mapLayers().values() if each.source() == source]
    layer = opened[0] if opened else quiet_layer(source, "ogr")
    store.addMapLayer(layer)
    return _vector_layer(run, layer)
