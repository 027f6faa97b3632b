"""The report's tables of points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..control import HORIZONTAL, OFF, VERTICAL
from ..digits import fixed, probability
from ..language import tr
from ..transform.side import Side
from .axes import coordinate_names, length_names
from .document import Block, Facts, Folded, Heading, Note, Table
from .status import ALARMING, LOOKS, notable_first
from .wording import height_decimals, length_decimals, units_sentence

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_ALL_ROWS_UP_TO, _NOTABLE_ROWS, _MOST_ROWS = 1000, 150, 10_000
_SIGMAS_BESIDE_COORDINATES = 3

Column = tuple[str, Array, int]  # the heading, a value for every point, and the decimals
Words = tuple[str, Sequence[str]]


def residual_section(result: FitResult) -> list[Block]:
    """Each point with its description, status and residuals."""
    decimals, names = length_decimals(result), length_names(result.problem.target_side, "XYZ")
    columns = [(f"Δ{name}", axis, decimals) for name, axis in zip(names, result.residuals.T)]
    columns.append((tr("Length"), result.distances, decimals))
    if result.height_residuals is not None and result.model.dimension == 2:
        columns.append((f"Δ{names[2]}", result.height_residuals, height_decimals(result)))
    if result.published is not None and result.published.distances is not None:
        columns.append((tr("Published operation's miss"), result.published.distances, decimals))
    words: list[Words] = [(tr("Status"), _status_texts(result))]
    if result.control.descriptions:
        words.insert(0, (tr("Description"), result.control.descriptions))

    rows = _listed(result)
    blocks: list[Block] = [Heading(tr("Residuals")), Note(units_sentence(result))]
    if len(rows) == len(result.control):
        return [*blocks, _table(result, rows, columns, words)]
    cut = tr(
        "The tables list the {shown} most notable of {count} points. The residual layer and the "
        "saved transformation hold every point, with its coordinates.",
        shown=len(rows),
        count=len(result.control),
    )
    rest = notable_first(result)[len(rows) : _MOST_ROWS]
    more = Folded(tr("{count} more points", count=len(rest)), _table(result, rest, columns, words))
    return [*blocks, Note(cut), _table(result, rows, columns, words), more]


def left_out_section(result: FitResult) -> list[Block]:
    """Names every point that took no part, however many there are, by the reason."""
    control = result.control
    weightless = result.checks & (control.weights == 0)
    reasons = [
        (tr("Rejected by the blunder test"), result.rejected),
        (tr("Height rejected by the blunder test"), result.heights_rejected),
        (tr("Switched off"), control.roles == OFF),
        (tr("Check points, by their role or excluded by the user"), result.checks & ~weightless),
        (tr("Check points, because their weight is 0"), weightless),
    ]
    rows = [(reason, ", ".join(control.ids_of(mask))) for reason, mask in reasons if mask.any()]
    return [Heading(tr("Points left out of the fit")), Facts(rows)] if rows else []


def point_test_section(result: FitResult) -> list[Block]:
    """How well the others check each point. Nothing where they cannot."""
    decimals, rows = length_decimals(result), _listed(result)
    rows = rows[(result.used | result.rejected)[rows]]
    if not result.dof:
        return []
    columns = [
        (tr("Leave-one-out miss"), result.loo_distances, decimals),
        (tr("Standard error"), result.standard_errors, decimals),
        (tr("Position error"), result.position_errors, decimals),
        (tr("Redundancy"), result.redundancy, 2),
        (tr("Detectable blunder"), result.detectable_blunders, decimals),
    ]
    legend = tr(
        "The leave-one-out miss is the point's miss in a fit without it. The standard error is "
        "that of one of its coordinates, and the position error that of all together. Redundancy "
        "runs from 0 (an error there cannot show) to 1 (all of it shows). The detectable blunder "
        "is the smallest that the test finds four times in five. The p-value is the chance of so "
        "large a miss at a sound point, judged by the scatter of the others."
    )
    table = _with_chances(_table(result, rows, columns), result.p_values[rows])
    if result.heights is None:
        return [Heading(tr("Tests of each point")), Note(legend), table]
    return [Heading(tr("Tests of each point in plan")), Note(legend), table]


def height_test_section(result: FitResult) -> list[Block]:
    """The same for the heights, which have an adjustment of their own."""
    fit = result.heights
    if fit is None or not fit.solution.dof:
        return []
    tests, decimals, rows = fit.screening.tests, height_decimals(result), _listed(result)
    rows, figures = rows[result.heights_used[rows]], np.full((3, len(result.control)), np.nan)
    figures[:, fit.rows] = tests.redundancy[:, 0, 0], tests.detectable(fit.alpha), tests.p_values
    columns = [(tr("Redundancy"), figures[0], 2), (tr("Detectable blunder"), figures[1], decimals)]
    legend = tr("A height fails below a p-value of {level}.", level=f"{tests.level(fit.alpha):.2g}")
    table = _with_chances(_table(result, rows, columns), figures[2, rows])
    return [Heading(tr("Tests of each height")), Note(legend), table]


def coordinate_section(result: FitResult) -> list[Block]:
    """The control as it was given. What all points have in common is said once."""
    control, rows = result.control, _listed(result)
    coordinates, precisions = [], [(tr("Weight"), control.weights, _decimals(control.weights))]
    for label, letters, side, points, sigmas in (
        (
            tr("Source {axis}"),
            "xyz",
            result.problem.source_side,
            control.source,
            control.source_sigma,
        ),
        (
            tr("Target {axis}"),
            "XYZ",
            result.problem.target_side,
            control.target,
            control.target_sigma,
        ),
    ):
        coordinates += [
            (label.format(axis=name), axis, _decimals(axis, side))
            for name, axis in zip(coordinate_names(side, letters), points.T)
        ]
        names = length_names(side, letters)
        if np.isnan(sigmas[:, 1:]).all():
            names = [tr("(every axis)")]
        precisions += [
            ("σ " + label.format(axis=name), axis, _decimals(axis))
            for name, axis in zip(names, sigmas.T)
        ]
    coordinates, precisions = (
        [column for column in columns if np.isfinite(column[1]).any()]
        for columns in (coordinates, precisions)
    )
    varying = [column for column in precisions if (column[1] != column[1][0]).any()]
    common = [
        f"{name} = {fixed(values[0], decimals)}"
        for name, values, decimals in precisions
        if (values == values[0]).all()
    ]
    blocks: list[Block] = [Heading(tr("The control as given"))]
    if common:
        blocks.append(Note(tr("At every point: {values}.", values="; ".join(common))))
    if len(varying) <= _SIGMAS_BESIDE_COORDINATES:
        return [*blocks, _table(result, rows, coordinates + varying)]
    return [*blocks, _table(result, rows, coordinates), _table(result, rows, varying)]


def _listed(result: FitResult) -> Array:
    count = len(result.control)
    return np.arange(count) if count <= _ALL_ROWS_UP_TO else notable_first(result)[:_NOTABLE_ROWS]


def _status_texts(result: FitResult) -> list[str]:
    labels = {key: tr(look.label) for key, look in LOOKS.items()}
    partly = {HORIZONTAL: tr("Used in plan"), VERTICAL: tr("Used in height")}
    return [
        partly.get(role, labels[key]) if key == "used" else labels[key]
        for key, role in zip(result.statuses.tolist(), result.control.roles.tolist())
    ]


def _table(
    result: FitResult,
    rows: Array,
    columns: Sequence[Column],
    words: Sequence[Words] = (),
) -> Table:
    words = [(tr("Point"), result.control.ids), *words]
    cells = [[texts[row] for row in rows.tolist()] for _, texts in words]
    cells += [
        [fixed(value, decimals) for value in values[rows].tolist()]
        for _, values, decimals in columns
    ]
    alarming = np.isin(result.statuses[rows], ALARMING) & (len(words) > 1)  # beside its status
    marked = frozenset(np.flatnonzero(alarming).tolist())
    header = [name for name, _ in words] + [name for name, _, _ in columns]
    return Table(header, list(zip(*cells)), len(words), marked)


def _with_chances(table: Table, p_values: Array) -> Table:
    rows = [[*row, probability(chance)] for row, chance in zip(table.rows, p_values.tolist())]
    return table._replace(header=[*table.header, tr("p-value")], rows=rows)


def _decimals(values: Array, side: Side | None = None) -> int:
    """As many decimals as the values were given with, up to a limit."""
    in_degrees = side is not None and side.crs is not None and side.crs.geographic
    known, most = values[np.isfinite(values)], 10 if in_degrees else 6
    return next((count for count in range(most) if (np.round(known, count) == known).all()), most)
