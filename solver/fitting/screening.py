"""One adjustment with its blunder tests, as the options ask for it."""

from __future__ import annotations

from ..adjustment.blunders import Screening
from ..adjustment.neighbours import collocate
from ..adjustment.observations import Observations, Setup
from ..adjustment.screening import screen
from ..distribution.collocation.method import Collocation
from .options import FitOptions


def screen_for(
    options: FitOptions, setup: Setup, observations: Observations, alpha: float
) -> Screening:
    """Adjust and test. Collocation has a say in what is a blunder, so it is done here."""
    screening = screen(setup, observations, options.outliers, alpha)
    if options.distribution != Collocation.name:
        return screening
    return collocate(screening, observations, options.outliers != "flag", alpha)
