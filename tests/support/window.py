"""The panel beside a real map canvas, worked with the mouse and the keyboard."""

import shutil
import time

import numpy as np
from qgis.core import QgsApplication, QgsPointXY
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLineEdit, QMainWindow

from controlfit.plugin.examples import layers_in
from controlfit.plugin.panel.dock import Panel
from controlfit.plugin.panel.widgets.pair_table import COLUMNS
from support.cases import EXAMPLES
from support.example_site import DRAWN

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Window(QMainWindow):
    def __init__(self, project):
        super().__init__()
        self.project, self.map, self.bar = project, QgsMapCanvas(), QgsMessageBar()
        self.setCentralWidget(self.map)
        self.bridge = QgsLayerTreeMapCanvasBridge(project.layerTreeRoot(), self.map, self)
        self.bridge.setAutoSetupOnFirstLayer(False)
        project.crsChanged.connect(self.follow_crs)
        self.resize(1200, 600)
        self.show()
        self.open_panel()

    def follow_crs(self):
        self.map.setDestinationCrs(self.project.crs())

    def open_panel(self):
        self.panel = Panel(self.map, self.bar, self)
        self.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.show()
        self.session = self.panel.session
        self.activateWindow()

    def close_panel(self):
        self.panel.shut()
        sip.delete(self.panel)

    def shut(self):
        self.close_panel()
        self.project.crsChanged.disconnect(self.follow_crs)
        self.map.stopRendering()
        sip.delete(self)

    @property
    def control(self):
        return self.session.state.control

    @property
    def message(self):
        return self.panel.next_step.label.text()

    def wait(self):
        end, calm = time.monotonic() + 120, 0
        while calm < 3:
            assert time.monotonic() < end
            QTest.qWait(3)
            calm = 0 if self.panel.is_busy else calm + 1

    def add(self, *layers):
        """As in QGIS, the first CRS becomes the project's."""
        self.project.addMapLayers(list(layers))
        for layer in layers:
            if layer.crs().isValid() and not self.project.crs().isValid():
                self.project.setCrs(layer.crs())
        self.panel.settle()
        self.wait()

    def add_site(self, folder):
        """The example's drawing, and its survey, which is given back."""
        shutil.copytree(EXAMPLES / "site", folder, dirs_exist_ok=True)
        survey = layers_in(folder / "survey.csv")[0]
        self.add(*layers_in(folder / "plan.dxf"), survey)
        return survey

    def pixel(self, canvas, place):
        """Three pixels beside the place, so that only a snap gives it exactly."""
        found = canvas.getCoordinateTransform().transform(QgsPointXY(*place[:2]))
        point = QPoint(round(found.x()) + 3, round(found.y()))
        assert canvas.viewport().rect().contains(point)
        return point

    def click(self, canvas, place):
        QTest.mouseClick(canvas.viewport(), LEFT, PLAIN, self.pixel(canvas, place))

    def drag(self, canvas, start, end):
        view, end = canvas.viewport(), self.pixel(canvas, end)
        QTest.mousePress(view, LEFT, PLAIN, self.pixel(canvas, start))
        move = QMouseEvent(
            QEvent.Type.MouseMove, QPointF(end), Qt.MouseButton.NoButton, LEFT, PLAIN
        )
        QgsApplication.sendEvent(view, move)
        QTest.mouseRelease(view, LEFT, PLAIN, end)
        self.wait()

    def on_map(self, name):
        """Where a surveyed point is drawn."""
        survey = self.session.survey
        point = next(f for f in survey.getFeatures() if f[0] == name).geometry().asPoint()
        return tuple(self.map.mapSettings().layerToMapCoordinates(survey, point))

    def click_pairs(self, *names):
        for name in names:
            self.click(self.panel.source.view, DRAWN[name])
            self.click(self.map, self.on_map(name))
        self.wait()

    def press(self, button, *answers):
        """Each answer is given the next dialog that opens."""
        waiting, timer = list(answers), QTimer()

        def answer():
            if waiting and QgsApplication.activeModalWidget():
                waiting.pop(0)(QgsApplication.activeModalWidget())

        timer.timeout.connect(answer)
        timer.start(5)
        button() if callable(button) else QTest.mouseClick(button, LEFT)
        self.wait()
        timer.stop()
        assert not waiting

    def cell(self, name, column, role=Qt.ItemDataRole.DisplayRole):
        index = self.panel.table.model().index(self.control.ids.index(name), COLUMNS.index(column))
        return index.data(role)

    def type_into(self, name, column, text):
        self.panel.table.type_into(self.control.ids.index(name), column)
        editor = self.panel.table.indexWidget(self.panel.table.currentIndex())
        editor.clear()
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        self.wait()

    def pixels_of(self, colour):
        """How many the map shows of it."""
        image = self.map.grab().toImage()
        pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
        return int(((pixels & 0xFFFFFF) == int(colour[1:], 16)).sum())


def save_as(path=None):
    """An answer to a file dialog: this name, or the one that it offers."""

    def answer(dialog):
        dialog.setOption(dialog.Option.DontConfirmOverwrite)
        if path is not None:
            dialog.findChild(QLineEdit).setText(str(path))
        QTest.keyClick(dialog.findChild(QLineEdit), Qt.Key.Key_Return)

    return answer


def button_named(text):
    """An answer to a message box."""
    return lambda box: next(b for b in box.buttons() if b.text().replace("&", "") == text).click()


def vertices(geometry):
    return np.array([(each.x(), each.y()) for each in geometry.vertices()])
