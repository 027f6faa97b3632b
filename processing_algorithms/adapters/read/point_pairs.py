"""Two point layers, paired into control."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsField

from ....solver.arrays import Array
from ....solver.control import STANDARD_COLUMNS, ControlSet
from ....solver.errors import ControlFitError
from ....solver.language import quoted, tr
from ....solver.notices import Notice, remark
from ....solver.survey.ids import key_of, unique_rows
from ....solver.survey.matching import Matching, control_of_pairs, match_by_id, match_by_position
from ....solver.survey.weighted_mean import POOLED_SIGMA_COLUMNS
from ..crs import Reprojection
from ..write.fields import free_name, renamed
from .points import attribute_indices, points_of_layer
from .records import Records


class PointLayer:
    """The points of one layer, as the ``side`` "source" or "target".

    Attributes:
        points: Their ids, positions (n, 3) and attributes.
        crs: The layer's, where the positions can be in it.
    """

    def __init__(self, records: Records, side: str) -> None:
        self.records, self.side = records, side
        positions = records.positions(side)
        self.crs = records.credible_crs(positions)
        indices = attribute_indices(records, side)
        self.points = points_of_layer(records, indices, positions, self.crs and self.crs.definition)


def matched_by_id(source: PointLayer, target: PointLayer) -> Matching:
    """Raises unless both have ids."""
    if not (source.records.id_field and target.records.id_field):
        raise ControlFitError(tr("Choose the id field of both layers, or give a maximum distance."))
    found = match_by_id(source.records.given_ids, target.records.given_ids)
    text = tr(
        "The points are paired by the fields {source} and {target}.",
        source=quoted(source.records.id_field),
        target=quoted(target.records.id_field),
    )
    return Matching(found.pairs, [remark("paired_by", text), *found.notices])


def matched_by_position(
    source: PointLayer, target: PointLayer, distance: float, context: QgsCoordinateTransformContext
) -> Matching:
    """``distance`` is in the target's unit. A source in another CRS is reprojected to compare."""
    for records in (source.records, target.records):
        if records.id_field == records.standard("id"):
            unique_rows(records.given_ids, records.title)
    plan, title = source.points.points[:, :2], source.records.title
    reprojection = Reprojection.between(context, title, source.crs, target.crs, plan)
    notices: list[Notice] = reprojection.notices if reprojection else []
    plan = reprojection.forward(plan) if reprojection else plan
    found = match_by_position(plan, target.points.points[:, :2], distance)
    return Matching(found.pairs, notices + found.notices)


def paired_control(source: PointLayer, target: PointLayer, pairs: Array) -> ControlSet:
    """From rows (m, 2). The pairs take the source's ids, unless only the target has any."""
    named = source if source.records.id_field or not target.records.id_field else target
    ids = [named.points.ids[row] for row in pairs[:, int(named is target)]]
    return control_of_pairs(source.points, target.points, pairs, ids)


def other_attributes(
    source: PointLayer, target: PointLayer, pairs: Array
) -> tuple[list[QgsField], list[list[Any]]]:
    """The other fields of both, so that a WEIGHT can still ask for the class of a monument."""
    rows = dict(zip((source, target), pairs.T.tolist()))
    one, other = ([key_of(side.points.ids[row]) for row in rows[side]] for side in rows)
    fields, columns, taken = [], [], [*STANDARD_COLUMNS, "fid"]
    if any(any(side.points.descriptions[row] for row in rows[side]) for side in rows):
        taken.append("description")
    described = False
    for side in (target, source):
        for field in side.records.source.fields():
            name = field.name()
            same_id = name == side.records.id_field and one == other
            if same_id or name.lower() in (*STANDARD_COLUMNS[1:], *POOLED_SIGMA_COLUMNS, "fid"):
                continue
            if name.lower() == "description" and "description" in taken and not described:
                described = True  # it stands in the control's own
                continue
            wanted = name if free_name(name, taken) == name else f"{side.side}_{name}"
            taken.append(free_name(wanted, taken))
            fields.append(renamed(field, taken[-1]))
            cells = side.records.cells(name)
            columns.append([cells[row] for row in rows[side]])
    return fields, columns
