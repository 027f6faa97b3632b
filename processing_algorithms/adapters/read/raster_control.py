"""Control that came with a raster: the GCPs inside it, and the CRS of a MapInfo .tab."""

from __future__ import annotations

import contextlib
from typing import Any

from osgeo import gdal, osr

from ....solver.errors import ControlFitError
from ....solver.geodesy.crs import dated
from ....solver.language import tr
from ....solver.reading.formats import mapinfo
from ....solver.reading.formats.format import Format
from ....solver.reading.table import Table, pixel_table
from ....solver.reading.text import File
from ....solver.reading.units import DEGREES
from .gdal_files import opened


def _is_raster(file: File) -> bool:
    """GDAL would also take a list of x, y and z for a raster."""
    if not (file.is_binary or b"<VRTDataset" in file.start) or file.start.startswith(b"SQLite"):
        return False
    with opened(file.path, gdal.OF_RASTER) as raster:
        return raster is not None


def _read_gcps(file: File, needed: int) -> Table:
    with opened(file.path, gdal.OF_RASTER) as raster:
        points, system = raster.GetGCPs(), raster.GetGCPSpatialRef()
        if not points:
            raise ControlFitError(
                tr(
                    "This raster holds no ground control points. If a .points or .tab file came "
                    "with it, import that."
                )
            )
        with_z = any(point.GCPZ for point in points)  # GDAL gives 0 for none
        north_first = system and _north_first(system)
        plans = [(p.GCPY, p.GCPX) if north_first else (p.GCPX, p.GCPY) for p in points]
        table = pixel_table(
            (n, p.Id, p.GCPPixel, p.GCPLine, x, y, p.GCPZ if with_z else None)
            for n, (p, (x, y)) in enumerate(zip(points, plans), 1)
        )
        table.crs = _text_of(system) if system else None
    return table


def _north_first(system: Any) -> bool:
    official = system.EPSGTreatsAsLatLong() or system.EPSGTreatsAsNorthingEasting()
    return bool(official and system.GetDataAxisToSRSAxisMapping()[0] == 1)


def _read_tab(file: File, needed: int) -> Table:
    table = mapinfo.FORMAT.read(file, needed)
    system = osr.SpatialReference()
    with contextlib.suppress(RuntimeError):
        if table.crs and not system.ImportFromMICoordSys(table.crs):
            # A projection beside degrees is only how MapInfo shows the map.
            in_degrees = table.units and table.units[0] == DEGREES
            table.crs = _text_of(system.CloneGeogCS() if in_degrees else system)
    return table


def _text_of(system: Any) -> str:
    epoch = system.GetCoordinateEpoch() if hasattr(system, "GetCoordinateEpoch") else 0
    return dated(system.ExportToWkt(["FORMAT=WKT2_2018"]), epoch or None)


GCPS = Format(_is_raster, _read_gcps)
MAPINFO = Format(mapinfo.FORMAT.recognises, _read_tab)
