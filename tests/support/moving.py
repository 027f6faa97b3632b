"""Simple fits whose results can be worked out by hand, and outputs as the project gets them."""

import numpy as np
from qgis.core import QgsProject

from support.layers import TEMPORARY, Log, run, table

CORNERS = np.array([[0.0, 0], [100, 0], [100, 100], [0, 100], [40, 30]])


def turned(points, degrees=30, scale=1.0, shift=(1000, 2000)):
    """Counter-clockwise about the origin, then scaled and shifted."""
    points = np.asarray(points, float)
    moved = (points[:, 0] + 1j * points[:, 1]) * scale * np.exp(1j * np.radians(degrees))
    return np.column_stack([moved.real, moved.imag]) + shift


def fit_file(folder, source=CORNERS, target=None, **parameters):
    """By default, a turn of 30 degrees."""
    path, target = folder / "fit.json", turned(source) if target is None else target
    run("fit", CONTROL=table(source, target), TRANSFORMATION=path, **parameters)
    return path


def loaded(name, **parameters):
    """The layers that a run adds to the project, from the top down."""
    import processing

    project = QgsProject.instance()
    before = set(project.mapLayers())
    plain = {k: str(v) if hasattr(v, "__fspath__") else v for k, v in parameters.items()}
    processing.runAndLoadResults(f"controlfit:{name}", {"OUTPUT": TEMPORARY, **plain}, Log())
    nodes = project.layerTreeRoot().findLayers()
    return [node.layer() for node in nodes if node.layerId() not in before]
