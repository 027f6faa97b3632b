"""controlfit:importpoints"""

from __future__ import annotations

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run


class ImportPoints(Algorithm):
    NAME = "importpoints"
    TITLE = translatable("Import a point file (PNEZD)")
    GROUP = CONTROL_POINTS
    TAGS = translatable("import,pnezd,penzd,data collector,survey,csv,text")
    HELP = translatable(
        "Reads a survey point file: point, northing, easting, elevation and description.\n"
        "Ids stay text, so 007 is not 7. A missing elevation stays unknown, and does not become 0."
    )

    def declare(self) -> list[p.Parameter]:
        orders = [tr("PNEZD: northing first"), tr("PENZD: easting first")]
        return [
            p.file("INPUT", tr("Point file"), tr("A text file with one point on each line.")),
            p.choice("ORDER", tr("Order"), tr("A header in the file overrules this."), orders),
            p.crs(
                "CRS",
                tr("CRS"),
                tr("The CRS of the coordinates. Leave it empty for a local system."),
            ),
            *p.advanced(p.decimal_mark(), p.encoding()),
            p.sink("OUTPUT", tr("Points"), tr("Points with an id and a description."), p.POINTS),
        ]

    def perform(self, run: Run) -> Values:
        import numpy as np

        from ..solver.reading.numbers import DECIMALS
        from ..solver.reading.point_files import ORDERS, read_points
        from .adapters.crs import credible_layer_crs
        from .adapters.write.fields import POINT, POINT_Z, new_feature, new_field, point
        from .framework.outputs import Destination

        found = read_points(
            run.file("INPUT"),
            run.choice("ORDER", ORDERS),
            decimal=run.choice("DECIMAL", DECIMALS),
            encoding=run.text("ENCODING") or None,
        )
        run.tell(found.notices)
        crs = credible_layer_crs(run, run.file("INPUT"), run.crs("CRS"), found.points)
        with_z = bool(np.isfinite(found.points[:, 2]).any())
        fields = [
            new_field("id", str, tr("Point")),
            new_field("description", str, tr("Description")),
        ]
        features = (
            new_feature(texts, point(position, with_z))
            for *texts, position in zip(found.ids, found.descriptions, found.points.tolist())
        )
        Destination(run, "OUTPUT").write(fields, features, POINT_Z if with_z else POINT, crs)
        run.say(tr("Points read: {count}", count=len(found.ids)))
        return {}
