"""Latitudes and longitudes written with degree signs, minutes, seconds or a hemisphere."""

from __future__ import annotations

import re
from typing import NamedTuple

_PART = r"\d{1,2}(?:[.,]\d+)?"
_SIGNED = re.compile(r"([NSEW]?) ?([-+]?) ?(\d.*?) ?([NSEW]?)", re.IGNORECASE)
_SEPARATED = re.compile(
    rf"(\d{{1,3}}(?:[.,]\d+)?)(?:(?: ?[°d:-] ?| )({_PART})"
    rf"(?:(?: ?['m:-] ?| )({_PART}) ?[\"s]?| ?['m])?| ?°)?"
)
_PACKED = re.compile(
    r"(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)?)"
)  # as the US National Geodetic Survey has it
_SIGNS = str.maketrans("º˚′’‘´″”“", "°°''''\"\"\"")


class Angle(NamedTuple):
    """``axis`` is 0 for a longitude, 1 for a latitude, and None where no hemisphere says."""

    degrees: float
    axis: int | None


def parse_angle(text: str) -> Angle | None:
    """None for what is not an angle, or has a part out of range."""
    text = " ".join(text.translate(_SIGNS).replace("''", '"').split())
    if re.search(r"\dm ?[\d.,]+s$", text):  # this s is seconds, not south
        text = text[:-1]
    whole = _SIGNED.fullmatch(text)
    if not whole:
        return None
    before, sign, body, after = whole.groups()
    hemisphere = (before + after).upper()
    if len(hemisphere) > 1 or (hemisphere and sign):
        return None
    axis = int(hemisphere in "NS") if hemisphere else None
    found = _SEPARATED.fullmatch(body)
    if not found and axis is not None:
        found = _PACKED.fullmatch(body)
        found = found if found and len(found[1]) == 3 - axis else None
    if not found:
        return None
    texts = [part.replace(",", ".") for part in found.groups() if part]
    marked = hemisphere or "°" in body or len(texts) == 3
    parts = [float(part) for part in texts]
    if not marked or any("." in part for part in texts[:-1]) or any(p >= 60 for p in parts[1:]):
        return None
    degrees = sum(part / 60**index for index, part in enumerate(parts))
    if degrees > (90 if axis == 1 else 360):
        return None
    return Angle(-degrees if sign == "-" or hemisphere in ("S", "W") else degrees, axis)
