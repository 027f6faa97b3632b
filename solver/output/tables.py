"""The table of residuals, and CSV."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Array
from ..monitor import checkpoint
from ..spreadsheet import csv_cell
from ..transform.precision import error_ellipses

if TYPE_CHECKING:
    from ..fitting.result import FitResult

FLAG_COLUMNS = ("outlier", "in_tol")


def residual_columns(result: FitResult) -> dict[str, list[Any]]:
    """A row for every pair, in plain values: the standard columns, then the results."""
    columns = {**result.control.columns(), "role": result.roles}
    columns.update(fit_x=result.fitted[:, 0], fit_y=result.fitted[:, 1])
    columns.update(vx=result.residuals[:, 0], vy=result.residuals[:, 1])
    if result.height_residuals is not None:
        columns.update(fit_z=result.fitted[:, 2], vz=result.height_residuals)
    checkpoint()
    ellipses = error_ellipses(result.fitted_covariances)
    columns.update(
        distance=result.distances,
        azimuth=result.azimuths,
        redundancy=result.redundancy,
        p_value=result.p_values,
        loo_dist=result.loo_distances,
        outlier=result.outliers,
        in_tol=[None if value is None else bool(value) for value in plain(result.in_tolerance)],
        std_error=result.standard_errors,
        pos_error=result.position_errors,
        mdb=result.detectable_blunders,
        ell_major=ellipses[:, 0],
        ell_minor=ellipses[:, 1],
        ell_azim=ellipses[:, 2],
        status=result.statuses,
    )
    if result.control.descriptions:
        columns["description"] = result.control.descriptions
    return {name: plain(values) for name, values in columns.items()}


def plain(values: Array | Sequence[Any]) -> list[Any]:
    """Python values, with None for what is not a finite number."""
    checkpoint()
    if not isinstance(values, np.ndarray):
        return list(values)
    if values.dtype.kind == "f" and not np.isfinite(values).all():
        values = np.where(np.isfinite(values), values.astype(object), np.array(None))
    return values.tolist()


def csv_text(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    """CSV at full precision, which a spreadsheet opens without running any of it."""
    lines = [",".join(map(_cell, row)) + "\r\n" for row in (header, *rows)]
    text = "".join(lines)
    return text if text.isascii() else "\ufeff" + text  # without the mark, Excel takes a code page


def _cell(value: Any) -> str:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return ""
    if not isinstance(value, str):
        return repr(value).lower()
    return csv_cell(value)
