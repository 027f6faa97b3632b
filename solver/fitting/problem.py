"""A control set that has been checked, as lengths and variances."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment.observations import Observations, Setup
from ..adjustment.rounding import LastDigit, last_digit, with_rounding
from ..arrays import EPSILON, Array, finite_rows, lengths, read_only, thinned
from ..control import CHECK, CONTROL, HORIZONTAL, OFF, ControlSet
from ..geodesy.grid_factors import EARTH_RADIUS
from ..language import tr
from ..models import model_named
from ..transform.side import Side
from ..usual_units import unit_named
from .options import FitOptions
from .roles import with_settled_roles
from .sides import sides_of
from .variances import Variances, variances_of


@dataclass(frozen=True, eq=False)
class Problem:
    """Arrays are (n, 3) and cover every row.

    ``source`` and ``target`` are lengths: metres on the side's plane, where it is geographic.
    """

    control: ControlSet
    options: FitOptions
    source_side: Side
    target_side: Side
    source: Array
    target: Array
    plan_variances: Variances

    @cached_property
    def setup(self) -> Setup:
        """The model, with the user's choices."""
        return self.options.setup(self.unit_ratio or 1.0)

    @cached_property
    def offered(self) -> Array:
        """The rows that are to take part in the model's adjustment."""
        return read_only(np.flatnonzero(self.control.in_roles(CONTROL, HORIZONTAL)))

    @cached_property
    def plan(self) -> Observations:
        """Those rows, as the adjustment sees them."""
        return self.observations(self.offered, self.setup.model.dimension)

    @cached_property
    def plan_checks(self) -> Array:
        """Which points check the plan."""
        return read_only((self.control.roles == CHECK) & self.control.has_target_plan)

    @property
    def sides(self) -> tuple[Side, Side]:
        """The source's and the target's."""
        return self.source_side, self.target_side

    @property
    def source_variance(self) -> Array | None:
        """The squares of the source's sigmas; None where it has none."""
        return self.plan_variances.source

    @property
    def target_variance(self) -> Array | None:
        """The same for the target."""
        return self.plan_variances.target

    @property
    def has_sigmas(self) -> bool:
        """Whether either side has any."""
        return self.plan_variances.given

    @property
    def unit_ratio(self) -> float | None:
        """Target units in one source unit, where both CRSs are known."""
        source, target = self.source_side.metres_per_unit, self.target_side.metres_per_unit
        return source / target if source and target else None

    @property
    def height_unit(self) -> str:
        """The short name of the unit of the target's heights; empty where it is not known."""
        size = self.target_side.metres_per_height_unit
        if size is None or self.setup.model.dimension == 3:
            return self.target_side.unit
        return unit_named(abs(size))

    def observations(self, rows: Array, dimension: int) -> Observations:
        """The first two or three axes of these rows."""
        source, target = self.source[rows, :dimension], self.target[rows, :dimension]
        source_variance, target_variance = self.variances(rows)
        if source_variance is not None:
            source_variance = source_variance[:, :dimension]
        observations = Observations(source, target, target_variance[:, :dimension], source_variance)
        if not len(rows):
            return observations
        scale, resolution = self._scale_and_resolution(source, target)
        return with_rounding(
            replace(observations, resolution=resolution),
            _last_digit(self.control.source[rows, :2], self.source_side, scale),
            _last_digit(self.control.target[rows, :2], self.target_side, 1.0),
            scale if self.has_sigmas else None,
        )

    def variances(self, rows: Array) -> tuple[Array | None, Array]:
        """The weighted variances of the source, and of the target."""
        return self.plan_variances.weighted(self.control.weights, rows)

    def _scale_and_resolution(self, source: Array, target: Array) -> tuple[float, float]:
        sizes, magnitudes = [], []
        for points, side in ((source, self.source_side), (target, self.target_side)):
            typical = thinned(points, 2000)
            centre = np.median(typical, axis=0)
            sizes.append(float(np.median(lengths(typical - centre))))
            magnitudes.append(2e7 if side.plane else np.abs(centre).max() + sizes[-1])
        scale = sizes[1] / sizes[0] if sizes[0] else 1.0
        noise = 8 * EPSILON * (magnitudes[0] * scale + magnitudes[1]) + 1e-12 * sizes[1]
        return scale, float(noise)


def prepare(control: ControlSet, options: FitOptions) -> Problem:
    """Raise ControlFitError, naming the points, for what cannot be fitted."""
    dimension = model_named(options.model).dimension
    control = with_settled_roles(control, options, dimension).frozen()
    control, source_side, target_side = sides_of(control, dimension)
    with np.errstate(all="ignore"):
        source, target = source_side.flatten(control.source), target_side.flatten(control.target)
    flat = finite_rows(source[:, :2]) & (finite_rows(target[:, :2]) | ~control.has_target_plan)
    control.refuse(
        (control.roles != OFF) & ~flat,
        tr("These points are not a longitude and a latitude: {points}. Correct or remove them."),
    )
    variances = variances_of(control, control.in_roles(CONTROL, HORIZONTAL), slice(dimension))
    return Problem(
        control, options, source_side, target_side, read_only(source), read_only(target), variances
    )


def _last_digit(given: Array, side: Side, scale: float) -> LastDigit:
    if side.crs is not None and side.crs.geographic:
        return last_digit(given, scale * side.crs.unit_size * EARTH_RADIUS, in_degrees=True)
    return last_digit(given, scale)
