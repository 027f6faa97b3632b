"""The layers of the project that read the file of an output."""

from __future__ import annotations

import os
from collections.abc import Iterator

from qgis.core import QgsMapLayer, QgsProject

from ....solver.errors import ControlFitError
from ....solver.language import quoted, tr
from ....solver.output.files import identity
from ..locations import Location, location_of_layer, location_of_source
from ..main_thread import try_on_main_thread


def refuse_loaded(project: QgsProject | None, location: Location) -> None:
    """Windows would not let go of the file. Elsewhere the map would show the old features."""
    for layer, source in _reading(project, location):
        if location.table.lower() in ("", (location_of_layer(layer) or source).table.lower()):
            raise ControlFitError(
                tr(
                    "Cannot write {path}: it is open in the project, as the layer {layer}. "
                    "Remove that layer to close it, or choose another name.",
                    path=location.name,
                    layer=quoted(layer.name()),
                )
            )


def reveal_new_tables(project: QgsProject | None, path: str) -> None:
    """QGIS 3.22 finds no new table in a file that a layer has open without naming its table."""
    for layer, source in _reading(project, Location(path)):
        if not (source.table or layer.isEditable()):
            try_on_main_thread(layer.reload)


def _reading(
    project: QgsProject | None, location: Location
) -> Iterator[tuple[QgsMapLayer, Location]]:
    if project is None or not os.path.exists(location.path):
        return
    files = location.files()
    for layer in project.mapLayers().values():
        source = location_of_source(layer.providerType(), layer.source())
        if source and layer.isValid() and identity(source.path) in files:
            yield layer, source
