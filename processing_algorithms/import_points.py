"""controlfit:importpoints"""

from __future__ import annotations

from pathlib import Path

from ..solver.language import listing, quoted, tr, translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run


class ImportPoints(Algorithm):
    NAME = "importpoints"
    TITLE = translatable("Import a point file (PNEZD)")
    GROUP = CONTROL_POINTS
    TAGS = translatable(
        "import,pnezd,penzd,data collector,survey,csv,text,leica,gsi,landxml,excel,xlsx,odm"
    )
    HELP = translatable(
        "Reads a survey point file: point, northing, easting, elevation and description.\n"
        "It also reads a table or workbook with a header, Leica GSI, LandXML, and OpenDroneMap's "
        "list of ground control.\n"
        "Ids stay text, so 007 is not 7. A missing elevation stays unknown, and does not become 0."
    )

    def declare(self) -> list[p.Parameter]:
        orders = [tr("PNEZD: northing first"), tr("PENZD: easting first")]
        columns = tr(
            "The meaning of each column, with - for one to skip: for example "
            "id,easting,northing,elevation,-,description."
        )
        return [
            p.file("INPUT", tr("Point file"), tr("A file with one point in each row.")),
            p.choice("ORDER", tr("Order"), tr("A header in the file overrules this."), orders),
            p.crs(
                "CRS",
                tr("CRS"),
                tr("The CRS of the coordinates. Leave it empty for the file's own, or for none."),
            ),
            *p.advanced(p.text("COLUMNS", tr("Columns"), columns), p.decimal_mark(), p.encoding()),
            p.sink("OUTPUT", tr("Points"), tr("Points with an id and a description."), p.POINTS),
        ]

    def perform(self, run: Run) -> Values:
        import numpy as np

        from ..solver.reading.numbers import DECIMALS
        from ..solver.reading.point_columns import ORDERS
        from ..solver.reading.point_files import is_benchmark
        from .adapters.crs import crs_from_text, layer_crs, qgis_crs
        from .adapters.read.points import points_from
        from .adapters.write.control_table import standard_fields
        from .adapters.write.fields import POINT, POINT_Z, new_feature, new_field, point
        from .framework.inputs import crs_of
        from .framework.outputs import Destination

        path, crs = Path(run.file("INPUT")), crs_of(run, "CRS")
        found = points_from(
            path,
            columns=run.text("COLUMNS").split(",") if run.text("COLUMNS") else None,
            order=run.choice("ORDER", ORDERS),
            crs=crs and crs.text,
            decimal=run.choice("DECIMAL", DECIMALS),
            encoding=run.text("ENCODING") or None,
        )
        run.tell(found.notices)
        crs = crs or (crs_from_text(found.crs) if found.crs else None)
        crs = (
            crs if layer_crs(run.feedback, quoted(path.name), qgis_crs(crs), found.points) else None
        )
        columns = found.attributes()
        known = {field.name(): field for field in standard_fields()}
        known["description"] = new_field("description", str, tr("Description"))
        known["elevation"] = new_field("elevation", float, tr("Elevation"))
        if (benchmarks := is_benchmark(found.points)).any():
            columns["elevation"] = found.points[:, 2]
            ids = listing(name for name, picked in zip(found.ids, benchmarks) if picked)
            text = tr("These points have no x and y, and keep their height in a field: {points}.")
            run.warn(text.format(points=ids))
        with_z = bool(np.isfinite(found.points[:, 2]).any())
        shapes = (point(position, with_z) for position in found.points.tolist())
        Destination(run, "OUTPUT", path.stem).write(
            [known[name] for name in columns],
            map(new_feature, zip(*columns.values()), shapes),
            POINT_Z if with_z else POINT,
            crs,
        )
        run.say(tr("Points read: {count}", count=len(found.ids)))
        return {}
