"""Where a layer lies, and where an output goes."""

from __future__ import annotations

import contextlib
import os
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProcessing, QgsProviderRegistry

from ...solver.output.files import identity
from .write.formats import Format, format_of, sidecars_of

_DATABASES = ("postgres", "spatialite", "mssql", "oracle", "hana")


class Location(NamedTuple):
    """A file, or one table of a file or a database. Without a table it is the whole file.

    A database has a ``provider`` and a ``uri``. Its ``path`` is its name, if the URI gives that.
    """

    path: str
    table: str = ""
    provider: str = ""
    uri: str = ""

    @property
    def suffix(self) -> str:
        return "" if self.provider else os.path.splitext(self.path)[1].lower()

    @property
    def format(self) -> Format:
        return format_of(self.provider or self.suffix)

    @property
    def name(self) -> str:
        """For a message, which must not show a URI's password."""
        return f"{self.path} ({self.table})".strip() if self.table else self.path

    @property
    def identifier(self) -> str:
        """By which Processing finds the layer."""
        if self.provider:
            return f"{self.provider}://{self.uri}"
        return f"{self.path}|layername={self.table}" if self.table else self.path

    def overlaps(self, other: Location) -> bool:
        """Whether writing here would harm the other."""
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        if self.provider and self.provider == other.provider and not (self.path and other.path):
            return True  # a service may stand for any database, as a host may for any server
        present = [other.path, *filter(os.path.exists, sidecars_of(other.path))]
        return not self.files().isdisjoint(map(identity, present))

    def files(self) -> set[object]:
        """The identities of the file and its sidecars."""
        return set(map(identity, [self.path, *sidecars_of(self.path)]))


def location_of_destination(text: str) -> Location | None:
    """None for what is temporary or skipped."""
    if not text or text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
        return None
    provider, _, rest = text.partition(":")
    provider, rest = provider.replace("postgis", "postgres"), rest.removeprefix("//")
    if provider in _DATABASES:
        return _table(provider, rest)
    if provider == "ogr" and (uri := QgsDataSourceUri(rest)).database():
        return Location(uri.database(), uri.table())
    path, _, table = (rest if provider == "ogr" else text).partition("|layername=")
    return Location(path, table.partition("|")[0])


def location_of_source(provider: str, source: str) -> Location | None:
    """None for a layer in memory or on the web."""
    if provider in _DATABASES:
        return _table(provider, source)
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return Location(parts["path"], parts.get("layerName") or "") if parts.get("path") else None


def location_of_layer(layer: QgsMapLayer) -> Location | None:
    """With its table, also where the layer's source leaves that to GDAL."""
    provider, source = layer.providerType(), layer.source()
    location = location_of_source(provider, source)
    if location is None or location.table or provider != "ogr" or not location.format.transactions:
        return location
    from osgeo import ogr

    number = QgsProviderRegistry.instance().decodeUri(provider, source).get("layerId") or 0
    with contextlib.suppress(RuntimeError):
        dataset = ogr.Open(location.path)
        if dataset is not None and number < dataset.GetLayerCount():
            return location._replace(table=dataset.GetLayer(number).GetName())
    return location


def _table(provider: str, text: str) -> Location:
    uri = QgsDataSourceUri(text)
    schema = "" if uri.schema() in ("", "public", "dbo") else f"{uri.schema()}."
    return Location(uri.database(), schema + uri.table(), provider, text)
