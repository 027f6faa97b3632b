"""The accuracy figures of the ASPRS Positional Accuracy Standards, from the check points."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Array, finite_rows, lengths, rms
from ..digits import decimals_for, fixed, length
from ..fitting.variances import on_every_axis
from ..language import tr
from .axes import compass
from .document import Block, Heading, Note, Paragraph, Table
from .summary import height_unit_of, unit_of
from .wording import units_sentence

if TYPE_CHECKING:
    from ..fitting.result import FitResult

FEWEST_CHECK_POINTS = 30
_STANDARD = "ASPRS Positional Accuracy Standards for Digital Geospatial Data, Edition 2"


class _Accuracy(NamedTuple):
    """Horizontal or vertical. ``survey`` is None unless every check point has a sigma."""

    errors: Array  # (m, 2) or (m, 1)
    survey: float | None

    @property
    def fit(self) -> float:
        return rms(lengths(self.errors)) or 0.0

    @property
    def product(self) -> float:
        return math.hypot(self.fit, self.survey or 0.0)


def asprs_section(result: FitResult) -> list[Block]:
    """Nothing without check points."""
    errors, variances = _check_errors(result)
    plan, height = (_accuracy(errors[:, axes], variances[:, axes]) for axes in ([0, 1], [2]))
    tested = [each for each in (plan, height) if each is not None]
    if not tested:
        return []
    blocks: list[Block] = [Heading(tr("Accuracy at the check points (ASPRS)"))]
    fewest = min(len(each.errors) for each in tested)
    if fewest < FEWEST_CHECK_POINTS:
        text = tr(
            "Too few check points for the standard: it asks for at least {needed}, and this test "
            "has only {count}.",
            needed=FEWEST_CHECK_POINTS,
            count=fewest,
        )
        blocks.append(Paragraph(text, bold=True))
    lost = result.plan_checks & ~finite_rows(errors[:, :2])
    if lost.any():
        text = tr(
            "These check points cannot be transformed, so the figures leave them out: {points}.",
            points=result.control.names(lost),
        )
        blocks.append(Paragraph(text, bold=True))
    legend = tr(
        "The figures are those of the {standard}. An error is transformed minus given, with any "
        "distribution of the residuals. RMSE is the root of the mean squared error. The accuracy "
        "is the root of the sum of the squares of the RMSE and of the check points' own error, "
        "which comes from their sigmas.",
        standard=_STANDARD,
    )
    if any(each.survey is None for each in tested):
        legend += " " + tr(
            "Where not every check point has a sigma, that part is missing, and the standard's "
            "figure would be larger."
        )
    return [
        *blocks,
        _accuracies(result, plan, height),
        _statistics(plan, height),
        Note(f"{legend} {units_sentence(result)}"),
    ]


def _check_errors(result: FitResult) -> tuple[Array, Array]:
    """Errors and variances (n, 3) in east, north and height; NaN but at check points."""
    problem, control, dimension = result.problem, result.control, result.model.dimension
    errors, rows, axes = np.full((len(control), 3), np.nan), result.checks, compass(result)
    variances = on_every_axis(control.target_sigma) ** 2
    variances[:, 2] *= problem.target_side.height_scale**2
    variances[:, :dimension] = variances[:, :dimension] @ axes.T**2
    if not rows.any():
        return errors, variances
    with np.errstate(all="ignore"):
        source, target = problem.source[rows, :dimension], problem.target[rows, :dimension]
        errors[rows, :dimension] = result.transformation.mapping.misses(source, target) @ axes.T
    if dimension == 2 and result.height_residuals is not None:
        heights = result.transformation.apply_or_nan(control.source[rows])[:, 2]
        errors[rows, 2] = heights - control.target[rows, 2]
    return errors, variances


def _accuracy(errors: Array, variances: Array) -> _Accuracy | None:
    known = finite_rows(errors)
    if not known.any():
        return None
    survey = float(variances[known].sum(axis=1).mean())
    return _Accuracy(errors[known], math.sqrt(survey) if math.isfinite(survey) else None)


def _accuracies(result: FitResult, plan: _Accuracy | None, height: _Accuracy | None) -> Table:
    header = ["", tr("Check points"), tr("RMSE"), tr("Check points' own error"), tr("Accuracy")]
    rows = [
        [
            name,
            str(len(each.errors)),
            length(each.fit, unit),
            tr("not given") if each.survey is None else length(each.survey, unit),
            length(each.product, unit),
        ]
        for name, each, unit in (
            (tr("Horizontal, RMSE_H"), plan, unit_of(result)),
            (tr("Vertical, RMSE_V"), height, height_unit_of(result)),
        )
        if each is not None
    ]
    if plan is not None and height is not None:
        spatial = math.hypot(plan.product, height.product * _height_in_plan_units(result))
        rows.append(
            [tr("Three-dimensional, RMSE_3D"), "", "", "", length(spatial, unit_of(result))]
        )
    return Table(header, rows)


def _height_in_plan_units(result: FitResult) -> float:
    side = result.problem.target_side
    height, plan = side.metres_per_height_unit, side.metres_per_unit
    return abs(height) / plan if height and plan and result.height_unit != result.unit else 1.0


def _statistics(plan: _Accuracy | None, height: _Accuracy | None) -> Table:
    axes = [
        (name, errors, decimals_for(max(rms(axis) or 0.0 for axis in part.errors.T), most=6))
        for names, part in (([tr("East"), tr("North")], plan), ([tr("Height")], height))
        if part is not None
        for name, errors in zip(names, part.errors.T)
    ]
    header = [
        tr("Error"),
        tr("Minimum"),
        tr("Maximum"),
        tr("Mean"),
        tr("Median"),
        tr("Standard deviation"),
        tr("RMSE"),
    ]
    rows = []
    for name, errors, decimals in axes:
        deviation = errors.std(ddof=1) if len(errors) > 1 else None
        figures = errors.min(), errors.max(), errors.mean(), np.median(errors), deviation
        rows.append([name, *(fixed(each, decimals) for each in (*figures, rms(errors)))])
    return Table(header, rows)
