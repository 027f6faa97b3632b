"""Runs the fit, and writes what it found."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsField

from ...solver.api import FitResult, fit_control
from ...solver.language import tr
from ...solver.models import MODEL_NAMES
from ...solver.notices import Notice
from ...solver.output.exports import proj_pipeline
from ...solver.output.record import saved_form, statistics_of
from ...solver.output.tables import FLAG_COLUMNS, residual_columns
from ...solver.report.fit_report import fit_document
from ...solver.report.status import exaggeration, longest_arrow
from ...solver.report.summary import summary
from ..adapters.read.origin import origin_of
from ..adapters.write.control_table import standard_fields
from ..adapters.write.fields import LINE, POINT, line, new_feature, new_field, point
from ..framework.outputs import Destination, write_file
from ..framework.run import Run
from .control_layer import ControlLayer
from .options import fit_options
from .pdf import report_bytes


def perform_fit(
    run: Run,
    input_crs: QgsCoordinateReferenceSystem | None = None,
    also: Callable[[FitResult], Iterable[Notice] | None] = lambda result: None,
) -> dict[str, Any]:
    """Fit, and write the fit outputs. What ``also`` notices counts in the verdict."""
    options = fit_options(run, run.choice("MODEL", MODEL_NAMES))
    layer = ControlLayer(run)
    result = fit_control(layer.read(input_crs), options)
    run.tell(result.notices)
    noticed = list(also(result) or ())
    run.tell(noticed)
    result = result.noting(*noticed)
    declared = [output.name() for output in run.algorithm.outputDefinitions()]
    figures = {name.upper(): value for name, value in statistics_of(result).items()}
    values = {name: value for name, value in figures.items() if name in declared}
    values["PROJ_PIPELINE"] = proj_pipeline(result.transformation).text
    inputs = {**layer.origins, **_moved_layer(run)}
    write_file(
        run, "REPORT", lambda: report_bytes(fit_document(result, inputs), run.target("REPORT"))
    )
    write_file(run, "TRANSFORMATION", lambda: saved_form(result, inputs).text())
    _write_residuals(run, result)
    run.after_success(lambda: _announce(run, result))
    return values


def _moved_layer(run: Run) -> dict[str, str]:
    layer = run.layer("INPUT") if run.algorithm.parameterDefinition("INPUT") else None
    return {} if layer is None else {tr("Layer to transform"): origin_of(layer)}


def _announce(run: Run, result: FitResult) -> None:
    run.say("", *summary(result))
    if provider := run.algorithm.provider():
        provider.announce(result.verdict, run.written.get("REPORT"))


def result_fields() -> list[QgsField]:
    """What RESIDUALS has beside the standard columns."""
    aliases = {
        **{f"fit_{a}": tr("Fitted {axis}", axis=a.upper()) for a in "xyz"},
        **{f"v{a}": tr("Residual in {axis}", axis=a.upper()) for a in "xyz"},
        "distance": tr("Length of residual"),
        "azimuth": tr("Azimuth of residual"),
        "redundancy": tr("Redundancy"),
        "p_value": tr("p-value"),
        "loo_dist": tr("Leave-one-out miss"),
        "outlier": tr("Outlier"),
        "in_tol": tr("Within tolerance"),
        "std_error": tr("Standard error"),
        "pos_error": tr("Position error"),
        "mdb": tr("Smallest detectable blunder"),
        "ell_major": tr("Error ellipse: semi-major axis"),
        "ell_minor": tr("Error ellipse: semi-minor axis"),
        "ell_azim": tr("Error ellipse: azimuth"),
    }
    return [
        *(
            new_field(name, bool if name in FLAG_COLUMNS else float, alias)
            for name, alias in aliases.items()
        ),
        new_field("status", str, tr("Status")),
        new_field("description", str, tr("Description")),
    ]


def _write_residuals(run: Run, result: FitResult) -> None:
    points, vectors = Destination(run, "RESIDUALS"), Destination(run, "RESIDUAL_VECTORS")
    if not (points.wanted or vectors.wanted):
        return
    columns, crs = residual_columns(result), result.problem.target_side.crs
    known = {field.name(): field for field in (*standard_fields(), *result_fields())}
    fields = [known[name] for name in columns]
    targets = result.control.target

    points.write(
        fields,
        map(new_feature, zip(*columns.values()), map(point, targets)),
        POINT,
        crs,
        "residuals",
        factor=exaggeration(result),
        longest=longest_arrow(result),
        statuses=set(result.statuses.tolist()),
        typical=result.rmse,
        unit=result.unit,
    )
    lines = map(new_feature, zip(*columns.values()), map(line, targets, result.fitted))
    vectors.write(fields, lines, LINE, crs, "vectors")
