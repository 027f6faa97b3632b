"""A fit in a few plain lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..digits import decimals_for, fixed, length
from ..fitting.verdict import verdict
from ..language import tr
from ..survey.angles import dms

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def unit_of(result: FitResult) -> str:
    return result.unit or tr("units")


def height_unit_of(result: FitResult) -> str:
    """The name of the unit of heights."""
    return result.height_unit or tr("units")


def summary(result: FitResult) -> list[str]:
    """The lines with which the log ends."""
    judged = verdict(result)
    return [
        *key_figures(result),
        result.accuracy.sentence,
        judged.headline,
        tr("Next: {advice}", advice=judged.advice),
    ]


def key_figures(result: FitResult) -> list[str]:
    unit = unit_of(result)
    lines = [
        tr("Model: {model}", model=tr(result.model.title)),
        tr(
            "Points used: {used} of {count}",
            used=int((result.used | result.heights_used).sum()),
            count=len(result.control),
        ),
        tr(
            "RMSE: {value}",
            value=length(result.rmse, unit) if result.dof else tr("none (no redundancy)"),
        ),
    ]
    if result.heights is not None:
        rmse = length(result.height_rmse, height_unit_of(result))
        lines.append(tr("RMSE of heights: {value}", value=rmse))
    if result.check_rmse is not None:
        lines.append(tr("RMSE of check points: {value}", value=length(result.check_rmse, unit)))
    if result.variance_test is not None:
        passed = result.variance_test.passed
        lines.append(tr("Chi-square test passed") if passed else tr("Chi-square test failed"))
    lines += _scale_and_rotation(result)
    if result.worst is not None:
        worst = result.control.ids[result.worst]
        lines.append(
            tr(
                "Worst point: {id}, off by {value}",
                id=worst,
                value=length(result.max_residual, unit),
            )
        )
    return lines + tolerance_lines(result) + published_lines(result)


def scale_text(value: float, sigma: float | None, unit_ratio: float | None) -> str:
    """A scale, with its parts per million where it is near the ratio of the units."""
    text = fixed(
        value, decimals_for(sigma if sigma and sigma > 1e-11 * abs(value) else abs(value) * 1e-8)
    )
    true = value / (unit_ratio or 1.0)
    return f"{text} ({(true - 1) * 1e6 + 0.0:+.1f} ppm)" if abs(true - 1) < 0.05 else text


def angle_text(degrees: float, sigma: float | None) -> str:
    return dms(degrees, decimals_for(sigma and sigma * 3600, default=1, most=3))


def tolerance_lines(result: FitResult) -> list[str]:
    if result.within_tolerance is None:
        return []
    judged, options = result.in_tolerance[result.judged], result.options
    limits = [f"{options.tolerance:g} {unit_of(result)}"] if options.tolerance else []
    if options.height_tolerance:
        limit = f"{options.height_tolerance:g} {height_unit_of(result)}"
        limits.append(tr("{tolerance} in height", tolerance=limit))
    lines = [
        tr(
            "Within the tolerance of {tolerance}: {passed} of {count} used and check points",
            tolerance=", ".join(limits),
            passed=int((judged == 1).sum()),
            count=int(np.isfinite(judged).sum()),
        )
    ]
    failed = result.rejected & (result.in_tolerance == 0)
    if failed.any():
        lines.append(
            tr("Rejected, and out of tolerance: {points}", points=result.control.names(failed))
        )
    return lines


def published_lines(result: FitResult) -> list[str]:
    published, unit = result.published, unit_of(result)
    if published is None:
        return []
    if published.distances is None:
        text = tr(
            "The published operation ({name}) is not compared, because its grid is missing: "
            "{grids}",
            name=published.name,
            grids=", ".join(published.missing_grids),
        )
        return [text]
    text = tr(
        "The published operation ({name}) misses this control by a median {published}; "
        "this fit, leaving each point out, by {ours}",
        name=published.name,
        published=length(float(np.median(published.distances[result.used])), unit),
        ours=length(float(np.median(result.loo_distances[result.used])), unit),
    )
    return [text]


def _scale_and_rotation(result: FitResult) -> list[str]:
    found, ratio = result.parameters, result.problem.unit_ratio
    scales = [
        scale_text(each.value or 0.0, each.sigma, ratio)
        for each in found.values()
        if each.kind == "scale"
    ]
    angles = [
        angle_text(found[name].value or 0.0, found[name].sigma)
        for name in ("rotation", "omega", "phi", "kappa")
        if name in found
    ]
    lines = [tr("Scale: {value}", value=", ".join(scales))] if scales else []
    if len(angles) == 3:
        lines.append(tr("Rotation (omega, phi, kappa): {value}", value=", ".join(angles)))
    elif angles:
        lines.append(tr("Rotation (counter-clockwise): {value}", value=angles[0]))
    skew = found.get("non_orthogonality")
    if skew is not None:
        lines.append(
            tr("Non-orthogonality: {value}", value=angle_text(skew.value or 0.0, skew.sigma))
        )
    return lines
