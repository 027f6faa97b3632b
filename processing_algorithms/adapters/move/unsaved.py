"""New features that are not saved yet, whose keys and defaults the provider has still to fill."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import QgsVectorLayer

from ..nulls import is_null


def pending_values(layer: QgsVectorLayer | None) -> dict[int, dict[int, Any]]:
    """By feature id and field, what is to stand for a placeholder such as "Autogenerate".

    A key that is a whole number gets the next free one, and any other field NULL.
    """
    added = layer.editBuffer().addedFeatures() if layer is not None and layer.editBuffer() else {}
    if layer is None or not added:
        return {}
    provider, fields = layer.dataProvider(), layer.fields()
    keys = layer.primaryKeyAttributes()
    key = keys[0] if len(keys) == 1 and fields[keys[0]].isNumeric() else None
    stored = provider.fields().names()
    clauses = [
        provider.defaultValueClause(stored.index(name)) if name in stored else ""
        for name in fields.names()
    ]
    taken = [] if key is None else [feature[key] for feature in added.values()]
    taken += [] if key is None else [provider.maximumValue(stored.index(fields[key].name()))]
    free = count(max([value for value in taken if type(value) is int], default=0) + 1)
    found: dict[int, dict[int, Any]] = {}
    for feature_id in sorted(added, reverse=True):  # in the order in which they were added
        for place, (value, clause) in enumerate(zip(added[feature_id].attributes(), clauses)):
            unset = type(value).__name__ == "QgsUnsetAttributeValue" or (clause and value == clause)
            if unset or (place == key and is_null(value)):
                found.setdefault(feature_id, {})[place] = next(free) if place == key else None
    return found
