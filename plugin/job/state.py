"""A job at one moment. Every edit gives a new state, which is all that undo needs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from ...solver.arrays import Array
from ...solver.control import CONTROL, OFF, SOURCE_COLUMNS, TARGET_COLUMNS, ControlSet
from ...solver.fitting.options import FitOptions
from ...solver.notices import Notice
from ...solver.reading.point_files import SurveyPoints

SOURCE, TARGET = "source", "target"
NOWHERE = (np.nan, np.nan, np.nan)


class End(NamedTuple):
    """One end of a pair: x, y and z, and by standard column what its surveyed point says."""

    position: tuple[float, float, float] = NOWHERE
    attributes: Mapping[str, Any] = MappingProxyType({})

    @classmethod
    def all_of(cls, survey: SurveyPoints, rows: Iterable[int]) -> list[End]:
        """Surveyed points, each with its id and any description, sigmas, weight and role."""
        columns = survey.attributes()
        return [
            cls(tuple(survey.points[row].tolist()), {k: each[row] for k, each in columns.items()})
            for row in rows
        ]


@dataclass(frozen=True, eq=False)
class State:
    """The pairs, the layers and the choices.

    Attributes:
        control: The pairs, with both CRSs. A pair may still lack coordinates.
        options: The choices for the fit.
        layers: The ids of the layers to move. One that has left the project is passed over.
        survey: The id of the layer of surveyed points.
        max_distance: How far a found pair may miss, in target units. None takes it from the data.
        origin: The files that the pairs were loaded from, for the report.
        former_roles: By id, the role that a point gets back when it is turned on again.
    """

    control: ControlSet = field(default_factory=lambda: ControlSet.of([], []))
    options: FitOptions = field(default_factory=FitOptions)
    layers: tuple[str, ...] = ()
    survey: str = ""
    max_distance: float | None = None
    origin: str = ""
    former_roles: Mapping[str, str] = field(default_factory=dict)

    def adding(self, pairs: Sequence[tuple[End, End]]) -> State:
        """With more pairs, each a source and a target. They take the target's attributes."""
        taken = {*self.control.ids, *(target.attributes.get("id") for _, target in pairs)}
        free = (f"CP{n}" for n in count(len(self.control) + 1) if f"CP{n}" not in taken)
        columns = columns_of(self.control)
        for source, target in pairs:
            row = {"weight": 1.0, "role": CONTROL, "description": "", **target.attributes}
            row.update(zip(SOURCE_COLUMNS + TARGET_COLUMNS, source.position + target.position))
            row["id"] = row.get("id") or next(free)
            for name, values in columns.items():
                values.append(row.get(name, np.nan))
        return self._with_columns(columns)

    def moving(self, row: int, side: str, end: End) -> State:
        """With one end of a pair in another place. A target takes its new point's attributes."""
        columns = columns_of(self.control)
        changes = dict(zip(SOURCE_COLUMNS if side == SOURCE else TARGET_COLUMNS, end.position))
        for name, value in {**changes, **(end.attributes if side == TARGET else {})}.items():
            columns[name][row] = value
        return self._with_columns(columns)

    def setting(self, rows: Sequence[int], column: str, value: object) -> State:
        """With one value in these rows of a standard column."""
        columns = columns_of(self.control)
        for row in rows:
            columns[column][row] = value
        return self._with_columns(columns)

    def switching(self, rows: Sequence[int], on: bool) -> State:
        """With these points off, or back in the role that they had."""
        control, former = self.control, dict(self.former_roles)
        roles = control.roles.copy()
        for row in rows:
            if on and roles[row] == OFF:
                roles[row] = former.pop(control.ids[row], CONTROL)
            elif not on and roles[row] != OFF:
                former[control.ids[row]], roles[row] = str(roles[row]), OFF
        return replace(self, control=replace(control, roles=roles), former_roles=former)

    def without(self, rows: Sequence[int]) -> State:
        """Without these pairs. What was noticed in a file goes with the last of them."""
        control = self.control.subset(~np.isin(np.arange(len(self.control)), rows))
        if len(control):
            return replace(self, control=control)
        return replace(self, control=replace(control, notices=()), origin="", former_roles={})

    def loading(self, control: ControlSet, origin: str) -> State:
        """With these pairs in place of its own. A target CRS chosen beforehand fills a gap."""
        chosen = None if len(self.control) else self.control.target_crs
        control = replace(control, target_crs=control.target_crs or chosen)
        return replace(self, control=control, origin=origin, former_roles={})

    def choosing(self, **options: Any) -> State:
        """With other fit options. Raise ControlFitError for ones that do not go together."""
        return replace(self, options=replace(self.options, **options))

    def in_crs(self, side: str, crs: str | None, plan: Array | None = None) -> State:
        """With another CRS on one side. The numbers stay, unless ``plan`` (n, 2) replaces them."""
        points = getattr(self.control, side).copy()
        if plan is not None:
            points[:, :2] = plan
        changes: dict[str, Any] = {side: points, f"{side}_crs": crs}
        return replace(self, control=replace(self.control, **changes))

    def noting(self, notices: Iterable[Notice]) -> State:
        """With more that the verdict must know of the pairs, and nothing twice."""
        fresh = [notice for notice in notices if notice not in self.control.notices]
        return replace(self, control=self.control.noting(*dict.fromkeys(fresh)))

    def _with_columns(self, columns: Mapping[str, Any]) -> State:
        old = self.control
        return replace(
            self, control=control_of(columns, old.source_crs, old.target_crs, old.notices)
        )


def columns_of(control: ControlSet) -> dict[str, list[Any]]:
    """What differs from pair to pair, as lists of plain values."""
    columns = {**control.columns(), "description": control.descriptions or [""] * len(control)}
    return {
        name: values.tolist() if isinstance(values, np.ndarray) else list(values)
        for name, values in columns.items()
        if not name.endswith("_crs")
    }


def control_of(
    columns: Mapping[str, Any],
    source_crs: str | None,
    target_crs: str | None,
    notices: Iterable[Notice],
) -> ControlSet:
    """The control set that has these ``columns_of``."""
    control = ControlSet.from_columns(dict(columns), notices)
    return replace(control, source_crs=source_crs, target_crs=target_crs)
