"""What is done to a layer's file once QGIS's writer has closed it."""

from __future__ import annotations

import contextlib
import os
import sqlite3
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from ....solver.geodesy.crs import Crs
from ....solver.language import tr
from ....solver.monitor import outcome
from ....solver.output.files import cannot_write, writing
from ..locations import Location
from ..main_thread import try_on_main_thread
from .format_losses import Footprint, losses
from .gdal_messages import GdalMessages

_BLOCK = 65536  # bytes


def reopen(source: str, provider: str = "ogr") -> QgsVectorLayer:
    def load() -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        return QgsVectorLayer(source, "", provider, options)

    try_on_main_thread(load)  # which must be the first to make the file's CRS: see crs.py
    return load()


def verify(
    scratch: Location, name: str, count: int, footprint: Footprint | None, crs: Crs | None
) -> list[str]:
    """Raise unless the features are there: the writer does not tell when its last commit fails.

    With a ``footprint``, give what the format has lost of them. ``name`` is for messages.
    """
    _refuse_full_disk(os.path.dirname(scratch.path), name)
    try:
        dataset = ogr.Open(scratch.path)
    except RuntimeError:
        dataset = None
    if dataset is None and not scratch.format.readable and os.path.exists(scratch.path):
        return []
    every = [] if dataset is None else list(dataset)
    layers = [each for each in every if scratch.table.lower() == each.GetName().lower()] or every
    found = sum(map(len, layers))
    if found < count:
        reason = tr("only {found} of {count} features arrived", found=found, count=count)
        raise cannot_write(name, reason)
    return losses(layers, footprint, crs) if footprint else []


def _refuse_full_disk(folder: str, name: str) -> None:
    """Some writers do not notice. This writes, since some drives always report no free space."""
    with writing(name), tempfile.TemporaryFile(dir=folder) as trial:
        trial.write(bytes(_BLOCK))
        trial.flush()


@contextlib.contextmanager
def updating(scratch: Location, name: str) -> Iterator[tuple[Any, Any]]:
    """A staged GeoPackage and its table, opened with OGR."""
    with GdalMessages(name).checked():
        dataset = gdal.OpenEx(scratch.path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        layer = None if dataset is None else dataset.GetLayerByName(scratch.table)
        if layer is None:
            raise RuntimeError(tr("it cannot be opened again"))
        yield dataset, layer
        dataset.FlushCache()


def mark_as_cartesian(scratch: Location) -> None:
    """GDAL before 3.8 files a layer without a CRS as "undefined geographic": degrees, to QGIS."""
    database = sqlite3.connect(scratch.path)
    with contextlib.closing(database), contextlib.suppress(sqlite3.Error):
        for statement in (
            "UPDATE gpkg_contents SET srs_id = -1 WHERE srs_id = 0 AND table_name = ?",
            "UPDATE gpkg_geometry_columns SET srs_id = -1 WHERE srs_id = 0 AND table_name = ?",
        ):
            database.execute(statement, (scratch.table,))
        database.commit()


def add_spatial_index(dataset: Any, layer: Any) -> None:
    """Index a GeoPackage's table. Its writer would do that on closing, deaf to a cancel."""
    indexed = layer.TestCapability(ogr.OLCFastSpatialFilter)
    if not (indexed or _index(dataset, layer.GetName(), layer.GetGeometryColumn())):
        raise RuntimeError(tr("its spatial index could not be made"))


def _index(dataset: Any, *names: str) -> bool:
    arguments = ", ".join("'" + name.replace("'", "''") + "'" for name in names)

    def work() -> bool:
        dataset.ExecuteSQL("PRAGMA cache_size = -16000")  # kB; the default cannot hold the tree
        gdal.ErrorReset()
        result = dataset.ExecuteSQL(f"SELECT CreateSpatialIndex({arguments})")
        if result is not None:
            dataset.ReleaseResultSet(result)
        return bool(gdal.GetLastErrorType() < gdal.CE_Failure)

    with ThreadPoolExecutor(1) as thread:
        future = thread.submit(work)
        try:
            return outcome(future)
        finally:
            while not wait([future], timeout=0.01).done:
                dataset.AbortSQL()
