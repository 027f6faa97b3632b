"""controlfit:applyraster"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.run import Run

_RESAMPLINGS = ("near", "bilinear", "cubic")  # GDAL's names, in enum order
_COMPRESSIONS = ("lossless", "jpeg", "none")


class ApplyRaster(Algorithm):
    NAME = "applyraster"
    TITLE = translatable("Georeference a raster")
    GROUP = TRANSFORM
    TAGS = translatable("raster,scan,orthophoto,image,georeference,warp")
    HELP = translatable(
        "Places a scanned map or an orthophoto with a saved transformation.\n"
        "With the models from translation to affine, no pixel is resampled unless you ask for "
        "north up. Other plane models warp the image.\n"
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
        compression = tr(
            "For a GeoTIFF. JPEG keeps a scan or a photo small, but changes its colours slightly, "
            "and makes it north up."
        )
        kinds = [tr("Lossless"), tr("JPEG"), tr("None")]
        north_up = tr("Resamples a turned image, for programs that cannot show a rotation.")
        world_file = tr("Also writes the position to a text file beside the image, as CAD needs.")
        pixels = tr(
            "Ignores the raster's own position: the control's source x is the column, and its y "
            "is minus the row."
        )
        return [
            p.explained(raster, tr("An image, with or without a position of its own.")),
            p.transformation_input(),
            p.choice("RESAMPLING", tr("Resampling"), resampling, methods),
            p.choice("COMPRESSION", tr("Compression"), compression, kinds),
            p.switch("NORTH_UP", tr("Make north up"), north_up),
            p.switch("WORLD_FILE", tr("Write a world file"), world_file),
            p.switch("PIXEL_CONTROL", tr("The control is in pixels"), pixels),
            p.explained(output, tr("The raster in the target CRS. GeoTIFF holds every result.")),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.output.saved import load
        from .adapters.raster.georeference import Georeferencing, RasterOptions
        from .adapters.raster.scan import Scan
        from .framework.outputs import output_path

        saved, layer = load(run.file("TRANSFORMATION")), run.layer("INPUT")
        scan = Scan.of(layer, run.flag("PIXEL_CONTROL"))
        if scan.in_pixels and scan.dataset.GetGCPCount() and not run.flag("PIXEL_CONTROL"):
            text = tr(
                "The raster's own control points are ignored: x is its column, and y minus its row."
            )
            run.warn(text)
        options = RasterOptions(
            run.choice("RESAMPLING", _RESAMPLINGS),
            run.choice("COMPRESSION", _COMPRESSIONS),
            run.flag("NORTH_UP"),
            run.flag("WORLD_FILE"),
        )
        Georeferencing(scan, saved, run.staging).write(output_path(run, "OUTPUT"), options)
        run.name_on_load("OUTPUT", layer.name() if layer else "")
        return {}
