"""Replaces tables within a file that holds others too, such as a GeoPackage, in one transaction."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import Any

from osgeo import gdal

from ....solver.errors import ControlFitError
from ....solver.language import tr
from ....solver.monitor import cancellable, checkpoint
from ..gdal_options import gdal_options
from . import layer_styles
from .gdal_messages import GdalMessages
from .layer_files import add_spatial_index


class Transaction:
    """Changes to a file of tables. Until ``commit`` they are unseen, and a kill undoes them."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._dataset: Any = None

    def begin(self) -> Any:
        """The file, opened with GDAL."""
        self._dataset = gdal.OpenEx(self.path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        if self._dataset is None:
            raise RuntimeError(tr("it is read-only, damaged, or of another format"))
        self._dataset.StartTransaction(True)
        return self._dataset

    def commit(self) -> None:
        with GdalMessages(self.path).checked():
            self._dataset.CommitTransaction()
            self._dataset = None

    def discard(self) -> None:
        dataset, self._dataset = self._dataset, None
        if dataset is not None:
            with contextlib.suppress(ControlFitError), GdalMessages(self.path).checked():
                dataset.RollbackTransaction()
                del dataset


def check_writable(path: str) -> None:
    """Raise ControlFitError if a file of tables is damaged, read-only or locked."""
    trial = Transaction(path)
    try:
        with GdalMessages(path).checked():
            dataset = trial.begin()
            if dataset.GetDriver().ShortName in ("GPKG", "SQLite"):
                dataset.ExecuteSQL("CREATE TABLE controlfit_lock (id)")
            del dataset
    finally:
        trial.discard()


class TableSwap(Transaction):
    """Every table of the file ``scratch`` takes the place of its namesake in ``path``."""

    def __init__(self, path: str, scratch: str) -> None:
        super().__init__(path)
        self.scratch = scratch

    def prepare(self, cancelled: Callable[[], bool]) -> None:
        try:
            with cancellable(cancelled), GdalMessages(self.path).checked():
                dataset, source = self.begin(), gdal.OpenEx(self.scratch, gdal.OF_VECTOR)
                for number in range(source.GetLayerCount()):
                    _copy(source, source.GetLayer(number).GetName(), dataset, cancelled)
                dataset.FlushCache()
        except ControlFitError:
            with cancellable(cancelled):
                checkpoint()  # to GDAL a cancel is a failure
            raise


def _copy(source: Any, table: str, dataset: Any, cancelled: Callable[[], bool]) -> None:
    if table == layer_styles.TABLE:
        layer_styles.copy_styles(source, dataset)
        return
    # With the last three, GDAL neither begins nor ends a transaction of its own.
    options = ["-overwrite", "-preserve_fid", "-gt", "0", "-lyr_transaction"]
    driver = dataset.GetDriver().ShortName
    options += {"SQLite": ["-lco", "LAUNDER=NO"], "GPKG": ["-lco", "SPATIAL_INDEX=NO"]}.get(
        driver, []
    )
    with gdal_options(OGR2OGR_USE_ARROW_API="NO"):  # which takes a field ogc_fid for the key
        gdal.VectorTranslate(
            dataset, source, options=options, layers=[table], callback=lambda *_: not cancelled()
        )
    arrived = dataset.GetLayerByName(table)
    if arrived is None or len(arrived) != len(source.GetLayerByName(table)):
        raise RuntimeError(tr("a feature was refused"))
    if driver == "GPKG" and arrived.GetGeometryColumn():
        add_spatial_index(dataset, arrived)
