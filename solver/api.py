"""The way in for programs: fit, and get a result that can save and report itself."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from .control import ControlSet
from .fitting.findings import Findings
from .fitting.options import FitOptions
from .fitting.run import run_fit
from .output.files import write_text
from .output.record import saved_form
from .report.fit_report import fit_report


class FitResult(Findings):
    """The findings of a fit. ``inputs`` below names where the control came from, for the audit."""

    def save(self, path: str | os.PathLike[str], inputs: Mapping[str, str] | None = None) -> None:
        """Write the transformation, with the record of this fit."""
        saved_form(self, inputs or {}).save(path)

    def write_report(
        self, path: str | os.PathLike[str], inputs: Mapping[str, str] | None = None
    ) -> None:
        """Write the HTML report."""
        write_text(path, fit_report(self, inputs or {}))


def fit(
    source: Any,
    target: Any,
    model: str = "similarity",
    *,
    weights: Any = None,
    target_sigma: Any = None,
    source_sigma: Any = None,
    ids: Any = None,
    roles: Any = None,
    source_crs: str | None = None,
    target_crs: str | None = None,
    **options: Any,
) -> FitResult:
    """Fit a transformation to (n, 2) or (n, 3) coordinates.

    The other arguments are those of ``ControlSet.of``, and ``options`` those of ``FitOptions``.
    """
    control = ControlSet.of(
        source,
        target,
        ids=ids,
        weights=weights,
        target_sigma=target_sigma,
        source_sigma=source_sigma,
        roles=roles,
        source_crs=source_crs,
        target_crs=target_crs,
    )
    return fit_control(control, FitOptions(model, **options))


def fit_control(control: ControlSet, options: FitOptions | None = None) -> FitResult:
    """Fit a transformation to a control set."""
    return FitResult(**vars(run_fit(control, options or FitOptions())))
