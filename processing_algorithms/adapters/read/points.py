"""Single points from any file or layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsVectorLayer

from ....solver.arrays import Array
from ....solver.control import NUMBER_COLUMNS, SOURCE_SIGMA_COLUMNS, TARGET_SIGMA_COLUMNS
from ....solver.errors import ControlFitError
from ....solver.language import tr
from ....solver.notices import Notice
from ....solver.reading.columns import ColumnGuess, description_column, height_column
from ....solver.reading.formats import table_of
from ....solver.reading.pair_columns import attribute_columns, convert_sigmas
from ....solver.reading.point_columns import named_point_columns, point_columns
from ....solver.reading.point_files import SurveyPoints, guess_table_columns, points_of
from ....solver.reading.text import File
from ..crs import crs_from_text, wkt_of
from .file_or_layer import FileOrLayer, cancelled_by, guess_of, records_of
from .files import REGISTRY
from .records import Records


def guess_point_columns(
    origin: FileOrLayer, order: str = "PNEZD", encoding: str | None = None
) -> ColumnGuess:
    """The columns of a file or a layer, each with the meaning that ``points_from`` gives it."""
    if not isinstance(origin, QgsVectorLayer):
        return guess_table_columns(table_of(File(origin, encoding), 2, REGISTRY), order)
    records = records_of(origin)
    try:
        if records.has_geometry:
            return guess_of(records, attribute_indices(records))
        return guess_of(records, point_columns(records.names, records.column, []))
    except ControlFitError:
        return guess_of(records, {})


def points_from(
    origin: FileOrLayer,
    feedback: QgsProcessingFeedback | None = None,
    *,
    columns: Sequence[str] | None = None,
    order: str = "PNEZD",
    crs: str | None = None,
    decimal: str = "detect",
    encoding: str | None = None,
) -> SurveyPoints:
    """The n points of a file or a layer, with coordinates (n, 3), and all notices in the result.

    ``feedback`` can cancel. The other arguments are those of the solver's ``read_points``. A
    layer's geometry gives x and y, unless ``columns`` name them.
    """
    with cancelled_by(feedback):
        if not isinstance(origin, QgsVectorLayer):
            table = table_of(File(origin, encoding), 2, REGISTRY)
            return points_of(table, order, columns, decimal, crs_from_text(crs) if crs else None)
        records = records_of(origin)
        own_crs = wkt_of(records.source.sourceCrs())
        if not columns:
            indices, positions = attribute_indices(records), records.positions(decimal=decimal)
        elif records.has_geometry and not {"x", "y"} & set(columns):
            indices = attribute_columns(columns, records.column, [])
            positions, z = records.positions(decimal=decimal), height_column(columns)
            if z is not None:
                positions[:, 2] = records.coordinates({"z": z}, decimal)[:, 2]
        else:
            indices = named_point_columns(columns, records.column)
            positions = records.coordinates(indices, decimal)
            own_crs = None if records.has_geometry else own_crs
        if "id" not in indices:
            text = tr("{layer} has no ids, so its points are numbered by their rows.")
            records.note([Notice("no_ids", text.format(layer=records.title))])
        return points_of_layer(records, indices, positions, crs or own_crs, decimal)


def named_points(records: Records, description_field: str | None = None) -> SurveyPoints:
    """A layer's positions (n, 3) with their ids and descriptions, and nothing else."""
    index = description_column(records.names, records.column)
    field = description_field or (None if index is None else records.names[index])
    descriptions = records.texts(field) if field else [""] * len(records)
    return SurveyPoints(records.ids, records.positions(), descriptions, records.notices)


def attribute_indices(records: Records, side: str | None = None) -> dict[str, int]:
    """The fields that say something of each point: its id, description, sigmas, weight and role.

    In a table of pairs, ``side`` picks the sigmas.
    """
    notices: list[Notice] = []
    indices = attribute_columns(records.names, records.column, notices)
    records.note(notices)
    indices.pop("id", None)
    if records.id_field:
        indices["id"] = records.names.index(records.id_field)
    own = side == "source" and indices.keys() & SOURCE_SIGMA_COLUMNS
    other = TARGET_SIGMA_COLUMNS if own else SOURCE_SIGMA_COLUMNS
    return {meaning: index for meaning, index in indices.items() if meaning not in other}


def points_of_layer(
    records: Records,
    indices: Mapping[str, int],
    positions: Array,
    crs: str | None,
    decimal: str = "detect",
) -> SurveyPoints:
    """Positions (n, 3), with the attributes at these indices."""
    fields = {name: records.names[index] for name, index in indices.items()}
    numeric = {m: (name, records.cells(name)) for m, name in fields.items() if m in NUMBER_COLUMNS}
    found: dict[str, Any] = records.numbers(numeric, decimal)
    notices: list[Notice] = []
    convert_sigmas(found, lambda meaning: fields.get(meaning, ""), notices)
    records.note(notices)
    found.update({m: records.texts(name) for m, name in fields.items() if m not in found})
    return SurveyPoints.from_columns(found, positions, records.notices, crs)
