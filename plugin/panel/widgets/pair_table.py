"""The table of pairs."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    Qt,
    QTimer,
)
from qgis.PyQt.QtGui import QColor, QFont, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QComboBox, QStyledItemDelegate, QTableView, QWidget

from ....solver.control import OFF, ROLES, SOURCE_COLUMNS, TARGET_COLUMNS
from ....solver.digits import decimals_for, fixed
from ....solver.errors import ControlFitError
from ....solver.language import tr, translatable
from ....solver.report.status import ALARMING, LOOKS
from ...job.state import SOURCE, TARGET, State
from ..session import Session
from .typed_numbers import exact_text, typed_number

_Role, _Flag = Qt.ItemDataRole, Qt.ItemFlag
_RESIDUALS = ("east", "north", "height")
_HEADS = {  # each with its tooltip
    "id": (translatable("Point"), translatable("Clear the box to turn a point off.")),
    "status": (translatable("Status"), translatable("Status")),
    "east": (translatable("dE"), translatable("Residual in east: transformed minus given")),
    "north": (translatable("dN"), translatable("Residual in north: transformed minus given")),
    "height": (translatable("dH"), translatable("Residual in height: transformed minus given")),
    "role": (translatable("Role"), translatable("A check point is judged but not fitted.")),
    "weight": (translatable("Weight"), translatable("A weight w is a variance of 1/w.")),
    "sigma_x": (translatable("Sigma"), translatable("Of the target, in east and in north")),
    "sigma_z": (translatable("Sigma H"), translatable("Of the target's height")),
}
COLUMNS = (*_HEADS, *SOURCE_COLUMNS, *TARGET_COLUMNS, "description")
_FOR_MANY = ("role", "weight", "sigma_x", "sigma_z")  # an edit goes to all the selected rows
_ROLE_NAMES = {
    "control": translatable("Control"),
    "horizontal": translatable("Horizontal"),
    "vertical": translatable("Vertical"),
    "check": translatable("Check"),
    "off": translatable("Off"),
}


def column_label(column: str) -> str:
    """The heading of one of COLUMNS."""
    side, _, axis = column.partition("_")
    if column in _HEADS:
        return tr(_HEADS[column][0])
    if side == SOURCE:
        return tr("Source {axis}", axis=axis)
    return tr("Target {axis}", axis=axis.upper()) if side == TARGET else tr("Description")


class PairModel(QAbstractTableModel):
    """A view of the session's state and outcome."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._count = 0
        self._take()

    def refresh(self) -> None:
        if len(self._session.state.control) != self._count:
            self.beginResetModel()
            self._take()
            self.endResetModel()
        else:
            self._take()
            self.dataChanged.emit(self.index(0, 0), self.index(self._count - 1, len(COLUMNS) - 1))

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else self._count

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(COLUMNS)

    def headerData(
        self, place: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _Role.ToolTipRole and COLUMNS[place] in _HEADS:
            return tr(_HEADS[COLUMNS[place]][1])
        return column_label(COLUMNS[place]) if role == _Role.DisplayRole else None

    def flags(self, index: QModelIndex) -> Any:
        column, flags = COLUMNS[index.column()], _Flag.ItemIsEnabled | _Flag.ItemIsSelectable
        if column in ("status", *_RESIDUALS):
            return flags
        flags |= _Flag.ItemIsEditable
        return flags | _Flag.ItemIsUserCheckable if column == "id" else flags

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        row, column = index.row(), COLUMNS[index.column()]
        value, status = self._columns[column][row], self._columns["status"][row]
        if role == _Role.DisplayRole:
            return self._text(column, value)
        if role == _Role.EditRole:
            return str(value) if isinstance(value, str) else exact_text(value)
        if role == _Role.CheckStateRole and column == "id":
            return Qt.CheckState.Unchecked if status == OFF else Qt.CheckState.Checked
        if role == _Role.TextAlignmentRole and not isinstance(value, str):
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == _Role.BackgroundRole and status in ALARMING:
            tint = QColor(LOOKS[status].colour)
            tint.setAlpha(70)  # so that the theme's text shows on it
            return tint
        if role == _Role.ForegroundRole and status == OFF:
            return QColor("#888888")
        if role == _Role.FontRole and status in ALARMING and column == "status":
            font = QFont(self.parent().font())
            font.setBold(True)
            return font
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = _Role.EditRole) -> bool:
        session, row, column = self._session, index.row(), COLUMNS[index.column()]
        if role == _Role.CheckStateRole:
            session.job.change(session.state.switching([row], self._columns["status"][row] == OFF))
            return True
        together = column in _FOR_MANY and row in session.selection
        rows = session.selection if together else [row]
        if len(rows) == 1 and value == self.data(index, _Role.EditRole):
            return False
        try:
            session.job.change(_edited(session.state, rows, column, str(value).strip()))
        except ControlFitError as error:
            session.refuse(str(error))
            return False
        return True

    def _take(self) -> None:
        session = self._session
        control, outcome = session.state.control, session.outcome
        self._count = len(control)
        self._columns = {
            **control.columns(),
            **dict(zip(_RESIDUALS, outcome.residuals.T)),
            "status": outcome.statuses,
            "description": control.descriptions or ("",) * len(control),
        }
        rmse = outcome.result and outcome.result.rmse
        self._decimals = min(max(decimals_for(3 * rmse), 2), 4) if rmse and rmse > 1e-6 else 3

    def _text(self, column: str, value: Any) -> str:
        if column == "status":
            return tr(LOOKS[value].label) if value else ""
        if column == "role":
            return tr(_ROLE_NAMES[value])
        if isinstance(value, str):
            return str(value)
        if not math.isfinite(value):
            return ""
        if column in _RESIDUALS:
            return fixed(value, self._decimals)
        return f"{value:g}" if column in _FOR_MANY else f"{value:.11g}"


def _edited(state: State, rows: list[int], column: str, text: str) -> State:
    if column == "role" and text == OFF:
        return state.switching(rows, False)
    if column in ("id", "role", "description"):
        return state.setting(rows, column, text)
    value = typed_number(text, column, column_label(column))
    if column == "weight" and math.isnan(value):
        value = 1.0
    if column == "sigma_x":  # which then serves both axes
        state = state.setting(rows, "sigma_y", math.nan)
    return state.setting(rows, column, value)


class _RoleChoice(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, *_: object) -> QComboBox:
        box = QComboBox(parent)
        for role in ROLES:
            box.addItem(tr(_ROLE_NAMES[role]), role)
        box.view().setMinimumWidth(box.sizeHint().width())
        box.activated.connect(lambda: (self.commitData.emit(box), self.closeEditor.emit(box)))
        opening = QTimer(box)  # a closed list would take the first arrow key for the choice
        opening.setSingleShot(True)
        opening.timeout.connect(box.showPopup)
        opening.start(0)
        return box

    def setEditorData(self, box: QComboBox, index: QModelIndex) -> None:
        box.setCurrentIndex(box.findData(index.data(_Role.EditRole)))

    def setModelData(self, box: QComboBox, model: PairModel, index: QModelIndex) -> None:
        model.setData(index, box.currentData())


class PairTable(QTableView):
    """Space turns the selected points off or on, and Delete removes them."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._following = session, False
        self.setModel(PairModel(session, self))
        self.setItemDelegateForColumn(COLUMNS.index("role"), _RoleChoice(self))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setAccessibleName(tr("Pairs"))
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setMinimumSectionSize(20)
        self.horizontalHeader().setResizeContentsPrecision(0)
        self.resizeColumnsToContents()
        self.selectionModel().selectionChanged.connect(self._select_points)
        session.changed.connect(self._refresh)
        session.selection_changed.connect(self._select_rows)

    def type_into(self, row: int, column: str) -> None:
        """Open a cell for typing."""
        index = self.model().index(row, COLUMNS.index(column))
        self.setFocus()
        self.setCurrentIndex(index)
        self.edit(index)

    def remove_selected(self) -> None:
        if self._session.selection:
            self._session.job.change(self._session.state.without(self._session.selection))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and event.key() == Qt.Key.Key_Delete:
            event.accept()  # or QGIS would take it for the features of an edited layer
        return bool(super().event(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        session, rows = self._session, self._session.selection
        if event.matches(QKeySequence.StandardKey.Delete):
            self.remove_selected()
        elif event.key() == Qt.Key.Key_Space and rows:
            on = session.state.control.roles[rows[0]] == OFF
            session.job.change(session.state.switching(rows, on))
        else:
            super().keyPressEvent(event)

    def _refresh(self) -> None:
        count = self.model().rowCount()
        self.model().refresh()
        self._select_rows()
        every = count != self.model().rowCount()  # measuring them all takes longer than a fit
        if every or self._session.outcome.result is not None:
            for place in range(len(COLUMNS) if every else COLUMNS.index("weight")):
                self.resizeColumnToContents(place)
        if self.currentIndex().isValid():
            self.resizeColumnToContents(self.currentIndex().column())

    def _select_points(self) -> None:
        if not self._following:
            ranges = self.selectionModel().selection()
            rows = {row for each in ranges for row in range(each.top(), each.bottom() + 1)}
            self._following = True
            self._session.select(list(rows))
            self._following = False

    def _select_rows(self) -> None:
        if self._following:
            return
        rows, model, wanted = self._session.selection, self.model(), QItemSelection()
        for row in rows:
            wanted.select(model.index(row, 0), model.index(row, len(COLUMNS) - 1))
        how = QItemSelectionModel.SelectionFlag
        self._following = True
        self.selectionModel().select(wanted, how.ClearAndSelect)
        if rows and self.currentIndex().row() not in rows:
            self.selectionModel().setCurrentIndex(model.index(rows[0], 0), how.NoUpdate)
        self._following = False
