"""The parameters of one run, as plain values."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...solver.errors import ControlFitError
from ...solver.language import quoted, tr
from ..adapters.locations import location_of_destination
from ..adapters.nulls import is_null

T = TypeVar("T")


class ParameterValues:
    """Each method takes a parameter's name, and raises ControlFitError for a value that is bad."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self._targets: dict[str, str] = {}

    # Inputs

    def raw(self, name: str) -> Any:
        """The value as given, with an expression evaluated; None where it is empty."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            if self.algorithm.parameterDefinition(name).type() == "expression":
                static = value.staticValue()
                value = value.asExpression() if is_null(static) else static
            else:
                text = value.asExpression()
                value, evaluated = value.value(self.context.expressionContext())
                if not evaluated and QgsExpression(text).hasParserError():
                    raise self._not_understood(name, text)
        return None if is_null(value) or (isinstance(value, str) and not value.strip()) else value

    def label(self, name: str) -> str:
        return f"{self.algorithm.parameterDefinition(name).description()} ({name})"

    def text(self, name: str) -> str:
        # parameterAsExpression would turn a faulty expression, and parameterAsString a list,
        # into nothing without a word.
        value = self.raw(name)
        if isinstance(value, (list, tuple)):
            return ",".join(map(str, value))
        return "" if value is None else str(value)

    def number(self, name: str) -> float | None:
        value = self.raw(name)
        if value is None:
            value = self.algorithm.parameterDefinition(name).defaultValue()
        try:
            return None if is_null(value) else float(value)
        except (TypeError, ValueError):
            raise self._not_understood(name) from None

    def choice(self, name: str, choices: Sequence[T]) -> T:
        """The entry of ``choices`` at the enum's number."""
        number = self.number(name)
        if number not in range(len(choices)):
            raise self._not_understood(name)
        return choices[int(number or 0)]

    def flag(self, name: str) -> bool:
        return bool(self._read("Boolean", name))

    def file(self, name: str) -> str:
        return str(self._read("File", name))

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """An invalid CRS where the parameter is empty."""
        crs = self._read("Crs", name)
        if not crs.isValid() and isinstance(self.raw(name), (str, int, float)):
            raise self._not_understood(name)
        return crs

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self._read("Source", name)
        if source is None:
            usual = self.algorithm.invalidSourceError(self.parameters, name)
            raise ControlFitError(self.file_that_is_no_layer() or usual)
        return source

    def file_that_is_no_layer(self) -> str:
        """What to do where a file is given that QGIS cannot open, and would call "not found"."""
        for parameter in self.algorithm.parameterDefinitions():
            name = parameter.name()
            path = self.parameters.get(name) if parameter.type() == "source" else None
            if isinstance(path, str) and os.path.isfile(path) and self.layer(name) is None:
                return tr(
                    "{parameter}: QGIS cannot open {path} as a layer. If it lists points or "
                    "control, read it first with Import a point file or Import a control file.",
                    parameter=self.label(name),
                    path=path,
                )
        return ""

    def layer(self, name: str) -> QgsMapLayer | None:
        """The layer behind a parameter, also where only its selection is taken."""
        value = self.raw(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.valueAsString(self.context.expressionContext())[0]
            return QgsProcessingUtils.mapLayerFromString(value, self.context)
        if self.algorithm.parameterDefinition(name).type() == "raster":
            return self._read("RasterLayer", name)
        return self._read("VectorLayer", name)

    def layers(self, name: str) -> list[QgsMapLayer]:
        """Those of a parameter of several layers."""
        return list(self._read("LayerList", name))

    def load_inputs(self) -> None:
        """Call on the main thread, which must be the first to make a CRS: see adapters/crs.py."""
        readers = {"crs": "Crs", "point": "PointCrs"}
        for parameter in self.algorithm.parameterDefinitions():
            name, kind = parameter.name(), parameter.type()
            with contextlib.suppress(ControlFitError):  # the run itself will report it
                if kind in ("source", "raster"):
                    self.layer(name)
                elif kind == "multilayer":
                    self.layers(name)
                elif kind in readers:
                    self._read(readers[kind], name)

    def _read(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def _not_understood(self, name: str, given: str = "") -> ControlFitError:
        value = quoted(given or str(self.raw(name)))
        return ControlFitError(
            tr("{parameter}: {value} is not understood.", parameter=self.label(name), value=value)
        )

    # Destinations

    def definition(self, name: str) -> QgsProcessingOutputLayerDefinition | None:
        """What the dialog or a model says of a destination, beside its place."""
        value = self.raw(name)
        return value if isinstance(value, QgsProcessingOutputLayerDefinition) else None

    def appends(self, name: str) -> bool:
        """Whether the features are to be added to a layer that exists."""
        definition = self.definition(name)
        return definition is not None and bool(definition.useRemapping())

    def target(self, name: str) -> str:
        """Where a destination goes, with its suffix; empty where it is skipped."""
        if name not in self._targets:
            self._targets[name] = self._find_target(name)
        return self._targets[name]

    def _find_target(self, name: str) -> str:
        value, parameter = self.raw(name), self.algorithm.parameterDefinition(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.valueAsString(self.context.expressionContext())[0]
        text, kind = "" if value is None else str(value), parameter.type()
        if text == QgsProcessing.TEMPORARY_OUTPUT and kind != "sink":
            return str(self._read("FileOutput", name))
        location = location_of_destination(text)
        if location is None or location.table or kind == "fileDestination" or self.appends(name):
            return text
        known = kind != "sink" or QgsVectorFileWriter.driverForExtension(location.suffix)
        suffix = "" if location.suffix and known else f".{parameter.defaultFileExtension()}"
        return location.path + suffix
