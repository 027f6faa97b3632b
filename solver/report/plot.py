"""The residual plot, as inline SVG."""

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
from .markup import Markup, join, tag
from .status import LOOKS, exaggeration, statuses
from .summary import unit_of

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_WIDTH, _TALLEST, _MARGIN, _FOOT = 800, 540, 85, 64
_MOST_DRAWN, _MOST_LABELLED, _MOST_ELLIPSES = 600, 40, 100
_LONGEST_ARROW = 80
_SHAPES = {
    "circle": "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    "square": "m-4-4h8v8h-8z",
    "diamond": "m0-6l6 6-6 6-6-6z",
    "triangle": "m0-7l6 11h-12z",
    "cross": "m-5-5l10 10m0-10l-10 10",
    "plus": "m-5 0h10m-5-5v10",
}


@dataclass(frozen=True, eq=False)
class _Canvas:
    """Places target coordinates on the picture, north up."""

    centre: Array
    pixels_per_unit: float
    height: int

    @classmethod
    def around(cls, points: Array) -> _Canvas:
        low, high = points.min(axis=0), points.max(axis=0)
        room = np.array([_WIDTH, _TALLEST]) - 2 * _MARGIN
        scale = 1 / (((high - low) / room).max() or 0.01)
        return cls((low + high) / 2, scale, int((high - low)[1] * scale) + 2 * _MARGIN)

    def place(self, points: Array) -> Array:
        return self.stretch(points - self.centre) + np.array([_WIDTH, self.height]) / 2

    def stretch(self, vectors: Array) -> Array:
        return vectors * self.pixels_per_unit * np.array([1, -1])


def residual_plot(result: FitResult) -> Markup:
    status, target = statuses(result), result.problem.target[:, :2]
    canvas = _Canvas.around(target[result.used | result.checks])
    factor, spots = exaggeration(result), canvas.place(target)
    visible = finite_rows(target) & (
        np.abs(np.nan_to_num(spots) / [_WIDTH, canvas.height] - 0.5) < 0.5
    ).all(axis=1)
    rows = _rows_to_draw(result, visible)
    arrows = canvas.stretch(result.residuals[:, :2]) * factor
    labelled = rows[: _MOST_LABELLED if len(rows) <= _MOST_LABELLED else 10]

    hull = canvas.place(Hull.around(target[result.used]).corners)
    parts = [
        tag("rect", width=_WIDTH, height=canvas.height, fill="#fcfcfd", stroke="#c8ccd0"),
        tag(
            "polygon",
            points=" ".join(map(_pair, hull)),
            fill="#eef3f8",
            stroke="#9fb3c8",
            stroke_dasharray="5 4",
            class_="hull",
        ),
        *_ellipses(result, rows[:_MOST_ELLIPSES], spots, factor * canvas.pixels_per_unit),
    ]
    for row in rows[::-1]:
        parts += [_arrow(spots[row], arrows[row], status[row]), _marker(spots[row], status[row])]
    parts += [_label(spots[row], arrows[row], result.control.ids[row]) for row in labelled]
    parts += _key(canvas, factor, unit_of(result), [key for key in LOOKS if key in status[rows]])

    caption = tr(
        "Arrows run from the given to the fitted position. Ellipses show the standard error of the "
        "fitted position. Both are enlarged {factor} times; a dashed arrow is shortened. The "
        "shaded area is the hull of the control. North is up.",
        factor=f"{factor:.0f}",
    )
    if len(rows) < len(target):
        caption += " " + tr(
            "{shown} of {count} points are drawn.", shown=len(rows), count=len(target)
        )
    size = f"0 0 {_WIDTH} {canvas.height + _FOOT}"
    svg = tag(
        "svg",
        join(parts),
        viewBox=size,
        width=_WIDTH,
        font_size=12,
        role="img",
        aria_label=tr("Residuals"),
    )
    return tag("figure", svg, tag("figcaption", caption))


def _rows_to_draw(result: FitResult, visible: Array) -> Array:
    """The worst first; among many, the worst hundred and an even sample of the rest."""
    rows = np.flatnonzero(visible)
    rows = rows[np.argsort(-np.nan_to_num(result.distances[rows]), kind="stable")]
    if len(rows) <= _MOST_DRAWN:
        return rows
    rest = np.sort(rows[100:])
    return np.concatenate([rows[:100], rest[:: math.ceil(len(rest) / (_MOST_DRAWN - 100))]])


def _pair(point: Array) -> str:
    return f"{point[0]:.1f},{point[1]:.1f}"


def _marker(spot: Array, status: str) -> Markup:
    look = LOOKS[status]
    drawn = look.shape in ("cross", "plus")
    return tag(
        "path",
        d=f"M{_pair(spot)}{_SHAPES[look.shape]}",
        fill=look.colour,
        stroke=look.colour if drawn else "#fff",
        stroke_width=2.5 if drawn else 0.8,
    )


def _arrow(spot: Array, vector: Array, status: str) -> Markup:
    size = float(lengths(vector[None])[0])
    if not size > 1 or status == "off":
        return Markup()
    along = vector / size
    shortened = status == "rejected" and size > _LONGEST_ARROW
    tip = spot + along * (_LONGEST_ARROW if shortened else size)
    across, back = np.array([-along[1], along[0]]) * 3, tip - along * min(7, size)
    return tag(
        "path",
        d="".join(f"M{_pair(end)}L{_pair(tip)}" for end in (spot, back + across, back - across)),
        stroke=LOOKS[status].colour,
        stroke_width=1.5,
        stroke_dasharray="8 3" if shortened else None,
        class_="vector",
    )


def _label(spot: Array, arrow: Array, name: str) -> Markup:
    left = (
        bool(arrow[0] > 0)
        if _MARGIN * 1.5 < spot[0] < _WIDTH - _MARGIN * 1.5
        else spot[0] < _WIDTH / 2
    )
    return tag(
        "text",
        name if len(name) <= 12 else name[:11] + "…",
        x=f"{spot[0] + (-9 if left else 9):.1f}",
        y=f"{spot[1] + (-6 if arrow[1] > 0 else 14):.1f}",
        text_anchor="end" if left else "start",
    )


def _ellipses(result: FitResult, rows: Array, spots: Array, scale: float) -> list[Markup]:
    rows = rows[(result.used | result.checks)[rows]]
    return [
        tag(
            "ellipse",
            rx=f"{minor * scale:.1f}",
            ry=f"{major * scale:.1f}",
            transform=f"translate({_pair(spot)}) rotate({azimuth:.0f})",
            fill="none",
            stroke="#8a929a",
        )
        for spot, (major, minor, azimuth) in zip(
            spots[rows], error_ellipses(result.fitted_covariances[rows])
        )
        if major * scale > 0.5
    ]


def _key(canvas: _Canvas, factor: float, unit: str, present: list[str]) -> list[Markup]:
    """The legend, and a scale bar each for the map and for the arrows."""
    parts, x = [], 10.0
    for status in present:
        label = tr(LOOKS[status].label)
        parts += [
            _marker(np.array([x, canvas.height + 18]), status),
            tag("text", label, x=x + 12, y=canvas.height + 22),
        ]
        x += 40 + 7 * len(label)
    for left, scale, text in (
        (4, canvas.pixels_per_unit, tr("{length} on the map")),
        (_WIDTH // 2, canvas.pixels_per_unit * factor, tr("{length} of residual")),
    ):
        size = round_down(140 / scale)
        bar = f"M{left} {canvas.height + 42}v6h{size * scale:.1f}v-6"
        label = text.format(
            length=f"{np.format_float_positional(size, 3, fractional=False, trim='-')} {unit}"
        )
        parts += [
            tag("path", d=bar, fill="none", stroke="#1b1f23", stroke_width=1.5, class_="scale-bar"),
            tag("text", label, x=f"{left + size * scale + 8:.0f}", y=canvas.height + 50),
        ]
    return parts
