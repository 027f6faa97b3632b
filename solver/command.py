"""The ``controlfit`` command."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from itertools import combinations

import numpy as np

from .api import fit_control
from .arrays import Array
from .diagnosis.geometry import far_outside_notice
from .errors import ControlFitError, PointError
from .fitting.options import DISTRIBUTIONS, HEIGHTS, OUTLIERS, FitOptions
from .language import listing, tr
from .models import MODEL_NAMES
from .notices import Notice
from .output.exports import proj_pipeline
from .output.files import overwrites_input, same_file, staged, write_text, written_twice
from .output.record import parameters_of, saved_form, statistics_of
from .output.saved import SavedTransformation, json_text, load
from .output.tables import csv_text, residual_columns
from .reading.control_files import FORMATS, read_control
from .reading.headers import heading
from .reading.numbers import DECIMALS
from .reading.point_files import ORDERS, read_point_table, read_points
from .report.fit_report import fit_report
from .report.summary import summary
from .version import VERSION


def main(arguments: Sequence[str] | None = None) -> int:
    """0 for a result, 1 for input that cannot be used, 2 for a wrong command line."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows console lacks some letters
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    given = _parser().parse_args(arguments)
    try:
        given.run(given)
    except ControlFitError as error:
        print(tr("Error: {message}", message=error), file=sys.stderr)
        return 1
    except BrokenPipeError:  # the reader, such as head, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "controlfit", description="Fit and apply coordinate transformations."
    )
    parser.add_argument("--version", action="version", version=f"controlfit {VERSION}")
    commands = parser.add_subparsers(required=True, dest="command")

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
    fit.add_argument("--confidence", type=float, metavar="PERCENT", help="default: 95")
    fit.add_argument("--tolerance", type=float, help="the largest residual that passes")
    fit.add_argument("--fixed-scale", type=float, help="hold the true scale at this value")
    fit.add_argument("--mirror", action="store_true", help="the source's axes are mirrored")
    fit.add_argument("--height", choices=HEIGHTS, help="what a plane model does to Z")
    fit.add_argument("--distribution", choices=DISTRIBUTIONS, help="spread the residuals")
    fit.add_argument("--source-crs", metavar="CRS", help="such as EPSG:26785")
    fit.add_argument("--target-crs", metavar="CRS", help="such as EPSG:26985")
    fit.add_argument(
        "--format", choices=FORMATS, default="detect", help="the control file's format"
    )
    fit.add_argument(
        "--columns", metavar="NAMES", help="the file's columns, with - for one to skip"
    )

    apply = commands.add_parser("apply", help="transform a file of points", allow_abbrev=False)
    apply.set_defaults(run=_apply)
    apply.add_argument("transformation", help="a saved transformation")
    apply.add_argument("points", help="a table whose header names x and y")
    apply.add_argument("--output", metavar="CSV", help="default: standard output")
    apply.add_argument("--inverse", action="store_true", help="go from target to source")
    apply.add_argument(
        "--order", choices=ORDERS, type=str.upper, help="read a point file in this order"
    )

    for command in (fit, apply):
        command.add_argument(
            "--decimal", choices=DECIMALS, default="detect", help="the decimal mark"
        )
        command.add_argument("--encoding", help="such as cp1250, for a file that is not Unicode")
    return parser


def _fit(given: argparse.Namespace) -> None:
    _refuse_clashes([given.control], [given.save, given.report, given.residuals])
    options = FitOptions(**{each.name: getattr(given, each.name) for each in fields(FitOptions)})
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
    result = fit_control(control.excluding(given.exclude.split(",")).paired(), options)
    inputs, texts = {tr("Control points"): given.control}, {}
    if given.save:
        texts[given.save] = saved_form(result, inputs).text()
    if given.report:
        texts[given.report] = fit_report(result, inputs)
    if given.residuals:
        columns = residual_columns(result)
        texts[given.residuals] = csv_text(list(columns), zip(*columns.values()))
    with staged(texts):
        _tell(result.notices)
    if not given.json:
        print("\n".join(summary(result)))
        return
    columns = residual_columns(result)
    document = {
        "model": result.model.name,
        **statistics_of(result),
        "proj_pipeline": proj_pipeline(result.transformation).text,
        "parameters": parameters_of(result),
        "warnings": result.warnings,
        "points": [dict(zip(columns, row)) for row in zip(*columns.values())],
    }
    print(json_text(document))


def _apply(given: argparse.Namespace) -> None:
    _refuse_clashes([given.transformation, given.points], [given.output])
    saved = load(given.transformation)
    reading = {"decimal": given.decimal, "encoding": given.encoding}
    if given.order:
        table = read_points(given.points, given.order, **reading).as_table(given.order)
    else:
        table = read_point_table(given.points, "target" if given.inverse else "source", **reading)
    notices, header, columns = table.notices, list(table.header), list(table.columns)
    moved = _move(saved, given.inverse, table.points, table.row_names, notices)
    if saved.transformation.height is not None and "z" not in table.places:
        text = tr("The fit changes heights, but the file has no column named z. None is changed.")
        notices.append(Notice("no_height", text))
    for axis, place in table.places.items():
        columns[place] = moved[:, "xyz".index(axis)].tolist()
        if heading(header[place]).meaning != axis:  # source_x would be untrue of the moved points
            header[place] = f"fit_{axis}"
    text = csv_text(header, zip(*columns))
    _tell(notices)
    if given.output:
        write_text(given.output, text)
    else:
        print(text.removeprefix("\ufeff").replace("\r\n", "\n"), end="")


def _move(
    saved: SavedTransformation,
    inverse: bool,
    points: Array,
    names: Sequence[str],
    notices: list[Notice],
) -> Array:
    transformation = saved.transformation.inverse() if inverse else saved.transformation
    try:
        moved = transformation.apply(points)
    except PointError as error:
        raise PointError.naming(listing(names[row] for row in error.rows), error.reason) from None
    if saved.precision is not None:
        plan = transformation.source_plan(points, moved)
        notices += far_outside_notice(int(np.sum(saved.precision.hull.far_outside(plan))))
    return moved


def _refuse_clashes(inputs: Sequence[str], outputs: Sequence[str | None]) -> None:
    written = [path for path in outputs if path]
    for path in written:
        if any(same_file(path, other) for other in inputs):
            raise overwrites_input(path)
    for first, second in combinations(written, 2):
        if same_file(first, second):
            raise written_twice(first)


def _tell(notices: Iterable[Notice]) -> None:
    for notice in notices:
        text = tr("Warning: {message}", message=notice.text) if notice.warning else notice.text
        print(text, file=sys.stderr)
