"""Pairs from any file or layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsProcessingFeedback, QgsVectorLayer

from ....solver.control import ControlSet
from ....solver.errors import ControlFitError
from ....solver.geodesy.crs import Crs
from ....solver.language import tr
from ....solver.notices import Notice
from ....solver.reading.columns import ColumnGuess
from ....solver.reading.control_files import control_of, guess_pair_columns, pair_table
from ....solver.reading.pair_columns import named_columns
from ....solver.reading.text import File
from ....solver.reading.units import in_units_of
from ..crs import crs_from_text
from .control_fields import Choices, control_indices, control_of_layer, fields_taken
from .file_or_layer import FileOrLayer, cancelled_by, guess_of, records_of
from .files import REGISTRY


def guess_control_columns(origin: FileOrLayer, encoding: str | None = None) -> ColumnGuess:
    """The columns of a file or a layer, each with the meaning that ``control_from`` gives it."""
    if not isinstance(origin, QgsVectorLayer):
        return guess_pair_columns(pair_table(File(origin, encoding), registry=REGISTRY))
    records = records_of(origin)
    try:
        return guess_of(records, control_indices(records, Choices(), []))
    except ControlFitError:
        return guess_of(records, {})


def control_from(
    origin: FileOrLayer,
    feedback: QgsProcessingFeedback | None = None,
    *,
    columns: Sequence[str] | None = None,
    file_format: str = "detect",
    target_crs: Crs | None = None,
    decimal: str = "detect",
    encoding: str | None = None,
) -> ControlSet:
    """The n pairs of a file or a layer, with coordinates (n, 3), and all notices in the result.

    ``feedback`` can cancel. ``target_crs`` overrules the file's, and a file that states another
    unit is converted to it. The other arguments are those of the solver's ``read_control``.
    """
    with cancelled_by(feedback):
        if isinstance(origin, QgsVectorLayer):
            return _of_layer(origin, columns, target_crs, decimal)
        table = pair_table(File(origin, encoding), file_format, REGISTRY)
        control = control_of(table, columns, decimal)
    stated = control.target_crs
    crs = target_crs or (crs_from_text(stated) if stated else None)
    notices: list[Notice] = []
    return replace(
        control,
        target=in_units_of(crs, control.target, table.units, notices),
        source_crs=control.source_crs and crs_from_text(control.source_crs).text,
        target_crs=crs and crs.text,
    ).noting(*notices)


def _of_layer(
    layer: QgsVectorLayer, columns: Sequence[str] | None, target_crs: Crs | None, decimal: str
) -> ControlSet:
    records, choices = records_of(layer), Choices(crs={"target": target_crs and target_crs.text})
    if not columns:
        indices = control_indices(records, choices, records.notices)
        records.note(fields_taken(records, indices, ()))
        return control_of_layer(records, indices, choices, decimal)
    indices = named_columns(columns[: len(records.names)], records.column)
    for axis in "xy":
        for side in ("source", "target"):
            if f"{side}_{axis}" in columns and f"{side}_x" not in indices:
                raise ControlFitError(tr("Each side needs one x and one y, or neither."))
    return control_of_layer(records, indices, choices, decimal)
