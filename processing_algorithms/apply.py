"""controlfit:apply"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.run import Run

if TYPE_CHECKING:
    from .adapters.move.mover import Mover


class Apply(Algorithm):
    NAME = "apply"
    TITLE = translatable("Apply a saved transformation")
    GROUP = TRANSFORM
    TAGS = translatable("transform,move,inverse,saved,in place")
    HELP = translatable(
        "Moves a layer with a transformation that was saved earlier, or back with its inverse.\n"
        "It can edit a layer in place, unless the layer's CRS or geometry type would change."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            p.layer_to_move(),
            p.transformation_input(),
            p.switch("INVERSE", tr("Inverse"), tr("Goes from the target back to the source.")),
            *p.advanced(p.uncertainty()),
            p.moved_layer(),
        ]

    def perform(self, run: Run) -> Values:
        from .adapters.move.moved_layer import write_moved_layer

        write_moved_layer(run, _mover(run))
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
        return isinstance(layer, QgsVectorLayer) and bool(layer.isSpatial())

    def prepareAlgorithm(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        if self._in_place:
            from .adapters.move.in_place import InPlaceEdit

            run = Run(self, parameters, context, feedback)
            self._edit = InPlaceEdit(run.layer("INPUT"))
            with run.guarded():
                self._edit.prepare(run, _mover(run))
        return super().prepareAlgorithm(parameters, context, feedback)

    def processFeature(
        self, feature: QgsFeature, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> list[QgsFeature]:
        return [self._edit.moved(feature)]

    def _unchanged(self, given: Any) -> Any:
        return given

    outputFields = outputWkbType = outputCrs = _unchanged


def _mover(run: Run) -> Mover:
    from ..solver.output.saved import load
    from .adapters.move.mover import Mover

    saved = load(run.file("TRANSFORMATION"))
    transformation = saved.transformation.inverse() if run.flag("INVERSE") else saved.transformation
    return Mover(run, run.source("INPUT"), transformation, saved.precision, run.flag("UNCERTAINTY"))
