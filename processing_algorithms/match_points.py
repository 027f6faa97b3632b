"""controlfit:matchpoints"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDistance

from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import CONTROL_POINTS, Algorithm, Values
from .framework.run import Run


class MatchPoints(Algorithm):
    NAME = "matchpoints"
    TITLE = translatable("Match two point layers")
    GROUP = CONTROL_POINTS
    TAGS = translatable("pair,join,match,nearest,control points,common points")
    HELP = translatable(
        "Pairs the points of two layers into control points, by id or by position.\n"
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
            p.layer("SOURCE", tr("Source points"), tr("Where the points are now."), p.POINTS),
            p.field("SOURCE_ID", tr("Id field of the source"), names, "SOURCE"),
            p.layer("TARGET", tr("Target points"), tr("Where the points belong."), p.POINTS),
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
        from .adapters.read.point_pairs import PointPairs

        pairs = PointPairs(run)
        pairs.write_control()
        pairs.write_unmatched()
        return {}
