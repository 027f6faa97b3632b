"""controlfit:exportgrid"""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
)

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.run import Run


class ExportGrid(Algorithm):
    NAME = "exportgrid"
    TITLE = translatable("Export a grid for other software")
    GROUP = TRANSFORM
    TAGS = translatable("export,grid,ntv2,gsb,tinshift,proj,datum,pipeline")
    HELP = translatable(
        "Writes a saved transformation as a file with which PROJ, and so QGIS, GDAL and PostGIS, "
        "repeat it.\n"
        "A name that ends in .gsb gives NTv2, for any plane fit with a source and a target CRS. "
        "One that ends in .json gives PROJ's tinshift, for a fit whose residuals are distributed "
        "by triangles.\n"
        "The log gives the worst difference from the fit, and the PROJ pipeline through the file."
    )

    def declare(self) -> list[p.Parameter]:
        spacing = tr(
            "The distance between the nodes of an NTv2 grid. If empty, it is chosen so that the "
            "grid keeps within about a millimetre of the fit, in at most 16 MB."
        )
        kinds = f"NTv2 (*.gsb);;{tr('PROJ triangles')} (*.json)"
        return [
            p.transformation_input(),
            p.number("SPACING", tr("Spacing (metres)"), spacing, decimals=3),
            p.explained(
                QgsProcessingParameterFileDestination("OUTPUT", tr("Grid file"), kinds),
                tr("Choose a place where it can stay: the pipeline names its path."),
            ),
        ]

    def declare_values(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputString("PROJ_PIPELINE", tr("PROJ pipeline")),
            QgsProcessingOutputNumber("WORST_DIFFERENCE", tr("Worst difference from the fit")),
            QgsProcessingOutputString("GRID_CRS", tr("Source CRS with the NTv2 grid, as WKT")),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.output.grid import export_grid
        from ..solver.output.saved import load
        from .framework.outputs import output_path

        path, spacing = output_path(run, "OUTPUT"), run.number("SPACING") or None
        grid = export_grid(load(run.file("TRANSFORMATION")), path, spacing)
        run.staging.write(path, grid.content)
        run.tell(grid.notices)
        run.say(tr("PROJ pipeline: {text}", text=grid.pipeline))
        if grid.crs:
            run.say(tr("To use it in QGIS, give the layer this custom CRS: {text}", text=grid.crs))
        return {
            "PROJ_PIPELINE": grid.pipeline,
            "WORST_DIFFERENCE": grid.worst_difference,
            "GRID_CRS": grid.crs,
        }
