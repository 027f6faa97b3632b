"""Builds HTML. Every plain string is escaped; only what this module made passes as markup."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ..language import tr
from ..monitor import checkpoint

_STYLE = """
body{font:14px/1.45 system-ui,"Segoe UI",Arial,sans-serif;color:#1b1f23;background:#fff;
max-width:60em;margin:1.5em auto;padding:0 1em;overflow-wrap:anywhere}
h1{font-size:1.5em;margin:0}
h2{font-size:1.15em;margin:1.5em 0 .5em;border-bottom:1px solid #c8ccd0;break-after:avoid}
p,ul{margin:.5em 0}
table{border-collapse:collapse;font-variant-numeric:tabular-nums;margin:.5em 0}
th,td{padding:.15em .55em;text-align:left;vertical-align:top;border-bottom:1px solid #e4e6e8}
th,.figures td{overflow-wrap:normal}
thead th{border-bottom:1px solid #777;vertical-align:bottom}
tbody th{font-weight:400;color:#50565c}
tr,figure,.verdict{break-inside:avoid}
.figures td+td,.figures th+th{text-align:right;white-space:nowrap}
.figures thead th+th{white-space:normal}
.wide{font-size:.86em;width:100%}.wide th,.wide td{padding:.15em .35em}
.verdict{border:1px solid;border-left-width:.6em;padding:.6em 1em;margin:1em 0}
.verdict h2{border:0;margin:0;font-size:1.25em}
.good{border-color:#009e73;background:#f0faf6}
.caution{border-color:#e69f00;background:#fff9ec}
.bad{border-color:#d55e00;background:#fff3ec}
.outlier,.rejected,.beyond{font-weight:600;background:#fff3ec}
.note,figcaption{color:#50565c;font-size:.92em}
figure{margin:0}svg{max-width:100%;height:auto}
pre{white-space:pre-wrap;background:#f4f5f6;padding:.5em;font-size:.88em;margin:.3em 0}
summary{cursor:pointer}
@page{margin:15mm}
@media print{body{font-size:9.5pt;margin:0;max-width:none}svg{max-height:125mm}pre{font-size:7pt}}
"""


class Markup(str):
    """Text that is HTML already."""

    __slots__ = ()


def join(parts: Iterable[str]) -> Markup:
    return Markup("".join(part if isinstance(part, Markup) else escape(part) for part in parts))


def tag(name: str, /, *children: str, **attributes: object) -> Markup:
    """An element. In an attribute's name, a last underscore goes and the others become hyphens."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value not in (None, "")
    )
    return Markup(f"<{name}{written}>{join(children)}</{name}>")


def section(title: str, *children: str) -> Markup:
    checkpoint()
    return join([tag("h2", title), *children, "\n"])


def note(text: str) -> Markup:
    return tag("p", text, class_="note")


def bullets(items: Iterable[str]) -> Markup:
    return tag("ul", *(tag("li", item) for item in items))


def facts(rows: Iterable[tuple[str, str]]) -> Markup:
    """A table of names and values."""
    return tag("table", *(tag("tr", tag("th", name), tag("td", value)) for name, value in rows))


def table(
    header: Sequence[str],
    rows: Iterable[Sequence[str]],
    row_classes: Sequence[str] = (),
    style: str = "figures",
) -> Markup:
    lines = []
    for index, row in enumerate(rows):
        cells = Markup("<td>" + "</td><td>".join(map(escape, row)) + "</td>")
        lines += [tag("tr", cells, class_=row_classes[index] if row_classes else None), "\n"]
    head = tag("thead", tag("tr", *(tag("th", name) for name in header)))
    return tag("table", head, tag("tbody", *lines), class_=style)


def page(title: str, *body: str) -> str:
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width">'),
        tag("title", title),
        tag("style", Markup(_STYLE)),
    )
    # The catalogue gives its own language code here.
    whole = tag("html", head, tag("body", tag("h1", title), *body), lang=tr("en"))
    return f"<!DOCTYPE html>\n{whole}\n"
