"""Buttons with QGIS's own icons."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QToolButton


def tool_button(label: str, icon: str) -> QToolButton:
    """The label is its tooltip, and what a screen reader says."""
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(f"/{icon}"))
    button.setIconSize(QSize(18, 18))
    button.setAutoRaise(True)
    button.setText(label)
    button.setToolTip(label)
    return button
