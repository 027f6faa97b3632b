"""The style with which a moved drawing looks as it did in CAD."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFields,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsMemoryProviderUtils,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtXml import QDomDocument

from .....solver.language import tr
from .....solver.transform.side import Side
from ...write.fields import POINT
from ..looks import Looks, qml_of

_SHOWN = 'NOT coalesce("hidden", false) AND NOT coalesce("PaperSpace", false)'
_CAPITAL = 0.72  # a capital's height, in the size of a font such as Arial
_USUAL_WIDTH = 0.25  # millimetres, as CAD programs plot a line that has no weight
_Symbol, _Label = QgsSymbolLayer.Property, QgsPalLayerSettings.Property


def drawing_looks(fields: QgsFields, side: Side, own_qml: str = "") -> Looks:
    """For a drawing that arrives on this side. ``own_qml`` is a style to keep instead."""
    qml = own_qml or _qml(fields, side.metres_per_unit)
    return Looks(qml, angles=("text_angle",), sizes=("text_height",))


def _qml(fields: QgsFields, metres: float | None) -> str:
    """One style for points, lines and areas alike, since a GeoPackage's table has only one.

    Where the unit's size is known, texts keep their size on a map in any CRS.
    """
    units = QgsUnitTypes.RenderUnit
    unit = units.RenderMetersInMapUnits if metres else units.RenderMapUnits
    layer = QgsMemoryProviderUtils.createMemoryLayer("", fields, POINT)
    layer.setRenderer(_renderer(unit, metres or 1.0))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels(unit, metres or 1.0)))
    layer.setLabelsEnabled(True)
    document = QDomDocument()
    document.setContent(qml_of(layer))
    root = document.documentElement()
    root.removeChild(root.firstChildElement("layerGeometryType"))
    return str(document.toString())


def _renderer(unit: Any, factor: float) -> QgsRuleBasedRenderer:
    color, width = '"color"', f'coalesce("line_width", {_USUAL_WIDTH})'
    area = _following(
        QgsFillSymbol.createSimple({"outline_width": str(_USUAL_WIDTH), "color": "gray"}),
        PropertyFillColor=color,
        PropertyStrokeColor=color,
        PropertyFillStyle="""map_get(map('solid', 'solid', 'pattern', 'b_diagonal', '', 'no'), """
        """coalesce("fill", ''))""",
    )
    line, dashed = (
        _following(
            QgsLineSymbol.createSimple({"color": "black", "capstyle": "round", **more}),
            PropertyStrokeColor=color,
            PropertyStrokeWidth=width,
        )
        for more in ({}, {"use_custom_dash": "1"})
    )
    lengths = f"""array_foreach(string_to_array("dashes", ';'), to_real(@element) * {factor!r})"""
    _following(dashed, PropertyCustomDash=f"array_to_string({lengths}, ';')")
    dashed.symbolLayer(0).setCustomDashPatternUnit(unit)
    dot = {"size": "0.8", "outline_style": "no", "color": "black"}
    point = _following(QgsMarkerSymbol.createSimple(dot), PropertyFillColor=color)
    anchor = QgsMarkerSymbol.createSimple({**dot, "color": "0,0,0,0"})  # labels need a symbol
    root = QgsRuleBasedRenderer.Rule(None)
    for order, (label, symbol, kind, condition) in enumerate(
        (
            (tr("Areas"), area, "Polygon", "true"),
            (tr("Lines"), line, "Line", '"dashes" IS NULL'),
            (tr("Dashed lines"), dashed, "Line", '"dashes" IS NOT NULL'),
            (tr("Points"), point, "Point", '"text_height" IS NULL'),
            (tr("Texts"), anchor, "Point", '"text_height" IS NOT NULL'),
        )
    ):
        symbol.symbolLayer(0).setRenderingPass(order)
        test = f"geometry_type($geometry) = '{kind}' AND {condition} AND {_SHOWN}"
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label))
    return QgsRuleBasedRenderer(root)


def _following(symbol: Any, **expressions: str) -> Any:
    for name, expression in expressions.items():
        value = QgsProperty.fromExpression(expression)
        symbol.symbolLayer(0).setDataDefinedProperty(getattr(_Symbol, name), value)
    return symbol


def _labels(unit: Any, factor: float) -> QgsPalLayerSettings:
    settings, lettering = QgsPalLayerSettings(), QgsTextFormat()
    lettering.setSizeUnit(unit)
    settings.setFormat(lettering)
    settings.fieldName, settings.isExpression = 'if("text_height" > 0, "Text", NULL)', True
    settings.displayAll = True
    settings.upsidedownLabels = QgsPalLayerSettings.UpsideDownLabels.ShowAll
    settings.obstacleSettings().setIsObstacle(False)
    across = """array('Left', 'Center', 'Right')[("text_anchor" - 1) % 3]"""
    up = """array('Base', 'Half', 'Cap', 'Bottom')[floor(("text_anchor" - 1) / 3)]"""
    for key, expression in (
        (_Label.Size, f'"text_height" * {factor!r} / {_CAPITAL}'),
        (_Label.LabelRotation, '360 - "text_angle"'),
        (_Label.Color, '"color"'),
        (_Label.Family, '"text_font"'),
        (_Label.PositionX, "x($geometry)"),
        (_Label.PositionY, "y($geometry)"),
        (_Label.Hali, across),
        (_Label.Vali, up),
        (_Label.MultiLineAlignment, across),
    ):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    return settings
