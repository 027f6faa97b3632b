"""controlfit:stakeout"""

from __future__ import annotations

from ..solver.errors import ControlFitError
from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import SURVEY, Algorithm, Values
from .framework.run import Run


class Stakeout(Algorithm):
    NAME = "stakeout"
    TITLE = translatable("Stake out")
    GROUP = SURVEY
    TAGS = translatable("stake-out,setting out,bearing,azimuth,angle right,traverse,corners")
    HELP = translatable(
        "Gives the distance, azimuth, bearing and angle right from a traverse station to each "
        "point or polygon corner, as a layer and as notes to print.\n"
        "Distances are horizontal, in the layer's own coordinates. For ground distances, run Grid "
        "to ground on both layers first."
    )

    def declare(self) -> list[p.Parameter]:
        names = tr("The field that names the points.")
        occupied = tr("The id of the instrument's station. Left empty, each point's nearest.")
        backsight = tr(
            "The id of the station sighted at zero. Left empty, the instrument's nearest."
        )
        return [
            p.layer(
                "INPUT",
                tr("Points or lots"),
                tr("Points, or the corners of polygons and lines."),
                p.TABLE,
            ),
            p.field("ID_FIELD", tr("Id field"), names, "INPUT"),
            p.layer("STATIONS", tr("Stations"), tr("The stations of the traverse."), p.TABLE),
            p.field("STATION_ID", tr("Id field of the stations"), names, "STATIONS"),
            p.text("OCCUPIED", tr("Occupied station"), occupied),
            p.text("BACKSIGHT", tr("Backsight"), backsight),
            p.sink(
                "OUTPUT",
                tr("Stake-out lines"),
                tr("A line from the station to each point."),
                p.LINES,
            ),
            p.report(
                tr("Stake-out notes"),
                tr("A page to print, with a table for each station."),
                pdf=True,
            ),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.geodesy.plausibility import may_be_degrees
        from ..solver.report.stakeout_notes import stakeout_notes
        from ..solver.survey.angles import bearing, direction
        from ..solver.survey.stakeout import Measure, stake_out
        from .adapters.crs import Reprojection
        from .adapters.read.corners import corners_of
        from .adapters.write.fields import LINE, line, new_feature, new_field
        from .fit_parts.pdf import report_bytes
        from .framework.inputs import InputRecords
        from .framework.outputs import Destination, write_file

        lots = InputRecords(run, "INPUT", "ID_FIELD")
        stations = InputRecords(run, "STATIONS", "STATION_ID")
        corners, positions = corners_of(lots), stations.positions()[:, :2]
        own, theirs = lots.credible_crs(corners.points), stations.credible_crs(positions)
        crs = own or theirs
        if crs and crs.geocentric:
            raise ControlFitError(tr("{crs} is not a map projection.", crs=crs.label))
        if crs and crs.geographic:
            raise ControlFitError(
                tr("{crs} is in degrees. Reproject the layer to a map grid first.", crs=crs.label)
            )
        if crs is None and len(corners.points) > 1 and may_be_degrees(corners.points):
            text = tr("{layer} seems to be in degrees, which are taken as lengths. Set its CRS.")
            run.warn(text.format(layer=lots.title))
        if (own is None) != (theirs is None):
            text = tr(
                "Only {layer} has a CRS. Make sure that both layers are in the same coordinates, "
                "and not one on the grid and one on the ground."
            )
            run.warn(text.format(layer=lots.title if own else stations.title))
        context = run.context.transformContext()
        reprojection = Reprojection.between(context, stations.title, theirs, own, positions)
        if reprojection:
            run.tell(reprojection.notices)
            positions = reprojection.forward(positions)
        measure = Measure.suiting(crs, corners.points)
        run.tell(measure.notices)
        setup = run.text("OCCUPIED"), run.text("BACKSIGHT")
        shots = stake_out(corners.ids, corners.points, stations.ids, positions, measure, *setup)
        fields = [
            new_field("station", str, tr("Occupied station")),
            new_field("id", str, tr("Point")),
            new_field("distance", float, tr("Distance")),
            new_field("azimuth", float, tr("Azimuth")),
            new_field("bearing", str, tr("Bearing")),
            new_field("angle", float, tr("Angle right")),
            new_field("backsight", str, tr("Backsight")),
            new_field("azim_dms", str, tr("Azimuth in DMS")),
            new_field("angle_dms", str, tr("Angle right in DMS")),
        ]
        features = (
            new_feature(
                [
                    shot.station,
                    shot.id,
                    shot.distance,
                    shot.azimuth,
                    None if shot.azimuth is None else bearing(shot.azimuth),
                    shot.angle,
                    shot.backsight,
                    *(None if a is None else direction(a) for a in (shot.azimuth, shot.angle)),
                ],
                line(shot.start.tolist(), shot.end.tolist()),
            )
            for shot in shots
        )

        def notes() -> bytes:
            document = stakeout_notes(shots, corners.sides(measure), measure)
            return report_bytes(document, run.target("REPORT"))

        write_file(run, "REPORT", notes)
        Destination(run, "OUTPUT").write(fields, features, LINE, crs, "stakeout")
        run.say(tr("Points to stake out: {count}", count=len(shots)))
        return {}
