"""An open output layer, which lets no failed write pass."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsVectorLayer

from ....solver.language import tr
from ....solver.output.files import cannot_write
from ..locations import Location
from . import layer_files
from .format_losses import Footprint
from .gdal_messages import GdalMessages
from .storable_geometries import StorableGeometries

Adapter = Callable[[list[Any]], list[Any]]  # of a feature's values


class Sink:
    """``name`` is for messages. ``scratch`` is where the layer is being built, if in a file.

    With ``overlap``, a batch is written on another thread while the caller prepares the next. That
    suits a plain file writer, which is bound to no thread.
    """

    def __init__(
        self,
        writer: QgsFeatureSink,
        name: str,
        adapters: Sequence[Adapter],
        scratch: Location | None = None,
        overlap: bool = False,
    ) -> None:
        self._writer: Any = writer
        self._adapters, self._overlap = list(adapters), overlap
        self._layer: QgsVectorLayer | None = None  # the writer's owner, if it has one
        self._thread = ThreadPoolExecutor(1, "controlfit-writer")
        self._pending: Future[None] | None = None
        self.scratch = scratch
        self.messages = GdalMessages(name)
        self.footprint: Footprint | None = None  # where the file is to be read back
        self.geometries: StorableGeometries | None = None
        self.count = 0

    def add(self, features: list[QgsFeature]) -> None:
        if self.geometries is not None:
            features = self.geometries(features)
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

    def hand_over(self) -> Location:
        """Close the file, for GDAL to go on with. Whoever adds features adds to ``count``."""
        self.finish()
        if self.scratch is None:
            raise TypeError("This output is not a file.")
        return self.scratch

    def continue_through_provider(self, field_count: int) -> None:
        """Close the new, empty layer and add to it as to an old one."""
        self._layer = layer_files.reopen(self.hand_over().identifier)
        self._writer, self._overlap = self._layer.dataProvider(), False
        if self._layer.fields().count() > field_count:
            self._adapters.append(lambda values: [None, *values])  # for its fid

    def finish(self) -> None:
        self._wait()
        if self._writer is not None:
            self._attempt(self._writer.flushBuffer)
            with self.messages.checked():
                self.close()

    def close(self) -> None:
        """A writer commits and closes its file when the last reference to it goes."""
        self._thread.shutdown()
        self._writer = self._layer = None

    def _wait(self) -> None:
        pending, self._pending = self._pending, None
        if pending is not None:
            pending.result()

    def _write(self, features: list[QgsFeature]) -> None:
        self._attempt(lambda: self._writer.addFeatures(features, QgsFeatureSink.Flag.FastInsert))

    def _attempt(self, write: Callable[[], Any]) -> None:
        with self.messages.checked():
            outcome = write()
        if not (outcome[0] if isinstance(outcome, tuple) else outcome):
            reason = self._writer.lastError() or tr("a feature was refused")
            raise cannot_write(self.messages.name, reason)
