"""Settles what each point is to do in a fit, and checks that it has the coordinates for that."""

from __future__ import annotations

import numpy as np

from ..control import CHECK, CONTROL, HORIZONTAL, MAX_COORDINATE, OFF, VERTICAL, ControlSet
from ..language import tr
from ..notices import Notice, remark
from .options import FitOptions
from .variances import with_sound_weights


def with_settled_roles(control: ControlSet, options: FitOptions, dimension: int) -> ControlSet:
    """A copy whose notices name every point that does less than a control point."""
    control = control.switching_off(options.off)
    benchmarks = control.has_heights & ~control.has_target_plan
    control = control.with_role(benchmarks & (control.roles == CONTROL), VERTICAL)
    _check_coordinates(control, dimension)
    control = with_sound_weights(control)
    notices = []
    vertical = tr("Vertical control, which serves the heights alone: {points}.")
    fits_heights = dimension == 2 and options.fits_heights
    if not fits_heights:
        vertical = tr(
            "These benchmarks are not used, because heights are not fitted on their own: {points}. "
            "Choose a plane model, and a shift or a tilted plane under Heights (HEIGHT)."
        )
    for role, text in (
        (CHECK, tr("Check points, which take no part in the fit: {points}.")),
        (OFF, tr("Switched off: {points}.")),
        (HORIZONTAL, tr("Horizontal control, which serves the plan alone: {points}.")),
        (VERTICAL, vertical),
    ):
        which = control.roles == role
        if which.any():
            unused = role == VERTICAL and not fits_heights
            text, points = text.format(points=control.all_names(which)), control.ids_of(which)
            notices.append(
                Notice("vertical_unused", text, points=points)
                if unused
                else remark(role, text, points)
            )
    return control.noting(*notices)


def _check_coordinates(control: ControlSet, dimension: int) -> None:
    active = control.roles != OFF
    height_alone = control.in_roles(VERTICAL, CHECK) & ~control.has_target_plan
    height_alone &= control.has_heights
    advice = tr("Correct it, or set the point's role to off.")
    control.refuse(
        (control.roles == VERTICAL) & ~control.has_heights,
        tr("Vertical control needs a Z on both sides, which these points lack: {points}."),
    )
    source = tr("A source coordinate is missing (NULL) or not finite at: {points}.")
    target = tr("A target coordinate is missing (NULL) or not finite at: {points}.")
    for points, excused, message in (
        (control.source, False, source),
        (control.target, height_alone, target),
    ):
        sound = (np.abs(points[:, 0]) < MAX_COORDINATE) & (np.abs(points[:, 1]) < MAX_COORDINATE)
        sound = (sound | excused) & ~(np.abs(points[:, 2]) >= MAX_COORDINATE)
        control.refuse(active & ~sound, f"{message} {advice}")
    if dimension == 3:
        control.refuse(
            active & ~control.has_heights | (control.roles == HORIZONTAL),
            tr(
                "The 3D model needs a Z on both sides, which these points lack: {points}. "
                "Give the Z fields, or choose a plane model."
            ),
        )
