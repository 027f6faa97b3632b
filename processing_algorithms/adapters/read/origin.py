"""How a report names an input."""

from __future__ import annotations

from qgis.core import QgsMapLayer

from ..locations import location_of_source


def origin_of(layer: QgsMapLayer) -> str:
    """Its name and its file. Never its connection string, which may hold a password."""
    location = location_of_source(layer.providerType(), layer.source())
    return f"{layer.name()} ({location.path})" if location and location.path else layer.name()
