"""Checks where each output goes. None may overwrite an input or another output."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator
from itertools import combinations

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from ...solver.output.files import overwrites_input, written_twice
from ..adapters.locations import (
    Location,
    location_of_destination,
    location_of_layer,
    location_of_source,
)
from .run import Run


def check_outputs(run: Run) -> None:
    """Raise ControlFitError, before any work, unless every output can go where it is sent."""
    parameters = run.algorithm.parameterDefinitions()
    names = [parameter.name() for parameter in parameters if parameter.isDestination()]
    outputs = {name: at for name in names if (at := location_of_destination(run.target(name)))}
    inputs = [at for each in parameters for at in _inputs(run, each.name(), each.type())]
    for output in outputs.values():
        if any(map(output.overlaps, inputs)):
            raise overwrites_input(output.name)
    for first, second in combinations(outputs.values(), 2):
        if first.overlaps(second):
            raise written_twice(first.name)
    run.staging.inputs += inputs
    for name, output in outputs.items():
        run.staging.check(output, run.appends(name))


def _inputs(run: Run, name: str, kind: str) -> Iterator[Location]:
    layers = []
    if kind == "file" and run.file(name):
        yield Location(run.file(name))
    elif kind in ("source", "vector", "raster", "layer"):
        layers = [run.layer(name)]
    elif kind == "multilayer":
        layers, given = run.layers(name), run.raw(name)
        for each in given if isinstance(given, (list, tuple)) else [given]:
            if isinstance(each, str) and os.path.exists(each):  # a bare path means all its layers
                yield Location(each)
                yield from _behind("ogr", each)
    for layer in layers:
        if layer is not None:
            yield from _read_by(layer, run.context.project())


def _read_by(
    layer: QgsMapLayer, project: QgsProject | None, seen: tuple[str, ...] = ()
) -> Iterator[Location]:
    """Every file and table that a layer reads, also by way of a VRT, a join or a query."""
    if layer.id() in seen:
        return
    others = []
    if layer.providerType() == "virtual":
        query = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        for part in query.sourceLayers():
            yield from _behind(part.provider(), part.source())
        used = [each.layerId() for each in layer.dataProvider().dependencies()]
        others += [project.mapLayer(each) for each in used] if project else []
    else:
        own = location_of_layer(layer)
        yield from _behind(layer.providerType(), layer.source(), own.table if own else "")
    if isinstance(layer, QgsVectorLayer):
        others += [join.joinLayer() for join in layer.vectorJoins()]
    for other in others:
        if other is not None:
            yield from _read_by(other, project, (*seen, layer.id()))


def _behind(provider: str, source: str, table: str = "") -> Iterator[Location]:
    """``table`` is the one that is read, where the source does not name it."""
    location = location_of_source(provider, source)
    if location is None:
        return
    is_query = "|subset=select" in source.lower().replace(" ", "")
    yield location._replace(table="" if is_query else location.table or table)
    folder = os.path.isdir(location.path)
    if provider == "gdal":
        yield from map(Location, _file_list(source))
    elif provider == "ogr" and (folder or location.suffix == ".vrt"):
        for path in _file_list(location.path):
            stem = os.path.splitext(os.path.basename(path))[0]
            if not folder or is_query or location.table in ("", stem):
                yield Location(path)


def _file_list(path: str) -> list[str]:
    from osgeo import gdal

    with contextlib.suppress(RuntimeError):
        dataset = gdal.OpenEx(path)
        return (dataset and dataset.GetFileList()) or []
    return []
