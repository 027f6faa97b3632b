"""The report of a fit: one HTML file that needs nothing else."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..adjustment.statistics import Parameter
from ..digits import UNKNOWN, decimals_for, fixed, length, probability
from ..language import tr
from ..models.base import ANGLE, LENGTH, SCALE
from ..output.exports import exports
from ..output.record import timestamp
from ..transform.side import Side
from ..version import VERSION
from .markup import Markup, bullets, facts, join, note, page, section, table, tag
from .plot import residual_plot
from .point_tables import coordinate_table, excluded_section, length_decimals, residual_section
from .summary import angle_text, key_figures, scale_text, tolerance_lines, unit_of, verdict

if TYPE_CHECKING:
    from ..fitting.result import FitResult


def fit_report(result: FitResult, inputs: Mapping[str, str]) -> str:
    """``inputs`` names the layers, files and fields that the control came from."""
    return page(
        tr("Transformation report"),
        note(f"ControlFit {VERSION} · {timestamp()}"),
        _verdict(result),
        section(tr("Residuals"), residual_plot(result)),
        _parameters(result),
        residual_section(result),
        _tests(result),
        excluded_section(result),
        _inputs(result, inputs),
        _method(result),
        _exports(result),
    )


def _verdict(result: FitResult) -> Markup:
    judged = verdict(result)
    warnings = (
        [tag("p", tag("b", tr("Warnings"))), bullets(result.warnings)] if result.warnings else []
    )
    return tag(
        "div",
        tag("h2", judged.headline),
        tag("p", judged.advice),
        bullets(key_figures(result)),
        *warnings,
        class_=f"verdict {judged.grade}",
    )


def _parameters(result: FitResult) -> Markup:
    header = [
        tr("Parameter"),
        tr("Value"),
        tr("Sigma"),
        tr("Tested against"),
        "t",
        tr("p-value"),
        tr("Significant"),
    ]
    every = [*result.parameters.values(), *result.height_parameters.values()]
    legend = tr(
        "A significant parameter differs from the value it is tested against, at {confidence}% "
        "confidence. The shifts hold at the origin of the source, which may lie far from the "
        "control: so their sigmas can be large, and rounded values must not be used to transform.",
        confidence=f"{result.options.confidence:g}",
    )
    rows = [_parameter_row(parameter, result) for parameter in every]
    return section(tr("Parameters"), table(header, rows), note(legend))


def _parameter_row(parameter: Parameter, result: FitResult) -> list[str]:
    titles = {
        "scale": tr("Scale"),
        "scale_x": tr("Scale in x"),
        "scale_y": tr("Scale in y"),
        "rotation": tr("Rotation"),
        "non_orthogonality": tr("Non-orthogonality"),
    }
    value, sigma = parameter.value, parameter.sigma
    spread = UNKNOWN if sigma is None else f"{sigma:.2g}"
    if value is None:
        text = UNKNOWN
    elif parameter.kind == ANGLE:
        text = angle_text(value, sigma)
        spread = UNKNOWN if sigma is None else angle_text(sigma, sigma)
    elif parameter.kind == SCALE:
        text = scale_text(value, sigma, result.problem.unit_ratio)
        spread = UNKNOWN if sigma is None or not value else length(sigma / abs(value) * 1e6, "ppm")
    elif parameter.kind == LENGTH:
        text, spread = fixed(value, length_decimals(result)), fixed(sigma, length_decimals(result))
    elif abs(value) < 1e-4:
        text = f"{value:.4e}"
    else:
        decimals = decimals_for(sigma, default=9)
        text, spread = fixed(value, decimals), fixed(sigma, decimals)
    tested = parameter.significant is not None
    return [
        titles.get(parameter.name, parameter.name),
        text,
        spread,
        f"{parameter.expected:.10g}" if tested else UNKNOWN,
        fixed(parameter.t, 1),
        probability(parameter.p_value),
        (tr("yes") if parameter.significant else tr("no")) if tested else UNKNOWN,
    ]


def _tests(result: FitResult) -> Markup:
    unit, sigma0 = unit_of(result), result.sigma0
    axes = ", ".join(
        length(result.rmse_along(axis), unit) for axis in range(result.model.dimension)
    )
    rows = [
        (tr("Degrees of freedom"), str(result.dof)),
        (
            tr("Sigma0 (standard error of unit weight)"),
            length(sigma0, "" if result.problem.has_sigmas else unit),
        ),
        (tr("Reference variance"), UNKNOWN if sigma0 is None else f"{sigma0**2:.4g}"),
        (tr("RMSE by axis"), axes),
        (tr("Leave-one-out RMSE"), length(result.loo_rmse, unit)),
        (tr("Weighted mean accuracy"), length(result.mean_accuracy, unit)),
        (tr("Chi-square test"), _chi_square(result)),
        (tr("Blunder test"), _blunder_test(result)),
        (
            tr("RMSE of check points"),
            length(result.check_rmse, unit) if result.checks.any() else tr("none"),
        ),
        (tr("Tolerance"), ". ".join(tolerance_lines(result)) or tr("none")),
    ]
    remarks = [notice.text for notice in result.notices if not notice.warning]
    return section(tr("Statistics and tests"), facts(rows), bullets(remarks))


def _chi_square(result: FitResult) -> str:
    test = result.variance_test
    if test is None:
        return tr("Not made: it needs sigmas, and redundancy.")
    if test.passed:
        outcome = tr("Passed: the residuals agree with the given sigmas.")
    elif test.statistic > test.upper:
        outcome = tr("Failed: the residuals are larger than the given sigmas allow.")
    else:
        outcome = tr("Failed: the residuals are smaller than the given sigmas suggest.")
    figures = tr(
        "v'Wv is {value}; expected from {low} to {high}.",
        value=f"{test.statistic:.4g}",
        low=f"{test.lower:.4g}",
        high=f"{test.upper:.4g}",
    )
    return f"{outcome} {figures}"


def _blunder_test(result: FitResult) -> str:
    if result.dof < 2:
        return tr("Not made: the redundancy is too low.")
    return tr(
        "Outliers: {count}. A point fails below a p-value of {level}, which gives {confidence}% "
        "confidence over the whole set.",
        count=int(result.outliers.sum()),
        level=f"{result.point_level:.2g}",
        confidence=f"{result.options.confidence:g}",
    )


def _inputs(result: FitResult, inputs: Mapping[str, str]) -> Markup:
    options, transformation = result.options, result.transformation
    outliers = {
        "flag": tr("Flag only"),
        "reject": tr("Reject and refit"),
        "robust": tr("Robust fit"),
    }
    spread = transformation.mapping.spread
    rows = [
        *inputs.items(),
        (tr("Source CRS"), _system(transformation.source)),
        (tr("Target CRS"), _system(transformation.target)),
        (tr("Outliers"), outliers[options.outliers]),
        (
            tr("Fixed scale"),
            tr("none") if options.fixed_scale is None else repr(options.fixed_scale),
        ),
        (tr("Source is mirrored"), tr("yes") if options.mirror else tr("no")),
        (tr("Spread the residuals"), tr(spread.title) if spread else tr("no")),
    ]
    return section(tr("Inputs"), facts(rows), coordinate_table(result))


def _system(side: Side) -> str:
    if side.crs is None:
        return tr("Not known")
    if side.plane is None:
        return tr("{crs}; unit: {unit}", crs=side.crs.label, unit=side.crs.unit)
    return tr(
        "{crs}; fitted in metres on a stereographic plane centred at longitude {longitude}, "
        "latitude {latitude}",
        crs=side.crs.label,
        longitude=side.plane.longitude,
        latitude=side.plane.latitude,
    )


def _method(result: FitResult) -> Markup:
    equations = result.model.equations
    if result.heights is not None:
        equations += (
            f"\n{result.heights.solution.mapping.model.equations}, k = {result.heights.ratio:.10g}"
        )
    points = [
        tr("x is east and y is north. The source is x, y; the target is X, Y."),
        tr("A residual is transformed minus given. Rotations are counter-clockwise."),
        tr(
            "A weight w is a variance of 1/w. Sigmas come from the full covariance, "
            "scaled by sigma0."
        ),
    ]
    if result.problem.source_variance is not None:
        points.append(tr("The source has errors too, so the adjustment is Gauss-Helmert."))
    if result.options.mirror:
        points.append(tr("The source is mirrored: y is replaced by −y before the equations apply."))
    if result.transformation.mapping.spread is not None:
        points.append(
            tr(
                "The residuals are spread, so the control lands exactly. Statistics describe the "
                "fit before spreading; leave-one-out misses include it."
            )
        )
    return section(tr("Equations and conventions"), tag("pre", equations), bullets(points))


def _exports(result: FitResult) -> Markup:
    titles = {
        "proj_pipeline": tr("PROJ pipeline"),
        "st_affine": "PostGIS",
        "wkt2": tr(
            "WKT2 CRS that shows the untouched source data in place (QGIS 3.22 and 3.40 accept it)"
        ),
    }
    parts = []
    for name, export in exports(result.transformation).items():
        missing = note(tr("Not available. {reason}", reason=export.reason))
        parts += [
            tag("p", tag("b", titles[name])),
            tag("pre", export.text) if export.text else missing,
        ]
    return section(tr("For other software"), join(parts))
