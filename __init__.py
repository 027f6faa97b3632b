"""ControlFit: weighted least-squares transformations for QGIS."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    """QGIS's way in. ``iface`` is None in qgis_process."""
    from .plugin.lifecycle import ControlFitPlugin

    return ControlFitPlugin(has_window=iface is not None)
