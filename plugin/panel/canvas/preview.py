"""The layers to move, drawn on the map where the present fit puts them."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtCore import QObject, QPointF, QRectF, QSize, Qt, QTimer
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPolygonF, QTransform

from ....solver.arrays import Array, lengths
from ....solver.transform.transformation import Transformation
from ...job.state import SOURCE, TARGET, State
from .. import layers, systems
from ..session import Session
from .marks import PREVIEW_COLOUR
from .overlay import Overlay, remove
from .sketch import LayerReader, Sketch

_CELLS = 8  # along each side of a picture, which bends from cell to cell
_PICTURE = 3000  # pixels, at most
_SETTLE = 250  # milliseconds without a change, after which the part in view is read in detail


class Picture(Overlay):
    """A scan, half transparent. ``corners`` are its cells' in the canvas's CRS."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, 10)
        self.image, self.corners = QImage(), np.empty((0, 2))

    def paint(self, painter: QPainter, *_: object) -> None:
        if self.image.isNull() or not len(self.corners):
            return
        lattice = self.pixels(self.corners).reshape(_CELLS + 1, _CELLS + 1, 2)
        width, height = self.image.width() / _CELLS, self.image.height() / _CELLS
        painter.setOpacity(0.6)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        unmoved, around = painter.transform(), np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
        for cell in np.ndindex(_CELLS, _CELLS):
            corners, warp = around + cell, QTransform()
            drawn, placed = corners * [width, height], lattice[corners[:, 1], corners[:, 0]]
            if np.isfinite(placed).all() and QTransform.quadToQuad(
                _quad(drawn), _quad(placed), warp
            ):
                painter.setTransform(warp * unmoved)
                part = QRectF(*drawn[0], width, height)
                painter.drawImage(part, self.image, part)


class Preview(QObject):
    """Vector layers as outlines, and rasters as a picture. Reading happens in the background."""

    def __init__(self, canvas: QgsMapCanvas, session: Session) -> None:
        super().__init__()
        self._canvas, self._session = canvas, session
        self.bands = [QgsRubberBand(canvas), QgsRubberBand(canvas)]
        for band in self.bands:
            band.setColor(QColor(PREVIEW_COLOUR))
            band.setIcon(QgsRubberBand.IconType.ICON_X)
            band.setZValue(11)
        self.picture, self._pictured = Picture(canvas), QgsRectangle()
        self.sketch = self._whole = Sketch([])
        self._rendering: QgsMapRendererParallelJob | None = None
        self._scans: list[QgsRasterLayer] = []
        self._wanted = False
        self._resting_at: State | None = None
        self._read_from: object = None
        self._settled = QTimer(self)
        self._settled.setSingleShot(True)
        self._settled.timeout.connect(self._read_in_view)
        session.layers_changed.connect(self._follow)
        session.changed.connect(self._follow)
        session.project.layersWillBeRemoved.connect(self._stop)
        canvas.destinationCrsChanged.connect(self._place)
        canvas.extentsChanged.connect(self._wait)

    def close(self) -> None:
        self._stop()
        self._session.project.layersWillBeRemoved.disconnect(self._stop)
        self._canvas.destinationCrsChanged.disconnect(self._place)
        self._canvas.extentsChanged.disconnect(self._wait)
        for item in (*self.bands, self.picture):
            remove(item)

    def set_wanted(self, wanted: bool) -> None:
        self._wanted, self._resting_at = wanted, None
        self._place()
        self._wait()

    def show_scans(self, scans: list[QgsRasterLayer]) -> None:
        """Take the rasters as the source view shows them."""
        self._stop_rendering()
        self._scans, self.picture.image = scans, QImage()
        self._wait()

    def rest(self) -> None:
        """Stay away until the job changes."""
        self._resting_at = self._session.state
        self._place()

    @property
    def is_busy(self) -> bool:
        return self._settled.isActive() or self._rendering is not None

    @property
    def _transformation(self) -> Transformation | None:
        result = self._session.outcome.result
        shown = self._wanted and self._resting_at is not self._session.state
        return result.transformation if result is not None and shown else None

    def _follow(self) -> None:
        session = self._session
        to_read = (
            [(each.id(), each.crs()) for each in session.to_move],
            session.crs(SOURCE),
            session.revision,
        )
        if to_read != self._read_from:
            self._read_from, self.sketch = to_read, Sketch([])
            session.background.cancel("sketch in view")
            readers = self._readers(None)
            session.background.start("sketch", lambda: Sketch(readers), self._take_whole)
        self._place()
        self._wait()

    def _readers(self, window: QgsRectangle | None) -> list[LayerReader]:
        session, crs = self._session, self._session.crs(SOURCE)
        return [
            LayerReader(each, crs, window)
            for each in filter(layers.is_vector, session.to_move)
            if each.isSpatial()
        ]

    def _take_whole(self, sketch: Sketch) -> None:
        self._whole = sketch
        self._take(sketch)
        self._session.set_drawing(sketch.drawing)

    def _take(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self._place()

    def _place(self) -> None:
        transformation, sketch, background = (
            self._transformation,
            self.sketch,
            self._session.background,
        )
        background.cancel("preview")
        if transformation is None:
            self._draw([QgsGeometry(), QgsGeometry()])
        else:
            background.start("preview", lambda: sketch.moved(transformation), self._draw)
        self.picture.corners = np.empty((0, 2))
        if transformation is not None and not self.picture.image.isNull():
            self.picture.corners = self._on_map(transformation, self._pictured, _CELLS + 1)
        self.picture.update()

    def _on_map(self, transformation: Transformation, box: QgsRectangle, steps: int) -> Array:
        """Where a lattice over a part of the source lands, in the canvas's CRS."""
        moved = transformation.apply_or_nan(_on_the_ground(systems.lattice_over(box, steps)))
        return self.picture.on_canvas(moved, self._session.crs(TARGET))

    def _draw(self, geometries: list[QgsGeometry]) -> None:
        for band, geometry in zip(self.bands, geometries):
            if geometry.isEmpty():
                band.reset()
            else:
                band.setToGeometry(geometry, self._session.crs(TARGET))

    def _wait(self) -> None:
        if self._transformation is not None:
            self._settled.start(_SETTLE)

    def _read_in_view(self) -> None:
        session, transformation = self._session, self._transformation
        if transformation is None:
            return
        shown = self._canvas.mapSettings().destinationCrs()
        view = systems.lattice_over(self._canvas.extent().scaled(1.2))
        view = systems.converted(view, shown, session.crs(TARGET))
        window = systems.box_around(transformation.inverse().apply_or_nan(_on_the_ground(view)))
        if self._whole.thinned:
            readers = self._readers(window)
            session.background.start("sketch in view", lambda: Sketch(readers), self._take)
        self._render(window, transformation)

    def _render(self, window: QgsRectangle | None, transformation: Transformation) -> None:
        if not self._scans:
            return
        settings = QgsMapSettings()
        settings.setLayers(self._scans)
        settings.setDestinationCrs(self._session.crs(SOURCE))
        settings.setBackgroundColor(QColor(Qt.GlobalColor.transparent))
        whole = settings.fullExtent()
        settings.setExtent(
            whole.intersect(window) if window and whole.intersects(window) else whole
        )
        # As many pixels as it will cover, since more would lose thin lines when they are drawn.
        edges = self.picture.pixels(self._on_map(transformation, settings.extent(), 2))
        size = np.nan_to_num(lengths(edges[1:3] - edges[0]), nan=_PICTURE).clip(16, _PICTURE)
        settings.setOutputSize(QSize(*size.round().astype(int).tolist()))
        self._stop_rendering()
        self._rendering = QgsMapRendererParallelJob(settings)
        self._rendering.finished.connect(self._take_picture)
        self._rendering.start()

    def _take_picture(self) -> None:
        if self._rendering is not None:
            self.picture.image = self._rendering.renderedImage()
            self._pictured = self._rendering.mapSettings().visibleExtent()
            self._rendering.setParent(self)  # it must outlive its own signal
            self._rendering.deleteLater()
            self._rendering = None
            self._place()

    def _stop_rendering(self) -> None:
        rendering, self._rendering = self._rendering, None
        if rendering is not None:
            rendering.cancel()

    def _stop(self, *_: object) -> None:
        self._settled.stop()
        self._stop_rendering()
        self._read_from = None


def _on_the_ground(plan: Array) -> Array:
    """With a Z of zero, which a 3D transformation needs."""
    return np.pad(plan, ((0, 0), (0, 1)))


def _quad(corners: Array) -> QPolygonF:
    return QPolygonF([QPointF(*corner) for corner in corners])
