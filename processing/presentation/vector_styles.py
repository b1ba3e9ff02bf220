"""How vector results look. Each function returns a style to apply to a layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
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
from ..outputs.styling import Style

# Okabe and Ito's colours, which stay apart for colour-blind readers.
BLUE, RED, ORANGE, GREEN, INK = "#0072b2", "#d55e00", "#e69f00", "#009e73", "#333333"
GREY = "#666666"
_SERIES = (BLUE, RED, GREEN, ORANGE, "#cc79a7", "#56b4e9", "#8c6d1f", INK)
_LONGEST_ARROW = 14.0  # millimetres
_MOST_LABELS = 5000


def _label(
    layer: QgsVectorLayer, expression: str, colour: str = INK, placement: str = "AroundPoint", size: float = 8
) -> None:
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement = getattr(QgsPalLayerSettings.Placement, placement)
    settings.dist = 1.2 if placement == "AroundPoint" else 0
    settings.priority = 5 if placement == "AroundPoint" else 8  # a point's name has more room to move
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    # Placing very many labels would freeze the map; they stay set up, for the user to switch on.
    layer.setLabelsEnabled(layer.featureCount() <= _MOST_LABELS)


def _label_names(layer: QgsVectorLayer, name_field: str) -> None:
    if name_field:
        _label(layer, QgsExpression.quotedColumnRef(name_field))


def _marker(shape: str, colour: str, size: float) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": "white", "outline_width": "0.2"}
    )


def _line(colour: str, width: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width)})


def _fill(colour: str, alpha: int) -> QgsFillSymbol:
    red, green, blue, _ = QColor(colour).getRgb()
    return QgsFillSymbol.createSimple(
        {"color": f"{red},{green},{blue},{alpha}", "outline_color": colour, "outline_width": "0.35"}
    )


def _rules(layer: QgsVectorLayer, rules: Sequence[tuple[str, str, QgsSymbol]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def triangles(name_field: str) -> Style:
    """Survey points, labelled with their names."""

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(_marker("equilateral_triangle", BLUE, 3.6)))
        _label_names(layer, name_field)

    return style


def inputs(shape: str, name_field: str, labelled: bool) -> Style:
    """Hollow and grey, and larger than a result's marker, so that both show when one lies on the other."""

    def style(layer: QgsVectorLayer) -> None:
        look = {"name": shape, "color": "255,255,255,0", "outline_color": GREY, "outline_width": "0.3", "size": "4"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
        _label(layer, QgsExpression.quotedColumnRef(name_field), GREY)
        layer.setLabelsEnabled(labelled)

    return style


def coast(layer: QgsVectorLayer) -> None:
    """The outline of polygons, with nothing inside."""
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, QgsSimpleLineSymbolLayer(QColor(255, 255, 255, 150), 0.6))  # for a dark raster beneath
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor(INK), 0.2))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def stations(name_field: str) -> Style:
    """Adjusted stations, with the fixed ones set apart."""

    def style(layer: QgsVectorLayer) -> None:
        fixed, free = _marker("equilateral_triangle", INK, 5), _marker("equilateral_triangle", BLUE, 3.6)
        _rules(layer, [(tr("Fixed"), '"fixed"', fixed), (tr("Adjusted"), "ELSE", free)])
        _label_names(layer, name_field)

    return style


def arrows(north: str, east: str, longest: float, unit: str, name_field: str, flagged: str = "outlier") -> Style:
    """An arrow at each point, to one scale on screen at any zoom. `longest` is the length to draw in full."""
    longest = float(f"{longest:.1g}") if longest > 0 else 1.0

    # A blunder's arrow could cross the whole map, so none is drawn at more than twice that length.
    length = f"min(sqrt({north} ^ 2 + {east or 0} ^ 2) * {_LONGEST_ARROW / longest!r}, {2 * _LONGEST_ARROW})"
    azimuth = f"degrees(atan2({east or 0}, {north}))"

    def arrow(colour: str) -> QgsMarkerSymbol:
        symbol, keys = _marker("circle", colour, 1.8), QgsSymbolLayer.Property
        shaft = {
            "name": "line",
            "outline_color": colour,
            "outline_width": "0.35",
            "size": "3",
            "vertical_anchor_point": "2",
        }
        head = {
            "name": "filled_arrowhead",
            "color": colour,
            "outline_style": "no",
            "size": "2.6",
            "angle": "-90",
            "offset": "3,0",
        }
        for look, rules in (
            (shaft, {keys.PropertySize: length, keys.PropertyAngle: azimuth}),
            (head, {keys.PropertyOffset: f"array({length}, 0)", keys.PropertyAngle: f"{azimuth} - 90"}),
        ):
            part = QgsSimpleMarkerSymbolLayer.create(look)
            for key, expression in rules.items():
                part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
            part.setDataDefinedProperty(
                keys.PropertyLayerEnabled, QgsProperty.fromExpression(f"coalesce({length}, 0) > 1")
            )
            symbol.insertSymbolLayer(0, part)
        return symbol

    def style(layer: QgsVectorLayer) -> None:
        key = tr("{length:g}{unit} is drawn {mm:g} mm long", length=longest, unit=unit, mm=_LONGEST_ARROW)
        outliers = [(tr("Outlier; may be cut short"), f'"{flagged}"', arrow(RED))] if flagged else []
        _rules(layer, [*outliers, (key, "ELSE", arrow("black"))])
        if name_field:
            name = QgsExpression.quotedColumnRef(name_field)
            _label(layer, f'if("{flagged}", {name}, NULL)' if flagged and layer.featureCount() > 15 else name)

    return style


def contours(decimals: int) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(_line(INK, 0.2)))
        _label(layer, f"format_number(\"geoid\", {decimals}) || ' m'", placement="Line")

    return style


def baselines(labelled: bool = True) -> Style:
    """Lines, labelled with their correction to the geoid, or their length where there is none."""

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(_line(RED, 0.5)))
        if labelled:
            correction = "if(\"corr_ppm\" > 0, '+', '') || format_number(\"corr_ppm\", 2) || ' ppm'"
            _label(layer, f'if("corr_ppm" IS NULL, format_number("dist_wgs", 3) || \' m\', {correction})', RED, "Line")

    return style


def significance(layer: QgsVectorLayer) -> None:
    """Vectors coloured by their largest standardised residual."""
    _rules(
        layer,
        [
            (tr("Within 2σ"), 'NOT "outlier" AND "w_max" <= 2', _line(BLUE, 0.35)),
            (tr("Over 2σ"), 'NOT "outlier" AND "w_max" > 2', _line(ORANGE, 0.6)),
            (tr("Outlier"), '"outlier"', _line(RED, 1.1)),
            (tr("Unchecked"), '"w_max" IS NULL', _line("#999999", 0.35)),
        ],
    )


def ellipses(exaggeration: float) -> Style:
    title = tr("95% error ellipse, enlarged {factor:,.0f} times", factor=exaggeration)
    return lambda layer: _rules(layer, [(title, "", _fill(GREEN, 60))])


def loops(layer: QgsVectorLayer) -> None:
    layer.setRenderer(
        QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#999999", "width": "0.15", "line_style": "dot"}))
    )


def zones(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_fill(BLUE, 18)))
    text = "\"label\" || '\\n' || format_number(\"min_ppm\", 0) || ' … ' || format_number(\"max_ppm\", 0) || ' ppm'"
    _label(layer, text, BLUE, "Horizontal", 10)


def candidates(titles: Sequence[str]) -> Style:
    """A colour for each value of the `candidate` column."""

    def style(layer: Any) -> None:
        categories = []
        for number, title in enumerate(titles):
            colour = _SERIES[number % len(_SERIES)]
            symbols = {QgsMarkerSymbol: _marker("circle", colour, 2.2), QgsLineSymbol: _line(colour, 0.4)}
            symbol = symbols.get(type(QgsSymbol.defaultSymbol(layer.geometryType())), _fill(colour, 40))
            categories.append(QgsRendererCategory(title, symbol, title))
        layer.setRenderer(QgsCategorizedSymbolRenderer("candidate", categories))

    return style
