"""From the fit parameters to the options of a fit."""

from __future__ import annotations

from ...solver.fitting.options import DISTRIBUTIONS, HEIGHTS, OUTLIERS, FitOptions
from ..framework.run import Run


def fit_options(run: Run, model: str) -> FitOptions:
    return FitOptions(
        model,
        run.choice("OUTLIERS", OUTLIERS),
        run.number("CONFIDENCE") or 0.0,
        run.number("TOLERANCE"),
        run.number("FIXED_SCALE"),
        run.flag("MIRROR"),
        run.choice("HEIGHT", HEIGHTS),
        run.choice("DISTRIBUTION", DISTRIBUTIONS),
        run.number("HEIGHT_FACTOR"),
        run.number("HEIGHT_TOLERANCE"),
        run.text("OFF"),
        run.text("JOB_TITLE"),
        run.text("PREPARED_BY"),
    )
