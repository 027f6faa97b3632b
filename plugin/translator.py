"""Connects the solver's and the algorithms' texts to Qt's catalogues."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..solver import language

CONTEXT = "ControlFit"
_CATALOGUES = Path(__file__).parent.parent / "i18n"


class Translator:
    def __init__(self) -> None:
        self._catalogue = QTranslator()

    def install(self, locale: str) -> None:
        """``locale`` is such as de or es_MX. Without a catalogue for it, texts stay English."""
        name = re.sub(r"\W", "_", locale)
        if self._catalogue.load(f"controlfit_{name}", str(_CATALOGUES)):
            QCoreApplication.installTranslator(self._catalogue)
            language.install(lambda text: QCoreApplication.translate(CONTEXT, text))

    def remove(self) -> None:
        QCoreApplication.removeTranslator(self._catalogue)
        language.install(None)
