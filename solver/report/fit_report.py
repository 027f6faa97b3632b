"""The report of a fit, from its first page to its appendix."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ..digits import UNKNOWN, length
from ..language import tr
from ..output.exports import exports
from ..transform.side import Side
from .asprs import asprs_section
from .axes import length_names
from .document import Block, Bullets, Code, Document, Facts, Heading, Note
from .first_page import first_page
from .markup import html
from .parameters import parameter_section
from .point_tables import (
    coordinate_section,
    height_test_section,
    left_out_section,
    point_test_section,
    residual_section,
)
from .summary import published_lines, unit_of

if TYPE_CHECKING:
    from ..fitting.result import FitResult

_IN_TABLES = ("check", "off")  # remarks on points, which the tables of points make too


def fit_report(result: FitResult, inputs: Mapping[str, str]) -> str:
    """The report as HTML."""
    return html(fit_document(result, inputs))


def fit_document(result: FitResult, inputs: Mapping[str, str]) -> Document:
    """``inputs`` names the layers and files that were read, and their "Columns"."""
    files = {name: value for name, value in inputs.items() if value}
    columns = files.pop(tr("Columns"), "")
    blocks = [
        *first_page(result, files),
        *parameter_section(result),
        *_statistics(result),
        *asprs_section(result),
        *left_out_section(result),
        *residual_section(result),
        *point_test_section(result),
        *height_test_section(result),
        *coordinate_section(result),
        *_settings(result, columns),
        *_equations(result),
        *_exports(result),
    ]
    return Document(tr("Transformation report"), blocks, result.options.job_title)


def _statistics(result: FitResult) -> list[Block]:
    unit, sigma0 = unit_of(result), result.sigma0
    names = length_names(result.problem.target_side, "XYZ")[: result.model.dimension]
    rows = [(tr("Degrees of freedom"), str(result.dof), tr("Coordinates less parameters"))]
    if result.dof:
        rows += [
            *(
                (
                    tr("RMSE: {axis}", axis=name),
                    length(result.rmse_along(axis), unit),
                    "" if axis else tr("The root of the mean squared residual along one axis"),
                )
                for axis, name in enumerate(names)
            ),
            (
                tr("Leave-one-out RMSE"),
                length(result.loo_rmse, unit),
                tr("The root of the mean squared miss of each point in a fit without it"),
            ),
            (
                tr("Sigma0"),
                length(sigma0, "" if result.problem.has_sigmas else unit),
                tr("The standard error of unit weight; near 1 where given sigmas are right"),
            ),
            (
                tr("Reference variance"),
                UNKNOWN if sigma0 is None else f"{sigma0**2:.4g}",
                tr("Its square"),
            ),
            (
                tr("Weighted mean accuracy"),
                length(result.mean_accuracy, unit),
                tr("The standard error of the control's weighted mean position"),
            ),
        ]
    remarks = [
        each.text for each in result.notices if not each.warning and each.code not in _IN_TABLES
    ]
    return [
        Heading(tr("Statistics and tests")),
        Facts([*rows, _chi_square(result), _blunder_test(result)]),
        Bullets([*published_lines(result), *remarks]),
    ]


def _chi_square(result: FitResult) -> tuple[str, str, str]:
    test = result.variance_test
    if test is None:
        return tr("Chi-square test"), tr("not made"), tr("It needs sigmas, and redundancy")
    if test.passed:
        outcome = tr("The residuals agree with the given sigmas")
    elif test.statistic > test.upper:
        outcome = tr("The residuals are larger than the given sigmas allow")
    else:
        outcome = tr("The residuals are smaller than the given sigmas suggest")
    figures = tr(
        "{value}; expected from {low} to {high}",
        value=f"{test.statistic:.4g}",
        low=f"{test.lower:.4g}",
        high=f"{test.upper:.4g}",
    )
    return tr("Chi-square, v'Wv"), figures, outcome


def _blunder_test(result: FitResult) -> tuple[str, str, str]:
    count = int(result.outliers.sum())
    if np.isnan(result.p_values).all() and not count:
        return tr("Blunder test"), tr("not made"), tr("The redundancy is too low")
    meaning = tr(
        "A point fails below a p-value of {level}, which gives {confidence}% confidence over the "
        "whole set",
        level=f"{result.point_level:.2g}",
        confidence=f"{result.options.confidence:g}",
    )
    if result.problem.has_sigmas:
        meaning += tr("; it is also tested against its sigmas, unless those are too hopeful")
    return tr("Outliers found"), str(count), meaning


def _settings(result: FitResult, columns: str) -> list[Block]:
    options = result.options
    outliers = {
        "flag": tr("Flag only"),
        "reject": tr("Reject and refit"),
        "robust": tr("Robust fit"),
    }
    heights = {
        "keep": tr("Keep Z"),
        "shift": tr("Fit a shift"),
        "plane": tr("Fit a tilted plane"),
        "unit": tr("Only convert the unit"),
    }
    rows = [
        (tr("Columns"), columns),
        (tr("Outliers"), outliers[options.outliers]),
        (tr("Heights"), heights[options.height] if result.model.dimension == 2 else ""),
        (tr("Fixed scale"), repr(options.fixed_scale) if options.fixed_scale else ""),
    ]
    return [Heading(tr("Settings")), Facts([row for row in rows if row[1]])]


def _equations(result: FitResult) -> list[Block]:
    equations = result.model.equations
    if result.height_factor is not None:
        model = result.heights and result.heights.solution.mapping.model
        equations += f"\n{model.equations if model else 'Z = k z'}, k = {result.height_factor:.10g}"
    points = [
        tr("The source is x, y and the target X, Y, in the order of the tables above."),
        tr(
            "A weight w is a variance of 1/w. Sigmas come from the full covariance, "
            "scaled by sigma0."
        ),
    ]
    points += filter(None, map(_fitted_on, result.problem.sides, (tr("Source"), tr("Target"))))
    if result.problem.source_variance is not None:
        points.append(tr("The source has errors too, so the adjustment is Gauss-Helmert."))
    if result.options.mirror:
        points.append(tr("The source is mirrored: y is replaced by −y before the equations apply."))
    if result.transformation.mapping.distribution is not None:
        points.append(
            tr(
                "The distributed residuals are added to the equations. Leave-one-out misses and "
                "the accuracy include them; the other statistics and the residuals do not."
            )
        )
    return [Heading(tr("Appendix A: equations and conventions")), Code(equations), Bullets(points)]


def _fitted_on(side: Side, name: str) -> str:
    """How degrees became lengths."""
    if side.plane is None:
        return ""
    if side.space is None:
        text = tr(
            "{side}: fitted in metres on a stereographic plane centred at longitude {longitude}, "
            "latitude {latitude}."
        )
    elif side.space.longitude is None:
        text = tr("{side}: fitted in metres along the geocentric axes.")
    else:
        text = tr(
            "{side}: fitted in metres east, north and up from longitude {longitude}, latitude "
            "{latitude}."
        )
    return text.format(side=name, longitude=side.plane.longitude, latitude=side.plane.latitude)


def _exports(result: FitResult) -> list[Block]:
    titles = {
        "proj_pipeline": tr("PROJ pipeline"),
        "st_affine": "PostGIS",
        "wkt2": tr("WKT2 CRS that shows the untouched source data in place"),
    }
    if result.transformation.source.plane is not None:
        titles["wkt2"] = tr("WKT2 CRS of the site: assign it to data in the target coordinates")
    blocks: list[Block] = [Heading(tr("Appendix B: for other software"))]
    missing: dict[str, list[str]] = {}
    for name, export in exports(result.transformation).items():
        if export.text:
            blocks.append(Code(export.text, titles[name]))
        else:
            missing.setdefault(export.reason, []).append(titles[name])
    return blocks + [
        Note(tr("Not available: {names}. {reason}", names="; ".join(names), reason=reason))
        for reason, names in missing.items()
    ]
