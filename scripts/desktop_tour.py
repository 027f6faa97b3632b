"""Tries what the plugin adds to QGIS's window beside the panel, and notes what happens."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from checkout import ROOT
from desktop import Steps, User


def tour(user: User, facts: dict[str, Any]) -> Steps:
    from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
    from qgis.PyQt.QtGui import QDesktopServices

    class Browser(QObject):
        opened = ""

        @pyqtSlot(QUrl)
        def show(self, url: QUrl) -> None:
            self.opened = url.toLocalFile()

    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "show")
    *_, examples, manual = user.desktop.menu.actions()
    groups = [each.menu() for each in user.desktop.menu.actions() if each.menu()][:-1]
    facts["algorithms"] = sum(len(group.actions()) for group in groups)
    manual.trigger()
    facts["help"] = Path(browser.opened).read_text(encoding="utf-8")[:20]
    yield from _examples(user, examples.menu().actions(), facts)
    yield from _verdict_of_a_run(user, facts)
    facts["opened"] = browser.opened
    QDesktopServices.unsetUrlHandler("file")
    yield from _reload(user, facts)


def _examples(user: User, actions: list[Any], facts: dict[str, Any]) -> Steps:
    facts["examples"] = {}
    for name, action in zip(("drawing", "scan", "road"), actions):
        action.trigger()
        yield from user.settle()
        if user.dialog:
            yield from user.press_enter()
            yield from user.settle()
        session = user.desktop.panel.session
        facts["examples"][name] = [len(session.to_move), len(session.state.control)]
        user.picture(f"example_{name}")


def _verdict_of_a_run(user: User, facts: dict[str, Any]) -> Steps:
    """On a worker thread, as from the toolbox."""
    from qgis.core import (
        QgsApplication,
        QgsProcessingAlgRunnerTask,
        QgsProcessingContext,
        QgsProcessingFeedback,
    )

    bar, context, feedback = (
        user.iface.messageBar(),
        QgsProcessingContext(),
        QgsProcessingFeedback(),
    )
    bar.clearWidgets()
    algorithm = QgsApplication.processingRegistry().algorithmById("controlfit:fit")
    parameters = {
        "CONTROL": str(ROOT / "examples/road/stations.csv"),
        "REPORT": str(user.folder / "report.html"),
    }
    tasks = QgsApplication.taskManager()
    tasks.addTask(QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback))
    yield from user.until(lambda: bar.items() and not tasks.countActiveTasks())
    yield from user.pause(0.2)
    facts["verdict"] = bar.currentItem().text()
    user.picture("message_bar")
    yield from user.click(bar.currentItem().widget())


def _reload(user: User, facts: dict[str, Any]) -> Steps:
    from qgis import utils
    from qgis.core import QgsProject
    from qgis.PyQt.QtWidgets import QDockWidget

    utils.unloadPlugin("controlfit")
    yield from user.pause(0.1)
    window = user.iface.mainWindow()
    names = [each.windowTitle() for each in window.findChildren(QDockWidget)]
    for holder in (user.iface.pluginMenu(), user.iface.pluginToolBar()):
        names += [action.text() for action in holder.actions()]
    facts["left_after_unload"] = [name for name in names if "ControlFit" in name]
    path = str(user.folder / "job.qgz")
    QgsProject.instance().write(path)
    utils.loadPlugin("controlfit")
    utils.startPlugin("controlfit")
    yield from user.settle()
    facts["pairs_after_reload"] = len(user.desktop.panel.session.state.control)
    user.desktop.panel.close()
    user.iface.newProject(False)
    user.iface.addProject(path)
    yield from user.settle()
    panel = user.desktop.panel
    facts["pairs_after_reopening"] = panel.isVisible() and len(panel.session.state.control)
