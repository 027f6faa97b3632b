"""controlfit:applylayers"""

from __future__ import annotations

from ..solver.language import translatable
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm


class ApplyLayers(Algorithm):
    NAME = "applylayers"
    TITLE = translatable("Apply a saved transformation to several layers")
    GROUP = TRANSFORM
    TAGS = HELP = TITLE

    def declare(self) -> list[p.Parameter]:
        return []
