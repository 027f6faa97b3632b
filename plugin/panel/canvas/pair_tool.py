"""The map tool of both views: a click gives an end, a drag moves an end or else the view."""

from __future__ import annotations

from collections.abc import Callable

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence

from ..session import Session
from .marks import Marks
from .snapping import Pick, Snapper

_SLIP = 4  # pixels by which the pointer may move during a click


class PairTool(QgsMapTool):
    """``take`` gets a click's place and None, or where an end was dropped and its row."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        session: Session,
        marks: Marks,
        snapper: Snapper,
        take: Callable[[Pick, int | None], None],
    ) -> None:
        super().__init__(canvas)
        self._session, self._marks, self._snapper = session, marks, snapper
        self._take = take
        self._indicator = QgsSnapIndicator(canvas)
        self._pressed: QPoint | None = None
        self._held: int | None = None
        self._moved = False
        self.setCursor(Qt.CursorShape.CrossCursor)

    def deactivate(self) -> None:
        self._indicator.setVisible(False)
        super().deactivate()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed, self._moved = event.originalPixelPoint(), False
            self._held = self._end_under(event)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed is not None:
            self._moved |= (event.originalPixelPoint() - self._pressed).manhattanLength() > _SLIP
            if self._moved and self._held is None:
                self.canvas().panAction(event)
                return
        self._indicator.setMatch(self._snapper.near(event.originalMapPoint()))
        shape = Qt.CursorShape.CrossCursor
        if self._pressed is not None and self._moved:
            self._marks.show_dragged(event.originalMapPoint())
        elif self._end_under(event) is not None:
            shape = Qt.CursorShape.SizeAllCursor
        self.setCursor(shape)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._session.job.begin_pair(None)
        if event.button() != Qt.MouseButton.LeftButton or self._pressed is None:
            return
        held, self._pressed = self._held, None
        self._indicator.setVisible(False)
        self._marks.show_dragged(None)
        if held is not None:
            self._session.select([held])
        if self._moved and held is None:
            self.canvas().panActionEnd(event.originalPixelPoint())
        elif self._moved or held is None:
            with self._session.guarded():
                self._take(self._snapper.pick(event.originalMapPoint()), held)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        job = self._session.job
        if event.key() == Qt.Key.Key_Escape:
            job.begin_pair(None)
        elif event.matches(QKeySequence.StandardKey.Undo):
            job.undo()
        elif event.matches(QKeySequence.StandardKey.Redo):
            job.redo()

    def _end_under(self, event: QgsMapMouseEvent) -> int | None:
        """While a target is awaited, a click gives that, even beside another pair's."""
        if self._session.job.pending is not None:
            return None
        return self._marks.row_at(event.originalPixelPoint())
