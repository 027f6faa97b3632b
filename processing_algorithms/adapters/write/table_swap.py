"""Replaces tables within a file that holds others too, such as a GeoPackage, in one transaction."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import Any

from osgeo import gdal

from ....solver.language import tr
from ....solver.monitor import checkpoint
from ....solver.output.files import cannot_write
from . import layer_styles
from .gdal_messages import GdalMessages


class TableSwap:
    """Every table of the file ``scratch`` takes the place of its namesake in ``path``."""

    def __init__(self, path: str, scratch: str) -> None:
        self.path, self.scratch = path, scratch
        self._dataset: Any = None

    def check(self) -> None:
        """Raise ControlFitError if the file is damaged, read-only or locked."""
        try:
            with GdalMessages(self.path).checked():
                self._begin()
                if self._dataset.GetDriver().ShortName in ("GPKG", "SQLite"):
                    self._dataset.ExecuteSQL("CREATE TABLE controlfit_lock (id)")
        finally:
            self.discard()

    def prepare(self, cancelled: Callable[[], bool]) -> None:
        """Copy the tables. No reader sees them, and a kill undoes them, until ``commit``."""
        try:
            with GdalMessages(self.path).checked():
                self._begin()
                source = gdal.OpenEx(self.scratch, gdal.OF_VECTOR)
                for number in range(source.GetLayerCount()):
                    self._copy(source, source.GetLayer(number).GetName(), cancelled)
                self._dataset.FlushCache()
        finally:
            if cancelled():
                checkpoint()

    def commit(self) -> None:
        with GdalMessages(self.path).checked():
            self._dataset.CommitTransaction()
            self._dataset = None

    def discard(self) -> None:
        with contextlib.suppress(ValueError), GdalMessages(self.path).checked():
            dataset, self._dataset = self._dataset, None
            if dataset is not None:
                dataset.RollbackTransaction()
            del dataset

    def _begin(self) -> None:
        self._dataset = gdal.OpenEx(self.path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        if self._dataset is None:
            raise cannot_write(self.path, tr("it is read-only, damaged, or of another format"))
        self._dataset.StartTransaction(True)

    def _copy(self, source: Any, table: str, cancelled: Callable[[], bool]) -> None:
        if table == layer_styles.TABLE:
            layer_styles.copy_styles(source, self._dataset)
            return
        options = ["-overwrite", "-preserve_fid", "-gt", "0"]
        if self._dataset.GetDriver().ShortName == "SQLite":
            options += ["-lco", "LAUNDER=NO"]
        gdal.VectorTranslate(
            self._dataset,
            source,
            options=options,
            layers=[table],
            callback=lambda *_: not cancelled(),
        )
        arrived = self._dataset.GetLayerByName(table)
        if arrived is None or len(arrived) != len(source.GetLayerByName(table)):
            raise RuntimeError(tr("a feature was refused"))
