"""Keeps text such as =A1 from becoming a formula when a CSV file is opened."""

from __future__ import annotations

import re

# Apostrophes count too, so that a text which already starts with one reads back the same.
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_NEGATIVE = re.compile(r"-\d+([.,]\d+)?")


def protect(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) and not _NEGATIVE.fullmatch(text) else text


def unprotect(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
