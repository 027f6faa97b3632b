"""Puts the panel together."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsMapLayer, QgsMimeDataUtils, QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QMimeData, Qt, QTimer
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QAction,
    QDialog,
    QMainWindow,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from .. import manual
from ..job.state import SOURCE, TARGET, End
from . import layers
from .canvas.views import Views, zoom_to_layers
from .finding import Finder
from .finishing import Finisher
from .session import Session
from .widgets.finish_bar import FinishBar
from .widgets.load_dialogs import ControlDialog, MatchDialog, is_control
from .widgets.next_step import NextStep
from .widgets.pair_table import PairTable
from .widgets.pairs_bar import PairsBar
from .widgets.settings_box import SettingsBox
from .widgets.source_pane import SourcePane
from .widgets.table_choice import Origin
from .widgets.verdict_box import VerdictBox


class Panel(QgsDockWidget):
    """The source view on the left, beside the map; the pairs and their verdict on the right."""

    def __init__(
        self, canvas: QgsMapCanvas, bar: QgsMessageBar, parent: QWidget | None = None
    ) -> None:
        super().__init__("ControlFit", parent)
        self.setObjectName("ControlFitPanel")
        self.setAcceptDrops(True)
        self._canvas, self._has_room = canvas, False
        self.session = session = Session(QgsProject.instance())
        self.finder, self.finisher = Finder(session), Finisher(session, self, bar)
        self.source = SourcePane(session, canvas.canvasColor())
        self.views = Views(session, self.source.view, canvas)
        self.pairs_bar, self.next_step = PairsBar(session), NextStep(session, self.finder)
        self.table, self.verdict = PairTable(session), VerdictBox(session)
        self.settings, self.finish_bar = SettingsBox(session), FinishBar(session, self.finisher)
        self._settled = QTimer(self)
        self._settled.setSingleShot(True)
        self._lay_out()
        self._connect()
        session.start()

    def shut(self) -> None:
        """Leave the job in the project, and nothing on the map."""
        self.finisher.close()
        self.session.close()
        self._canvas.mapToolSet.disconnect(self._follow_tool)
        self.visibilityChanged.disconnect(self._follow_visibility)
        self.views.close()

    @property
    def is_busy(self) -> bool:
        """Whether anything is still being read, fitted, drawn or written."""
        work = self.session.background.is_running() or self.finisher.moving is not None
        drawing = self.views.preview.is_busy or self.source.view.isDrawing()
        return bool(work or drawing or self._settled.isActive())

    def settle(self) -> None:
        """Frame both views, once QGIS has given them their sizes and their layers."""
        self._settled.start(50)

    def load_pairs(self, origins: list[Origin]) -> None:
        """Open the dialog that suits these files or layers: of control, or of points."""
        session = self.session

        def ask(control: bool) -> None:
            first = origins[0]
            self._open(
                ControlDialog(session, self, first)
                if control
                else MatchDialog(session, self, origins)
            )

        session.background.start("load", lambda: is_control(origins), ask)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if self._dropped(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would take a layer off the tree
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.load_pairs(self._dropped(event.mimeData()))

    def _frame(self) -> None:
        """The first time, grow until the source view is about as large as the map."""
        window, splitter = self.parentWidget(), self.widget()
        if self._has_room or not isinstance(window, QMainWindow):
            self.views.frame()
            return
        self._has_room = True
        pairs = max(splitter.widget(1).minimumSizeHint().width(), window.width() // 4)
        source = (self._canvas.width() + self.width() - pairs) * 9 // 20
        window.resizeDocks([self], [source + pairs], Qt.Orientation.Horizontal)
        splitter.setSizes([self.width() - pairs, pairs])
        self.settle()

    def _dropped(self, data: QMimeData) -> list[Origin]:
        if not QgsMimeDataUtils.isUriList(data):
            return [url.toLocalFile() for url in data.urls() if url.isLocalFile()]
        found = (
            self.session.project.mapLayer(uri.layerId) or uri.uri
            for uri in QgsMimeDataUtils.decodeUriList(data)
        )
        return [each for each in found if isinstance(each, str) or layers.is_vector(each)]

    def _lay_out(self) -> None:
        pairs = QWidget()
        column = QVBoxLayout(pairs)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for widget, stretch in (
            (self.pairs_bar, 0),
            (self.next_step, 0),
            (self.table, 3),
            (self.verdict, 2),
            (self.settings, 0),
            (self.finish_bar, 0),
        ):
            column.addWidget(widget, stretch)
        self.table.setMinimumHeight(80)
        splitter = QSplitter()
        splitter.setContentsMargins(3, 0, 3, 3)
        splitter.addWidget(self.source)
        splitter.addWidget(pairs)
        splitter.setStretchFactor(0, 1)
        splitter.setCollapsible(1, False)
        self.setWidget(splitter)

    def _connect(self) -> None:
        session, bar, views = self.session, self.pairs_bar, self.views
        self.source.zoom.clicked.connect(views.zoom_to_source)
        self.source.preview.toggled.connect(views.preview.set_wanted)
        self._settled.timeout.connect(self._frame)
        self.source.new_job.clicked.connect(session.new_job)
        self.source.help.clicked.connect(lambda: manual.show("panel"))
        bar.find.clicked.connect(self.finder.find)
        bar.match.clicked.connect(lambda: self._open(MatchDialog(session, self)))
        bar.load.clicked.connect(lambda: self._open(ControlDialog(session, self)))
        bar.pick.clicked.connect(self._switch_tool)
        bar.add.clicked.connect(self._type_pair)
        bar.remove.clicked.connect(self.table.remove_selected)
        keys = QKeySequence.StandardKey
        for button, step, shortcuts in (
            (bar.undo, session.job.undo, [QKeySequence(keys.Undo)]),
            (bar.redo, session.job.redo, QKeySequence.keyBindings(keys.Redo)),
        ):
            action = QAction(self)
            action.setShortcuts(shortcuts)
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            action.triggered.connect(button.click)
            button.clicked.connect(step)
            self.addAction(action)
        self.finder.added.connect(self._show_pairs)
        self.finder.offered.connect(self._show_offers)
        self.finisher.moved.connect(self._show_moved)
        self._canvas.mapToolSet.connect(self._follow_tool)
        self.visibilityChanged.connect(self._follow_visibility)

    def _open(self, dialog: QDialog) -> None:
        dialog.accepted.connect(self._show_pairs)
        dialog.open()

    def _type_pair(self) -> None:
        self.session.job.change(self.session.state.adding([(End(), End())]))
        self.table.type_into(len(self.session.state.control) - 1, "source_x")

    def _show_pairs(self) -> None:
        self.views.zoom_to_pairs()
        self.views.take_the_map()

    def _show_offers(self) -> None:
        pairs = self.finder.offers.pairs if self.finder.offers else []
        for place, side in enumerate((SOURCE, TARGET)):
            ends = [pair[place].position for pair in pairs]
            self.views.marks[side].show_offers(np.reshape(ends, (-1, 3)))

    def _show_moved(self, moved: list[QgsMapLayer]) -> None:
        """The preview would hide the result. It comes back with the next edit."""
        self.views.preview.rest()
        zoom_to_layers(self._canvas, moved)

    def _switch_tool(self, on: bool) -> None:
        if on:
            self.views.take_the_map()
        else:
            self.views.release_the_map()

    def _follow_tool(self, *_: object) -> None:
        self.pairs_bar.pick.setChecked(self._canvas.mapTool() is self.views.tools[TARGET])

    def _follow_visibility(self, *_: object) -> None:
        """A closed panel leaves the map alone."""
        shown = self.isVisible()
        self.views.marks[TARGET].setVisible(shown)
        self.views.preview.set_wanted(shown and self.source.preview.isChecked())
        if shown:
            self.settle()
        else:
            self.views.release_the_map()
