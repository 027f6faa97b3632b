"""Everything that a fit found."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..adjustment import statistics
from ..adjustment.blunders import Screening
from ..adjustment.leave_one_out import examine_outsiders
from ..adjustment.statistics import Parameter, VarianceTest
from ..arrays import Array, lengths, number, rms
from ..control import CHECK, REJECTED, ControlSet
from ..errors import ControlFitError
from ..geodesy.published import published_operation
from ..models.base import Model
from ..notices import Notice
from ..output.files import write_text
from ..output.record import saved_form
from ..report.fit_report import fit_report
from ..survey.angles import azimuths
from ..transform.hull import Hull
from ..transform.precision import Precision, point_covariance
from ..transform.transformation import Transformation
from .heights import HeightFit
from .options import FitOptions
from .problem import Problem


class PublishedMisses(NamedTuple):
    """A published operation's miss at each point; None where its grids are missing."""

    name: str
    distances: Array | None
    missing_grids: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class FitResult:
    """Arrays have a row for every pair, used or not, with NaN where a value does not apply.

    A single value that does not apply is None. Lengths are in ``unit``. Statistics describe
    ``unspread``, the transformation before any residuals were spread.
    """

    problem: Problem
    options: FitOptions
    screening: Screening
    heights: HeightFit | None
    unspread: Transformation
    transformation: Transformation
    _used_misses: Array
    notices: list[Notice]

    # What was fitted

    @property
    def control(self) -> ControlSet:
        return self.problem.control

    @property
    def model(self) -> Model:
        return self.transformation.mapping.model

    @property
    def unit(self) -> str:
        return self.problem.target_side.unit

    @property
    def warnings(self) -> list[str]:
        return [notice.text for notice in self.notices if notice.warning]

    # Which points

    @cached_property
    def used(self) -> Array:
        return self._mask(self.screening.kept)

    @cached_property
    def rejected(self) -> Array:
        return self._mask(~self.screening.kept)

    @cached_property
    def checks(self) -> Array:
        return self.control.roles == CHECK

    @cached_property
    def outliers(self) -> Array:
        """The points that failed the blunder test, whether flagged or rejected."""
        return self._mask(self.screening.flagged) | self.rejected

    @property
    def failed_checks(self) -> Array:
        """The check points that miss by five times what used points do when they are left out."""
        slack = 100 * self.screening.solution.observations.resolution
        wayward = self.distances > 5 * (np.inf if self.loo_rmse is None else self.loo_rmse) + slack
        if self.heights is not None and self.height_rmse is not None:
            wayward |= np.abs(self.heights.residuals) > 10 * self.height_rmse + 1e-6
        return wayward & self.checks

    @cached_property
    def roles(self) -> Array:
        return np.where(self.rejected, REJECTED, self.control.roles)

    # Each point

    @cached_property
    def residuals(self) -> Array:
        """Transformed minus given (n, d)."""
        return self._misses(self.unspread)

    @cached_property
    def height_residuals(self) -> Array | None:
        """The residuals in Z, of a 3D model or a height fit."""
        if self.heights is not None:
            return self.heights.residuals
        return self.residuals[:, 2] if self.model.dimension == 3 else None

    @cached_property
    def fitted(self) -> Array:
        """The transformed source points (n, 3), in the target CRS."""
        return self.unspread.apply_or_nan(self.control.source)

    @cached_property
    def fitted_covariances(self) -> Array:
        """Their covariances (n, d, d)."""
        with np.errstate(all="ignore"):
            return self.point_covariance(self.control.source)

    @cached_property
    def distances(self) -> Array:
        return lengths(self.residuals)

    @cached_property
    def azimuths(self) -> Array:
        return azimuths(self.residuals)

    @cached_property
    def redundancy(self) -> Array:
        """The mean over the axes, from 0 to 1."""
        total = np.einsum("nii->n", self.screening.tests.redundancy)
        return self._on_used(np.clip(total / self.model.dimension, 0, 1) * (self.dof > 0))

    @cached_property
    def p_values(self) -> Array:
        """The chance of so large a miss at a sound point. Compare it with ``point_level``."""
        values = self._on_used(self.screening.tests.p_values)
        if self.rejected.any():
            points = self.problem.observations(np.flatnonzero(self.rejected), self.model.dimension)
            with np.errstate(all="ignore"):
                values[self.rejected] = examine_outsiders(self.screening.solution, points)
        return values

    @property
    def point_level(self) -> float:
        return self.screening.tests.level(self.options.alpha)

    @cached_property
    def loo_distances(self) -> Array:
        """Each point's miss in a fit without it, spreading included."""
        if self.used.all():
            return lengths(self._used_misses)
        distances = lengths(self._misses(self.transformation))
        distances[self.used] = lengths(self._used_misses)
        return distances

    @cached_property
    def detectable_blunders(self) -> Array:
        return self._on_used(self.screening.tests.detectable(self.options.alpha))

    @cached_property
    def standard_errors(self) -> Array:
        """sigma0 / sqrt(w): the standard error of one coordinate of each point."""
        variances = self.screening.solution.whitening.variances.mean(axis=1)
        return self._on_used(np.sqrt(variances) * (np.nan if self.sigma0 is None else self.sigma0))

    @property
    def position_errors(self) -> Array:
        return self.standard_errors * np.sqrt(self.model.dimension)

    @cached_property
    def in_tolerance(self) -> Array:
        """1 within the tolerance, 0 beyond it, NaN where that cannot be said."""
        if self.options.tolerance is None:
            return np.full(len(self.control), np.nan)
        slack = self.screening.solution.observations.resolution
        within = self.distances <= self.options.tolerance + slack
        unknown = np.isnan(self.distances) & ~self.checks | self.used & (self.dof == 0)
        return np.where(unknown, np.nan, within)

    # The fit as a whole

    @property
    def dof(self) -> int:
        return self.screening.solution.dof

    @property
    def sigma0(self) -> float | None:
        return self.screening.solution.sigma0

    @property
    def rmse(self) -> float | None:
        return rms(self.distances[self.used]) if self.dof else None

    def rmse_along(self, axis: int) -> float | None:
        return rms(self.residuals[self.used, axis]) if self.dof else None

    @property
    def height_rmse(self) -> float | None:
        if self.heights is not None:
            return (
                rms(self.heights.residuals[self.heights.rows])
                if self.heights.solution.dof
                else None
            )
        return self.rmse_along(2) if self.model.dimension == 3 else None

    @property
    def worst(self) -> int | None:
        """The row of the used point with the longest residual."""
        return int(np.where(self.used, self.distances, -1).argmax()) if self.dof else None

    @property
    def max_residual(self) -> float | None:
        return None if self.worst is None else number(self.distances[self.worst])

    @property
    def loo_rmse(self) -> float | None:
        return rms(self.loo_distances[self.used])

    @property
    def check_rmse(self) -> float | None:
        return rms(self.distances[self.checks])

    @property
    def mean_accuracy(self) -> float | None:
        """sigma0 / sqrt(sum of w)."""
        weights = 1 / self.screening.solution.whitening.variances.mean(axis=1)
        return None if self.sigma0 is None else self.sigma0 / float(np.sqrt(weights.sum()))

    @property
    def within_tolerance(self) -> bool | None:
        """Whether every used point and every check point is."""
        judged = self.in_tolerance[self.used | self.checks]
        return None if np.isnan(judged).all() else not (judged == 0).any()

    @cached_property
    def variance_test(self) -> VarianceTest | None:
        """None where no sigmas were given."""
        if not self.problem.has_sigmas:
            return None
        return statistics.variance_test(self.screening.solution, self.options.alpha)

    @cached_property
    def published(self) -> PublishedMisses | None:
        """How PROJ's published operation between the two CRSs does on the same points."""
        source, side = self.problem.source_side.crs, self.problem.target_side
        if source is None or side.crs is None:
            return None
        try:
            found = published_operation(source, side.crs, self.control.source[self.used])
        except ControlFitError:  # PROJ cannot relate the two
            return None
        if found is None or found.positions is None:
            return found and PublishedMisses(found.name, None, found.missing_grids)
        with np.errstate(all="ignore"):
            misses = side.flatten(found.positions) - self.problem.target[self.used, :2]
        if not np.isfinite(misses).all():
            return None
        return PublishedMisses(found.name, self._on_used(lengths(misses)), ())

    # The parameters

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        ratio = self.problem.unit_ratio or 1.0
        return statistics.parameters(self.screening.solution, self.options.alpha, ratio)

    @cached_property
    def height_parameters(self) -> dict[str, Parameter]:
        if self.heights is None:
            return {}
        return statistics.parameters(self.heights.solution, self.options.alpha)

    def value_of(self, name: str) -> float | None:
        """A parameter's value, or None if the model has no such parameter."""
        return self.parameters[name].value if name in self.parameters else None

    @property
    def scale(self) -> float | None:
        """Target units per source unit. With two scales, the root of the ratio of areas."""
        if "scale_x" not in self.parameters:
            return self.value_of("scale")
        return float(np.sqrt(abs(np.linalg.det(self.unspread.mapping.central_gradient()))))

    @property
    def true_scale(self) -> float | None:
        """The scale with the ratio of the units taken out, where both CRSs are known."""
        ratio = self.problem.unit_ratio
        return self.scale / ratio if self.scale and ratio else None

    @property
    def rotation(self) -> float | None:
        """In degrees, counter-clockwise; of the x axis where the axes turn differently."""
        return 0.0 if self.model.spans == 0 else self.value_of("rotation")

    # Use

    @cached_property
    def precision(self) -> Precision:
        hull = Hull.around(self.screening.solution.observations.source)
        return Precision(self._covariance_root, hull)

    def save(self, path: str | os.PathLike[str], inputs: Mapping[str, str] | None = None) -> None:
        """Write the transformation, with the record of this fit."""
        saved_form(self, inputs or {}).save(path)

    def write_report(
        self, path: str | os.PathLike[str], inputs: Mapping[str, str] | None = None
    ) -> None:
        """Write the HTML report."""
        write_text(path, fit_report(self, inputs or {}))

    def point_covariance(self, points: Any) -> Array:
        """The covariance (m, d, d) of transformed source points; NaN without redundancy."""
        return point_covariance(self.transformation, self._covariance_root, points)

    @property
    def _covariance_root(self) -> Array | None:
        return None if self.sigma0 is None else self.sigma0 * self.screening.solution.root

    def _mask(self, which: Array) -> Array:
        mask = np.zeros(len(self.control), bool)
        mask[self.problem.offered[which]] = True
        return mask

    def _on_used(self, values: Array) -> Array:
        full = np.full(len(self.control), np.nan)
        full[self.used] = values
        return full

    def _misses(self, transformation: Transformation) -> Array:
        axes = slice(self.model.dimension)
        with np.errstate(all="ignore"):
            return transformation.mapping.misses(
                self.problem.source[:, axes], self.problem.target[:, axes]
            )
