"""controlfit:applyraster"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.run import Run

_RESAMPLINGS = ("near", "bilinear", "cubic")  # GDAL's names, in enum order


class ApplyRaster(Algorithm):
    NAME = "applyraster"
    TITLE = translatable("Georeference a raster")
    GROUP = TRANSFORM
    TAGS = translatable("raster,scan,orthophoto,image,georeference,warp")
    HELP = translatable(
        "Places a scanned map or an orthophoto with a saved transformation.\n"
        "With the models from translation to affine, no pixel is resampled. Other plane models "
        "warp the image.\n"
        "A plain image has the Georeferencer's coordinates: x is the column, and y is minus the "
        "row. So a fit to an imported Georeferencer file just works."
    )

    def declare(self) -> list[p.Parameter]:
        raster = QgsProcessingParameterRasterLayer("INPUT", tr("Raster"))
        output = QgsProcessingParameterRasterDestination("OUTPUT", tr("Georeferenced"))
        resampling = tr(
            "Used only where the image is warped. A colour table needs the nearest neighbour."
        )
        methods = [tr("Nearest neighbour"), tr("Bilinear"), tr("Cubic")]
        return [
            p.explained(raster, tr("An image, with or without a position of its own.")),
            p.transformation_input(),
            p.choice("RESAMPLING", tr("Resampling"), resampling, methods),
            p.explained(output, tr("The raster in the target CRS. GeoTIFF holds every result.")),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.output.saved import load
        from .adapters.raster.georeference import georeference

        georeference(run, load(run.file("TRANSFORMATION")), run.choice("RESAMPLING", _RESAMPLINGS))
        return {}
