"""controlfit:importcontrol"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..solver.language import tr, translatable
from .fit_parts import declarations
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run


class ImportControl(Algorithm):
    NAME = "importcontrol"
    TITLE = translatable("Import a control file")
    GROUP = CONTROL_POINTS
    TAGS = translatable(
        "import,gcp,georeferencer,arcgis,links,grass,csv,text,excel,xlsx,ods,mapinfo,tab"
    )
    HELP = translatable(
        "Reads pairs of points from a Georeferencer file, an ArcGIS link file, a GRASS POINTS "
        "file, a delimited table or a workbook; or from a raster's GCPs or MapInfo .tab file.\n"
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
            p.file(
                "INPUT",
                tr("Control file"),
                tr("A table with one pair in each row, or a raster with ground control points."),
            ),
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
        from ..solver.reading.control_files import FORMATS
        from ..solver.reading.numbers import DECIMALS
        from .adapters.read.control import control_from
        from .adapters.write.control_table import write_control_table
        from .framework.inputs import crs_of
        from .framework.outputs import Destination

        control = control_from(
            run.file("INPUT"),
            file_format=run.choice("FORMAT", FORMATS),
            columns=run.text("COLUMNS").split(",") if run.text("COLUMNS") else None,
            target_crs=crs_of(run, "TARGET_CRS"),
            decimal=run.choice("DECIMAL", DECIMALS),
            encoding=run.text("ENCODING") or None,
        )
        notices, given = list(control.notices), crs_of(run, "SOURCE_CRS")

        def system(text: str | None, points: Array, side: str) -> str | None:
            crs = credible_crs(text, points, side, notices)
            return crs and crs.definition

        control = replace(
            control,
            source_crs=system(
                given.text if given else control.source_crs, control.source, tr("source")
            ),
            target_crs=system(control.target_crs, control.target, tr("target")),
        )
        run.tell(notices)
        write_control_table(Destination(run, "OUTPUT", Path(run.file("INPUT")).stem), control)
        run.say(tr("Pairs read: {count}", count=len(control)))
        return {}
