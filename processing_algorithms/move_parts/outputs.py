"""Moves the parameter INPUT to the parameter OUTPUT."""

from __future__ import annotations

from ...solver.notices import Notice
from ...solver.transform.precision import Precision
from ...solver.transform.transformation import Transformation
from ..adapters.move.moved_layer import write_moved_layer
from ..adapters.move.mover import Mover
from ..framework.run import Run


def move_input(
    run: Run, transformation: Transformation, precision: Precision | None = None
) -> list[Notice]:
    """Write OUTPUT. Gives what speaks against the result, for the caller to log and to judge."""
    uncertainty = precision is not None and run.flag("UNCERTAINTY")
    write_moved_layer(run, Mover(run, run.source("INPUT"), transformation, precision, uncertainty))
    return []
