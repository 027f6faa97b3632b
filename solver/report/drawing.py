"""A picture as lines, ellipses and texts, with x to the right and y down."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple, Union

WIDTH = 800  # of every drawing, which fills the width of its page
FONT_SIZE = 12

Point = tuple[float, float]


class Lines(NamedTuple):
    """Polylines in one style. With a ``fill``, each is closed."""

    runs: Sequence[Sequence[Point]]
    stroke: str
    width: float = 1.0
    fill: str = ""
    dashed: bool = False
    meaning: str = ""


class Ellipse(NamedTuple):
    """``along`` is the semi-axis at ``azimuth``, in degrees from up. A filled one is a circle."""

    centre: Point
    along: float
    across: float
    azimuth: float
    stroke: str
    fill: str = ""
    meaning: str = ""


class Text(NamedTuple):
    """``at`` is the left end of its baseline, or the right one."""

    text: str
    at: Point
    ends_there: bool = False
    meaning: str = ""


Shape = Union[Lines, Ellipse, Text]


class Drawing(NamedTuple):
    """Later shapes cover earlier ones. The caption stands below the ``height``."""

    title: str
    height: float
    shapes: Sequence[Shape]
    caption: str


def text_width(text: str) -> float:
    """Room enough for a text in any usual sans-serif font, of which DejaVu is the widest."""
    return FONT_SIZE * sum(map(_ems, text))


def _ems(character: str) -> float:
    if character in " .,:;'|!ijlI":
        return 0.34
    if character in "()-/frt":
        return 0.42
    if character in "mwMW@%…ЖШЩЮЫжшщюфÆŒæœ" or unicodedata.east_asian_width(character) in "WF":
        return 1.1
    return 0.84 if character.isupper() or character in "+=#&<>~" else 0.65
