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

from ....solver.errors import ControlFitError
from ....solver.geodesy.crs import Crs
from ....solver.language import tr
from ....solver.monitor import checkpoint
from ....solver.output.files import cannot_write
from ....solver.spreadsheet import protect
from ...framework.run import Run
from ..crs import qgis_crs
from ..locations import appends, destination_text, place_of_destination
from . import database_tables, layer_files, nested_values
from .fields import NO_GEOMETRY, field_list, free_name, renamed
from .format_losses import FAITHFUL, Footprint
from .geometry_types import MIXED
from .output_files import claim
from .sink import Adapter, Sink

_WITH_ARCS = ("", ".gpkg", ".sqlite", ".gml", ".fgb", ".csv")
_RESERVED = {".gpkg": ("fid", "geom"), ".sqlite": ("geometry",), ".csv": ("wkt",)}
_QUICK_TO_INDEX = 10_000  # features; more are indexed afterwards, where a cancel can stop it
_DXF_FIELDS = ("Layer", "PaperSpace", "SubClasses", "Linetype", "EntityHandle", "Text")


class Destination:
    """A sink parameter. ``instead`` is a file to write in place of the one that the user chose."""

    def __init__(self, run: Run, name: str, instead: str = "") -> None:
        self._run, self._name = run, name
        self._text = instead or destination_text(run, name)
        self.wanted, self.appends = bool(self._text), appends(run, name)
        self._place = place_of_destination(self._text)
        self.in_memory = self._place is None
        self._suffix = self._place.suffix.split("|")[0] if self._place else ""
        self.is_geopackage = self._suffix == ".gpkg"
        self.holds_arcs = self._suffix in _WITH_ARCS
        self.reserved_names: tuple[str, ...] = _RESERVED.get(self._suffix, ())
        if self._place and self._place.provider:
            self.holds_arcs = database_tables.holds_arcs(self._place)
            self.reserved_names = database_tables.reserved_names(self._place)

    def as_temporary_file(self) -> Destination:
        """The same output as a GeoPackage, for what a memory layer cannot hold."""
        path = QgsProcessingUtils.generateTempFilename(f"{self._name}.gpkg")
        return Destination(self._run, self._name, path)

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
    def open(
        self, fields: Sequence[QgsField], wkb_type: Any, crs: Crs | None, count: int = -1
    ) -> Iterator[Sink]:
        """Start the layer afresh, for ``count`` features if that is known.

        On leaving, check that all of it arrived.
        """
        run = self._run
        self._forget(run.written.pop(self._name, ""))
        options = []
        if wkb_type != NO_GEOMETRY and self._suffix == ".csv":
            options = ["GEOMETRY=AS_WKT"]
        elif wkb_type != NO_GEOMETRY and self.is_geopackage and not 0 <= count <= _QUICK_TO_INDEX:
            options = ["SPATIAL_INDEX=NO"]
        sink, identifier = self._create(fields, wkb_type, crs, options)
        run.at_end(lambda succeeded: None if succeeded else self._withdraw(identifier, sink))
        fresh_geopackage = self.is_geopackage and not self.appends
        try:
            if wkb_type == MIXED and fresh_geopackage:
                # QGIS's writer drops Z and M in a layer of mixed types; its provider does not.
                sink.continue_through_provider(identifier, len(fields))
            yield sink
            sink.finish()
        finally:
            sink.close()
        if self.in_memory:
            self._complete_memory_layer(identifier, fields, crs)
        elif os.path.isfile(identifier.split("|")[0]):
            sink.warnings += layer_files.verify(identifier, sink.count, sink.footprint, crs)
            if wkb_type != NO_GEOMETRY and fresh_geopackage:
                if crs is None:
                    layer_files.mark_as_cartesian(identifier)
                if options:
                    layer_files.add_spatial_index(identifier)
        if sink.warnings:
            text = tr("{path} is not quite the result. {losses} A GeoPackage keeps everything.")
            run.warn(text.format(path=identifier, losses=" ".join(sink.warnings)))
        run.written[self._name] = identifier

    def _create(
        self, fields: Sequence[QgsField], wkb_type: Any, crs: Crs | None, options: list[str]
    ) -> tuple[Sink, str]:
        run, place = self._run, self._place
        if place and not (place.table or self.appends):
            claim(run, place.path)
        where = place.name if place else run.label(self._name)
        fields, adapters = self._for_format(fields)
        try:
            writer, identifier = run.algorithm.parameterAsSink(
                {**run.parameters, self._name: self._definition(crs)},
                self._name,
                run.context,
                field_list(fields),
                wkb_type,
                qgis_crs(crs),
                layerOptions=options,
            )
        except QgsProcessingException as error:
            raise cannot_write(where, error) from None
        if writer is None:
            raise ControlFitError(run.algorithm.invalidSinkError(run.parameters, self._name))
        faithful = self._suffix in FAITHFUL
        sink = Sink(writer, where, adapters, overlap=faithful and not self.appends)
        if self._suffix and not (faithful or self.appends):
            sink.footprint = Footprint()
        if self._suffix == ".dxf":
            sink.warnings.append(tr("It holds no attributes, texts or colours."))
        if self._suffix == ".shp" and crs and "BOUNDCRS[" in crs.wkt and not self.appends:
            sink.warnings.append(tr("Its CRS lacks the datum shift (towgs84)."))
        return sink, identifier

    def _for_format(self, fields: Sequence[QgsField]) -> tuple[list[QgsField], list[Adapter]]:
        """The fields as the format takes them, and what makes a feature's values suit them."""
        kind = (self._place.provider or self._suffix) if self._place else nested_values.MEMORY
        fields, adapters = (fields, []) if self.appends else nested_values.as_text(fields, kind)
        copies = [QgsField(field) for field in fields]
        for field in () if self.is_geopackage else copies:
            field.setAlias("")  # or QGIS warns of each; they are set when the layer loads
        if self._place and self._place.provider:
            copies = [database_tables.storable(self._place, field) for field in copies]
        elif self._suffix == ".csv":
            copies = [renamed(field, protect(field.name())) for field in copies]
            adapters.append(
                lambda values: [protect(v) if isinstance(v, str) else v for v in values]
            )
        elif self._suffix == ".dxf":
            kept = [place for place, field in enumerate(copies) if field.name() in _DXF_FIELDS]
            copies = [copies[place] for place in kept]
            adapters.append(lambda values: [values[at] for at in kept])
        return copies, adapters

    def _definition(self, crs: Crs | None) -> QgsProcessingOutputLayerDefinition:
        given, definition = self._run.raw(self._name), QgsProcessingOutputLayerDefinition()
        if isinstance(given, QgsProcessingOutputLayerDefinition):
            definition = QgsProcessingOutputLayerDefinition(given)
        definition.sink = QgsProperty.fromValue(self._text)
        if self.appends:  # so that the features are reprojected to the layer they join
            remapping = definition.remappingDefinition()
            remapping.setSourceCrs(qgis_crs(crs))
            definition.setRemappingDefinition(remapping)
        return definition

    def _complete_memory_layer(
        self, identifier: str, fields: Sequence[QgsField], crs: Crs | None
    ) -> None:
        layer = self._run.context.getMapLayer(identifier)
        if crs is None:  # QGIS 3.22 gives it EPSG:4326
            layer.setCrs(QgsCoordinateReferenceSystem())
        for place, field in enumerate(fields):
            layer.setFieldAlias(place, field.alias())

    def _forget(self, identifier: str) -> None:
        context = self._run.context
        if context.willLoadLayerOnCompletion(identifier):
            loading = context.layersToLoadOnCompletion()
            context.setLayersToLoadOnCompletion(
                {k: v for k, v in loading.items() if k != identifier}
            )

    def _withdraw(self, identifier: str, sink: Sink) -> None:
        self._forget(identifier)
        place = self._place
        if place is None or not (place.table or self.appends):
            return
        remove = database_tables.remove if place.provider else layer_files.remove_table
        if self.appends or not remove(place):
            text = tr("Up to {count} features of this unfinished run stay in {path}. Remove them.")
            self._run.warn(text.format(count=sink.count, path=place.name))
