"""What users see in the toolbox and on the map."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
)
from qgis.PyQt.QtCore import QSize
from reference import PAGE, reference

from controlfit.solver.fitting.options import DISTRIBUTIONS, HEIGHTS, OUTLIERS
from controlfit.solver.reading.control_files import FORMATS
from support.cases import EXAMPLES
from support.layers import Log, algorithm, in_project, opened


def loaded(project, name, **parameters):
    """Run, and load the outputs as the dialog does."""
    context, log, made = QgsProcessingContext(), Log(), algorithm(name)
    context.setProject(project)
    sinks = [each.name() for each in made.parameterDefinitions() if each.type() == "sink"]
    parameters.update({s: QgsProcessingOutputLayerDefinition("memory:", project) for s in sinks})
    results, done = made.run(parameters, context, log)
    assert done, log.text
    layers = {s: QgsProcessingUtils.mapLayerFromString(results[s], context) for s in sinks}
    for sink in sorted(sinks, reverse=True):
        project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layers[sink]))
        processor = context.layerToLoadOnCompletionDetails(results[sink]).postProcessor()
        processor.postProcessLayer(layers[sink], context, log)
    return layers


def pixels_of(colour, shown):
    settings = QgsMapSettings()
    settings.setLayers([shown])
    settings.setOutputSize(QSize(500, 500))
    settings.setExtent(shown.extent().buffered(100))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return sum(image.pixelColor(x, y).name() == colour for x in range(500) for y in range(500))


@pytest.mark.parametrize(
    ("settings", "statuses"),
    [
        ({"OUTLIERS": 1}, {"Used": 9, "Check point": 1, "Rejected (arrow not to scale)": 1}),
        ({"EXCLUDE": "P5", "TOLERANCE": 0.1}, {"Used": 9, "Check point": 1, "Outlier": 1}),
        ({}, {"Used": 9, "Check point": 1, "Outlier": 1}),
    ],
)
def test_outputs_load_styled(project, settings, statuses):
    parcels = in_project(opened(EXAMPLES / "drawing/parcels.csv"))
    parcels.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#123456"}))
    control = str(EXAMPLES / "drawing/control.csv")
    layers = loaded(project, "fitandtransform", INPUT=parcels, CONTROL=control, **settings)
    residuals = layers["RESIDUALS"]
    rules = residuals.renderer().rootRule().children()
    assert {
        r.label(): len(list(residuals.getFeatures(r.filterExpression()))) for r in rules
    } == statuses
    assert len({rule.symbol().symbolLayer(1).properties()["name"] for rule in rules}) == 3
    assert "arrows × " in residuals.name()
    assert residuals.labelsEnabled()
    assert all(field.alias() for field in residuals.fields())
    assert pixels_of("#0072b2", residuals) > 200
    assert layers["OUTPUT"].renderer().symbol().color().name() == "#123456"
    order = project.layerTreeRoot().layerOrder()
    assert order.index(residuals) < order.index(layers["OUTPUT"])


def test_stakeout_lines_load_labelled(project):
    lots, stations = (str(EXAMPLES / f"boundary/{name}.csv") for name in ("lots", "stations"))
    lines = loaded(project, "stakeout", INPUT=lots, STATIONS=stations)["OUTPUT"]
    assert lines.labelsEnabled()
    assert pixels_of("#d55e00", lines) > 100


def test_every_algorithm_is_described():
    algorithms = QgsApplication.processingRegistry().providerById("controlfit").algorithms()
    assert len(algorithms) == 15
    for each in algorithms:
        assert all([each.group(), each.tags(), each.shortHelpString()])
        assert not each.icon().pixmap(24).isNull()
        assert all(parameter.help() for parameter in each.parameterDefinitions())


def test_the_sample_models_are_listed():
    models = QgsApplication.processingRegistry().providerById("controlfit_models").algorithms()
    assert [each.canExecute()[0] for each in models] == [True] * 3


def test_a_first_run_needs_two_layers():
    made = algorithm("fitandtransform")
    parameters = made.parameterDefinitions()
    flags = QgsProcessingParameterDefinition.Flag
    inputs = [each for each in parameters if not each.isDestination()]
    needed = [p for p in inputs if p.defaultValue() is None and not p.flags() & flags.FlagOptional]
    assert [each.name() for each in needed] == ["INPUT", "CONTROL"]
    assert sum(not each.flags() & flags.FlagAdvanced for each in inputs) == 8


def test_each_choice_has_a_label():
    for name, parameter, choices in (
        ("fit", "OUTLIERS", OUTLIERS),
        ("fit", "HEIGHT", HEIGHTS),
        ("fit", "DISTRIBUTION", DISTRIBUTIONS),
        ("importcontrol", "FORMAT", FORMATS),
    ):
        made = algorithm(name)
        assert len(made.parameterDefinition(parameter).options()) == len(choices)


def test_the_reference_is_true_to_the_code():
    assert PAGE.read_text(encoding="utf-8") == reference(), "run: make docs"
