"""Where the points that are moved lie: far from the control, or where a polynomial folds."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..arrays import Array, finite_rows, thinned
from ..digits import length
from ..geodesy.crs import FOOT, Crs
from ..geodesy.grid_factors import EARTH_RADIUS
from ..language import tr
from ..notices import Notice, mistake
from ..transform.precision import Precision
from ..transform.transformation import Transformation
from .folds import at_folds, fold_notices
from .geometry import far_outside_notice
from .vertical_crs import dropped_from_layer

# Distances from the control, in sizes of the control
_ABSURD = 100.0
_SUSPECT = 10.0  # absurd too, if a usual slip would explain it
_ANOTHER_REGION = 500e3  # metres
_SAMPLE = 300  # points that are kept, to find the cause by


class Placement:
    """Watches the points of one layer, a batch at a time, and then tells what it saw.

    Args:
        transformation: That moves them; it may be inverted.
        precision: Of its fit, with the hull of the control. None where there was no control.
        layer: The layer's name, as it is to stand in a message.
        crs: The layer's own CRS, before any reprojection; None where it has none.
    """

    def __init__(
        self,
        transformation: Transformation,
        precision: Precision | None,
        layer: str,
        crs: Crs | None = None,
    ) -> None:
        self._transformation, self._layer, self._crs = transformation, layer, crs
        self._hull = precision.hull if precision else None
        self._far = self._folded = 0
        self._nearest = math.inf
        self._sample: list[Array] = []

    def add(self, points: Array, moved: Array, owners: Array | None = None) -> None:
        """Take points (n, 2 or 3) as the transformation took them, and as it gave them.

        ``owners`` (n,) numbers each one's feature within this batch; by default each is its own.
        """
        if self._hull is None or not len(points):
            return
        with np.errstate(all="ignore"):
            plan = self._transformation.source_plan(points, moved)
            far, placed = self._hull.far_outside(plan), finite_rows(plan)
            self._far += _count(far, owners)
            self._folded += _count(at_folds(self._transformation, plan), owners)
            if self._nearest and placed.any():
                near = self._hull.size and not far[placed].all()
                nearest = 0.0 if near else float(self._hull.distance(plan[placed]).min())
                self._nearest = min(self._nearest, nearest)
        if sum(map(len, self._sample)) < _SAMPLE:
            rows = np.flatnonzero(placed)
            self._sample.append(points[thinned(rows, _SAMPLE)].copy())

    def notices(self) -> list[Notice]:
        """What is to be said of all the points so far. A sound layer gets none."""
        with np.errstate(all="ignore"):
            misplaced = self._misplaced()
        found = misplaced or [
            *fold_notices(self._transformation, self._folded),
            *far_outside_notice(self._far),
        ]
        about = self._transformation, self._layer, self._crs
        return [*found, *dropped_from_layer(*about), *self._other_epoch()]

    def _other_epoch(self) -> list[Notice]:
        systems = self._crs, self._transformation.input_side.crs
        own, theirs = (crs and crs.epoch for crs in systems)
        if not own or not theirs or own == theirs:
            return []
        text = tr(
            "{layer} holds at the epoch {own}, but its control points at {other}. The ground's "
            "motion in between, which can be centimetres a year, is not applied.",
            layer=self._layer,
            own=own,
            other=theirs,
        )
        return [Notice("other_epoch", text)]

    def _misplaced(self) -> list[Notice]:
        hull, side = self._hull, self._transformation.source
        if hull is None or self._nearest == math.inf or not (hull.size or side.plane):
            return []  # one pair of plain lengths is a shift, which holds anywhere
        sample, metres = np.vstack(self._sample), side.metres_per_unit
        region = _ANOTHER_REGION / metres if metres else math.inf
        absurd = self._nearest > min(_ABSURD * hull.size or math.inf, max(region, 2 * hull.size))
        distance = self._distance(sample)
        if not (absurd or (hull.size and distance > _SUSPECT * hull.size)):
            return []
        slips = (text for text, other in self._slips(sample) if self._distance(other) <= hull.size)
        cause = next(slips, None)
        if cause is None and not absurd:
            return []
        cause = cause or self._wrong_crs()
        if side.plane is not None:  # a stereographic plane stretches what lies far from its centre
            distance = 2 * EARTH_RADIUS * math.atan(distance / (2 * EARTH_RADIUS))
        in_km = metres and distance * metres >= 1000
        text = tr(
            "{layer} lies {distance} from the control points that belong to it.",
            layer=self._layer,
            distance=length(distance * (metres or 1) / 1000, "km")
            if in_km
            else length(distance, side.unit),
        )
        headline = tr("The layer does not lie where its control points are.")
        return [mistake("misplaced", f"{text} {cause}", headline=headline)._replace(advice=cause)]

    def _distance(self, points: Array) -> float:
        """How far the typical one of these points would lie from the control."""
        transformation = self._transformation
        plan = transformation.source_plan(points, transformation.apply_or_nan(points))
        if self._hull is None or finite_rows(plan).mean() < 0.5:
            return math.inf
        return float(np.median(self._hull.distance(plan[finite_rows(plan)])))

    def _slips(self, points: Array) -> Iterator[tuple[str, Array]]:
        """The usual slips, each with the points as they would be without it."""
        yield (
            tr("It already lies where the result belongs: was it moved before, or is the "
               "direction the wrong way round?"),
            self._transformation.inverse().apply_or_nan(points),
        )  # fmt: skip
        swapped = np.column_stack([points[:, 1], points[:, 0], points[:, 2:]])
        yield tr("Its x and y seem to be exchanged: check their order on both."), swapped
        if self._transformation.input_side.plane is not None:
            return
        for factor, first, second in (
            (FOOT, tr("feet"), tr("metres")),
            (0.001, tr("millimetres"), tr("metres")),
            (0.01, tr("centimetres"), tr("metres")),
            (1 / 12, tr("inches"), tr("feet")),
            (0.0254, tr("inches"), tr("metres")),
        ):
            text = tr("It seems to be in {own}, and those points in {other}: give both one unit.")
            yield text.format(own=first, other=second), points * factor
            yield text.format(own=second, other=first), points / factor

    def _wrong_crs(self) -> str:
        own, theirs = self._crs, self._transformation.input_side.crs
        if theirs is not None and own is None:
            return tr(
                "It has no CRS, so its numbers were read as {crs}, the CRS of those points. If "
                "you drew the links on the map, give the layer the CRS that the map had. "
                "Otherwise give the control in the layer's own numbers.",
                crs=theirs.label,
            )
        if own is not None and theirs is not None and own.wkt != theirs.wkt:
            return tr(
                "It was reprojected from {own} to {crs}, the CRS of those points. "
                "One of the two CRSs is probably wrong.",
                own=own.label,
                crs=theirs.label,
            )
        return tr(
            "The control probably belongs to another layer, or is in another CRS or unit than "
            "this one. Check both."
        )


def _count(which: Array, owners: Array | None) -> int:
    if owners is None or not which.any():
        return int(which.sum())
    return len(np.unique(owners[which]))
