"""controlfit:exportgrid"""

from __future__ import annotations

from ..solver.language import translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm


class ExportGrid(Algorithm):
    NAME = "exportgrid"
    TITLE = translatable("Export a grid for other software")
    GROUP = TRANSFORM
    TAGS = HELP = TITLE

    def declare(self) -> list[p.Parameter]:
        return []
