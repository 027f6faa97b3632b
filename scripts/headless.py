"""Starts QGIS without a screen, with Processing and the plugin."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any

from checkout import load_package


def start_qgis(profile: Path) -> Any:
    """The application, on a scratch profile. Keep the reference."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = os.environ["XDG_CONFIG_HOME"] = str(profile)
    from qgis.core import QgsApplication

    application = QgsApplication([], True, str(profile))
    application.initQgis()
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    return application


def start_plugin() -> Any:
    """Keep the reference."""
    plugin = load_package().classFactory(None)
    plugin.initProcessing()
    return plugin
