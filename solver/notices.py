"""What a run has to tell the user beside its result."""

from __future__ import annotations

from enum import IntEnum
from typing import Any, NamedTuple

from .language import tr


class Severity(IntEnum):
    """What a notice does to the verdict's grade."""

    REMARK = 0  # nothing: it asks for no action
    CAUTION = 1  # something could not be checked, or needs a look
    BAD = 2  # something is wrong


class _Message(NamedTuple):
    code: str
    text: str
    warning: bool


class Notice(_Message):
    """A warning or a remark. It unpacks and compares as its first three attributes.

    Attributes:
        code: Its kind, for programs to test.
        text: The translated message, which may change between releases.
        warning: Whether it asks for action.
        severity: The best grade that a fit with this notice can have.
        points: The ids of the points that it is about.
        headline: The verdict's headline where this is the gravest notice; empty for a general one.
        advice: The verdict's advice, likewise.
    """

    severity: Severity
    points: tuple[str, ...]
    headline: str
    advice: str

    def __new__(
        cls,
        code: str,
        text: str,
        severity: Severity = Severity.CAUTION,
        points: tuple[str, ...] = (),
        headline: str = "",
        advice: str = "",
        *,
        warning: bool = True,
    ) -> Notice:
        severity = Severity(severity) if warning else Severity.REMARK
        notice = super().__new__(cls, code, text, severity > Severity.REMARK)
        vars(notice).update(severity=severity, points=points, headline=headline, advice=advice)
        return notice

    def _asdict(self) -> dict[str, Any]:
        return {**super()._asdict(), **vars(self)}

    def _replace(self, **changes: Any) -> Notice:
        return Notice(**{"code": self.code, "text": self.text, **vars(self), **changes})


def mistake(code: str, text: str, points: tuple[str, ...] = (), headline: str = "") -> Notice:
    """A notice of something that is wrong in the control."""
    headline = headline or tr("The control seems to hold a mistake.")
    advice = tr("Follow the warnings, then run again.")
    return Notice(code, text, Severity.BAD, points, headline, advice)


def remark(code: str, text: str, points: tuple[str, ...] = ()) -> Notice:
    """A notice that asks for no action."""
    return Notice(code, text, Severity.REMARK, points)
