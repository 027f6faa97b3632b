"""controlfit exportgrid"""

from __future__ import annotations

import argparse

from ..output.files import StagedFiles
from ..output.grid import export_grid
from ..output.saved import load
from .console import refuse_overwrites, tell


def add_to(commands: argparse._SubParsersAction) -> None:
    """Declare the subcommand."""
    command = commands.add_parser(
        "exportgrid",
        aliases=["export-grid"],
        help="write a grid for PROJ, and print the pipeline through it",
        allow_abbrev=False,
    )
    command.set_defaults(run=_export)
    command.add_argument("transformation", help="a saved transformation")
    command.add_argument(
        "--output", metavar="FILE", required=True, help=".gsb for NTv2, .json for tinshift"
    )
    command.add_argument(
        "--spacing", type=float, metavar="METRES", help="of NTv2 nodes; default: for about 1 mm"
    )


def _export(given: argparse.Namespace) -> None:
    refuse_overwrites([given.transformation], [given.output])
    with StagedFiles() as files:
        files.path(given.output)
        grid = export_grid(load(given.transformation), given.output, given.spacing)
        files.write(given.output, grid.content)
    tell(grid.notices)
    print(grid.pipeline)
