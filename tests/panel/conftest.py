import sys

import pytest

from support.qgis_fixtures import plugin, project  # noqa: F401
from support.window import Window


@pytest.fixture
def window(project, monkeypatch):  # noqa: F811
    """A panel beside a map. An exception in a slot fails the test."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: raised.append(error))
    opened = Window(project)
    yield opened
    opened.shut()
    if raised:
        raise raised[0]
