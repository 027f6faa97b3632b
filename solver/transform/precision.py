"""How well a transformation places any point."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, blocks, finite_rows, gram, symmetric_eigen
from ..control import as_points
from ..errors import ControlFitError
from ..language import tr
from .hull import Hull
from .transformation import Transformation


@dataclass(frozen=True, eq=False)
class Precision:
    """The covariance of the coefficients is ``root @ root.T``; None without redundancy.

    ``hull`` surrounds the control on the source's plane.
    """

    root: Array | None
    hull: Hull


def point_covariance(transformation: Transformation, root: Array | None, points: Any) -> Array:
    """The covariance (m, d, d) of the points' images, in their side's unit of length.

    A distribution of the residuals states its own, which includes the model's.
    """
    mapping = transformation.mapping
    dimension = mapping.model.dimension
    points = as_points(points, "points")
    if root is None or not len(points):
        return np.full((len(points), dimension, dimension), np.nan)
    if points.shape[1] < dimension:
        raise ControlFitError(tr("A 3D transformation needs points with a Z."))
    if transformation.inverted:
        points = transformation.apply_or_nan(points)
    source = transformation.source.flatten(points)[:, :dimension]
    if mapping.distribution is not None:
        covariances = mapping.covariances(source)
    else:
        covariances = np.empty((len(source), dimension, dimension))
        for rows in blocks(len(source)):
            covariances[rows] = gram(mapping.jacobian(source[rows]) @ root)
    if transformation.inverted:
        known = finite_rows(source)
        back = np.linalg.inv(mapping.gradient(source[known]))
        covariances[known] = back @ covariances[known] @ back.swapaxes(1, 2)
    return covariances


def worst_sigmas(
    transformation: Transformation, root: Array | None, points: Array, owners: Array, count: int
) -> Array:
    """The sigmas in x and y (count, 2) at the least certain of each owner's points."""
    covariances = point_covariance(transformation, root, points)
    variances = covariances[:, [0, 1], [0, 1]]
    order = np.lexsort([variances.sum(axis=1), owners])
    worst = order[np.diff(owners[order], append=-1) != 0]
    sigmas = np.full((count, 2), np.nan)
    sigmas[owners[worst]] = np.sqrt(variances[worst])
    return sigmas


def error_ellipses(covariances: Array) -> Array:
    """Standard ellipses in plan (m, 3): semi-major axis, semi-minor axis, azimuth of the major."""
    values, vectors = symmetric_eigen(covariances[:, :2, :2])
    with np.errstate(invalid="ignore"):  # numpy 1.20 warns of the remainder of NaN
        azimuth = np.degrees(np.arctan2(vectors[:, 0, 1], vectors[:, 1, 1])) % 180
    return np.column_stack([np.sqrt(np.maximum(values[:, ::-1], 0)), azimuth])
