"""Lets no output overwrite an input or another output."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator
from itertools import combinations

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from ...solver.output.files import overwrites_input, written_twice
from ..adapters.locations import (
    Place,
    appends,
    destination_text,
    place_of_destination,
    place_of_source,
)
from .run import Run


def refuse_overwrites(run: Run) -> None:
    inputs, outputs = [], []
    for parameter in run.algorithm.parameterDefinitions():
        name, kind = parameter.name(), parameter.type()
        if parameter.isDestination():
            place = place_of_destination(destination_text(run, name))
            if place and not place.table and appends(run, name):
                place = Place(*place.path.split("|layername=")[:2])
            outputs += [place] if place else []
        elif kind == "file":
            inputs.append(Place(run.file(name)))
        elif kind in ("source", "raster") and (layer := run.layer(name)) is not None:
            inputs += _read_by(layer, run.context.project())
    for output in outputs:
        if any(output.overlaps(place) for place in inputs):
            raise overwrites_input(output.name)
    for first, second in combinations(outputs, 2):
        if first.overlaps(second):
            raise written_twice(first.name)


def _read_by(
    layer: QgsMapLayer, project: QgsProject | None, seen: tuple[str, ...] = ()
) -> Iterator[Place]:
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
        yield from _behind(layer.providerType(), layer.source())
    if isinstance(layer, QgsVectorLayer):
        others += [join.joinLayer() for join in layer.vectorJoins()]
    for other in others:
        if other is not None:
            yield from _read_by(other, project, (*seen, layer.id()))


def _behind(provider: str, source: str) -> Iterator[Place]:
    place = place_of_source(provider, source)
    if place is None:
        return
    is_query = "|subset=select" in source.lower().replace(" ", "")
    yield place._replace(table="") if is_query else place
    folder = os.path.isdir(place.path)
    if provider == "gdal":
        yield from map(Place, _file_list(source))
    elif provider == "ogr" and (folder or place.suffix == ".vrt"):
        for path in _file_list(place.path):
            stem = os.path.splitext(os.path.basename(path))[0]
            if not folder or is_query or place.table in ("", stem):
                yield Place(path)


def _file_list(path: str) -> list[str]:
    from osgeo import gdal

    with contextlib.suppress(RuntimeError):
        dataset = gdal.OpenEx(path)
        return (dataset and dataset.GetFileList()) or []
    return []
