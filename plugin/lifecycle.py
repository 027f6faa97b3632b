"""What QGIS calls to start and stop the plugin."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication

from .provider import ControlFitProvider
from .translator import Translator

_PACKAGE = __name__.partition(".")[0]


class ControlFitPlugin:
    def __init__(self) -> None:
        self._translator = Translator()
        self._provider: ControlFitProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._translator.install(QgsApplication.locale())
            self._provider = ControlFitProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        from ..solver.geodesy import pyproj_thread

        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        self._translator.remove()
        pyproj_thread.close()
        # QGIS forgets only the modules that it saw imported by name, which misses subpackages.
        for name in [name for name in sys.modules if name.startswith(f"{_PACKAGE}.")]:
            __import__(name)
