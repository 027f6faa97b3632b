"""What a DXF's own text says, and GDAL's reader rounds, misreads or passes over."""

from __future__ import annotations

import math
from codecs import BOM_UTF8
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from .....solver.monitor import checkpoint

_FIRST_IN_UTF8 = "AC1021"  # AutoCAD 2007
_TEXTS = ("TEXT", "MTEXT", "ATTRIB")
_NOT_DRAWN = ("SECTION", "ENDSEC", "VERTEX", "SEQEND", "VIEWPORT", "ATTDEF", "ATTRIB")
_ROUNDING = 0.006  # of a value: GDAL gives heights and angles three digits


@dataclass
class Inventory:
    """Empty for a file that is not plain text.

    Attributes:
        utf8: Whether its texts are UTF-8, whatever code page its header names.
        kinds: The kind of each entity, such as ARC, by its handle.
        elevations: The Z of each flat POLYLINE that gives one for all its vertices, by its handle.
        has_blocks: Whether it inserts a block or has a dimension.
        size: The length across the bulk of its entities.
    """

    utf8: bool = False
    kinds: dict[str, str] = field(default_factory=dict)
    elevations: dict[str, float] = field(default_factory=dict)
    has_blocks: bool = False
    size: float = 0.0
    _texts: dict[tuple[float, float], tuple[float, float]] = field(default_factory=dict)

    def exact(self, x: float, y: float, height: float, angle: float) -> tuple[float, float]:
        """The height and the angle of the text at this place, with all their digits."""
        own = self._texts.get((x, y), (height, angle))
        agree = (abs(a - b) <= _ROUNDING * abs(b) for a, b in zip(own, (height, angle)))
        return own if all(agree) else (height, angle)


def take_inventory(path: str) -> Inventory:
    """In one pass over the file."""
    found, positions = Inventory(), []
    section, recent, decodes = "", False, True
    try:
        for kind, groups, is_utf8 in _records(path):
            decodes &= is_utf8
            if kind == "SECTION":
                section = groups.get(2, "")
                recent |= section == "HEADER" and groups.get(1, "") >= _FIRST_IN_UTF8
            if section != "ENTITIES":
                continue
            found.has_blocks |= kind in ("INSERT", "DIMENSION")
            if kind not in _NOT_DRAWN and 5 in groups:
                found.kinds[groups[5]] = kind
            if kind == "POLYLINE" and 5 in groups and float(groups.get(230, 1)) == 1:
                found.elevations[groups[5]] = float(groups.get(30, 0))
            if 10 in groups and 20 in groups:
                positions.append((float(groups[10]), float(groups[20])))
                if kind in _TEXTS:
                    found._texts[positions[-1]] = float(groups.get(40, 0)), _angle(kind, groups)
    except (OSError, ValueError):
        return Inventory()
    found.utf8 = recent and decodes
    found.size = float(np.hypot(*np.ptp(np.percentile(positions or [(0, 0)], [10, 90], 0), axis=0)))
    return found


def _records(path: str) -> Iterator[tuple[str, dict[int, str], bool]]:
    """Each record's kind, the first value of each group code, and whether it is valid UTF-8."""
    kind, is_utf8 = "", True
    groups: dict[int, str] = {}
    with open(path, encoding="latin-1") as file:  # which takes any bytes
        file.seek(len(BOM_UTF8) if file.read(len(BOM_UTF8)).encode("latin-1") == BOM_UTF8 else 0)
        for code, line in zip(map(int, file), (each.strip(" \n") for each in file)):
            if code:
                groups.setdefault(code, line)
                is_utf8 &= line.isascii() or _is_utf8(line.encode("latin-1"))
                continue
            checkpoint()
            yield kind, groups, is_utf8
            kind, groups, is_utf8 = line, {}, True
            if kind == "EOF":
                return


def _is_utf8(raw: bytes) -> bool:
    return raw.decode(errors="ignore").encode() == raw


def _angle(kind: str, groups: dict[int, str]) -> float:
    if kind == "MTEXT" and 11 in groups:
        return math.degrees(math.atan2(float(groups.get(21, 0)), float(groups[11])))
    return float(groups.get(50, 0))
