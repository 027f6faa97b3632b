"""Finds pairs between the layers to move and the survey: on request, and to offer more."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing_algorithms.adapters.crs import known_crs
from ...processing_algorithms.adapters.read.points import points_from
from ...processing_algorithms.adapters.read.vertices import vertices_of
from ...solver.errors import ControlFitError
from ...solver.language import listing, quoted, tr
from ...solver.pairing.finding import most_points
from ...solver.reading.point_files import SurveyPoints
from ..job.search import Found, search
from ..job.state import SOURCE, TARGET, State
from . import layers, systems
from .session import Session

_MOST_FOR_OFFERS = 20_000  # features. More are searched only on request.


class _Proposal(NamedTuple):
    found: Found
    state: State  # the job's, once it has taken them


class Finder(QObject):
    """``offers`` are pairs that agree with the present ones, and are not yet among them."""

    offered = pyqtSignal()
    added = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._offered: _Proposal | None = None
        session.changed.connect(self._offer)
        session.layers_changed.connect(self._offer)

    @property
    def offers(self) -> Found | None:
        return self._offered.found if self._offered and self._offered.found.pairs else None

    def find(self) -> None:
        """Add the pairs that are found, or say why there are none."""
        with self._session.guarded():
            self._session.background.start("find", self._search(), self._add)
            self._session.tell(tr("Finding pairs…"))

    def accept_offers(self) -> None:
        if self._offered is not None:
            self._add(self._offered)

    def _add(self, proposal: _Proposal) -> None:
        pairs, unmatched = proposal.found
        if pairs:
            self._session.job.begin_pair(None)
            self._session.job.change(proposal.state)
            self.added.emit()
        text = tr("Pairs found: {count}", count=len(pairs)) + "."
        if unmatched:
            text += " " + tr("Without a partner: {points}.", points=listing(unmatched))
        self._session.tell(text)

    def _offer(self) -> None:
        session = self._session
        session.background.cancel("offer")
        self._take_offers(None)
        drawn, survey = list(filter(layers.is_vector, session.to_move)), session.survey
        if session.outcome.result is None or survey is None or not drawn:
            return
        if sum(layer.featureCount() for layer in (*drawn, survey)) <= _MOST_FOR_OFFERS:
            session.background.start(
                "offer", self._search(), self._take_offers, failed=str, idle=True
            )

    def _take_offers(self, proposal: _Proposal | None) -> None:
        self._offered = proposal
        self.offered.emit()

    def _search(self) -> Callable[[], _Proposal]:
        """What may then run on another thread."""
        session, survey, state = self._session, self._session.survey, self._session.state
        drawn = list(filter(layers.is_vector, session.to_move))
        if not drawn:
            raise ControlFitError(tr("Tick a vector layer to move. On a scan, click the pairs."))
        if survey is None:
            raise ControlFitError(tr("Add the surveyed points to the project first."))
        if not (len(state.control) or state.control.target_crs):
            state = state.in_crs(TARGET, systems.name_of(systems.believed_crs(survey)))
        source_crs, target_crs = session.crs(SOURCE), systems.crs_named(state.control.target_crs)
        most = most_points(True, bool(len(state.control)))
        readers = [_reader(each, source_crs, not each.isSpatial(), most) for each in drawn]
        read_survey = _reader(survey, target_crs, layers.is_point_list(survey), most)
        both = known_crs(source_crs), known_crs(target_crs)
        trusted = ~np.isin(session.outcome.statuses, ("off", "rejected", "outlier"))

        def work() -> _Proposal:
            parts, surveyed = [read() for read in readers], read_survey()
            found = search(state, trusted, np.vstack([p.points for p in parts]), surveyed, both)
            notices = (each for part in (*parts, surveyed) for each in part.notices if each.warning)
            return _Proposal(found, state.noting(notices).adding(found.pairs))

        return work


def _reader(
    layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, as_list: bool, most: int
) -> Callable[[], SurveyPoints]:
    """What gives the layer's vertices in this CRS, or its points with their attributes."""
    own, title = systems.believed_crs(layer), quoted(layer.name())
    features = QgsVectorLayerFeatureSource(layer)

    def read() -> SurveyPoints:
        if as_list:
            found = points_from(layer)
        else:
            points, ids, descriptions = vertices_of(features, most=most)
            found = SurveyPoints(list(ids), points, list(descriptions), [])
        points, notices = systems.carried(found.points, own, crs, title)
        return replace(found, points=points, notices=[*found.notices, *notices])

    return read
