"""A document as a PDF. It is painted through Qt alone, which any thread may do without a screen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ...solver.monitor import checkpoint
from ...solver.report.document import (
    GRADE_COLOURS,
    Banner,
    Block,
    Bullets,
    Code,
    Document,
    Facts,
    Figure,
    Folded,
    Heading,
    Note,
    PageBreak,
    Paragraph,
    Signatures,
    Table,
)
from ...solver.report.drawing import WIDTH
from ...solver.report.markup import html, names_a_pdf
from ..adapters.pdf.pages import Pages, write_pages
from ..adapters.pdf.shapes import drawing_row
from ..adapters.pdf.tables import facts_rows, table_rows
from ..adapters.pdf.typesetting import BODY, GREY, NOTE, Row, Style, Typesetter

_GAP = 5.0  # points between blocks
_ZOOMS = (1.0, 0.93, 0.86, 0.8, 0.74)
_ROOM_FOR_A_FIGURE, _TALLEST_FIGURE = 290.0, 400.0
_TITLE, _JOB = Style(16, bold=True), Style(12)
_HEADING = Style(11, bold=True)
_CODE = Style(7, fixed_pitch=True)


def report_bytes(document: Document, path: str) -> bytes:
    """The content of a report at this path: a PDF where its name says so, else HTML."""
    return pdf_bytes(document) if names_a_pdf(path) else html(document).encode("utf-8", "replace")


def pdf_bytes(document: Document) -> bytes:
    """On the paper of the user's country."""

    def lay_out(pages: Pages) -> None:
        blocks = document.blocks
        end = next((row for row, each in enumerate(blocks) if isinstance(each, PageBreak)), 0)
        for row in _first_page(pages, document, blocks[:end]):
            pages.add([row])
        for index, block in enumerate(blocks[end:], end):
            checkpoint()
            if isinstance(block, PageBreak):
                pages.turn()
            elif isinstance(block, Table):
                head, rows = table_rows(pages.setter, block)
                pages.add(rows, _GAP, head)
            else:
                rows = _rows(pages.setter, block)
                if isinstance(block, (Note, Paragraph)) and isinstance(blocks[index - 1], Heading):
                    rows = [row._replace(keep_with_next=True) for row in rows]
                pages.add(rows, _GAP)

    return write_pages(lay_out, document.name)


def _first_page(pages: Pages, document: Document, blocks: Sequence[Block]) -> list[Row]:
    """Its figure takes the room that the rest leaves. Where that is too little, all shrinks."""
    for zoom in _ZOOMS:
        setter = pages.setter._replace(
            left=pages.setter.left / zoom, width=pages.setter.width / zoom
        )
        title = [*setter.lines(document.title, _TITLE), *setter.lines(document.job, _JOB)]
        parts = [[] if isinstance(block, Figure) else _rows(setter, block) for block in blocks]
        taken = Row.stack(title).height + sum(_GAP + Row.stack(rows).height for rows in parts)
        room = pages.room / zoom - taken
        if room * zoom >= _ROOM_FOR_A_FIGURE:
            break
    for rows, block in zip(parts, blocks):
        if isinstance(block, Figure):
            rows += _figure(setter, block, room, zoom)
    every = title + [row for rows in parts if rows for row in (Row(_GAP), *rows)]
    return [row.scaled(zoom) for row in every]


def _figure(setter: Typesetter, figure: Figure, room: float, zoom: float) -> list[Row]:
    caption: list[Row] = []
    for _ in range(3):  # the caption depends on what is drawn, and that on the caption's height
        tallest = min(room - Row.stack(caption).height - 1, _TALLEST_FIGURE / zoom)
        drawing = figure.draw(tallest * WIDTH / setter.width)
        before, caption = len(caption), setter.lines(drawing.caption, NOTE)
        if len(caption) <= before:
            break
    return [drawing_row(setter, drawing), *caption]


def _rows(setter: Typesetter, block: Block) -> list[Row]:
    return _ROWS[type(block)](setter, block)


def _heading(setter: Typesetter, heading: Heading) -> list[Row]:
    rows = [Row(6), *setter.lines(heading.text, _HEADING), setter.rule("#c8ccd0")]
    return [Row.stack(rows)._replace(keep_with_next=True)]


def _bullets(setter: Typesetter, items: Sequence[str]) -> list[Row]:
    rows = []
    for item in items:
        first, *rest = setter.inset(10).lines(item, BODY) or [Row(0)]
        rows += [Row.overlay([*setter.lines("•", BODY), first]), *rest]
    return rows


def _code(setter: Typesetter, code: Code) -> list[Row]:
    title = setter.lines(code.title, BODY._replace(bold=True))
    lines = [Row(3), *setter.inset(4, 4).lines(code.text, _CODE), Row(3)]
    title = [row._replace(keep_with_next=True) for row in title]
    return title + [setter.on_ground(row, "#f4f5f6", 0.5) for row in lines]


def _banner(setter: Typesetter, banner: Banner) -> list[Row]:
    edge, ground = GRADE_COLOURS[banner.grade]
    inner = setter.inset(13, 6)
    rows = [
        Row(4),
        *inner.lines(banner.label, NOTE),
        *inner.lines(banner.headline, _HEADING),
        Row(2),
        *inner.lines(banner.text, BODY),
        *_bullets(inner, banner.items),
        Row(5),
    ]
    bar = setter.inset(0, setter.width - 6)
    return [setter.on_ground(bar.on_ground(row, edge, 0.5), ground, 0.5) for row in rows]


def _signatures(setter: Typesetter, signatures: Signatures) -> list[Row]:
    share, boxes = (setter.width + 16) / len(signatures.labels), []
    for index, label in enumerate(signatures.labels):
        box = setter.column(index * share, share - 16)
        boxes.append(Row.stack([Row(26), box.rule(GREY), *box.lines(label, NOTE)]))
    return [Row.overlay(boxes)]


_ROWS: dict[type, Callable[[Typesetter, Any], list[Row]]] = {
    Heading: _heading,
    Paragraph: lambda setter, block: setter.lines(block.text, BODY._replace(bold=block.bold)),
    Note: lambda setter, block: setter.lines(block.text, NOTE),
    Bullets: lambda setter, block: _bullets(setter, block.items),
    Code: _code,
    Facts: facts_rows,
    Folded: lambda setter, block: [],
    Banner: _banner,
    Signatures: _signatures,
}
