"""Moves the parameter INPUT, or INPUTS, to the parameter OUTPUT."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingMultiStepFeedback, QgsWkbTypes

from ...solver.arrays import Array
from ...solver.language import quoted, tr
from ...solver.notices import Notice
from ...solver.transform.precision import Precision
from ...solver.transform.transformation import Transformation
from ..adapters.move.drawing.entities import is_drawing
from ..adapters.move.drawing.reader import is_dxf, read_drawing
from ..adapters.move.input_layer import InputLayer
from ..adapters.move.moved_layer import MovedLayer, copy_table, write_moved_layer
from ..adapters.move.mover import Move, Mover
from ..adapters.move.position_columns import NoPositionError, find_positions, sample_positions
from ..adapters.write.fields import free_name
from ..adapters.write.layer_output import LayerOutput
from ..adapters.write.layer_styles import TABLE
from ..framework.outputs import Destination
from ..framework.run import Run
from .inputs import input_layer, input_layers, listed_layers

_NO_TABLE_NAME = re.compile(r"^(?=gpkg|sqlite_|rtree_|\W)|\|", re.IGNORECASE)


def move_input(
    run: Run, transformation: Transformation, precision: Precision | None = None
) -> list[Notice]:
    """Write OUTPUT. Gives what bears on the verdict, for the caller to log and to judge."""
    uncertainty = precision is not None and run.flag("UNCERTAINTY")
    return write_output(run, Move(transformation, precision, uncertainty))


def write_output(run: Run, move: Move) -> list[Notice]:
    """The same, for a Move."""
    given = input_layer(run)
    output = Destination(run, "OUTPUT", tr("{layer} (moved)", layer=given.name))
    mover = _mover(run, given, move, run.feedback)
    given, has_crs = mover.given, move.transformation.output_side.crs is not None
    drawn = is_drawing(given.names) and bool(given.looks.qml)
    if drawn and output.in_memory:  # which could not hold its style
        output.as_temporary_file()
    written = write_moved_layer(mover, output)
    style, facts = "stored", {"fields": written.fields, "has_crs": has_crs}
    if drawn and not output.appends:
        output.save_style(given.looks.qml)
    else:
        style, facts["layer_id"] = "like_input", given.layer.id() if given.layer else ""
    run.style_on_load("OUTPUT", style, **facts)
    for uri, title in _kinds(output, written):
        run.load_part("OUTPUT", uri, title, style, **facts)
    return written.notices


def write_tables(run: Run, move: Move) -> None:
    """Each layer of INPUTS, as a table of the GeoPackage OUTPUT."""
    output, taken = Destination(run, "OUTPUT"), [TABLE]
    steps = QgsProcessingMultiStepFeedback(len(listed_layers(run)), run.feedback)
    for step, given in enumerate(input_layers(run)):
        steps.setCurrentStep(step)
        taken.append(free_name(_NO_TABLE_NAME.sub("_", given.name), taken))
        table = output.table(taken[-1])
        run.say(
            tr("{layer} goes into the table {table}.", layer=given.title, table=quoted(taken[-1]))
        )
        try:
            mover = _mover(run, given, move, steps)
            given, written = mover.given, write_moved_layer(mover, table)
        except NoPositionError:
            text = tr(
                "{layer} has no geometry, and no single pair of coordinate columns. It is only copied."
            )
            run.warn(text.format(layer=given.title))
            written = MovedLayer(copy_table(given, table), set(), [])
        run.tell(written.notices)
        if given.looks.qml:
            table.save_style(given.looks.qml)
        facts = {
            "fields": written.fields,
            "has_crs": move.transformation.output_side.crs is not None,
        }
        for uri, title in _kinds(table, written) or [(table.identifier, table.title)]:
            run.load_part("OUTPUT", uri, title, "stored", **facts)


def input_sample(run: Run) -> Array:
    """Some positions (n, 2) of INPUT: those of its geometries, else of its coordinate columns."""
    given = input_layer(run)
    return sample_positions(given, find_positions(given, False)[0])


def _mover(run: Run, given: InputLayer, move: Move, feedback: Any) -> Mover:
    if is_dxf(given.layer):
        given = read_drawing(given, given.layer, move.transformation)
    return Mover(given, move, feedback, run.context.transformContext())


def _kinds(output: LayerOutput, written: MovedLayer) -> list[tuple[str, str]]:
    """A source and a name for each kind of geometry, since a layer in QGIS has one."""
    types = map(QgsWkbTypes.flatType, map(QgsWkbTypes.singleType, written.mixed_types))
    words = (tr("points"), tr("lines"), tr("areas"))
    with_z = "25D" if any(map(QgsWkbTypes.hasZ, written.mixed_types)) else ""
    kinds = {
        QgsWkbTypes.displayString(each) + with_z: words[int(QgsWkbTypes.geometryType(each))]
        for each in types
        if int(QgsWkbTypes.geometryType(each)) < len(words)
    }
    path, _, table = output.identifier.partition("|")
    return [
        (_source(path, table, kind, word == words[-1]), f"{output.title}: {word}")
        for kind, word in sorted(kinds.items())
    ]


def _source(path: str, table: str, kind: str, lowest: bool) -> str:
    """Layers load in the order of their sources, each on top of the last."""
    parts = [table or "layerid=0", f"geometrytype={kind}"]
    return "|".join([path, *(parts[::-1] if lowest else parts)])
