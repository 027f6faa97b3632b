"""An output that is a table in PostGIS, SpatiaLite or another database."""

from __future__ import annotations

import contextlib
import os
import uuid
from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsExpression,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

from ....solver.errors import ControlFitError
from ....solver.language import tr
from ....solver.output.files import cannot_write
from ..locations import Location
from .gdal_messages import GdalMessages
from .table_swap import Transaction, check_writable


def reserved_names(location: Location) -> tuple[str, ...]:
    """QGIS silently drops a field named as the geometry is, and renumbers SpatiaLite's key."""
    uri = QgsDataSourceUri(location.uri)
    names = (uri.geometryColumn().lower(),) if uri.geometryColumn() else ("geom", "geometry")
    return (*names, uri.keyColumn().lower()) if location.provider == "spatialite" else names


def check(location: Location) -> None:
    """Raise ControlFitError if the database or the schema cannot be reached."""
    if location.provider == "spatialite":
        if not os.path.isfile(location.path):
            raise cannot_write(location.name, tr("the database does not exist"))
        if {"'", '"'} & set(location.table):
            raise cannot_write(location.name, tr("SpatiaLite allows no quote in a table's name"))
        check_writable(location.path)
        return
    with _connected(location) as (database, schema):
        if location.provider == "postgres" and schema not in database.schemas():
            raise cannot_write(location.name, tr("its schema does not exist"))


class NewTable:
    """It is built under a scratch name, at ``uri``, and replaces the older in one transaction.

    That holds for PostGIS and SpatiaLite. In another database it is built under its own name.
    """

    def __init__(self, location: Location) -> None:
        self._location, uri = location, QgsDataSourceUri(location.uri)
        self._rename = _RENAMERS.get(location.provider)
        self._built = f"controlfit_{uuid.uuid4().hex[:8]}" if self._rename else uri.table()
        uri.setDataSource(uri.schema(), self._built, uri.geometryColumn(), "", uri.keyColumn())
        self.uri = uri.uri(False)

    def commit(self) -> None:
        if self._rename:
            self._rename(self._location, self._built)
        self._built = ""

    def discard(self) -> None:
        if not self._built:
            return
        with contextlib.suppress(ControlFitError), _connected(self._location) as (database, schema):
            if database.tableExists(schema, self._built):
                database.dropVectorTable(schema, self._built)


def _rename_in_postgis(location: Location, scratch: str) -> None:
    """Statements that are sent together are one transaction."""
    with _connected(location) as (database, schema):
        names = schema, scratch, QgsDataSourceUri(location.uri).table()
        schema, scratch, table = map(QgsExpression.quotedColumnRef, names)
        database.executeSql(
            f"DROP TABLE IF EXISTS {schema}.{table}; "
            f"ALTER TABLE {schema}.{scratch} RENAME TO {table}"
        )


def _rename_in_spatialite(location: Location, scratch: str) -> None:
    """QGIS's own renaming leaves triggers that refuse every later feature."""
    table, transaction = QgsDataSourceUri(location.uri).table(), Transaction(location.path)
    steps = f"DropTable(NULL, '{table}', 1)", f"RenameTable(NULL, '{scratch}', '{table}')"
    try:
        with GdalMessages(location.name).checked():
            dataset = transaction.begin()
            for step in steps:
                dataset.ReleaseResultSet(dataset.ExecuteSQL(f"SELECT {step}"))
            del dataset
        transaction.commit()
    finally:
        transaction.discard()


_RENAMERS = {"postgres": _rename_in_postgis, "spatialite": _rename_in_spatialite}


@contextlib.contextmanager
def _connected(location: Location) -> Iterator[tuple[Any, str]]:
    """The connection, and the table's schema."""
    default = "public" if location.provider == "postgres" else ""
    provider = QgsProviderRegistry.instance().providerMetadata(location.provider)
    if provider is None:
        raise cannot_write(location.name, tr("this QGIS lacks its provider"))
    try:
        schema = QgsDataSourceUri(location.uri).schema() or default
        yield provider.createConnection(location.uri, {}), schema
    except (QgsProviderConnectionException, QgsException) as error:
        raise cannot_write(location.name, error) from None
