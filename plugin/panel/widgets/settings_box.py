"""The choices for the fit. Their labels and help are those of the algorithms."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from html import escape
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsDoubleSpinBox, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QLabel,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QWidget,
)

from ....processing_algorithms.fit_parts import declarations
from ....processing_algorithms.framework import parameters as p
from ....solver.errors import ControlFitError
from ....solver.fitting.options import DISTRIBUTIONS, HEIGHTS, OUTLIERS
from ....solver.language import tr
from ....solver.models import MODEL_NAMES, MODELS, model_named
from ....solver.notices import Notice
from ...job.state import TARGET, State
from .. import systems
from ..session import Session

_CHOICES: dict[str, Sequence[str]] = {
    "model": MODEL_NAMES,
    "outliers": OUTLIERS,
    "height": HEIGHTS,
    "distribution": DISTRIBUTIONS,
}
_RARE = (
    *("job_title", "prepared_by", "source_crs", "mirror", "fixed_scale", "distribution"),
    *("height_tolerance", "height_factor", "confidence", "max_distance"),
)


class SettingsBox(QWidget):
    """``inputs`` holds the widget of each option. The rare ones are in the dialog ``more``."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._showing = session, False
        self.inputs: dict[str, QWidget] = {}
        self._parameters = _parameters()
        self._shows: list[Callable[[State], object]] = []
        self.recommendation = QLabel()
        self.recommendation.setWordWrap(True)
        self.recommendation.setTextFormat(Qt.TextFormat.RichText)
        links = Qt.TextInteractionFlag
        self.recommendation.setTextInteractionFlags(
            links.LinksAccessibleByMouse | links.LinksAccessibleByKeyboard
        )
        self.recommendation.linkActivated.connect(lambda model: self._choose("model", model))
        self.more, more = QDialog(self), QPushButton(tr("More…"))
        more.clicked.connect(self.more.show)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for name, row, column, span in (
            ("model", 0, 0, 1),
            ("outliers", 1, 0, 1),
            ("tolerance", 1, 2, 1),
            ("height", 2, 0, 1),
            ("target_crs", 3, 0, 3),
        ):
            label, widget = self._input(name)
            grid.addWidget(label, row, column)
            grid.addWidget(widget, row, column + 1, 1, span)
            if name in ("model", "height"):
                grid.addWidget(self.recommendation if name == "model" else more, row, 2, 1, 2)
        grid.setColumnStretch(1, 1)
        grid.setColumnStretch(3, 1)
        self._fill_dialog()
        session.changed.connect(self._refresh)
        session.recommendation_changed.connect(self._recommend)
        self._refresh()

    def _fill_dialog(self) -> None:
        self.more.setWindowTitle(tr("More settings"))
        self.more.setMinimumWidth(75 * self.fontMetrics().averageCharWidth())
        form = QFormLayout(self.more)
        for name in _RARE:
            form.addRow(*self._input(name))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.more.close)
        form.addRow(buttons)

    def _input(self, name: str) -> tuple[QLabel, QWidget]:
        parameter = self._parameters[name.upper()]
        make = {
            "enum": self._choice,
            "number": self._number,
            "boolean": self._switch,
            "string": self._text,
            "crs": self._crs,
        }[parameter.type()]
        widget = self.inputs[name] = make(name, parameter)
        label = QLabel(parameter.description())
        label.setBuddy(widget)
        widget.setAccessibleName(parameter.description())
        for each in (label, widget):
            each.setToolTip(f"<p>{escape(parameter.help())}</p>")
        return label, widget

    def _choice(self, name: str, parameter: Any) -> QWidget:
        box, values = QComboBox(), _CHOICES[name]
        box.addItems(
            [tr(each.title) for each in MODELS] if name == "model" else parameter.options()
        )
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 30)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(9)
        box.currentIndexChanged.connect(lambda place: self._choose(name, values[place]))
        self._shows.append(lambda state: box.setCurrentIndex(values.index(_value(state, name))))
        return box

    def _number(self, name: str, parameter: Any) -> QWidget:
        box, default = _ShortSpinBox(), parameter.defaultValue()
        box.setDecimals(12 if name in ("fixed_scale", "height_factor") else 6)
        box.setRange(parameter.minimum() if default else 0, min(parameter.maximum(), 1e6))
        box.setSingleStep(1 if default else 0.01)
        box.setKeyboardTracking(False)
        box.setClearValue(default or 0, "" if default else tr("Not set"))
        box.valueChanged.connect(lambda value: self._choose(name, value or None))
        self._shows.append(lambda state: box.setValue(_value(state, name) or 0))
        return box

    def _switch(self, name: str, _: Any) -> QWidget:
        box = QCheckBox()
        box.toggled.connect(lambda on: self._choose(name, on))
        self._shows.append(lambda state: box.setChecked(_value(state, name)))
        return box

    def _text(self, name: str, _: Any) -> QWidget:
        box = QLineEdit()
        box.editingFinished.connect(lambda: self._choose(name, box.text()))
        self._shows.append(
            lambda state: (box.isModified() and box.hasFocus()) or box.setText(_value(state, name))
        )
        return box

    def _crs(self, name: str, _: Any) -> QWidget:
        box, side = QgsProjectionSelectionWidget(), name.partition("_")[0]
        box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.DefaultCrs, False)
        box.setNotSetText(tr("Not set"))
        box.crsChanged.connect(lambda crs: self._choose_crs(side, crs))
        self._shows.append(
            lambda _: box.crs() == self._session.crs(side) or box.setCrs(self._session.crs(side))
        )
        return box

    def _choose(self, name: str, value: object) -> None:
        session, state = self._session, self._session.state
        if self._showing or value == _value(state, name):
            return
        changes: dict[str, Any] = {name: value}
        try:
            session.job.change(
                replace(state, **changes) if name == "max_distance" else state.choosing(**changes)
            )
        except ControlFitError as error:
            self._refresh()
            session.refuse(str(error))

    def _choose_crs(self, side: str, crs: QgsCoordinateReferenceSystem) -> None:
        session, state, old = self._session, self._session.state, self._session.crs(side)
        if self._showing or crs == old:
            return
        plan, notices = None, list[Notice]()
        try:
            if side == TARGET and len(state.control) and old.isValid() and crs.isValid():
                converts = self._converts(old, crs)
                if converts is None:
                    self._refresh()
                    return
                if converts:
                    plan, notices = systems.carried(
                        state.control.target[:, :2], old, crs, tr("The control")
                    )
            session.job.change(state.in_crs(side, systems.name_of(crs), plan).noting(notices))
        except ControlFitError as error:
            self._refresh()
            session.refuse(str(error))

    def _converts(
        self, old: QgsCoordinateReferenceSystem, new: QgsCoordinateReferenceSystem
    ) -> bool | None:
        """Only the user knows whether the old CRS was right. None is for a change of mind."""
        text = tr(
            "The targets are in {old}. Reproject them to {new}, or keep their numbers because "
            "{old} was wrong?",
            old=old.userFriendlyIdentifier(),
            new=new.userFriendlyIdentifier(),
        )
        box = QMessageBox(
            QMessageBox.Icon.Question,
            tr("Target CRS"),
            text,
            QMessageBox.StandardButton.Cancel,
            self,
        )
        answers = {
            box.addButton(label, QMessageBox.ButtonRole.AcceptRole): converts
            for label, converts in ((tr("Reproject"), True), (tr("Keep the numbers"), False))
        }
        box.exec()
        return answers.get(box.clickedButton())

    def _refresh(self) -> None:
        self._showing = True
        for show in self._shows:
            show(self._session.state)
        self._showing = False
        # Sources that were picked on a layer must stay in its CRS, or they would leave its corners.
        state = self._session.state
        picked = len(state.control) and not state.origin
        self.inputs["source_crs"].setEnabled(not (picked and self._session.layers_have_crs))
        self._recommend()

    def _recommend(self) -> None:
        name = self._session.recommended
        model = escape(tr(model_named(name).title)) if name else ""
        if name != self._session.state.options.model:
            colour = self.recommendation.palette().windowText().color().name()
            model = f'<a href="{name}" style="color: {colour}"><b>{model}</b></a>'
        self.recommendation.setText(tr("Recommended: {model}", model=model) if name else "")


class _ShortSpinBox(QgsDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        return str(super().textFromValue(value).rstrip("0").rstrip(".,"))


def _parameters() -> dict[str, p.Parameter]:
    reach = tr("How far a found pair may miss, in target units. Left empty, the data decides.")
    declared = (
        declarations.model(),
        *declarations.settings(),
        *declarations.destinations(),
        p.number("MAX_DISTANCE", tr("Maximum distance for Find pairs"), reach, decimals=6),
    )
    return {each.name(): each for each in declared}


def _value(state: State, name: str) -> Any:
    return getattr(state if name == "max_distance" else state.options, name)
