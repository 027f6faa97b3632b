"""Transformations to plain JSON values and back. The names here are format version 1."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Array
from ..distribution.surfaces import SPREADS
from ..errors import ControlFitError
from ..language import quoted, tr
from ..models import model_named
from ..models.frame import Frame
from ..transform.hull import Hull
from ..transform.mapping import Mapping
from ..transform.precision import Precision
from ..transform.side import Side
from ..transform.transformation import HeightChange, Transformation

Json = dict[str, Any]


def encode_transformation(transformation: Transformation) -> Json:
    height = transformation.height
    return {
        "mapping": _encode_mapping(transformation.mapping),
        "height": height and {"ratio": height.ratio, "mapping": _encode_mapping(height.mapping)},
        "source": transformation.source.saved(),
        "target": transformation.target.saved(),
        "inverted": transformation.inverted,
    }


def decode_transformation(entry: Json) -> Transformation:
    mapping, height = _decode_mapping(entry["mapping"]), entry["height"]
    if mapping.model.outputs != mapping.model.dimension:
        raise KeyError(mapping.model.name)
    with np.errstate(all="ignore"):
        if mapping.is_singular():
            raise ControlFitError(tr("The transformation is singular: it has no inverse."))
    return Transformation(
        mapping,
        Side.from_saved(entry["source"]),
        Side.from_saved(entry["target"]),
        height and HeightChange(_decode_mapping(height["mapping"]), _positive(height, "ratio")),
        bool(entry["inverted"]),
    )


def encode_precision(precision: Precision) -> Json:
    return {
        "covariance_root": None if precision.root is None else precision.root.tolist(),
        "hull": precision.hull.corners.tolist(),
    }


def decode_precision(entry: Json, count: int) -> Precision:
    known = entry["covariance_root"] is not None
    root = _numbers(entry, "covariance_root", count, count) if known else None
    return Precision(root, Hull(_numbers(entry, "hull", len(entry["hull"]), 2)))


def _encode_mapping(mapping: Mapping) -> Json:
    frame, spread = mapping.frame, mapping.spread
    return {
        "model": mapping.model.name,
        "mirror": frame.mirror,
        "source_centre": frame.source_centre.tolist(),
        "source_scale": frame.source_scale,
        "target_centre": frame.target_centre.tolist(),
        "target_scale": frame.target_scale,
        "coefficients": mapping.coefficients.tolist(),
        "spread": spread
        and {
            "method": spread.name,
            "nodes": spread.nodes.tolist(),
            "coefficients": spread.coefficients.tolist(),
        },
    }


def _decode_mapping(entry: Json) -> Mapping:
    model, spread = model_named(entry["model"]), entry["spread"]
    frame = Frame(
        _numbers(entry, "source_centre", model.dimension),
        _positive(entry, "source_scale"),
        _numbers(entry, "target_centre", model.outputs),
        _positive(entry, "target_scale"),
        bool(entry["mirror"]),
    )
    if spread is not None:
        kind, count = SPREADS[spread["method"]], len(spread["nodes"])
        coefficients = _numbers(spread, "coefficients", count + kind.extra_rows, model.outputs)
        spread = kind(_numbers(spread, "nodes", count, 2), coefficients)
    return Mapping(model, frame, _numbers(entry, "coefficients", model.parameter_count), spread)


def _numbers(entry: Json, name: str, *shape: int) -> Array:
    try:
        values = np.array(entry[name], float)
    except (TypeError, ValueError):
        raise _bad_entry(name) from None
    if values.shape != shape or not np.isfinite(values).all():
        raise _bad_entry(name)
    return values


def _positive(entry: Json, name: str) -> float:
    value = float(_numbers(entry, name))
    if value <= 0:
        raise _bad_entry(name)
    return value


def _bad_entry(name: str) -> ControlFitError:
    return ControlFitError(
        tr("The entry {name} does not hold the numbers it should.", name=quoted(name))
    )
