"""Finds pairs between the layers to move and the survey: on request, and to offer more."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsVectorLayer, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing_algorithms.adapters.crs import known_crs
from ...processing_algorithms.adapters.read.points import points_from
from ...processing_algorithms.adapters.read.vertices import LayerVertices, control_of, vertices_of
from ...solver.arrays import Array, finite_rows
from ...solver.control import ControlSet
from ...solver.errors import ControlFitError
from ...solver.language import listing, quoted, tr
from ...solver.notices import Notice
from ...solver.pairing.finding import find_match
from ...solver.survey.matching import match_by_position
from ...solver.transform.side import Side
from ..job.state import SOURCE, TARGET, State
from . import layers, systems
from .session import Session

_MOST_FOR_OFFERS = 20_000  # features. More are searched only on request.


class Found(NamedTuple):
    """New pairs in the job's CRSs, and the ids of the surveyed points that are in no pair."""

    pairs: ControlSet
    unmatched: list[str]


class Finder(QObject):
    """``offers`` are pairs that agree with the present ones, and are not yet among them."""

    offered = pyqtSignal()
    added = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.offers: Found | None = None
        session.changed.connect(self._offer)
        session.layers_changed.connect(self._offer)

    def find(self) -> None:
        """Add the pairs that are found, or say why there are none."""
        try:
            self._session.background.start("find", self._search(), self._add)
        except ControlFitError as error:
            self._session.refuse(str(error))

    def accept_offers(self) -> None:
        if self.offers is not None:
            self._add(self.offers)

    def _add(self, found: Found) -> None:
        session, pairs = self._session, found.pairs
        if len(pairs):
            state = session.state.in_crs(TARGET, pairs.target_crs).noting(pairs.notices)
            session.job.change(state.extended(pairs))
            self.added.emit()
        text = tr("Pairs found: {count}", count=len(pairs)) + "."
        if found.unmatched:
            text += " " + tr("Without a partner: {points}.", points=listing(found.unmatched))
        session.tell(text)

    def _offer(self) -> None:
        session = self._session
        session.background.cancel("offer")
        self._take_offers(None)
        drawn = [each for each in (*session.to_move, session.survey) if layers.is_vector(each)]
        if session.outcome.result is None or session.survey is None or len(drawn) < 2:
            return
        if sum(layer.featureCount() for layer in drawn) <= _MOST_FOR_OFFERS:
            session.background.start("offer", self._search(), self._take_offers, failed=str)

    def _take_offers(self, found: Found | None) -> None:
        self.offers = found if found and len(found.pairs) else None
        self.offered.emit()

    def _search(self) -> Callable[[], Found]:
        """What may then run on another thread."""
        session, survey = self._session, self._session.survey
        drawn = list(filter(layers.is_vector, session.to_move))
        if not drawn:
            raise ControlFitError(tr("Tick a vector layer to move. On a scan, click the pairs."))
        if survey is None:
            raise ControlFitError(tr("Add the surveyed points to the project first."))
        state = session.state
        if not (len(state.control) or state.control.target_crs):
            state = state.in_crs(TARGET, systems.name_of(systems.believed_crs(survey)))
        sources = [_reader(each, state.control.source_crs, named=False) for each in drawn]
        target = _reader(survey, state.control.target_crs, named=layers.is_point_list(survey))
        sides = [
            known_crs(systems.crs_named(getattr(state.control, f"{side}_crs")))
            for side in (SOURCE, TARGET)
        ]
        known = np.isin(session.outcome.statuses, ("", "used", "check", "height_rejected"))

        def search() -> Found:
            notices: list[Notice] = []
            source = LayerVertices.joined([read(notices) for read in sources])
            targets = target(notices)
            planes = [Side.around(crs, each.points) for crs, each in zip(sides, (source, targets))]
            found = _new_pairs(state, known, source, targets, planes)
            return found._replace(pairs=found.pairs.noting(*(n for n in notices if n.warning)))

        return search


def _reader(
    layer: QgsVectorLayer, crs: str | None, named: bool
) -> Callable[[list[Notice]], LayerVertices]:
    """What gives the layer's vertices in this CRS. ``named`` reads it as a list of points."""
    start, end = systems.believed_crs(layer), systems.crs_named(crs)
    features, title = QgsVectorLayerFeatureSource(layer), quoted(layer.name())

    def read(notices: list[Notice]) -> LayerVertices:
        if named:
            survey = points_from(layer)
            notices += survey.notices
            found = LayerVertices(
                survey.points, survey.ids, survey.descriptions or [""] * len(survey.ids)
            )
        else:
            found = vertices_of(features)
        points, more = systems.carried(found.points, start, end, title)
        notices += more
        return found._replace(points=points)

    return read


def _new_pairs(
    state: State, known: Array, source: LayerVertices, target: LayerVertices, planes: list[Side]
) -> Found:
    control, options = state.control, state.options
    known = known & finite_rows(control.source[:, :2]) & finite_rows(control.target[:, :2])
    handed = [-1.0 if options.mirror else 1.0, 1.0]
    drawn, held = (
        planes[0].flatten(each[:, :2]) * handed for each in (source.points, control.source)
    )
    surveyed, taken = (planes[1].flatten(each[:, :2]) for each in (target.points, control.target))
    units = [plane.metres_per_unit for plane in planes]
    setup = options.setup(units[0] / units[1] if units[0] and units[1] else 1.0)
    scale = setup.scale if setup.model.scale_is_fixed else None
    match = find_match(
        drawn, surveyed, state.max_distance, scale, known=(held[known], taken[known])
    )
    # A point that has a pair keeps it, also one that is turned off.
    busy = match_by_position(surveyed, taken, match.max_distance).pairs[:, 0]
    used = match_by_position(drawn[match.pairs[:, 0]], held, match.max_distance / match.scale)
    pairs = np.delete(match.pairs, used.pairs[:, 0], axis=0)
    pairs = pairs[~np.isin(pairs[:, 1], busy)]
    found = control_of(source, target, pairs, target_crs=control.target_crs)
    # The job decides whether a flat drawing's zeros are heights, and may change its mind.
    found = replace(found, source=source.points[pairs[:, 0]])
    return Found(found, [target.ids[row] for row in target.unpaired(np.append(pairs[:, 1], busy))])
