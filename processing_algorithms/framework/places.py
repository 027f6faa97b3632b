"""Where a run reads and writes, so that no output overwrites an input or another output."""

from __future__ import annotations

import os
from itertools import combinations
from typing import NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
)

from ...solver.output.files import overwrites_input, same_file, written_twice
from .run import Run

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj")
_DATABASES = ("postgres", "spatialite", "mssql", "oracle", "hana")


class Place(NamedTuple):
    """A file, or one table of a file or a database. Without a table it is the whole file."""

    path: str
    table: str = ""

    @property
    def suffix(self) -> str:
        return os.path.splitext(self.path)[1].lower()

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        if self.suffix in _SHAPEFILE and other.suffix in _SHAPEFILE:
            return same_file(self.path[:-4] + ".shp", other.path[:-4] + ".shp")
        return same_file(self.path, other.path)


def destination_text(run: Run, name: str) -> str:
    """A destination as the user gave it; empty where it is skipped."""
    value = run.raw(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return str(value.sink.valueAsString(run.context.expressionContext())[0])
    return "" if value is None else str(value)


def appends(run: Run, name: str) -> bool:
    """Whether the features are to be added to a layer that exists."""
    value = run.raw(name)
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def place_of_destination(text: str) -> Place | None:
    """None for what is temporary or skipped."""
    if not text or text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
        return None
    provider, _, rest = text.partition(":")
    if provider in ("ogr", "postgis", *_DATABASES):
        return _table(rest) if "=" in rest else Place(rest)
    return Place(text.split("|")[0])


def place_of_layer(layer: QgsMapLayer) -> Place | None:
    """None for a layer in memory or on the web."""
    if layer.providerType() in _DATABASES:
        return _table(layer.source())
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Place(parts["path"], parts.get("layerName") or "") if parts.get("path") else None


def refuse_clashes(run: Run) -> None:
    inputs, outputs = [], []
    for parameter in run.algorithm.parameterDefinitions():
        name, kind = parameter.name(), parameter.type()
        if parameter.isDestination():
            place = place_of_destination(destination_text(run, name))
            if place and not place.suffix and not place.table and kind != "fileDestination":
                place = Place(f"{place.path}.{parameter.defaultFileExtension()}")
            outputs += [place] if place else []
        elif kind == "file":
            inputs.append(Place(run.file(name)))
        elif kind in ("source", "raster") and (layer := run.layer(name)) is not None:
            place = place_of_layer(layer)
            inputs += [place] if place else []
    for output in outputs:
        if any(output.overlaps(place) for place in inputs):
            raise overwrites_input(output.path)
    for first, second in combinations(outputs, 2):
        if first.overlaps(second):
            raise written_twice(first.path)


def _table(text: str) -> Place:
    uri = QgsDataSourceUri(text)
    schema = "" if uri.schema() in ("", "public") else f"{uri.schema()}."
    return Place(uri.database() or uri.service(), schema + uri.table())
