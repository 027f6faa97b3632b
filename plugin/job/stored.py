"""A job as the text that a project keeps.

A change to it needs a new VERSION, a way to read the old ones, and a new file in tests/fixtures.
"""

from __future__ import annotations

import json
from dataclasses import asdict

from ...solver.errors import ControlFitError
from ...solver.fitting.options import FitOptions
from ...solver.language import tr
from ...solver.notices import Notice, Severity
from .state import State, columns_of, control_of

VERSION = 1


def text_of(state: State) -> str:
    """JSON, at full precision. An unknown number is null."""
    control = state.control
    pairs = {
        name: [value if value == value else None for value in values]
        for name, values in columns_of(control).items()
    }
    entry = {
        "version": VERSION,
        "pairs": pairs,
        "source_crs": control.source_crs,
        "target_crs": control.target_crs,
        "notices": [notice._asdict() for notice in control.notices],
        "options": asdict(state.options),
        "layers": state.layers,
        "survey": state.survey,
        "max_distance": state.max_distance,
        "origin": state.origin,
        "former_roles": dict(state.former_roles),
    }
    return json.dumps(entry)


def state_of(text: str) -> State:
    """Raise ControlFitError for a text that is damaged, or from a later version."""
    try:
        entry = json.loads(text)
        if entry["version"] <= VERSION:
            return _state(entry)
    except (ValueError, LookupError, TypeError) as error:
        text = tr("The job in this project is damaged, and cannot be opened: {reason}")
        raise ControlFitError(text.format(reason=error)) from None
    raise ControlFitError(tr("The job in this project needs a later version of ControlFit."))


def _state(entry: dict) -> State:
    pairs = {
        name: [float("nan") if value is None else value for value in values]
        for name, values in entry["pairs"].items()
    }
    notices = [
        Notice(**{**each, "severity": Severity(each["severity"]), "points": tuple(each["points"])})
        for each in entry["notices"]
    ]
    return State(
        control_of(pairs, entry["source_crs"], entry["target_crs"], notices),
        FitOptions(**entry["options"]),
        tuple(entry["layers"]),
        entry["survey"],
        entry["max_distance"],
        entry["origin"],
        dict(entry["former_roles"]),
    )
