"""Fields and values, changed where a format would refuse, flatten or evaluate them."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsField

from ....solver.spreadsheet import protect
from ..nulls import is_null
from .fields import LISTS, OBJECT, new_field, renamed
from .formats import Format
from .sink import Adapter


def storable(fields: Sequence[QgsField], form: Format) -> tuple[list[QgsField], list[Adapter]]:
    """The fields as the format takes them, and what makes a feature's values suit them."""
    copies, adapters = [QgsField(field) for field in fields], []
    types = [*([] if form.lists else LISTS), *([] if form.objects else [OBJECT])]
    nested = [index for index, field in enumerate(fields) if field.type() in types]
    for index, field in enumerate(fields):
        if index in nested:
            copies[index] = new_field(field.name(), str, field.alias())
        elif not form.booleans and field.type() == new_field("", bool).type():
            copies[index] = new_field(field.name(), int)
        if not form.aliases:
            copies[index].setAlias("")  # or QGIS warns of each; they are set when the layer loads
    if nested:
        adapters.append(lambda values: _as_json(values, nested))
    if form.formulas:
        guard = _formula_guard(form.formulas)
        copies = [renamed(field, guard(field.name())) for field in copies]
        adapters.append(lambda values: [guard(v) if isinstance(v, str) else v for v in values])
    if form.only_fields is not None:
        kept = [index for index, field in enumerate(copies) if field.name() in form.only_fields]
        copies = [copies[index] for index in kept]
        adapters.append(lambda values: [values[index] for index in kept])
    return copies, adapters


def _formula_guard(prefix: str) -> Callable[[str], str]:
    if prefix == "any":
        return protect
    return lambda text: f"'{text}" if text.lstrip("'").startswith(prefix) else text


def _as_json(values: list[Any], indices: list[int]) -> list[Any]:
    for index in indices:
        if not is_null(values[index]):
            values[index] = json.dumps(values[index], ensure_ascii=False, default=_plain)
    return values


def _plain(value: Any) -> str | None:
    return None if is_null(value) else str(value)
