"""NULL, on Qt5 and Qt6."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QVariant


def is_null(value: Any) -> bool:
    """NULL is a null QVariant on Qt5, and None on Qt6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())
