"""The Processing algorithms, one a file.

Each imports its adapters and the solver inside ``perform``, so that QGIS starts without them.
"""

from __future__ import annotations

from .apply import Apply
from .apply_layers import ApplyLayers
from .apply_raster import ApplyRaster
from .compare_models import CompareModels
from .export_grid import ExportGrid
from .export_points import ExportPoints
from .find_pairs import FindPairs
from .fit import Fit
from .fit_and_transform import FitAndTransform
from .grid_to_ground import GridToGround
from .import_control import ImportControl
from .import_points import ImportPoints
from .match_points import MatchPoints
from .stakeout import Stakeout
from .weighted_mean import WeightedMean

ALGORITHMS = (
    FitAndTransform,
    Fit,
    Apply,
    ApplyLayers,
    ApplyRaster,
    CompareModels,
    ExportGrid,
    MatchPoints,
    FindPairs,
    ImportControl,
    ImportPoints,
    ExportPoints,
    WeightedMean,
    GridToGround,
    Stakeout,
)
