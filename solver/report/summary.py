"""A fit in a few plain lines, and the verdict on it."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..digits import decimals_for, fixed, length
from ..language import tr
from ..survey.angles import dms

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_MISTAKES = ("swapped_xy", "swapped_ids", "units", "mirrored", "crs_dropped", "folds", "misfit")


class Verdict(NamedTuple):
    """``grade`` is good, caution or bad."""

    grade: str
    headline: str
    advice: str


def verdict(result: FitResult) -> Verdict:
    names, codes = (
        result.control.names,
        {notice.code for notice in result.notices if notice.warning},
    )
    flagged = result.outliers & ~result.rejected
    if codes.intersection(_MISTAKES):
        headline = tr("The control seems to hold a mistake.")
        return Verdict("bad", headline, tr("Follow the warnings, then run again."))
    if flagged.any():
        return Verdict(
            "bad",
            tr("Outliers distort this fit: {points}.", points=names(flagged)),
            tr("Check those points. Correct them, exclude them, or let the fit reject outliers."),
        )
    if "inseparable" in codes:
        headline = tr("The control holds a blunder that cannot be located.")
        return Verdict("bad", headline, tr("Follow the warnings, then run again."))
    if result.within_tolerance is False:
        beyond = (result.in_tolerance == 0) & (result.used | result.checks)
        return Verdict(
            "bad",
            tr("Out of tolerance: {points}.", points=names(beyond)),
            tr("Check those points, or compare models to see whether another fits better."),
        )
    if result.rejected.any():
        return Verdict(
            "caution",
            tr("Fitted after rejecting: {points}.", points=names(result.rejected)),
            tr("Find out why the rejected points are off before you rely on the result."),
        )
    test = result.variance_test
    if test is not None and test.statistic > test.upper:
        return Verdict(
            "caution",
            tr("The residuals are larger than the given sigmas allow."),
            tr("Review the sigmas, or compare models to see whether another fits better."),
        )
    if result.failed_checks.any():
        return Verdict(
            "caution",
            tr(
                "Check points miss by far more than the control: {points}.",
                points=names(result.failed_checks),
            ),
            tr("Find out whether those points are wrong, or the fit does not reach them."),
        )
    if codes.intersection(("no_redundancy", "low_redundancy")):
        return Verdict(
            "caution",
            tr("This fit cannot be checked for blunders."),
            tr("Add control points or check points."),
        )
    if codes:
        return Verdict(
            "caution",
            tr("No outlier was found, but there are warnings."),
            tr("Read the warnings before you rely on the result."),
        )
    if result.within_tolerance:
        headline = tr("No outlier was found, and every point is within tolerance.")
        if result.heights is not None:
            headline += " " + tr("The tolerance does not judge heights.")
        return Verdict(
            "good", headline, tr("Keep the report and the saved transformation with the job.")
        )
    advice = tr("Judge whether this RMSE is small enough for the job, or set a tolerance.")
    return Verdict("good", tr("No outlier was found."), advice)


def unit_of(result: FitResult) -> str:
    return result.unit or tr("units")


def summary(result: FitResult) -> list[str]:
    """The lines with which the log ends."""
    judged = verdict(result)
    return [*key_figures(result), judged.headline, tr("Next: {advice}", advice=judged.advice)]


def key_figures(result: FitResult) -> list[str]:
    unit = unit_of(result)
    lines = [
        tr("Model: {model}", model=tr(result.model.title)),
        tr(
            "Points used: {used} of {count}", used=int(result.used.sum()), count=len(result.control)
        ),
        tr(
            "RMSE: {value}",
            value=length(result.rmse, unit) if result.dof else tr("none (no redundancy)"),
        ),
    ]
    if result.heights is not None:
        lines.append(tr("RMSE of heights: {value}", value=length(result.height_rmse, unit)))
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
    judged = result.in_tolerance[result.used | result.checks]
    lines = [
        tr(
            "Within the tolerance of {tolerance}: {passed} of {count} used and check points",
            tolerance=f"{result.options.tolerance:g} {unit_of(result)}",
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
    yardstick, unit = result.published, unit_of(result)
    if yardstick is None:
        return []
    if yardstick.distances is None:
        text = tr(
            "The published operation ({name}) is not compared, because its grid is missing: "
            "{grids}",
            name=yardstick.name,
            grids=", ".join(yardstick.missing_grids),
        )
        return [text]
    text = tr(
        "The published operation ({name}) misses this control by a median {published}; "
        "this fit, leaving each point out, by {ours}",
        name=yardstick.name,
        published=length(float(np.median(yardstick.distances[result.used])), unit),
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
