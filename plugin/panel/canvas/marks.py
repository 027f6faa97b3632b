"""The pairs on a canvas: their markers and labels, and on the map their residuals."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPoint, QPointF, QRectF
from qgis.PyQt.QtGui import (
    QFont,
    QFontMetricsF,
    QPainter,
)

from ....solver.arrays import Array, lengths
from ....solver.digits import length, round_down
from ....solver.report.status import ALARMING, LOOKS
from ...job.state import SOURCE, TARGET
from ..session import Session
from .overlay import Overlay
from .symbols import draw_arrow, draw_marker, draw_ring, draw_text

PREVIEW_COLOUR = "#cc2fb5"
_SELECTED = "#ffd500"
_GRAB = 9  # pixels
_ARROW = 50  # pixels, for the longest residual
_MOST_MARKS, _MOST_LABELS = 200, 60  # of points that call for no attention


class Marks(Overlay):
    """One side's ends. ``labels`` holds where each row's label was last drawn."""

    def __init__(self, canvas: QgsMapCanvas, session: Session, side: str) -> None:
        super().__init__(canvas, 1000)
        self._session, self._side = session, side
        self._positions = self._tips = self._offers = self._dragged = self.awaited = np.empty(
            (0, 2)
        )
        self._alarming = np.empty(0, bool)
        self.labels: dict[int, QRectF] = {}
        self._font = QFont(canvas.font())
        self._font.setBold(True)

    def refresh(self) -> None:
        """Follow the session, or a change of the canvas's CRS."""
        session, crs = self._session, self._session.crs(self._side)
        self._positions = self.on_canvas(getattr(session.state.control, self._side), crs)
        self._alarming = np.isin(session.outcome.statuses, ALARMING)
        if self._side == TARGET:
            self._tips = self.on_canvas(session.outcome.fitted, crs)
        self.update()

    def show_awaited(self, points: Array) -> None:
        """Ring the source that waits for a target, or where that target is expected."""
        self.awaited = self.on_canvas(points, self._session.crs(self._side))
        self.update()

    def show_dragged(self, point: QgsPointXY | None) -> None:
        """Ring an end that is on its way, at a place in the canvas's CRS."""
        self._dragged = np.empty((0, 2)) if point is None else np.array([[point.x(), point.y()]])
        self.update()

    def show_offers(self, points: Array) -> None:
        """Ring the ends of pairs that could be added."""
        self._offers = self.on_canvas(points, self._session.crs(self._side))
        self.update()

    def positions(self, rows: Sequence[int]) -> Array:
        """Where these ends lie, in the canvas's CRS."""
        return self._positions[list(rows)]

    def row_at(self, pixel: QPoint) -> int | None:
        """The pair whose end is under the pointer."""
        misses = np.nan_to_num(
            lengths(self.pixels(self._positions) - [pixel.x(), pixel.y()]), nan=1e9
        )
        return int(misses.argmin()) if len(misses) and misses.min() <= _GRAB else None

    def paint(self, painter: QPainter, *_: object) -> None:
        statuses, at = self._session.outcome.statuses, self.pixels(self._positions)
        if len(statuses) != len(at):  # a refresh is on its way
            return
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        view = QRectF(self.canvas.viewport().rect())
        with np.errstate(invalid="ignore"):
            seen = ((at >= 0) & (at <= [view.width(), view.height()])).all(axis=1)
        urgent = self._alarming.copy()
        urgent[self._session.selection[:_MOST_LABELS]] = True
        plain, first = np.flatnonzero(seen & ~urgent), np.flatnonzero(seen & urgent)
        plain = plain[:: len(plain) // _MOST_MARKS + 1]
        rows = [*plain.tolist(), *first.tolist()]  # the urgent are drawn last, and so on top
        for place in self.pixels(self._offers[:_MOST_MARKS]):
            draw_ring(painter, place, 7, PREVIEW_COLOUR, 2)
        for row in set(self._session.selection).intersection(rows):
            draw_ring(painter, at[row], 11, _SELECTED, 4)
        arrows = self._arrows(painter, at, rows, view)
        for row in rows:
            draw_marker(painter, at[row], statuses[row] or "used")
        self.labels = {}
        for row in [*first.tolist(), *plain[:_MOST_LABELS].tolist()]:
            self._label(painter, row, at[row], arrows[row], view, always=bool(urgent[row]))
        for place in self.pixels(np.vstack([self.awaited, self._dragged])):
            draw_ring(painter, place, 13, PREVIEW_COLOUR, 3)
            draw_ring(painter, place, 1, PREVIEW_COLOUR, 2)

    def _arrows(self, painter: QPainter, at: Array, rows: Sequence[int], view: QRectF) -> Array:
        """Draw them and their scale, and give each (n, 2) in pixels."""
        result, outcome = self._session.outcome.result, self._session.outcome
        if self._side == SOURCE or result is None or not result.dof:
            return np.zeros_like(at)
        sizes = np.nan_to_num(lengths(outcome.residuals[:, :2]))
        longest = sizes[~np.isin(outcome.statuses, ("off", "rejected"))].max()
        if longest < 1e-6:
            return np.zeros_like(at)
        towards = np.nan_to_num(self.pixels(self._tips) - at)
        drawn = _ARROW * np.minimum(sizes / longest, 1.3)  # one that is cut short is dashed
        arrows = towards * (drawn / np.maximum(lengths(towards), 1e-30))[:, None]
        for row in rows:
            colour = LOOKS[outcome.statuses[row] or "used"].colour
            draw_arrow(painter, at[row], arrows[row], colour, dashed=sizes[row] > 1.3 * longest)
        unit, start = round_down(longest), np.array([12, view.height() - 14])
        draw_arrow(painter, start, np.array([_ARROW * unit / longest, 0]), "#333333", dashed=False)
        text = f"{unit:g} {result.unit}"
        draw_text(
            painter,
            self._font,
            QPointF(20 + _ARROW * unit / longest, start[1] + 4),
            text,
            "#333333",
        )
        return arrows

    def _label(
        self, painter: QPainter, row: int, at: Array, arrow: Array, view: QRectF, always: bool
    ) -> None:
        outcome, text = self._session.outcome, self._session.state.control.ids[row]
        status = outcome.statuses[row] or "used"
        if status in ALARMING and self._side == TARGET and outcome.result is not None:
            text += f"  {length(float(np.hypot(*outcome.residuals[row, :2])), outcome.result.unit)}"
        metrics = QFontMetricsF(self._font)
        width, height = metrics.horizontalAdvance(text) + 4, metrics.height()
        corners = sorted([(1, -1), (-1, -1), (1, 1), (-1, 1)], key=lambda way: arrow @ way)
        boxes = [
            QRectF(at[0] + 7 * x - width * (x < 0), at[1] + 4 * y - height * (y < 0), width, height)
            for x, y in corners
        ]
        inside = [box for box in boxes if view.contains(box)] or boxes
        free = [box for box in inside if not any(map(box.intersects, self.labels.values()))]
        if free or always:
            box = self.labels[row] = (free or inside)[0]
            baseline = QPointF(box.left() + 2, box.top() + metrics.ascent())
            draw_text(painter, self._font, baseline, text, LOOKS[status].colour)
