"""ControlFit: weighted least-squares transformations for QGIS Processing."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    """QGIS's way in. The plugin has no use for ``iface``, which is None in qgis_process."""
    from .plugin.lifecycle import ControlFitPlugin

    return ControlFitPlugin()
