"""An open output layer, which lets no failed write pass."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeature, QgsFeatureSink, QgsProxyFeatureSink, QgsVectorLayer
from qgis.PyQt import sip

from ....solver.language import tr
from ....solver.output.files import cannot_write
from . import layer_files
from .format_losses import Footprint

_HARMLESS = re.compile("not normally allowed by the GeoPackage")  # a single part among multi-parts

Adapter = Callable[[list[Any]], list[Any]]  # of a feature's values


class Sink:
    """``name`` is for messages. ``warnings`` are GDAL's, such as of a value cut to fit a field.

    With ``overlap``, a batch is written on another thread while the caller prepares the next. That
    suits a plain file writer, which is bound to no thread.
    """

    def __init__(
        self, writer: QgsFeatureSink, name: str, adapters: list[Adapter], overlap: bool
    ) -> None:
        self._writer: Any = writer
        self._name, self._adapters, self._overlap = name, adapters, overlap
        self._layer: QgsVectorLayer | None = None  # the writer's owner, if it has one
        self.footprint: Footprint | None = None  # where the file is to be read back
        self._thread = ThreadPoolExecutor(1, "controlfit-writer")
        self._pending: Future[None] | None = None
        self._failures: list[str] = []
        self.warnings: list[str] = []
        self.count = 0

    def add(self, features: list[QgsFeature]) -> None:
        for adapt in self._adapters:
            for feature in features:
                feature.setAttributes(adapt(feature.attributes()))
        if self.footprint is not None:
            self.footprint.add(features)
        self._wait()
        if self._overlap:
            self._pending = self._thread.submit(self._write, features)
        else:
            self._write(features)
        self.count += len(features)

    def continue_through_provider(self, identifier: str, field_count: int) -> None:
        """Close the new, empty layer and add to it as to an old one."""
        self.close()
        self._layer = layer_files.reopen(identifier)
        self._writer, self._overlap = self._layer.dataProvider(), False
        if self._layer.fields().count() > field_count:
            self._adapters.append(lambda values: [None, *values])  # for its fid

    def finish(self) -> None:
        self._wait()
        with self._listening():
            self._check(self._flush())
            self.close()
        self._check(True)

    def close(self) -> None:
        """A writer commits and closes its file when the last reference to it goes."""
        self._thread.shutdown()
        self._writer = self._layer = None

    def _flush(self) -> bool:
        """Processing's wrapper passes no flush on, and is silent when the last batch is refused."""
        writer = self._writer
        if self._layer is None:
            writer = sip.cast(writer, QgsProxyFeatureSink).destinationSink()
        return bool(writer.flushBuffer())

    def _wait(self) -> None:
        pending, self._pending = self._pending, None
        if pending is not None:
            pending.result()

    def _write(self, features: list[QgsFeature]) -> None:
        with self._listening():
            outcome = self._writer.addFeatures(features, QgsFeatureSink.Flag.FastInsert)
        self._check(outcome[0] if isinstance(outcome, tuple) else outcome)

    def _check(self, succeeded: bool) -> None:
        if self._failures or not succeeded:
            reason = self._failures[0] if self._failures else self._writer.lastError()
            raise cannot_write(self._name, reason or tr("a feature was refused"))

    @contextlib.contextmanager
    def _listening(self) -> Iterator[None]:
        """Some GDAL drivers tell of a failed write or a cut value, yet return success."""

        def hear(level: int, code: int, message: str) -> None:
            heard = self._failures if level >= gdal.CE_Failure else self.warnings
            if level >= gdal.CE_Warning and len(heard) < 3 and not _HARMLESS.search(message):
                heard.append(message)

        gdal.PushErrorHandler(hear)
        try:
            yield
        finally:
            gdal.PopErrorHandler()
