"""controlfit:matchpoints"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDistance

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run

if TYPE_CHECKING:
    from ..solver.arrays import Array
    from .adapters.read.point_pairs import PointLayer


class MatchPoints(Algorithm):
    NAME = "matchpoints"
    TITLE = translatable("Match two point layers")
    GROUP = CONTROL_POINTS
    TAGS = translatable("pair,join,match,nearest,control points,common points")
    HELP = translatable(
        "Pairs the points of two layers into control points, by id or by position.\n"
        "A table without geometry serves too, if its columns are named as coordinates.\n"
        "Ids are compared as text, ignoring case and outer spaces. To pair by position instead, "
        "leave the id fields empty and give a maximum distance: points that are each other's "
        "nearest are paired.\n"
        "Weights, sigmas, other attributes and both CRSs are kept."
    )

    def declare(self) -> list[p.Parameter]:
        names = tr("The field that names the points.")
        distance = QgsProcessingParameterDistance(
            "MAX_DISTANCE", tr("Maximum distance"), None, "TARGET", True, 0
        )
        unmatched = tr("The points of both layers that found no partner.")
        return [
            p.layer("SOURCE", tr("Source points"), tr("Where the points are now."), p.TABLE),
            p.field("SOURCE_ID", tr("Id field of the source"), names, "SOURCE"),
            p.layer("TARGET", tr("Target points"), tr("Where the points belong."), p.TABLE),
            p.field("TARGET_ID", tr("Id field of the target"), names, "TARGET"),
            p.explained(distance, tr("For pairing by position, in the units of the target layer.")),
            p.sink(
                "OUTPUT",
                tr("Control points"),
                tr("A point at each target, with the standard columns."),
                p.POINTS,
            ),
            p.optional(p.sink("UNMATCHED", tr("Unmatched points"), unmatched, p.POINTS)),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.survey.matching import unmatched_notice
        from .adapters.read import point_pairs
        from .adapters.write.control_table import write_control_table
        from .framework.inputs import InputRecords
        from .framework.outputs import Destination

        sides = source, target = [
            point_pairs.PointLayer(InputRecords(run, name, f"{name}_ID"), name.lower())
            for name in ("SOURCE", "TARGET")
        ]
        if _same_layer(run):
            run.warn(tr("The source and the target are the same layer. Choose two different ones."))
        distance = run.number("MAX_DISTANCE") or None
        if distance is None or (run.text("SOURCE_ID") and run.text("TARGET_ID")):
            pairs, notices = point_pairs.matched_by_id(source, target)
            if distance is not None:
                run.warn(tr("The points are paired by id, so the maximum distance is not used."))
        else:
            context = run.context.transformContext()
            pairs, notices = point_pairs.matched_by_position(source, target, distance, context)
        control = point_pairs.paired_control(source, target, pairs)
        run.tell([*notices, *control.notices])
        if not len(pairs):
            run.warn(tr("No points could be paired. Check the id fields, or the maximum distance."))
        run.say(tr("Pairs found: {count}", count=len(pairs)))
        for side, rows in zip(sides, pairs.T):
            run.tell(unmatched_notice(side.points, rows, side.records.title))
        others = point_pairs.other_attributes(source, target, pairs)
        write_control_table(Destination(run, "OUTPUT"), control, *others)
        _write_unmatched(run, source, target, pairs)
        return {}


def _same_layer(run: Run) -> bool:
    """Two parts of one layer, by a filter or a selection, are two layers."""
    first, second = run.layer("SOURCE"), run.layer("TARGET")
    if first is None or second is None or first.source() != second.source():
        return False
    ids = (set(run.source(name).allFeatureIds()) for name in ("SOURCE", "TARGET"))
    return (first is second or first.providerType() != "memory") and next(ids) == next(ids)


def _write_unmatched(run: Run, source: PointLayer, target: PointLayer, pairs: Array) -> None:
    """In the target's CRS, where the source's points can be brought into it."""
    from ..solver.survey.matching import unmatched
    from .adapters.crs import Reprojection, same_crs
    from .adapters.write.control_table import unmatched_fields
    from .adapters.write.fields import POINT, new_feature, point
    from .framework.outputs import Destination

    destination = Destination(run, "UNMATCHED")
    crs = target.crs if source.crs or len(pairs) == len(source.points.ids) else None
    features = []
    for side, paired in zip((source, target), pairs.T) if destination.wanted else ():
        rows = unmatched(side.points, paired)
        shown = own = side.points.points[rows, :2]
        if crs and side.crs and not same_crs(crs, side.crs):
            shown = Reprojection(run.context.transformContext(), side.crs, crs).forward(own)
        features += [
            new_feature([side.points.ids[row], side.side, *position], point(at))
            for row, position, at in zip(rows, own.tolist(), shown.tolist())
        ]
    destination.write(unmatched_fields(), features, POINT, crs)
