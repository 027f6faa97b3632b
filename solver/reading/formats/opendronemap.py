"""OpenDroneMap's list of ground control: a CRS, then x y z column row image [name].

A point stands there once for each photograph. Its pixels are in different images, and so make no
pairs: the file gives points, once each.
"""

from __future__ import annotations

import re

from ...errors import ControlFitError
from ...language import quoted, tr
from ...notices import remark
from ..numbers import is_missing, is_numeric
from ..table import POINT_HEADER, Table
from ..text import File
from .format import Format

_UTM = re.compile(r"WGS ?84\s+UTM\s+(\d\d?)\s*([NS])", re.IGNORECASE)
_CRS = re.compile(rf"\+proj=|EPSG:\d|{_UTM.pattern}", re.IGNORECASE)


def _recognises(file: File) -> bool:
    lines = [line for line in file.first_lines if not line.startswith("#")]
    return len(lines) > 1 and bool(_CRS.match(lines[0])) and _is_sighting(lines[1].split())


def _is_sighting(cells: list[str]) -> bool:
    numbers = all(is_numeric(cell) or is_missing(cell) for cell in cells[:5])
    return len(cells) > 5 and numbers and not is_numeric(cells[5])


def _read(file: File, needed: int) -> Table:
    text = file.text()
    lines = [(n, line.strip()) for n, line in text.lines() if line.strip()[:1] not in ("", "#")]
    points: dict[object, tuple[int, list[str]]] = {}
    for number, line in lines[1:]:
        cells = [cell.strip() for cell in line.split("\t")]
        cells = cells if _is_sighting(cells) else line.split()
        if not _is_sighting(cells):
            raise ControlFitError(
                tr("Line {line} is not x, y, z, column, row and image.", line=number)
            )
        name, position = [*cells, ""][6], _position(cells)
        first, row = points.setdefault(name or position, (number, [name, *cells[:3], ""]))
        if _position(row[1:]) != position:
            raise ControlFitError(
                tr(
                    "The point {id} has one position on line {first}, and another on line {line}.",
                    id=quoted(name),
                    first=first,
                    line=number,
                )
            )
    crs, utm = lines[0][1], _UTM.match(lines[0][1])
    if utm:
        crs = f"EPSG:{(32600 if utm[2].upper() == 'N' else 32700) + int(utm[1])}"
    table = Table.of(POINT_HEADER, points.values(), crs=crs, guessed_encoding=text.guessed_encoding)
    table.awaits_sources = True
    note = tr("This is an OpenDroneMap list. Each point is taken once, without its pixels.")
    table.notices.append(remark("opendronemap", note))
    return table


def _position(cells: list[str]) -> tuple[str, ...]:
    """So that 5 and 5.0 are the same."""
    return tuple(cell.rstrip("0").rstrip(".") if "." in cell else cell for cell in cells[:3])


FORMAT = Format(_recognises, _read)
