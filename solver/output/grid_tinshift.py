"""PROJ's tinshift file: triangles, within each of which the transformation is linear."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from ..arrays import Array, lengths
from ..digits import length
from ..errors import ControlFitError
from ..language import tr
from ..models.base import MatrixModel
from ..monitor import checkpoint
from ..notices import Notice, remark
from ..transform.hull import Hull
from ..transform.mapping import Mapping
from ..transform.transformation import Transformation
from ..version import VERSION
from .grid_file import MARGIN, GridFile, heights_left_out
from .proj_steps import between_sides, height_factor_steps, pipeline, proj_path

_AGREEMENT = 7e-5  # metres at the probes, so that 0.1 mm holds between them too
_MOST_TRIANGLES = 400_000  # about: that dividing may make
_PAIR = 2**32
_PROBES = np.array([[3, 3, 0], [0, 3, 3], [3, 0, 3], [2, 2, 2]]) / 6  # as shares of the corners


def has_triangles(transformation: Transformation) -> bool:
    """Whether its residuals are distributed by triangles."""
    distribution = transformation.mapping.distribution
    return distribution is not None and distribution.name == "triangles"


def tinshift(transformation: Transformation, hull: Hull, path: str) -> GridFile:
    """For a fit with triangles. A side in degrees is written in metres on its local plane."""
    mapping, height = transformation.mapping, transformation.height
    frame = mapping.frame
    distribution: Any = mapping.distribution
    margin = hull.size * (1.0 if isinstance(mapping.model, MatrixModel) else MARGIN)
    vertices, triangles = distribution.mesh(margin / frame.source_scale)
    allowed = _AGREEMENT / (transformation.target.metres_per_unit or 1.0)
    source, triangles, worst = _fine_enough(
        mapping, frame.restore_source(vertices), triangles, allowed
    )
    target = mapping.forward(source)
    columns = {"source_x": source[:, 0], "source_y": source[:, 1]}
    columns.update(target_x=target[:, 0], target_y=target[:, 1])
    steps, notices = [f"+proj=tinshift +file={proj_path(path)}"], _folds(source, target, triangles)
    if height is not None and _differences(height.mapping, source, triangles).max() <= allowed:
        columns["offset_z"] = height.mapping.forward(source)[:, 0]
        steps = height_factor_steps(height.ratio) + steps
    elif height is not None:
        notices.append(heights_left_out())
    document = {
        **_heading(transformation),
        "transformed_components": ["horizontal", "vertical"][: 1 + ("offset_z" in columns)],
        "vertices_columns": list(columns),
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": np.column_stack(list(columns.values())).tolist(),
        "triangles": triangles.tolist(),
    }
    text = tr(
        "Triangles written: {count}. They reach {margin} beyond the control. The worst "
        "difference from the fit is {worst}.",
        count=len(triangles),
        margin=length(margin, transformation.source.unit),
        worst=length(round(worst, 6), transformation.target.unit),
    )
    content = json.dumps(document, separators=(",", ":"), allow_nan=False).encode() + b"\n"
    way = pipeline(between_sides(transformation, steps))
    return GridFile(content, way, worst, [remark("grid", text), *notices])


def _heading(transformation: Transformation) -> dict[str, str]:
    heading = {"file_type": "triangulation_file", "format_version": "1.0"}
    heading["description"] = f"Made by ControlFit {VERSION}."
    whole = between_sides(transformation, ["+proj=tinshift +file=THIS_FILE"])
    if len(whole) > 1:
        heading["description"] += f" Degrees are on a local plane. Use: {pipeline(whole)}"
    for key, side in (("input_crs", transformation.source), ("output_crs", transformation.target)):
        if side.crs is not None and side.is_plain:
            heading[key] = side.crs.for_proj
    return heading


def _fine_enough(
    mapping: Mapping, vertices: Array, triangles: Array, allowed: float
) -> tuple[Array, Array, float]:
    """A model that bends does so within the triangles too, so they are divided to follow it."""
    while True:
        checkpoint()
        differences = _differences(mapping, vertices, triangles)
        if differences.max() <= allowed:
            return vertices, triangles, float(differences.max())
        # A division in four leaves a quarter of the difference.
        if not np.maximum(differences.mean(axis=1) / allowed, 1).sum() <= _MOST_TRIANGLES:
            raise ControlFitError(
                tr(
                    "The model bends too much for triangles to follow it within 0.1 mm. Fit an "
                    "affine model with triangles, or end the name in .gsb for NTv2."
                )
            )
        too_long = differences[:, :3] > allowed
        too_long[~too_long.any(axis=1) & (differences[:, 3] > allowed)] = True
        vertices, triangles = _divided(vertices, triangles, np.unique(_sides(triangles)[too_long]))


def _differences(mapping: Mapping, vertices: Array, triangles: Array) -> Array:
    """From linear (t, 4): at the middle of each side, and of the triangle."""
    with np.errstate(all="ignore"):
        corners, images = vertices[triangles], mapping.forward(vertices)[triangles]
        misses = [mapping.forward(shares @ corners) - shares @ images for shares in _PROBES]
    return np.column_stack([lengths(each) for each in misses])


def _sides(triangles: Array) -> Array:
    """(t, 3): for the side from each corner to the next, one number that holds both its ends."""
    ends = triangles.astype(np.int64), np.roll(triangles, -1, axis=1).astype(np.int64)
    return np.minimum(*ends) * _PAIR + np.maximum(*ends)


def _divided(vertices: Array, triangles: Array, sides: Array) -> tuple[Array, Array]:
    """Halve these sides, which are sorted, in the triangles on both hands: so no gap opens."""
    first = len(vertices)
    vertices = np.vstack([vertices, (vertices[sides // _PAIR] + vertices[sides % _PAIR]) / 2])
    for _ in range(3):  # each time, a triangle's longest such side
        own = _sides(triangles)
        sizes = np.linalg.norm(vertices[own // _PAIR] - vertices[own % _PAIR], axis=2)
        sizes[~np.isin(own, sides)] = 0
        rows = np.flatnonzero(sizes.any(axis=1))
        side = sizes[rows].argmax(axis=1)
        start, end, tip = (triangles[rows, (side + step) % 3] for step in range(3))
        middle = first + np.searchsorted(sides, own[rows, side])
        halves = np.column_stack([start, middle, tip]), np.column_stack([middle, end, tip])
        triangles = np.vstack([np.delete(triangles, rows, axis=0), *halves])
    return vertices, triangles


def _folds(source: Array, target: Array, triangles: Array) -> list[Notice]:
    before, after = (
        np.linalg.det(points[triangles[:, 1:]] - points[triangles[:, :1]])
        for points in (source, target)
    )
    turned = np.sign(before * after)[np.abs(before) > 1e-9 * np.abs(before).max()]
    if turned.min() == turned.max():
        return []
    text = tr("Some triangles fold over. There, PROJ's inverse can give either of two places.")
    return [Notice("folds", text)]
