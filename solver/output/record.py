"""The record of a fit that is saved with its transformation, and printed by ``--json``."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from datetime import datetime, timezone
from typing import TYPE_CHECKING, Any

from ..adjustment.statistics import Parameter
from ..arrays import rms
from .saved import SavedTransformation
from .tables import residual_columns

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def saved_form(result: FitResult, inputs: Mapping[str, str]) -> SavedTransformation:
    points = residual_columns(result)
    del points["source_crs"], points["target_crs"]  # the transformation has them
    record = {
        "created": timestamp(),
        "inputs": dict(inputs),
        "options": asdict(result.options),
        "statistics": statistics_of(result),
        "notices": [
            {
                "code": each.code,
                "text": each.text,
                "warning": each.warning,
                "severity": each.severity.name.lower(),
                "points": list(each.points),
            }
            for each in result.notices
        ],
        "points": points,
    }
    return SavedTransformation(
        result.transformation, result.precision, parameters_of(result), record
    )


def timestamp() -> str:
    return datetime.now(timezone.utc).strftime("%Y-%m-%d %H:%M:%S UTC")


def parameters_of(result: FitResult) -> dict[str, Any]:
    def entry(parameter: Parameter) -> dict[str, Any]:
        return {name: getattr(parameter, name) for name in ("value", "sigma", "t", "p_value")}

    every = {**result.parameters, **result.height_parameters}
    return {name: entry(parameter) for name, parameter in every.items()}


def statistics_of(result: FitResult) -> dict[str, Any]:
    """The figures of the fit as a whole. Processing's outputs are among them, in capitals."""
    test, published = result.variance_test, result.published and result.published.distances
    return {
        "rmse": result.rmse,
        "rmse_x": result.rmse_along(0),
        "rmse_y": result.rmse_along(1),
        "rmse_z": result.height_rmse,
        "sigma0": result.sigma0,
        "dof": result.dof,
        "scale": result.scale,
        "true_scale": result.true_scale,
        "rotation": result.rotation,
        **{
            name: result.value_of(name)
            for name in ("scale_x", "scale_y", "non_orthogonality", "omega", "phi", "kappa")
        },
        "max_residual": result.max_residual,
        "check_rmse": result.check_rmse,
        "loo_rmse": result.loo_rmse,
        "accuracy_95": result.accuracy_95,
        "published_rmse": None if published is None else rms(published[result.used]),
        "mean_accuracy": result.mean_accuracy,
        "chi_square_passed": None if test is None else test.passed,
        "outlier_count": int(result.outliers.sum()),
        "within_tolerance": result.within_tolerance,
        "height_factor": result.height_factor,
        "grade": result.verdict.grade,
        "verdict": result.verdict.headline,
    }
