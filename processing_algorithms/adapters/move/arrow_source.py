"""A layer's file as a stream of Arrow batches, where that gives just what QGIS would read."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from .arrow_batch import BINARY, TEXT, column_formats
from .input_layer import InputLayer

_DRIVERS = ("GPKG", "ESRI Shapefile", "FlatGeobuf", "SQLite", "OpenFileGDB")
_PLAIN_FORMATS = ("b", "s", "i", "l", "g", TEXT, BINARY, "tdD")  # the last is a date
_TIMESTAMP = "tsm:"
_BATCH_FEATURES, _BATCH_BYTES = 8192, 1_000_000


class NotPlainError(Exception):
    """QGIS would read or write something else than GDAL's batches hold."""


class ArrowSource:
    """Raises NotPlainError, also while its batches are read. Close it.

    Attributes:
        schema: Of the batches.
        geometry_column: The index of the WKB in each.
        write_options: For writing them to a GeoPackage with the layer's fields.
    """

    def __init__(self, given: InputLayer) -> None:
        self._count = given.source.featureCount()
        self._dataset, self._layer = _open(given)
        key, names = self._layer.GetFIDColumn(), [field.name for field in self._layer.schema]
        has_key = given.names == [key, *names]
        has_json = any(field.GetSubType() == ogr.OFSTJSON for field in self._layer.schema)
        if has_json or not (has_key or given.names == names):
            raise NotPlainError
        # A batch of large geometries has fewer of them, so that memory stays flat.
        largest = max((len(each.asWkb()) for each in given.first_geometries()), default=1)
        size = max(1, min(_BATCH_FEATURES, _BATCH_BYTES // largest))
        options = {"MAX_FEATURES_IN_BATCH": size, "INCLUDE_FID": "YES" if has_key else "NO"}
        options["TIMEZONE"] = self._time_zone()
        self._stream = self._layer.GetArrowStream([f"{k}={v}" for k, v in options.items()])
        self.schema = self._stream.GetSchema()
        self._formats = column_formats(self.schema)
        *columns, geometry = self._formats
        plain = all(f in _PLAIN_FORMATS or f.startswith(_TIMESTAMP) for f in self._formats.values())
        if columns != given.names or self._formats[geometry] != BINARY or not plain:
            raise NotPlainError
        self.geometry_column = len(columns)
        own_key = next((name for name in columns if name.lower() == "fid"), "fid")
        self.write_options = [f"FID={own_key}", f"GEOMETRY_NAME={geometry}"]

    def columns_of(self, form: str) -> list[int]:
        """The indices of the columns of one Arrow format."""
        return [index for index, each in enumerate(self._formats.values()) if each == form]

    def batches(self) -> Iterator[Any]:
        """All the features, once."""
        count = 0
        while (batch := self._next()) is not None:
            count += batch.GetLength()
            yield batch
        if count != self._count:
            raise NotPlainError

    def close(self) -> None:
        """Let go of the file."""
        self.schema = self._stream = None
        self._layer = self._dataset = None

    def _next(self) -> Any:
        try:
            with ogr.ExceptionMgr():
                return self._stream.GetNextRecordBatch()
        except RuntimeError:
            raise NotPlainError from None

    def _time_zone(self) -> str:
        """A batch has one for each column, but QGIS keeps that of each value."""
        times = [_quoted(each.name) for each in self._layer.schema if each.type == ogr.OFTDateTime]
        if not times:
            return "UTC"
        if self._dataset.GetDriver().ShortName == "GPKG":
            for zone, pattern in (("UTC", "*[0-9]Z"), ("unknown", "*:[0-9][0-9].[0-9][0-9][0-9]")):
                others = " OR ".join(f"{name} NOT GLOB '{pattern}'" for name in times)
                self._layer.SetAttributeFilter(others)
                alike = self._layer.GetNextFeature() is None
                self._layer.SetAttributeFilter(None)
                if alike:
                    return zone
        raise NotPlainError


def _open(given: InputLayer) -> tuple[Any, Any]:
    layer = given.layer
    if layer is None or layer.providerType() != "ogr" or not given.whole:
        raise NotPlainError
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    more = (value for key, value in parts.items() if key not in ("path", "layerName", "layerId"))
    if layer.storageType() not in _DRIVERS or layer.isEditable() or any(more):
        raise NotPlainError
    try:
        with gdal.ExceptionMgr(), ogr.ExceptionMgr():
            dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
            table = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    except RuntimeError:
        raise NotPlainError from None
    if table is None or layer.subsetString() or not _decodes_alike(layer, table):
        raise NotPlainError
    return dataset, table


def _decodes_alike(layer: QgsVectorLayer, table: Any) -> bool:
    """A user can choose the encoding of a shapefile."""
    declared = table.GetMetadataItem("SOURCE_ENCODING", "SHAPEFILE") or "UTF-8"
    try:
        return codecs.lookup(declared).name == codecs.lookup(layer.dataProvider().encoding()).name
    except LookupError:
        return False


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
