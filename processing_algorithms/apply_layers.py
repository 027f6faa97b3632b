"""controlfit:applylayers"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterMultipleLayers

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm
from .move_parts import declarations


class ApplyLayers(Algorithm):
    NAME = "applylayers"
    TITLE = translatable("Apply a saved transformation to several layers")
    GROUP = TRANSFORM
    TAGS = translatable("transform,move,saved,all layers,batch,geopackage,cad,dxf,package")
    HELP = translatable(
        "Moves all the layers of a job into one GeoPackage, under their own names and with their "
        "styles.\n"
        "Tick the layers, or add a file to take all of its layers. Coordinate columns move too, "
        "and so do the fields that turn a layer's symbols or labels."
    )

    def declare(self) -> list[p.Parameter]:
        inputs = QgsProcessingParameterMultipleLayers("INPUTS", tr("Layers to transform"), p.TABLE)
        output = QgsProcessingParameterFileDestination(
            "OUTPUT", tr("Transformed layers"), "GeoPackage (*.gpkg)"
        )
        return [
            p.explained(inputs, tr("Layers, or files. A file stands for all of its layers.")),
            p.transformation_input(),
            declarations.inverse(),
            p.explained(output, tr("One GeoPackage, with a table for each layer.")),
        ]
