"""controlfit:exportpoints"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterNumber

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run

_DECIMALS, _DECIMALS_OF_DEGREES = 4, 9  # a tenth of a millimetre


class ExportPoints(Algorithm):
    NAME = "exportpoints"
    TITLE = translatable("Export a point file (PNEZD)")
    GROUP = CONTROL_POINTS
    TAGS = translatable("export,pnezd,penzd,data collector,stake-out,survey,csv,text")
    HELP = translatable(
        "Writes points for a data collector: point, northing, easting, elevation and description, "
        "with commas between them and no header.\n"
        "The coordinates stay in the layer's own CRS. Ids and descriptions stay text, and an "
        "unknown elevation stays empty. Import a point file reads the result back."
    )

    def declare(self) -> list[p.Parameter]:
        orders = [tr("PNEZD: northing first"), tr("PENZD: easting first")]
        found = tr("Left empty, it is found by its name.")
        whole = QgsProcessingParameterNumber.Type.Integer
        decimals = QgsProcessingParameterNumber(
            "DECIMALS", tr("Decimals"), whole, None, True, 0, 15
        )
        kinds = f"{tr('CSV files')} (*.csv);;{tr('Text files')} (*.txt *.asc *.pnt)"
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Point file"), kinds)
        return [
            p.layer("INPUT", tr("Points"), tr("Points, or a table with coordinates."), p.TABLE),
            p.field("ID_FIELD", tr("Id field"), found, "INPUT"),
            p.field("DESCRIPTION_FIELD", tr("Description field"), found, "INPUT"),
            p.choice("ORDER", tr("Order"), tr("The one that the data collector expects."), orders),
            p.explained(decimals, tr("Left empty, 4; or 9 for degrees.")),
            p.explained(output, tr("A text file in UTF-8, with one point on each line.")),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.notices import Notice
        from ..solver.output.point_lists import point_file_text
        from ..solver.reading.point_columns import ORDERS
        from .adapters.read.points import named_points
        from .framework.inputs import InputRecords
        from .framework.outputs import write_file

        records = InputRecords(run, "INPUT", "ID_FIELD", "DESCRIPTION_FIELD")
        points = named_points(records, records.chosen("DESCRIPTION_FIELD"))
        crs = records.credible_crs(points.points)
        in_degrees = crs.geographic if crs else records.in_degrees
        if in_degrees:
            run.warn(
                tr(
                    "The points are in degrees, so the northing is a latitude and the easting a "
                    "longitude. For a map grid, reproject the layer first."
                )
            )
        if not all(records.given_ids):
            run.say(tr("Points without an id are numbered by their rows."))
        decimals = run.number("DECIMALS")
        if decimals is None:
            decimals = _DECIMALS_OF_DEGREES if in_degrees else _DECIMALS
        notices: list[Notice] = []
        text = point_file_text(points, run.choice("ORDER", ORDERS), int(decimals), notices)
        run.tell(notices)
        write_file(run, "OUTPUT", lambda: text)
        run.say(tr("Points written: {count}", count=text.count("\n")))
        return {}
