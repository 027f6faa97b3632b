"""The result of a fit."""

from __future__ import annotations

import copy
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..adjustment import statistics
from ..adjustment.blunders import Screening
from ..adjustment.leave_one_out import examine_outsiders
from ..adjustment.statistics import Parameter, VarianceTest
from ..arrays import Array, lengths, number, read_only, rms
from ..control import CHECK, CONTROL, HORIZONTAL, REJECTED, ControlSet
from ..digits import length
from ..models.base import Model
from ..notices import Notice
from ..output.files import write_text
from ..output.record import saved_form
from ..report.fit_report import fit_report
from ..report.markup import refuse_pdf
from ..report.summary import summary
from ..survey.angles import azimuths
from ..transform.hull import Hull
from ..transform.precision import Precision, point_covariance
from ..transform.transformation import Transformation
from . import status
from .accuracy import Accuracy, accuracy_of
from .distribution import Distributed
from .heights import HeightFit
from .options import FitOptions
from .part import Part
from .problem import Problem
from .published import PublishedMisses, published_misses
from .verdict import Verdict, verdict


def _array(compute: Callable[[Any], Array]) -> cached_property[Array]:
    """An array that is worked out once, and cannot be written to."""
    return cached_property(wraps(compute)(lambda result: read_only(compute(result))))


@dataclass(frozen=True, eq=False, repr=False)
class FitResult:
    """Everything that a fit found. Start with ``verdict``, ``summary()`` and ``transformation``.

    Arrays are read-only. They have a row for each of the n pairs, used or not, with NaN where a
    value does not apply; a single value that does not apply is None. d is 2, or 3 for the 3D
    model. Lengths are in ``unit``. Statistics describe the fit before any residuals were
    distributed, unless they say otherwise.

    Attributes:
        problem: The control as it was adjusted, in lengths.
        plan: The model's adjustment.
        heights: The adjustment of the heights beside a plane model, or None.
        undistributed: The transformation of the model alone.
        distributed: What distributing the residuals gave.
        notices: Warnings and remarks, each with its code, text, severity and points.

    Example:
        >>> from controlfit_solver import fit
        >>> result = fit([[0, 0], [10, 0]], [[2, 0], [10, 0]], "translation")
        >>> result.residuals.round(3) + 0
        array([[-1.,  0.],
               [ 1.,  0.]])
        >>> result
        <FitResult: translation, 2 of 2 points, RMSE 1.00, bad>
    """

    problem: Problem
    plan: Part
    heights: HeightFit | None
    undistributed: Transformation
    distributed: Distributed
    notices: list[Notice]

    def __repr__(self) -> str:
        return (
            f"<FitResult: {self.model.name}, {self.used.sum()} of {len(self.control)} points, "
            f"RMSE {length(self.rmse, self.unit)}, {self.verdict.grade}>"
        )

    # The outcome

    @property
    def transformation(self) -> Transformation:
        """What moves points, with any distribution of the residuals."""
        return self.distributed.transformation

    @property
    def verdict(self) -> Verdict:
        """The grade, the headline and the advice."""
        return verdict(self)

    @cached_property
    def accuracy(self) -> Accuracy:
        """``accuracy_95``, with where it comes from and a sentence that says both."""
        with np.errstate(all="ignore"):
            return accuracy_of(self)

    @property
    def accuracy_95(self) -> float | None:
        """The distance within which 95% of new points like the control would land, in ``unit``."""
        return self.accuracy.distance

    @property
    def warnings(self) -> list[str]:
        """The texts of the notices that ask for action."""
        return [notice.text for notice in self.notices if notice.warning]

    def summary(self) -> str:
        """The key figures and the verdict, in a few translated lines."""
        return "\n".join(summary(self))

    def noting(self, *notices: Notice) -> FitResult:
        """A copy whose verdict counts these notices too, such as those of moving a layer."""
        other = copy.copy(self)  # which keeps what has been worked out
        object.__setattr__(other, "notices", [*self.notices, *notices])
        return other

    def save(self, path: str | os.PathLike[str], inputs: Mapping[str, str] | None = None) -> None:
        """Write the transformation with the record of this fit, for ``load``.

        ``inputs`` names where the control came from, for an audit: {"Control": "marks.csv"}.
        """
        saved_form(self, inputs or {}).save(path)

    def write_report(
        self, path: str | os.PathLike[str], inputs: Mapping[str, str] | None = None
    ) -> None:
        """Write the HTML report. ``inputs`` is as for ``save``."""
        refuse_pdf(path)
        write_text(path, fit_report(self, inputs or {}))

    # What was fitted

    @property
    def control(self) -> ControlSet:
        """The pairs, with the role that each had in this fit."""
        return self.problem.control

    @property
    def options(self) -> FitOptions:
        """The choices that were made."""
        return self.problem.options

    @property
    def model(self) -> Model:
        """The model that was fitted, with its ``name``, ``title`` and ``equations``."""
        return self.plan.solution.mapping.model

    @property
    def unit(self) -> str:
        """Of the residuals: the target's, or "m" if that is in degrees. Empty if not known."""
        return self.plan.unit

    @property
    def height_unit(self) -> str:
        """The same for heights."""
        return self.problem.height_unit

    @property
    def height_factor(self) -> float | None:
        """Target height units per source height unit; None where Z is kept, or the model is 3D."""
        change = self.undistributed.height
        return None if change is None else change.ratio

    @property
    def parts(self) -> list[Part]:
        """The adjustments: ``plan``, and ``heights`` if there is one."""
        return [self.plan] if self.heights is None else [self.plan, self.heights]

    @property
    def screening(self) -> Screening:
        """The model's adjustment with its blunder tests, over the points offered to it."""
        return self.plan.screening

    # Which points: masks (n,)

    @_array
    def used(self) -> Array:
        """The points in the model's adjustment (n,)."""
        return self._mask(self.plan.rows)

    @_array
    def rejected(self) -> Array:
        """The points that were taken out of it as outliers (n,)."""
        return self._mask(self.plan.rejected)

    @_array
    def heights_used(self) -> Array:
        """The points in the height fit (n,)."""
        return self._mask(*(part.rows for part in self.parts[1:]))

    @_array
    def heights_rejected(self) -> Array:
        """The points that were taken out of that (n,). They still serve the plan."""
        return self._mask(*(part.rejected for part in self.parts[1:]))

    @_array
    def checks(self) -> Array:
        """The check points (n,)."""
        return self.control.roles == CHECK

    @property
    def plan_checks(self) -> Array:
        """Those of them that have a target in plan, and not just a height (n,)."""
        return self.problem.plan_checks

    @_array
    def judged(self) -> Array:
        """The points that a tolerance applies to (n,): those in either fit, and check points."""
        return self.used | self.heights_used | self.checks

    @_array
    def flagged(self) -> Array:
        """The points that fail the blunder test, in plan or height, and are still in (n,)."""
        return self._mask(*(part.flagged for part in self.parts))

    @_array
    def outliers(self) -> Array:
        """The points that failed it, whether flagged or rejected (n,)."""
        return self.flagged | self.rejected | self.heights_rejected

    @_array
    def failed_checks(self) -> Array:
        """The check points that miss by five times what a sound point does (n,)."""
        return self._mask(*(part.check_rows[part.check_tests.far] for part in self.parts))

    @_array
    def roles(self) -> Array:
        """The control's roles (n,), but "rejected" for such a point, or "horizontal" if only its
        height is. As the roles of a new fit, they give this result again.
        """
        plan_alone = self.heights_rejected & (self.control.roles == CONTROL)
        roles = np.where(self.rejected | self.heights_rejected, REJECTED, self.control.roles)
        return np.where(plan_alone, HORIZONTAL, roles)

    @_array
    def statuses(self) -> Array:
        """(n,) of "used", "check", "height_rejected", "beyond", "outlier", "rejected" and "off"."""
        return status.statuses(self)

    # Each point

    @_array
    def residuals(self) -> Array:
        """Transformed minus given (n, d)."""
        return self._misses(self.undistributed)

    @cached_property
    def height_residuals(self) -> Array | None:
        """The same in Z (n,), in ``height_unit``; None where heights are not fitted or judged."""
        if self.heights is not None:
            return self.heights.residuals
        if self.model.dimension == 3:
            return self.residuals[:, 2]
        if self.options.height_tolerance is None:
            return None
        return read_only(self.fitted[:, 2] - self.control.target[:, 2])

    @_array
    def fitted(self) -> Array:
        """The transformed source points (n, 3), in the target CRS."""
        return self.undistributed.apply_or_nan(self.control.source)

    @_array
    def fitted_covariances(self) -> Array:
        """Their covariances (n, d, d)."""
        with np.errstate(all="ignore"):
            return point_covariance(self.undistributed, self._covariance_root, self.control.source)

    @_array
    def distances(self) -> Array:
        """The length of each residual (n,)."""
        return lengths(self.residuals)

    @_array
    def azimuths(self) -> Array:
        """Its direction (n,), in degrees clockwise from north."""
        return azimuths(self.residuals)

    @_array
    def redundancy(self) -> Array:
        """The share of an error that shows in the residual (n,): from 0 to 1, over all axes."""
        total = np.einsum("nii->n", self.screening.tests.redundancy)
        return self._on_used(np.clip(total / self.model.dimension, 0, 1) * (self.dof > 0))

    @_array
    def p_values(self) -> Array:
        """The chance of so large a miss at a sound point (n,), by the scatter of the others."""
        values = self._on_used(self.screening.tests.p_values)
        if self.rejected.any():
            points = self.problem.plan[~self.screening.kept]
            with np.errstate(all="ignore"):
                values[self.rejected] = examine_outsiders(self.plan.solution, points)
        return values

    @property
    def point_level(self) -> float:
        """The p-value below which a point fails."""
        return self.screening.tests.level(self.options.alpha)

    @_array
    def loo_distances(self) -> Array:
        """Each point's miss in a fit without it (n,), with the residuals distributed."""
        if self.used.all():
            return lengths(self.distributed.misses)
        distances = lengths(self._misses(self.transformation))
        distances[self.used] = lengths(self.distributed.misses)
        return distances

    @_array
    def detectable_blunders(self) -> Array:
        """The smallest blunder that is found four times in five (n,)."""
        return self._on_used(self.screening.tests.detectable(self.options.alpha))

    @_array
    def hidden_errors(self) -> Array:
        """The largest error that the other points leave possible (n,); inf if there is no limit."""
        with np.errstate(all="ignore"):
            return self._on_used(self.plan.hidden_errors.sizes)

    @_array
    def standard_errors(self) -> Array:
        """sigma0 / sqrt(w): the standard error of one coordinate of each point (n,)."""
        variances = self.plan.solution.whitening.variances.mean(axis=1)
        return self._on_used(np.sqrt(variances) * (np.nan if self.sigma0 is None else self.sigma0))

    @_array
    def position_errors(self) -> Array:
        """That times the root of d (n,)."""
        return self.standard_errors * np.sqrt(self.model.dimension)

    @_array
    def in_tolerance(self) -> Array:
        """(n,): 1 within the tolerances, 0 beyond one, NaN where that cannot be said."""
        return status.in_tolerance(self)

    # The fit as a whole

    @property
    def dof(self) -> int:
        """The degrees of freedom of the model's adjustment."""
        return self.plan.solution.dof

    @property
    def sigma0(self) -> float | None:
        """The standard error of unit weight: a length, or a plain ratio where sigmas were given."""
        return self.plan.solution.sigma0

    @property
    def rmse(self) -> float | None:
        """The root mean square of the used points' residual lengths, unweighted."""
        return rms(self.distances[self.used]) if self.dof else None

    def rmse_along(self, axis: int) -> float | None:
        """The same for one axis: 0 for X, 1 for Y, 2 for the Z of the 3D model."""
        return rms(self.residuals[self.used, axis]) if self.dof else None

    @property
    def height_rmse(self) -> float | None:
        """The same for the heights that were fitted, in ``height_unit``."""
        fit = self.heights
        if fit is not None:
            return rms(fit.residuals[fit.rows]) if fit.solution.dof else None
        return self.rmse_along(2) if self.model.dimension == 3 else None

    @property
    def worst(self) -> int | None:
        """The row of the used point with the longest residual."""
        return int(np.where(self.used, self.distances, -1).argmax()) if self.dof else None

    @property
    def max_residual(self) -> float | None:
        """The length of that residual."""
        return None if self.worst is None else number(self.distances[self.worst])

    @property
    def loo_rmse(self) -> float | None:
        """The root mean square of the used points' ``loo_distances``."""
        return rms(self.loo_distances[self.used])

    @property
    def check_rmse(self) -> float | None:
        """The root mean square of the check points' residual lengths."""
        return rms(self.distances[self.plan_checks])

    @property
    def mean_accuracy(self) -> float | None:
        """sigma0 / sqrt(sum of w): the standard error of the weighted mean position."""
        weights = 1 / self.plan.solution.whitening.variances.mean(axis=1)
        return None if self.sigma0 is None else self.sigma0 / float(np.sqrt(weights.sum()))

    @property
    def within_tolerance(self) -> bool | None:
        """Whether every judged point is; None without a tolerance."""
        judged = self.in_tolerance[self.judged]
        return None if np.isnan(judged).all() else not (judged == 0).any()

    @cached_property
    def variance_test(self) -> VarianceTest | None:
        """The chi-square test of plan and heights together; None where no sigmas were given."""
        return statistics.variance_test((part.solution for part in self.parts), self.options.alpha)

    @cached_property
    def published(self) -> PublishedMisses | None:
        """How PROJ's published operation between the two CRSs does on the same points."""
        return published_misses(self.problem, self.used)

    # The parameters

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        """By the names in the model's equations, each with its value, sigma and t-test."""
        ratio = self.problem.unit_ratio or 1.0
        return statistics.parameters(self.plan.solution, self.options.alpha, ratio)

    @cached_property
    def height_parameters(self) -> dict[str, Parameter]:
        """The same for the height fit."""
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
        return float(np.sqrt(abs(np.linalg.det(self.undistributed.mapping.central_gradient()))))

    @property
    def true_scale(self) -> float | None:
        """The scale with the ratio of the units taken out, where both CRSs are known."""
        ratio = self.problem.unit_ratio
        return self.scale / ratio if self.scale and ratio else None

    @property
    def rotation(self) -> float | None:
        """In degrees, counter-clockwise; of the x axis where the axes turn differently."""
        return 0.0 if self.model.spans == 0 else self.value_of("rotation")

    # Other points

    @cached_property
    def precision(self) -> Precision:
        """What is saved to tell how well any point is placed."""
        hull = Hull.around(self.plan.solution.observations.source)
        return Precision(self._covariance_root, hull)

    def point_covariance(self, points: ArrayLike) -> Array:
        """The covariance (m, d, d) of source points (m, 2) or (m, 3) once they are transformed.

        It is in ``unit`` squared, and NaN without redundancy.
        """
        return point_covariance(self.transformation, self._covariance_root, points)

    # The names of release 1.0

    unspread = property(lambda self: self.undistributed, doc="The same as ``undistributed``.")
    yardstick = property(lambda self: self.published, doc="The same as ``published``.")
    wayward_checks = property(lambda self: self.failed_checks, doc="The same as ``failed_checks``.")

    @property
    def _covariance_root(self) -> Array | None:
        return None if self.sigma0 is None else self.sigma0 * self.plan.solution.root

    def _mask(self, *rows: Array) -> Array:
        mask = np.zeros(len(self.control), bool)
        for each in rows:
            mask[each] = True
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
