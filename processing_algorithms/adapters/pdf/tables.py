"""Tables as rows that fill the width of the page."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, zip_longest

from ....solver.monitor import checkpoint
from ....solver.report.document import Facts, Table
from .typesetting import BODY, GREY, NOTE, Row, Style, Typesetter

_PADDING = 3.0
_SIZE = 8.0
_WORDS_WRAP_AT = 90.0  # a column of words gets at least this before the type shrinks
_MOST_LINES_TOGETHER = 6
_MOST_SHRINKING = 0.85


def table_rows(setter: Typesetter, table: Table) -> tuple[Row, list[Row]]:
    """The head, and the rest. Words wrap, figures never do, and the type shrinks where it must."""
    bold, least, most = Style(_SIZE, bold=True), [], []
    for index, (name, *cells) in enumerate(zip(table.header, *table.rows)):
        checkpoint()
        widest = max((setter.fonts.width(cell, bold) for cell in set(cells)), default=0.0)
        needed = min(widest, _WORDS_WRAP_AT) if index < table.text_columns else widest
        least.append(max(needed, setter.narrowest(name, bold)))
        most.append(max(widest, setter.fonts.width(name, bold)))
    room = setter.width - 2 * _PADDING * len(least)
    shrink = min(1.0, room / sum(least))
    least, most = ([width * shrink for width in widths] for widths in (least, most))
    columns = _columns(setter, _shared_out(room, least, most))
    plain = Style(_SIZE * shrink)
    strong = plain._replace(bold=True)

    def lines(texts: Sequence[str], style: Style) -> list[list[Row]]:
        return [
            column.lines(text, style, flush_right=index >= table.text_columns)
            for index, (column, text) in enumerate(zip(columns, texts))
        ]

    names = lines(table.header, strong)
    tallest = max(map(len, names))
    names = [[Row(plain.size * 1.3)] * (tallest - len(cell)) + cell for cell in names]
    rows = []
    for index, texts in enumerate(table.rows):
        marked = index in table.marked
        strips = _strips(setter, lines(texts, strong if marked else plain))
        rows += [setter.on_ground(row, "#fff3ec") for row in strips] if marked else strips
    return Row.stack(_strips(setter, names, "#777777")), rows


def facts_rows(setter: Typesetter, facts: Facts) -> list[Row]:
    """Names in grey, then values, then any meanings in small print."""
    name, rows = BODY._replace(colour=GREY), facts.lines
    styles = [name, BODY, name, BODY] if facts.beside else [name, BODY, NOTE]
    most = [
        max(setter.fonts.width(text[:200], style) for text in texts)
        for texts, style in zip(zip(*rows), styles)
    ]
    room = setter.width - 2 * _PADDING * len(most)
    if facts.beside:  # a key figure reads badly over two lines, so the type shrinks first
        shrink = min(1.0, max(room / sum(most), _MOST_SHRINKING))
        styles = [style._replace(size=style.size * shrink) for style in styles]
        most = [width * shrink for width in most]
    least = [min(width, room / len(most) * 0.7) for width in most]
    widths = _shared_out(room, least, most)
    if len(most) == 2 and most[0] <= room / 4:  # so that such tables line up with each other
        widths = [room / 4, room * 3 / 4]
    columns = _columns(setter, widths)
    return [
        strip
        for row in rows
        for strip in _strips(setter, [c.lines(t, s) for c, t, s in zip(columns, row, styles)])
    ]


def _shared_out(room: float, least: Sequence[float], most: Sequence[float]) -> list[float]:
    """Each column gets its least, then a share of what it lacks, then of what is over."""
    lacking = sum(most) - sum(least)
    share = min(1.0, (room - sum(least)) / lacking) if lacking > 0 else 0.0
    widths = [low + (high - low) * share for low, high in zip(least, most)]
    return [width + (room - sum(widths)) / len(widths) for width in widths]


def _columns(setter: Typesetter, widths: Sequence[float]) -> list[Typesetter]:
    starts = accumulate((width + 2 * _PADDING for width in widths), initial=_PADDING)
    return [setter.column(start, width) for start, width in zip(starts, widths)]


def _strips(setter: Typesetter, cells: list[list[Row]], rule: str = "#e4e6e8") -> list[Row]:
    """One row of a table: as one strip, or line by line if it is tall enough to span pages."""
    top, bottom = Row(1), Row.stack([Row(0.5), setter.rule(rule)])
    if max(map(len, cells)) <= _MOST_LINES_TOGETHER:
        return [Row.stack([top, Row.overlay([Row.stack(cell) for cell in cells]), bottom])]
    return [top, *map(Row.overlay, zip_longest(*cells, fillvalue=Row(0))), bottom]
