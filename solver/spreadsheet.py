"""Keeps text such as =A1 from becoming a formula when a CSV file is opened."""

from __future__ import annotations

import re

# Apostrophes count too, so that a text which already starts with one reads back the same.
_FORMULA = re.compile(r"'*(?:\s*[=+\-@]|of:=)")
_NEGATIVE = re.compile(r"-\d+([.,]\d+)?")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]|^#|^//')
_NOT_PLAIN = re.compile(r"""[",;\t\r\n=]|\0[\s'#/+\-@]""")


def protect(text: str) -> str:
    """With an apostrophe before what a spreadsheet would take for a formula."""
    return f"'{text}" if _FORMULA.match(text) and not _NEGATIVE.fullmatch(text) else text


def unprotect(text: str) -> str:
    """The text that ``protect`` was given."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def csv_cell(text: str) -> str:
    """Protected, and in quotes where it holds a delimiter or looks like a comment."""
    text = protect(text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def csv_cells(texts: list[str]) -> list[str]:
    """The same for many cells as a file has them, which may be protected already."""
    plain = not _NOT_PLAIN.search("\0" + "\0".join(texts))
    return texts if plain else [csv_cell(unprotect(text)) for text in texts]
