"""Georeferences a raster: by a new position where that is enough, else by a warp."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any, NamedTuple

from ....solver.arrays import Array
from ....solver.diagnosis.placement import Placement
from ....solver.diagnosis.raster_control import check_raster_control
from ....solver.errors import ControlFitError
from ....solver.language import tr
from ....solver.notices import Notice
from ....solver.output.saved import SavedTransformation
from ....solver.transform.raster_grid import Grid, Warp
from ..crs import Reprojection, layer_crs
from ..log import tell
from ..write.staging import Staging
from . import surround
from .raster_file import TILED, RasterFile, has_gaps, set_position
from .scan import Scan
from .warp import randomly_readable, warped_tiff


class RasterOptions(NamedTuple):
    """``resampling`` is GDAL's name for it; ``compression`` is "lossless", "jpeg" or "none"."""

    resampling: str = "near"
    compression: str = "lossless"
    north_up: bool = False
    world_file: bool = False


class Georeferencing:
    """One scan on its way through one transformation. The staging has the feedback."""

    def __init__(self, scan: Scan, saved: SavedTransformation, staging: Staging) -> None:
        self._scan, self._saved, self._staging = scan, saved, staging
        self._transformation, self._feedback = saved.transformation, staging.feedback
        if self._transformation.needs_z:
            text = tr("A raster cannot take a 3D transformation. Fit a plane model.")
            raise ControlFitError(text)
        border = scan.grid.place(scan.grid.border())
        self._crs = layer_crs(self._feedback, scan.title, scan.crs, border)
        context, control_crs = (
            staging.context.transformContext(),
            saved.transformation.input_side.crs,
        )
        self._reprojection = Reprojection.between(
            context, scan.title, self._crs, control_crs, border
        )

    def notices(self) -> list[Notice]:
        """What speaks against this transformation for this raster."""
        scan, reprojection = self._scan, self._reprojection
        notices = list(reprojection.notices) if reprojection else []
        precision, own = self._saved.precision, scan.own_grid
        off_image = []
        if precision is not None:
            control = self._transformation.source.restore(precision.hull.corners)
            on_raster = reprojection.backward(control) if reprojection else control
            off_image = check_raster_control(scan.title, scan.grid, own, control, on_raster)
        placement = Placement(self._transformation, precision, scan.title, self._crs)
        points = self._reprojected(scan.grid.place(scan.grid.lattice()))
        placement.add(points, self._transformation.apply_or_nan(points))
        notices += off_image or [_for_raster(each, scan.title) for each in placement.notices()]
        if self._transformation.height is not None:
            text = tr("The fit changes heights, but the raster's values are kept as they are.")
            notices.append(Notice("no_height", text))
        return notices

    def write(self, path: str, options: RasterOptions) -> None:
        """Tell the notices, and build the file in the staging."""
        scan, file = self._scan, RasterFile(self._staging, path, options.compression)
        file.settle_compression(scan.dataset)
        tell(self._feedback, self.notices())
        matrix = None if self._reprojection else self._transformation.matrix()
        grid = None if matrix is None else scan.grid.moved(matrix)
        if grid is not None and grid.is_turned and (options.north_up or file.is_lossy):
            grid = None
            if not options.north_up:  # the alpha band that a turn needs would treble the size
                text = tr("A turned JPEG would have a black surround, so it is made north up.")
                self._feedback.pushInfo(text)
        with file.writing():
            if grid is None:
                warp = Warp.covering(scan.grid, self._forward, self._backward)
                grid, gaps = warp.target, self._warp(file, warp, options.resampling)
            else:
                gaps = self._reposition(file, grid)
        with file.writing():
            file.verify(grid, scan.dataset.RasterCount - surround.has_alpha(scan.dataset), gaps)
            if options.world_file:
                file.write_world_file(grid)

    def _reposition(self, file: RasterFile, grid: Grid) -> bool:
        """Write the same cells with a new position. Gives whether some are without data."""
        scan = self._scan
        if grid.is_turned and file.format == "GPKG":
            raise file.needs_geotiff(turned=True)
        if file.is_lossy:
            view = surround.for_jpeg(scan)
        elif grid.is_turned:
            view = surround.for_turn(scan, self._feedback, file.holds_alpha)
        else:
            view = scan.view()
        set_position(view, grid, self._transformation.output_side.crs)
        self._feedback.pushInfo(tr("The raster gets a new position. No pixel is resampled."))
        file.copy(view, scan.jpeg_size, self._progress(0, 1))
        return has_gaps(view)

    def _warp(self, file: RasterFile, warp: Warp, resampling: str) -> bool:
        """Write new cells, north up. Gives whether some are without data."""
        scan, folder = self._scan, self._staging.scratch_folder
        if file.format == "VRT":
            raise file.needs_geotiff()
        if surround.is_signed_byte(scan.dataset):
            text = tr("This GDAL cannot warp signed bytes. Convert the raster to Int16.")
            raise ControlFitError(text)
        if file.is_lossy:
            view = surround.for_jpeg(scan)
            # JPEG keeps no value anyway, and would spend its bytes on jagged lines.
            resampling = "bilinear" if resampling == "near" else resampling
        else:
            view = surround.for_warp(
                scan, self._feedback, file.holds_alpha and file.format != "GTiff"
            )
        if view.GetRasterBand(1).GetColorTable() is not None and resampling != "near":
            text = tr("The raster has a colour table, so the nearest neighbour is used.")
            self._feedback.pushInfo(text)
            resampling = "near"
        driver = scan.dataset.GetDriver().ShortName
        source = randomly_readable(view, driver, folder, self._progress(0, 0.1))
        direct = file.format == "GTiff" and not file.is_lossy
        path = file.scratch if direct else os.path.join(folder(), "warped.tif")
        options, end = (file.tiff_options, 1.0) if direct else (TILED, 0.7)
        warped = warped_tiff(source, warp, resampling, path, options, self._progress(0.1, end))
        set_position(warped, warp.target, self._transformation.output_side.crs)
        if not direct:
            file.copy(warped, scan.jpeg_size, self._progress(end, 1))
        text = tr("The raster is warped to {width} by {height} pixels.")
        self._feedback.pushInfo(text.format(width=warp.target.width, height=warp.target.height))
        return not direct and has_gaps(warped)

    def _progress(self, start: float, end: float) -> Callable[..., bool]:
        """A callback, also for GDAL, for the step that lies between two shares of the work."""

        def proceed(share: float, *_: Any) -> bool:
            done = 100 * (start + share * (end - start))
            self._feedback.setProgress(max(done, self._feedback.progress()))
            return not self._feedback.isCanceled()

        return proceed

    def _reprojected(self, points: Array) -> Array:
        return self._reprojection.forward(points) if self._reprojection else points

    def _forward(self, points: Array) -> Array:
        return self._transformation.apply_or_nan(self._reprojected(points))

    def _backward(self, points: Array) -> Array:
        found = self._transformation.inverse().apply_or_nan(points)
        return self._reprojection.backward(found) if self._reprojection else found


def _for_raster(notice: Notice, title: str) -> Notice:
    """A raster has no features to count."""
    if notice.code == "far_outside":
        text = tr(
            "Part of {layer} lies far outside the control's hull. Its position is extrapolated, "
            "and may be much worse than the residuals suggest. Add control near its edges."
        )
    elif notice.code == "folds":
        text = tr("The polynomial folds over within {layer}. Choose a simpler model.")
    else:
        return notice
    return notice._replace(text=text.format(layer=title))
