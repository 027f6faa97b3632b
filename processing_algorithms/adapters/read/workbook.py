"""Workbooks, XLSX and ODS, read through GDAL with every cell as it stands."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator, Mapping
from typing import Any

from osgeo import gdal

from ....solver.errors import ControlFitError
from ....solver.language import listing, quoted, tr
from ....solver.monitor import checkpoint
from ....solver.notices import Notice, remark
from ....solver.reading.columns import coordinate_groups, id_column
from ....solver.reading.formats.delimited import table_of_lines
from ....solver.reading.formats.format import Format
from ....solver.reading.layout import LOOKED_AT
from ....solver.reading.table import Table
from ....solver.reading.text import File, Line
from ....solver.survey.ids import merged_ids
from ..gdal_options import gdal_options
from .gdal_files import opened

DRIVERS = ("XLSX", "ODS", "XLS")
DELIMITER = ";"
_AS_TEXT = {
    **{f"OGR_{driver}_HEADERS": "DISABLE" for driver in DRIVERS},
    **{f"OGR_{driver}_FIELD_TYPES": "STRING" for driver in DRIVERS},
}
_STORED_NUMBER = re.compile(r"-?\d+\.\d{9,}|-?\d(\.\d+)?E[-+]\d+")  # as 66.099999999999994


def sheets_of(path: str, only: str = "") -> dict[str, list[Line]]:
    """Each sheet's rows as numbered lines of delimited text. ``only`` names the one to read."""
    with gdal_options(**_AS_TEXT), opened(path, gdal.OF_VECTOR, DRIVERS) as book:
        if book is None:
            raise ControlFitError(
                tr("This is not a workbook that can be read. Save it as XLSX, ODS or CSV.")
            )
        sheets = (book.GetLayer(index) for index in range(book.GetLayerCount()))
        return {s.GetName(): list(_lines(s)) for s in sheets if only in ("", s.GetName())}


def table_of_sheet(lines: list[Line], needed: int, title: str) -> Table:
    """A sheet's table, with its titles and totals set aside as in a text file."""
    table = table_of_lines(lines, needed, DELIMITER)
    table.exact = True
    index = id_column(table.header, table.cells) if table.header else 0
    if index is not None:
        table.notices += merged_ids(table.cells(index), True, quoted(title))
    return table


def likeliest_sheet(sheets: Mapping[str, list[Line]], needed: int, notices: list[Notice]) -> str:
    """The first whose header names enough coordinates; else the first with numbers, or at all."""
    headers = {}
    for name, lines in sheets.items() if len(sheets) > 1 else ():
        with contextlib.suppress(ControlFitError):  # such as a sheet of notes
            headers[name] = table_of_lines(lines[:LOOKED_AT], needed, DELIMITER).header or ()
    named = [name for name, each in headers.items() if 2 * len(coordinate_groups(each)) >= needed]
    taken, *others = named or headers or list(sheets)[:1] or [""]
    if others:
        text = tr(
            "The sheet {sheet} is read, and not {others}. To use another, add that sheet to QGIS "
            "as a layer.",
            sheet=quoted(taken),
            others=listing(map(quoted, others)),
        )
        notices.append(Notice("other_sheets", text))
    elif len(sheets) > 1:
        notices.append(remark("sheet", tr("The sheet {sheet} is read.", sheet=quoted(taken))))
    return taken


def _lines(sheet: Any) -> Iterator[Line]:
    for feature in sheet:
        checkpoint()
        cells = (feature.GetFieldAsString(index) for index in range(feature.GetFieldCount()))
        yield feature.GetFID(), DELIMITER.join(map(_cell, cells))


def _cell(text: str) -> str:
    if _STORED_NUMBER.fullmatch(text):
        return repr(float(text)).removesuffix(".0")
    return '"' + text.replace('"', '""') + '"' if re.search(r'[";\n]', text) else text


def _recognises(file: File) -> bool:
    packed = file.start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
    return packed and file.suffix in (".xlsx", ".xlsm", ".ods", ".xls")


def _read(file: File, needed: int) -> Table:
    sheets = sheets_of(file.path)
    notices: list[Notice] = []
    name = likeliest_sheet(sheets, needed, notices)
    table = table_of_sheet(sheets.get(name, []), needed, name)
    table.notices += notices
    return table


FORMAT = Format(_recognises, _read)
