"""The encoding of an output's text. It is UTF-8, unless a script or the format needs another."""

from __future__ import annotations

import codecs
import locale
import os
import shutil
from typing import Any

from ....solver.language import quoted, tr
from ....solver.output.files import cannot_write
from .formats import Format
from .sink import Adapter

UTF8 = "UTF-8"


def chosen_encoding(form: Format, asked: str, usual: str) -> str:
    """The dialog always asks for the usual one, which on Windows is the locale's code page."""
    if form.encoding == "local":  # MapInfo reads its files in that code page
        return _known(asked) or _known(usual) or _known(locale.getpreferredencoding()) or UTF8
    return (form.encoding and asked.lower() != usual.lower() and _known(asked)) or UTF8


def _known(encoding: str) -> str:
    """Empty for one that Python does not know, such as "System"."""
    try:
        return UTF8 if codecs.lookup(encoding).name == "utf-8" else encoding
    except LookupError:
        return ""


def refusing_lost_letters(name: str, encoding: str) -> Adapter:
    """QGIS would write a question mark for each."""

    def check(values: list[Any]) -> list[Any]:
        for text in (value for value in values if isinstance(value, str)):
            try:
                text.encode(encoding)
            except UnicodeEncodeError:
                reason = tr("{encoding} cannot hold {text}", encoding=encoding, text=quoted(text))
                raise cannot_write(name, reason) from None
        return values

    return check


def mark_as_utf8(path: str) -> None:
    """Without a byte-order mark, Excel reads all but plain ASCII in the locale's code page."""
    marked = f"{path}.marked"
    with open(path, "rb") as file:
        if all(map(bytes.isascii, iter(lambda: file.read(1 << 20), b""))):
            return
        file.seek(0)
        with open(marked, "wb") as copy:
            copy.write(codecs.BOM_UTF8)
            shutil.copyfileobj(file, copy)
    os.replace(marked, path)
