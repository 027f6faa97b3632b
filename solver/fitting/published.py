"""How PROJ's published operation between the two CRSs does on the control."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, lengths, read_only
from ..errors import ControlFitError
from ..geodesy.published import published_operation
from .problem import Problem


class PublishedMisses(NamedTuple):
    """A published operation, on the points that the fit used.

    Attributes:
        name: PROJ's name for it.
        distances: Its miss (n,) at each used point, else NaN; None where its grids are missing.
        missing_grids: Their file names.
    """

    name: str
    distances: Array | None
    missing_grids: tuple[str, ...]


def published_misses(problem: Problem, used: Array) -> PublishedMisses | None:
    """None where PROJ knows no operation."""
    source, side = problem.source_side.crs, problem.target_side
    if source is None or side.crs is None:
        return None
    try:
        found = published_operation(source, side.crs, problem.control.source[used])
    except ControlFitError:  # PROJ cannot relate the two
        return None
    if found is None or found.positions is None:
        return found and PublishedMisses(found.name, None, found.missing_grids)
    distances = np.full(len(used), np.nan)
    with np.errstate(all="ignore"):
        distances[used] = lengths(side.flatten(found.positions) - problem.target[used, :2])
    if not np.isfinite(distances[used]).all():
        return None
    return PublishedMisses(found.name, read_only(distances), ())
