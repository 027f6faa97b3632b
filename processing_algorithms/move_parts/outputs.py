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
from ..adapters.move.drawing.reader import as_drawing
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
    drawn = is_drawing(given.source.fields())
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
    layers = [(each.name(), _word_for(each.wkbType())) for each in listed_layers(run)]
    steps = QgsProcessingMultiStepFeedback(len(layers), run.feedback)
    for step, given in enumerate(input_layers(run)):
        steps.setCurrentStep(step)
        # QGIS gives the points, the lines and the areas of a drawing one name.
        kinds = {word for name, word in layers if name == given.name}
        word = layers[step][1] if len(kinds) > 1 else ""
        taken.append(free_name(_NO_TABLE_NAME.sub("_", f"{given.name} {word}".strip()), taken))
        table = output.table(taken[-1])
        run.say(
            tr("{layer} goes into the table {table}.", layer=given.title, table=quoted(taken[-1]))
        )
        try:
            mover = _mover(run, given, move, steps)
            given, written = mover.given, write_moved_layer(mover, table)
        except NoPositionError:
            text = tr(
                "{layer} has no geometry, nor one pair of coordinate columns. It is only copied."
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
    return sample_positions(given, find_positions(given)[0])


def _mover(run: Run, given: InputLayer, move: Move, feedback: Any) -> Mover:
    given = as_drawing(given, move.transformation)
    return Mover(given, move, feedback, run.context.transformContext())


def _kinds(output: LayerOutput, written: MovedLayer) -> list[tuple[str, str]]:
    """A source and a name for each kind of geometry, since a layer in QGIS has one."""
    kinds = set(map(QgsWkbTypes.flatType, map(QgsWkbTypes.singleType, written.mixed_types)))
    with_z = "25D" if any(map(QgsWkbTypes.hasZ, written.mixed_types)) else ""
    path, _, table = output.identifier.partition("|")
    found = []
    for kind in filter(_word_for, kinds):
        parts = [table or "layerid=0", f"geometrytype={QgsWkbTypes.displayString(kind)}{with_z}"]
        if QgsWkbTypes.geometryType(kind) == QgsWkbTypes.GeometryType.PolygonGeometry:
            parts.reverse()  # layers load in the order of their sources, each on top of the last
        found.append(("|".join([path, *parts]), f"{output.title}: {_word_for(kind)}"))
    return found


def _word_for(wkb_type: Any) -> str:
    """Empty for what QGIS cannot draw."""
    words = dict(enumerate((tr("points"), tr("lines"), tr("areas"))))
    return words.get(int(QgsWkbTypes.geometryType(wkb_type)), "")
