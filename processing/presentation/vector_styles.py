"""The parts of vector styles, and the styles that several groups of tools share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy.messages import tr

Style = Callable[[Any], None]

# Okabe and Ito's colours, which stay apart for colour-blind readers.
BLUE = "#0072b2"
RED = "#d55e00"
ORANGE = "#e69f00"
GREEN = "#009e73"
INK = "#333333"
GREY = "#666666"
SERIES = (BLUE, RED, GREEN, ORANGE, "#cc79a7", "#56b4e9", "#8c6d1f", INK)
_LONGEST_ARROW = 14.0  # millimetres
_MOST_LABELS = 5000


def label(
    layer: QgsVectorLayer, expression: str, colour: str = INK, placement: str = "AroundPoint", size: float = 8
) -> None:
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.fieldName = expression
    settings.isExpression = True
    settings.placement = getattr(QgsPalLayerSettings.Placement, placement)
    settings.dist = 1.2 if placement == "AroundPoint" else 0
    settings.priority = 5 if placement == "AroundPoint" else 8  # a point's name has more room to move
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    # Placing very many labels would freeze the map; they stay set up, for the user to switch on.
    layer.setLabelsEnabled(layer.featureCount() <= _MOST_LABELS)


def label_names(layer: QgsVectorLayer, name_field: str) -> None:
    if name_field:
        label(layer, QgsExpression.quotedColumnRef(name_field))


def marker(shape: str, colour: str, size: float) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": "white", "outline_width": "0.2"}
    )


def line(colour: str, width: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width)})


def fill(colour: str, alpha: int) -> QgsFillSymbol:
    red, green, blue, _ = QColor(colour).getRgb()
    return QgsFillSymbol.createSimple(
        {"color": f"{red},{green},{blue},{alpha}", "outline_color": colour, "outline_width": "0.35"}
    )


def rules(layer: QgsVectorLayer, cases: Sequence[tuple[str, str, QgsSymbol]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for title, condition, symbol in cases:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def triangles(name_field: str) -> Style:
    """Survey points, labelled with their names."""

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(marker("equilateral_triangle", BLUE, 3.6)))
        label_names(layer, name_field)

    return style


def inputs(shape: str, name_field: str, labelled: bool) -> Style:
    """Hollow and grey, and larger than a result's marker, so that both show when one lies on the other."""

    def style(layer: QgsVectorLayer) -> None:
        look = {"name": shape, "color": "255,255,255,0", "outline_color": GREY, "outline_width": "0.3", "size": "4"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
        label(layer, QgsExpression.quotedColumnRef(name_field), GREY)
        layer.setLabelsEnabled(labelled)

    return style


def coast(layer: QgsVectorLayer) -> None:
    """The outline of polygons, with nothing inside."""
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, QgsSimpleLineSymbolLayer(QColor(255, 255, 255, 150), 0.6))  # for a dark raster beneath
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor(INK), 0.2))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def arrows(north: str, east: str, longest: float, unit: str, name_field: str, flagged: str = "outlier") -> Style:
    """An arrow at each point, to one scale on screen at any zoom. `longest` is the length to draw in full."""
    longest = float(f"{longest:.1g}") if longest > 0 else 1.0

    # A blunder's arrow could cross the whole map, so none is drawn at more than twice that length.
    length = f"min(sqrt({north} ^ 2 + {east or 0} ^ 2) * {_LONGEST_ARROW / longest!r}, {2 * _LONGEST_ARROW})"
    azimuth = f"degrees(atan2({east or 0}, {north}))"

    def arrow(colour: str) -> QgsMarkerSymbol:
        symbol = marker("circle", colour, 1.8)
        keys = QgsSymbolLayer.Property
        shaft = {"name": "line", "outline_color": colour, "outline_width": "0.35", "vertical_anchor_point": "2"}
        head = {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "angle": "-90", "offset": "3,0"}
        shaft["size"] = "3"
        head["size"] = "2.6"
        for look, driven in (
            (shaft, {keys.PropertySize: length, keys.PropertyAngle: azimuth}),
            (head, {keys.PropertyOffset: f"array({length}, 0)", keys.PropertyAngle: f"{azimuth} - 90"}),
        ):
            part = QgsSimpleMarkerSymbolLayer.create(look)
            for key, expression in driven.items():
                part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
            part.setDataDefinedProperty(
                keys.PropertyLayerEnabled, QgsProperty.fromExpression(f"coalesce({length}, 0) > 1")
            )
            symbol.insertSymbolLayer(0, part)
        return symbol

    def style(layer: QgsVectorLayer) -> None:
        key = tr("{length:g}{unit} is drawn {mm:g} mm long", length=longest, unit=unit, mm=_LONGEST_ARROW)
        outliers = [(tr("Outlier; may be cut short"), f'"{flagged}"', arrow(RED))] if flagged else []
        rules(layer, [*outliers, (key, "ELSE", arrow("black"))])
        if name_field:
            name = QgsExpression.quotedColumnRef(name_field)
            label(layer, f'if("{flagged}", {name}, NULL)' if flagged and layer.featureCount() > 15 else name)

    return style
