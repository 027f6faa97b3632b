"""The ways of distributing residuals. A new one is a file, and a place in ``METHODS``."""

from __future__ import annotations

from .base import Distribution
from .inverse_distance import InverseDistance
from .spline import ThinPlateSpline

# In the order of their numbers in Processing, where 0 is none.
METHODS: dict[str, type[Distribution]] = {
    method.name: method for method in (InverseDistance, ThinPlateSpline)
}
