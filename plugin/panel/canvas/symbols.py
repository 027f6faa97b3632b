"""Markers, rings, arrows and texts, in pixels. Each has a white edge, and so shows on any map."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QPointF, QSizeF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QPainter,
    QPainterPath,
    QPen,
    QPixmap,
    QPixmapCache,
    QPolygonF,
)

from ....solver.arrays import Array
from ....solver.report.status import LOOKS

_CORNERS = {
    "square": [(-4, -4), (4, -4), (4, 4), (-4, 4)],
    "diamond": [(0, -7), (6, 0), (0, 7), (-6, 0)],
    "triangle": [(0, -8), (7, 5), (-7, 5)],
}
_STROKES = {"cross": [(5, 5), (5, -5)], "plus": [(6, 0), (0, 6)]}


def draw_text(painter: QPainter, font: QFont, baseline: QPointF, text: str, colour: str) -> None:
    """Letters with a white edge are slow to draw, so each text is drawn once and kept."""
    ratio, metrics = painter.device().devicePixelRatioF(), QFontMetricsF(font)
    start, key = QPointF(2, metrics.ascent() + 2), f"controlfit {ratio} {colour} {text}"
    picture = QPixmapCache.find(key)
    if picture is None:
        size = QSizeF(metrics.horizontalAdvance(text) + 4, metrics.height() + 4) * ratio
        picture, letters = QPixmap(size.toSize()), QPainterPath()
        picture.setDevicePixelRatio(ratio)
        picture.fill(Qt.GlobalColor.transparent)
        letters.addText(start, font, text)
        with QPainter(picture) as writer:
            writer.setRenderHint(QPainter.RenderHint.Antialiasing)
            writer.strokePath(letters, _pen("white", 3))
            writer.fillPath(letters, QColor(colour))
        QPixmapCache.insert(key, picture)
    painter.drawPixmap((baseline - start).toPoint(), picture)


def _pen(colour: str, width: float, dashed: bool = False) -> QPen:
    style = Qt.PenStyle.DotLine if dashed else Qt.PenStyle.SolidLine
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def _outlined(painter: QPainter, path: QPainterPath, pen: QPen) -> None:
    painter.strokePath(path, _pen("white", pen.widthF() + 2))
    painter.strokePath(path, pen)


def draw_ring(painter: QPainter, at: Array, radius: float, colour: str, width: float) -> None:
    if np.isfinite(at).all():
        path = QPainterPath()
        path.addEllipse(QPointF(*at), radius, radius)
        _outlined(painter, path, _pen(colour, width))


def draw_marker(painter: QPainter, at: Array, status: str) -> None:
    look, path = LOOKS[status], QPainterPath()
    if look.shape in _STROKES:
        for stroke in _STROKES[look.shape]:
            path.moveTo(*(at - stroke))
            path.lineTo(*(at + stroke))
        _outlined(painter, path, _pen(look.colour, 2.5))
        return
    if look.shape in _CORNERS:
        path.addPolygon(QPolygonF([QPointF(*(at + corner)) for corner in _CORNERS[look.shape]]))
        path.closeSubpath()
    else:
        path.addEllipse(QPointF(*at), 4.5, 4.5)
    painter.strokePath(path, _pen("white", 3))
    painter.fillPath(path, QColor(look.colour))


def draw_arrow(painter: QPainter, start: Array, arrow: Array, colour: str, dashed: bool) -> None:
    size = float(np.hypot(*arrow))
    if size < 6:
        return
    tip, along = start + arrow, arrow / size
    across = np.array([-along[1], along[0]])
    shaft, head = (
        QPainterPath(QPointF(*start)),
        QPainterPath(QPointF(*tip - 7 * along + 3 * across)),
    )
    shaft.lineTo(*tip)
    head.lineTo(*tip)
    head.lineTo(*tip - 7 * along - 3 * across)
    _outlined(painter, shaft, _pen(colour, 2, dashed))
    painter.strokePath(head, _pen(colour, 2))
