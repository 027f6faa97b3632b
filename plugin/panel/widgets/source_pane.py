"""The layers to move, and the view that shows them where they are now."""

from __future__ import annotations

from qgis.core import QgsIconUtils
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....solver.language import tr
from .. import layers
from ..session import Session
from .buttons import tool_button

_ID = Qt.ItemDataRole.UserRole
_MOST_ROWS = 5


class SourcePane(QWidget):
    """``list`` has a box to tick for each layer that can be moved."""

    def __init__(self, session: Session, background: QColor) -> None:
        super().__init__()
        self._session = session
        self.list, self.view = QListWidget(), QgsMapCanvas()
        self.view.setCanvasColor(background)
        self.view.enableAntiAliasing(True)
        self.view.setParallelRenderingEnabled(True)
        self.view.setCachingEnabled(True)
        self.view.setAcceptDrops(False)
        self.view.setMinimumSize(160, 120)
        self.view.setAccessibleName(tr("Source view"))
        self.zoom = tool_button(tr("Show the whole source"), "mActionZoomFullExtent.svg")
        self.new_job = tool_button(tr("Start a new job"), "mActionFileNew.svg")
        self.help = tool_button(tr("Help"), "mActionHelpContents.svg")
        self.preview = QCheckBox(tr("Preview on the map"))
        self.preview.setChecked(True)
        title, top, heading = QLabel(tr("Layers to move")), QHBoxLayout(), QHBoxLayout()
        for widget in (title, self.new_job, self.help):
            top.addWidget(widget, widget is title)
        title.setBuddy(self.list)
        heading.addWidget(QLabel(tr("Source view")), 1)
        heading.addWidget(self.preview)
        heading.addWidget(self.zoom)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(top)
        layout.addWidget(self.list)
        layout.addLayout(heading)
        layout.addWidget(self.view, 1)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemChanged.connect(self._tick)
        session.layers_changed.connect(self._refresh)

    def _items(self) -> list[QListWidgetItem]:
        return [self.list.item(row) for row in range(self.list.count())]

    def _refresh(self) -> None:
        ticks = self._session.state.layers
        movable = [
            each
            for each in layers.movable(self._session.project)
            if each.id() in ticks or not layers.is_placed_from(each, ticks)
        ]
        self.list.blockSignals(True)
        if [item.data(_ID) for item in self._items()] != [layer.id() for layer in movable]:
            self.list.clear()
            for layer in movable:
                QListWidgetItem(QgsIconUtils.iconForLayer(layer), "", self.list).setData(
                    _ID, layer.id()
                )
        for item, layer in zip(self._items(), movable):
            ticked = layer.id() in ticks
            item.setText(layer.name())
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.list.blockSignals(False)
        rows = min(max(len(movable), 2), _MOST_ROWS)
        height = max(self.list.sizeHintForRow(0), self.fontMetrics().height())
        self.list.setFixedHeight(rows * height + 2 * self.list.frameWidth() + 2)

    def _tick(self) -> None:
        ticked = (item for item in self._items() if item.checkState() == Qt.CheckState.Checked)
        self._session.tick([item.data(_ID) for item in ticked])
