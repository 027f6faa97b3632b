"""Writes a control set as a layer with the standard columns, and the points left unpaired."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsField

from ....solver.control import NUMBER_COLUMNS, ControlSet
from ....solver.language import tr
from ..crs import crs_from_text
from .fields import POINT, new_feature, new_field, point
from .layer_output import LayerOutput


def standard_fields() -> list[QgsField]:
    aliases = {
        "id": tr("Point"),
        **{f"source_{a}": tr("Source {axis}", axis=a) for a in "xyz"},
        **{f"target_{a}": tr("Target {axis}", axis=a.upper()) for a in "xyz"},
        "weight": tr("Weight"),
        **{f"sigma_{a}": tr("Sigma of target {axis}", axis=a.upper()) for a in "xyz"},
        **{f"src_sig_{a}": tr("Sigma of source {axis}", axis=a) for a in "xyz"},
        "role": tr("Role"),
        "source_crs": tr("Source CRS"),
        "target_crs": tr("Target CRS"),
    }
    return [
        new_field(name, float if name in NUMBER_COLUMNS else str, alias)
        for name, alias in aliases.items()
    ]


def write_control_table(
    output: LayerOutput,
    control: ControlSet,
    more_fields: Sequence[QgsField] = (),
    more_columns: Iterable[Sequence[Any]] = (),
) -> None:
    """As points at the targets."""
    fields, columns = [*standard_fields(), *more_fields], [*control.columns().values()]
    columns += more_columns
    if any(control.descriptions) and "description" not in (each.name().lower() for each in fields):
        fields.append(new_field("description", str, tr("Description")))
        columns.append(control.descriptions)
    output.write(
        fields,
        map(new_feature, zip(*columns), map(point, control.target.tolist())),
        POINT,
        crs_from_text(control.target_crs) if control.target_crs else None,
    )


def unmatched_fields() -> list[QgsField]:
    """Those of the points that found no partner."""
    return [
        new_field("id", str, tr("Point")),
        new_field("side", str, tr("Layer")),
        *(new_field(axis, float, tr("{axis} in its own layer", axis=axis)) for axis in "xy"),
    ]
