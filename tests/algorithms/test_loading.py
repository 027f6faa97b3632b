"""What the dialog adds to the project after a run on a background thread, and its Help button."""

import time
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from support.layers import TEMPORARY, Log, algorithm, exact_control, in_project, layer, opened, run


def sources_loaded(project, **outputs):
    """The new layers' sources, with their numbers of features."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    lots = in_project(layer("Point", [[1, 2], [3, 4]]))
    parameters = {"INPUT": lots.id(), "CONTROL": in_project(exact_control("affine")).id()}
    for name, target in outputs.items():
        parameters[name] = QgsProcessingOutputLayerDefinition(str(target), project)
    made, context, log, ended = algorithm("fitandtransform"), QgsProcessingContext(), Log(), []
    context.setProject(project)
    before, task = (
        set(project.mapLayers()),
        QgsProcessingAlgRunnerTask(made, parameters, context, log),
    )
    task.executed.connect(lambda done, values: ended.append(done))
    QgsApplication.taskManager().addTask(task)
    while not ended:
        QgsApplication.processEvents()
        time.sleep(0.005)
    assert handleAlgorithmResults(made, context, log), log.text
    new = [each for key, each in project.mapLayers().items() if key not in before]
    return {each.source(): each.featureCount() for each in new}


def test_tables_load_from_their_real_place(project, tmp_path):
    job = tmp_path / "job.gpkg"
    run(
        "fitandtransform",
        INPUT=layer("Point", [[1, 2]]),
        CONTROL=exact_control("affine"),
        OUTPUT=job,
    )
    in_project(opened(job))
    table = f"ogr:dbname='{job}' table=\"O'Brien\" (geom)"
    loaded = sources_loaded(project, OUTPUT=table, RESIDUALS=tmp_path / "r.shp")
    assert loaded == {f"{job}|layername=O'Brien": 2, str(tmp_path / "r.shp"): 25}


def test_a_failed_run_loads_nothing(project, tmp_path):
    assert sources_loaded(project, OUTPUT=TEMPORARY, RESIDUALS=tmp_path / "typo/a.shp") == {}


def test_each_help_button_opens_its_page():
    for name, page in (("apply", "drawings"), ("applyraster", "rasters")):
        path = Path(QUrl(algorithm(name).helpUrl()).toLocalFile())
        assert (path.stem, path.is_file()) == (page, True)
