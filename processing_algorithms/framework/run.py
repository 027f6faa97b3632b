"""One run of an algorithm: its parameters, its log, its outputs, and its way of ending."""

from __future__ import annotations

import contextlib
import traceback
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ...solver.errors import CancelledError, ControlFitError
from ...solver.language import tr
from ...solver.monitor import cancellable, checkpoint
from ...solver.notices import Notice
from ..adapters.log import tell
from ..adapters.open_readers import release_readers
from .loading import LoadedLayer, Loading
from .parameter_values import ParameterValues

if TYPE_CHECKING:
    from ..adapters.write.staging import Staging


class Run(ParameterValues):
    """``staging`` holds the outputs until the run has succeeded.

    ``written`` gives, by parameter name, where each will then be.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.feedback = feedback or QgsProcessingFeedback()
        self.written: dict[str, str] = {}
        self._loading = Loading()
        self._announcements: list[Callable[[], object]] = []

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

    # Outputs

    @cached_property
    def staging(self) -> Staging:
        from ..adapters.write.staging import Staging  # which loads GDAL

        return Staging(self.feedback, self.context)

    def name_on_load(self, name: str, title: str) -> None:
        """Name a temporary output. QGIS names a file's layer after the file."""
        self._loading.wholes[name].title = title

    def style_on_load(self, name: str, style: str, **facts: Any) -> None:
        """Have the provider style an output, if it is going to be loaded."""
        whole = self._loading.wholes[name]
        whole.style, whole.facts = style, facts

    def load_part(self, name: str, uri: str, title: str, style: str = "", **facts: Any) -> None:
        """Load one table, or one kind of geometry, of an output in place of the whole."""
        self._loading.parts[name].append(LoadedLayer(uri, title, style, facts))

    # The end

    def after_success(self, announce: Callable[[], object]) -> None:
        """Call this once the outputs are in place."""
        self._announcements.append(announce)

    @contextlib.contextmanager
    def guarded(self) -> Iterator[None]:
        """Put the outputs in place if the block succeeds.

        Turn every failure, and a cancel, into a message without a traceback.
        """
        message = None
        try:
            with cancellable(self.feedback.isCanceled):
                checkpoint()
                yield
                self.staging.commit()
        except Exception as error:
            message = _message_of(error)
            release_readers(error)
        finally:
            self.staging.discard()
        if message is not None:
            raise QgsProcessingException(message)
        for name, identifier in self.written.items():
            definition = self.definition(name)
            if definition is not None and definition.destinationProject is not None:
                self._loading.request(self.algorithm, self.context, name, definition, identifier)
        for announce in self._announcements:
            announce()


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
