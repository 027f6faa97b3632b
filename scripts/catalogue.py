"""Keeps the translation catalogues in step with the source.

python3 scripts/catalogue.py    adds new texts as unfinished, and drops those that are gone

pylupdate misses too much, so the texts are the first arguments of ``tr`` and ``translatable``.
"""

from __future__ import annotations

import ast
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from checkout import ROOT, source_files

CATALOGUES = sorted((ROOT / "i18n").glob("controlfit_*.ts"))


def source_texts() -> list[str]:
    """Each text once, in the order of the source."""
    texts: dict[str, None] = {}
    for path in source_files():
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "translatable"):
                if isinstance(call.args[0], ast.JoinedStr):
                    raise SystemExit(f"{path}:{call.lineno}: an f-string cannot be translated")
                if isinstance(call.args[0], ast.Constant):
                    texts[str(call.args[0].value)] = None
    return list(texts)


def translations(path: Path) -> dict[str, str]:
    """An unfinished translation is empty."""
    return {
        message.findtext("source", ""): ""
        if message.find("translation[@type]") is not None
        else message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
    }


def write(path: Path, known: Mapping[str, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Machine-translated. No native speaker has reviewed it. -->",
        f'<TS version="2.1" language="{path.stem.partition("_")[2]}" sourcelanguage="en">',
        "<context>",
        "<name>ControlFit</name>",
    ]
    for text in source_texts():
        state = "" if known.get(text) else ' type="unfinished"'
        lines += [
            f"<message><source>{escape(text)}</source>",
            f"  <translation{state}>{escape(known.get(text, ''))}</translation></message>",
        ]
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


if __name__ == "__main__":
    for catalogue in CATALOGUES:
        write(catalogue, translations(catalogue))
        waiting = sum(not text for text in translations(catalogue).values())
        print(f"{catalogue.name}: {waiting} texts to translate")
