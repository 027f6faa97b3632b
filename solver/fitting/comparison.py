"""Fits every model to one control set, and picks the simplest that the data supports."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np

from ..adjustment.distributions import f_tail
from ..control import OFF, ControlSet
from ..errors import ControlFitError
from ..language import tr
from ..models import MODELS, model_named
from ..models.base import Model
from ..notices import Notice
from .distribution_comparison import DistributionComparison, compare_distributions
from .options import FitOptions
from .result import FitResult
from .run import run_fit


@dataclass(frozen=True, eq=False)
class Candidate:
    """One model's fit, with its F-test against the next simpler model that could be fitted.

    Attributes:
        model: With its ``name`` and ``title``.
        result: Its fit, a ``FitResult`` like any other.
        against: That simpler model; None where there is none.
        f_value: The fall in v'Wv for each further parameter, over this model's reference variance.
            None without a simpler model, or without redundancy.
        p_value: The chance of so large a fall if the simpler model is right; None likewise.
    """

    model: Model
    result: FitResult
    against: Model | None
    f_value: float | None
    p_value: float | None


@dataclass(frozen=True, eq=False)
class Comparison:
    """What ``compare_models`` found.

    Attributes:
        candidates: The models that the control can bear, the simplest first.
        refused: The reason for each of the others, by its name.
        recommended: The simplest that no richer one beats.
        notices: The warnings and remarks of the comparison, and of the recommended fit.
    """

    candidates: list[Candidate]
    refused: dict[str, str]
    recommended: Candidate
    notices: list[Notice]
    _compare_distributions: Callable[[], DistributionComparison] = field(repr=False)

    @cached_property
    def distributions(self) -> DistributionComparison:
        """The ways of distributing the recommended model's residuals. Fitted on first use."""
        return self._compare_distributions()


def compare_models(control: ControlSet, options: FitOptions | None = None) -> Comparison:
    """Fit every model to the same points, and recommend the simplest that the data supports.

    Args:
        control: The n pairs.
        options: As for a fit, but its model is ignored. Outliers that one model rejects are left
            out of all.

    Returns:
        A ``Comparison``, with ``candidates``, ``recommended`` and ``distributions``.

    Raises:
        ControlFitError: No model can be fitted.

    Example:
        >>> from controlfit_solver import ControlSet, compare_models
        >>> drawn = [[0, 0], [100, 0], [100, 100], [0, 100], [50, 40]]
        >>> surveyed = [[0.01, 0], [200, 0.01], [199.99, 200], [0, 199.99], [100, 80.01]]
        >>> comparison = compare_models(ControlSet.of(drawn, surveyed))
        >>> comparison.recommended.model.name, comparison.distributions.recommended.name
        ('similarity', 'none')
    """
    options = options or FitOptions()
    results, refused = _fit_all(control, options)
    notices = []
    if options.outliers != "flag":
        judge = _best_judge(results)
        if judge.rejected.any():
            text = tr(
                "Rejected by one model ({model}), and left out of all so that they compare: "
                "{points}.",
                model=tr(judge.model.title),
                points=control.all_names(judge.rejected),
            )
            notices.append(Notice("rejected", text))
        fewer = control.with_role(judge.rejected, OFF)
        results, refused = _fit_all(fewer, replace(options, outliers="flag"))
    candidates = {}
    for name, result in results.items():
        simpler = next((each for each in _simpler_than(name) if each in results), None)
        test = _f_test(results[simpler], result) if simpler else None
        against = model_named(simpler) if simpler else None
        candidates[name] = Candidate(model_named(name), result, against, *(test or (None, None)))
    best = candidates[_recommend(results, options.alpha)]
    # A distribution may make use of points that the models had to do without.
    again = replace(best.result.options, outliers=options.outliers)
    return Comparison(
        list(candidates.values()),
        refused,
        best,
        notices + best.result.notices,
        partial(compare_distributions, control, again),
    )


def _fit_all(
    control: ControlSet, options: FitOptions
) -> tuple[dict[str, FitResult], dict[str, str]]:
    results, errors = {}, {}
    for model in MODELS:
        # The similarity keeps its scale free, or it would be the rigid model over again.
        takes_scale = model.scale_is_fixed or model.dimension == 3
        scale = options.fixed_scale if takes_scale else None
        try:
            chosen = replace(options, model=model.name, fixed_scale=scale)
            results[model.name] = run_fit(control, chosen)
        except ControlFitError as error:
            errors[model.name] = error
    if not results:
        raise errors[MODELS[0].name]
    return results, {name: str(error).splitlines()[0] for name, error in errors.items()}


def _best_judge(results: dict[str, FitResult]) -> FitResult:
    """The simplest model whose typical miss is near the best. A poor model rejects good points."""
    typical = {}
    for name, result in results.items():
        misses = result.loo_distances[result.problem.offered]
        typical[name] = float(np.median(np.nan_to_num(misses, nan=np.inf)))
    good = 2 * min(typical.values())
    return next(
        result
        for name, result in results.items()
        if typical[name] <= good + result.screening.solution.observations.resolution
    )


def _simpler_than(name: str) -> list[str]:
    simpler = model_named(name).simpler
    return [simpler, *_simpler_than(simpler)] if simpler else []


def _f_test(simple: FitResult, rich: FitResult) -> tuple[float, float] | None:
    if rich.dof < 1:
        return None
    solution, extra = rich.screening.solution, simple.dof - rich.dof
    gain = max(simple.screening.solution.omega - solution.omega, 0.0)
    f_value = gain / extra / max(solution.omega / rich.dof, solution.variance_floor, 1e-200)
    return f_value, float(f_tail(f_value, extra, rich.dof))


def _recommend(results: dict[str, FitResult], alpha: float) -> str:
    def is_beaten(name: str) -> bool:
        # Every richer model counts, not just the next: a rigid fit gains nothing on a
        # translation where only the scale is off.
        simple = results[name]
        richer = [
            rich for other, rich in results.items() if name in _simpler_than(other) and rich.dof
        ]
        for rich in richer:
            test = _f_test(simple, rich)
            predicts_worse = rich.loo_rmse and simple.loo_rmse and rich.loo_rmse >= simple.loo_rmse
            if test and test[1] < alpha / len(richer) and not predicts_worse:
                return True
        return False

    plane = [name for name, result in results.items() if result.model.dimension == 2]
    standing = [name for name in plane if not is_beaten(name)] or list(results)
    best = standing[0]
    # Models that are not nested cannot be F-tested, so a far better prediction decides.
    for name in standing[1:] + [name for name in results if name not in plane]:
        rival, held = results[name], results[best]
        slack = held.screening.solution.observations.resolution
        if best not in _simpler_than(name) and rival.loo_rmse is not None and held.loo_rmse:
            best = name if 2 * rival.loo_rmse + slack < held.loo_rmse else best
    return best
