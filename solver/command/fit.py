"""controlfit fit"""

from __future__ import annotations

import argparse
from dataclasses import fields, replace

from ..api import FitResult, fit_control
from ..control import ControlSet
from ..fitting.options import DISTRIBUTIONS, HEIGHTS, OUTLIERS, FitOptions
from ..language import tr
from ..models import MODEL_NAMES
from ..output.exports import proj_pipeline
from ..output.files import StagedFiles
from ..output.record import parameters_of, saved_form, statistics_of
from ..output.saved import json_text
from ..output.tables import csv_text, residual_columns
from ..reading.control_files import FORMATS, read_control
from ..report.fit_report import fit_report
from ..report.markup import refuse_pdf
from .console import add_reading_flags, refuse_overwrites, tell


def add_to(commands: argparse._SubParsersAction) -> None:
    fit = commands.add_parser(
        "fit", help="fit a transformation to a control file", allow_abbrev=False
    )
    fit.set_defaults(run=_fit, **vars(FitOptions()))
    fit.add_argument("control", help="a table, Georeferencer points, ArcGIS links or GRASS POINTS")
    fit.add_argument("--model", choices=MODEL_NAMES, help="default: similarity")
    fit.add_argument("--save", metavar="JSON", help="write the transformation")
    fit.add_argument("--report", metavar="HTML", help="write the report")
    fit.add_argument("--residuals", metavar="CSV", help="write the table of residuals")
    fit.add_argument("--json", action="store_true", help="print the result as JSON")
    fit.add_argument("--outliers", choices=OUTLIERS, help="default: flag")
    fit.add_argument("--exclude", default="", metavar="IDS", help="make these check points")
    fit.add_argument("--off", metavar="IDS", help="leave these out, and do not judge them")
    fit.add_argument("--confidence", type=float, metavar="PERCENT", help="default: 95")
    fit.add_argument("--tolerance", type=float, help="the largest residual that passes")
    fit.add_argument("--fixed-scale", type=float, help="hold the true scale at this value")
    fit.add_argument("--mirror", action="store_true", help="the source's axes are mirrored")
    fit.add_argument("--height", choices=HEIGHTS, help="what a plane model does to Z")
    fit.add_argument("--height-factor", type=float, help="target height units per source unit")
    fit.add_argument("--height-tolerance", type=float, help="the same as --tolerance, for heights")
    fit.add_argument("--job-title", metavar="TEXT", help="for the report")
    fit.add_argument("--prepared-by", metavar="NAME", help="for the report")
    fit.add_argument("--distribution", choices=DISTRIBUTIONS, help="distribute the residuals")
    fit.add_argument("--source-crs", metavar="CRS", help="such as EPSG:26785")
    fit.add_argument("--target-crs", metavar="CRS", help="such as EPSG:26985")
    fit.add_argument(
        "--format", choices=FORMATS, default="detect", help="the control file's format"
    )
    fit.add_argument(
        "--columns", metavar="NAMES", help="the file's columns, with - for one to skip"
    )
    add_reading_flags(fit)


def _fit(given: argparse.Namespace) -> None:
    outputs = [path for path in (given.save, given.report, given.residuals) if path]
    refuse_overwrites([given.control], outputs)
    refuse_pdf(given.report or "")
    options = FitOptions(**{each.name: getattr(given, each.name) for each in fields(FitOptions)})
    inputs = {tr("Control points"): given.control}
    with StagedFiles() as files:
        for path in outputs:
            files.path(path)
        result = fit_control(_control(given), options)
        if given.save:
            files.write(given.save, saved_form(result, inputs).text())
        if given.report:
            files.write(given.report, fit_report(result, inputs))
        if given.residuals:
            columns = residual_columns(result)
            files.write(given.residuals, csv_text(list(columns), zip(*columns.values())))
        tell(result.notices)
    print(_as_json(result) if given.json else result.summary())


def _control(given: argparse.Namespace) -> ControlSet:
    control = read_control(
        given.control,
        given.format,
        columns=given.columns and given.columns.split(","),
        decimal=given.decimal,
        encoding=given.encoding,
    )
    control = replace(
        control,
        source_crs=given.source_crs or control.source_crs,
        target_crs=given.target_crs or control.target_crs,
    )
    return control.excluding(given.exclude.split(",")).paired()


def _as_json(result: FitResult) -> str:
    columns = residual_columns(result)
    document = {
        "model": result.model.name,
        **statistics_of(result),
        "proj_pipeline": proj_pipeline(result.transformation).text,
        "parameters": parameters_of(result),
        "warnings": result.warnings,
        "points": [dict(zip(columns, row)) for row in zip(*columns.values())],
    }
    return json_text(document)
