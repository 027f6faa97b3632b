"""The numbers in a saved transformation, checked as they are read."""

from __future__ import annotations

from typing import Any

import numpy as np

from .arrays import Array
from .errors import ControlFitError
from .language import quoted, tr

Json = dict[str, Any]


def numbers(entry: Json, name: str, *shape: int) -> Array:
    """Finite numbers of this shape."""
    try:
        values = np.array(entry[name], float)
    except (TypeError, ValueError):
        raise bad_entry(name) from None
    if values.shape != shape or not np.isfinite(values).all():
        raise bad_entry(name)
    return values


def positive(entry: Json, name: str, *shape: int) -> Array:
    """The same, all above zero."""
    values = numbers(entry, name, *shape)
    if (values <= 0).any():
        raise bad_entry(name)
    return values


def bad_entry(name: str) -> ControlFitError:
    """The error for an entry that cannot be used."""
    return ControlFitError(
        tr("The entry {name} does not hold the numbers it should.", name=quoted(name))
    )
