"""controlfit:fitandtransform"""

from __future__ import annotations

from ..solver.language import translatable
from .fit import Fit
from .fit_parts import declarations
from .framework import parameters as p
from .framework.algorithm import Values
from .framework.run import Run


class FitAndTransform(Fit):
    NAME = "fitandtransform"
    TITLE = translatable("Fit and transform a layer")
    TAGS = translatable(
        "georeference,least squares,helmert,affine,rubber sheet,cad,drawing,datum,move"
    )
    HELP = translatable(
        "Fits a transformation to control points, moves a layer with it, and shows how far the "
        "result can be trusted.\n"
        "Choose the layer and the control points, and press Run. Each control feature is one "
        "point known in both systems: a line from where it is to where it belongs, or a row with "
        "source_x, source_y, target_x and target_y. For other field names, weights and CRSs, open "
        "the advanced parameters.\n"
        "Read the last lines of the log, then the report."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            p.layer_to_move(),
            declarations.control(),
            declarations.model(),
            *declarations.settings(),
            *p.advanced(p.uncertainty()),
            p.moved_layer(),
            *declarations.destinations(),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.api import FitResult
        from .adapters.move.moved_layer import write_moved_layer
        from .adapters.move.mover import Mover
        from .fit_parts.outputs import perform_fit

        source, uncertainty = run.source("INPUT"), run.flag("UNCERTAINTY")

        def move(result: FitResult) -> None:
            mover = Mover(run, source, result.transformation, result.precision, uncertainty)
            write_moved_layer(run, mover)

        return perform_fit(run, source.sourceCrs(), move)
