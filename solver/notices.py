"""What a run has to tell the user beside its result."""

from __future__ import annotations

from typing import NamedTuple


class Notice(NamedTuple):
    """A warning or a remark. Programs test ``code``; ``text`` is translated and may change."""

    code: str
    text: str
    warning: bool = True


def remark(code: str, text: str) -> Notice:
    """A notice that asks for no action."""
    return Notice(code, text, warning=False)
