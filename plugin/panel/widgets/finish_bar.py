"""The buttons that end a job, and the sign of slow work."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QProgressBar,
    QPushButton,
    QWidget,
)

from ....solver.language import tr
from ..finishing import Finisher
from ..session import Session
from .buttons import tool_button


class FinishBar(QWidget):
    """A press during a refit waits for that, so that what is written is what is then shown."""

    def __init__(self, session: Session, finisher: Finisher) -> None:
        super().__init__()
        self._session, self._finisher = session, finisher
        self.move_layers, self.report = QPushButton(tr("Move layers…")), QPushButton(tr("Report…"))
        self.move_layers.setToolTip(tr("Write the ticked layers to new files, and load those."))
        font = self.move_layers.font()
        font.setBold(True)
        self.move_layers.setFont(font)
        self.save = QPushButton(tr("Save"))
        self.save.setMenu(QMenu(self.save))
        self.save_pairs = self.save.menu().addAction(tr("Pairs…"))
        self.save_transformation = self.save.menu().addAction(tr("Transformation…"))
        self._busy, self.cancel = QProgressBar(), tool_button(tr("Cancel"), "mTaskCancel.svg")
        self._busy.setRange(0, 0)
        self._busy.setMaximumWidth(40)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for widget in (self.move_layers, self.report, self.save, self._busy, self.cancel):
            layout.addWidget(widget, widget is self.move_layers)
        self.move_layers.clicked.connect(lambda: session.when_fitted(finisher.move_layers))
        self.report.clicked.connect(lambda: session.when_fitted(finisher.write_report))
        self.save_transformation.triggered.connect(
            lambda: session.when_fitted(finisher.save_transformation)
        )
        self.save_pairs.triggered.connect(lambda: finisher.save_pairs())
        self.cancel.clicked.connect(self._cancel)
        for signal in (
            session.changed,
            session.layers_changed,
            session.background.changed,
            finisher.changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def _slow_work(self) -> list[str]:
        return [
            name for name in self._session.background.names if name.startswith(("find", "write"))
        ]

    def _cancel(self) -> None:
        for name in self._slow_work():
            self._session.background.cancel(name)
        self._finisher.cancel()

    def _refresh(self) -> None:
        session, moving = self._session, self._finisher.moving is not None
        fitted = session.outcome.result is not None or session.background.is_running("fit")
        self.move_layers.setEnabled(
            fitted and bool(session.state.layers and session.to_move) and not moving
        )
        self.report.setEnabled(fitted)
        self.save_transformation.setEnabled(fitted)
        self.save.setEnabled(bool(len(session.state.control)))
        for widget in (self._busy, self.cancel):
            widget.setVisible(moving or bool(self._slow_work()))
