"""The entities of a DXF from GDAL, with each one's arcs cut as finely as is asked."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from osgeo import gdal, ogr

from .....solver.errors import ControlFitError
from .....solver.language import tr
from .....solver.monitor import checkpoint
from ...gdal_options import gdal_options

_MESHES = (ogr.wkbPolyhedralSurface, ogr.wkbTIN)
_STEP = "OGR_ARC_STEPSIZE"
_BATCH = 200  # entities


class DxfFile:
    """With ``explode``, each piece of a block is an entity of its own.

    GDAL goes on after an entity that it cannot read. ``failure`` is its first such complaint.
    """

    def __init__(self, path: str, utf8: bool, explode: bool) -> None:
        self._path, self.failure = path, ""
        self._options = {
            "DXF_MERGE_BLOCK_GEOMETRIES": "FALSE" if explode else None,
            "DXF_ENCODING": "UTF-8" if utf8 else None,
        }
        self._indices: dict[str, int] = {}

    def batches(
        self, block_step: float, steps: Iterable[float], gap: float = 0
    ) -> Iterator[list[Any]]:
        """OGR features, from the start.

        A chord spans at most ``block_step`` degrees in a block. Elsewhere it spans the entity's own
        of the ``steps``, and is no longer than ``gap``, unless that is 0.
        """
        with self._reading({**self._options, _STEP: repr(block_step)}):
            dataset = ogr.Open(self._path)
        if dataset is None:
            raise self._unreadable(gdal.GetLastErrorMsg())
        layer, remaining = dataset.GetLayerByName("entities"), iter(steps)
        self._indices = {field.name: index for index, field in enumerate(layer.schema)}
        while True:
            checkpoint()
            with self._reading({_STEP: None, "OGR_ARC_MAX_GAP": repr(gap)}):
                batch = list(self._next(layer, islice(remaining, _BATCH)))
            yield batch
            if len(batch) < _BATCH:
                return

    def handle(self, entity: Any) -> str:
        """Empty where the file has none."""
        return str(entity.GetFieldAsString(self._indices["EntityHandle"]))

    def values(self, entity: Any) -> dict[str, Any]:
        """By field. All are text, but for PaperSpace."""
        found = {
            name: entity.GetFieldAsString(index) if entity.IsFieldSetAndNotNull(index) else None
            for name, index in self._indices.items()
        }
        return {**found, "PaperSpace": found["PaperSpace"] and found["PaperSpace"] == "1"}

    def _next(self, layer: Any, steps: Iterable[float]) -> Iterator[Any]:
        for step in steps:
            gdal.SetThreadLocalConfigOption(_STEP, repr(step))
            entity = layer.GetNextFeature()
            if not self.failure and gdal.GetLastErrorType() >= gdal.CE_Failure:
                self.failure = str(gdal.GetLastErrorMsg())
            if entity is None:
                return
            yield entity

    @contextlib.contextmanager
    def _reading(self, options: dict[str, str | None]) -> Iterator[None]:
        """With options for this thread alone, and no exception, which would cost an entity."""
        with contextlib.ExitStack() as undo:
            undo.enter_context(gdal_options(**options))
            if hasattr(ogr, "ExceptionMgr"):
                undo.enter_context(ogr.ExceptionMgr(useExceptions=False))
            gdal.PushErrorHandler("CPLQuietErrorHandler")
            undo.callback(gdal.PopErrorHandler)
            gdal.ErrorReset()
            try:
                yield
            except RuntimeError as error:
                raise self._unreadable(str(error)) from None

    def _unreadable(self, reason: str) -> ControlFitError:
        return ControlFitError(tr("Cannot read {path}: {reason}", path=self._path, reason=reason))


def wkb_of(entity: Any) -> bytes:
    """Empty for no geometry. A mesh becomes polygons, which every QGIS can draw."""
    geometry = entity.GetGeometryRef()
    if geometry is not None and ogr.GT_Flatten(geometry.GetGeometryType()) in _MESHES:
        geometry = ogr.ForceToMultiPolygon(geometry)
    return b"" if geometry is None else bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))
