"""The file formats that are read inside QGIS: the solver's, and those that need GDAL."""

from __future__ import annotations

from ....solver.errors import ControlFitError
from ....solver.reading import formats
from ....solver.reading.control_files import guess_pair_columns, pair_table
from ....solver.reading.pair_columns import PLANE
from ....solver.reading.text import File
from . import raster_control, workbook

REGISTRY = (workbook.FORMAT, raster_control.GCPS, raster_control.MAPINFO, *formats.REGISTRY)


def holds_pairs(path: str) -> bool:
    """Whether a file is clearly one of pairs, and not of single points."""
    try:
        table = pair_table(File(path), registry=REGISTRY)
    except ControlFitError:
        return False
    # Four or five bare numbers may as well be a point with its height and a code.
    return bool(table.header or table.layouts) and set(PLANE) <= set(
        guess_pair_columns(table).meanings
    )
