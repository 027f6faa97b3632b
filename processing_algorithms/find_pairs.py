"""controlfit:findpairs"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsWkbTypes

from ..solver.errors import ControlFitError
from ..solver.language import listing, quoted, tr, translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run

if TYPE_CHECKING:
    from ..solver.control import ControlSet
    from ..solver.geodesy.crs import Crs
    from ..solver.pairing.found_control import FoundControl
    from ..solver.reading.point_files import SurveyPoints


class FindPairs(Algorithm):
    NAME = "findpairs"
    TITLE = translatable("Find pairs without ids")
    GROUP = CONTROL_POINTS
    TAGS = translatable("pair,match,automatic,drawing,corners,vertices,control points")
    HELP = translatable(
        "Finds which vertices of a drawing the surveyed points are, with no ids and no rough "
        "position.\n"
        "The drawing may lie anywhere, at any rotation and scale. Either side may have points that "
        "the other lacks. The pairs take the target's ids.\n"
        "It never guesses. If the best match could be chance, or another is about as good, as on a "
        "regular grid of lots, it stops and says so. One or two known pairs settle that."
    )

    def declare(self) -> list[p.Parameter]:
        drawing = tr("The drawing, or points where they are now. Every vertex counts.")
        survey = tr("The surveyed points, or any layer that lies right. Every vertex counts.")
        distance = tr(
            "How far a point may lie from its vertex, in the target's unit, or metres for degrees. "
            "Leave it empty to have it chosen from how well the points agree."
        )
        scale = tr(
            "Target units per source unit, such as 1, or 0.001 for a drawing in millimetres. Where "
            "both CRSs are known, the ratio of their units is applied as well. Leave it empty for "
            "a free scale."
        )
        known = tr("Control with one or more pairs that are certain, in the CRSs of both layers.")
        control = tr("A point at each target, with the standard columns.")
        unmatched = tr("The target's points that found no partner.")
        return [
            p.layer("SOURCE", tr("Source"), drawing, p.TABLE),
            p.layer("TARGET", tr("Target"), survey, p.TABLE),
            p.field("TARGET_ID", tr("Id field of the target"), tr("It names the pairs."), "TARGET"),
            _positive(p.number("MAX_DISTANCE", tr("Maximum distance"), distance, decimals=6)),
            _positive(p.number("FIXED_SCALE", tr("Fixed scale"), scale, decimals=12)),
            _optional(p.layer("KNOWN", tr("Known pairs"), known, p.TABLE)),
            p.sink("OUTPUT", tr("Control points"), control, p.POINTS),
            p.optional(p.sink("UNMATCHED", tr("Unmatched points"), unmatched, p.POINTS)),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.pairing.finding import most_points
        from ..solver.pairing.found_control import find_control
        from .adapters.write.control_table import write_control_table
        from .framework.outputs import Destination

        distance, scale = (run.number(name) or None for name in ("MAX_DISTANCE", "FIXED_SCALE"))
        known = _known_pairs(run)
        most = most_points(scale is not None, known is not None)
        source, source_crs = _points(run, "SOURCE", most)
        target, target_crs = _points(run, "TARGET", most)
        found = find_control(source, target, (source_crs, target_crs), distance, scale, known)
        _tell(run, found, target)
        write_control_table(Destination(run, "OUTPUT"), found.control)
        _write_unmatched(run, target, found.unmatched, target_crs)
        return {}


def _positive(parameter: p.Parameter) -> p.Parameter:
    parameter.setMinimum(0)
    return parameter


def _optional(parameter: p.Parameter) -> p.Parameter:
    parameter.setFlags(parameter.flags() | parameter.Flag.FlagOptional)
    return parameter


def _known_pairs(run: Run) -> ControlSet | None:
    from .adapters.read.control_fields import Choices, control_indices, control_of_layer
    from .framework.inputs import InputRecords

    if run.raw("KNOWN") is None:
        return None
    records, choices = InputRecords(run, "KNOWN", "KNOWN_ID"), Choices()
    return control_of_layer(records, control_indices(records, choices, []), choices, "detect")


def _points(run: Run, name: str, most: int) -> tuple[SurveyPoints, Crs | None]:
    """Single points come with their sigmas and roles. Of anything else, the vertices count."""
    from .adapters.read.point_pairs import PointLayer
    from .adapters.read.vertices import corners_in
    from .framework.inputs import InputRecords, source_of

    kind, layer = QgsWkbTypes.flatType(run.source(name).wkbType()), run.layer(name)
    # A drawing takes the type of its first entity, whatever the others are.
    is_drawing = layer is not None and layer.dataProvider().storageType() in ("DXF", "CAD", "DGN")
    if kind in (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.NoGeometry) and not is_drawing:
        points = PointLayer(InputRecords(run, name, f"{name}_ID"), name.lower())
        return points.points, points.crs
    id_field = run.text(f"{name}_ID")
    source = source_of(run, name, id_field)
    if id_field and source.fields().lookupField(id_field) < 0:
        text = tr("{parameter}: the layer {layer} has no field {field}.")
        words = {"layer": quoted(source.sourceName()), "field": quoted(id_field)}
        raise ControlFitError(text.format(parameter=run.label(f"{name}_ID"), **words))
    return corners_in(source, run.feedback, id_field, most)


def _tell(run: Run, found: FoundControl, target: SurveyPoints) -> None:
    from ..solver.digits import length

    run.tell(found.control.notices)
    run.say(
        tr("Pairs found: {count}", count=len(found.control)),
        tr(
            "They lie within {distance} of each other, with an RMSE of {rmse}, at a scale of "
            "{scale}.",
            distance=length(found.match.max_distance, found.unit),
            rmse=length(found.match.rmse, found.unit),
            scale=f"{found.match.scale:.6g}",
        ),
    )
    if found.unmatched:
        layer = quoted(run.source("TARGET").sourceName())
        names = listing(target.ids[row] for row in found.unmatched)
        run.say(tr("Unmatched in {layer}: {points}.", layer=layer, points=names))


def _write_unmatched(run: Run, target: SurveyPoints, rows: list[int], crs: Crs | None) -> None:
    from .adapters.write.control_table import unmatched_fields
    from .adapters.write.fields import POINT, new_feature, point
    from .framework.outputs import Destination

    located = zip(rows, target.points[rows, :2].tolist())
    features = (new_feature([target.ids[row], "target", *at], point(at)) for row, at in located)
    Destination(run, "UNMATCHED").write(unmatched_fields(), features, POINT, crs)
