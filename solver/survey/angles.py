"""Azimuths, and angles in degrees, minutes and seconds."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def azimuths(vectors: Array) -> Array:
    """Degrees clockwise from north, in [0, 360). NaN for a vector with no length in plan."""
    east, north = vectors[:, 0], vectors[:, 1]
    degrees = np.degrees(np.arctan2(east, north)) % 360 % 360  # a tiny negative rounds to 360
    return np.where((east == 0) & (north == 0), np.nan, degrees)


def dms(degrees: float, decimals: int = 0) -> str:
    """An angle such as -12°03'09.5"."""
    ticks = _ticks(abs(degrees), decimals)
    return ("-" if degrees < 0 and ticks else "") + _written(ticks, decimals)


def direction(degrees: float, decimals: int = 0) -> str:
    """An azimuth or an angle right, which rounds to 0° and never to 360°."""
    return _written(_ticks(degrees, decimals) % _ticks(360, decimals), decimals)


def bearing(azimuth: float, decimals: int = 0) -> str:
    """The quadrant bearing, such as N 24°57'45" E."""
    quarter = _ticks(90, decimals)
    ticks = _ticks(azimuth, decimals) % (4 * quarter)
    west = ticks > 2 * quarter
    from_north = 4 * quarter - ticks if west else ticks
    south = from_north > quarter
    angle = _written(2 * quarter - from_north if south else from_north, decimals)
    return f"{'S' if south else 'N'} {angle} {'W' if west else 'E'}"


def _ticks(degrees: float, decimals: int) -> int:
    # Rounding once, in the last place, lets 59.96 seconds carry into the minutes.
    return round(float(degrees) * 3600 * 10**decimals)


def _written(ticks: int, decimals: int) -> str:
    seconds, fraction = divmod(ticks, 10**decimals)
    minutes, seconds = divmod(seconds, 60)
    degrees, minutes = divmod(minutes, 60)
    tail = f".{fraction:0{decimals}d}" if decimals else ""
    return f"{degrees}°{minutes:02d}'{seconds:02d}{tail}\""
