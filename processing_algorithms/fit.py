"""controlfit:fit"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ..solver.language import translatable
from .fit_parts import declarations
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.parameters import Parameter
from .framework.run import Run


class Fit(Algorithm):
    NAME = "fit"
    TITLE = translatable("Fit a transformation")
    GROUP = TRANSFORM
    TAGS = translatable("least squares,adjustment,helmert,affine,residuals,blunder,datum,as-built")
    HELP = translatable(
        "Fits a transformation to control points by weighted least squares, and tests the result.\n"
        "It moves no layer. Use it to judge the control, to check as-built work against a design, "
        "or to save a transformation for later.\n"
        "Read the last lines of the log, then the report."
    )

    def declare(self) -> list[Parameter]:
        return [
            declarations.control(),
            declarations.model(),
            *declarations.settings(),
            *declarations.destinations(),
        ]

    def declare_values(self) -> list[QgsProcessingOutputDefinition]:
        return declarations.values()

    def perform(self, run: Run) -> Values:
        from .fit_parts.outputs import perform_fit

        return perform_fit(run)
