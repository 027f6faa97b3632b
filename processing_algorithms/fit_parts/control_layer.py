"""From the fit parameters to a control set and the options of a fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...solver.control import (
    SOURCE_COLUMNS,
    SOURCE_SIGMA_COLUMNS,
    TARGET_COLUMNS,
    TARGET_SIGMA_COLUMNS,
    ControlSet,
)
from ...solver.errors import ControlFitError
from ...solver.language import listing, tr
from ...solver.reading.numbers import DECIMALS
from ..adapters.crs import crs_from_text, wkt_of
from ..adapters.locations import place_of_source
from ..framework.inputs import Records
from ..framework.run import Run

_SIDES = {"source": SOURCE_COLUMNS, "target": TARGET_COLUMNS}
_SIGMAS = {"SOURCE_SIGMA": SOURCE_SIGMA_COLUMNS, "TARGET_SIGMA": TARGET_SIGMA_COLUMNS}
_ONE = (*SOURCE_COLUMNS, *SOURCE_SIGMA_COLUMNS, "source_crs")
_OTHER = (*TARGET_COLUMNS, *TARGET_SIGMA_COLUMNS, "target_crs")
_OPPOSITE = {**dict(zip(_ONE, _OTHER)), **dict(zip(_OTHER, _ONE))}


class ControlLayer:
    """``origins`` tells, for the audit, where the control and each of its columns came from."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._records = Records(run, "CONTROL", "ID_FIELD")
        self._standard: list[str] = []
        self._columns: dict[str, str] = {}
        # Where the target's fields are the source, the other standard columns change sides too.
        self._reversed = any(
            run.text(column.upper()).lower() == _OPPOSITE[column]
            for column in ("source_x", "target_x")
        )

    @property
    def origins(self) -> dict[str, str]:
        layer = self._run.layer("CONTROL")
        place = None if layer is None else place_of_source(layer.providerType(), layer.source())
        name = self._records.source.sourceName()
        columns = (
            key if key == value else f"{key} = {value}" for key, value in self._columns.items()
        )
        return {
            tr("Control points"): f"{name} ({place.path})" if place and place.path else name,
            tr("Columns"): "; ".join(columns),
        }

    def read(self, input_crs: QgsCoordinateReferenceSystem | None = None) -> ControlSet:
        """``input_crs`` is the source CRS where nothing else gives one."""
        run, records = self._run, self._records
        if records.id_field and not run.text("ID_FIELD"):
            self._standard.append(records.id_field)
        cells = {**self._coordinates(), **self._precisions()}
        columns: dict[str, Any] = records.numbers(cells, run.choice("DECIMAL", DECIMALS))
        drawn = [side for side in _SIDES if f"{side}_x" not in columns]
        self._check_geometry(drawn)
        for side in drawn:
            for name, values in zip(_SIDES[side], records.positions(last=side == "target").T):
                columns.setdefault(name, values)
            self._columns[f"{side}_x, {side}_y"] = tr("geometry")
        columns["id"] = records.ids
        systems = {side: wkt_of(run.crs(f"{side.upper()}_CRS")) for side in _SIDES}
        texts = {"role": records.chosen("ROLE_FIELD") or self._take("role")}
        texts.update(
            {f"{side}_crs": self._take(f"{side}_crs") for side in _SIDES if not systems[side]}
        )
        columns.update({name: records.texts(field) for name, field in texts.items() if field})
        if self._standard:
            run.say(tr("Standard columns taken: {names}.", names=", ".join(self._standard)))

        control = ControlSet.from_columns(columns)
        for side, text in (("source", control.source_crs), ("target", control.target_crs)):
            if text:
                systems[side] = crs_from_text(text).wkt
            elif side in drawn and not systems[side]:
                systems[side] = wkt_of(records.source.sourceCrs())
        if not systems["source"] and input_crs is not None:
            systems["source"] = wkt_of(input_crs)
        control = replace(control, source_crs=systems["source"], target_crs=systems["target"])
        return control.excluding(run.text("EXCLUDE").split(",")).paired()

    def _take(self, column: str, even_if_empty: bool = False) -> str | None:
        """The standard field for a column, noted for the log."""
        column = _OPPOSITE.get(column, column) if self._reversed else column
        field = self._records.standard(column) if even_if_empty else self._records.filled(column)
        self._standard += [field] if field else []
        return field

    def _coordinates(self) -> dict[str, tuple[str, Sequence[Any]]]:
        fields = {}
        for names in _SIDES.values():
            x, y, z = (
                self._records.chosen(name.upper()) or self._take(name, not name.endswith("z"))
                for name in names
            )
            if bool(x) != bool(y) or (x and x == y):
                first, second = (self._run.label(name.upper()) for name in names[:2])
                text = tr("{first} and {second} need a field each, two different ones, or none.")
                raise ControlFitError(text.format(first=first, second=second))
            fields.update({name: field for name, field in zip(names, (x, y, z)) if field})
        self._columns.update(fields)
        return {name: (field, self._records.cells(field)) for name, field in fields.items()}

    def _precisions(self) -> dict[str, tuple[str, Sequence[Any]]]:
        run, records = self._run, self._records
        wanted = [("WEIGHT", "weight", True)]
        for prefix, names in _SIGMAS.items():
            # A given X serves every axis, so the layer's own columns must not overrule it.
            standard = not run.text(f"{prefix}_X")
            wanted += [(f"{prefix}_{axis}", name, standard) for axis, name in zip("XYZ", names)]
        found: dict[str, tuple[str, Sequence[Any]]] = {}
        for parameter, name, standard in wanted:
            if run.text(parameter):
                found[name] = run.text(parameter), records.evaluate(parameter)
                if len(records) and all(value is None for value in found[name][1]):
                    text = tr("{parameter} is NULL at every point.")
                    raise ControlFitError(text.format(parameter=run.label(parameter)))
            elif standard and (field := self._take(name)):
                found[name] = field, records.cells(field)
        self._columns.update({name: origin for name, (origin, _) in found.items()})
        return found

    def _check_geometry(self, drawn: Sequence[str]) -> None:
        kinds, kind = QgsWkbTypes.GeometryType, self._records.kind
        if len(drawn) > {kinds.PointGeometry: 1, kinds.LineGeometry: 2}.get(kind, 0):
            raise ControlFitError(
                tr(
                    "The control layer {layer} does not give both sides of each pair. Under the "
                    "advanced parameters, choose the fields that hold the source or the target "
                    "(SOURCE_X and SOURCE_Y, TARGET_X and TARGET_Y). Its fields are: {fields}.",
                    layer=self._records.title,
                    fields=listing(self._records.names) or tr("none"),
                )
            )
