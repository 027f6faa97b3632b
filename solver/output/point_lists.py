"""Point files for a data collector: PNEZD and PENZD."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING

from ..digits import fixed
from ..errors import ControlFitError
from ..language import listing, tr
from ..monitor import checkpoint
from ..notices import Notice
from ..reading.numbers import is_numeric
from ..spreadsheet import protect
from ..survey.ids import rows_by_id

if TYPE_CHECKING:
    from ..reading.point_files import SurveyPoints


def point_file_text(points: SurveyPoints, order: str, decimals: int, notices: list[Notice]) -> str:
    """A line for each point that has an x and a y, with commas, and no header.

    An unknown elevation is left empty, and never written as 0.
    """
    lines, unplaced = [], []
    for name, position, description in zip(points.ids, points.points.tolist(), points.descriptions):
        checkpoint()
        east, north, height = (fixed(v, decimals) if math.isfinite(v) else "" for v in position)
        plan = (north, east) if order == "PNEZD" else (east, north)
        if east and north:
            note = _cell(description, always=is_numeric(description) and not decimals)
            lines.append(",".join([_cell(name), *plan, height, note]) + "\r\n")
        else:
            unplaced.append(name)
    if not lines:
        raise ControlFitError(tr("There is no point to export."))
    if unplaced:
        text = tr("Left out, for want of coordinates: {points}.", points=listing(unplaced))
        notices.append(Notice("unplaced", text, points=tuple(unplaced)))
    repeated = [points.ids[rows[0]] for rows in rows_by_id(points.ids).values() if len(rows) > 1]
    if repeated:
        text = tr(
            "These ids are repeated, and a data collector may keep only one of each: {ids}.",
            ids=listing(repeated),
        )
        notices.append(Notice("repeated_ids", text, points=tuple(repeated)))
    return "".join(lines)


def _cell(text: str, always: bool = False) -> str:
    """On one line. An inch mark stays bare, since many collectors know nothing of quoting."""
    text = protect(" ".join(text.splitlines()).strip())
    needed = always or re.search(r'[,;\t]|^["#]|^//', text)
    return '"' + text.replace('"', '""') + '"' if needed else text
