"""The fit of a job, laid out by the rows of its table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...solver.api import FitResult, fit_control
from ...solver.arrays import Array, finite_rows, thinned
from ...solver.control import OFF, ControlSet
from ...solver.diagnosis.placement import Placement
from ...solver.errors import ControlFitError
from ...solver.fitting.comparison import compare_models
from ...solver.geodesy.crs import east_and_north
from ...solver.language import quoted, tr
from ...solver.models import model_named
from ...solver.notices import Notice
from ...solver.pairing.found_control import without_flat_heights
from .state import State

_MOST_COMPARED = 2000  # pairs; nine fits of more would keep a core busy after every edit
_SAMPLE = 100  # vertices of each layer


class Drawing(NamedTuple):
    """The layers to move: the name and some vertices (n, 3) of each, and what was noticed."""

    samples: tuple[tuple[str, Array], ...] = ()
    notices: tuple[Notice, ...] = ()

    @classmethod
    def of(cls, layers: Iterable[tuple[str, Array]]) -> Drawing:
        """From each layer's name and vertices (n, 3)."""
        return cls(tuple((name, thinned(each, _SAMPLE)) for name, each in layers if len(each)))


@dataclass(frozen=True, eq=False)
class Outcome:
    """Arrays have a row for each of the n pairs of the job, with NaN where nothing is known.

    Attributes:
        statuses: (n,) as the result's; empty for a pair that no fit has seen.
        residuals: (n, 3) in east, north and height.
        fitted: (n, 2) where the fit puts each source.
        result: The fit, or None.
        error: Why there is none. It is empty while the job merely needs more pairs.
        summary: The result's key figures, in lines.
    """

    statuses: Array
    residuals: Array
    fitted: Array
    result: FitResult | None = None
    error: str = ""
    summary: str = ""

    @classmethod
    def unfitted(cls, state: State, error: str = "") -> Outcome:
        off = state.control.roles == OFF
        unknown = np.full((len(off), 3), np.nan)
        statuses = np.where(off, OFF, "").astype(object)
        return cls(statuses, unknown, unknown[:, :2].copy(), error=error)


def fit_job(state: State, drawing: Drawing) -> Outcome:
    """Layers that lie nowhere near the sources count in the verdict."""
    control, whole = _fittable(state, drawing)
    if len(control) < model_named(state.options.model).minimum_points:
        return Outcome.unfitted(state)
    try:
        result = fit_control(control, state.options)
    except ControlFitError as error:
        return Outcome.unfitted(state, str(error))
    result = result.noting(*drawing.notices, *_misplaced(result, drawing))
    outcome = replace(Outcome.unfitted(state), result=result, summary=result.summary())
    outcome.statuses[whole] = result.statuses
    outcome.fitted[whole] = result.fitted[:, :2]
    crs = result.problem.target_side.crs
    outcome.residuals[whole, :2] = east_and_north(result.residuals[:, :2], crs)
    if result.height_residuals is not None:
        outcome.residuals[whole, 2] = result.height_residuals
    return outcome


def recommended_model(state: State, drawing: Drawing) -> str:
    """The name of the simplest model that the pairs support; empty where they cannot tell."""
    control, _ = _fittable(state, drawing)
    if not 3 <= (control.roles != OFF).sum() <= _MOST_COMPARED:
        return ""
    try:
        comparison = compare_models(control, replace(state.options, distribution="none"))
    except ControlFitError:
        return ""
    return comparison.recommended.model.name


def control_to_fit(state: State, drawing: Drawing) -> ControlSet:
    """The job's pairs. A flat drawing's Z counts as a height only where heights are fitted."""
    control, options = state.control, state.options
    spatial = options.fits_heights or model_named(options.model).dimension == 3
    if spatial or state.origin:  # a file means what it says
        return control
    vertices = np.vstack([control.source, *(points for _, points in drawing.samples)])
    own = np.arange(len(control))
    return replace(control, source=without_flat_heights(vertices, own)[own])


def _misplaced(result: FitResult, drawing: Drawing) -> Iterator[Notice]:
    """A sample shows what is wrong with a whole layer. Moving it tells the rest."""
    for name, points in drawing.samples:
        watch = Placement(result.transformation, result.precision, quoted(name))
        watch.add(points, result.transformation.apply_or_nan(points))
        yield from (notice for notice in watch.notices() if notice.code == "misplaced")


def _fittable(state: State, drawing: Drawing) -> tuple[ControlSet, Array]:
    """Those without the ones that are still being typed, and which rows (n,) they are."""
    control = control_to_fit(state, drawing)
    benchmarks = ~control.has_target_plan & control.has_heights
    whole = finite_rows(control.source[:, :2]) & (finite_rows(control.target[:, :2]) | benchmarks)
    whole |= control.roles == OFF
    if whole.all():
        return control, whole
    text = tr("Left out, because a coordinate is missing: {points}.", points=control.names(~whole))
    notice = Notice("incomplete", text, points=control.ids_of(~whole))
    return control.subset(whole).noting(notice), whole
