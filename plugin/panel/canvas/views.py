"""The source view and the map together: pairs are made, shown and selected on both."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ....solver.arrays import Array
from ....solver.language import tr
from ...job.state import SOURCE, TARGET, End, State
from .. import layers, systems
from ..scans import stand_in
from ..session import Session
from .marks import Marks
from .overlay import remove
from .pair_tool import PairTool
from .preview import Preview
from .snapping import Pick, Snapper

_MARGIN = 1.2
_SPECK = 40  # pixels


class Views(QObject):
    """``canvases``, ``marks`` and ``tools`` have an entry for each side."""

    def __init__(self, session: Session, source_view: QgsMapCanvas, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._session = session
        self.canvases = {SOURCE: source_view, TARGET: canvas}
        self.marks = {side: Marks(each, session, side) for side, each in self.canvases.items()}
        self.tools: dict[str, PairTool] = {}
        for side, view in self.canvases.items():
            snapper = Snapper(view, self._stays if side == TARGET else lambda _: True)
            take = partial(self._take, side)
            self.tools[side] = PairTool(view, session, self.marks[side], snapper, take)
        source_view.setMapTool(self.tools[SOURCE])
        self.preview = Preview(canvas, session)
        self._in_source_view: object = None
        self._target_crs: str | None = None
        self._former_tool: QgsMapTool | None = None
        session.layers_changed.connect(self._refresh)
        session.changed.connect(self._refresh)
        session.pending_changed.connect(self._await_target)
        session.selection_changed.connect(self._reveal_selection)
        canvas.destinationCrsChanged.connect(self._refresh)

    def close(self) -> None:
        self.canvases[TARGET].destinationCrsChanged.disconnect(self._refresh)
        self.release_the_map()
        for side, canvas in self.canvases.items():
            canvas.unsetMapTool(self.tools[side])
            remove(self.marks[side])
            self.tools[side].deleteLater()
        self.canvases[SOURCE].stopRendering()
        self.canvases[SOURCE].setLayers([])
        self.preview.close()

    def take_the_map(self) -> None:
        """Let clicks on the map go to the panel."""
        if self.canvases[TARGET].mapTool() is not self.tools[TARGET]:
            self._former_tool = self.canvases[TARGET].mapTool()
            self.canvases[TARGET].setMapTool(self.tools[TARGET])

    def release_the_map(self) -> None:
        """Give it back to the tool that had it."""
        canvas, former = self.canvases[TARGET], self._former_tool
        if canvas.mapTool() is self.tools[TARGET]:
            canvas.unsetMapTool(self.tools[TARGET])
            if former is not None and not sip.isdeleted(former):
                canvas.setMapTool(former)

    def zoom_to_source(self) -> None:
        """Show all the layers to move, or without any, all the sources."""
        view = self.canvases[SOURCE]
        if view.layers():
            zoom_to_layers(view, view.layers())
        else:
            _zoom(view, systems.box_around(self._session.state.control.source))

    def zoom_to_pairs(self) -> None:
        """Show all the targets, and the sources if their view has nothing else to show."""
        self._show_targets()
        if not self.canvases[SOURCE].layers():
            self.zoom_to_source()

    def frame(self) -> None:
        """Show the source in its view, and until there are pairs, the survey on the map."""
        self.zoom_to_source()
        self._show_survey(least=self.canvases[TARGET].width() / 3)

    def _show_targets(self) -> None:
        targets, marks = self._session.state.control.target, self.marks[TARGET]
        _zoom(marks.canvas, systems.box_around(marks.on_canvas(targets, self._session.crs(TARGET))))

    def _show_survey(self, least: float) -> None:
        """The map often shows the drawing, far from it, or it spans under ``least`` pixels."""
        session, canvas, survey = self._session, self.canvases[TARGET], self._session.survey
        if survey is None or survey.extent().isNull():
            return
        if session.to_move and not len(session.state.control):
            self._suit_the_map(systems.believed_crs(survey))
            box = canvas.mapSettings().layerExtentToOutputExtent(survey, survey.extent())
            size = max(box.width(), box.height()) / canvas.mapUnitsPerPixel()
            if size < least or not box.intersects(canvas.extent()):
                _zoom(canvas, box)

    def _suit_the_map(self, crs: QgsCoordinateReferenceSystem) -> None:
        """A project that began with a drawing is left in degrees, which distorts all shapes."""
        project = self._session.project
        shown = project.crs()
        unused = all(layer.crs() != shown for layer in project.mapLayers().values())
        if crs.isValid() and (not shown.isValid() or (shown.isGeographic() and unused)):
            project.setCrs(crs)
            if len(self._session.state.control) > 1:
                self._show_targets()

    def _stays(self, layer: QgsMapLayer) -> bool:
        """A target on what is being moved, or on its last result, would confirm itself."""
        moving = self._session.state.layers
        return layer.id() not in moving and not layers.is_placed_from(layer, moving)

    def _take(self, side: str, pick: Pick, row: int | None) -> None:
        if row is not None:
            end, state = self._in_crs(pick, side, self._session.state)
            self._session.job.change(state.moving(row, side, end))
        elif side == SOURCE:
            self._take_source(pick)
        else:
            self._take_target(pick)

    def _take_source(self, pick: Pick) -> None:
        self._session.job.begin_pair(self._in_crs(pick, SOURCE, self._session.state)[0])
        self.take_the_map()
        self._show_survey(least=_SPECK)

    def _take_target(self, pick: Pick) -> None:
        session, state = self._session, self._session.state
        if session.job.pending is None:
            session.select([])
            session.tell(tr("Click a point in the source view first, then its place on the map."))
        else:
            if not (len(state.control) or state.control.target_crs):
                state = state.in_crs(TARGET, systems.name_of(self._first_crs(pick)))
            session.job.end_pair(*self._in_crs(pick, TARGET, state))

    def _first_crs(self, pick: Pick) -> QgsCoordinateReferenceSystem:
        """That of what was snapped to, or else the survey's, or else the map's."""
        survey = self._session.survey
        if pick.snapped or survey is None or not survey.isSpatial():
            return pick.crs
        return systems.believed_crs(survey)

    def _in_crs(self, pick: Pick, side: str, state: State) -> tuple[End, State]:
        """The end in its side's CRS, and the state with what that has to tell.

        A layer without a CRS gives its numbers as they are. Pairs without one are drawn as they
        are, so theirs is the canvas's.
        """
        shown = self.canvases[side].mapSettings().destinationCrs()
        own = systems.crs_named(getattr(state.control, f"{side}_crs"))
        point, end = np.array([pick.end.position]), own if own.isValid() else shown
        moved, notices = systems.carried(point, pick.crs, end, tr("A click"))
        x, y, z = moved[0].tolist()
        return pick.end._replace(position=(x, y, z)), state.noting(notices)

    def _refresh(self) -> None:
        session, view = self._session, self.canvases[SOURCE]
        to_move, crs = session.to_move, session.crs(SOURCE)
        shown = [(each.id(), each.crs()) for each in to_move], crs
        if shown != self._in_source_view:
            self._in_source_view = shown
            view.setDestinationCrs(crs)
            drawn = [
                each if layers.is_vector(each) else stand_in(each)
                for each in to_move
                if each.isSpatial()
            ]
            view.setLayers(drawn)
            self.preview.show_scans([each for each in drawn if not layers.is_vector(each)])
            self.zoom_to_source()
        target_crs, before = session.state.control.target_crs, self._target_crs
        self._target_crs = target_crs
        if target_crs != before and session.job.can_undo:
            self._suit_the_map(session.crs(TARGET))
        for marks in self.marks.values():
            marks.refresh()
        self._await_target()

    def _await_target(self) -> None:
        pending, result = self._session.job.pending, self._session.outcome.result
        source = np.array([pending.position]) if pending else np.empty((0, 3))
        expected = source[:0] if result is None else result.transformation.apply_or_nan(source)
        self.marks[SOURCE].show_awaited(source)
        self.marks[TARGET].show_awaited(expected)
        _reveal(self.canvases[TARGET], self.marks[TARGET].awaited)

    def _reveal_selection(self) -> None:
        for side, marks in self.marks.items():
            _reveal(self.canvases[side], marks.positions(self._session.selection))
            marks.update()


def zoom_to_layers(canvas: QgsMapCanvas, shown: Iterable[QgsMapLayer]) -> None:
    """Show all of them."""
    settings = canvas.mapSettings()
    boxes = [
        systems.lattice_over(settings.layerExtentToOutputExtent(layer, layer.extent()), 2)
        for layer in shown
        if not layer.extent().isNull()
    ]
    _zoom(canvas, systems.box_around(np.vstack(boxes)) if boxes else None)


def _zoom(canvas: QgsMapCanvas, box: QgsRectangle | None) -> None:
    if box is None:
        return
    if box.width() or box.height():
        box.grow(max(box.width(), box.height()) * (_MARGIN - 1) / 2)
        canvas.setExtent(box)
    else:
        canvas.setCenter(box.center())
    canvas.refresh()


def _reveal(canvas: QgsMapCanvas, points: Array) -> None:
    """Move the view only if the points are not in it."""
    box = systems.box_around(points)
    if box is None or canvas.extent().contains(box):
        return
    canvas.setCenter(QgsPointXY(box.center()))
    if canvas.extent().contains(box):
        canvas.refresh()
    else:
        _zoom(canvas, box)
