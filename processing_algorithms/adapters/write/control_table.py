"""Writes a control set as a layer with the standard columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsField

from ....solver.control import NUMBER_COLUMNS, ControlSet
from ....solver.language import tr
from ...framework.run import Run
from ..crs import crs_from_text
from .destination import Destination
from .fields import POINT, new_feature, new_field, point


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


def write_control(
    run: Run,
    control: ControlSet,
    more_fields: Sequence[QgsField] = (),
    more_columns: Iterable[Sequence[Any]] = (),
) -> None:
    """To the parameter OUTPUT, as points at the targets."""
    rows = zip(*control.columns().values(), *more_columns)
    Destination(run, "OUTPUT").write(
        [*standard_fields(), *more_fields],
        (new_feature(row, point(target)) for row, target in zip(rows, control.target.tolist())),
        POINT,
        crs_from_text(control.target_crs) if control.target_crs else None,
    )
