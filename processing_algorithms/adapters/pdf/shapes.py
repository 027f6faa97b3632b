"""Paints a drawing, as vectors."""

from __future__ import annotations

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen

from ....solver.report.drawing import FONT_SIZE, WIDTH, Drawing, Ellipse, Lines, Text
from .typesetting import Row, Style, Typesetter


def drawing_row(setter: Typesetter, drawing: Drawing) -> Row:
    """The drawing across the setter's width, without its caption."""
    scale, style = setter.width / WIDTH, Style(FONT_SIZE)

    def paint(painter: QPainter) -> None:
        painter.save()
        painter.translate(setter.left, 0)
        painter.scale(scale, scale)
        for shape in drawing.shapes:
            if isinstance(shape, Text):
                x, y = shape.at
                x -= setter.fonts.width(shape.text, style) * shape.ends_there
                setter.fonts.paint(painter, shape.text, style, x, y)
            elif isinstance(shape, Lines):
                _lines(painter, shape)
            else:
                _ellipse(painter, shape)
        painter.restore()

    return Row(drawing.height * scale, paint)


def _lines(painter: QPainter, shape: Lines) -> None:
    path = QPainterPath()
    for first, *rest in shape.runs:
        path.moveTo(*first)
        for point in rest:
            path.lineTo(*point)
        if shape.fill:
            path.closeSubpath()
    pen = QPen(QColor(shape.stroke), shape.width)
    if shape.dashed:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setDashPattern([6 / shape.width, 3 / shape.width])
    painter.setPen(pen)
    painter.setBrush(_brush(shape.fill))
    painter.drawPath(path)


def _ellipse(painter: QPainter, shape: Ellipse) -> None:
    painter.save()
    painter.translate(*shape.centre)
    painter.rotate(shape.azimuth)
    painter.setPen(QPen(QColor(shape.stroke), 1.0))
    painter.setBrush(_brush(shape.fill))
    painter.drawEllipse(QPointF(0, 0), shape.across, shape.along)
    painter.restore()


def _brush(colour: str) -> QBrush:
    return QBrush(QColor(colour)) if colour else QBrush()
