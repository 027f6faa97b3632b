"""The steps of a PROJ pipeline, as text."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..geodesy.crs import DEGREE
from ..language import quoted, tr
from ..models.polynomial import Polynomial
from ..transform.mapping import Mapping
from ..transform.side import Side
from ..transform.transformation import Transformation


def pipeline(steps: list[str]) -> str:
    """The steps as one definition."""
    return " +step ".join(["+proj=pipeline", *steps])


def proj_number(value: float) -> str:
    """At full precision."""
    # PROJ takes a plus sign, even in an exponent, for the start of the next parameter.
    return repr(float(value) + 0.0).replace("e+", "e")


def proj_path(path: str) -> str:
    """A file's path as the value of a parameter. Raise ControlFitError if PROJ cannot take it."""
    if any(sign in path for sign in ',;"\n'):
        text = tr("PROJ cannot open {path}. Choose a path without commas, semicolons and quotes.")
        raise ControlFitError(text.format(path=quoted(path)))
    return f'"{path}"' if any(sign in path for sign in " +=") else path


def undone(steps: list[str]) -> list[str]:
    """The steps that go the other way."""
    return [step[5:] if step.startswith("+inv ") else f"+inv {step}" for step in reversed(steps)]


def between_sides(transformation: Transformation, steps: list[str]) -> list[str]:
    """Steps between the two sides' lengths, made to take and give their coordinates."""
    steps = _flattening(transformation.source) + steps + undone(_flattening(transformation.target))
    return undone(steps) if transformation.inverted else steps


def affine_step(matrix: Array) -> str:
    """For a (3, 4) matrix whose last column is the shift."""
    shifts = zip("xyz", matrix[:, 3])
    terms = [f"+{axis}off={proj_number(shift)}" for axis, shift in shifts if shift]
    terms += [
        f"+s{row + 1}{column + 1}={proj_number(value)}"
        for (row, column), value in np.ndenumerate(matrix[:, :3])
        if value != (row == column)
    ]
    return " ".join(["+proj=affine", *terms])


def height_factor_steps(factor: float) -> list[str]:
    """Those that multiply Z; none for a factor of 1."""
    return [] if factor == 1 else [affine_step(np.diag([1.0, 1.0, factor, 0.0])[:3])]


def polynomial_steps(mapping: Mapping, model: Polynomial, height: Array) -> list[str]:
    """``height`` (4,) gives Z from x, y, z and 1."""
    frame, degree = mapping.frame, model.degree
    factors = frame.signs / frame.source_scale
    reduce = np.column_stack([np.diag(factors), [0, 0], -frame.source_centre * factors])
    rows = mapping.coefficients.reshape(2, -1) * frame.target_scale
    rows[:, 0] += frame.target_centre
    east, north = (dict(zip(model.powers, row)) for row in rows)
    # Horner's scheme lists each axis's terms with its own coordinate's power running fastest.
    order = [(own, other) for other in range(degree + 1) for own in range(degree + 1 - other)]
    u = ",".join(proj_number(east[own, other]) for own, other in order)
    v = ",".join(proj_number(north[other, own]) for own, other in order)
    horner = (
        f"+proj=horner +ellps=GRS80 +deg={degree} +range=1e9 +fwd_origin=0,0 +fwd_u={u} +fwd_v={v}"
    )
    return [affine_step(np.vstack([reduce, height])), horner]


def _flattening(side: Side) -> list[str]:
    """What ``Side.flatten`` does."""
    plane, space, steps = side.plane, side.space, height_factor_steps(side.height_scale)
    if plane is not None:
        unit = "deg" if plane.unit_size == DEGREE else proj_number(plane.unit_size)
        shape = f"+a={proj_number(plane.semi_major)} +f={proj_number(plane.flattening)}"
        centre = f"+lat_0={proj_number(plane.latitude)} +lon_0={proj_number(plane.longitude)}"
        over = "" if plane.wraps else " +over"
        steps.append(f"+proj=unitconvert +xy_in={unit} +xy_out=rad")
        steps.append(f"+proj=cart {shape}" if space else f"+proj=sterea {centre} {shape}{over}")
    if space is not None and space.longitude is not None:
        origin, axes = space.origin_and_axes()
        steps.append(affine_step(np.column_stack([axes, -axes @ origin])))
    return steps
