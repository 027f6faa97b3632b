"""controlfit:applylayers"""

from __future__ import annotations

import contextlib

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterVectorDestination,
)

from ..solver.errors import ControlFitError
from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.run import Run
from .move_parts import declarations


class _GeoPackage(QgsProcessingParameterVectorDestination):
    """A dialog offers to open a vector destination after the run, but not a file."""

    def clone(self) -> _GeoPackage:
        copy = _GeoPackage(self.name(), self.description())
        copy.fromVariantMap(self.toVariantMap())
        return copy

    def defaultFileExtension(self) -> str:
        return "gpkg"

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["gpkg"]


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
        output = _GeoPackage("OUTPUT", tr("Transformed layers"))
        return [
            p.explained(inputs, tr("Layers, or files. A file stands for all of its layers.")),
            p.transformation_input(),
            declarations.inverse(),
            p.explained(output, tr("One GeoPackage, with a table for each layer.")),
        ]

    def prepareAlgorithm(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        from .move_parts.inputs import listed_layers

        # The main thread must be the first to open a file's other layers too.
        with contextlib.suppress(ControlFitError):  # the run itself will report it
            listed_layers(Run(self, parameters, context, feedback))
        return True

    def perform(self, run: Run) -> Values:
        from .move_parts.inputs import saved_move
        from .move_parts.outputs import write_tables

        if not run.target("OUTPUT").lower().endswith(".gpkg"):
            text = tr("{parameter} must be a GeoPackage, whose name ends in .gpkg.")
            raise ControlFitError(text.format(parameter=run.label("OUTPUT")))
        write_tables(run, saved_move(run))
        return {}
