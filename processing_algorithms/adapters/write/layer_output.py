"""One output layer: in memory, in a file, in a database, or added to an older layer."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsField,
    QgsMemoryProviderUtils,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerExporter,
)

from ....solver.geodesy.crs import Crs
from ....solver.language import listing, tr
from ....solver.monitor import checkpoint
from ....solver.output.files import cannot_write
from ..crs import lost_in_qgis, qgis_crs
from ..locations import Location, location_of_destination, location_of_layer
from . import database_tables, layer_files, layer_styles
from .appending import Addition
from .field_domains import FieldDomains
from .fields import NO_GEOMETRY, field_list, free_name, renamed
from .file_layer import FileLayer
from .formats import GEOPACKAGE, MEMORY, Format
from .sink import Sink
from .staging import Staging
from .storable_values import storable


class LayerOutput:
    """``target`` is spelt as for Processing, and is empty where the output is skipped.

    ``title`` names a temporary layer. ``definition`` may ask for an encoding, or for the features
    to be added to an older layer. ``identifier`` finds the layer after the staging's commit.
    """

    def __init__(
        self,
        staging: Staging,
        target: str,
        title: str = "",
        definition: QgsProcessingOutputLayerDefinition | None = None,
    ) -> None:
        self.staging, self.wanted = staging, bool(target)
        self.title = (target[7:] if target.startswith("memory:") else "") or title or "output"
        self.location = location_of_destination(target)
        self.identifier = ""
        self._scratch: Location | None = None
        self._options: dict[str, Any] = dict(definition.createOptions) if definition else {}
        self._remapping: QgsRemappingSinkDefinition | None = None
        if self.location and definition and definition.useRemapping():
            self._remapping = definition.remappingDefinition()

    @property
    def format(self) -> Format:
        return self.location.format if self.location else MEMORY

    @property
    def in_memory(self) -> bool:
        return self.location is None

    @property
    def appends(self) -> bool:
        return self._remapping is not None

    @property
    def is_geopackage(self) -> bool:
        return self.format is GEOPACKAGE

    @property
    def holds_arcs(self) -> bool:
        return self.format.arcs

    @property
    def suffix(self) -> str:
        return self.location.suffix if self.location else ""

    @property
    def reserved_names(self) -> tuple[str, ...]:
        """In lower case. A field may not have one of these."""
        if self.location and self.location.provider:
            return database_tables.reserved_names(self.location)
        return self.format.reserved_names

    def as_temporary_file(self) -> LayerOutput:
        """From now on this is a GeoPackage, for what a memory layer cannot hold."""
        self.location = Location(QgsProcessingUtils.generateTempFilename("OUTPUT.gpkg"))
        return self

    def table(self, name: str) -> LayerOutput:
        """One of several tables, which together take the place of this file."""
        self.staged_file()
        self.staging.replace_whole(self._file())
        table = LayerOutput(self.staging, self._file(), name)
        table.location = Location(self._file(), name)
        return table

    def staged_file(self) -> str:
        """Where GDAL, or another writer, is to build this output's whole file."""
        self._arrive(self._file())
        return self.staging.file(self._file())

    def write(
        self,
        fields: Sequence[QgsField],
        features: Iterable[QgsFeature],
        wkb_type: Any = NO_GEOMETRY,
        crs: Crs | None = None,
    ) -> None:
        """Write a whole layer, unless this output is skipped."""
        if not self.wanted:
            return
        remaining = iter(features)
        with self.open(self.free_fields(fields), wkb_type, crs) as sink:
            while batch := list(islice(remaining, 1000)):
                checkpoint()
                sink.add(batch)

    def free_fields(self, fields: Sequence[QgsField]) -> list[QgsField]:
        """The fields, renamed where the format needs their names."""
        names = [field.name() for field in fields]
        return [
            renamed(field, free_name(f"old_{name}", names))
            if name.lower() in self.reserved_names
            else field
            for field, name in zip(fields, names)
        ]

    @contextlib.contextmanager
    def open(
        self,
        fields: Sequence[QgsField],
        wkb_type: Any,
        crs: Crs | None,
        count: int = -1,
        origin: QgsVectorLayer | None = None,
    ) -> Iterator[Sink]:
        """Start the layer afresh, for ``count`` features if that is known.

        On leaving, check that all of it arrived. ``origin`` is the layer whose fields these are.
        """
        location, file = self.location, None
        if location is None:
            sink, identifier = self._memory_sink(fields, wkb_type, crs)
        elif self._remapping is not None:
            context = self.staging.context
            addition = Addition(location, self._remapping, fields, qgis_crs(crs), context)
            self.staging.deliver(location, addition)
            sink, identifier = Sink(addition.writer, location.name, []), location.identifier
        elif location.provider:
            sink, identifier = (
                self._database_sink(location, fields, wkb_type, crs),
                location.identifier,
            )
        else:
            file = FileLayer(self.staging, location, self._options, fields, wkb_type, crs, count)
            sink, identifier = file.sink, location.identifier
        try:
            yield sink
            sink.finish()
        finally:
            sink.close()
        self._scratch = sink.scratch
        self._tell(sink.messages.warnings + (file.complete() if file else []))
        if all(field.name() != "target_crs" for field in fields):  # which holds the whole CRS
            self.staging.tell_once(lost_in_qgis(crs))
        if origin is not None and not self.appends:
            self._keep_domains(origin)
        self._arrive(identifier)

    def save_style(self, qml: str) -> None:
        """Store a style in the GeoPackage that was just written, as the layer's default."""
        if self.is_geopackage and self._scratch:
            with layer_files.updating(self._scratch, self._name()) as (dataset, layer):
                layer_styles.save_style(dataset, layer.GetName(), qml)

    def _arrive(self, identifier: str) -> None:
        self.identifier = identifier

    def _name(self) -> str:
        return self.location.name if self.location else self.title

    def _file(self) -> str:
        location = self.location
        if location is None or location.table or self.appends:
            raise cannot_write(self._name(), tr("this output must be a whole file"))
        return location.path

    def _memory_sink(
        self, fields: Sequence[QgsField], wkb_type: Any, crs: Crs | None
    ) -> tuple[Sink, str]:
        fields, adapters = storable(fields, MEMORY)
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            self.title, field_list(fields), wkb_type, qgis_crs(crs)
        )
        if not layer.isValid():
            raise cannot_write(self.title, tr("QGIS cannot make such a temporary layer"))
        layer.setCrs(qgis_crs(crs))  # it lost the epoch, and QGIS 3.22 takes no CRS for EPSG:4326
        for index, field in enumerate(fields):
            layer.setFieldAlias(index, field.alias())
        self.staging.context.temporaryLayerStore().addMapLayer(layer)
        return Sink(layer.dataProvider(), self.title, adapters), layer.id()

    def _database_sink(
        self, location: Location, fields: Sequence[QgsField], wkb_type: Any, crs: Crs | None
    ) -> Sink:
        fields, adapters = storable(fields, location.format)
        table = database_tables.NewTable(location)
        self.staging.deliver(location, table)
        writer = QgsVectorLayerExporter(
            table.uri,
            location.provider,
            field_list(fields),
            wkb_type,
            qgis_crs(crs),
            True,
            self._options,
        )
        if writer.errorMessage():
            raise cannot_write(location.name, writer.errorMessage())
        return Sink(writer, location.name, adapters)

    def _keep_domains(self, origin: QgsVectorLayer) -> None:
        domains, kept = FieldDomains(location_of_layer(origin)), []
        if domains.names and self.format.domains and self._scratch:
            with layer_files.updating(self._scratch, self._name()) as (dataset, layer):
                kept = domains.copy_to(dataset, layer)
        lost = [f"{name} ({field})" for field, name in domains.names.items() if field not in kept]
        if lost:
            text = tr("{path} lacks these field domains: {domains}. The values are all there.")
            self.staging.feedback.pushWarning(text.format(path=self._name(), domains=listing(lost)))

    def _tell(self, losses: list[str]) -> None:
        if losses:
            text = tr("{path} is not quite the result.", path=self._name())
            advice = [] if self.is_geopackage else [tr("A GeoPackage loses less.")]
            self.staging.feedback.pushWarning(" ".join([text, *losses, *advice]))
