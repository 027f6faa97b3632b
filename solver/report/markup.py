"""A document as one HTML file that needs nothing else.

Every plain string is escaped; only what this module made passes as markup.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from html import escape
from typing import Any

from ..errors import ControlFitError
from ..language import tr
from ..monitor import checkpoint
from .document import (
    GRADE_COLOURS,
    Banner,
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
from .drawing import FONT_SIZE, WIDTH, Ellipse, Lines, Point, Shape

_FIGURE_HEIGHT = 560
_STYLE = """
body{font:14px/1.45 system-ui,"Segoe UI",Arial,sans-serif;color:#1b1f23;background:#fff;
max-width:57em;margin:1.5em auto;padding:0 1em;overflow-wrap:break-word}
h1{font-size:1.5em;margin:0}
h2{font-size:1.15em;margin:1.5em 0 .5em;border-bottom:1px solid #c8ccd0;break-after:avoid}
p,ul{margin:.5em 0}h2+p{break-after:avoid}
.job{font-size:1.25em;margin:0 0 .4em}
table{border-collapse:collapse;font-variant-numeric:tabular-nums;margin:.5em 0;width:100%}
th,td{padding:.15em .5em;text-align:left;vertical-align:top;border-bottom:1px solid #e4e6e8}
thead th{border-bottom:1px solid #777;vertical-align:bottom}
.facts th{font-weight:400;color:#50565c;width:27%}
.facts td{overflow-wrap:anywhere;min-width:9em}
tr,figure,.verdict,.signatures{break-inside:avoid}
.figures{font-size:.92em}.figures td:first-child{min-width:4.5em}
.text1 :is(td,th):nth-child(n+2),.text2 :is(td,th):nth-child(n+3),
.text3 :is(td,th):nth-child(n+4){text-align:right}
.text1 td:nth-child(n+2),.text2 td:nth-child(n+3),.text3 td:nth-child(n+4){white-space:nowrap}
.verdict{border:1px solid;border-left-width:.6em;padding:.3em 1em;margin:.8em 0}
.verdict h2{border:0;margin:0;font-size:1.25em}
.verdict .note{margin-bottom:0}
.marked{font-weight:600;background:#fff3ec}
.note,figcaption{color:#50565c;font-size:.92em}
.signatures{display:flex;gap:2em;margin-top:3.5em}
.signatures p{flex:1;border-top:1px solid #1b1f23}
.break{break-after:page}
figure{margin:0}svg{width:100%;height:auto}
pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#f4f5f6;padding:.5em;font-size:.88em;
margin:.3em 0}
summary{cursor:pointer}
@page{margin:15mm}
@media print{body{font-size:8pt;line-height:1.3;margin:0;max-width:none}svg{max-height:85mm}
pre{font-size:7pt}}
""" + "".join(
    f".{grade}{{border-color:{edge};background:{ground}}}"
    for grade, (edge, ground) in GRADE_COLOURS.items()
)


class Markup(str):
    """Text that is HTML already."""

    __slots__ = ()


def names_a_pdf(path: str | os.PathLike[str]) -> bool:
    """Whether a report at this path is to be a PDF."""
    return os.fspath(path).lower().endswith(".pdf")


def refuse_pdf(path: str | os.PathLike[str]) -> None:
    """Where only HTML can be written, it must not go into a file named as a PDF."""
    if names_a_pdf(path):
        raise ControlFitError(
            tr(
                "Cannot write {path}: a PDF report is made by the algorithms in QGIS or "
                "qgis_process. Here, give a name that ends in .html; a browser can print that "
                "as a PDF.",
                path=os.fspath(path),
            )
        )


def html(document: Document) -> str:
    """The whole file."""
    body = [tag("h1", document.title)]
    if document.job:
        body.append(tag("p", document.job, class_="job"))
    for block in document.blocks:
        checkpoint()
        body += [_WRITERS[type(block)](block), Markup("\n")]
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width">'),
        tag("title", document.name),
        tag("style", Markup(_STYLE)),
    )
    # The catalogue gives its own language code here.
    whole = tag("html", head, tag("body", *body), lang=tr("en"))
    return f"<!DOCTYPE html>\n{whole}\n"


def join(parts: Iterable[str]) -> Markup:
    """One after the other."""
    return Markup("".join(part if isinstance(part, Markup) else escape(part) for part in parts))


def tag(name: str, /, *children: str, **attributes: object) -> Markup:
    """An element. In an attribute's name, a last underscore goes and the others become hyphens."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value not in (None, "")
    )
    return Markup(f"<{name}{written}>{join(children)}</{name}>")


def _note(text: str) -> Markup:
    return tag("p", text, class_="note")


def _paragraph(block: Paragraph) -> Markup:
    if not block.text:
        return Markup()
    return tag("p", tag("b", block.text) if block.bold else block.text)


def _bullets(items: Sequence[str]) -> Markup:
    return tag("ul", *(tag("li", item) for item in items)) if items else Markup()


def _code(block: Code) -> Markup:
    return join([_paragraph(Paragraph(block.title, bold=True)), tag("pre", block.text)])


def _facts(block: Facts) -> Markup:
    name, value, meaning = partial(tag, "th"), partial(tag, "td"), partial(tag, "td", class_="note")
    cells = [name, value, name, value] if block.beside else [name, value, meaning]
    rows = [tag("tr", *(cell(text) for cell, text in zip(cells, line))) for line in block.lines]
    return tag("table", *rows, class_="facts")


def _table(block: Table) -> Markup:
    lines = []
    for index, row in enumerate(block.rows):
        cells = Markup("<td>" + "</td><td>".join(map(escape, row)) + "</td>")
        lines += [tag("tr", cells, class_="marked" if index in block.marked else None), "\n"]
    head = tag("thead", tag("tr", *(tag("th", name) for name in block.header)))
    return tag("table", head, tag("tbody", *lines), class_=f"figures text{block.text_columns}")


def _banner(block: Banner) -> Markup:
    parts = _note(block.label), tag("h2", block.headline), tag("p", block.text)
    return tag("div", *parts, _bullets(block.items), class_=f"verdict {block.grade}")


def _figure(block: Figure) -> Markup:
    drawing = block.draw(_FIGURE_HEIGHT)
    svg = tag(
        "svg",
        *map(_shape, drawing.shapes),
        viewBox=f"0 0 {WIDTH} {drawing.height:.0f}",
        font_size=FONT_SIZE,
        role="img",
        aria_label=drawing.title,
    )
    return tag("figure", svg, tag("figcaption", drawing.caption))


def _shape(shape: Shape) -> Markup:
    if isinstance(shape, Lines):
        end = "z" if shape.fill else ""
        return tag(
            "path",
            d="".join("M" + "L".join(map(_pair, run)) + end for run in shape.runs),
            fill=shape.fill or "none",
            stroke=shape.stroke,
            stroke_width=shape.width,
            stroke_dasharray="6 3" if shape.dashed else None,
            class_=shape.meaning,
        )
    if isinstance(shape, Ellipse):
        radii = {"rx": f"{shape.across:.1f}", "ry": f"{shape.along:.1f}"}
        return tag(
            "circle" if shape.fill else "ellipse",
            **({"r": radii["ry"]} if shape.fill else radii),
            transform=f"translate({_pair(shape.centre)}) rotate({shape.azimuth:.0f})",
            fill=shape.fill or "none",
            stroke=shape.stroke,
            class_=shape.meaning,
        )
    return tag(
        "text",
        shape.text,
        x=f"{shape.at[0]:.1f}",
        y=f"{shape.at[1]:.1f}",
        text_anchor="end" if shape.ends_there else None,
        class_=shape.meaning,
    )


def _pair(point: Point) -> str:
    return f"{point[0]:.1f},{point[1]:.1f}"


_WRITERS: dict[type, Callable[[Any], Markup]] = {
    Heading: lambda block: tag("h2", block.text),
    Paragraph: _paragraph,
    Note: lambda block: _note(block.text),
    Bullets: lambda block: _bullets(block.items),
    Code: _code,
    Facts: _facts,
    Table: _table,
    Folded: lambda block: tag("details", tag("summary", block.label), _table(block.table)),
    Banner: _banner,
    Figure: _figure,
    Signatures: lambda block: tag("div", *map(_note, block.labels), class_="signatures"),
    PageBreak: lambda block: tag("div", class_="break"),
}
