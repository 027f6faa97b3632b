"""Errors whose text is meant for the user."""

from __future__ import annotations

from collections.abc import Sequence

from .language import tr


class ControlFitError(ValueError):
    """Input that cannot be used. The message names the cause and the cure."""


class GeometryError(ControlFitError):
    """The control is too sparse, or badly placed, for the model."""


class MirrorError(ControlFitError):
    """The control is mirrored, and the model cannot mirror."""


class ConvergenceError(ControlFitError):
    """An iterated fit did not settle."""


class PointError(ControlFitError):
    """Some points cannot be transformed. ``rows`` counts them from 0."""

    def __init__(self, message: str, reason: str = "", rows: Sequence[int] = ()) -> None:
        super().__init__(message)
        self.reason = reason
        self.rows = rows

    @classmethod
    def naming(cls, points: str, reason: str, rows: Sequence[int] = ()) -> PointError:
        text = tr(
            "These points cannot be transformed: {points}. {reason}", points=points, reason=reason
        )
        return cls(text, reason, rows)


class CancelledError(Exception):
    """The user stopped the run. Not a ControlFitError, so that no fallback swallows it."""
