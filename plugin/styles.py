"""How residuals and stake-out lines look on the map."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..solver.digits import decimals_for
from ..solver.language import tr
from ..solver.report.status import ALARMING, LOOKS, Look

# Such a point is drawn on top, and always has its label.
_IS_ALARMING = f'"status" IN {ALARMING}'
# Quadrants count from 0 at the top left to 8 at the bottom right.
_AWAY_FROM_ARROW = 'if("vx" > 0, 0, 2) + if("vy" > 0, 6, 0)'
STAYS_ON_TOP = "controlfit/stays_on_top"
_SHAPES = {"cross": "cross2", "plus": "cross"}
_ARROW = """make_line($geometry, translate($geometry,
("fit_x" - "target_x") * {factor}, ("fit_y" - "target_y") * {factor}))"""


def style_residuals(
    layer: QgsVectorLayer,
    factor: float,
    longest: float,
    statuses: Collection[str],
    typical: float | None,
    unit: str,
) -> None:
    """Arrows are ``factor`` times the residuals. A rejected point's is cut at ``longest``."""
    root = QgsRuleBasedRenderer.Rule(None)
    for status, look in LOOKS.items():
        if status in statuses:
            symbol = _marker(look)
            if status == "rejected":
                cut = f'min({factor!r}, {longest!r} / "distance")'
                symbol.insertSymbolLayer(0, _generated_arrow(look.colour, cut, "dash"))
            elif status != "off":
                symbol.insertSymbolLayer(0, _generated_arrow(look.colour, repr(factor), "solid"))
            label = tr("Rejected (arrow not to scale)") if status == "rejected" else tr(look.label)
            condition = f"\"status\" = '{status}'"
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    renderer = QgsRuleBasedRenderer(root)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(_IS_ALARMING)]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
    layer.setName(tr("{layer} (arrows × {factor})", layer=layer.name(), factor=f"{factor:.0f}"))
    miss = f'format_number("distance", {decimals_for(typical, most=6)})'
    suffix = f" {unit}".rstrip().replace("\\", "").replace("'", "''")
    _label(
        layer,
        f"""concat("id", '\\n' || {miss} || '{suffix}')""",
        distance=2,
        quadrant=_AWAY_FROM_ARROW,
    )
    layer.setCustomProperty(STAYS_ON_TOP, True)


def style_vectors(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_arrow(LOOKS["used"].colour, "solid")))


def style_stakeout(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_arrow(LOOKS["outlier"].colour, "dash")))
    text = """concat("id", ': ', "angle_dms" || '  ', format_number("distance", 3))"""
    _label(layer, text, distance=0.5)


def _marker(look: Look) -> QgsMarkerSymbol:
    stroked = look.shape in _SHAPES
    return QgsMarkerSymbol.createSimple(
        {
            "name": _SHAPES.get(look.shape, look.shape),
            "color": look.colour,
            "outline_color": look.colour if stroked else "#ffffff",
            "outline_width": "0.7" if stroked else "0.3",
            "size": "3.8" if look.shape in ("triangle", "diamond") else "3",
        }
    )


def _arrow(colour: str, stroke: str) -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.45", "line_style": stroke})
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip = {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": "4"}
    head.setSubSymbol(QgsMarkerSymbol.createSimple(tip))
    symbol.appendSymbolLayer(head)
    return symbol


def _generated_arrow(colour: str, factor: str, stroke: str) -> QgsGeometryGeneratorSymbolLayer:
    expression = f'if("distance" > 0, {_ARROW.format(factor=factor)}, NULL)'
    arrow = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression})
    arrow.setSymbolType(Qgis.SymbolType.Line)
    arrow.setSubSymbol(_arrow(colour, stroke))
    return arrow


def _label(
    layer: QgsVectorLayer, expression: str, distance: float, quadrant: str | None = None
) -> None:
    """Around a point, in the ``quadrant`` that an expression gives; without one, along a line."""
    look = QgsTextFormat()
    look.setSize(9)
    halo = look.buffer()
    halo.setEnabled(True)
    halo.setColor(QColor("white"))
    look.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, distance
    if quadrant:
        keys = QgsPalLayerSettings.Property
        for key, rule in (
            (keys.OffsetQuad, quadrant),
            (keys.AlwaysShow, _IS_ALARMING),
            (keys.Priority, f"if({_IS_ALARMING}, 10, 5)"),
        ):
            settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(rule))
    else:
        settings.placement = QgsPalLayerSettings.Placement.Line
    settings.setFormat(look)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
