"""controlfit:importcontrol"""

from __future__ import annotations

from dataclasses import replace

from ..solver.language import tr, translatable
from .fit_parts import declarations
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run


class ImportControl(Algorithm):
    NAME = "importcontrol"
    TITLE = translatable("Import a control file")
    GROUP = CONTROL_POINTS
    TAGS = translatable("import,gcp,georeferencer,arcgis,links,grass,csv,text")
    HELP = translatable(
        "Reads pairs of points from a Georeferencer file, an ArcGIS link file, a GRASS POINTS "
        "file or a delimited table.\n"
        "The output serves as control points with no further settings. Where a file can be read "
        "in two ways, the run stops and names the option that settles it."
    )

    def declare(self) -> list[p.Parameter]:
        formats = [
            tr("Detect"),
            tr("QGIS Georeferencer points"),
            tr("ArcGIS links"),
            tr("GRASS POINTS"),
            tr("Delimited table"),
        ]
        columns = tr(
            "The meaning of each column, with - for one to skip: "
            "for example id,source_y,source_x,-,target_y,target_x."
        )
        return [
            p.file("INPUT", tr("Control file"), tr("A text file with one pair on each line.")),
            p.choice(
                "FORMAT", tr("Format"), tr("Needed only where the file does not show it."), formats
            ),
            *p.advanced(
                *declarations.systems(),
                p.text("COLUMNS", tr("Columns"), columns),
                p.decimal_mark(),
                p.encoding(),
            ),
            p.sink(
                "OUTPUT",
                tr("Control points"),
                tr("A point at each target, with the standard columns."),
                p.POINTS,
            ),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.arrays import Array
        from ..solver.diagnosis.coordinate_systems import credible_crs
        from ..solver.reading.control_files import FORMATS, read_control
        from ..solver.reading.numbers import DECIMALS
        from .adapters.crs import crs_from_text, wkt_of
        from .framework.outputs import write_control

        control = read_control(
            run.file("INPUT"),
            run.choice("FORMAT", FORMATS),
            columns=run.text("COLUMNS").split(",") if run.text("COLUMNS") else None,
            decimal=run.choice("DECIMAL", DECIMALS),
            encoding=run.text("ENCODING") or None,
        )
        notices = list(control.notices)

        def system(parameter: str, in_file: str | None, points: Array, side: str) -> str | None:
            wkt = wkt_of(run.crs(parameter)) or (in_file and crs_from_text(in_file).wkt)
            crs = credible_crs(wkt, points, side, notices)
            return crs and crs.definition

        source_crs = system("SOURCE_CRS", control.source_crs, control.source, tr("source"))
        target_crs = system("TARGET_CRS", control.target_crs, control.target, tr("target"))
        run.tell(notices)
        write_control(run, replace(control, source_crs=source_crs, target_crs=target_crs))
        run.say(tr("Pairs read: {count}", count=len(control)))
        return {}
