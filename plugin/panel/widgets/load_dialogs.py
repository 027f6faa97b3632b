"""Pairs from a control file or table, or from two lists of points with the same ids."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QLabel, QVBoxLayout, QWidget

from ....processing_algorithms.adapters.crs import crs_from_text
from ....processing_algorithms.adapters.read.control import control_from, guess_control_columns
from ....processing_algorithms.adapters.read.files import holds_pairs
from ....processing_algorithms.adapters.read.points import guess_point_columns, points_from
from ....solver.control import ControlSet
from ....solver.errors import ControlFitError
from ....solver.language import tr
from ....solver.reading.columns import CONTROL_MEANINGS, POINT_MEANINGS
from ....solver.survey.matching import pair_by_id
from ...job.state import SOURCE, TARGET, State
from .. import layers
from ..session import Session
from .table_choice import Origin, TableChoice

_Button = QDialogButtonBox.StandardButton


class _LoadDialog(QDialog):
    """It stays open until the pairs are read, so that a refusal can be put right at once."""

    def __init__(
        self, session: Session, parent: QWidget, title: str, choices: Sequence[TableChoice]
    ) -> None:
        super().__init__(parent)
        self._session, self.choices = session, choices
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.buttons, self.error = QDialogButtonBox(_Button.Ok | _Button.Cancel), QLabel()
        self.error.setWordWrap(True)
        self.error.setTextFormat(Qt.TextFormat.PlainText)
        if len(session.state.control):
            self.error.setText(tr("These replace the pairs in the panel. Undo brings those back."))
        layout = QVBoxLayout(self)
        for widget in (*choices, self.error, self.buttons):
            layout.addWidget(widget)
        for choice in choices:
            choice.changed.connect(self._refresh)
        self.buttons.accepted.connect(self._load)
        self.buttons.rejected.connect(self.reject)
        self.finished.connect(self._stop)
        self.resize(90 * self.fontMetrics().averageCharWidth() + 100, self.sizeHint().height())
        self._refresh()

    def reader(self) -> Callable[[], ControlSet]:
        """What reads the pairs, on another thread."""
        raise NotImplementedError

    def _refresh(self) -> None:
        origins = [choice.origin for choice in self.choices]
        self.buttons.button(_Button.Ok).setEnabled(
            None not in origins and len(set(origins)) == len(origins)
        )

    def _load(self) -> None:
        self.error.setText(tr("Reading…"))
        self._session.background.start("load", self.reader(), self._take, self.error.setText)

    def _take(self, control: ControlSet) -> None:
        session = self._session
        state = session.state.loading(
            control, "; ".join(each.title_of_origin for each in self.choices)
        )
        for side, text in ((SOURCE, control.source_crs), (TARGET, control.target_crs)):
            state = state.in_crs(side, crs_from_text(text).definition) if text else state
        session.job.change(self.with_layers(state))
        self.accept()

    def with_layers(self, state: State) -> State:
        """The state of the loaded pairs, with the layers that go with them."""
        return self._session.with_layers(state, state.layers)

    def _stop(self) -> None:
        self._session.background.halt("load", *(f"guess {each.title()}" for each in self.choices))


def is_control(origins: Sequence[Origin]) -> bool:
    """Whether what was dropped is a table of pairs. One that is nothing known is taken for one."""
    if len(origins) > 1:
        return False
    if not isinstance(origins[0], str):
        return "source_x" in guess_control_columns(origins[0]).meanings or not layers.has_points(
            origins[0]
        )
    return holds_pairs(origins[0]) or "x" not in guess_point_columns(origins[0]).meanings


class ControlDialog(_LoadDialog):
    def __init__(self, session: Session, parent: QWidget, origin: Origin | None = None) -> None:
        choice = TableChoice(
            tr("Control file or table"), CONTROL_MEANINGS, guess_control_columns, session.background
        )
        super().__init__(session, parent, tr("Load pairs"), [choice])
        choice.choose(origin or layers.likely_control(session.project))

    def reader(self) -> Callable[[], ControlSet]:
        origin, columns = self.choices[0].origin, self.choices[0].columns
        return lambda: control_from(origin, columns=columns)


class MatchDialog(_LoadDialog):
    def __init__(self, session: Session, parent: QWidget, origins: Sequence[Origin] = ()) -> None:
        choices = [
            TableChoice(title, POINT_MEANINGS, guess_point_columns, session.background)
            for title in (
                tr("Source points: where they are"),
                tr("Target points: where they belong"),
            )
        ]
        super().__init__(session, parent, tr("Match by id"), choices)
        swap = self.buttons.addButton(
            tr("Exchange source and target"), QDialogButtonBox.ButtonRole.ResetRole
        )
        swap.setAutoDefault(False)
        swap.clicked.connect(lambda: self._choose([each.origin for each in reversed(choices)]))
        self._choose(origins or layers.likely_point_lists(session.project, session.state.layers))

    def reader(self) -> Callable[[], ControlSet]:
        chosen = [(choice.origin, choice.columns) for choice in self.choices]

        def read() -> ControlSet:
            control = pair_by_id(
                *(points_from(origin, columns=columns) for origin, columns in chosen)
            )
            if not len(control):
                raise ControlFitError(
                    tr("No id is in both lists. Check which column holds the ids.")
                )
            return control

        return read

    def with_layers(self, state: State) -> State:
        """The targets stay. The sources move, unless something else is ticked."""
        source, target = (each.layer_id for each in self.choices)
        ticked = [each.id() for each in self._session.to_move if each.id() != target]
        return self._session.with_layers(
            replace(state, survey=target), ticked or filter(None, [source])
        )

    def _choose(self, origins: Sequence[Origin | None]) -> None:
        for choice, origin in zip(self.choices, origins):
            choice.choose(origin)
