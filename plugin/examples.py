"""The jobs behind Open an example."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsProviderSublayerDetails,
    QgsSingleSymbolRenderer,
)

from ..solver.language import translatable

_FOLDER = Path(__file__).resolve().parent.parent / "examples"


class Example(NamedTuple):
    """Files in the examples: what is to move, the surveyed points, and pairs to load."""

    title: str
    crs: str
    source: str = ""
    survey: str = ""
    control: str = ""


EXAMPLES = {
    "drawing": Example(
        translatable("A drawing and a survey"), "EPSG:32111", "site/plan.dxf", "site/survey.csv"
    ),
    "scan": Example(
        translatable("A scan"), "EPSG:32111", "scan/plan.png", "drawing/surveyed_corners.csv"
    ),
    "road": Example(
        translatable("A road, as built against design"), "EPSG:32736", control="road/stations.csv"
    ),
}


def add_to_project(example: Example, project: QgsProject) -> Path:
    """Load its layers from a copy, so that no result lands in the plugin. Gives that folder."""
    folder = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()), "examples")
    shutil.copytree(_FOLDER, folder, copy_function=shutil.copyfile)
    crs = QgsCoordinateReferenceSystem(example.crs)
    project.setCrs(crs)
    for layer in layers_in(folder / example.source) if example.source else ():
        layer.setCrs(QgsCoordinateReferenceSystem())
        project.addMapLayer(layer)
    for layer in layers_in(folder / example.survey) if example.survey else ():
        layer.setCrs(crs)
        looks = {"name": "triangle", "color": "#ffffff", "outline_width": "0.4", "size": "3"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(looks)))
        project.addMapLayer(layer)
    return folder


def layers_in(path: Path) -> list[QgsMapLayer]:
    """A layer for each kind of geometry, as QGIS makes them when the file is dropped on it."""
    resolved = Qgis.SublayerQueryFlag.ResolveGeometryType
    options = QgsProviderSublayerDetails.LayerOptions(QgsProject.instance().transformContext())
    parts = QgsProviderRegistry.instance().querySublayers(str(path), resolved)
    layers = [part.toLayer(options) for part in parts if part.providerKey() in ("ogr", "gdal")]
    for layer in layers:
        layer.setName(path.stem)
    return layers
