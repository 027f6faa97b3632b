"""The line that says what to do next, with the boxes for typing a target."""

from __future__ import annotations

import math
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ....solver.control import TARGET_COLUMNS
from ....solver.errors import ControlFitError
from ....solver.language import tr
from ...job.state import End
from ..finding import Finder
from ..session import Session
from .typed_numbers import typed_number

_LONGEST = 420  # characters. The rest is in the tooltip.


class NextStep(QWidget):
    """``label`` shows the session's last message, or else a hint."""

    def __init__(self, session: Session, finder: Finder) -> None:
        super().__init__()
        self._session, self._finder = session, finder
        self._message, self._failed = "", False
        self.label, self.offer, self._typing = QLabel(), QPushButton(), QWidget()
        self.label.setWordWrap(True)
        self.label.setTextFormat(Qt.TextFormat.PlainText)
        self.label.setMinimumHeight(2 * self.fontMetrics().height())
        self.boxes = [QLineEdit() for _ in TARGET_COLUMNS]
        boxes, line, layout = QHBoxLayout(self._typing), QHBoxLayout(), QVBoxLayout(self)
        for box, name in zip(self.boxes, (tr("East"), tr("North"), tr("Height"))):
            box.setPlaceholderText(name)
            box.setAccessibleName(name)
            box.returnPressed.connect(self._take_typed)
            boxes.addWidget(box)
        line.addWidget(self.label, 1)
        line.addWidget(self.offer)
        layout.addLayout(line)
        layout.addWidget(self._typing)
        self._typing.hide()
        for each in (boxes, layout):
            each.setContentsMargins(0, 0, 0, 0)
            each.setSpacing(3)
        self.offer.setToolTip(tr("Surveyed points that agree with these pairs. They have rings."))
        self.offer.clicked.connect(finder.accept_offers)
        session.told.connect(self._tell)
        for signal in (
            session.changed,
            session.pending_changed,
            session.layers_changed,
            finder.offered,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._session.job.begin_pair(None)
        else:
            super().keyPressEvent(event)

    def _tell(self, text: str, failed: bool) -> None:
        self._message, self._failed = text, failed
        self._refresh()

    def _refresh(self) -> None:
        text, offers = self._message or self._hint(), self._finder.offers
        self.label.setText(text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…")
        self.label.setToolTip(f"<p>{escape(text)}</p>" if self._message else "")
        border = "QLabel { border: 2px solid #d55e00; padding: 2px }"
        self.label.setStyleSheet(border if self._message and self._failed else "")
        self.offer.setVisible(offers is not None)
        if offers is not None:
            self.offer.setText(tr("Add {count} more", count=len(offers.pairs)))
        waiting = self._session.job.pending is not None
        if waiting == self._typing.isHidden():
            self._typing.setVisible(waiting)
            for box in self.boxes:  # or a number meant for one pair could join another
                box.clear()
            if waiting:
                self.boxes[0].setFocus()

    def _hint(self) -> str:
        session = self._session
        if session.job.pending is not None:
            return tr("Now click its place on the map, or type that and press Enter.")
        if not session.to_move:
            return tr("Tick the layers to move, or load pairs.")
        if not any(layer.isSpatial() for layer in session.to_move):
            return tr("A table has nothing to click on. Find, match or load its pairs.")
        if len(session.state.control):
            return tr("Click in the source view for another pair. Drag an end to correct it.")
        return tr(
            "Click a point in the source view, then its place on the map. Or press Find pairs."
        )

    def _take_typed(self) -> None:
        try:
            x, y, z = (
                typed_number(box.text(), column, box.placeholderText())
                for box, column in zip(self.boxes, TARGET_COLUMNS)
            )
        except ControlFitError as error:
            self._session.refuse(str(error))
            return
        if math.isnan(x) != math.isnan(y) or all(map(math.isnan, (x, z))):
            self.boxes[0 if math.isnan(x) else 1].setFocus()
            return
        self._session.job.end_pair(End((x, y, z)))
