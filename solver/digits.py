"""Numbers as text, with digits that suit their precision."""

from __future__ import annotations

import math

UNKNOWN = "–"


def decimals_for(precision: float | None, default: int = 3, most: int = 12) -> int:
    """The decimals that show two digits of ``precision``."""
    if precision is None or not math.isfinite(precision) or precision <= 0:
        return default
    return min(most, max(0, 1 - math.floor(math.log10(precision))))


def fixed(value: float | None, decimals: int) -> str:
    """A number with fixed decimals, and no minus on a zero."""
    if value is None or not math.isfinite(value):
        return UNKNOWN
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}"


def length(value: float | None, unit: str = "") -> str:
    """A length to three digits, with its unit."""
    if value is None or not math.isfinite(value):
        return UNKNOWN
    return f"{fixed(value, decimals_for(abs(value) / 10, most=6))} {unit}".strip()


def probability(value: float | None) -> str:
    """A p-value."""
    if value is not None and value < 1e-4:
        return "< 0.0001"
    return fixed(value, 4)


def round_down(value: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that does not exceed ``value``."""
    power = 10.0 ** math.floor(math.log10(value))
    return max((step * power for step in (1, 2, 5) if step * power <= value), default=power)
