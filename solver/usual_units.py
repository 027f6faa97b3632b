"""The units in which drawings and surveys usually come, and the ratios between them."""

from __future__ import annotations

from .geodesy.crs import FOOT, US_FOOT

_SIZES = {"m": 1.0, "ft": FOOT, "in": 0.0254, "cm": 0.01, "mm": 0.001, "US ft": US_FOOT}
_NEAR = 0.01  # which takes in both feet, and the scale factor of any usual grid
_SMALLER = [_SIZES[name] / ground for ground in (1.0, FOOT) for name in ("in", "cm", "mm")]
USUAL_RATIOS = (1.0, *(each for ratio in (FOOT, *_SMALLER) for each in (ratio, 1 / ratio)))


def is_near(scale: float, ratio: float) -> bool:
    """Whether a scale is that ratio of units, for all that a fit can tell."""
    return abs(scale / ratio - 1) < _NEAR


def usual_ratio(scale: float) -> float | None:
    """The ratio of two usual units that a scale is near, which may be 1."""
    return next((ratio for ratio in USUAL_RATIOS if is_near(scale, ratio)), None)


def exact_size(metres: float) -> float:
    """A unit's size that was found by a usual ratio, freed of the 2 ppm between the two feet."""
    metric = (_SIZES[name] for name in ("m", "cm", "mm"))
    return next((size for size in metric if is_near(metres, size)), metres)


def unit_named(metres: float) -> str:
    """The short name of the unit of this size; empty for an unusual one."""
    return next((name for name, size in _SIZES.items() if abs(metres / size - 1) < 1e-8), "")
