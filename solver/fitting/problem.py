"""Checks a control set, and turns it into lengths and variances."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.observations import Observations
from ..arrays import EPSILON, Array, finite_rows, lengths
from ..control import CHECK, CONTROL, MAX_COORDINATE, OFF, ControlSet
from ..diagnosis.coordinate_systems import credible_crs
from ..errors import ControlFitError
from ..geodesy.plane import LocalPlane
from ..language import tr
from ..notices import Notice, remark
from ..transform.side import Side


@dataclass(frozen=True, eq=False)
class Problem:
    """A control set that can be fitted. Arrays are (n, 3) and cover every row.

    ``source`` and ``target`` are lengths: metres on the side's plane, where it is geographic.
    A variance is None for a side without sigmas, and is not yet divided by the weight.
    """

    control: ControlSet
    source_side: Side
    target_side: Side
    source: Array
    target: Array
    source_variance: Array | None
    target_variance: Array | None

    @property
    def offered(self) -> Array:
        """The rows that are to take part."""
        return np.flatnonzero(self.control.roles == CONTROL)

    @property
    def sides(self) -> tuple[Side, Side]:
        return self.source_side, self.target_side

    @property
    def has_sigmas(self) -> bool:
        return self.source_variance is not None or self.target_variance is not None

    @property
    def unit_ratio(self) -> float | None:
        """Target units in one source unit, where both CRSs are known."""
        source, target = self.source_side.metres_per_unit, self.target_side.metres_per_unit
        return source / target if source and target else None

    def observations(self, rows: Array, dimension: int) -> Observations:
        source, target = self.source[rows, :dimension], self.target[rows, :dimension]
        source_variance, target_variance = self.variances(rows)
        return Observations(
            source,
            target,
            target_variance[:, :dimension],
            None if source_variance is None else source_variance[:, :dimension],
            self._resolution(source, target) if len(rows) else 0.0,
        )

    def variances(self, rows: Array) -> tuple[Array | None, Array]:
        """The weighted variances of the source, and of the target."""
        weights = self.control.weights[rows, None]
        source = None if self.source_variance is None else self.source_variance[rows] / weights
        if self.target_variance is not None:
            return source, self.target_variance[rows] / weights
        return source, np.full((len(rows), 3), 0.0 if self.has_sigmas else 1.0) / weights

    def _resolution(self, source: Array, target: Array) -> float:
        sizes, magnitudes = [], []
        for points, side in ((source, self.source_side), (target, self.target_side)):
            typical = points[:: len(points) // 2000 + 1]
            centre = np.median(typical, axis=0)
            sizes.append(float(np.median(lengths(typical - centre))))
            magnitudes.append(2e7 if side.plane else np.abs(centre).max() + sizes[-1])
        scale = sizes[1] / sizes[0] if sizes[0] else 1.0
        return float(8 * EPSILON * (magnitudes[0] * scale + magnitudes[1]) + 1e-12 * sizes[1])


def pose(control: ControlSet, dimension: int) -> Problem:
    """Raise ControlFitError, naming the points, for what cannot be fitted."""
    _check_coordinates(control, dimension)
    control = _check_weights(control)
    notices = _left_out(control)
    active, offered = control.roles != OFF, control.roles == CONTROL
    source_crs = credible_crs(control.source_crs, control.source[active], tr("source"), notices)
    target_crs = credible_crs(control.target_crs, control.target[active], tr("target"), notices)
    source_side = Side.around(source_crs, control.source[offered])
    target_side = Side.around(target_crs, control.target[offered])
    if source_side.plane and target_side.plane:
        source_side = Side(source_crs, _shared_centre(source_side.plane, target_side.plane))
    with np.errstate(all="ignore"):
        source, target = source_side.flatten(control.source), target_side.flatten(control.target)
    _refuse(
        control,
        active & ~(finite_rows(source[:, :2]) & finite_rows(target[:, :2])),
        tr("These points are not a longitude and a latitude: {points}. Correct or remove them."),
    )
    control = replace(
        control,
        source_crs=source_crs and source_crs.definition,
        target_crs=target_crs and target_crs.definition,
    )
    variances = _variances(control, dimension)
    return Problem(control.noting(*notices), source_side, target_side, source, target, *variances)


def _refuse(control: ControlSet, faulty: Array, message: str) -> None:
    if faulty.any():
        raise ControlFitError(message.format(points=control.names(faulty)))


def _check_coordinates(control: ControlSet, dimension: int) -> None:
    active = control.roles != OFF
    for points, message in (
        (control.source, tr("A source coordinate is missing (NULL) or not finite at: {points}.")),
        (control.target, tr("A target coordinate is missing (NULL) or not finite at: {points}.")),
    ):
        sound = (np.abs(points[:, 0]) < MAX_COORDINATE) & (np.abs(points[:, 1]) < MAX_COORDINATE)
        sound &= ~(np.abs(points[:, 2]) >= MAX_COORDINATE)
        advice = tr("Correct it, or set the point's role to off.")
        _refuse(control, active & ~sound, f"{message} {advice}")
    if dimension == 3:
        _refuse(
            control,
            active & ~control.has_heights,
            tr(
                "The 3D model needs a Z on both sides, which these points lack: {points}. "
                "Give the Z fields, or choose a plane model."
            ),
        )


def _check_weights(control: ControlSet) -> ControlSet:
    weights, offered = control.weights, control.roles == CONTROL
    advice = tr("A weight is a positive number, or 0 for a check point.")
    for faulty, message in (
        (weights < 0, tr("The weight is negative at: {points}.")),
        (~np.isfinite(weights), tr("The weight is missing (NULL) or not finite at: {points}.")),
        (_extreme(weights), tr("The weight is too large or too small to work with at: {points}.")),
    ):
        _refuse(control, offered & faulty, f"{message} {advice}")
    return control.with_role(offered & (weights == 0), CHECK)


def _extreme(values: Array) -> Array:
    return (values > 1e50) | ((values > 0) & (values < 1e-50))


def _variances(control: ControlSet, dimension: int) -> tuple[Array | None, Array | None]:
    offered = control.roles == CONTROL
    variances: list[Array | None] = []
    uncertain = np.zeros(len(control), bool)
    for sigmas in (control.source_sigma, control.target_sigma):
        if np.isnan(sigmas[offered, :dimension]).all():
            variances.append(None)
            continue
        sigmas = np.where(np.isnan(sigmas), sigmas[:, :1], sigmas)
        _refuse(
            control,
            offered & ~(np.all(sigmas >= 0, axis=1) & ~_extreme(sigmas).any(axis=1)),
            tr(
                "A sigma is missing, negative or not finite at: {points}. "
                "Give sigmas for every control point, or for none."
            ),
        )
        uncertain |= (sigmas[:, :dimension] > 0).all(axis=1)
        variances.append(sigmas**2)
    if any(variance is not None for variance in variances):
        _refuse(
            control,
            offered & ~uncertain,
            tr("A sigma is zero at: {points}. To hold a point fixed, give it a very small sigma."),
        )
    return variances[0], variances[1]


def _left_out(control: ControlSet) -> list[Notice]:
    notices = []
    for role, text in (
        (CHECK, tr("Check points, which take no part in the fit: {points}.")),
        (OFF, tr("Switched off: {points}.")),
    ):
        which = control.roles == role
        if which.any():
            notices.append(remark(role, text.format(points=control.all_names(which))))
    return notices


def _shared_centre(source: LocalPlane, target: LocalPlane) -> LocalPlane:
    """With one centre for both planes, the fitted shift is the shift between the datums."""
    if max(abs(source.longitude - target.longitude), abs(source.latitude - target.latitude)) > 0.1:
        return source
    return replace(source, longitude=target.longitude, latitude=target.latitude)
