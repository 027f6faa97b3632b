"""Translation without Qt: the host installs a function that looks a text up."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_lookup: Callable[[str], str] = str
NAMES_SHOWN = 12


def install(lookup: Callable[[str], str] | None) -> None:
    """Translate with ``lookup`` from now on; None returns to English."""
    global _lookup
    _lookup = lookup or str


def tr(text: str, /, **values: object) -> str:
    """Translate a text and fill in its {placeholders}."""
    translated = _lookup(text) or text
    return translated.format(**values) if values else translated


def translatable(text: str) -> str:
    """Mark a constant for the catalogues. Whoever shows it passes it through ``tr``."""
    return text


def listing(names: Iterable[object]) -> str:
    """Names for a message, cut short where there are many."""
    texts = [str(name) for name in names]
    shown = ", ".join(texts[:NAMES_SHOWN])
    if len(texts) <= NAMES_SHOWN:
        return shown
    return tr("{names} and {count} more", names=shown, count=len(texts) - NAMES_SHOWN)


def quoted(text: str) -> str:
    """A user's text for a message, cut short where it is long."""
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}..."'
