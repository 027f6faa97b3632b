"""The buttons above the table: where pairs come from, and edits to them."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ....solver.language import tr
from ..session import Session
from .buttons import tool_button


class PairsBar(QWidget):
    """The dock connects the buttons. This keeps them enabled as the session allows."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._showing = session, False
        self.find, self.survey = QPushButton(tr("Find pairs")), QgsMapLayerComboBox()
        self.match, self.load = QPushButton(tr("Match by id…")), QPushButton(tr("Load…"))
        self.find.setToolTip(
            tr("Find the surveyed points among the corners of the layers to move.")
        )
        self.match.setToolTip(tr("Pair two point layers or files by their ids."))
        self.load.setToolTip(tr("Take the pairs of a control file or table. Or drop one here."))
        self.survey.setFilters(QgsMapLayerProxyModel.Filter.VectorLayer)
        self.survey.setSizeAdjustPolicy(
            QgsMapLayerComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.survey.setAllowEmptyLayer(True)
        self.pick = tool_button(
            tr("Click, select and drag pairs on the map"), "mActionCapturePoint.svg"
        )
        self.pick.setCheckable(True)
        self.add = tool_button(tr("Type a pair"), "symbologyAdd.svg")
        self.remove = tool_button(tr("Delete the selected pairs"), "symbologyRemove.svg")
        self.undo = tool_button(tr("Undo"), "mActionUndo.svg")
        self.redo = tool_button(tr("Redo"), "mActionRedo.svg")
        label = QLabel(tr("Survey"))
        label.setBuddy(self.survey)
        first, second, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for widget in (label, self.survey, self.find):
            first.addWidget(widget, widget is self.survey)
        second.addWidget(self.match)
        second.addWidget(self.load)
        second.addStretch()
        for button in (self.pick, self.add, self.remove, self.undo, self.redo):
            second.addWidget(button)
        layout.addLayout(first)
        layout.addLayout(second)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        self.survey.activated.connect(self._choose_survey)
        for signal in (
            session.changed,
            session.pending_changed,
            session.selection_changed,
            session.layers_changed,
        ):
            signal.connect(self._refresh)

    def _choose_survey(self) -> None:
        session, layer = self._session, self.survey.currentLayer()
        if layer is not None and layer is not session.survey:
            others = [each for each in session.state.layers if each != layer.id()]
            session.job.change(
                session.with_layers(replace(session.state, survey=layer.id()), others)
            )
        self._refresh()

    def _refresh(self) -> None:
        session = self._session
        self.survey.setLayer(session.survey)
        self.remove.setEnabled(bool(session.selection))
        self.undo.setEnabled(session.job.can_undo)
        self.redo.setEnabled(session.job.can_redo)
