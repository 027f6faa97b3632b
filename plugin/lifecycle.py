"""What QGIS calls to start and stop the plugin."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsProcessingProvider

from .provider import ControlFitProvider
from .sample_models import SampleModels
from .translator import Translator

if TYPE_CHECKING:
    from .desktop import Desktop

_PACKAGE = __name__.partition(".")[0]


class ControlFitPlugin:
    """``desktop`` is what it adds to the window, where there is one."""

    def __init__(self, has_window: bool) -> None:
        self._has_window, self._translator = has_window, Translator()
        self._providers: list[QgsProcessingProvider] = []
        self.desktop: Desktop | None = None

    def initProcessing(self) -> None:
        if not self._providers:
            self._translator.install(QgsApplication.locale())
            self._providers = [ControlFitProvider(), SampleModels()]
            for provider in self._providers:
                QgsApplication.processingRegistry().addProvider(provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._has_window:
            from .desktop import Desktop

            self.desktop = Desktop(self._providers[0])

    def unload(self) -> None:
        from ..solver.geodesy import pyproj_thread

        if self.desktop is not None:
            self.desktop.close()
            self.desktop = None
        while self._providers:
            QgsApplication.processingRegistry().removeProvider(self._providers.pop())
        self._translator.remove()
        pyproj_thread.close()
        # QGIS forgets only the modules that it saw imported by name, which misses subpackages.
        for name in [name for name in sys.modules if name.startswith(f"{_PACKAGE}.")]:
            __import__(name)
