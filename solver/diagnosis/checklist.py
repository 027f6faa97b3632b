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
    folds,
    geometry,
    grid_scale,
    heights,
    mirroring,
    power,
    sigmas,
    swaps,
    tolerances,
    units,
    vertical_crs,
)

# Of the problem, before anything is fitted
OF_CONTROL = (
    geometry.sparse_control,
    grid_scale.geocentric_in_plan,
    duplicates.same_numbers,
    duplicates.shared_positions,
    mirroring.mirrored_control,
)
# Of the problem and the model's adjustment
OF_PLAN = (
    mirroring.mirror_or_swaps,
    units.wrong_unit,
    grid_scale.distorted_grid,
    grid_scale.ground_against_grid,
    grid_scale.grid_as_space,
    geometry.weak_fit,
    mirroring.hidden_mirror,
    folds.fold_near_control,
    geometry.misfit,
)
# Of the problem and each part: the plan, then the heights
OF_EACH_PART = (
    blunders.blunders,
    blunders.misfit_without_a_culprit,
    check_points.missed_checks,
    blunders.suspect_group,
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
    vertical_crs.dropped_in_fit,
)
# Of the problem and the error that stopped the fit
OF_FAILURE = (
    mirroring.behind_refusal,
    swaps.behind_divergence,
)
