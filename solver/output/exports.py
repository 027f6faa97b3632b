"""A transformation in the words of PROJ, PostGIS and WKT."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import tr
from ..models.polynomial import Polynomial
from ..transform.transformation import Transformation
from .derived_crs import site_crs
from .proj_steps import affine_step, between_sides, pipeline, polynomial_steps, proj_number


class Export(NamedTuple):
    """The definition; or None, and the reason that there is none."""

    text: str | None
    reason: str = ""


def exports(transformation: Transformation) -> dict[str, Export]:
    """All three, by their names in the saved file."""
    return {
        "proj_pipeline": proj_pipeline(transformation),
        "st_affine": st_affine(transformation),
        "wkt2": derived_crs(transformation),
    }


def proj_pipeline(transformation: Transformation) -> Export:
    """It takes and gives x east and y north, in each CRS's own unit."""
    mapping = transformation.mapping
    if mapping.distribution is not None:
        text = tr("PROJ needs a grid for distributed residuals: Export a grid for other software.")
        return Export(None, text)
    matrix = _spatial_matrix(replace(transformation, inverted=False))
    if matrix is not None:
        steps = [affine_step(matrix)]
    elif not isinstance(mapping.model, Polynomial):
        return Export(None, tr("PROJ has no projective transformation."))
    elif transformation.inverted:
        return Export(None, tr("The inverse of a polynomial is not a polynomial."))
    else:
        steps = polynomial_steps(mapping, mapping.model, _height_row(transformation))
    return Export(pipeline(between_sides(transformation, steps)))


def st_affine(transformation: Transformation) -> Export:
    """The call, with the twelve-argument form where Z changes too."""
    plan, matrix = transformation.matrix(), _spatial_matrix(transformation)
    if plan is None or matrix is None:
        text = tr(
            "It exists only from translation to affine, and in 3D; not with distributed "
            "residuals, with degrees, or with heights in a unit of their own under the 3D model."
        )
        return Export(None, text)
    if not transformation.needs_z and transformation.height is None:
        matrix = plan
    arguments = ", ".join(map(proj_number, [*matrix[:, :-1].ravel(), *matrix[:, -1]]))
    return Export(f"ST_Affine(geom, {arguments})")


def derived_crs(transformation: Transformation) -> Export:
    """A CRS which, assigned to untouched data, shows it in place.

    It is that of the input, and named "ControlFit source". Where the input is in degrees, as in a
    site calibration, it is that of the output, and named "ControlFit target".
    """
    matrix = transformation.mapping.matrix()
    if matrix is None or transformation.needs_z:
        text = tr("It exists only for plane models from translation to affine, not distributed.")
        return Export(None, text)
    calibration = transformation.input_side.plane is not None
    onto_earth = transformation.inverse() if calibration else transformation
    if onto_earth.input_side.plane is not None:
        return Export(None, tr("It needs one side that is not in degrees."))
    frame = transformation.mapping.frame
    probes = frame.restore_source(np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]))
    if onto_earth.inverted:
        probes = transformation.mapping.forward(probes)
        matrix = np.linalg.inv(np.vstack([matrix, [0, 0, 1]]))[:2]
    if onto_earth.output_side.crs is None:
        return Export(None, tr("It needs a target CRS, or a source in degrees."))
    name = "ControlFit target" if calibration else "ControlFit source"
    try:
        return Export(site_crs(name, onto_earth.output_side, matrix, probes))
    except ControlFitError as error:
        return Export(None, str(error))


def _height_row(transformation: Transformation) -> Array:
    """Z as a row of a 3 x 4 matrix on the source."""
    height = transformation.height
    plane = height.mapping.matrix() if height else None
    if height is None or plane is None:
        return np.array([0.0, 0.0, 1.0, 0.0])
    return np.insert(plane[0], 2, height.ratio)


def _spatial_matrix(transformation: Transformation) -> Array | None:
    """The 3 x 4 matrix between the two sides' lengths, heights included."""
    matrix = transformation.mapping.matrix()
    if matrix is None:
        return None
    if len(matrix) == 2:
        matrix = np.vstack([np.insert(matrix, 2, 0.0, axis=1), _height_row(transformation)])
    return (
        np.linalg.inv(np.vstack([matrix, [0, 0, 0, 1]]))[:3] if transformation.inverted else matrix
    )
