"""The user's choices for a fit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..adjustment.observations import Setup
from ..control import id_list
from ..distribution import METHODS
from ..errors import ControlFitError
from ..language import quoted, tr
from ..models import MODEL_NAMES, model_named

# A name's place is its enum number in Processing.
OUTLIERS = ("flag", "reject", "robust")
HEIGHTS = ("keep", "shift", "plane", "unit")
DISTRIBUTIONS = ("none", *METHODS)


@dataclass(frozen=True)
class FitOptions:
    """The choices for a fit. They are also the keywords of ``fit``.

    Attributes:
        model: "translation", "rigid", "similarity", "orthogonal", "affine", "projective",
            "polynomial2", "polynomial3" or "similarity3d".
        outliers: "flag" names them, "reject" takes them out one by one, and "robust" withstands
            many at once.
        confidence: Of the tests, in percent.
        tolerance: The longest residual that passes, in target units; metres for degrees.
        fixed_scale: Holds the true scale at this value.
        mirror: Whether the source's axes are mirrored.
        height: What a plane model does to Z: "keep" it, fit a "shift", fit a tilted "plane", or
            only convert its "unit".
        distribution: How to distribute the residuals: "none", "idw", "tps", "collocation" or
            "triangles".
        height_factor: Target height units per source height unit. None finds it from the CRSs and
            the control.
        height_tolerance: The largest height residual that passes, in target height units.
        off: The ids of points to leave out. Their misses are shown, but not judged.
        job_title: Text for the report.
        prepared_by: Likewise.

    Example:
        >>> from controlfit_solver import FitOptions
        >>> FitOptions("affine", outliers="reject", off="7, 12").off
        ('7', '12')
    """

    model: str = "similarity"
    outliers: str = "flag"
    confidence: float = 95.0
    tolerance: float | None = None
    fixed_scale: float | None = None
    mirror: bool = False
    height: str = "keep"
    distribution: str = "none"
    height_factor: float | None = None
    height_tolerance: float | None = None
    off: Sequence[str] = ()
    job_title: str = ""
    prepared_by: str = ""

    def __post_init__(self) -> None:
        for name, choices in (
            ("model", MODEL_NAMES),
            ("outliers", OUTLIERS),
            ("height", HEIGHTS),
            ("distribution", DISTRIBUTIONS),
        ):
            if getattr(self, name) not in choices:
                raise ControlFitError(
                    tr(
                        "{name} is {value}, but must be one of: {choices}.",
                        name=name,
                        value=quoted(str(getattr(self, name))),
                        choices=", ".join(choices),
                    )
                )
        if not 50 <= self.confidence <= 99.9999:
            raise ControlFitError(tr("The confidence is a percentage, from 50 to 99.9999."))
        object.__setattr__(self, "off", id_list(self.off or ()))
        for tolerance in (self.tolerance, self.height_tolerance):
            if tolerance is not None and not 0 < tolerance < math.inf:
                raise ControlFitError(tr("The tolerance must be above zero, or left empty."))
        if self.height_factor is not None and not 1e-12 < abs(self.height_factor) < 1e12:
            raise ControlFitError(tr("The height factor must not be zero. It can be left empty."))
        if self.fixed_scale is not None and not 1e-12 < self.fixed_scale < 1e12:
            raise ControlFitError(tr("The fixed scale must be above zero, or left empty."))
        model = model_named(self.model)
        if self.fixed_scale is not None and model.with_fixed_scale is None:
            raise ControlFitError(
                tr(
                    "This model ({model}) has no single scale to fix. "
                    "Choose a similarity, or leave the fixed scale empty.",
                    model=tr(model.title),
                )
            )

    @property
    def alpha(self) -> float:
        """The chance of a false alarm."""
        return 1 - self.confidence / 100

    @property
    def fits_heights(self) -> bool:
        """Whether a plane model is to have a fit of the heights beside it."""
        return self.height in ("shift", "plane")

    @property
    def height_alpha(self) -> float:
        """That chance in the height fit. It is less, since its alarms add to those of the plan."""
        return self.alpha / 2

    def setup(self, unit_ratio: float) -> Setup:
        """What to adjust, where one source unit is ``unit_ratio`` target units."""
        model = model_named(self.model)
        if self.fixed_scale is not None and model.with_fixed_scale is not None:
            model = model_named(model.with_fixed_scale)
        return Setup(model, bool(self.mirror), (self.fixed_scale or 1.0) * unit_ratio)
