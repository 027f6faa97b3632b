"""The residual plot."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array, finite_rows, lengths
from ..digits import round_down
from ..language import tr
from ..transform.hull import Hull
from ..transform.precision import error_ellipses
from .axes import compass
from .drawing import WIDTH, Drawing, Ellipse, Lines, Point, Shape, Text, text_width
from .labels import Labels
from .status import ALARMING, LOOKS, exaggeration, notable_first
from .summary import unit_of

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_MARGIN, _KEY_LINE, _LOWEST = 30, 22, 200
_MOST_DRAWN, _MOST_LABELLED, _MOST_ELLIPSES = 600, 40, 100
_LABELS_IN_A_CROWD = 12
_LONGEST_ARROW = 80
_OUTLINES: dict[str, list[list[Point]]] = {
    "square": [[(-4, -4), (4, -4), (4, 4), (-4, 4)]],
    "diamond": [[(0, -6), (6, 0), (0, 6), (-6, 0)]],
    "triangle": [[(0, -6), (6, 5), (-6, 5)]],
    "cross": [[(-5, -5), (5, 5)], [(5, -5), (-5, 5)]],
    "plus": [[(-5, 0), (5, 0)], [(0, -5), (0, 5)]],
}


@dataclass(frozen=True, eq=False)
class _Canvas:
    """Places east and north on the picture, north up."""

    centre: Array
    pixels_per_unit: float
    height: float

    @classmethod
    def around(cls, points: Array, tallest: float) -> _Canvas:
        low, high = points.min(axis=0), points.max(axis=0)
        room = np.array([WIDTH - 4 * _MARGIN, tallest - 2 * _MARGIN])
        scale = 1 / (((high - low) / room).max() or 0.01)
        return cls((low + high) / 2, scale, max(_LOWEST, (high - low)[1] * scale + 2 * _MARGIN))

    def place(self, points: Array) -> Array:
        return self.stretch(points - self.centre) + np.array([WIDTH, self.height]) / 2

    def stretch(self, vectors: Array) -> Array:
        return vectors * self.pixels_per_unit * np.array([1, -1])

    def holds(self, spots: Array) -> Array:
        inside = np.abs(np.nan_to_num(spots) / [WIDTH, self.height] - 0.5) < 0.49
        return finite_rows(spots) & inside.all(axis=1)


def residual_plot(result: FitResult, tallest: float) -> Drawing:
    """The plot with its key, no taller than this where that leaves room to see anything."""
    to_scale = result.used | result.plan_checks & ~result.failed_checks
    status, axes, factor = result.statuses, compass(result)[:2], exaggeration(result, to_scale)
    positions = _positions(result) @ axes.T
    residuals = np.nan_to_num(result.residuals) @ axes.T
    legend, legend_height = _legend([key for key in LOOKS if key in status])
    tallest = max(_LOWEST, tallest - legend_height - _KEY_LINE - 8)
    judged = np.flatnonzero(to_scale)
    ellipses = _enlarged_ellipses(result, judged, axes, factor)
    reach = [positions[judged] + residuals[judged] * factor]
    reach += [positions[[row]] + np.array([[-1], [1]]) * ellipses[row][0] for row in ellipses]
    canvas = _Canvas.around(_framed(positions, judged, np.vstack(reach)), tallest)

    spots = canvas.place(positions)
    rows = _rows_to_draw(result, canvas.holds(spots))
    arrows = canvas.stretch(residuals) * factor * (status != "off")[:, None]
    shortened = _shorten(arrows, spots, canvas, rows[~to_scale[rows]])
    frame = [(0.5, 0.5), (WIDTH - 0.5, 0.5), (WIDTH - 0.5, canvas.height), (0.5, canvas.height)]
    hull = [tuple(each) for each in canvas.place(Hull.around(positions[result.used]).corners)]
    shapes: list[Shape] = [
        Lines([frame], "#c8ccd0", fill="#ffffff"),
        Lines([hull], "#9fb3c8", fill="#eef3f8", dashed=True, meaning="hull"),
    ]
    drawn = _ellipses(ellipses, spots, canvas)
    labels, named = Labels(spots[rows], arrows[rows], canvas.height), 0
    for index, row in enumerate(rows[: _labels_wanted(status[rows])].tolist()):
        radius = drawn[row].along if row in drawn else 0.0
        named += labels.add(index, result.control.ids[row], radius)
    shapes += [*drawn.values(), *labels.shapes]
    for row in rows[::-1]:
        shapes += _arrow(spots[row], arrows[row], LOOKS[status[row]].colour, shortened[row])
        shapes.append(_marker(spots[row], status[row], small=len(rows) > _MOST_ELLIPSES))
    for x, y, key in legend:
        spot = np.array([x, canvas.height + y])
        shapes += [_marker(spot, key), Text(tr(LOOKS[key].label), (x + 11, spot[1] + 4))]
    bars = canvas.height + legend_height + _KEY_LINE
    shapes += _scale_bars(canvas.pixels_per_unit, factor, result, bars)
    caption = _caption(shapes, factor, len(status), len(rows), named)
    return Drawing(tr("Residuals"), bars + 8, shapes, caption)


def _positions(result: FitResult) -> Array:
    """Each point's target (n, d); for a benchmark that has none, where the fit puts it."""
    problem, axes = result.problem, slice(result.model.dimension)
    positions = problem.target[:, axes].copy()
    lacking = ~finite_rows(positions)
    with np.errstate(all="ignore"):
        positions[lacking] = result.undistributed.mapping.forward(problem.source[lacking, axes])
    return positions


def _framed(positions: Array, judged: Array, tips: Array) -> Array:
    """What the picture must hold: the judged points, and all else that does not dwarf them."""
    low, high = positions[judged].min(axis=0), positions[judged].max(axis=0)
    others = np.vstack([positions[finite_rows(positions)], tips])
    near = (np.abs(others - (low + high) / 2) <= (high - low).max()).all(axis=1)
    return np.vstack([low, high, others[near]])


def _rows_to_draw(result: FitResult, visible: Array) -> Array:
    """The most notable first; among many, a hundred of those and an even sample of the rest."""
    rows = notable_first(result)
    rows = rows[visible[rows]]
    if len(rows) <= _MOST_DRAWN:
        return rows
    rest = np.sort(rows[100:])
    return np.concatenate([rows[:100], rest[:: math.ceil(len(rest) / (_MOST_DRAWN - 100))]])


def _shorten(arrows: Array, spots: Array, canvas: _Canvas, rows: Array) -> Array:
    """Cut these rows' arrows where they would cross or leave the picture. Tell which were cut."""
    shortened = np.zeros(len(arrows), bool)
    for row in rows:
        edge = np.where(arrows[row] > 0, [WIDTH, canvas.height] - spots[row], spots[row])
        sizes = np.maximum(np.abs(arrows[row]), 1e-9)
        share = min(0.9 * (edge / sizes).min(), _LONGEST_ARROW / math.hypot(*sizes), 1.0)
        arrows[row] *= share
        shortened[row] = share < 1
    return shortened


def _arrow(spot: Array, vector: Array, colour: str, shortened: bool) -> list[Shape]:
    size = float(lengths(vector[None])[0])
    if size <= 1:
        return []
    along, tip = vector / size, spot + vector
    across, back = np.array([-along[1], along[0]]) * 3, tip - along * min(7, size)
    runs = [[tuple(end), tuple(tip)] for end in (spot, back + across, back - across)]
    return [Lines(runs, colour, 1.3, dashed=bool(shortened), meaning="vector")]


def _marker(spot: Array, status: str, small: bool = False) -> Shape:
    look, (x, y) = LOOKS[status], spot.tolist()
    if look.shape == "circle":
        size = 2.8 if small and status == "used" else 4.2
        return Ellipse((x, y), size, size, 0, "#ffffff", look.colour, "marker")
    runs = [[(x + dx, y + dy) for dx, dy in run] for run in _OUTLINES[look.shape]]
    if len(runs) > 1:
        return Lines(runs, look.colour, 2.5, meaning="marker")
    return Lines(runs, "#ffffff", 0.8, look.colour, meaning="marker")


def _labels_wanted(status: Array) -> int:
    if len(status) <= _MOST_LABELLED:
        return len(status)
    return min(max(int(np.isin(status, ALARMING).sum()), _LABELS_IN_A_CROWD), _MOST_LABELLED)


def _enlarged_ellipses(
    result: FitResult, rows: Array, axes: Array, factor: float
) -> dict[int, list[float]]:
    """The two semi-axes and the azimuth for each row. None in a crowd, or without redundancy."""
    if len(rows) > _MOST_ELLIPSES or not result.dof:
        return {}
    ellipses = error_ellipses(axes @ result.fitted_covariances[rows] @ axes.T) * [factor, factor, 1]
    return dict(zip(rows.tolist(), ellipses.tolist()))


def _ellipses(sizes: dict[int, list[float]], spots: Array, canvas: _Canvas) -> dict[int, Ellipse]:
    scale = canvas.pixels_per_unit
    return {
        row: Ellipse(
            tuple(spots[row]), major * scale, minor * scale, azimuth, "#8a929a", "", "error"
        )
        for row, (major, minor, azimuth) in sizes.items()
        if 0.5 < major * scale < canvas.height / 2
    }


def _legend(present: list[str]) -> tuple[list[tuple[float, float, str]], float]:
    """Where each status is explained, measured from the foot of the map; and the height."""
    entries, x, y = [], 10.0, _KEY_LINE - 6.0
    for status in present:
        width = 34 + text_width(tr(LOOKS[status].label))
        if x + width > WIDTH + 24:
            x, y = 10.0, y + _KEY_LINE
        entries.append((x, y, status))
        x += width
    return entries, y + 4


def _scale_bars(pixels_per_unit: float, factor: float, result: FitResult, y: float) -> list[Shape]:
    """One for the map, and one for the arrows if they are enlarged."""
    shapes: list[Shape] = []
    unit, bars = unit_of(result), [(4.0, pixels_per_unit, tr("{length} on the map"))]
    if factor > 1:
        bars.append((WIDTH / 2, pixels_per_unit * factor, tr("{length} of residual")))
    for left, scale, text in bars:
        size = round_down(140 / scale)
        right = left + size * scale
        figure = np.format_float_positional(size, 3, fractional=False, trim="-")
        bar = [(left, y - 7), (left, y - 1), (right, y - 1), (right, y - 7)]
        shapes += [
            Lines([bar], "#1b1f23", 1.3, meaning="scale-bar"),
            Text(text.format(length=f"{figure} {unit}"), (right + 8, y), meaning="scale"),
        ]
    return shapes


def _caption(shapes: list[Shape], factor: float, count: int, drawn: int, named: int) -> str:
    lines = [each for each in shapes if isinstance(each, Lines) and each.meaning == "vector"]
    sentences = [tr("North is up. The shaded area is the hull of the control.")]
    if lines and factor == 1:
        sentences.append(tr("Arrows run from the given to the fitted position, at true length."))
    elif lines:
        text = tr(
            "Arrows run from the given to the fitted position, enlarged {factor} times.",
            factor=f"{factor:.0f}",
        )
        sentences.append(text)
    if any(each.dashed for each in lines):
        sentences.append(tr("A dashed arrow is shortened."))
    if any(each.meaning == "error" for each in shapes):
        sentences.append(tr("Ellipses show the fitted position's standard error, at that scale."))
    if drawn < count:
        sentences.append(tr("{shown} of {count} points are drawn.", shown=drawn, count=count))
    if named < drawn:
        sentences.append(tr("{count} points are named, the most notable first.", count=named))
    return " ".join(sentences)
