"""The Processing provider. It lends the algorithms their icons, styles, help and message bar."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QIcon

from ..processing_algorithms import ALGORITHMS
from ..solver.version import VERSION
from . import manual

if TYPE_CHECKING:
    from ..solver.fitting.verdict import Verdict

_ICONS = Path(__file__).parent / "icons"


class ControlFitProvider(QgsProcessingProvider):
    announced = pyqtSignal(object, str)  # a verdict, and its report's path or nothing

    def __init__(self) -> None:
        super().__init__()
        self._post_processors: set[QgsProcessingLayerPostProcessorInterface] = set()

    def id(self) -> str:
        return "controlfit"

    def name(self) -> str:
        return "ControlFit"

    def versionInfo(self) -> str:
        return VERSION

    def icon_path(self, name: str) -> str:
        return str(_ICONS / f"{name}.svg")

    def svgIconPath(self) -> str:
        return self.icon_path("controlfit")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def help_url(self, name: str) -> str:
        """The address of the manual's page about an algorithm. It needs no network."""
        return manual.url(manual.page_about(name))

    def announce(self, verdict: Verdict, report_path: str | None = None) -> None:
        """Show a verdict in the message bar, if there is a window. Any thread may call this."""
        self.announced.emit(verdict, report_path or "")

    def post_processor(
        self, style: str, facts: dict[str, Any]
    ) -> QgsProcessingLayerPostProcessorInterface:
        """What styles one output when it loads. Without a reference in Python it does nothing."""
        from .post_processing import PostProcessor

        made = PostProcessor(style, facts)
        self._post_processors.add(made)
        self._post_processors.difference_update(
            list(filter(sip.isdeleted, list(self._post_processors)))
        )
        return made
