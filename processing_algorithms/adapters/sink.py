"""An open output layer, which lets no failed write pass."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsVectorLayer,
)

from ...solver.language import tr
from ...solver.output.files import cannot_write
from ...solver.spreadsheet import protect
from . import layer_files


class Sink:
    """``name`` is the file, for messages."""

    def __init__(self, writer: QgsFeatureSink, name: str, is_csv: bool) -> None:
        self._name, self._is_csv = name, is_csv
        self.writer: Any = writer
        self.layer: QgsVectorLayer | None = None  # the writer's owner, if it has one
        self.warnings: list[str] = []
        self._failures: list[str] = []
        self.keyless = False  # whether each feature needs an empty fid put in front
        self.count = 0

    def add(self, features: list[QgsFeature]) -> None:
        if self._is_csv or self.keyless:
            for feature in features:
                values = feature.attributes()
                feature.setAttributes(
                    [None, *values] if self.keyless else list(map(_inert, values))
                )
        with self._listening():
            outcome = self.writer.addFeatures(features, QgsFeatureSink.Flag.FastInsert)
        self._check(outcome[0] if isinstance(outcome, tuple) else outcome)
        self.count += len(features)

    def continue_through_provider(self, identifier: str, field_count: int) -> None:
        self.close()
        self.layer = layer_files.reopen(identifier)
        self.writer = self.layer.dataProvider()
        self.keyless = self.layer.fields().count() > field_count

    def finish(self) -> None:
        with self._listening():
            self._check(self.writer.flushBuffer())
            self.close()
        self._check(True)

    def close(self) -> None:
        """A writer commits and closes its file when the last reference to it goes."""
        self.writer = self.layer = None

    def _check(self, succeeded: bool) -> None:
        if self._failures or not succeeded:
            reason = self._failures[0] if self._failures else self.writer.lastError()
            raise cannot_write(self._name, reason or tr("a feature was refused"))

    @contextlib.contextmanager
    def _listening(self) -> Iterator[None]:
        """Some GDAL drivers tell of a failed write or a cut value, yet return success."""

        def hear(level: int, code: int, message: str) -> None:
            heard = self._failures if level >= gdal.CE_Failure else self.warnings
            if level >= gdal.CE_Warning and len(heard) < 3:
                heard.append(message)

        gdal.PushErrorHandler(hear)
        try:
            yield
        finally:
            gdal.PopErrorHandler()


def _inert(value: Any) -> Any:
    return protect(value) if isinstance(value, str) else value
