"""Text as rows that can be stacked on a page. Lengths are in points of 1/72 inch."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter

INK, GREY = "#1b1f23", "#50565c"
_LEADING = 1.3
_EM = 100  # text is measured and painted this large and then scaled, so that hinting bends nothing
_PIECES = re.compile(r"[^\s,;/\\]*[,;/\\]*\s*")  # a line may break after each


class Style(NamedTuple):
    """How a text looks."""

    size: float
    bold: bool = False
    colour: str = INK
    fixed_pitch: bool = False


BODY, NOTE = Style(8.5), Style(7.5, colour=GREY)


class Row(NamedTuple):
    """A strip that no page break divides. ``paint`` has the origin at its top left."""

    height: float
    paint: Callable[[QPainter], None] = lambda painter: None
    keep_with_next: bool = False

    @classmethod
    def stack(cls, rows: Sequence[Row]) -> Row:
        """One below the other."""

        def paint(painter: QPainter) -> None:
            painter.save()
            for row in rows:
                row.paint(painter)
                painter.translate(0, row.height)
            painter.restore()

        return cls(sum(row.height for row in rows), paint)

    @classmethod
    def overlay(cls, rows: Sequence[Row]) -> Row:
        """All with their tops level, as the cells of a table are."""

        def paint(painter: QPainter) -> None:
            for row in rows:
                row.paint(painter)

        return cls(max((row.height for row in rows), default=0.0), paint)

    def scaled(self, zoom: float) -> Row:
        """This row, drawn smaller or larger."""

        def paint(painter: QPainter) -> None:
            painter.save()
            painter.scale(zoom, zoom)
            self.paint(painter)
            painter.restore()

        return self._replace(height=self.height * zoom, paint=paint)


class Fonts:
    """The fonts of one document, and the widths of its texts."""

    def __init__(self, device: Any) -> None:
        self._device = device
        self._known: dict[tuple[bool, bool], tuple[QFont, QFontMetricsF]] = {}

    def width(self, text: str, style: Style) -> float:
        """Of one line."""
        return self._font(style)[1].horizontalAdvance(text) * style.size / _EM

    def paint(self, painter: QPainter, text: str, style: Style, x: float, baseline: float) -> None:
        """One line, from its left end."""
        painter.save()
        painter.translate(x, baseline)
        painter.scale(style.size / _EM, style.size / _EM)
        painter.setFont(self._font(style)[0])
        painter.setPen(QColor(style.colour))
        painter.drawText(QPointF(0, 0), text)
        painter.restore()

    def _font(self, style: Style) -> tuple[QFont, QFontMetricsF]:
        key = style.bold, style.fixed_pitch
        if key not in self._known:
            font = QFont("Courier New" if style.fixed_pitch else "Arial")
            hints = QFont.StyleHint
            font.setStyleHint(hints.TypeWriter if style.fixed_pitch else hints.SansSerif)
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
            font.setPixelSize(_EM)
            font.setBold(style.bold)
            self._known[key] = font, QFontMetricsF(font, self._device)
        return self._known[key]


class Typesetter(NamedTuple):
    """Makes rows for a column of the page."""

    fonts: Fonts
    left: float
    width: float

    def column(self, left: float, width: float) -> Typesetter:
        """A part of this one."""
        return Typesetter(self.fonts, self.left + left, width)

    def inset(self, left: float, right: float = 0.0) -> Typesetter:
        """This one, less its margins."""
        return self.column(left, self.width - left - right)

    def lines(self, text: str, style: Style, flush_right: bool = False) -> list[Row]:
        """A row for each line that the text needs."""
        return [
            self._line(line, style, flush_right)
            for paragraph in text.splitlines()
            for line in self._wrapped(paragraph.replace("\t", " "), style)
        ]

    def narrowest(self, text: str, style: Style) -> float:
        """The width below which a word of the text would be cut."""
        words = _PIECES.findall(text)
        return max(self.fonts.width(word.rstrip(), style) for word in words)

    def rule(self, colour: str, thickness: float = 0.5) -> Row:
        """A line across."""
        return self.on_ground(Row(thickness), colour)

    def on_ground(self, row: Row, colour: str, bleed: float = 0.0) -> Row:
        """The row with a colour behind it, which ``bleed`` runs on so as to leave no seam."""

        def paint(painter: QPainter) -> None:
            painter.fillRect(QRectF(self.left, 0, self.width, row.height + bleed), QColor(colour))
            row.paint(painter)

        return row._replace(paint=paint)

    def _line(self, text: str, style: Style, flush_right: bool) -> Row:
        x = self.left + (self.width - self.fonts.width(text, style) if flush_right else 0.0)
        return Row(
            style.size * _LEADING,
            lambda painter: self.fonts.paint(painter, text, style, x, style.size),
        )

    def _wrapped(self, text: str, style: Style) -> Iterator[str]:
        def fits(line: str) -> bool:
            return self.fonts.width(line.rstrip(), style) <= self.width + 0.01

        if fits(text):
            yield text.rstrip()
            return
        line = ""
        for word in _PIECES.findall(text):
            for piece in [word] if fits(word) else word:
                if line and not fits(line + piece):
                    yield line.rstrip()
                    line = ""
                line += piece
        yield line.rstrip()
