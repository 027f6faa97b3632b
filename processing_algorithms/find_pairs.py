"""controlfit:findpairs"""

from __future__ import annotations

from ..solver.language import translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm


class FindPairs(Algorithm):
    NAME = "findpairs"
    TITLE = translatable("Find pairs without ids")
    GROUP = CONTROL_POINTS
    TAGS = HELP = TITLE

    def declare(self) -> list[p.Parameter]:
        return []
