"""The plugin in QGIS's window: its button, its menu, its panel, and verdicts in the message bar.

The panel is imported when it is first opened, so that QGIS starts without it.
"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QAction, QMenu
from qgis.utils import iface

from ..processing_algorithms import ALGORITHMS
from ..solver.language import tr
from . import examples, manual
from .project_entry import read_job
from .provider import ControlFitProvider
from .verdict_bar import show_verdict

if TYPE_CHECKING:
    from ..solver.fitting.verdict import Verdict
    from .panel.dock import Panel


class Desktop(QObject):
    """``panel`` is None until it has been opened."""

    def __init__(self, provider: ControlFitProvider) -> None:
        super().__init__()
        self._provider = provider
        self.panel: Panel | None = None
        self.action = QAction(provider.icon(), tr("ControlFit panel"), self)
        self.action.setObjectName("ControlFitPanelAction")
        self.action.setCheckable(True)
        self.action.triggered.connect(self._switch)
        self.menu = self._menu()
        iface.addToolBarIcon(self.action)
        iface.pluginMenu().addMenu(self.menu)
        iface.registerMainWindowAction(self.action, "")  # so that users can give it a key
        iface.projectRead.connect(self._resume)
        provider.announced.connect(self._announce, Qt.ConnectionType.QueuedConnection)
        self._resume()

    def close(self) -> None:
        """Take everything out of the window. The job stays in the project."""
        self._provider.announced.disconnect(self._announce)
        iface.projectRead.disconnect(self._resume)
        if self.panel is not None:
            self.panel.shut()
            iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
            self.panel = None
        iface.unregisterMainWindowAction(self.action)
        iface.removeToolBarIcon(self.action)
        sip.delete(self.menu)

    def open_panel(self) -> Panel:
        if self.panel is None:
            from .panel.dock import Panel

            right = Qt.DockWidgetArea.RightDockWidgetArea
            self.panel = Panel(iface.mapCanvas(), iface.messageBar(), iface.mainWindow())
            self.panel.visibilityChanged.connect(self.action.setChecked)
            iface.addTabifiedDockWidget(right, self.panel, [], True)
        self.panel.setUserVisible(True)
        self.panel.pairs_bar.find.setFocus()
        return self.panel

    def open_example(self, name: str) -> None:
        """In a new project. QGIS first offers to save the present one."""
        if not iface.newProject(True):
            return
        example = examples.EXAMPLES[name]
        folder = examples.add_to_project(example, QgsProject.instance())
        panel = self.open_panel()
        panel.settle()
        if example.control:
            state = panel.session.state
            panel.session.job.open(state.in_crs("target", example.crs))
            panel.load_pairs([str(folder / example.control)])

    def _menu(self) -> QMenu:
        menu = QMenu("ControlFit", iface.mainWindow())
        menu.setIcon(self._provider.icon())
        menu.addAction(self.action)
        menu.addSeparator()
        groups: dict[str, QMenu] = {}
        for kind in ALGORITHMS:
            algorithm = self._provider.algorithm(kind.NAME)
            if algorithm.groupId() not in groups:
                groups[algorithm.groupId()] = menu.addMenu(algorithm.icon(), algorithm.group())
            action = groups[algorithm.groupId()].addAction(f"{algorithm.displayName()}…")
            action.triggered.connect(partial(_open_dialog, algorithm.id()))
        menu.addSeparator()
        choices = menu.addMenu(tr("Open an example"))
        for name, example in examples.EXAMPLES.items():
            action = choices.addAction(tr(example.title))
            action.triggered.connect(lambda _, name=name: self.open_example(name))
        icon = QgsApplication.getThemeIcon("/mActionHelpContents.svg")
        menu.addAction(icon, tr("Help")).triggered.connect(lambda: manual.show("index"))
        return menu

    def _switch(self, on: bool) -> None:
        if on:
            self.open_panel()
        elif self.panel is not None:
            self.panel.close()

    def _resume(self) -> None:
        if read_job(QgsProject.instance()):
            self.open_panel()

    @pyqtSlot(object, str)
    def _announce(self, verdict: Verdict, report_path: str) -> None:
        show_verdict(iface.messageBar(), verdict, report_path)


def _open_dialog(algorithm_id: str, *_: object) -> None:
    from processing import execAlgorithmDialog

    execAlgorithmDialog(algorithm_id)
