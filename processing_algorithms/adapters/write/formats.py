"""What each output format can hold, and which files belong to it."""

from __future__ import annotations

import os
from typing import NamedTuple

from qgis.core import Qgis

from ....solver.language import translatable

_NESTS = Qgis.QGIS_VERSION_INT >= 34000  # whether QGIS writes lists and objects as they are
_AFTER_NAME = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")


class Format(NamedTuple):
    """The defaults are those of a format that is not listed, of which the least is expected."""

    arcs: bool = False
    mixed_types: bool = False  # in one layer, each with its own Z and M
    needs_geometry: str = ""  # "declared" by the layer, or in "each" feature
    unknown_z: bool = True  # a point whose Z is NaN
    lists: bool = False
    objects: bool = False
    booleans: bool = True
    aliases: bool = False
    domains: bool = False
    reserved_names: tuple[str, ...] = ()  # in lower case
    only_fields: tuple[str, ...] | None = None
    formulas: str = ""  # "any", or the prefix by which a text would be taken for a formula
    encoding: str = ""  # "declared", "unmarked" or "local", where it is not always UTF-8
    datum_shift: bool = True
    loses: str = ""  # a sentence on what never arrives
    exact: bool = False  # geometry and CRS are known to arrive, so they are not read back
    readable: bool = False  # GDAL can open whatever it wrote
    transactions: bool = False  # a table can be replaced within the file, in one step
    driver: str = ""  # where QGIS would choose a wrong one
    geometry_options: tuple[str, ...] = ()
    sidecars: tuple[str, ...] = ()
    borrows_crs: bool = False  # from a .prj of the same name, though that is another file's


MEMORY = Format(arcs=True, lists=True, objects=_NESTS, aliases=True)
GEOPACKAGE = Format(
    arcs=True,
    mixed_types=True,
    lists=_NESTS,
    objects=_NESTS,
    aliases=True,
    domains=True,
    reserved_names=("fid", "geom"),
    exact=True,
    readable=True,
    transactions=True,
)
_GEOJSON = Format(unknown_z=False, lists=True, readable=True)
_SQLITE = Format(arcs=True, reserved_names=("geometry",), readable=True, transactions=True)

# By suffix, or by the provider of a database
FORMATS = {
    ".gpkg": GEOPACKAGE,
    ".shp": Format(
        unknown_z=False,
        needs_geometry="declared",
        encoding="declared",
        datum_shift=False,
        exact=True,
        readable=True,
        sidecars=(".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx"),
    ),
    ".dbf": Format(encoding="declared", readable=True, driver="DBF file", sidecars=(".cpg",)),
    ".csv": Format(
        unknown_z=False,
        arcs=True,
        reserved_names=("wkt",),
        formulas="any",
        encoding="unmarked",
        readable=True,
        geometry_options=("GEOMETRY=AS_WKT",),
        sidecars=(".csvt",),
        borrows_crs=True,
    ),
    ".geojson": _GEOJSON,
    ".json": _GEOJSON,
    ".sqlite": _SQLITE,
    ".db": _SQLITE,
    ".fgb": Format(arcs=True, needs_geometry="each", readable=True),
    ".gml": Format(arcs=True, unknown_z=False, readable=True, sidecars=(".xsd", ".gfs")),
    ".kml": Format(unknown_z=False),
    ".geojsonl": Format(unknown_z=False),
    ".gdb": Format(unknown_z=False, transactions=True),
    ".ods": Format(formulas="of:="),
    ".dxf": Format(
        unknown_z=False,
        needs_geometry="each",
        only_fields=("Layer", "PaperSpace", "SubClasses", "Linetype", "EntityHandle", "Text"),
        loses=translatable("It holds no attributes, texts or colours."),
    ),
    ".tab": Format(encoding="local", sidecars=(".dat", ".id", ".map", ".ind")),
    ".mif": Format(encoding="local", driver="MapInfo MIF", sidecars=(".mid",)),
    "postgres": Format(arcs=True, lists=True, objects=True),
    "spatialite": Format(booleans=False),
    # Rasters
    **{
        suffix: Format(sidecars=(f".{suffix[1]}{suffix[-1]}w",))  # the world file
        for suffix in (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".bmp", ".gif", ".jp2", ".img")
    },
    ".asc": Format(sidecars=(".prj",)),
    ".bt": Format(sidecars=(".prj",)),
    ".bil": Format(sidecars=(".hdr", ".prj", ".stx", ".clr", ".blw")),
    ".sdat": Format(sidecars=(".sgrd", ".prj")),
    ".rst": Format(sidecars=(".rdc", ".ref", ".smp")),
    ".grd": Format(sidecars=(".gri",)),
}


def format_of(kind: str) -> Format:
    """``kind`` is a suffix with its dot, or a database provider."""
    return FORMATS.get(kind.lower(), Format())


def sidecars_of(path: str) -> list[str]:
    """The files that would belong to this one."""
    stem, suffix = os.path.splitext(path)
    beside = [stem + spelt for each in format_of(suffix).sidecars for spelt in (each, each.upper())]
    return [path + ending for ending in _AFTER_NAME] + [each for each in beside if each != path]
