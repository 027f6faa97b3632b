"""What a run has to tell the user beside its result."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from .language import tr


class Severity(IntEnum):
    """What a notice does to the verdict's grade."""

    REMARK = 0  # nothing: it asks for no action
    CAUTION = 1  # something could not be checked, or needs a look
    BAD = 2  # something is wrong


class Notice(NamedTuple):
    """A warning or a remark.

    Attributes:
        code: Its kind, for programs to test.
        text: The translated message, which may change between releases.
        severity: The best grade that a fit with this notice can have.
        points: The ids of the points that it is about.
        headline: The verdict's headline where this is the gravest notice; empty for a general one.
        advice: The verdict's advice, likewise.
    """

    code: str
    text: str
    severity: Severity = Severity.CAUTION
    points: tuple[str, ...] = ()
    headline: str = ""
    advice: str = ""

    @property
    def warning(self) -> bool:
        """Whether it asks for action."""
        return self.severity > Severity.REMARK


def mistake(code: str, text: str, points: tuple[str, ...] = (), headline: str = "") -> Notice:
    """A notice of something that is wrong in the control."""
    headline = headline or tr("The control seems to hold a mistake.")
    advice = tr("Follow the warnings, then run again.")
    return Notice(code, text, Severity.BAD, points, headline, advice)


def remark(code: str, text: str, points: tuple[str, ...] = ()) -> Notice:
    """A notice that asks for no action."""
    return Notice(code, text, Severity.REMARK, points)
