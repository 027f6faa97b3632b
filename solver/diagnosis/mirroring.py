"""Northing and easting swapped, or image rows counted downward."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.distributions import f_tail
from ..adjustment.least_squares import Solution, try_adjust
from ..adjustment.observations import Observations, Setup
from ..arrays import principal_extents
from ..errors import ControlFitError, MirrorError
from ..fitting.part import Part
from ..fitting.problem import Problem
from ..language import tr
from ..models import model_named
from ..notices import Notice, mistake
from ..transform.side import Side
from . import swaps

_FAR_BETTER = 25.0  # in sums of squares: five times in RMS
_PLAINLY_BAD = 0.01  # a misfit of a tenth of the control's size, squared
_A_LINE = 0.01  # width over length
_NO_TURN = 0.05  # radians: about the convergence between two grids


def mirrored_control(problem: Problem) -> list[Notice]:
    """Raise where the control is mirrored and the model is not. There is nothing less to say."""
    _refuse_swapped_degrees(problem)
    _refuse_mirrored(problem.setup, problem.plan)
    return []


def mirror_or_swaps(problem: Problem, plan: Part) -> list[Notice]:
    """A swap can turn a fit over, so a mirror is looked for with the swaps undone."""
    solution, observations = plan.solution, problem.plan
    if len(plan.rejected):
        _refuse_mirrored(solution.setup, solution.observations)
    found = swaps.find(problem, plan.screening, observations)
    if not found:
        notices = _check(solution)
        return notices and notices + _rival(problem)
    for swap in found:
        observations = swap.undone(observations)
    mended = try_adjust(solution.setup, observations[plan.screening.kept])
    return _check(mended or solution) + [swap.notice(problem) for swap in found]


def hidden_mirror(problem: Problem, plan: Part) -> list[Notice]:
    """Control on one line also fits its mirror image, turned. Only a fit with no turn is safe."""
    setup, observations = plan.solution.setup, plan.solution.observations
    if not setup.model.conformal or setup.model.dimension == 3 or len(observations) < 3:
        return []
    gradient = plan.solution.mapping.central_gradient()
    extents = principal_extents(observations.source)
    if abs(gradient[1, 0]) < _NO_TURN * gradient[0, 0] or extents[1] > _A_LINE * extents[0]:
        return []
    given, mirrored, _ = _shares_unexplained(setup, observations)
    if not given / _FAR_BETTER <= mirrored < given * _FAR_BETTER:
        return []
    headline = tr("The control lies on one line, so swapped northings and eastings would not show.")
    advice = tr("Add a control point to one side of it.")
    return [Notice("hidden_mirror", f"{headline} {advice}", headline=headline, advice=advice)]


def behind_refusal(problem: Problem, error: ControlFitError) -> list[Notice]:
    """A swap that would look like the mirror that stopped the fit."""
    return _rival(problem) if isinstance(error, MirrorError) else []


def _refuse_mirrored(setup: Setup, observations: Observations) -> None:
    """Stop a model that cannot mirror, where a mirrored fit is far better."""
    if setup.model.can_mirror:
        return
    given, mirrored, dof = _shares_unexplained(setup, observations)
    # Points near a line fit both ways, so a small misfit must be beyond chance as well.
    if given > _FAR_BETTER * mirrored and (
        given > _PLAINLY_BAD or f_tail(given / mirrored, dof, dof) < 1e-5
    ):
        raise _stop(setup)


def _refuse_swapped_degrees(problem: Problem) -> None:
    """Swapped degrees are stretched as well as mirrored, so the mirror option is no cure."""
    setup, observations, control = problem.setup, problem.plan, problem.control
    rows, sides, similarity = problem.offered, problem.sides, _similarity(setup)
    if setup.model.can_mirror or setup.model.dimension == 3 or len(rows) < 3:
        return
    for name, side, given in zip(("source", "target"), sides, (control.source, control.target)):
        if side.plane is None:
            continue
        swapped = given[rows][:, [1, 0]]
        turned = Side.around(side.crs, swapped).flatten(swapped)
        if not np.isfinite(turned).all():
            continue
        misfit = _share_unexplained(similarity, observations)
        pair = (turned, observations.target) if name == "source" else (observations.source, turned)
        mended = replace(observations, source=pair[0], target=pair[1])
        better = _share_unexplained(similarity._replace(mirror=False), mended)
        if misfit > max(_PLAINLY_BAD, _FAR_BETTER * better):
            text = tr(
                "The control is mirrored: longitude and latitude seem to be swapped in the {side}. "
                "x is the longitude, and y the latitude."
            )
            advice = "" if setup.mirror else f" {_advice(setup)}"
            raise ControlFitError(text.format(side=tr(name)) + advice)


def _check(solution: Solution) -> list[Notice]:
    """Warn of a fit that mirrors the source, or that may need to."""
    setup, observations = solution.setup, solution.observations
    gradient = solution.mapping.central_gradient() * solution.mapping.frame.signs
    if np.linalg.det(gradient) < 0:
        if not setup.model.can_mirror and _share_unexplained(setup, observations) < _PLAINLY_BAD:
            raise _stop(setup)
        return [_mirrored(tr("This fit mirrors the source."), setup)]
    if setup.model.can_mirror:
        return []
    given, mirrored, _ = _shares_unexplained(setup, observations)
    if given > _FAR_BETTER * mirrored or (given > _PLAINLY_BAD and given > 2 * mirrored):
        text = tr("A mirrored fit would be better.")
        return [_mirrored(text, setup)]
    if len(gradient) == 3 and gradient[2, 2] < -0.99 * np.linalg.norm(gradient[2]):
        extents = principal_extents(observations.source)
        if extents[2] < 0.1 * extents[0]:  # turning flat ground over is how a 3D fit mirrors it
            text = tr("This fit turns the source upside down.")
            return [_mirrored(text, setup)]
    return []


def _rival(problem: Problem) -> list[Notice]:
    """The swap, if any, that explains seemingly mirrored control about as well as a mirror does."""
    setup, observations, possible = problem.setup, problem.plan, swaps.among_few(problem)
    if not possible:
        return []
    given, mirrored, _ = _shares_unexplained(setup, observations)
    similarity = _similarity(setup)
    with np.errstate(all="ignore"):
        shares = [_share_unexplained(similarity, swap.undone(observations)) for swap in possible]
    if not np.nanmin(shares) < min(given / _FAR_BETTER, mirrored * _FAR_BETTER):
        return []
    best = possible[int(np.nanargmin(shares))].notice(problem)
    text = tr("Check this first, since it would look the same:")
    return [best._replace(text=f"{text} {best.text}")]


def _mirrored(finding: str, setup: Setup) -> Notice:
    return mistake("mirrored", f"{finding} {_advice(setup)}", headline=finding)


def _stop(setup: Setup) -> MirrorError:
    text = tr(
        "The control is mirrored, and this model ({model}) cannot mirror.",
        model=tr(setup.model.title),
    )
    return MirrorError(f"{text} {_advice(setup)}")


def _advice(setup: Setup) -> str:
    if setup.mirror:
        return tr(
            "The mirror option (MIRROR) is on, but the control does not need it. Turn it off."
        )
    return tr(
        "Northing and easting may be swapped on one side: if so, exchange that side's X and Y "
        "fields. If the source itself is mirrored, as with image rows counted downward, turn on "
        "the mirror option (MIRROR)."
    )


def _similarity(setup: Setup) -> Setup:
    name = "similarity3d" if setup.model.dimension == 3 else "similarity"
    return Setup(model_named(name), setup.mirror)


def _shares_unexplained(setup: Setup, observations: Observations) -> tuple[float, float, int]:
    """Of a similarity as given and of one mirrored, and their degrees of freedom."""
    given = _similarity(setup)
    mirrored = given._replace(mirror=not setup.mirror)
    dof = given.dof(len(observations))
    if dof < 1:
        return 1.0, 1.0, dof
    return _share_unexplained(given, observations), _share_unexplained(mirrored, observations), dof


def _share_unexplained(setup: Setup, observations: Observations) -> float:
    source, target = observations.source, observations.target
    mapping = setup.start(Observations(source, target, np.ones_like(target)))
    size = mapping.frame.target_scale
    misfit = np.sum(mapping.misses(source, target) ** 2) / len(source)
    return float((misfit + observations.resolution**2) / size**2) + 1e-24
