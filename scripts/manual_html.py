"""Turns the manual's Markdown into pages that a browser opens offline.

It knows only what the manual uses: headings, paragraphs, lists, tables, code, links and pictures.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from html import escape

INDEX = "docs/index.html"
_STYLE = """
:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 56em; margin: 1em auto; padding: 0 1em }
img { max-width: 100%; border: 1px solid #8886 }
table { border-collapse: collapse; margin: 1em 0 }
th, td { border: 1px solid #8886; padding: .25em .6em; text-align: left; vertical-align: top }
pre { background: #8882; padding: .7em; overflow-x: auto }
code { font-size: .9em }
"""
_ITEM = re.compile(r"\s*(?:-|\d+\.) ")
_INLINE = re.compile(
    r"(?P<ticks>`+)(?P<code>.+?)(?P=ticks)"
    r"|(?P<image>!?)\[(?P<label>[^\]]*)\]\((?P<target>[^)\s]+)\)"
    r"|\*\*(?P<strong>.+?)\*\*"
    r"|(?<![\w*])\*(?P<em>[^*\s][^*]*)\*"
    r"|(?P<br><br>)"
    r"|\\(?P<plain>[*_|\\<>\[\]])",
    re.DOTALL,
)


def html_name(page: str) -> str:
    """Where a Markdown file's HTML lies. Both are paths from the project's root."""
    return INDEX if page == "README.md" else f"{page.removesuffix('.md')}.html"


def html_page(page: str, markdown: str) -> str:
    """The whole page."""
    title = escape(markdown.partition("\n")[0].lstrip("# "))
    home = posixpath.relpath(INDEX, posixpath.dirname(html_name(page)))
    return "\n".join(
        [
            '<!DOCTYPE html><html lang="en"><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width">',
            f"<title>{title}</title><style>{_STYLE}</style>",
            f'<nav><a href="{home}#manual">ControlFit manual</a></nav>',
            *_blocks(page, markdown),
            "</html>\n",
        ]
    )


def _blocks(page: str, markdown: str) -> Iterator[str]:
    for place, part in enumerate(re.split(r"^ *```.*\n", markdown + "\n", flags=re.MULTILINE)):
        if place % 2:
            yield f"<pre><code>{escape(part)}</code></pre>"
            continue
        for block in re.split(r"\n\s*\n", re.sub(r"(?m)^(#+ .*)$", r"\n\1\n", part)):
            if block.strip():
                yield _block(page, block.strip("\n").splitlines())


def _block(page: str, lines: list[str]) -> str:
    if heading := re.match(r"(#+) (.*)", lines[0]):
        level, anchor = len(heading[1]), re.sub(r"[^\w -]", "", heading[2].lower())
        return f'<h{level} id="{anchor.replace(" ", "-")}">{_inline(page, heading[2])}</h{level}>'
    if lines[0].startswith("|"):
        rows = (_row(page, line, "td" if n else "th") for n, line in enumerate(lines) if n != 1)
        return f"<table>{''.join(rows)}</table>"
    first = next((n for n, line in enumerate(lines) if _ITEM.match(line)), len(lines))
    paragraph = f"<p>{_inline(page, ' '.join(lines[:first]))}</p>" if first else ""
    return paragraph + (_list(page, lines[first:]) if lines[first:] else "")


def _row(page: str, line: str, tag: str) -> str:
    cells = (cell.replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line.strip())[1:-1])
    return f"<tr>{''.join(f'<{tag}>{_inline(page, cell.strip())}</{tag}>' for cell in cells)}</tr>"


def _list(page: str, lines: list[str]) -> str:
    margin = len(lines[0]) - len(lines[0].lstrip())
    items: list[list[str]] = []
    for line in lines:
        if _ITEM.match(line) and not line[margin].isspace():
            items.append([_ITEM.sub("", line, count=1)])
        else:
            items[-1].append(line)
    inside = "".join(f"<li>{re.sub('</?p>', '', _block(page, item))}</li>" for item in items)
    number = re.match(r"\s*(\d+)", lines[0])
    return f'<ol start="{number[1]}">{inside}</ol>' if number else f"<ul>{inside}</ul>"


def _inline(page: str, text: str) -> str:
    parts, end = [], 0
    for found in _INLINE.finditer(text):
        parts += [escape(text[end : found.start()]), _span(page, found)]
        end = found.end()
    return "".join([*parts, escape(text[end:])])


def _span(page: str, found: re.Match[str]) -> str:
    if found["br"]:
        return "<br>"
    if found["code"]:
        return f"<code>{escape(found['code'])}</code>"
    if found["target"]:
        target = escape(_address(page, found["target"]))
        if found["image"]:
            return f'<img src="{target}" alt="{escape(found["label"])}">'
        return f'<a href="{target}">{_inline(page, found["label"])}</a>'
    tag = next((tag for tag in ("strong", "em") if found[tag]), None)
    return f"<{tag}>{_inline(page, found[tag])}</{tag}>" if tag else escape(found["plain"])


def _address(page: str, target: str) -> str:
    path, mark, anchor = target.partition("#")
    if not path or "://" in path:
        return target
    path = posixpath.normpath(posixpath.join(posixpath.dirname(page), path))
    path = html_name(path) if path.endswith(".md") else path
    return posixpath.relpath(path, posixpath.dirname(html_name(page))) + mark + anchor
