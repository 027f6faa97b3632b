"""The registry of file formats. Each recognises its own files, and makes a table of them.

A new format is one module with a ``Format``, and one entry here.
"""

from __future__ import annotations

from collections.abc import Sequence

from ..table import Table
from ..text import File
from . import delimited, gis_control, gsi, instruments, landxml, mapinfo, opendronemap
from .format import Format

# The first that recognises a file reads it.
REGISTRY = (
    gsi.FORMAT,
    landxml.FORMAT,
    mapinfo.FORMAT,
    opendronemap.FORMAT,
    gis_control.GEOREFERENCER,
    gis_control.GRASS,
    instruments.FORMAT,
    delimited.FORMAT,
)


def format_of(file: File, registry: Sequence[Format] = REGISTRY) -> Format:
    """The format that a file has. Any file is tried as delimited text at last."""
    return next(each for each in registry if each.recognises(file))


def table_of(file: File, needed: int, registry: Sequence[Format] = REGISTRY) -> Table:
    """The file's table, in which a row of data holds at least ``needed`` numbers."""
    return format_of(file, registry).read(file, needed)
