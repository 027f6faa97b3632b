"""Pairs as other GIS save them: the QGIS Georeferencer, GRASS, and ArcGIS links.

All are delimited text. They differ in what the columns mean where there is no header.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence

from ..pair_columns import PLANE, SPACE
from ..table import Table
from ..text import File
from . import delimited
from .format import Format

_GEOREFERENCER = ("target_x", "target_y", "source_x", "source_y", "enable", "-", "-", "-")
_GRASS_COMMENT = re.compile(r"#.*(ground control points file|target\s+status)", re.IGNORECASE)

GRASS_LAYOUTS = {5: (*PLANE, "enable"), 7: (*SPACE, "enable")}
LINK_LAYOUTS = {4: PLANE, 5: ("id", *PLANE), 7: ("id", *SPACE)}


def _reader(layouts: Mapping[int, Sequence[str]]) -> Callable[[File, int], Table]:
    def read(file: File, needed: int) -> Table:
        table = delimited.read(file, needed)
        table.layouts = layouts
        return table

    return read


def _is_georeferencer(file: File) -> bool:
    return file.suffix == ".points" or any(re.match(r"#+\s*CRS:", x) for x in file.first_lines)


GEOREFERENCER = Format(_is_georeferencer, _reader({n: _GEOREFERENCER[:n] for n in (4, 5, 8)}))
GRASS = Format(
    lambda file: any(map(_GRASS_COMMENT.match, file.first_lines)), _reader(GRASS_LAYOUTS)
)
# Nothing in a link file shows what it is, so the user has to.
LINKS = Format(lambda file: False, _reader(LINK_LAYOUTS))
