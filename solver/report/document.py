"""What a report says, apart from how it looks. ``markup`` makes HTML of it, and QGIS a PDF.

Every text is plain text, in the user's language.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from datetime import datetime
from itertools import zip_longest
from typing import NamedTuple, Union

from .drawing import Drawing

# The edge and the ground of a verdict, from Okabe and Ito's palette for colour-blind readers.
GRADE_COLOURS = {
    "good": ("#009e73", "#f0faf6"),
    "caution": ("#e69f00", "#fff9ec"),
    "bad": ("#d55e00", "#fff3ec"),
}


class Heading(NamedTuple):
    """Starts a section."""

    text: str


class Paragraph(NamedTuple):
    """Running text."""

    text: str
    bold: bool = False


class Note(NamedTuple):
    """Small print, which explains what stands above it."""

    text: str


class Bullets(NamedTuple):
    """A list."""

    items: Sequence[str]


class Code(NamedTuple):
    """Equations, or text for another program, under a title if it has one."""

    text: str
    title: str = ""


class Facts(NamedTuple):
    """Rows of a name, a value and perhaps its meaning. A second list can stand ``beside`` them."""

    rows: Sequence[Sequence[str]]
    beside: Sequence[Sequence[str]] = ()

    @property
    def lines(self) -> list[list[str]]:
        """The cells of each line, across both lists."""
        blank = ["", ""] if self.beside else []
        return [[*a, *b] for a, b in zip_longest(self.rows, self.beside, fillvalue=blank)]


class Table(NamedTuple):
    """The first ``text_columns`` hold words and the rest figures. ``marked`` rows stand out."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1
    marked: frozenset[int] = frozenset()


class Folded(NamedTuple):
    """A table too long to print, which opens on a screen."""

    label: str
    table: Table


class Banner(NamedTuple):
    """A verdict. ``grade`` is a key of GRADE_COLOURS, and ``label`` says it without colour."""

    grade: str
    label: str
    headline: str
    text: str
    items: Sequence[str] = ()


class Figure(NamedTuple):
    """For the first page. ``draw`` takes the height that there is room for, in its own units."""

    draw: Callable[[float], Drawing]


class Signatures(NamedTuple):
    """A line to write on for each label."""

    labels: Sequence[str]


class PageBreak(NamedTuple):
    """What follows starts a page."""


Block = Union[
    Heading,
    Paragraph,
    Note,
    Bullets,
    Code,
    Facts,
    Table,
    Folded,
    Banner,
    Figure,
    Signatures,
    PageBreak,
]


class Document(NamedTuple):
    """``job`` stands under the title, and with it at the foot of every page."""

    title: str
    blocks: Sequence[Block]
    job: str = ""

    @property
    def name(self) -> str:
        """What a window's title or a page's foot calls it."""
        return f"{self.title} · {self.job}" if self.job else self.title


def local_time() -> str:
    """Now, on the clock of whoever signs, such as "2026-03-01 16:05 (UTC-07:00)"."""
    now = datetime.now().astimezone()
    return f"{now:%Y-%m-%d %H:%M} (UTC{now.isoformat(timespec='minutes')[16:]})"
