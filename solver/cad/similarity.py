"""A transformation that keeps shapes, as the one matrix that CAD entities can take."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import tr
from ..transform.transformation import Transformation


class Similarity(NamedTuple):
    """``matrix`` (4, 4) takes a column (x, y, z, 1). ``scale`` is that of lengths in plan."""

    matrix: Array
    scale: float

    @classmethod
    def of(cls, transformation: Transformation) -> Similarity:
        """Raise ControlFitError if the transformation bends, shears or tilts what it moves."""
        given = transformation.matrix()
        if given is None or not (transformation.keeps_arcs or transformation.needs_z):
            raise ControlFitError(
                tr(
                    "A DXF can stay native only under a similarity, and this transformation is "
                    "none: it would bend or shear arcs and blocks. Fit the similarity, rigid or "
                    "translation model, without distributed residuals and not in degrees. Or move "
                    "the drawing in QGIS."
                )
            )
        matrix = np.eye(4)
        if transformation.needs_z:
            matrix[:3] = given
        else:
            matrix[:2, [0, 1, 3]] = given
            matrix[2, 2:] = _height_change(transformation)
        return cls(matrix, float(np.linalg.norm(matrix[:3, 0])))

    @property
    def mirrors(self) -> bool:
        """Whether left and right are exchanged."""
        return bool(np.linalg.det(self.matrix[:3, :3]) < 0)

    @property
    def turn(self) -> float | None:
        """Degrees counter-clockwise; None where it mirrors, or tilts the plan."""
        if self.mirrors or self.matrix[2, :2].any():
            return None
        return float(np.degrees(np.arctan2(self.matrix[1, 0], self.matrix[0, 0])))


def _height_change(transformation: Transformation) -> tuple[float, float]:
    """The factor and the shift of Z."""
    height = transformation.height
    if height is None:
        return 1.0, 0.0
    frame = transformation.mapping.frame
    around = frame.source_centre[:2] + frame.source_scale * np.array([[0, 0], [1, 0], [0, 1]])
    shifts = height.mapping.forward(around)[:, 0]
    if np.ptp(shifts) > 1e-9:
        raise ControlFitError(
            tr(
                "This fit changes heights by a tilted or bent surface, which arcs and blocks "
                "cannot follow. Fit again with a height shift, or with heights kept."
            )
        )
    ratio, shift = height.ratio, float(shifts[0])
    return (1 / ratio, -shift / ratio) if transformation.inverted else (ratio, shift)
