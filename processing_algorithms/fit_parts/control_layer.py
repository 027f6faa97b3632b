"""From the fit parameters to a control set."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem, QgsExpression

from ...solver.control import (
    NUMBER_COLUMNS,
    SOURCE_SIGMA_COLUMNS,
    TARGET_SIGMA_COLUMNS,
    ControlSet,
)
from ...solver.errors import ControlFitError
from ...solver.language import tr
from ...solver.reading.numbers import DECIMALS
from ..adapters.crs import wkt_of
from ..adapters.read.control_fields import (
    SIDES,
    Choices,
    control_indices,
    control_of_layer,
    fields_taken,
)
from ..adapters.read.origin import origin_of
from ..framework.inputs import InputRecords, crs_of
from ..framework.run import Run

_SIGMAS = {"SOURCE_SIGMA": SOURCE_SIGMA_COLUMNS, "TARGET_SIGMA": TARGET_SIGMA_COLUMNS}


class ControlLayer:
    """``origins`` tells, for the audit, where the control and each of its columns came from."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._records = InputRecords(run, "CONTROL", "ID_FIELD", keep_notices=True)
        self._columns: dict[str, str] = {}

    @property
    def origins(self) -> dict[str, str]:
        layer = self._run.layer("CONTROL")
        columns = (
            key if key == value else f"{key} = {value}" for key, value in self._columns.items()
        )
        return {
            tr("Control points"): self._records.source.sourceName()
            if layer is None
            else origin_of(layer),
            tr("Columns"): "; ".join(columns),
        }

    def read(self, input_crs: QgsCoordinateReferenceSystem | None = None) -> ControlSet:
        """``input_crs`` is the source CRS where nothing else gives one."""
        run, records, choices = self._run, self._records, self._choices()
        indices = control_indices(records, choices, records.notices)
        self._check_sides(indices)
        run.tell(fields_taken(records, indices, choices.fields))
        if "id" not in indices and (run.text("EXCLUDE") or run.text("OFF")):
            run.say(tr("Points without an id are numbered by their rows."))
        self._columns = {m: records.names[indices[m]] for m in NUMBER_COLUMNS if m in indices}
        self._columns.update({name: text for name, (text, _) in choices.values.items()})
        drawn = (side for side in SIDES if f"{side}_x" not in indices)
        self._columns.update({f"{side}_x, {side}_y": tr("geometry") for side in drawn})

        control = control_of_layer(records, indices, choices, run.choice("DECIMAL", DECIMALS))
        if not control.source_crs and input_crs is not None:
            control = replace(control, source_crs=wkt_of(input_crs))
        return control.excluding(run.text("EXCLUDE").split(",")).paired()

    def _choices(self) -> Choices:
        run, records, choices = self._run, self._records, Choices()
        fields = {"id": "ID_FIELD", "role": "ROLE_FIELD"}
        fields.update({name: name.upper() for names in SIDES.values() for name in names})
        choices.fields = {m: field for m, each in fields.items() if (field := records.chosen(each))}
        expressions = {"weight": "WEIGHT"}
        for prefix, names in _SIGMAS.items():
            expressions.update({name: f"{prefix}_{axis}" for axis, name in zip("XYZ", names)})
            if run.text(f"{prefix}_X"):  # it serves every axis, which no column may overrule
                choices.unwanted.update(names)
        for name, parameter in expressions.items():
            if text := run.text(parameter):
                choices.values[name] = text, records.evaluate(parameter)
                used = {text, *QgsExpression(text).referencedColumns()}
                choices.consumed.update(filter(None, map(records.standard, used)))
                if len(records) and all(value is None for value in choices.values[name][1]):
                    message = tr("{parameter} is NULL at every point.")
                    raise ControlFitError(message.format(parameter=run.label(parameter)))
        for side in SIDES:
            crs = crs_of(run, f"{side.upper()}_CRS")
            choices.crs[side] = crs and crs.text
        return choices

    def _check_sides(self, indices: dict[str, int]) -> None:
        for names in SIDES.values():
            x, y = (indices.get(name) for name in names[:2])
            if (x is None) != (y is None) or (x is not None and x == y):
                first, second = (self._run.label(name.upper()) for name in names[:2])
                text = tr("{first} and {second} need a field each, two different ones, or none.")
                raise ControlFitError(text.format(first=first, second=second))
