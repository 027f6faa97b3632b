"""The TRANSFORMATION file: its envelope, its checksum, and what comes out of it."""

from __future__ import annotations

import hashlib
import json
import os
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..language import quoted, tr
from ..monitor import checkpoint
from ..reading.text import read_bytes
from ..transform.precision import Precision, point_covariance
from ..transform.transformation import Transformation
from ..version import VERSION
from . import encoding
from .exports import exports
from .files import write_text

FORMAT = "controlfit-transformation"
FORMAT_VERSION = 2  # the newest; a file gets the oldest that can hold it
_MAX_MEGABYTES = 1000
# What decides the coordinates, and what a user might edit in the belief that it does.
_SEALED = ("model", "parameters", "transformation", "precision")


@dataclass(frozen=True, eq=False)
class SavedTransformation:
    """A transformation as it is kept. ``record`` tells how it came about, for an audit."""

    transformation: Transformation
    precision: Precision | None = None
    parameters: dict[str, Any] = field(default_factory=dict)
    record: dict[str, Any] = field(default_factory=dict)

    @property
    def sigma0(self) -> float | None:
        return self.record.get("statistics", {}).get("sigma0")

    @property
    def dof(self) -> int | None:
        return self.record.get("statistics", {}).get("dof")

    @property
    def residuals(self) -> Array:
        points = self.record.get("points", {})
        axes = ("vx", "vy", "vz")[: self.transformation.mapping.model.dimension]
        return np.array([points.get(axis, []) for axis in axes], float).T

    @property
    def outliers(self) -> Array:
        return np.array(self.record.get("points", {}).get("outlier", []), bool)

    def point_covariance(self, points: Any) -> Array:
        """The covariance (m, d, d) of transformed points; NaN where the fit gives none."""
        root = self.precision.root if self.precision else None
        return point_covariance(self.transformation, root, points)

    def text(self) -> str:
        model = self.transformation.mapping.model
        document = {
            "format": FORMAT,
            "version": encoding.format_version(self.transformation),
            "software": f"ControlFit {VERSION}",
            "checksum": None,
            "model": model.name,
            "equations": model.equations.split("\n"),
            "parameters": self.parameters,
            "exports": {name: each.text for name, each in exports(self.transformation).items()},
            "transformation": encoding.encode_transformation(self.transformation),
            "precision": self.precision and encoding.encode_precision(self.precision),
            "record": self.record,
        }
        document["checksum"] = _checksum(document)
        return json_text(document) + "\n"

    def save(self, path: str | os.PathLike[str]) -> None:
        write_text(path, self.text())


def load(path: str | os.PathLike[str]) -> SavedTransformation:
    """Read a saved transformation. Raise ControlFitError for one that cannot be trusted."""
    data = read_bytes(path, _MAX_MEGABYTES)
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        raise ControlFitError(
            tr(
                "{path} is not a ControlFit transformation, or is cut short: it is not valid JSON.",
                path=path,
            )
        ) from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise ControlFitError(tr("{path} is not a ControlFit transformation.", path=path))
    version = document.get("version")
    if isinstance(version, (int, float)) and version > FORMAT_VERSION:
        raise ControlFitError(
            tr(
                "{path} has format version {version}, from a newer ControlFit. "
                "This one reads up to version {known}. Update ControlFit.",
                path=path,
                version=version,
                known=FORMAT_VERSION,
            )
        )
    try:
        return _decode(document)
    except ControlFitError as error:
        reason = str(error)
    except KeyError as error:
        reason = tr("The entry {name} is missing or unknown.", name=quoted(str(error.args[0])))
    except (TypeError, ValueError, AttributeError, OverflowError):
        reason = tr("An entry has the wrong form.")
    raise ControlFitError(
        tr(
            "{path} is damaged. {reason} Restore the file, or run the fit again.",
            path=path,
            reason=reason,
        )
    )


def json_text(value: Any, indent: str = "") -> str:
    """JSON with a line for each entry of an object, and each list on one line."""
    checkpoint()
    if not isinstance(value, dict) or not value:
        return json.dumps(value, ensure_ascii=False, allow_nan=False, default=np.generic.item)
    inner = indent + "  "
    entries = [f"{inner}{json_text(key)}: {json_text(each, inner)}" for key, each in value.items()]
    return "{\n" + ",\n".join(entries) + f"\n{indent}}}"


def _decode(document: dict[str, Any]) -> SavedTransformation:
    if document["version"] not in range(1, FORMAT_VERSION + 1) or document["version"] is True:
        raise KeyError("version")
    transformation = encoding.decode_transformation(document["transformation"])
    precision = document["precision"] and encoding.decode_precision(
        document["precision"], transformation.mapping.model.parameter_count
    )
    if document["checksum"] != _checksum(document):
        raise ControlFitError(tr("Its numbers were changed after it was saved."))
    record = dict(document.get("record", {}))
    return SavedTransformation(transformation, precision, document["parameters"], record)


def _checksum(document: dict[str, Any]) -> str:
    # Every number counts by its value, so that a tool which respells 1.0 as 1 does no harm.
    sealed = json.loads(
        json.dumps([document[name] for name in _SEALED]),
        parse_int=lambda text: float(text) + 0.0,
        parse_float=lambda text: float(text) + 0.0,
    )
    return hashlib.sha256(json.dumps(sealed, sort_keys=True).encode()).hexdigest()
