"""A table, written again as flawless CSV and opened as its layer was.

The provider then makes the geometry, the field types and the filter just as the user set them.
"""

from __future__ import annotations

import contextlib
import csv
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.core import QgsField, QgsVectorLayer

from ....solver.output.files import remove_folder, writing
from ....solver.reading.numbers import PLAIN
from ....solver.reading.table import Table
from .table_file import TableFile, quiet_layer

_PADDED = re.compile(r"0\d")
ROW = "controlfit_row"  # the last field, which counts the table's rows from 0
# The options of a delimited text layer that do not concern the splitting of its lines.
_KEPT = [
    "type",
    "xField",
    "yField",
    "zField",
    "mField",
    "wktField",
    "geomType",
    "xyDms",
    "detectTypes",
    "decimalPoint",
]


@contextlib.contextmanager
def mended_copy(
    file: TableFile, table: Table, names: Sequence[str]
) -> Iterator[list[QgsVectorLayer]]:
    """A list that holds the copy's layer. It is emptied at the end, so that the file can go."""
    folder = tempfile.mkdtemp(prefix="controlfit")
    # An SQL filter may name the table.
    path = Path(folder, Path(file.path).stem + ".csv")
    held: list[QgsVectorLayer] = []
    try:
        with writing(path):
            _write(path, table, names)
            _write_types(path.with_suffix(".csvt"), file, table, names)
        held.append(_opened(str(path), file))
        yield held
    finally:
        held.clear()
        remove_folder(folder)


def _write(path: Path, table: Table, names: Sequence[str]) -> None:
    blanks = [""] * len(names)
    with open(path, "w", encoding="utf-8", errors="replace", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow([*names, ROW])
        rows = enumerate(cells for _, _, cells in table.rows)
        writer.writerows([*[*cells, *blanks][: len(names)], row] for row, cells in rows)


def _write_types(path: Path, file: TableFile, table: Table, names: Sequence[str]) -> None:
    own = Path(file.path).with_suffix(".csvt")
    is_same = file.names_of(table) is not None
    if file.is_workbook:
        fields = list(file.shown.fields()) if is_same else [None] * len(names)
        types = [_type_of(field, table.cells(index)) for index, field in enumerate(fields)]
        path.write_text(",".join([*types, "Integer"]))
    elif is_same and os.path.isfile(own):
        shutil.copyfile(own, path)


def _type_of(field: QgsField | None, cells: Sequence[str]) -> str:
    if field is not None:
        name = field.typeName()
        return (
            name
            if name in ("Integer", "Integer64", "Real", "Date", "DateTime", "Time")
            else "String"
        )
    values = list(filter(None, cells))
    if not values or not all(map(PLAIN.fullmatch, values)) or any(map(_PADDED.match, values)):
        return "String"
    return "Real" if any("." in value or len(value) > 18 for value in values) else "Integer64"


def _opened(path: str, file: TableFile) -> QgsVectorLayer:
    if file.options is not None:
        return quiet_layer(file.text_uri(path, _KEPT), "delimitedtext")
    parts = [] if file.is_workbook else file.shown.source().split("|")[1:]
    wanted = ("option:", "geometrytype=")
    kept_parts = [
        p for p in parts if p.startswith(wanted) and not p.startswith(("option:HEAD", "option:SEP"))
    ]
    layer = quiet_layer("|".join([path, "option:HEADERS=YES", *kept_parts]), "ogr")
    layer.setProviderEncoding("UTF-8")
    return layer
