"""Parses the command line, runs a subcommand, and gives the exit status."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence

from ..errors import ControlFitError
from ..language import tr
from ..version import VERSION
from . import apply, export_grid, fit


def main(arguments: Sequence[str] | None = None) -> int:
    """0 for a result, 1 for input that cannot be used, 2 for a wrong command line."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows console lacks some letters
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    given = _parser().parse_args(arguments)
    try:
        given.run(given)
    except ControlFitError as error:
        print(tr("Error: {message}", message=error), file=sys.stderr)
        return 1
    except BrokenPipeError:  # the reader, such as head, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "controlfit", description="Fit and apply coordinate transformations."
    )
    parser.add_argument("--version", action="version", version=f"controlfit {VERSION}")
    commands = parser.add_subparsers(required=True, dest="command")
    for subcommand in (fit, apply, export_grid):
        subcommand.add_to(commands)
    return parser
