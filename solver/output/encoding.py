"""Transformations to plain JSON values and back. A released name never changes."""

from __future__ import annotations

import numpy as np

from ..distribution import METHODS
from ..errors import ControlFitError
from ..language import tr
from ..models import model_named
from ..models.frame import Frame
from ..saved_entries import Json, bad_entry, numbers, positive
from ..transform.hull import Hull
from ..transform.mapping import Mapping
from ..transform.precision import Precision
from ..transform.side import Side
from ..transform.transformation import HeightChange, Transformation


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
        height and HeightChange(_decode_mapping(height["mapping"]), _ratio(height)),
        bool(entry["inverted"]),
    )


def encode_precision(precision: Precision) -> Json:
    return {
        "covariance_root": None if precision.root is None else precision.root.tolist(),
        "hull": precision.hull.corners.tolist(),
    }


def decode_precision(entry: Json, count: int) -> Precision:
    known = entry["covariance_root"] is not None
    root = numbers(entry, "covariance_root", count, count) if known else None
    return Precision(root, Hull(numbers(entry, "hull", len(entry["hull"]), 2)))


def _encode_mapping(mapping: Mapping) -> Json:
    frame = mapping.frame
    return {
        "model": mapping.model.name,
        "mirror": frame.mirror,
        "source_centre": frame.source_centre.tolist(),
        "source_scale": frame.source_scale,
        "target_centre": frame.target_centre.tolist(),
        "target_scale": frame.target_scale,
        "coefficients": mapping.coefficients.tolist(),
        "spread": mapping.distribution and mapping.distribution.saved(),
    }


def _decode_mapping(entry: Json) -> Mapping:
    model, distributed = model_named(entry["model"]), entry["spread"]
    frame = Frame(
        numbers(entry, "source_centre", model.dimension),
        float(positive(entry, "source_scale")),
        numbers(entry, "target_centre", model.outputs),
        float(positive(entry, "target_scale")),
        bool(entry["mirror"]),
    )
    distribution = None
    if distributed is not None:
        distribution = METHODS[distributed["method"]].from_saved(distributed, model)
    return Mapping(
        model, frame, numbers(entry, "coefficients", model.parameter_count), distribution
    )


def _ratio(height: Json) -> float:
    ratio = float(numbers(height, "ratio"))
    if ratio == 0:
        raise bad_entry("ratio")
    return ratio


def format_version(transformation: Transformation) -> int:
    """The oldest version of the saved file that can hold it."""
    height, mappings = transformation.height, [transformation.mapping]
    versions = [transformation.source.format_version, transformation.target.format_version]
    if height is not None:
        mappings.append(height.mapping)
        versions.append(2 if height.ratio < 0 else 1)
    versions += [each.distribution.format_version for each in mappings if each.distribution]
    return max(versions)
