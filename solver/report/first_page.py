"""The report's first page, which can be filed alone."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..digits import fixed, length
from ..language import tr
from ..models.base import ANGLE, SCALE
from ..notices import Notice, mistake
from ..transform.side import Side
from ..version import VERSION
from .axes import length_names
from .centre import centre_of
from .document import (
    Banner,
    Block,
    Bullets,
    Facts,
    Figure,
    Heading,
    Note,
    PageBreak,
    Paragraph,
    Signatures,
    local_time,
)
from .plot import residual_plot
from .summary import height_unit_of, tolerance_lines, unit_of
from .wording import (
    height_decimals,
    length_decimals,
    parameter_title,
    value_and_sigma,
)

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_ROOM_FOR_WARNINGS = 450  # characters; what is longer would push the plot off the page
# Their texts only name the points, as their headlines do. A later table lists every such point.
_ONLY_NAMES = ("rejected", "outliers", "height_rejected", "height_outlier")


def first_page(result: FitResult, files: Mapping[str, str]) -> list[Block]:
    """With the warnings for which it has no room, at the top of the next."""
    banner, more_warnings = _verdict(result)
    blocks: list[Block] = [
        *_job(result, files),
        banner,
        Paragraph(result.accuracy.sentence, bold=True),
        Facts(_what_was_fitted(result), beside=_how_well(result)),
        Paragraph(" ".join(f"{line}." for line in tolerance_lines(result))),
        Note(_definitions(result)),
        Figure(partial(residual_plot, result)),
        Signatures([tr("Signed"), tr("Checked by"), tr("Date")]),
        PageBreak(),
    ]
    if more_warnings:
        blocks += [Heading(tr("More warnings")), Bullets(more_warnings)]
    return blocks


def _job(result: FitResult, files: Mapping[str, str]) -> list[Block]:
    author, (source, target) = result.options.prepared_by, result.problem.sides
    made = tr("{date}, with ControlFit {version}", date=local_time(), version=VERSION)
    rows = [
        *([(tr("Prepared by"), author)] if author else []),
        (tr("Computed on"), made),
        *files.items(),
        (tr("Source CRS"), _system(source)),
        (tr("Target CRS"), _system(target)),
    ]
    return [Facts(rows)]


def _system(side: Side) -> str:
    if side.crs is None:
        return tr("Not known")
    return tr("{crs}; unit: {unit}", crs=side.crs.label, unit=side.crs.unit)


def _verdict(result: FitResult) -> tuple[Banner, list[str]]:
    verdict = result.verdict
    labels = {
        "good": tr("Verdict: good"),
        "caution": tr("Verdict: caution"),
        "bad": tr("Verdict: bad"),
    }
    warnings = [notice for notice in result.notices if notice.warning]
    warnings.sort(key=lambda notice: -notice.severity)
    deciding = next((each for each in warnings if each.headline == verdict.headline), None)
    texts = [_beyond_its_headline(deciding)] if deciding else []
    texts += [each.text for each in warnings if each is not deciding]
    texts = list(dict.fromkeys(filter(None, texts)))
    count = int((np.cumsum([len(text) + 40 for text in texts]) <= _ROOM_FOR_WARNINGS + 40).sum())
    shown, rest = texts[:count], texts[count:]
    if rest:
        shown.append(tr("More warnings are on the next page: {count}.", count=len(rest)))
    return Banner(
        verdict.grade, labels[verdict.grade], verdict.headline, verdict.advice, shown
    ), rest


def _beyond_its_headline(notice: Notice) -> str:
    """What the notice that gave the verdict adds to that."""
    if notice.code in _ONLY_NAMES and notice.advice != mistake("", "").advice:
        return ""
    return notice.text.replace(notice.headline, "").replace(notice.advice, "").strip()


def _what_was_fitted(result: FitResult) -> list[tuple[str, str]]:
    rows = [(tr("Model"), tr(result.model.title))]
    distribution = result.transformation.mapping.distribution
    if distribution is not None:
        rows.append((tr("Residuals distributed by"), tr(distribution.title)))
    if result.options.mirror:
        rows.append((tr("Source is mirrored"), tr("yes")))
    rows += [
        (parameter_title(each), value_and_sigma(each, result)[0])
        for each in result.parameters.values()
        if each.kind in (SCALE, ANGLE)
    ]
    return rows + _shifts(result)


def _how_well(result: FitResult) -> list[tuple[str, str]]:
    unit, used = unit_of(result), int((result.used | result.heights_used).sum())
    rows = [
        (tr("Points used"), tr("{used} of {count}", used=used, count=len(result.control))),
        (tr("RMSE"), length(result.rmse, unit) if result.dof else tr("none (no redundancy)")),
    ]
    if result.heights is not None:
        rows.append((tr("RMSE of heights"), length(result.height_rmse, height_unit_of(result))))
    if result.check_rmse is not None:
        rows.append((tr("RMSE of check points"), length(result.check_rmse, unit)))
    if result.worst is not None:
        worst, size = result.control.ids[result.worst], length(result.max_residual, unit)
        rows.append((tr("Longest residual"), tr("{length}, point {id}", length=size, id=worst)))
    if result.variance_test is not None:
        passed = result.variance_test.passed
        rows.append((tr("Chi-square test"), tr("passed") if passed else tr("failed")))
    return rows


def _shifts(result: FitResult) -> list[tuple[str, str]]:
    centre, decimals = centre_of(result), length_decimals(result)
    names = length_names(result.problem.target_side, "XYZ")
    shifts = [
        (name, f"{fixed(value, decimals)} {unit_of(result)}")
        for name, value in zip(names, [] if centre.shift is None else centre.shift)
    ]
    if centre.height_shift is not None:
        figure = fixed(centre.height_shift, height_decimals(result))
        shifts.append((names[2], f"{figure} {height_unit_of(result)}"))
    return [(tr("Shift at the centre: {axis}", axis=name), text) for name, text in shifts]


def _definitions(result: FitResult) -> str:
    text = tr(
        "A residual is transformed minus given. RMSE is the root of the mean squared residual "
        "length, unweighted."
    )
    if result.transformation.mapping.distribution is None:
        return text
    before = tr("The key figures and the plot show the fit before its residuals were distributed.")
    return f"{text} {before}"
