"""Lists and JSON objects in attributes, as text where QGIS would refuse or flatten them."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsField

from ..nulls import is_null
from .fields import LISTS, OBJECT, new_field
from .sink import Adapter

MEMORY = "memory"


def as_text(fields: Sequence[QgsField], kind: str) -> tuple[list[QgsField], list[Adapter]]:
    """``kind`` is the output's suffix, its database provider, or MEMORY."""
    native = kind == "postgres" or (kind in (MEMORY, ".gpkg") and Qgis.QGIS_VERSION_INT >= 34000)
    types = () if native else (OBJECT,) if kind in (MEMORY, ".geojson") else (OBJECT, *LISTS)
    places = [place for place, field in enumerate(fields) if field.type() in types]

    def adapt(values: list[Any]) -> list[Any]:
        for place in places:
            if not is_null(values[place]):
                values[place] = json.dumps(values[place], ensure_ascii=False, default=_plain)
        return values

    suited = [
        new_field(field.name(), str, field.alias()) if place in places else field
        for place, field in enumerate(fields)
    ]
    return suited, [adapt] if places else []


def _plain(value: Any) -> str | None:
    return None if is_null(value) else str(value)
