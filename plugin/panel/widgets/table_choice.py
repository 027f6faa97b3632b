"""Chooses a layer or a file, and shows its first rows under what each column is taken to mean."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Union

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QGridLayout,
    QGroupBox,
    QLabel,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
)

from ....processing_algorithms.adapters.read.origin import origin_of
from ....solver.language import tr
from ..background import Background
from .pair_table import COLUMNS, column_label

Origin = Union[str, QgsVectorLayer]
_UNUSED = "-"
_ROWS = 4


class TableChoice(QGroupBox):
    """``guess`` gives an origin's names, meanings and sample. It runs in the background."""

    changed = pyqtSignal()

    def __init__(
        self,
        title: str,
        meanings: Sequence[str],
        guess: Callable[[Origin], Any],
        background: Background,
    ) -> None:
        super().__init__(title)
        self._meanings, self._guess, self._background = (_UNUSED, *meanings), guess, background
        self._guessed: list[str] = []
        self.origins, self.table, self._error = QgsMapLayerComboBox(), QTableWidget(), QLabel()
        self.origins.setFilters(QgsMapLayerProxyModel.Filter.VectorLayer)
        self.origins.setAllowEmptyLayer(True)
        self.origins.setLayer(None)
        self.origins.setAccessibleName(title)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setMinimumHeight((_ROWS + 4) * (self.fontMetrics().height() + 4))
        self.table.setWordWrap(False)
        self.table.setTabKeyNavigation(False)
        self._error.setWordWrap(True)
        self._error.setTextFormat(Qt.TextFormat.PlainText)
        self._error.hide()
        browse = QPushButton(tr("File…"))
        browse.setAutoDefault(False)
        grid = QGridLayout(self)
        grid.addWidget(self.origins, 0, 0)
        grid.addWidget(browse, 0, 1)
        grid.addWidget(self.table, 1, 0, 1, 2)
        grid.addWidget(self._error, 2, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        browse.clicked.connect(self._browse)
        self.origins.currentIndexChanged.connect(self._read)

    @property
    def origin(self) -> Origin | None:
        layer = self.origins.currentLayer()
        return layer if layer is not None else self.origins.currentText() or None

    @property
    def layer_id(self) -> str:
        """Empty for a file."""
        layer = self.origins.currentLayer()
        return "" if layer is None else str(layer.id())

    @property
    def title_of_origin(self) -> str:
        origin = self.origin
        return origin or "" if origin is None or isinstance(origin, str) else origin_of(origin)

    @property
    def columns(self) -> list[str] | None:
        """The meanings, if the user has changed any. Else the reader is to judge, and to warn."""
        chosen = [
            self.table.cellWidget(0, place).currentData() for place in range(len(self._guessed))
        ]
        return None if chosen == self._guessed else chosen

    def choose(self, origin: Origin | None) -> None:
        if isinstance(origin, str):
            self.origins.setAdditionalItems([*{*self.origins.additionalItems(), origin}])
            self.origins.setCurrentIndex(self.origins.findText(origin))
        else:
            self.origins.setLayer(origin)
        self._read()

    def _browse(self) -> None:
        path = QFileDialog.getOpenFileName(
            self, self.title(), str(Path(self.title_of_origin).parent)
        )[0]
        if path:
            self.choose(path)

    def _read(self) -> None:
        origin, work = self.origin, f"guess {self.title()}"
        self._guessed = []
        self.table.setColumnCount(0)
        self._error.hide()
        self._background.cancel(work)
        if origin is not None:
            self._background.start(work, lambda: self._guess(origin), self._show, self._fail, 0.1)
        self.changed.emit()

    def _show(self, guess: Any) -> None:
        self._guessed, table = list(guess.meanings), self.table
        table.setRowCount(1 + len(guess.sample[:_ROWS]))
        table.setColumnCount(len(guess.names))
        table.setHorizontalHeaderLabels(list(guess.names))
        for place, meaning in enumerate(guess.meanings):
            box = QComboBox()
            for each in dict.fromkeys((*self._meanings, meaning)):
                box.addItem(_label(each), each)
            box.setCurrentIndex(box.findData(meaning))
            box.setAccessibleName(guess.names[place])
            table.setCellWidget(0, place, box)
            table.setRowHeight(0, box.sizeHint().height())
        for row, cells in enumerate(guess.sample[:_ROWS], 1):
            for place, cell in enumerate(cells):
                table.setItem(row, place, QTableWidgetItem(str(cell)))
        table.horizontalHeader().setDefaultSectionSize(14 * self.fontMetrics().averageCharWidth())

    def _fail(self, text: str) -> None:
        self._error.setText(text)
        self._error.show()


def _label(meaning: str) -> str:
    axis = meaning[-1]
    if meaning.startswith("sigma_"):
        return tr("Sigma of target {axis}", axis=axis.upper())
    if meaning.startswith("src_sig_"):
        return tr("Sigma of source {axis}", axis=axis)
    others = {
        _UNUSED: tr("Not used"),
        "x": tr("East"),
        "y": tr("North"),
        "z": tr("Height"),
        "enable": tr("On or off"),
        "source_crs": tr("Source CRS"),
        "target_crs": tr("Target CRS"),
    }
    return column_label(meaning) if meaning in COLUMNS else others.get(meaning, meaning)
