"""controlfit:fitandtransform"""

from __future__ import annotations

from ..solver.language import translatable
from .fit import Fit
from .fit_parts import declarations
from .framework import parameters as p
from .framework.algorithm import Values
from .framework.run import Run
from .move_parts import declarations as moving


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
            moving.layer_to_move(),
            declarations.control(),
            declarations.model(),
            *declarations.settings(),
            *moving.uncertainty(),
            *moving.moving_fields(),
            moving.moved_layer(),
            *declarations.destinations(),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.api import FitResult
        from ..solver.notices import Notice
        from .fit_parts.outputs import perform_fit
        from .move_parts.outputs import move_input

        def move(result: FitResult) -> list[Notice]:
            notices = move_input(run, result.transformation, result.precision)
            said = {notice.code for notice in result.notices} & {"height_kept", "vertical_dropped"}
            return [notice for notice in notices if notice.code not in said]

        return perform_fit(run, run.source("INPUT").sourceCrs(), move)
