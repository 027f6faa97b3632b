"""The adjustment: Gauss-Newton by QR, and Gauss-Helmert where the source has errors too."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import EPSILON, Array, blocks, times
from ..errors import ConvergenceError, GeometryError
from ..language import tr
from ..monitor import checkpoint
from ..transform.mapping import Mapping
from .observations import Observations, Setup, Whitening

_MAX_ITERATIONS = 200
_MAX_CONDITION = 1e9


@dataclass(frozen=True, eq=False)
class Solution:
    """A finished adjustment. The whitened design matrix is ``basis`` times ``root``'s inverse."""

    setup: Setup
    observations: Observations
    mapping: Mapping
    whitening: Whitening
    whitened: Array  # (n, d) residuals
    basis: Array  # (n, d, k), orthonormal over its first two axes
    root: Array  # (k, k); the cofactors of the coefficients are root @ root.T

    @property
    def dof(self) -> int:
        return self.setup.dof(len(self.observations))

    @property
    def omega(self) -> float:
        """The weighted sum of squares, v'Wv."""
        return float(np.vdot(self.whitened, self.whitened))

    @property
    def sigma0(self) -> float | None:
        return float(np.sqrt(self.omega / self.dof)) if self.dof > 0 else None

    @cached_property
    def float_variance(self) -> float:
        """The reference variance that the rounding of floats can cause."""
        return float(self.observations.resolution**2 * np.mean(1 / self.whitening.variances))

    @cached_property
    def variance_floor(self) -> float:
        """The reference variance that rounding alone can cause. No test trusts a smaller one."""
        rounding = self.observations.rounding
        written = rounding and rounding**2 / float(np.median(self.whitening.variances))
        return max(self.float_variance, written)


def adjust(setup: Setup, observations: Observations) -> Solution:
    """Fit the model. Raise GeometryError or ConvergenceError if that cannot be done."""
    title = tr(setup.model.title)
    if len(observations) < setup.model.minimum_points:
        raise _undetermined(title)
    try:
        with np.errstate(all="ignore"):
            solution = _iterate(setup, observations)
    except np.linalg.LinAlgError:
        raise _undetermined(title) from None
    if solution is None:
        raise ConvergenceError(
            tr(
                "The fit did not converge (model: {model}). Look for gross errors in the control, "
                "or choose the robust fit or a simpler model.",
                model=title,
            )
        )
    return solution


def try_adjust(setup: Setup, observations: Observations) -> Solution | None:
    """The adjustment, or None where these points cannot carry it."""
    try:
        return adjust(setup, observations)
    except (GeometryError, ConvergenceError):
        return None


def _undetermined(title: str) -> GeometryError:
    return GeometryError(
        tr(
            "The positions of the control points do not determine the model ({model}). "
            "Add points all over the area, or choose a simpler model.",
            model=title,
        )
    )


def _iterate(setup: Setup, observations: Observations) -> Solution | None:
    mapping = setup.start(observations)
    source, target = observations.source, observations.target
    source_variance = observations.source_variance
    direct = setup.model.linear and source_variance is None
    # The source's corrections are kept apart from its coordinates, which may be large.
    frame = mapping.frame
    source = source - frame.source_centre
    local = replace(mapping, frame=replace(frame, source_centre=np.zeros(source.shape[1])))
    corrections = np.zeros_like(source)
    stride = 1.0
    for iteration in range(_MAX_ITERATIONS):
        checkpoint()
        at = source + corrections
        whitening = observations.whitening(local, at)
        gradient = None if source_variance is None else local.gradient(at)
        goal = target - frame.target_centre
        if gradient is not None:
            goal = goal + times(gradient, corrections)
        problem = _Linearised(local, at, goal, whitening)
        residuals = problem.residuals(local.coefficients)
        if not np.isfinite(residuals).all():
            return None
        basis, triangle = problem.factorised()
        sizes = np.linalg.svd(triangle, compute_uv=False)
        if not sizes[-1] * _MAX_CONDITION > sizes[0]:
            if iteration:  # the iteration ran off towards a degenerate map
                return None
            raise np.linalg.LinAlgError
        root = np.linalg.inv(triangle)
        reducible = residuals.ravel() @ basis
        step = -root @ reducible
        remaining = residuals - (basis @ reducible).reshape(residuals.shape)

        omega, gain = float(np.vdot(residuals, residuals)), float(reducible @ reducible)
        rounding = 16 * EPSILON * sizes[0] * (1 + np.abs(local.coefficients).max())
        settled = np.sqrt(gain) <= 1e-9 * np.sqrt(omega) + rounding
        if gradient is not None and source_variance is not None:
            before = corrections
            pull = times(gradient.swapaxes(1, 2), whitening.weigh(remaining))
            corrections = -source_variance * pull
            settled &= np.abs(corrections - before).max() <= 1e-10 * frame.source_scale
        if direct or settled:
            final = Mapping(setup.model, frame, local.coefficients + step)
            if not direct and not np.isfinite(final.misses(observations.source, target)).all():
                return None  # a point, before its correction, lies beyond a horizon
            basis = basis.reshape(*residuals.shape, -1)
            return Solution(setup, observations, final, whitening, remaining, basis, root)
        if gain > 1e-10 * omega + 1e3 * rounding * np.sqrt(omega):  # else the sums are noise
            stride = problem.best_stride(step, omega, gain)
        local = replace(local, coefficients=local.coefficients + stride * step)
    return None


@dataclass(frozen=True, eq=False)
class _Linearised:
    """One iteration's problem, with the source's corrections and the weights held still."""

    mapping: Mapping
    source: Array
    goal: Array  # from the target's centre
    whitening: Whitening

    def residuals(self, coefficients: Array) -> Array:
        frame = self.mapping.frame
        image = self.mapping.model.evaluate(coefficients, frame.reduce_source(self.source))
        return self.whitening.whiten(image * frame.target_scale - self.goal)

    def factorised(self) -> tuple[Array, Array]:
        """Q and R of the whitened design matrix: a QR of each block, then one of all their Rs."""
        outputs, unknowns = self.goal.shape[1], len(self.mapping.coefficients)
        basis, parts, triangles = np.empty((self.goal.size, unknowns)), [], []
        for rows in blocks(len(self.goal)):
            design = self.whitening.whiten(self.mapping.jacobian(self.source[rows]), rows)
            parts.append(basis[outputs * rows.start : outputs * rows.stop])
            parts[-1][:], triangle = np.linalg.qr(design.reshape(-1, unknowns))
            triangles.append(triangle)
        if len(parts) > 1:
            turns, triangle = np.linalg.qr(np.vstack(triangles))
            for part, turn in zip(parts, np.split(turns, len(parts))):
                part[:] = part @ turn
        return basis, triangle

    def best_stride(self, step: Array, omega: float, gain: float) -> float:
        """How much of the step to take. Large residuals make the full step too long or short."""

        def sum_at(stride: float) -> float:
            return float(np.sum(self.residuals(self.mapping.coefficients + stride * step) ** 2))

        stride, reached = 1.0, sum_at(1.0)
        while not reached < omega and stride > 1e-9:
            stride /= 3
            reached = sum_at(stride)
        curvature = (reached - omega + 2 * gain * stride) / stride**2
        if curvature > 0 and abs(gain / curvature / stride - 1) > 0.05:
            vertex = min(gain / curvature, 100.0)  # of the parabola through what is known
            if sum_at(vertex) < reached:
                return vertex
        return stride
