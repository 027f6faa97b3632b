"""controlfit:gridtoground"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingFeatureSource,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterPoint,
    QgsReferencedPointXY,
)

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import SURVEY, Algorithm, Values
from .framework.run import Run
from .move_parts import declarations

if TYPE_CHECKING:
    from ..solver.arrays import Array
    from ..solver.geodesy.crs import Crs


class GridToGround(Algorithm):
    NAME = "gridtoground"
    TITLE = translatable("Grid to ground")
    GROUP = SURVEY
    TAGS = translatable(
        "combined factor,scale factor,elevation factor,convergence,state plane,ground"
    )
    HELP = translatable(
        "Scales a project about an origin, so that distances between its coordinates are "
        "distances on the ground.\n"
        "The combined factor is the projection's scale at the origin, times the elevation factor. "
        "Ground coordinates are not in the grid's CRS, so the output has none. To go back, give "
        "the same origin and height, the grid's CRS, and Inverse; or apply the saved "
        "transformation inverted."
    )

    def declare(self) -> list[p.Parameter]:
        origin = QgsProcessingParameterPoint("ORIGIN", tr("Origin"))
        height = tr(
            "The project's height above the ellipsoid, always in metres: "
            "its elevation plus the geoid height."
        )
        factor = tr(
            "Grid distance over ground distance. If given, it replaces the computed factor, and is "
            "compared with it."
        )
        grid = tr("Needed only where the layer has no CRS, as with ground coordinates.")
        factor_parameter = p.number("FACTOR", tr("Combined factor"), factor, decimals=12)
        factor_parameter.setMinimum(0)
        return [
            declarations.layer_to_move(
                tr("In grid coordinates; for the inverse, in ground coordinates.")
            ),
            p.explained(origin, tr("The point that has the same coordinates on grid and ground.")),
            p.number(
                "ELLIPSOID_HEIGHT", tr("Ellipsoid height (metres)"), height, decimals=3, default=0
            ),
            factor_parameter,
            p.switch("INVERSE", tr("Inverse"), tr("Goes from the ground back to the grid.")),
            p.crs("CRS", tr("Grid CRS"), grid),
            *declarations.moving_fields(),
            declarations.moved_layer(),
            p.transformation_output(),
        ]

    def declare_values(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("GRID_FACTOR", tr("Grid factor")),
            QgsProcessingOutputNumber("ELEVATION_FACTOR", tr("Elevation factor")),
            QgsProcessingOutputNumber("COMBINED_FACTOR", tr("Combined factor")),
            QgsProcessingOutputNumber("CONVERGENCE", tr("Convergence, in degrees")),
        ]

    def perform(self, run: Run) -> Values:
        import numpy as np

        from ..solver.output.record import timestamp
        from ..solver.output.saved import SavedTransformation
        from ..solver.survey.ground import check_reach, grid_to_ground
        from .adapters.crs import qgis_crs
        from .framework.outputs import write_file
        from .move_parts.outputs import input_sample, move_input

        source = run.source("INPUT")
        sample = input_sample(run)
        crs, height = self._grid(run, source, sample), run.number("ELLIPSOID_HEIGHT")
        origin = self.parameterAsPoint(run.parameters, "ORIGIN", run.context, qgis_crs(crs))
        position = [origin.x(), origin.y()]
        scaling = grid_to_ground(crs, np.array(position), height, run.number("FACTOR"))
        transformation = scaling.transformation
        transformation = transformation.inverse() if run.flag("INVERSE") else transformation
        record = {"created": timestamp(), "origin": position, "ellipsoid_height": height}
        saved = SavedTransformation(transformation, record={**record, **scaling.figures()})
        write_file(run, "TRANSFORMATION", saved.text)
        run.tell(move_input(run, transformation))
        run.tell(scaling.notices)
        run.tell(check_reach(scaling, np.array(position), sample))
        return {name.upper(): value for name, value in scaling.figures().items()}

    def _grid(self, run: Run, source: QgsProcessingFeatureSource, sample: Array) -> Crs | None:
        """The parameter's CRS, else the layer's, else the one that the origin comes with."""
        from ..solver.geodesy.plausibility import why_not_in
        from .adapters.crs import known_crs
        from .framework.inputs import crs_of

        origin = run.raw("ORIGIN")
        own = known_crs(source.sourceCrs())
        if own and why_not_in(own, sample):
            own = None
        crs = crs_of(run, "CRS") or own
        if crs is None and (isinstance(origin, QgsReferencedPointXY) or "[" in str(origin)):
            crs = known_crs(self.parameterAsPointCrs(run.parameters, "ORIGIN", run.context))
            if crs is not None:
                text = tr("The grid is taken to be the origin's CRS, {crs}. If it is not, set CRS.")
                run.warn(text.format(crs=crs.label))
        elif crs is not None:
            run.say(tr("The grid is {crs}.", crs=crs.label))
        return crs
