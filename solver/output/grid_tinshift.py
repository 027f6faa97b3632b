"""PROJ's tinshift file: triangles, within each of which the transformation is linear."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from ..arrays import Array, lengths
from ..digits import length
from ..errors import ControlFitError
from ..language import tr
from ..monitor import checkpoint
from ..notices import Notice, remark
from ..transform.hull import Hull
from ..transform.mapping import Mapping
from ..transform.transformation import Transformation
from ..version import VERSION
from .grid_file import MARGIN, GridFile, heights_left_out
from .proj_steps import between_sides, height_factor_steps, pipeline, proj_path

_AGREEMENT = 8e-5  # metres at the probes, so that 0.1 mm holds between them too
_MOST_TRIANGLES = 600_000  # that dividing may make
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
    vertices, triangles = distribution.mesh(MARGIN * hull.size / frame.source_scale)
    allowed = _AGREEMENT / (transformation.target.metres_per_unit or 1.0)
    source, triangles, worst = _fine_enough(
        mapping, frame.restore_source(vertices), triangles, allowed
    )
    target = mapping.forward(source)
    columns = {"source_x": source[:, 0], "source_y": source[:, 1]}
    columns.update(target_x=target[:, 0], target_y=target[:, 1])
    steps, notices = [f"+proj=tinshift +file={proj_path(path)}"], _folds(source, target, triangles)
    if height is not None and _worst(height.mapping, source, triangles) <= allowed:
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
        margin=length(MARGIN * hull.size, transformation.source.unit),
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
    worst = _worst(mapping, vertices, triangles)
    while not worst <= allowed:
        # Each division makes four times the triangles, and a quarter of the difference.
        if not len(triangles) * max(worst / allowed / 2, 4) <= _MOST_TRIANGLES:
            raise ControlFitError(
                tr(
                    "The model bends too much for triangles to follow it within 0.1 mm. Fit an "
                    "affine model with triangles, or end the name in .gsb for NTv2."
                )
            )
        vertices, triangles = _divided(vertices, triangles)
        worst = _worst(mapping, vertices, triangles)
    return vertices, triangles, worst


def _worst(mapping: Mapping, vertices: Array, triangles: Array) -> float:
    """The largest difference from linear, at the middle of each side and of each triangle."""
    with np.errstate(all="ignore"):
        corners, images = vertices[triangles], mapping.forward(vertices)[triangles]
        return float(
            np.max([lengths(mapping.forward(at @ corners) - at @ images).max() for at in _PROBES])
        )


def _divided(vertices: Array, triangles: Array) -> tuple[Array, Array]:
    """Each triangle as four, by the middles of its sides."""
    checkpoint()
    ends = np.sort(np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2), axis=2)
    keys = ends[:, :, 0].astype(np.int64) * len(vertices) + ends[:, :, 1]
    sides, places = np.unique(keys.ravel(), return_inverse=True)
    middles = places.reshape(-1, 3) + len(vertices)
    tips = np.stack([triangles, middles, np.roll(middles, 1, axis=1)], axis=2).reshape(-1, 3)
    added = (vertices[sides // len(vertices)] + vertices[sides % len(vertices)]) / 2
    return np.vstack([vertices, added]), np.vstack([tips, middles])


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
