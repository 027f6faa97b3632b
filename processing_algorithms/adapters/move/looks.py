"""A layer's style, read once on the thread that owns the layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsMapLayer,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbolLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRenderContext,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtXml import QDomDocument

from ..main_thread import try_on_main_thread
from ..nulls import is_null

_PROBES = (10.0, 50.0, 250.0)  # values of a field, to see what an expression makes of them
_USUAL_RENDERERS = ("singleSymbol", "embeddedSymbol")
_MAP_UNITS = QgsUnitTypes.RenderUnit.RenderMapUnits


class Looks(NamedTuple):
    """A style as QML, and the fields that turn or size what it draws.

    Attributes:
        angles: Fields that count counter-clockwise.
        azimuths: Fields that count clockwise.
        sizes: Heights of text, in map units.
        unclear: Fields that go into a rotation in some other way.
        positions: The x and y of labels that were placed by hand.
        classifies: Whether it has categories or rules, as no layer does unless a user set them.
    """

    qml: str = ""
    angles: tuple[str, ...] = ()
    azimuths: tuple[str, ...] = ()
    sizes: tuple[str, ...] = ()
    unclear: tuple[str, ...] = ()
    positions: tuple[tuple[str, str], ...] = ()
    classifies: bool = False


def looks_of(layer: QgsVectorLayer) -> Looks:
    """May be called on any thread."""
    found: list[Looks] = []

    def read() -> None:
        if not found:
            found.append(_read(layer))

    if layer.thread() != QThread.currentThread():
        try_on_main_thread(read)
    read()  # if the main thread does not answer, it is not changing the style either
    return found[0]


def qml_of(layer: QgsVectorLayer) -> str:
    """All of a style that still holds after a move: not its CRS, extent or metadata."""
    kinds = QgsMapLayer.StyleCategory
    kept = kinds.Symbology | kinds.Labeling | kinds.Diagrams | kinds.Rendering | kinds.MapTips
    document = QDomDocument()
    layer.exportNamedStyle(document, categories=kept | kinds.Fields | kinds.Forms)
    root = document.documentElement()
    root.removeChild(root.firstChildElement("expressionfields"))  # an output stores their values
    return str(document.toString())


def _read(layer: QgsVectorLayer) -> Looks:
    senses: dict[str, set[int]] = {}
    for rotation in _rotations(layer):
        for name in _fields_of(rotation, layer):
            senses.setdefault(name, set()).add(_sense(rotation, layer, name))
    sizes = [name for size in _sizes(layer) for name in _fields_of(size, layer)[:1]]
    return Looks(
        qml_of(layer),
        tuple(name for name, sense in senses.items() if sense == {-1}),
        tuple(name for name, sense in senses.items() if sense == {1}),
        tuple(dict.fromkeys(sizes)),
        tuple(name for name, sense in senses.items() if sense not in ({1}, {-1})),
        tuple(_positions(layer)),
        bool(layer.renderer()) and layer.renderer().type() not in _USUAL_RENDERERS,
    )


def _rotations(layer: QgsVectorLayer) -> Iterator[QgsProperty]:
    """Those of markers and labels. QGIS counts both clockwise."""
    symbols = list(layer.renderer().symbols(QgsRenderContext())) if layer.renderer() else []
    while symbols:
        for part in symbols.pop().symbolLayers():
            follows_line = isinstance(part, QgsMarkerLineSymbolLayer) and part.rotateSymbols()
            symbols += [part.subSymbol()] if part.subSymbol() and not follows_line else []
            if isinstance(part, QgsMarkerSymbolLayer):
                yield _property(part, QgsSymbolLayer.Property.PropertyAngle)
    for label in _labels(layer):
        rotation = _property(label, QgsPalLayerSettings.Property.LabelRotation)
        degrees = QgsUnitTypes.fromUnitToUnitFactor(
            label.rotationUnit(), QgsUnitTypes.AngleUnit.AngleDegrees
        )
        if rotation.isActive():
            yield QgsProperty.fromExpression(f"({rotation.asExpression()}) * {degrees!r}")


def _sizes(layer: QgsVectorLayer) -> Iterator[QgsProperty]:
    """Label sizes in map units that are one field, or a multiple of it."""
    for label in _labels(layer):
        size = _property(label, QgsPalLayerSettings.Property.Size)
        names = _fields_of(size, layer)
        if label.format().sizeUnit() == _MAP_UNITS and len(names) == 1:
            values = _probe(size, layer, names[0])
            if values and abs(values[1] * _PROBES[0] - values[0] * _PROBES[1]) < 1e-9:
                yield size


def _positions(layer: QgsVectorLayer) -> Iterator[tuple[str, str]]:
    keys = QgsPalLayerSettings.Property
    for label in _labels(layer):
        axes = [_property(label, key) for key in (keys.PositionX, keys.PositionY)]
        plain = [axis for axis in axes if QgsExpression(axis.asExpression()).isField()]
        names = [name for axis in plain for name in _fields_of(axis, layer)]
        if len(names) == 2:
            yield names[0], names[1]


def _labels(layer: QgsVectorLayer) -> list[QgsPalLayerSettings]:
    labeling = layer.labeling() if layer.labelsEnabled() else None
    return [labeling.settings(each) for each in labeling.subProviders()] if labeling else []


def _property(owner: Any, key: Any) -> QgsProperty:
    return QgsProperty(owner.dataDefinedProperties().property(key))


def _fields_of(value: QgsProperty, layer: QgsVectorLayer) -> list[str]:
    names = QgsExpression(value.asExpression()).referencedColumns() if value.isActive() else ()
    indices = sorted(map(layer.fields().lookupField, names))
    return [layer.fields()[index].name() for index in indices if index >= 0]


def _sense(rotation: QgsProperty, layer: QgsVectorLayer, name: str) -> int:
    """1 where the rotation is the field plus a constant, -1 where it is minus that, else 0."""
    values = _probe(rotation, layer, name)
    for sense in (1, -1) if values else ():
        offsets = [value - sense * probe for value, probe in zip(values, _PROBES)]
        if all(abs((offset - offsets[0] + 180) % 360 - 180) < 1e-9 for offset in offsets):
            return sense
    return 0


def _probe(value: QgsProperty, layer: QgsVectorLayer, name: str) -> list[float]:
    """The property for each of _PROBES in the field; empty where it is no number."""
    feature, context, found = QgsFeature(layer.fields()), QgsExpressionContext(), []
    context.setFields(layer.fields())
    for probe in _PROBES:
        feature[name] = probe
        context.setFeature(feature)
        result = QgsExpression(value.asExpression()).evaluate(context)
        if is_null(result) or not isinstance(result, (int, float)):
            return []
        found.append(float(result))
    return found
