"""The CSV file or workbook behind a layer, read by our own rules."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice

from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ....solver.errors import ControlFitError
from ....solver.monitor import checkpoint
from ....solver.reading.cells import (
    delimiters_in,
    has_stray_quote,
    likeliest_delimiter,
    split,
    trimmed,
)
from ....solver.reading.columns import coordinate_groups, is_headerless, names_coordinates
from ....solver.reading.formats.delimited import records, table_of_lines
from ....solver.reading.headers import heading
from ....solver.reading.layout import LOOKED_AT
from ....solver.reading.numbers import is_numeric
from ....solver.reading.rows import Rows
from ....solver.reading.table import Table
from ....solver.reading.text import File, Line, Text
from ..locations import location_of_source
from . import workbook


def quiet_layer(uri: str, provider: str) -> QgsVectorLayer:
    """A layer of our own, which loads no style and asks for no CRS."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, "", provider, options)


class TableFile:
    """How a layer reads its file.

    Attributes:
        options: Those of a delimited text layer; None for a layer that GDAL reads.
        shown: The layer again, without its filter, its edits and its added fields.
        is_recoded: Whether the provider cannot have decoded the text rightly.
        is_gathered: Whether some text ran on past the last column.
    """

    def __init__(self, layer: QgsVectorLayer, path: str) -> None:
        self.layer, self.path = layer, path
        self.is_workbook = layer.storageType() in workbook.DRIVERS
        self.is_recoded = self.is_gathered = False
        self.options: dict[str, str] | None = None
        if layer.providerType() == "delimitedtext":
            query = QUrlQuery(QUrl.fromEncoded(layer.source().encode()))
            self.options = dict(query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
            kept = set(self.options) - {"subset", "crs", "watchFile", "spatialIndex"}
            uri = self.text_uri(path, kept)
        else:
            uri = layer.source().partition("|subset=")[0]
        self.shown = quiet_layer(uri, layer.providerType())
        if self.options is None and self.shown.isValid():
            self.shown.setProviderEncoding(layer.dataProvider().encoding())
        self.names: list[str] = self.shown.fields().names()

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> TableFile | None:
        """None for any other layer, and for text that the user has QGIS split in a special way."""
        provider = layer.providerType()
        is_table = provider == "ogr" and layer.storageType() in ("CSV", *workbook.DRIVERS)
        if not is_table and provider != "delimitedtext":
            return None
        location = location_of_source(provider, layer.source())
        if location is None or not os.path.isfile(location.path):
            return None
        found = cls(layer, location.path)
        given = found.options or {}
        special = given.get("type", "csv") != "csv" or any(
            given.get(name, '"') != '"' for name in ("quote", "escape")
        )
        return None if special or not found.shown.isValid() else found

    def text_uri(self, path: str, kept: Collection[str]) -> str:
        """That of a delimited text layer on this path, with some of this layer's options."""
        url, query = (
            QUrl.fromLocalFile(path),
            QUrlQuery(QUrl.fromEncoded(self.layer.source().encode())),
        )
        for name in set(self.options or ()).difference(kept):
            query.removeAllQueryItems(name)
        url.setQuery(query)
        return bytes(url.toEncoded()).decode()

    def read(self) -> Table | None:
        """The importers' table if it has coordinates; else every line under the layer's header.

        None where that header cannot be found, or the file is beyond the limits.
        """
        try:
            lines, guessed = self._lines()
            table = self._as_importer(lines) or self._as_provider(lines)
        except ControlFitError:
            return None
        if table is not None:
            table.guessed_encoding = guessed
            self._check_widths(table)
        return table

    def names_of(self, table: Table) -> list[str] | None:
        """The layer's names for the table's columns; None where it has other columns."""
        names, wkt = list(self.names), (self.options or {}).get("wktField")
        if wkt and table.header and wkt in table.header:
            names.insert(table.header.index(wkt), wkt)
        if table.header is None:
            return names if is_headerless(names) and len(names) >= table.width else None
        if not _same_names(table.header, names):
            return None
        own = [*table.header, *names[len(table.header) :]]
        garbled = re.compile("[\0\ufffd]").search
        return [ours if garbled(theirs) else theirs for ours, theirs in zip(own, names)]

    def stray_quote(self) -> int | None:
        """The first line with a quote that encloses no cell, such as an inch mark."""
        if self.is_workbook:
            return None
        with open(self.path, encoding="utf-8-sig", errors="replace") as file:
            delimiter = self._delimiter_of(file.readline().rstrip("\n"))
            file.seek(0)
            lines = ((number, line.rstrip("\n")) for number, line in enumerate(file, 1))
            for number, line in records(lines, delimiter):
                if '"' in line:
                    checkpoint()
                    if has_stray_quote(line, delimiter):
                        return number
        return None

    def line_of_feature(self) -> dict[int, int] | None:
        """The line on which each feature id starts; None where that cannot be told."""
        ids = sorted(self.shown.allFeatureIds())
        if self.options is not None or self.is_workbook:
            return dict(zip(ids, ids))
        lines = [line for line in File(self.path).text().lines() if line[1]]
        skipped = int(not all(re.fullmatch(r"field_\d+", name) for name in self.names))
        # Versions of GDAL differ in whether an inch mark opens a quote.
        delimiter = self._delimiter_of(lines[0][1])
        for starts in (_starts_by_parity(lines), (line[0] for line in records(lines, delimiter))):
            numbers = list(starts)[skipped:]
            if len(numbers) == len(ids):
                return dict(zip(ids, numbers))
        return None

    def _lines(self) -> tuple[Iterable[Line], str | None]:
        if self.is_workbook:
            location = location_of_source("ogr", self.layer.source())
            sheets = workbook.sheets_of(self.path, location.table if location else "")
            index = re.search(r"\|layerid=(\d+)", self.layer.source())
            return [*sheets.values(), []][int(index[1]) if index and len(sheets) > 1 else 0], None
        file = File(self.path)
        text = file.text()
        chosen = (self.options or {}).get("encoding") or self.layer.dataProvider().encoding()
        if text.guessed_encoding and chosen.lower() not in ("", "utf-8", "system"):
            text = File(self.path, chosen).text()
        self.is_recoded = bool(text.guessed_encoding) or b"\0" in file.start
        skipped = (self.options or {}).get("skipLines", "")
        return _Again(text, int(skipped) if skipped.isdigit() else 0), text.guessed_encoding

    def _as_importer(self, lines: Iterable[Line]) -> Table | None:
        """Not for a layer on the map, whose every feature the user has seen."""
        if self.shown.wkbType() != QgsWkbTypes.Type.NoGeometry:
            return None
        with contextlib.suppress(ControlFitError):
            if self.is_workbook:
                table = workbook.table_of_sheet(list(lines), 2, self.layer.name())
            else:
                table = table_of_lines(lines, 2)
            if names_coordinates(table.header) if table.header else is_headerless(self.names):
                return table
        return None

    def _as_provider(self, lines: Iterable[Line]) -> Table | None:
        head = [line for line in islice(lines, LOOKED_AT) if line[1].strip()]
        if not head or self.is_workbook:
            return None
        made_up = all(re.fullmatch(r"field_\d+", name) for name in self.names)
        texts = [line[:2000] for _, line in head]
        delimiter = likeliest_delimiter(texts, 2) if made_up else self._delimiter_of(head[0][1])
        header = None if made_up else trimmed(split(head[0][1], delimiter))
        above = head[0][0] if header else 0
        rows = (
            (number, line, split(line, delimiter))
            for number, line in records(lines, delimiter)
            # A row of empty cells is a feature to GDAL, but not to the other provider.
            if number > above and (line if self.options is None else line.strip(delimiter + " "))
        )
        table = Table(Rows(rows, len(self.names) + 1), header, delimiter)
        return table if len(table) and self.names_of(table) else None

    def _delimiter_of(self, header: str) -> str:
        """The one that splits the first line into about as many cells as the layer has columns."""
        count = len(self.names) + ("wktField" in (self.options or ()))
        marks = delimiters_in(header)
        return min(marks[:-1] or marks, key=lambda mark: abs(len(split(header, mark)) - count))

    def _check_widths(self, table: Table) -> None:
        """One provider drops the cells past the header's end, and the other adds fields."""
        header = table.header or []
        past = [cell for more in (0, 1) for cell in table.cells(len(header) + more) if cell]
        if not header or not past:
            return
        meaning, groups = heading(header[-1]).meaning, coordinate_groups(header)
        is_shown = len(self.names_of(table) or ()) > len(header)
        if is_shown and meaning != "description" and not (groups and any(map(is_numeric, past))):
            return
        self.is_gathered = True
        if meaning in (None, "description"):
            plan = {"x": groups[0].x, "y": groups[0].y} if groups else {}
            table.gather_text(len(header) - 1, plan)
        table.check_width(len(header), 0)


class _Again:
    """A text's lines below the first ``skipped``, which can be walked more than once."""

    def __init__(self, text: Text, skipped: int) -> None:
        self._text, self._skipped = text, skipped

    def __iter__(self) -> Iterator[Line]:
        return islice(self._text.lines(), self._skipped, None)


def _same_names(ours: Sequence[str], theirs: Sequence[str]) -> bool:
    """A provider names an empty column itself, numbers a repeated one, and may garble letters."""
    one, other = ([re.sub(r"[^0-9a-z]", "", name.lower()) for name in x] for x in (ours, theirs))
    extra = all(name.startswith("field") for name in other[len(one) :])
    return len(one) <= len(other) and extra and all(map(str.startswith, other, one))


def _starts_by_parity(lines: Sequence[Line]) -> Iterator[int]:
    is_open = False
    for number, line in lines:
        if not is_open:
            yield number
        is_open ^= bool(line.count('"') % 2)
