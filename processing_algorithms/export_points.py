"""controlfit:exportpoints"""

from __future__ import annotations

from ..solver.language import translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm


class ExportPoints(Algorithm):
    NAME = "exportpoints"
    TITLE = translatable("Export a point file")
    GROUP = CONTROL_POINTS
    TAGS = HELP = TITLE

    def declare(self) -> list[p.Parameter]:
        return []
