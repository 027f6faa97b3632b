"""controlfit:apply"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeature,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..solver.language import translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.run import Run
from .move_parts import declarations


class Apply(Algorithm):
    NAME = "apply"
    TITLE = translatable("Apply a saved transformation")
    GROUP = TRANSFORM
    TAGS = translatable("transform,move,inverse,saved,in place")
    HELP = translatable(
        "Moves a layer with a transformation that was saved earlier, or back with its inverse.\n"
        "Coordinate columns move too, so a table needs no geometry. A DXF keeps its colours and "
        "texts.\n"
        "It can edit a layer in place, unless the layer's CRS or geometry type would change."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            declarations.layer_to_move(),
            p.transformation_input(),
            declarations.inverse(),
            *declarations.uncertainty(),
            *declarations.moving_fields(),
            declarations.moved_layer(),
        ]

    def perform(self, run: Run) -> Values:
        from .move_parts.inputs import saved_move
        from .move_parts.outputs import write_output

        run.tell(write_output(run, saved_move(run, run.flag("UNCERTAINTY"))))
        return {}

    # What Processing's executor calls to edit in place

    def initAlgorithm(self, configuration: Values | None = None) -> None:
        self._in_place = bool(configuration and configuration.get("IN_PLACE"))
        super().initAlgorithm(configuration)

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagSupportsInPlaceEdits

    def sourceFlags(self) -> Any:
        return QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

    def supportInPlaceEdit(self, layer: QgsMapLayer) -> bool:
        return isinstance(layer, QgsVectorLayer)

    def prepareAlgorithm(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        if self._in_place:
            from .adapters.move.in_place import InPlaceEdit
            from .adapters.move.mover import Mover
            from .move_parts.inputs import input_layer, saved_move

            run = Run(self, parameters, context, feedback)
            self._edit = InPlaceEdit(run.layer("INPUT"))
            with run.guarded():
                given, move = (
                    input_layer(run, in_place=True),
                    saved_move(run, run.flag("UNCERTAINTY")),
                )
                self._edit.prepare(Mover(given, move, run.feedback, context.transformContext()))
        return super().prepareAlgorithm(parameters, context, feedback)

    def processFeature(
        self, feature: QgsFeature, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> list[QgsFeature]:
        return [self._edit.moved(feature)]

    def _unchanged(self, given: Any) -> Any:
        return given

    outputFields = outputWkbType = outputCrs = _unchanged
