"""Where a project keeps its job. QGIS preserves the entry, also while the plugin is not loaded."""

from __future__ import annotations

from qgis.core import QgsProject

_PLACE = ("ControlFit", "job")


def read_job(project: QgsProject) -> str:
    """The stored text; empty where there is none."""
    return str(project.readEntry(*_PLACE)[0])


def write_job(project: QgsProject, text: str) -> None:
    project.writeEntry(*_PLACE, text)
