"""Null geometries, which QGIS's writer turns into empty ones."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsField

from ..write import layer_files
from ..write.sink import Sink


class NullGeometries:
    """Notes them on their way into a new table of a GeoPackage, and makes them null again."""

    def __init__(self, fields: list[QgsField]) -> None:
        names = [field.name().lower() for field in fields]
        self._key = names.index("fid") if "fid" in names else None
        self._keys: list[int] = []

    def note(self, features: list[QgsFeature], rows: list[int], written: int) -> None:
        """``rows`` of these features have none. ``written`` features came before them."""
        for row in rows:
            self._keys.append(written + row + 1 if self._key is None else features[row][self._key])

    def restore(self, sink: Sink) -> None:
        """Call it when all features are in the sink."""
        if not self._keys:
            return
        with layer_files.updating(sink.hand_over(), sink.messages.name) as (dataset, table):
            dataset.StartTransaction()
            for key in self._keys:
                feature = table.GetFeature(key)
                feature.SetGeometry(None)
                table.SetFeature(feature)
            dataset.CommitTransaction()
