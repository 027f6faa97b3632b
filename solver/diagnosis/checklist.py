"""The diagnoses that a fit walks, by what each needs. A new one is a function and a line here.

Each gives notices, or raises ControlFitError. Of two equally grave notices, the earlier one gives
the verdict its headline, so causes stand before their effects.
"""

from __future__ import annotations

from . import (
    blunders,
    check_points,
    distortion,
    duplicates,
    geometry,
    heights,
    mirroring,
    power,
    sigmas,
    swaps,
    tolerances,
    units,
)

# Of the problem, before anything is fitted
OF_CONTROL = (
    geometry.sparse_control,
    duplicates.same_numbers,
    duplicates.shared_positions,
    mirroring.mirrored_control,
)
# Of the problem and the model's adjustment
OF_PLAN = (
    mirroring.mirror_or_swaps,
    units.wrong_unit,
    geometry.weak_fit,
    geometry.misfit,
)
# Of the problem and each part: the plan, then the heights
OF_EACH_PART = (
    blunders.blunders,
    blunders.misfit_without_a_culprit,
    check_points.missed_checks,
    power.unchecked_points,
    distortion.distortion,
)
# Of the result, with the notices so far
OF_RESULT = (
    tolerances.beyond_tolerance,
    sigmas.hopeful_sigmas,
    distortion.worse_for_distributing,
    heights.gross_height_misfit,
    heights.unfitted_heights,
    heights.idle_height_options,
)
# Of the problem and the error that stopped the fit
OF_FAILURE = (
    mirroring.behind_refusal,
    swaps.behind_divergence,
)
