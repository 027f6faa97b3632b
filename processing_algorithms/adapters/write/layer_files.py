"""What is done to a layer's file once QGIS's writer has closed it."""

from __future__ import annotations

import contextlib
import os
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from ....solver.geodesy.crs import Crs
from ....solver.language import tr
from ....solver.monitor import outcome
from ....solver.output.files import cannot_write
from ..locations import Place
from ..main_thread import try_on_main_thread
from .format_losses import Footprint, losses

_ALWAYS_READABLE = (".gpkg", ".shp", ".sqlite", ".geojson", ".fgb", ".gml", ".csv")


def reopen(identifier: str) -> QgsVectorLayer:
    def load() -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        return QgsVectorLayer(identifier, "", "ogr", options)

    try_on_main_thread(load)  # which must be the first to make the file's CRS: see crs.py
    return load()


def verify(identifier: str, count: int, footprint: Footprint | None, crs: Crs | None) -> list[str]:
    """Raise unless the features are there: the writer does not tell when its last commit fails.

    With a ``footprint``, give what the format has lost of them.
    """
    path, _, table = identifier.partition("|layername=")
    if not shutil.disk_usage(os.path.dirname(os.path.abspath(path))).free:
        raise cannot_write(path, tr("the disk is full"))
    try:
        dataset = ogr.Open(path)
    except RuntimeError:
        dataset = None
    if dataset is None and not path.lower().endswith(_ALWAYS_READABLE):
        return []
    every = [] if dataset is None else list(dataset)
    layers = [each for each in every if table.lower() in ("", each.GetName().lower())]
    found = sum(map(len, layers))
    if found < count:
        reason = tr("only {found} of {count} features arrived", found=found, count=count)
        raise cannot_write(path, reason)
    return losses(layers, footprint, crs) if footprint else []


def mark_as_cartesian(identifier: str) -> None:
    """GDAL before 3.8 files a layer without a CRS as "undefined geographic": degrees, to QGIS."""
    path, _, table = identifier.partition("|layername=")
    with contextlib.suppress(sqlite3.Error), contextlib.closing(sqlite3.connect(path)) as database:
        for statement in (
            "UPDATE gpkg_contents SET srs_id = -1 WHERE srs_id = 0 AND ? IN ('', table_name)",
            "UPDATE gpkg_geometry_columns SET srs_id = -1 "
            "WHERE srs_id = 0 AND ? IN ('', table_name)",
        ):
            database.execute(statement, (table,))
        database.commit()


def add_spatial_index(identifier: str) -> None:
    """Index a GeoPackage's table. Its writer would do that on closing, deaf to a cancel."""
    path, _, table = identifier.partition("|layername=")
    try:
        dataset = ogr.Open(path, 1)
        layer = dataset and (dataset.GetLayerByName(table) if table else dataset.GetLayer(0))
        if layer is not None and layer.TestCapability(ogr.OLCFastSpatialFilter):
            return  # QGIS ignores layer options for a table that is added to a file
        if layer is None or not _index(dataset, layer.GetName(), layer.GetGeometryColumn()):
            raise cannot_write(path, tr("its spatial index could not be made"))
    except RuntimeError as error:
        raise cannot_write(path, error) from None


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


def remove_table(place: Place) -> bool:
    """Whether it is gone."""
    try:
        dataset = ogr.Open(place.path, 1)
        return dataset is not None and (
            dataset.GetLayerByName(place.table) is None or not dataset.DeleteLayer(place.table)
        )
    except RuntimeError:
        return False
