"""What is special about an output that is a table in PostGIS, SpatiaLite or another database."""

from __future__ import annotations

from qgis.core import (
    QgsDataSourceUri,
    QgsField,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

from ..locations import Place
from .fields import new_field


def holds_arcs(place: Place) -> bool:
    return place.provider == "postgres"


def reserved_names(place: Place) -> tuple[str, ...]:
    """QGIS silently drops a field named as the geometry is, and renumbers SpatiaLite's key."""
    uri = QgsDataSourceUri(place.uri)
    names = (uri.geometryColumn().lower(),) if uri.geometryColumn() else ("geom", "geometry")
    return (*names, uri.keyColumn().lower()) if place.provider == "spatialite" else names


def storable(place: Place, field: QgsField) -> QgsField:
    """SpatiaLite has no type for true and false."""
    if place.provider == "spatialite" and field.type() == new_field("", bool).type():
        return new_field(field.name(), int)
    return field


def remove(place: Place) -> bool:
    """Whether the table is gone."""
    uri = QgsDataSourceUri(place.uri)
    schema = uri.schema() or ("public" if place.provider == "postgres" else "")
    try:
        provider = QgsProviderRegistry.instance().providerMetadata(place.provider)
        connection = provider.createConnection(place.uri, {})
        if connection.tableExists(schema, uri.table()):
            connection.dropVectorTable(schema, uri.table())
    except QgsProviderConnectionException:
        return False
    return True
