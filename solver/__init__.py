"""ControlFit's solver: weighted least-squares transformations, with their statistics.

Start with ``help(fit)``. The public names load on first use, so that QGIS starts quickly.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .api import fit, fit_control
    from .control import ControlSet
    from .errors import ControlFitError, ConvergenceError, GeometryError, PointError
    from .fitting.comparison import compare_models
    from .fitting.options import FitOptions
    from .fitting.result import FitResult
    from .output.saved import SavedTransformation, load
    from .pairing.finding import PairingError, find_pairs
    from .reading.control_files import read_control
    from .reading.point_files import read_points
    from .transform.transformation import Transformation

__all__ = [
    "ControlFitError",
    "ControlSet",
    "ConvergenceError",
    "FitOptions",
    "FitResult",
    "GeometryError",
    "PairingError",
    "PointError",
    "SavedTransformation",
    "Transformation",
    "__version__",
    "compare_models",
    "find_pairs",
    "fit",
    "fit_control",
    "load",
    "read_control",
    "read_points",
]

_HOMES = {
    "api": ("fit", "fit_control"),
    "fitting.result": ("FitResult",),
    "control": ("ControlSet",),
    "errors": ("ControlFitError", "ConvergenceError", "GeometryError", "PointError"),
    "fitting.comparison": ("compare_models",),
    "fitting.options": ("FitOptions",),
    "output.saved": ("SavedTransformation", "load"),
    "pairing.finding": ("PairingError", "find_pairs"),
    "reading.control_files": ("read_control",),
    "reading.point_files": ("read_points",),
    "transform.transformation": ("Transformation",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f".{home}", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__all__)
