"""Builds a layer in a staged file, and checks that all of it arrived."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsField, QgsVectorFileWriter, QgsWkbTypes

from ....solver.geodesy.crs import Crs
from ....solver.language import tr
from ....solver.output.files import cannot_write, writing
from ..crs import qgis_crs
from ..locations import Location
from . import layer_files
from .encodings import UTF8, chosen_encoding, mark_as_utf8, refusing_lost_letters
from .fields import NO_GEOMETRY, field_list
from .format_losses import Footprint
from .formats import GEOPACKAGE
from .geometry_types import MIXED
from .sink import Sink
from .staging import Staging
from .storable_geometries import StorableGeometries
from .storable_values import storable

_QUICK_TO_INDEX = 10_000  # features; more are indexed afterwards, where a cancel can stop it


class FileLayer:
    """Add features to ``sink``, finish that, and call ``complete``.

    ``options`` are Processing's create options, of which fileEncoding and layerName count.
    """

    def __init__(
        self,
        staging: Staging,
        location: Location,
        options: dict[str, Any],
        fields: Sequence[QgsField],
        wkb_type: Any,
        crs: Crs | None,
        count: int,
    ) -> None:
        self._location, self._crs, form = location, crs, location.format
        if wkb_type == NO_GEOMETRY and form.needs_geometry == "declared":
            wkb_type = QgsWkbTypes.Type.Point  # all empty; else GDAL writes the .dbf alone
        self._is_spatial_geopackage = form is GEOPACKAGE and wkb_type != NO_GEOMETRY
        self._index_later = self._is_spatial_geopackage and not 0 <= count <= _QUICK_TO_INDEX
        self._is_merged = staging.merges(location)  # and gets its index there
        if not location.table:
            staging.clear(location.path)
        path = staging.container(location) if location.table else staging.file(location.path)
        table = location.table or options.get("layerName") or Path(path).stem
        self.scratch = Location(path, table if form.transactions else location.table)

        usual = staging.context.defaultEncoding()
        self._encoding = chosen_encoding(form, options.get("fileEncoding") or "", usual)
        fields, adapters = storable(fields, form)
        if self._encoding != UTF8:
            adapters.append(refusing_lost_letters(location.name, self._encoding))
        writer = QgsVectorFileWriter.create(
            path,
            field_list(fields),
            wkb_type,
            qgis_crs(crs),
            staging.context.transformContext(),
            self._settings(table, wkb_type),
        )
        if writer.hasError():
            raise cannot_write(location.name, writer.errorMessage())
        self.sink = Sink(writer, location.name, adapters, self.scratch, overlap=form.exact)
        del writer  # the sink's reference must be the last
        self._geometries = self.sink.geometries = StorableGeometries(form, wkb_type)
        self.sink.footprint = None if form.exact else Footprint()
        if wkb_type == MIXED and form.mixed_types:
            # QGIS's writer drops Z and M in a layer of mixed types; its provider does not.
            self.sink.continue_through_provider(len(fields))

    def complete(self) -> list[str]:
        """Raise ControlFitError unless the features are there. Returns what the format lost."""
        form, name, crs = self._location.format, self._location.name, self._crs
        losses = [tr(form.loses)] if form.loses else []
        losses += self._geometries.losses()
        if not form.datum_shift and crs and "BOUNDCRS[" in crs.wkt:
            losses.append(tr("Its CRS lacks the datum shift (towgs84)."))
        if not os.path.isdir(os.path.dirname(self.scratch.path)):
            return losses  # it is in one of GDAL's own file systems
        with writing(name):
            self._restore_name()
            if form.encoding == "unmarked" and self._encoding == UTF8:
                mark_as_utf8(self.scratch.path)
        with self._beside_its_neighbour():
            count, footprint = self.sink.count, self.sink.footprint
            losses += layer_files.verify(self.scratch, name, count, footprint, crs)
        if self._is_spatial_geopackage and crs is None:
            layer_files.mark_as_cartesian(self.scratch)
        if self._index_later and not self._is_merged:
            with layer_files.updating(self.scratch, name) as (dataset, layer):
                layer_files.add_spatial_index(dataset, layer)
        return losses

    def _settings(self, table: str, wkb_type: Any) -> QgsVectorFileWriter.SaveVectorOptions:
        location, settings = self._location, QgsVectorFileWriter.SaveVectorOptions()
        driver = location.format.driver or QgsVectorFileWriter.driverForExtension(location.suffix)
        if not driver:
            raise cannot_write(location.name, tr("its format is not known"))
        options = [] if wkb_type == NO_GEOMETRY else list(location.format.geometry_options)
        options += ["SPATIAL_INDEX=NO"] if self._index_later else []
        settings.driverName, settings.layerName = driver, table
        settings.fileEncoding = self._encoding
        settings.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        settings.layerOptions = options or QgsVectorFileWriter.defaultLayerOptions(driver)
        if location.table and gdal.VSIStatL(self.scratch.path) is not None:
            action = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            settings.actionOnExistingFile = action
        return settings

    @contextlib.contextmanager
    def _beside_its_neighbour(self) -> Iterator[None]:
        """So that the file is read back with the CRS that it will get in its real folder."""
        real, copy = (Path(at.path).with_suffix(".prj") for at in (self._location, self.scratch))
        borrows = self._location.format.borrows_crs and real.is_file() and not copy.exists()
        with writing(self._location.name):
            if borrows:
                shutil.copyfile(real, copy)
            yield
            if borrows:
                copy.unlink()

    def _restore_name(self) -> None:
        """QGIS writes a.json as a.json.geojson, and GDAL writes a.SHP as a.shp."""
        wanted = Path(self.scratch.path)
        name = wanted.name.lower()
        made = [each for each in wanted.parent.iterdir() if each.name.lower().startswith(name)]
        if len(made) == 1 and not wanted.exists():
            made[0].rename(wanted)
