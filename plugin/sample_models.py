"""Lists the sample models in the toolbox, without touching the user's own folder of models."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..solver.language import tr

_MODELS = Path(__file__).parent / "models"


class SampleModels(QgsProcessingProvider):
    def id(self) -> str:
        return "controlfit_models"

    def name(self) -> str:
        return tr("ControlFit sample models")

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon("/processingModel.svg")

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def loadAlgorithms(self) -> None:
        for path in sorted(_MODELS.glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                model.setGroup("")
                self.addAlgorithm(model)
