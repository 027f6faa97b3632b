"""The quick way from a plain file to a GeoPackage: whole batches through GDAL 3.8 or later.

It serves only where it gives what the general path would. Wherever that is in doubt, also half
way through a layer, it gives up, and the general path starts afresh.
"""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsField, QgsWkbTypes

from ....solver.arrays import Array
from ....solver.errors import PointError
from ....solver.monitor import outcome
from ..locations import Location
from ..write.gdal_messages import GdalMessages
from ..write.layer_output import LayerOutput
from .arrow_batch import TEXT, BytesColumn
from .arrow_source import ArrowSource, NotPlainError
from .mover import Mover
from .wkb import UnreadableWkbError, Vertices, as_multi, iso_code

_INDEXED_AS_WRITTEN = (
    500_000  # features; for more, the last step would be deaf to a cancel too long
)


def write_by_arrow(
    mover: Mover, output: LayerOutput, fields: list[QgsField], wkb_type: Any
) -> bool:
    """False if the general path must do it."""
    given, geometries = mover.given, mover.geometries
    if (
        not hasattr(ogr.Layer, "WriteArrowBatch")
        or not output.is_geopackage
        or output.appends
        or given.is_table
        or geometries.reprojection is not None
        or mover.attributes.indices
        or mover.attributes.wkt_indices
        or [field.name() for field in fields] != given.names
    ):
        return False
    crs, count = mover.move.transformation.output_side.crs, given.source.featureCount()
    try:
        with (
            contextlib.closing(ArrowSource(given)) as source,
            output.open(fields, wkb_type, crs, count, given.layer) as sink,
        ):
            _copy(mover, source, sink.hand_over(), sink.messages, wkb_type)
            sink.count += mover.count
    except (NotPlainError, UnreadableWkbError, PointError):
        return False  # the general path also names the feature that cannot be moved
    return True


def _copy(
    mover: Mover, source: ArrowSource, scratch: Location, messages: GdalMessages, wkb_type: Any
) -> None:
    """One thread writes a batch, while this one reads and moves the next."""
    mover.start()
    table = _Table(scratch, messages, source)
    with ThreadPoolExecutor(1, "controlfit-writer") as thread:
        pending: Future[None] = thread.submit(table.open, mover.given.source.featureCount())
        try:
            for batch in source.batches():
                column = BytesColumn(batch, source.geometry_column)
                data, bounds = _move(mover, column, wkb_type)
                for index in source.columns_of(TEXT):
                    _check_text(BytesColumn(batch, index))
                outcome(pending)
                pending = thread.submit(table.write, batch, column, data, bounds)
            outcome(pending)
            outcome(thread.submit(table.commit))
        finally:
            thread.submit(table.close).result()


def _move(mover: Mover, column: BytesColumn, wkb_type: Any) -> tuple[Array, Array]:
    data, bounds, code = column.data, column.bounds, iso_code(int(wkb_type))
    vertices = Vertices.packed(data, bounds)
    single = iso_code(int(QgsWkbTypes.singleType(wkb_type)))
    if single != code and (vertices.codes == single).any():  # as QGIS reads a shapefile
        data, bounds = as_multi(data, bounds, vertices.codes == single, code)
        vertices = Vertices.packed(data, bounds)
    if (vertices.codes != code).any() or (
        vertices.curved_rows() and not mover.geometries.keeps_arcs
    ):
        raise NotPlainError
    mover.passed(mover.geometries.move_in_place(vertices), len(bounds) - 1)
    return data, bounds


def _check_text(column: BytesColumn) -> None:
    """QGIS would mend a text that is not UTF-8."""
    try:
        str(column.data[column.bounds[0] :].data, "utf-8")
    except UnicodeDecodeError:
        raise NotPlainError from None


class _Table:
    """The empty table that QGIS has made, opened with GDAL. All calls come from one thread."""

    def __init__(self, scratch: Location, messages: GdalMessages, source: ArrowSource) -> None:
        self._scratch, self._messages, self._source = scratch, messages, source
        self._dataset = self._layer = None  # type: Any

    def open(self, count: int) -> None:
        with self._checked():
            self._dataset = gdal.OpenEx(self._scratch.path, gdal.OF_VECTOR | gdal.OF_UPDATE)
            self._layer = self._dataset.GetLayerByName(self._scratch.table)
            if count <= _INDEXED_AS_WRITTEN:
                self._make_anew()
            self._dataset.StartTransaction()

    def write(self, batch: Any, column: BytesColumn, data: Array, bounds: Array) -> None:
        with self._checked(), column.replaced(data, bounds):
            self._layer.WriteArrowBatch(self._source.schema, batch, self._source.write_options)

    def commit(self) -> None:
        with self._checked():
            self._dataset.CommitTransaction()
            self._layer = None
            self._dataset.Close()

    def close(self) -> None:
        if self._layer is not None:  # unfinished: GDAL is not to index it
            with contextlib.suppress(RuntimeError), gdal.quiet_errors():
                self._dataset.RollbackTransaction()
                self._dataset.DeleteLayer(self._scratch.table)
        self._dataset = self._layer = None

    def _make_anew(self) -> None:
        """GDAL indexes a table of its own making while it is written, which halves that work."""
        old = self._layer
        system = old.GetSpatialRef() and old.GetSpatialRef().Clone()
        columns = ogr.FeatureDefn()
        for field in old.schema:
            columns.AddFieldDefn(field)
        kind, options = old.GetGeomType(), [f"GEOMETRY_NAME={old.GetGeometryColumn()}"]
        self._layer = None
        self._dataset.DeleteLayer(self._scratch.table)
        self._layer = self._dataset.CreateLayer(self._scratch.table, system, kind, options)
        for index in range(columns.GetFieldCount()):
            self._layer.CreateField(columns.GetFieldDefn(index))

    @contextlib.contextmanager
    def _checked(self) -> Iterator[None]:
        with self._messages.checked(), gdal.ExceptionMgr(), ogr.ExceptionMgr():
            yield
