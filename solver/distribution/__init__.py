"""The ways of distributing residuals. A new one is a subclass, and a place in ``METHODS``."""

from __future__ import annotations

from .base import Distribution
from .collocation.method import Collocation
from .inverse_distance import InverseDistance
from .spline import ThinPlateSpline
from .triangles.method import Triangles

# In the order of their numbers in Processing, where 0 is none.
METHODS: dict[str, type[Distribution]] = {
    method.name: method for method in (InverseDistance, ThinPlateSpline, Collocation, Triangles)
}
