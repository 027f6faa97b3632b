"""The report's tables of points."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..control import OFF
from ..digits import decimals_for, fixed, length, probability
from ..language import tr
from ..transform.side import Side
from .markup import Markup, join, note, section, table, tag
from .status import LOOKS, statuses
from .summary import unit_of

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_OPEN_ROWS = 200
_MOST_ROWS = 10_000


def length_decimals(result: FitResult) -> int:
    """The decimals of lengths in the target."""
    size = result.unspread.mapping.frame.target_scale
    return decimals_for(max(result.rmse or 0, 1e-8 * size) if result.dof else None, most=8)


def residual_section(result: FitResult) -> Markup:
    decimals = length_decimals(result)
    columns = [
        (tr("vx"), result.residuals[:, 0], decimals),
        (tr("vy"), result.residuals[:, 1], decimals),
    ]
    if result.height_residuals is not None:
        columns.append((tr("vz"), result.height_residuals, decimals))
    columns += [
        (tr("Residual"), result.distances, decimals),
        (tr("Leave-one-out miss"), result.loo_distances, decimals),
    ]
    if result.published is not None and result.published.distances is not None:
        columns.append((tr("Published operation's miss"), result.published.distances, decimals))
    columns += [
        (tr("Standard error"), result.standard_errors, decimals),
        (tr("Position error"), result.position_errors, decimals),
        (tr("Redundancy"), result.redundancy, 2),
        (tr("Detectable blunder"), result.detectable_blunders, decimals),
    ]
    status = statuses(result)
    labels = {key: tr(look.label) for key, look in LOOKS.items()}
    header = [tr("Point"), tr("Status"), *(column[0] for column in columns), tr("p-value")]

    def rendered(rows: Array) -> Markup:
        cells = zip(
            [result.control.ids[row] for row in rows],
            [labels[key] for key in status[rows]],
            *_figures(columns, rows),
            map(probability, result.p_values[rows].tolist()),
        )
        classes = ["" if key == "used" else key for key in status[rows]]
        return table(header, cells, classes, "figures wide")

    legend = tr(
        "Lengths are in {unit}. The leave-one-out miss is the point's miss in a fit without it. "
        "Redundancy runs from 0 (an error there cannot show) to 1 (all of it shows). The "
        "detectable blunder is the smallest that the test finds four times in five.",
        unit=unit_of(result),
    )
    order = np.arange(len(status))
    if len(order) <= _OPEN_ROWS:
        return section(tr("Points"), rendered(order), note(legend))
    order = np.lexsort([-np.nan_to_num(result.distances), np.isin(status, ("used", "off"))])
    first, rest = order[:_OPEN_ROWS], order[_OPEN_ROWS:_MOST_ROWS]
    cut = tr(
        "The {shown} most notable of {count} points come first. The residual layer and the saved "
        "transformation hold every point, with its coordinates.",
        shown=_OPEN_ROWS,
        count=len(order),
    )
    more = tag(
        "details", tag("summary", tr("{count} more points", count=len(rest))), rendered(rest)
    )
    return section(tr("Points"), note(cut), rendered(first), more, note(legend))


def excluded_section(result: FitResult) -> Markup:
    rows = np.flatnonzero(~result.used)
    if not len(rows):
        return section(tr("Points left out of the fit"), tag("p", tr("Every pair took part.")))

    def reason(row: int) -> str:
        if result.rejected[row]:
            return tr(
                "Rejected by the blunder test (p-value {p})", p=probability(result.p_values[row])
            )
        if result.control.roles[row] == OFF:
            return tr("Switched off in the control")
        if result.control.weights[row] == 0:
            return tr("Check point: its weight is 0")
        return tr("Check point: by its role, or excluded by the user")

    cells = [
        (result.control.ids[row], length(result.distances[row], result.unit), reason(row))
        for row in rows.tolist()
    ]
    listed = table([tr("Point"), tr("Miss"), tr("Reason")], cells, style="")
    if len(rows) > _OPEN_ROWS:
        listed = tag("details", tag("summary", tr("{count} more points", count=len(rows))), listed)
    return section(tr("Points left out of the fit"), listed)


def coordinate_table(result: FitResult) -> Markup:
    """The control as it was given, where it is short enough to print."""
    control, problem = result.control, result.problem
    if len(control) > _OPEN_ROWS:
        return Markup()
    columns = []
    for names, points, side in (
        ("xyz", control.source, problem.source_side),
        ("XYZ", control.target, problem.target_side),
    ):
        columns += [
            (name, axis, _given_decimals(axis, side)) for name, axis in zip(names, points.T)
        ]
    columns.append((tr("Weight"), control.weights, _given_decimals(control.weights, Side())))
    for names, sigmas in (("xyz", control.source_sigma), ("XYZ", control.target_sigma)):
        columns += [
            (f"σ{name}", axis, _given_decimals(axis, Side())) for name, axis in zip(names, sigmas.T)
        ]
    columns = [column for column in columns if np.isfinite(column[1]).any()]
    cells = zip(control.ids, *_figures(columns, np.arange(len(control))))
    return join(
        [table([tr("Point"), *(column[0] for column in columns)], cells, style="figures wide")]
    )


def _given_decimals(values: Array, side: Side) -> int:
    """As many decimals as the values were given with, up to a limit."""
    known, most = values[np.isfinite(values)], 10 if side.plane else 6
    return next((count for count in range(most) if (np.round(known, count) == known).all()), most)


def _figures(columns: list[tuple[str, Array, int]], rows: Array) -> list[list[str]]:
    return [
        [fixed(value, places) for value in values[rows].tolist()] for _, values, places in columns
    ]
