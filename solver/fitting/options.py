"""The user's choices for a fit."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..adjustment.observations import Setup
from ..errors import ControlFitError
from ..language import quoted, tr
from ..models import MODEL_NAMES, model_named

# A name's place is its enum number in Processing.
OUTLIERS = ("flag", "reject", "robust")
HEIGHTS = ("keep", "shift", "plane")
DISTRIBUTIONS = ("none", "idw", "tps")


@dataclass(frozen=True)
class FitOptions:
    """``confidence`` is in percent, ``tolerance`` in the unit of the residuals."""

    model: str = "similarity"
    outliers: str = "flag"
    confidence: float = 95.0
    tolerance: float | None = None
    fixed_scale: float | None = None
    mirror: bool = False
    height: str = "keep"
    distribution: str = "none"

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
        if self.tolerance is not None and not 0 < self.tolerance < math.inf:
            raise ControlFitError(tr("The tolerance must be above zero, or left empty."))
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

    def setup(self, unit_ratio: float) -> Setup:
        """What to adjust, where one source unit is ``unit_ratio`` target units."""
        model = model_named(self.model)
        if self.fixed_scale is not None and model.with_fixed_scale is not None:
            model = model_named(model.with_fixed_scale)
        return Setup(model, bool(self.mirror), (self.fixed_scale or 1.0) * unit_ratio)
