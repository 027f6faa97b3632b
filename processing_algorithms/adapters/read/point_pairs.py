"""Two point layers, paired into a control layer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsField

from ....solver.arrays import Array
from ....solver.control import (
    SOURCE_COLUMNS,
    SOURCE_SIGMA_COLUMNS,
    STANDARD_COLUMNS,
    TARGET_COLUMNS,
    TARGET_SIGMA_COLUMNS,
    ControlSet,
)
from ....solver.errors import ControlFitError
from ....solver.language import listing, tr
from ....solver.survey.ids import key_of, unique_rows
from ....solver.survey.matching import Matching, match_by_id, match_by_position
from ...framework.run import Run
from ..crs import Reprojection, same_crs
from ..write.control_table import write_control
from ..write.destination import Destination
from ..write.fields import POINT, free_name, new_feature, new_field, point, renamed
from .records import Records


class _Side:
    """One of the two layers. ``rows`` are those of its points that are paired, in pair order."""

    def __init__(self, run: Run, name: str) -> None:
        self.name = name
        self.records = Records(run, name.upper(), f"{name.upper()}_ID")
        self.positions = self.records.positions()
        self.crs = self.records.credible_crs(self.positions)
        self.rows: list[int] = []

    def paired(self, values: list[Any]) -> list[Any]:
        return [values[row] for row in self.rows]

    def numbers(self, *columns: str) -> Array | None:
        """The paired values of the first of these fields that holds any."""
        field = next(filter(None, map(self.records.filled, columns)), None)
        if field is None:
            return None
        return self.records.numbers({"": (field, self.records.cells(field))})[""][self.rows]

    def unmatched(self) -> list[int]:
        return sorted(set(range(len(self.records))).difference(self.rows))


class PointPairs:
    """The parameters SOURCE and TARGET, matched."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._source, self._target = self._sides = _Side(run, "source"), _Side(run, "target")
        matching = self._match()
        self._source.rows, self._target.rows = matching.pairs.T.tolist()
        run.tell(matching.notices)
        if not len(matching.pairs):
            run.warn(tr("No points could be paired. Check the id fields, or the maximum distance."))
        run.say(tr("Pairs found: {count}", count=len(matching.pairs)))
        for side in self._sides:
            if side.unmatched():
                names = listing(side.records.ids[row] for row in side.unmatched())
                run.say(
                    tr("Unmatched in {layer}: {points}.", layer=side.records.title, points=names)
                )

    def write_control(self) -> None:
        source, target = self._sides
        named = source if source.records.id_field or not target.records.id_field else target
        columns: dict[str, Any] = {"id": named.paired(named.records.ids)}
        for side, names in ((source, SOURCE_COLUMNS), (target, TARGET_COLUMNS)):
            columns.update(zip(names, side.positions[side.rows].T))
            columns[f"{side.name}_crs"] = [side.crs and side.crs.definition]
        for ours, theirs in zip(SOURCE_SIGMA_COLUMNS, TARGET_SIGMA_COLUMNS):
            columns[ours], columns[theirs] = source.numbers(ours, theirs), target.numbers(theirs)
        weighted, cast = self._holder("weight"), self._holder("role")
        columns["weight"] = weighted.numbers("weight")
        role = cast.records.filled("role")
        columns["role"] = cast.paired(cast.records.texts(role)) if role else None
        given = {name: values for name, values in columns.items() if values is not None}
        write_control(self._run, ControlSet.from_columns(given), *self._other_attributes())

    def write_unmatched(self) -> None:
        """In the target's CRS, where the source's points can be brought into it."""
        destination, (source, target) = Destination(self._run, "UNMATCHED"), self._sides
        crs = target.crs if source.crs or not source.unmatched() else None
        features = []
        for side in self._sides if destination.wanted else ():
            rows = side.unmatched()
            shown = side.positions[rows]
            if crs and side.crs and not same_crs(crs, side.crs):
                shown = Reprojection(self._run, side.crs, crs).forward(shown)
            features += [
                new_feature([side.records.ids[row], side.name, *side.positions[row, :2]], point(at))
                for row, at in zip(rows, shown.tolist())
            ]
        fields = [
            new_field("id", str, tr("Point")),
            new_field("side", str, tr("Layer")),
            *(new_field(axis, float, tr("{axis} in its own layer", axis=axis)) for axis in "xy"),
        ]
        destination.write(fields, features, POINT, crs)

    def _match(self) -> Matching:
        run, (source, target) = self._run, self._sides
        distance = run.number("MAX_DISTANCE") or None
        both_chosen = run.text("SOURCE_ID") and run.text("TARGET_ID")
        if distance is None or both_chosen:
            if not (source.records.id_field and target.records.id_field):
                raise ControlFitError(
                    tr("Choose the id field of both layers, or give a maximum distance.")
                )
            if distance is not None:
                run.warn(tr("The points are paired by id, so the maximum distance is not used."))
            return match_by_id(source.records.given_ids, target.records.given_ids)
        for side in self._sides:
            unique_rows(side.records.given_ids, side.records.title)
        plan = source.positions[:, :2]
        reprojection = Reprojection.if_needed(
            run, source.records.title, source.crs, target.crs, plan
        )
        plan = reprojection.forward(plan) if reprojection else plan
        return match_by_position(plan, target.positions[:, :2], distance)

    def _holder(self, column: str) -> _Side:
        """The layer that gives a column which a pair has only once."""
        in_source, in_target = (side.records.filled(column) for side in self._sides)
        if in_source and in_target:
            text = tr("Both layers have the field {field}. That of the target is taken.")
            self._run.warn(text.format(field=column))
        return self._target if in_target else self._source

    def _other_attributes(self) -> tuple[list[QgsField], list[list[Any]]]:
        """So that a WEIGHT expression can still ask for the class of a monument."""
        fields, columns, taken = [], [], [*STANDARD_COLUMNS, "fid"]
        for side in reversed(self._sides):
            for field in side.records.source.fields():
                name = field.name()
                same_id = name == side.records.id_field and self._ids_agree()
                if same_id or name.lower() in (*STANDARD_COLUMNS[1:], "fid"):
                    continue
                wanted = name if free_name(name, taken) == name else f"{side.name}_{name}"
                taken.append(free_name(wanted, taken))
                fields.append(renamed(field, taken[-1]))
                columns.append(side.paired(side.records.cells(name)))
        return fields, columns

    def _ids_agree(self) -> bool:
        source, target = (list(map(key_of, side.paired(side.records.ids))) for side in self._sides)
        return source == target
