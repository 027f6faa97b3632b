"""A sheet over a whole canvas, to paint on in pixels."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRectF

from ....solver.arrays import Array
from .. import systems


class Overlay(QgsMapCanvasItem):
    """It is no layer, so it lies above all of them, and leaves nothing in the project."""

    def __init__(self, canvas: QgsMapCanvas, height: int) -> None:
        super().__init__(canvas)
        self.canvas = canvas
        self.setZValue(height)
        self.setCacheMode(self.CacheMode.DeviceCoordinateCache)  # or every mouse move repaints it

    def boundingRect(self) -> QRectF:
        return QRectF(-20_000, -20_000, 40_000, 40_000)

    def updatePosition(self) -> None:
        self.update()

    def on_canvas(self, points: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        """Points (n, 2) of a CRS in the canvas's."""
        shown = self.canvas.mapSettings().destinationCrs()
        return systems.converted(points[:, :2], crs, shown)

    def pixels(self, points: Array) -> Array:
        """Where points (n, 2) in the canvas's CRS lie on the screen."""
        to_pixel, centre = self.canvas.getCoordinateTransform(), self.canvas.center()
        step = 100 * self.canvas.mapUnitsPerPixel() or 1.0
        probes = np.array([centre.x(), centre.y()]) + np.array([[0, 0], [step, 0], [0, step]])
        seen = [to_pixel.transform(QgsPointXY(*probe)) for probe in probes]
        origin, *axes = np.array([[each.x(), each.y()] for each in seen])
        return origin + (points - probes[0]) @ (axes - origin) / step


def remove(item: QgsMapCanvasItem) -> None:
    """Take any item off its canvas for good."""
    if not sip.isdeleted(item):
        sip.delete(item)
