"""Numbers as people type them, and as they are shown for editing."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QLocale

from ....solver.reading.numbers import Column, axis_of, parse_columns


def typed_number(text: str, column: str, label: str) -> float:
    """NaN for no text. A coordinate may be an angle. Raise ControlFitError for anything else."""
    by_comma = "," in text and "." not in text
    decimal = "point"
    if by_comma:
        decimal = "comma" if QLocale().decimalPoint() == "," else "detect"
    cells = Column(label, [text], axis_of(column))
    return float(parse_columns([cells], lambda _: "ControlFit", [], decimal)[0][0])


def exact_text(value: float) -> str:
    """The shortest text that gives the same number back."""
    return repr(float(value)).removesuffix(".0") if math.isfinite(value) else ""
