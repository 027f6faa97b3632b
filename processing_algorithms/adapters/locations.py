"""Where a layer lies, and where an output goes."""

from __future__ import annotations

import os
from typing import NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...solver.output.files import identity
from ..framework.run import Run

_AFTER_NAME = ("", "-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")
_BESIDE = {
    ".shp": (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx"),
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".asc": (".prj",),
    ".bt": (".prj",),
    ".bil": (".hdr", ".prj", ".stx", ".clr"),
    ".sdat": (".sgrd", ".prj"),
    ".rst": (".rdc", ".ref", ".smp"),
    ".grd": (".gri",),
}
_DATABASES = ("postgres", "spatialite", "mssql", "oracle", "hana")


class Place(NamedTuple):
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
    def name(self) -> str:
        """For a message, which must not show a URI's password."""
        return f"{self.path} ({self.table})".strip() if self.table else self.path

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        if self.provider and self.provider == other.provider and not (self.path and other.path):
            return True  # a service may stand for any database, as a host may for any server
        own = set(map(identity, files_of(self.path)))
        return not own.isdisjoint(map(identity, files_of(other.path)))


def files_of(path: str) -> list[str]:
    """A file, and those that belong to it."""
    stem, suffix = os.path.splitext(path)
    others = _BESIDE.get(suffix.lower(), ())
    beside = [stem + spelt for other in others for spelt in (other, other.upper())]
    return [path + ending for ending in _AFTER_NAME] + beside


def destination_text(run: Run, name: str) -> str:
    """A destination, spelt so that QGIS writes just there; empty where it is skipped."""
    value, parameter = run.raw(name), run.algorithm.parameterDefinition(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.valueAsString(run.context.expressionContext())[0]
    text = "" if value is None else str(value)
    place = place_of_destination(text)
    if place is None or place.table or parameter.type() == "fileDestination" or appends(run, name):
        return text
    path, _, table = place.path.partition("|layername=")
    if table:  # QGIS would take all of it for a file's name
        uri = QgsDataSourceUri()
        uri.setDatabase(path)
        uri.setDataSource("", table, "geom")
        return f"ogr:{uri.uri()}"
    known = QgsVectorFileWriter.driverForExtension(place.suffix) or parameter.type() != "sink"
    return path if place.suffix and known else f"{path}.{parameter.defaultFileExtension()}"


def appends(run: Run, name: str) -> bool:
    """Whether the features are to be added to a layer that exists."""
    value = run.raw(name)
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def place_of_destination(text: str) -> Place | None:
    """None for what is temporary or skipped."""
    if not text or text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
        return None
    provider, _, rest = text.partition(":")
    provider, rest = provider.replace("postgis", "postgres"), rest.removeprefix("//")
    if provider in _DATABASES:
        return _table(provider, rest)
    if provider == "ogr":
        uri = QgsDataSourceUri(rest)
        return Place(uri.database(), uri.table()) if uri.database() else Place(rest)
    return Place(text)


def place_of_source(provider: str, source: str) -> Place | None:
    """None for a layer in memory or on the web."""
    if provider in _DATABASES:
        return _table(provider, source)
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return Place(parts["path"], parts.get("layerName") or "") if parts.get("path") else None


def _table(provider: str, text: str) -> Place:
    uri = QgsDataSourceUri(text)
    schema = "" if uri.schema() in ("", "public", "dbo") else f"{uri.schema()}."
    return Place(uri.database(), schema + uri.table(), provider, text)
