"""A job in a QGIS project: kept there, and fitted again after each change."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.errors import ControlFitError
from ...solver.language import quoted
from ...solver.notices import Notice
from ..job import stored
from ..job.job import Job
from ..job.outcome import Drawing, Outcome, fit_job, recommended_model
from ..job.state import SOURCE, State
from ..project_entry import read_job, write_job
from . import layers, systems
from .background import Background

_AT_ONCE = 0.06  # seconds. A fit that ends in this time is shown together with its edit.


class Session(QObject):
    """What the panel's parts share. ``outcome`` always has the rows of the job's present state."""

    changed = pyqtSignal()  # the state, or its outcome
    pending_changed = pyqtSignal()
    layers_changed = pyqtSignal()  # the project's layers, or which of them are to move
    recommendation_changed = pyqtSignal()
    selection_changed = pyqtSignal()
    told = pyqtSignal(str, bool)  # a message, and whether it is of a failure

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project, self.job, self.background = project, Job(), Background()
        self.outcome = Outcome.unfitted(self.state)
        self.recommended = ""
        self.selection: list[int] = []
        self.drawing = Drawing()
        self.revision = 0  # counts the edits to the layers to move
        self._shown = self._kept = self.state
        self._waiting: Callable[[], object] | None = None
        self._watched: dict[str, str | None] = {}
        self.job.observers.append(self._follow_job)
        self.background.refused.connect(self.refuse)
        self._connections = (
            (project.cleared, self._forget),
            (project.readProject, self._restore),
            (project.writeProject, self._keep),
            (project.layersWillBeRemoved, self._release_layers),
            (project.layersRemoved, self._follow_layers),
            (project.layerTreeRoot().layerOrderChanged, self._follow_layers),
            (project.layerTreeRoot().nameChanged, self._follow_layers),
        )
        for signal, slot in self._connections:
            signal.connect(slot)

    def start(self) -> None:
        """Take up the project's job, or begin one."""
        self._restore()
        self._follow_layers()

    def close(self) -> None:
        """Leave the job in the project."""
        self._keep()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._watch([])
        self.background.close()

    @property
    def state(self) -> State:
        return self.job.state

    @property
    def to_move(self) -> list[QgsMapLayer]:
        """The ticked layers that the project still has."""
        return [each for each in layers.movable(self.project) if each.id() in self.state.layers]

    @property
    def survey(self) -> QgsVectorLayer | None:
        """The layer of surveyed points: the one that was chosen, or else the likeliest."""
        chosen = self.project.mapLayer(self.state.survey)
        if chosen in layers.movable(self.project) and chosen.id() not in self.state.layers:
            return chosen
        return layers.likely_survey(self.project, self.state.layers)

    @property
    def layers_have_crs(self) -> bool:
        """Whether any of the layers to move has one that can be believed."""
        return any(self._watched.values())

    def crs(self, side: str) -> QgsCoordinateReferenceSystem:
        """That of the pairs' sources, or of their targets."""
        return systems.crs_named(getattr(self.state.control, f"{side}_crs"))

    def tick(self, ids: Iterable[str]) -> None:
        """Choose the layers to move."""
        self.job.change(self.with_layers(self.state, ids))

    def with_layers(self, state: State, ids: Iterable[str]) -> State:
        """The layers give the source CRS, unless there are pairs which have one."""
        state = replace(state, layers=tuple(ids))
        if len(state.control) and state.control.source_crs:
            return state
        present = filter(None, map(self.project.mapLayer, state.layers))
        return state.in_crs(SOURCE, systems.common_crs(present))

    def new_job(self) -> None:
        """Start again. Undo brings the old job back."""
        self.job.change(self._fresh())

    def select(self, rows: Sequence[int]) -> None:
        if sorted(rows) != self.selection:
            self.selection = sorted(rows)
            self.selection_changed.emit()

    def set_drawing(self, drawing: Drawing) -> None:
        """Take what has been read of the layers to move."""
        self.drawing = drawing._replace(notices=self._reprojections())
        self._refit()

    def when_fitted(self, action: Callable[[], object]) -> None:
        """Act on the fit of the present state, as soon as there is one."""
        self._waiting = action
        if not self.background.is_running("fit"):
            self._act()

    def tell(self, text: str) -> None:
        self.told.emit(text, False)

    def refuse(self, text: str) -> None:
        self.told.emit(text, True)

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """A block whose refusal is shown in the panel."""
        try:
            yield
        except ControlFitError as error:
            self.refuse(str(error))

    def _reprojections(self) -> tuple[Notice, ...]:
        """Of the layers that are not in the CRS of the sources."""
        notices = []
        for layer in self.to_move:
            own, corners = systems.believed_crs(layer), systems.lattice_over(layer.extent(), 2)
            try:
                notices += systems.carried(corners, own, self.crs(SOURCE), quoted(layer.name()))[1]
            except ControlFitError as error:
                notices.append(Notice("no_reprojection", str(error)))
        return tuple(notices)

    def _follow_job(self) -> None:
        before, self._shown = self._shown, self.state
        self.tell("")
        if self.state is not before:
            self.background.cancel("find")  # it would add to pairs that are no longer these
            if self.state is not self._kept:
                self.project.setDirty(True)
            if len(self.state.control) < len(before.control):
                self.selection = []
            self.outcome = Outcome.unfitted(self.state)
            if self.state.layers != before.layers:
                self.drawing = Drawing()
                self._watch(self.to_move)
                self.layers_changed.emit()
            self._refit()
        self.pending_changed.emit()

    def _refit(self) -> None:
        state, drawing = self.state, self.drawing
        self.background.cancel("compare")
        self.outcome, self.recommended = Outcome.unfitted(state), ""
        self.background.start("fit", lambda: fit_job(state, drawing), self._show, patience=_AT_ONCE)
        if self.background.is_running("fit"):
            self.changed.emit()

    def _show(self, outcome: Outcome) -> None:
        state, drawing, self.outcome = self.state, self.drawing, outcome
        self.changed.emit()
        self.background.start(
            "compare", lambda: recommended_model(state, drawing), self._recommend, idle=True
        )
        self._act()

    def _act(self) -> None:
        action, self._waiting = self._waiting, None
        if action is not None and self.outcome.result is not None:
            with self.guarded():
                action()

    def _recommend(self, model: str) -> None:
        self.recommended = model
        self.recommendation_changed.emit()

    def _fresh(self) -> State:
        return self.with_layers(
            State(), [each.id() for each in layers.likely_to_move(self.project)]
        )

    def _open(self, state: State) -> None:
        self._kept, self._waiting, self.selection = state, None, []
        self.job.open(state)

    def _forget(self) -> None:
        self._release_layers()
        self._open(State())

    def _restore(self, *_: object) -> None:
        text = read_job(self.project)
        try:
            self._open(stored.state_of(text) if text else self._fresh())
        except ControlFitError as error:  # it stays in the project until a new one is made
            self._open(State())
            self.refuse(str(error))

    def _keep(self, *_: object) -> None:
        if self.state is not self._kept:
            write_job(self.project, stored.text_of(self.state))
            self._kept = self.state

    def _release_layers(self, *_: object) -> None:
        self.background.halt("find", "offer", "load", "sketch", "sketch in view")

    def _follow_layers(self, *_: object) -> None:
        untouched = not (self.job.can_undo or self.job.can_redo or read_job(self.project))
        if untouched and (fresh := self._fresh()).layers != self.state.layers:
            self._open(fresh)
        self._watch(self.to_move)
        self.layers_changed.emit()

    def _watch(self, to_move: Sequence[QgsMapLayer]) -> None:
        for layer in filter(None, map(self.project.mapLayer, self._watched)):
            layer.crsChanged.disconnect(self._follow_crs)
            layer.dataChanged.disconnect(self._follow_data)
        self._watched = {layer.id(): systems.common_crs([layer]) for layer in to_move}
        for layer in to_move:
            layer.crsChanged.connect(self._follow_crs)
            layer.dataChanged.connect(self._follow_data)

    def _follow_data(self) -> None:
        self.revision += 1
        self.layers_changed.emit()

    def _follow_crs(self) -> None:
        """A layer that is given another CRS keeps its numbers, and so do the sources on it."""
        layer, held = self.sender(), self.state.control.source_crs
        if held in (None, self._watched.get(layer.id())):
            self.job.change(self.state.in_crs(SOURCE, systems.common_crs([layer])))
        self._follow_layers()
