"""Real QGIS, started once. Where it is missing its tests fail; they are never skipped."""

import pytest
from headless import start_plugin, start_qgis
from qgis.core import QgsProject

_KEPT = []  # QGIS crashes if the application is collected before its layers


@pytest.fixture(scope="session", autouse=True)
def plugin(tmp_path_factory):
    """Each folder that imports this gets the same plugin."""
    if _KEPT:
        yield _KEPT[-1]
        return
    _KEPT.append(start_qgis(tmp_path_factory.mktemp("profile")))
    _KEPT.append(start_plugin())
    yield _KEPT[-1]
    _KEPT[-1].unload()


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()
