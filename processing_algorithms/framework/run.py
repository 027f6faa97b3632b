"""One run of an algorithm: its parameters as plain values, its log, and its way of failing."""

from __future__ import annotations

import contextlib
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsMapLayer,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
)

from ...solver.errors import CancelledError, ControlFitError
from ...solver.language import quoted, tr
from ...solver.monitor import cancellable, checkpoint
from ...solver.notices import Notice
from ..adapters.log import tell
from ..adapters.nulls import is_null

T = TypeVar("T")


class Run:
    """``written`` holds the finished destinations, by parameter name."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback or QgsProcessingFeedback()
        self.written: dict[str, str] = {}
        self._endings: list[Callable[[bool], None]] = []

    # Parameters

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
            raise ControlFitError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def layer(self, name: str) -> QgsMapLayer | None:
        """The layer behind a parameter, also where only its selection is taken."""
        value = self.raw(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.valueAsString(self.context.expressionContext())[0]
            return QgsProcessingUtils.mapLayerFromString(value, self.context)
        if self.algorithm.parameterDefinition(name).type() == "raster":
            return self._read("RasterLayer", name)
        return self._read("VectorLayer", name)

    def load_inputs(self) -> None:
        """Call on the main thread, which must be the first to make a CRS: see adapters/crs.py."""
        readers = {"crs": "Crs", "point": "PointCrs"}
        for parameter in self.algorithm.parameterDefinitions():
            name, kind = parameter.name(), parameter.type()
            with contextlib.suppress(ControlFitError):  # the run itself will report it
                if kind in ("source", "raster"):
                    self.layer(name)
                elif kind in readers:
                    self._read(readers[kind], name)

    def _read(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def _not_understood(self, name: str, given: str = "") -> ControlFitError:
        value = quoted(given or str(self.raw(name)))
        return ControlFitError(
            tr("{parameter}: {value} is not understood.", parameter=self.label(name), value=value)
        )

    # The log

    def say(self, *lines: str) -> None:
        for line in lines:
            self.feedback.pushInfo(line)

    def warn(self, text: str) -> None:
        self.feedback.pushWarning(text)

    def tell(self, notices: Iterable[Notice]) -> None:
        tell(self.feedback, notices)

    def progress(self, share: float) -> None:
        self.feedback.setProgress(100 * share)

    def style_on_load(self, name: str, style: str, **facts: Any) -> None:
        """Have the provider style an output, if it is going to be loaded."""
        provider, destination = self.algorithm.provider(), self.written.get(name)
        if provider and destination and self.context.willLoadLayerOnCompletion(destination):
            details = self.context.layerToLoadOnCompletionDetails(destination)
            details.layerSortKey = int(style != "like_input")  # from 3.32: residuals go on top
            details.setPostProcessor(provider.post_processor(style, facts))

    # Failure

    def at_end(self, settle: Callable[[bool], None]) -> None:
        """Call ``settle`` with whether the run succeeded, so that no half result stays."""
        self._endings.append(settle)

    @contextlib.contextmanager
    def guarded(self) -> Iterator[None]:
        """Turn every failure, and a cancel, into a message without a traceback."""
        message = None
        try:
            with cancellable(self.feedback.isCanceled):
                checkpoint()
                yield
        except Exception as error:
            message = _message_of(error)
            traceback.clear_frames(error.__traceback__)  # they hold files open
        for settle in reversed(self._endings):
            with contextlib.suppress(OSError, RuntimeError):
                settle(message is None)
        if message is not None:
            raise QgsProcessingException(message)


def _message_of(error: Exception) -> str:
    if isinstance(error, (ControlFitError, CancelledError, QgsProcessingException)):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("There is not enough memory for this run.")
    QgsMessageLog.logMessage(traceback.format_exc(), "ControlFit")
    return tr(
        "ControlFit met a fault of its own: {fault}. The run has no result. Please report "
        "it, with the details in the ControlFit tab of the log messages.",
        fault=repr(error),
    )
