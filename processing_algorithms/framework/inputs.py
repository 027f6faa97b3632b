"""From a run's input parameters to the readers."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureSource,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ...solver.errors import ControlFitError
from ...solver.geodesy.crs import Crs
from ...solver.language import quoted, tr
from ...solver.notices import Notice
from ..adapters.crs import chosen_crs
from ..adapters.read.faithful import faithful_source
from ..adapters.read.records import Records as LayerRecords
from .run import Run


def source_of(
    run: Run, name: str, id_field: str = "", notices: list[Notice] | None = None
) -> QgsFeatureSource:
    """A layer parameter's features, with every row and text that its file has.

    What is noticed goes to the log, unless ``notices`` is there to take it.
    """
    source, layer = run.source(name), run.layer(name)
    if not isinstance(layer, QgsVectorLayer):
        return source
    noticed: list[Notice] = [] if notices is None else notices
    found = faithful_source(layer, noticed, source)
    run.tell(noticed if notices is None else ())
    return found


def crs_of(run: Run, name: str) -> Crs | None:
    """A CRS parameter, with any vertical part and epoch. None where it is empty."""
    return chosen_crs(run.raw(name), lambda: run.crs(name))


class InputRecords(LayerRecords):
    """The features of the parameter ``name``, whose ids are in the field ``id_parameter``.

    With ``keep_notices``, what is noticed stays in ``notices``, and is not logged.
    """

    def __init__(self, run: Run, name: str, id_parameter: str, keep_notices: bool = False) -> None:
        self._run, id_field = run, run.text(id_parameter)
        notices: list[Notice] = []
        source = source_of(run, name, id_field, notices if keep_notices else None)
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


Records = InputRecords
