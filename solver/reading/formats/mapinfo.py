"""The .tab file with which MapInfo registers a raster: (x,y) (column,row) Label "name"."""

from __future__ import annotations

import re

from ...errors import ControlFitError
from ...language import tr
from ..table import Table, pixel_table
from ..text import File
from ..units import UNITS_BY_SIGN
from .format import Format

COORDSYS = "CoordSys"  # how the table's CRS begins, which only GDAL can translate
_PAIR = r"\(\s*([-+.\deE]+)\s*,\s*([-+.\deE]+)\s*\)"
_POINT = re.compile(rf'\s*{_PAIR}\s*{_PAIR}\s*(?:Label\s*"(.*)")?\s*,?\s*', re.IGNORECASE)


def _recognises(file: File) -> bool:
    return any(line.lower() == "!table" for line in file.first_lines[:1])


def _read(file: File, needed: int) -> Table:
    text = file.text()
    if not re.search(r'(?im)^\s*Type\s+"?RASTER', text.content):
        raise ControlFitError(
            tr("This MapInfo table registers no raster. Add it to QGIS as a layer, and use that.")
        )
    points, crs, unit = [], None, None
    for number, line in text.lines():
        found, words = _POINT.fullmatch(line), line.strip().partition(" ")
        if found or words[0].startswith("("):
            try:
                x, y, column, row = map(float, found.groups()[:4] if found else ())
            except ValueError:
                raise ControlFitError(
                    tr("Line {line} is not a control point as MapInfo writes it.", line=number)
                ) from None
            points.append((number, found[5] if found else "", column, row, x, y, None))
        elif words[0].lower() == COORDSYS.lower() and "nonearth" not in line.lower():
            crs = f"{COORDSYS} {words[2]}"
        elif words[0].lower() == "units":
            unit = UNITS_BY_SIGN.get(words[2].strip('" ').lower())
    table = pixel_table(points)
    table.crs, table.units = crs, unit and (unit, unit)
    table.guessed_encoding = text.guessed_encoding
    return table


FORMAT = Format(_recognises, _read)
