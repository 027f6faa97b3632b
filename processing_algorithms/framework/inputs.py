"""From a run's input parameters to the readers."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureSource,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ...solver.errors import ControlFitError
from ...solver.geodesy.crs import Crs
from ...solver.language import quoted, tr
from ...solver.notices import Notice
from ..adapters.crs import chosen_crs
from ..adapters.read import workbook
from ..adapters.read.faithful import WHOLE, Part, faithful_source
from ..adapters.read.records import Records
from ..adapters.read.table_file import quiet_layer
from .run import Run


def source_of(
    run: Run, name: str, text_fields: Sequence[str] = (), notices: list[Notice] | None = None
) -> QgsFeatureSource:
    """A layer parameter's features, with every row and text that its file has.

    What is noticed goes to the log, unless ``notices`` is there to take it.
    """
    source, layer = run.source(name), run.layer(name)
    if not isinstance(layer, QgsVectorLayer):
        return source
    noticed: list[Notice] = [] if notices is None else notices
    if layer.storageType() in workbook.DRIVERS and os.path.isfile(path := run.text(name)):
        # Of a bare path QGIS opens the first sheet, which may be the cover.
        sheet = workbook.likeliest_sheet(
            workbook.sheets_of(path), 4 if name == "CONTROL" else 2, noticed
        )
        source = layer = quiet_layer(f"{path}|layername={sheet}", "ogr")
        layer.setName(Path(path).stem)
    found = faithful_source(layer, noticed, source, part_of(run, name), text_fields)
    run.tell(noticed if notices is None else ())
    return found


def part_of(run: Run, name: str) -> Part:
    """Which of its layer's features a parameter asks for."""
    given = run.raw(name)
    if not isinstance(given, QgsProcessingFeatureSourceDefinition):
        return WHOLE
    expression = getattr(given, "filterExpression", "")  # from QGIS 3.32
    return Part(given.selectedFeaturesOnly, expression, given.featureLimit)


def crs_of(run: Run, name: str) -> Crs | None:
    """A CRS parameter, with any vertical part and epoch. None where it is empty."""
    return chosen_crs(run.raw(name), lambda: run.crs(name))


class InputRecords(Records):
    """The features of the parameter ``name``, whose ids are in the field ``id_parameter``.

    ``text_parameters`` name further fields that must stay text.
    With ``keep_notices``, what is noticed stays in ``notices``, and is not logged.
    """

    def __init__(
        self,
        run: Run,
        name: str,
        id_parameter: str,
        *text_parameters: str,
        keep_notices: bool = False,
    ) -> None:
        self._run, id_field = run, run.text(id_parameter)
        notices: list[Notice] = []
        texts = [id_field, *map(run.text, text_parameters)]
        source = source_of(run, name, texts, notices if keep_notices else None)
        super().__init__(source, None if keep_notices else run.feedback, id_field)
        self.notices[:0] = notices
        self.chosen(id_parameter)

    def chosen(self, parameter: str) -> str | None:
        """The field that a parameter names."""
        wanted = self._run.text(parameter)
        if wanted and not self.standard(wanted):
            raise ControlFitError(
                tr(
                    "{parameter}: the layer {layer} has no field {field}.",
                    parameter=self._run.label(parameter),
                    layer=self.title,
                    field=quoted(wanted),
                )
            )
        return self.standard(wanted) if wanted else None

    def evaluate(self, parameter: str) -> list[Any]:
        """An expression parameter's value for each feature."""
        run = self._run
        scoped = self.source if isinstance(self.source, QgsProcessingFeatureSource) else None
        context = run.algorithm.createExpressionContext(run.parameters, run.context, scoped)
        return self.values_of(run.text(parameter), context, run.label(parameter))
