"""A layer's features as its file has them, where the provider has lost rows or text.

An inch mark makes GDAL swallow the rows after it, and the delimited text provider drop its own.
Type detection turns 66.10 into 66.1, and a code page read as UTF-8 makes Mühle and Möhle one.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsField,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
)

from ....solver.errors import ControlFitError
from ....solver.language import listing, quoted, tr
from ....solver.monitor import checkpoint
from ....solver.notices import Notice, remark
from ....solver.reading.cells import count_numeric
from ....solver.reading.columns import description_column, id_column
from ....solver.reading.headers import heading
from ....solver.reading.numbers import is_numeric
from ....solver.reading.table import Table
from ..write.fields import field_list, new_field
from .mended_copy import ROW, mended_copy
from .records import text_of
from .table_file import TableFile


class Part(NamedTuple):
    """Which of a layer's features are wanted, beyond its own filter. -1 is no limit."""

    selected: bool = False
    expression: str = ""
    limit: int = -1


WHOLE = Part()


def faithful_source(
    layer: QgsVectorLayer,
    notices: list[Notice],
    source: QgsFeatureSource | None = None,
    part: Part = WHOLE,
    text_fields: Sequence[str] = (),
) -> QgsFeatureSource:
    """``source``, or else the layer, if nothing is lost. Otherwise a layer in memory.

    ``source`` holds the ``part`` of the layer that is wanted. ``text_fields`` must stay text, as
    must the id and the description that the column rule finds. Raises where rows are lost and
    cannot be brought back.
    """
    source = layer if source is None else source
    file = TableFile.of(layer)
    if file is None:
        return source
    table, title = file.read(), quoted(layer.name())
    stray = file.stray_quote()
    if table is None:
        if stray:
            raise _beyond_repair(title, tr("Line {line} holds a stray quote.", line=stray))
        return source
    same = file.names_of(table)
    names = same or _unique(table.header or [""] * table.width)
    texts = _text_indices(table, names, text_fields)
    count = len(file.shown.allFeatureIds())
    one_kind = "wktField" in (file.options or {}) or "|geometrytype=" in layer.source()
    misread = not same or bool(stray) or file.is_gathered or (len(table) > count and not one_kind)
    garbled = file.is_recoded or not (misread or _keeps_text(file, table, names, texts, count))
    # Asked for some fields only, GDAL finds them by name in any case, and blanks the wrong ones.
    headings = [name.lower() for name in table.header or () if name]
    doubled = file.options is None and len(set(headings)) < len(headings)
    if not (misread or garbled or doubled or len(table) < count):
        return source
    if layer.isModified() or len(layer.fields()) > len(file.names):
        reason = tr("The layer has unsaved edits, a join or a virtual field.")
        if misread:
            raise _beyond_repair(title, reason)
        text = tr(
            "QGIS has changed some text of {layer}, such as ids that it took for numbers, and "
            "the file cannot be read again. {reason}"
        )
        notices += [Notice("text_lost", text.format(layer=title, reason=reason))] * garbled
        return source
    for index in range(len(names)):
        table.doubt_letters(index)
    mended = _mended(file, table, names, texts, part, source)
    text = tr("{layer} is read from its file, since QGIS shows its rows or its text otherwise.")
    notices += [remark("reread", text.format(layer=title))] * (misread or garbled) + table.notices
    return mended


def _unique(header: Sequence[str]) -> list[str]:
    """As QGIS names an empty heading and a repeated one. x and X stay two."""
    names: list[str] = []
    for index, name in enumerate(header, 1):
        name = name or f"field_{index}"
        while name in names:
            name += "_1"
        names.append(name)
    return names


def _text_indices(table: Table, names: Sequence[str], fields: Sequence[str]) -> set[int]:
    """The columns in which 007 is not 7."""
    indices = {id_column(names, table.cells), description_column(names, table.cells)}
    indices |= {index for index, name in enumerate(names) if name.lower() in map(str.lower, fields)}
    return {index for index in indices if index is not None}


def _keeps_text(
    file: TableFile, table: Table, names: Sequence[str], texts: set[int], count: int
) -> bool:
    for index, name in enumerate(names):
        field = file.shown.fields().lookupField(name)
        if field < 0:
            continue
        if _spoils(file.shown.fields()[field], table.cells(index), index in texts):
            return False
        if index in texts and file.is_workbook and count == len(table):
            # In a column that also holds text, GDAL spells the number 4 as 4.0000000000000000.
            shown = (text_of(feature[field]).strip() for feature in file.shown.getFeatures())
            if any(ours != theirs for ours, theirs in zip(table.words(index), shown)):
                return False
    return True


def _spoils(field: QgsField, cells: Sequence[str], is_text: bool) -> bool:
    """Whether a field's type changes its cells. QGIS takes T and F, or 0 and 1, for truths."""
    if field.isNumeric():
        return is_text and not _survives_as_numbers(cells)
    is_truth = field.type() == new_field("", bool).type()
    if is_truth and heading(field.name()).axis:
        return True
    return is_text and field.type() != new_field("", str).type()


def _survives_as_numbers(cells: Sequence[str]) -> bool:
    try:
        return all(text_of(float(cell)) == cell or str(int(cell)) == cell for cell in cells if cell)
    except ValueError:
        return False


def _mended(
    file: TableFile,
    table: Table,
    names: Sequence[str],
    texts: set[int],
    part: Part,
    source: QgsFeatureSource,
) -> QgsVectorLayer:
    layer, title = file.layer, quoted(file.layer.name())
    narrowed = part == WHOLE and len(source.allFeatureIds()) < len(layer.allFeatureIds())
    selected = _selected_rows(file, table, source) if part.selected or narrowed else None
    with mended_copy(file, table, names) as held:
        _refuse_unplaced(file, table, held[0])
        subset = layer.subsetString()
        filtered = held[0].isValid() and (not subset or held[0].setSubsetString(subset))
        if not filtered or held[0].fields().names()[-1:] != [ROW]:
            raise _beyond_repair(title, tr("Its filter does not fit the columns of the file."))
        fields: list[QgsField] = list(held[0].fields())[:-1]
        own_text = _typed_wrongly(file, table, names, texts, fields)
        fields = [new_field(f.name(), str) if at in own_text else f for at, f in enumerate(fields)]
        mended = QgsMemoryProviderUtils.createMemoryLayer(
            layer.name(), field_list(fields), layer.wkbType(), source.sourceCrs()
        )
        mended.setCrs(source.sourceCrs())
        features: list[QgsFeature] = []
        for feature in held[0].getFeatures(_request(held[0], part.expression, title)):
            checkpoint()
            *values, row = feature.attributes()
            if (selected is None or int(row) in selected) and len(features) != part.limit:
                for at, cells in own_text.items():
                    values[at] = cells[int(row)] or None
                features.append(QgsFeature())
                features[-1].setAttributes(values)
                features[-1].setGeometry(feature.geometry())
    if not mended.dataProvider().addFeatures(features)[0]:
        raise _beyond_repair(title, mended.dataProvider().lastError())
    mended.updateExtents()
    return mended


def _typed_wrongly(
    file: TableFile, table: Table, names: Sequence[str], texts: set[int], fields: list[QgsField]
) -> dict[int, list[str]]:
    """The cells of the copy's fields that are not text, but must be."""
    string, shown = new_field("", str).type(), file.shown.fields() if file.names_of(table) else []
    were_text = {field.name() for field in shown if field.type() == string}
    found = {}
    for at, field in enumerate(fields):
        if field.type() != string and field.name() in names:
            cells = table.cells(names.index(field.name()))
            spoilt = _spoils(field, cells, names.index(field.name()) in texts)
            found.update({at: list(cells)} if spoilt or field.name() in were_text else {})
    return found


def _request(copy: QgsVectorLayer, text: str, title: str) -> QgsFeatureRequest:
    if not text:
        return QgsFeatureRequest()
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(copy))
    if not QgsExpression(text).prepare(context):
        raise _beyond_repair(title, tr("Its filter does not fit the columns of the file."))
    return QgsFeatureRequest(QgsExpression(text), context)


def _selected_rows(file: TableFile, table: Table, source: QgsFeatureSource) -> set[int]:
    lines = file.line_of_feature()
    if lines is None:
        reason = tr("The selected features cannot be found in the file.")
        raise _beyond_repair(quoted(file.layer.name()), reason)
    unseen = sorted(set(table.rows.lines.tolist()).difference(lines.values()))
    if unseen:
        text = tr(
            "QGIS does not show the rows on these lines of {layer}, so they are not among the "
            "selected features: {lines}."
        )
        words = {"layer": quoted(file.layer.name()), "lines": listing(unseen)}
        table.notices.append(Notice("rows_unseen", text.format(**words)))
    wanted = {lines.get(each) for each in source.allFeatureIds()}
    return {row for row, line in enumerate(table.rows.lines.tolist()) if line in wanted}


def _refuse_unplaced(file: TableFile, table: Table, copy: QgsVectorLayer) -> None:
    """A delimited text layer drops each row whose x or y it cannot read."""
    if "xField" not in (file.options or {}) or copy.featureCount() == len(table):
        return
    kept = {int(feature[ROW]) for feature in copy.getFeatures()}
    dropped = [row for number, row in enumerate(table.rows) if number not in kept]
    words = {"layer": quoted(file.layer.name()), "lines": listing(row[0] for row in dropped)}
    if any(count_numeric(cells[1:]) or is_numeric(cells[0]) for _, _, cells in dropped):
        text = tr(
            "QGIS cannot read the coordinates on these lines of {layer}, and has left them out: "
            "{lines}. Correct them, or read the file with Import a point file."
        )
        raise ControlFitError(text.format(**words))
    text = tr("Skipped, since they hold no numbers: lines {lines}.", lines=words["lines"])
    table.notices.append(Notice("skipped_lines", text))


def _beyond_repair(layer: str, reason: str) -> ControlFitError:
    return ControlFitError(
        tr(
            "QGIS has lost rows of {layer}, or split them wrongly, and they cannot be read again. "
            "{reason} Save the file from a spreadsheet as plain CSV, with one row of headings, "
            "and add it again; or import it.",
            layer=layer,
            reason=reason,
        )
    )
