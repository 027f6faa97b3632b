"""The TRANSFORMATION file: its envelope, its checksum, and what comes out of it."""

from __future__ import annotations

import codecs
import hashlib
import json
import os
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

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
    """A transformation as it is kept in a file. ``load`` gives one.

    Attributes:
        transformation: What moves points.
        precision: The covariance of the model and the control's hull; None if it was not fitted.
        parameters: By name, each with its "value", "sigma", "t" and "p_value".
        record: How it came about, for an audit: inputs, options, statistics, notices and points.
    """

    transformation: Transformation
    precision: Precision | None = None
    parameters: dict[str, Any] = field(default_factory=dict)
    record: dict[str, Any] = field(default_factory=dict)

    @property
    def sigma0(self) -> float | None:
        """The fit's standard error of unit weight: a length, or a ratio where it had sigmas."""
        return self.record.get("statistics", {}).get("sigma0")

    @property
    def dof(self) -> int | None:
        """The fit's degrees of freedom."""
        return self.record.get("statistics", {}).get("dof")

    @property
    def residuals(self) -> Array:
        """Transformed minus given (n, d), before any distribution, in the target's ``unit``."""
        points = self.record.get("points", {})
        axes = ("vx", "vy", "vz")[: self.transformation.mapping.model.dimension]
        return np.array([points.get(axis, []) for axis in axes], float).T

    @property
    def outliers(self) -> Array:
        """Which of the n pairs failed the blunder test (n,)."""
        return np.array(self.record.get("points", {}).get("outlier", []), bool)

    def point_covariance(self, points: ArrayLike) -> Array:
        """The covariance (m, d, d) of source points (m, 2 or 3) once they are transformed.

        It is in the target's ``unit`` squared, includes any distribution of the residuals, and is
        NaN where the fit gives none.
        """
        root = self.precision.root if self.precision else None
        return point_covariance(self.transformation, root, points)

    def text(self) -> str:
        """The file's JSON, in the oldest format version that can hold it."""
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
        """Write the file, whole or not at all."""
        write_text(path, self.text())


def load(path: str | os.PathLike[str]) -> SavedTransformation:
    """Read a saved transformation, of this or any earlier release.

    Raises:
        ControlFitError: The file is something else, damaged, edited, or from a newer release.

    Example:
        >>> from controlfit_solver import fit, load
        >>> fit([[0, 0]], [[100, 200]], "translation").save("site.json")
        >>> load("site.json").transformation.apply([1, 2])
        array([101., 202.])
    """
    data = read_bytes(path, _MAX_MEGABYTES)
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        if data.lstrip(codecs.BOM_UTF8 + b" \t\r\n")[:1] not in (b"{", b""):
            raise _something_else(path) from None
        raise ControlFitError(
            tr(
                "{path} is not a ControlFit transformation, or is cut short: it is not valid JSON.",
                path=path,
            )
        ) from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise _something_else(path)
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


def _something_else(path: str | os.PathLike[str]) -> ControlFitError:
    return ControlFitError(
        tr(
            "{path} is not a ControlFit transformation. If it holds control points, fit them "
            "first, with Fit a transformation (or controlfit fit --save). Then give the JSON file "
            "that the fit saves as the transformation.",
            path=path,
        )
    )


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
