"""Which of a project's layers can be moved, and which of them the user probably means."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

PLACED_FROM = "controlfit/placed_from"  # on a result: the ids of the layers that were moved
_DRAWINGS = (".dxf", ".dwg", ".dgn")


def movable(project: QgsProject) -> list[QgsMapLayer]:
    """Vector layers, tables and raster files, in the order of the Layers panel."""
    return [each for each in _readable(project) if is_vector(each) or each.providerType() == "gdal"]


def likely_to_move(project: QgsProject) -> list[QgsMapLayer]:
    """Drawings; or else a scan without a position; or else lines and areas without a CRS."""
    layers = [layer for layer in movable(project) if not layer.customProperty(PLACED_FROM)]
    unplaced = [layer for layer in layers if not layer.crs().isValid()]
    found = (
        [layer for layer in layers if file_of(layer).suffix.lower() in _DRAWINGS]
        or [layer for layer in unplaced if isinstance(layer, QgsRasterLayer)]
        or [layer for layer in unplaced if not is_point_list(layer)]
    )
    # Two files are seldom in one system of their own.
    return [layer for layer in found if file_of(layer) == file_of(found[0])]


def likely_survey(project: QgsProject, to_move: Collection[str]) -> QgsVectorLayer | None:
    """The top list of points that stays where it is; first of all one with a CRS, or geometry."""
    lists = [each for each in _point_lists(project) if each.id() not in to_move]
    return max(lists, key=lambda each: (each.crs().isValid(), each.isSpatial()), default=None)


def likely_point_lists(project: QgsProject, to_move: Collection[str]) -> list[QgsVectorLayer]:
    """A source and a target. The source is ticked, or has no CRS, or has the smaller numbers."""
    lists = _point_lists(project)

    def like_a_target(layer: QgsVectorLayer) -> tuple[bool, bool, float]:
        size = (
            abs(layer.extent().xMaximum()) + abs(layer.extent().yMaximum())
            if layer.isSpatial()
            else 0
        )
        return layer.id() not in to_move, layer.crs().isValid(), size

    lists.sort(key=like_a_target)
    return lists[:1] + lists[1:][-1:]


def likely_control(project: QgsProject) -> QgsVectorLayer | None:
    """The top layer with a standard column for a side of its pairs."""
    sides = ("source_x", "target_x")
    found = (each for each in _tables(project) if max(map(each.fields().lookupField, sides)) >= 0)
    return next(found, None)


def _point_lists(project: QgsProject) -> list[QgsVectorLayer]:
    lists = filter(is_point_list, _tables(project))
    return [each for each in lists if file_of(each).suffix.lower() not in _DRAWINGS]


def _tables(project: QgsProject) -> list[QgsVectorLayer]:
    layers = filter(is_vector, _readable(project))
    return [each for each in layers if not each.customProperty(PLACED_FROM)]


def _readable(project: QgsProject) -> list[QgsMapLayer]:
    """A layer whose file has gone may still call itself valid, and then crashes QGIS 3.22."""
    layers = dict.fromkeys(node.layer() for node in project.layerTreeRoot().findLayers())
    providers = (
        (each, each.dataProvider()) for each in layers if each is not None and each.isValid()
    )
    return [layer for layer, provider in providers if provider is not None and provider.isValid()]


def is_vector(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer)


def has_points(layer: QgsMapLayer) -> bool:
    return is_vector(layer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry


def is_point_list(layer: QgsMapLayer) -> bool:
    """Whether it has points, or is a table, whose columns may hold them."""
    return has_points(layer) or (is_vector(layer) and not layer.isSpatial())


def is_placed_from(layer: QgsMapLayer, ids: Collection[str]) -> bool:
    """Whether the layer is a result of moving any of these."""
    return any(each in ids for each in str(layer.customProperty(PLACED_FROM) or "").split("\n"))


def file_of(layer: QgsMapLayer) -> Path:
    """The file that holds a layer. It has no name where there is none."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts.get("path") or "")
