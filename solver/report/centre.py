"""The transformation at the centre of the control, where its shift is best known."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Array, gram
from ..transform.side import Side

if TYPE_CHECKING:
    from ..fitting.result import FitResult


class Centre(NamedTuple):
    """The mean of the used points, and what the model does there. Arrays are (d,).

    Attributes:
        source: Its coordinates in the source.
        target: Those of its image.
        sigmas: The standard deviations of that image, in target lengths; NaN without redundancy.
        shift: Target minus source in those lengths, after any known change of unit. None where the
            two cannot be subtracted, as degrees and a grid cannot.
        height_shift: Z minus k z, where heights are fitted beside a plane model.
        height_sigma: Its standard deviation.
    """

    source: Array
    target: Array
    sigmas: Array
    shift: Array | None
    height_shift: float | None = None
    height_sigma: float | None = None


def centre_of(result: FitResult) -> Centre:
    """It leaves out any distribution of the residuals, as the parameters do."""
    problem, solution = result.problem, result.plan.solution
    at = problem.source[result.used, : result.model.dimension].mean(axis=0)[None]
    image = solution.mapping.forward(at)
    source, target = problem.source_side.restore(at), problem.target_side.restore(image)
    shift = (image - at * (problem.unit_ratio or 1.0))[0] if _on_like_axes(*problem.sides) else None
    covariances = [
        gram(part.solution.mapping.jacobian(at) @ part.solution.root)[0]
        * (np.nan if part.solution.sigma0 is None else part.solution.sigma0**2)
        for part in result.parts
    ]
    centre = Centre(source[0], target[0], np.sqrt(covariances[0].diagonal()), shift)
    if result.heights is None:
        return centre
    return centre._replace(
        height_shift=float(result.heights.solution.mapping.forward(at)[0, 0]),
        height_sigma=float(np.sqrt(covariances[1][0, 0])),
    )


def _on_like_axes(source: Side, target: Side) -> bool:
    """Whether the two sides' lengths can be subtracted."""
    if source.space is not None and target.crs is not None and target.crs.geocentric:
        return True
    if source.plane is None or target.plane is None:
        return source.plane is target.plane or source.space == target.space is not None
    centres = {(side.longitude, side.latitude) for side in (source.plane, target.plane)}
    return len(centres) == 1
