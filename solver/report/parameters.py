"""The report's parameters, with a test of those that have a value to be expected."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..adjustment.statistics import Parameter
from ..digits import fixed, probability
from ..language import tr
from ..models.base import ANGLE, SCALE
from ..models.polynomial import Polynomial
from ..transform.side import Side
from .axes import coordinate_names
from .centre import centre_of
from .document import Block, Heading, Note, Table
from .wording import (
    height_decimals,
    length_decimals,
    parameter_title,
    units_sentence,
    value_and_sigma,
)

if TYPE_CHECKING:
    from ..fitting.result import FitResult

# Within these, two systems were meant to agree. Beyond them, nobody needs a test.
_SAME_SCALE, _SAME_NORTH = 0.01, 0.1
_LARGEST_T = 1000


def parameter_section(result: FitResult) -> list[Block]:
    """The table of parameters, and that of the control's centre."""
    every = [*result.parameters.values(), *result.height_parameters.values()]
    header = [tr("Parameter"), tr("Value"), tr("Sigma")]
    rows = [[parameter_title(each), *value_and_sigma(each, result)] for each in every]
    legend = tr(
        "The equations in the appendix define the coefficients. Rounded values must not be used to "
        "transform: use the saved transformation, or the pipeline in the appendix."
    )
    if any(_is_worth_a_test(each, result) for each in every):
        header += [tr("Tested against"), "t", tr("p-value"), tr("Significant")]
        for row, each in zip(rows, every):
            row += _test(each) if _is_worth_a_test(each, result) else [""] * 4
        legend += " " + tr(
            "A significant parameter differs from the value it is tested against, at {confidence}% "
            "confidence.",
            confidence=f"{result.options.confidence:g}",
        )
    return [Heading(tr("Parameters")), Table(header, rows), Note(legend), *_centre(result)]


def _is_worth_a_test(parameter: Parameter, result: FitResult) -> bool:
    """Whether it might well have its expected value, so that a test can tell something."""
    name, value = parameter.name, parameter.value
    if value is None or parameter.significant is None:
        return False
    if parameter.kind == SCALE:
        near = abs(value / parameter.expected - 1) < _SAME_SCALE
        return near or result.problem.unit_ratio is not None
    if parameter.kind == ANGLE:
        return name == "non_orthogonality" or abs(value) < _SAME_NORTH
    if isinstance(result.model, Polynomial) and name[1:].isdigit():
        return sum(map(int, name[1:])) > 1  # the terms that bend
    return name in ("g", "h", "slope_x", "slope_y")


def _test(parameter: Parameter) -> list[str]:
    t = parameter.t or 0.0
    beyond = f"> {_LARGEST_T}" if t > 0 else f"< -{_LARGEST_T}"
    return [
        f"{parameter.expected:.10g}",
        fixed(t, 1) if abs(t) <= _LARGEST_T else beyond,
        probability(parameter.p_value),
        tr("yes") if parameter.significant else tr("no"),
    ]


def _centre(result: FitResult) -> list[Block]:
    centre, decimals = centre_of(result), length_decimals(result)
    source, target = result.problem.sides
    names, axes = coordinate_names(target, "XYZ"), range(len(centre.target))
    if source.crs is not None:
        pairs = zip(coordinate_names(source, "xyz"), names)
        names = [own if own == other else f"{own} → {other}" for own, other in pairs]
    rows = [
        [
            names[axis],
            fixed(centre.source[axis], _decimals(source, axis, max(decimals, 3))),
            fixed(centre.target[axis], _decimals(target, axis, decimals)),
            fixed(centre.sigmas[axis], decimals),
        ]
        for axis in axes
    ]
    if centre.height_shift is not None:
        rows.append([names[2], "", "", fixed(centre.height_sigma, height_decimals(result))])
    header = [
        tr("Centre of the control"),
        tr("Source"),
        tr("Transformed"),
        tr("Sigma of the shift"),
    ]
    legend = tr(
        "The centre is the mean of the points used. The shift there is transformed minus source, "
        "after any change of unit between the CRSs. A shift among the parameters holds at the "
        "source's origin instead, which may lie far away, so its sigma can be large."
    )
    return [Table(header, rows), Note(f"{legend} {units_sentence(result)}")]


def _decimals(side: Side, axis: int, of_lengths: int) -> int:
    return 9 if side.crs is not None and side.crs.geographic and axis < 2 else of_lengths
