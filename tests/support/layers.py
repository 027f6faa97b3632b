"""Layers to run on, and runs through ``processing.run``."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from support.truth import control

TEMPORARY = "TEMPORARY_OUTPUT"
_TYPES = {str: "string(0)", float: "double", int: "integer", bool: "boolean"}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.pushWarning(text)

    @property
    def text(self):
        return "\n".join(self.lines)


class AtTheEnd(Log):
    """Acts once the features are written, before the outputs are put in place. It cancels."""

    def __init__(self, act=None):
        super().__init__()
        self._act = act

    def pushInfo(self, text):
        super().pushInfo(text)
        if text.startswith("Features transformed"):
            (self._act or self.cancel)()


def mixed_layer(path, wkts, **columns):
    """A GeoPackage whose one layer takes any geometry. The fids count down."""
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    made = dataset.CreateLayer("mixed")
    for name, values in columns.items():
        kind = type(values[0])
        field = ogr.FieldDefn(name, ogr.OFTString if kind is str else ogr.OFTInteger)
        field.SetSubType(ogr.OFSTBoolean if kind is bool else ogr.OFSTNone)
        made.CreateField(field)
    for row, wkt in enumerate(wkts):
        feature = ogr.Feature(made.GetLayerDefn())
        feature.SetFID(100 - 7 * row)
        feature.SetGeometry(wkt and ogr.CreateGeometryFromWkt(wkt))
        for name, values in columns.items():
            feature[name] = values[row]
        made.CreateFeature(feature)
    return path


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"controlfit:{name}")


def run(name, log=None, context=None, **parameters):
    """The results, with the log under "log". OUTPUT is temporary unless it is given."""
    import processing

    log = log or Log()
    if name != "fit":
        parameters.setdefault("OUTPUT", TEMPORARY)
    plain = {k: str(v) if hasattr(v, "__fspath__") else v for k, v in parameters.items()}
    return {
        **processing.run(f"controlfit:{name}", plain, feedback=log, context=context),
        "log": log,
    }


def refusal(name, **parameters):
    """The message with which a run fails."""
    with pytest.raises(QgsProcessingException) as caught:
        run(name, **parameters)
    message = str(caught.value)
    assert "Traceback" not in message
    assert "fault of its own" not in message
    return message


def layer(kind, /, geometries=None, crs=None, **columns):
    """A memory layer. A geometry is WKT, coordinates or None."""
    columns = {name: np.asarray(values, object).tolist() for name, values in columns.items()}
    fields = [
        f"&field={name}:{_TYPES[type(next((v for v in values if v is not None), 0.0))]}"
        for name, values in columns.items()
    ]
    made = QgsVectorLayer(f"{kind}?index=no{''.join(fields)}", "test layer", "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for row in range(len(next(iter(columns.values())) if geometries is None else geometries)):
        features.append(QgsFeature(made.fields()))
        features[-1].setAttributes([values[row] for values in columns.values()])
        shape = None if geometries is None else geometries[row]
        if shape is not None:
            text = shape if isinstance(shape, str) else f"{kind}({spaced(shape)})"
            features[-1].setGeometry(QgsGeometry.fromWkt(text))
    assert made.dataProvider().addFeatures(features)[0]
    return made


def spaced(point):
    return " ".join(repr(float(value)) for value in point)


def columns_of(side, points):
    return {f"{side}_{axis}": values for axis, values in zip("xyz", np.array(points, float).T)}


def table(source, target, **more):
    return layer("None", **columns_of("source", source), **columns_of("target", target), **more)


def exact_control(model):
    return table(*control(model, noise=0))


def saved_fit(folder, model="similarity", **parameters):
    """The path of the saved true transformation of this model."""
    from support.truth import MODELS

    path = folder / f"{model}.json"
    parameters.setdefault("CONTROL", exact_control(model))
    run("fit", MODEL=MODELS.index(model), TRANSFORMATION=path, **parameters)
    return path


def contents(folder):
    """Everything in a folder and below it, hidden or not."""
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def opened(output):
    found = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "file")
    assert found.isValid()
    return found


def in_project(made):
    return QgsProject.instance().addMapLayer(made)


def column(output, name):
    values = [feature[name] for feature in opened(output).getFeatures()]
    return [None if isinstance(value, QVariant) else value for value in values]


def shapes(output):
    return [feature.geometry() for feature in opened(output).getFeatures()]


def vertices(output, axes="xy"):
    filled = [shape for shape in shapes(output) if not shape.isEmpty()]
    parts = [part for shape in filled for part in shape.constGet().coordinateSequence()]
    every = [vertex for part in parts for ring in part for vertex in ring]
    return np.array([[getattr(vertex, axis)() for axis in axes] for vertex in every])
