"""How finely GDAL must cut each entity's arcs, which it gives only as chords.

It takes an angle for each chord, and tells no radius. So the drawing is first read with short
chords, whose turns show the radii.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .....solver.arrays import Array, lengths
from ..wkb import Vertices

USUAL_STEP, PROBE_STEP = 4.0, 1.0  # degrees
_FINEST_STEP = 0.002  # degrees
_MARGIN = 0.7  # of the tolerance, since an ellipse's radius is only estimated
_MOST_CHORDS = 50_000  # of the probe, across the drawing


def probe_gap(tolerance: float, size: float) -> float:
    """The probe's longest chord: an arc that it leaves in one piece is within the tolerance."""
    return max(8 * _MARGIN * tolerance / float(np.radians(PROBE_STEP)), size / _MOST_CHORDS)


def needed_steps(probed: Sequence[bytes], tolerance: float, gap: float) -> Array:
    """The step in degrees (n,) for each geometry, as it was read with PROBE_STEP and this gap."""
    vertices, steps = Vertices(probed), np.full(len(probed), USUAL_STEP)
    chords, owners = np.diff(vertices.read(False), axis=0), vertices.owners
    sizes, first, second = lengths(chords), chords[:-1], chords[1:]
    cross = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
    turns = np.abs(np.arctan2(cross, (first * second).sum(axis=1)))
    size, degrees = sizes[1:], np.degrees(turns)
    # An arc has equal chords, each at least half of what the step or the gap allows.
    on_arc = (owners[:-2] == owners[2:]) & (np.abs(size - sizes[:-1]) < 0.1 * size)
    on_arc &= (turns > 0) & (degrees < 1.05 * PROBE_STEP)
    on_arc &= (degrees > 0.45 * PROBE_STEP) | ((size > 0.45 * gap) & (size < 1.01 * gap))
    radii = size[on_arc] / turns[on_arc]
    np.minimum.at(steps, owners[2:][on_arc], np.degrees(np.sqrt(8 * _MARGIN * tolerance / radii)))
    return np.maximum(steps, _FINEST_STEP)
