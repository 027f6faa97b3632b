"""Writes a layer whole, or fails and leaves none."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...solver.errors import ControlFitError
from ...solver.geodesy.crs import Crs
from ...solver.monitor import checkpoint
from ...solver.output.files import cannot_write, refuse_special_file
from ...solver.spreadsheet import protect
from ..framework.places import appends, destination_text, place_of_destination
from ..framework.run import Run
from . import layer_files
from .crs import qgis_crs
from .fields import NO_GEOMETRY, field_list, free_name, renamed
from .geometry_types import MIXED
from .sink import Sink

_WITH_ARCS = ("", ".gpkg", ".sqlite", ".gml", ".fgb", ".csv")
_RESERVED = {".gpkg": ("fid", "geom"), ".sqlite": ("geometry",), ".csv": ("wkt",)}


class Destination:
    """A sink parameter."""

    def __init__(self, run: Run, name: str, value: Any = None) -> None:
        self._run, self._name, self._value = run, name, value or run.raw(name)
        text = destination_text(run, name) if value is None else value.sink.staticValue()
        self.wanted, self.appends = bool(text), appends(run, name)
        self.place = place_of_destination(text)
        self.in_memory = self.place is None
        self.suffix = self.place.suffix if self.place else ""
        if self.place and not self.suffix and not self.place.table:
            self.suffix = "." + run.algorithm.parameterDefinition(name).defaultFileExtension()
        self.is_geopackage = self.suffix == ".gpkg"
        self.holds_arcs = self.suffix in _WITH_ARCS
        self.reserved_names = _RESERVED.get(self.suffix, ())

    def as_temporary_file(self) -> Destination:
        """The same output as a GeoPackage, for what a memory layer cannot hold."""
        value = QgsProcessingOutputLayerDefinition()
        if isinstance(self._value, QgsProcessingOutputLayerDefinition):
            value = QgsProcessingOutputLayerDefinition(self._value)
        path = QgsProcessingUtils.generateTempFilename(f"{self._name}.gpkg")
        value.sink = QgsProperty.fromValue(path)
        return Destination(self._run, self._name, value)

    def write(
        self,
        fields: Sequence[QgsField],
        features: Iterable[QgsFeature],
        wkb_type: Any = NO_GEOMETRY,
        crs: Crs | None = None,
        style: str = "plain",
        **facts: Any,
    ) -> None:
        """Write a whole layer, unless the user skips this output. ``facts`` are for its style."""
        if not self.wanted:
            return
        names = [field.name() for field in fields]
        fields = [
            renamed(field, free_name(f"old_{name}", names))
            if name.lower() in self.reserved_names
            else field
            for field, name in zip(fields, names)
        ]
        remaining = iter(features)
        with self.open(fields, wkb_type, crs) as sink:
            while batch := list(islice(remaining, 1000)):
                checkpoint()
                sink.add(batch)
        self._run.style_on_load(self._name, style, fields=fields, has_crs=crs is not None, **facts)

    @contextlib.contextmanager
    def open(self, fields: Sequence[QgsField], wkb_type: Any, crs: Crs | None) -> Iterator[Sink]:
        """Start the layer afresh. On leaving, check that all of it arrived."""
        run = self._run
        self._forget(run.written.pop(self._name, ""))
        sink, identifier = self._create(fields, wkb_type, crs)
        run.on_failure(lambda: self._remove(identifier))
        try:
            if wkb_type == MIXED and self.is_geopackage and not self.appends:
                # QGIS's writer drops Z and M in a layer of mixed types; its provider does not.
                sink.continue_through_provider(identifier, len(fields))
            yield sink
            sink.finish()
        finally:
            sink.close()
        for text in sink.warnings:
            run.warn(f"{identifier}: {text}")
        if self._is_file(identifier):
            layer_files.verify(identifier, sink.count)
            if crs is None and wkb_type != NO_GEOMETRY and self.is_geopackage and not self.appends:
                layer_files.mark_as_cartesian(identifier)
        elif self.in_memory and crs is None:  # QGIS 3.22 gives such a layer EPSG:4326
            run.context.getMapLayer(identifier).setCrs(QgsCoordinateReferenceSystem())
        run.written[self._name] = identifier

    def _create(
        self, fields: Sequence[QgsField], wkb_type: Any, crs: Crs | None
    ) -> tuple[Sink, str]:
        run, is_csv = self._run, self.suffix == ".csv"
        if self.place and self.suffix != ".gdb":
            refuse_special_file(self.place.path)
        where = self.place.path if self.place else run.label(self._name)
        if is_csv:
            fields = [renamed(field, protect(field.name())) for field in fields]
        try:
            writer, identifier = run.algorithm.parameterAsSink(
                {**run.parameters, self._name: self._value},
                self._name,
                run.context,
                field_list(fields),
                wkb_type,
                qgis_crs(crs),
                layerOptions=["GEOMETRY=AS_WKT"] if is_csv and wkb_type != NO_GEOMETRY else [],
            )
        except QgsProcessingException as error:
            raise cannot_write(where, error) from None
        if writer is None:
            raise ControlFitError(run.algorithm.invalidSinkError(run.parameters, self._name))
        overlap = self.suffix in (".gpkg", ".shp") and not self.appends
        return Sink(writer, where, is_csv, overlap), identifier

    def _is_file(self, identifier: str) -> bool:
        return self.place is not None and os.path.isfile(identifier.split("|")[0])

    def _forget(self, identifier: str) -> None:
        context = self._run.context
        if context.willLoadLayerOnCompletion(identifier):
            loading = context.layersToLoadOnCompletion()
            context.setLayersToLoadOnCompletion(
                {k: v for k, v in loading.items() if k != identifier}
            )

    def _remove(self, identifier: str) -> None:
        self._forget(identifier)
        if self.place and self._is_file(identifier) and not self.appends:
            layer_files.remove(identifier.split("|")[0], self.place.table)
