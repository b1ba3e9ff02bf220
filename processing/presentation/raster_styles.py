"""The colours of our rasters.

Each public function takes a raster's lowest and highest value, and returns a `Style`: a function that styles the layer
that it is given.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy.messages import tr
from . import legends
from .vector_styles import Style

# Stops of viridis (van der Walt and Smith, CC0), and of Cynthia Brewer's OrRd and RdBu.
_VIRIDIS = ("#440154", "#46327e", "#365c8d", "#277f8e", "#1fa187", "#4ac16d", "#a0da39", "#fde725")
_ORANGES = ("#fff7ec", "#fdd49e", "#fc8d59", "#d7301f", "#7f0000")
_BLUE_RED = ("#2166ac", "#67a9cf", "#f7f7f7", "#ef8a62", "#b2182b")
_SMALLEST_RANGE = 1e-3  # a flat raster still needs a range to spread its colours over
_OPACITY = 0.85


def _colour_ramp(colours: Sequence[str], low: float, high: float, unit: str) -> QgsColorRampShader:
    """Return a ramp that spreads the colours evenly from `low` to `high`, with a legend in the `unit`."""
    decimals = max(0, 2 - math.floor(math.log10(high - low)))  # to show three significant digits of the range
    positions = [index / (len(colours) - 1) for index in range(len(colours))]
    inner_stops = [
        QgsGradientStop(position, QColor(colour)) for position, colour in zip(positions[1:-1], colours[1:-1])
    ]
    is_discrete = False
    gradient = QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), is_discrete, inner_stops)
    ramp = QgsColorRampShader(low, high, gradient)

    items = []
    for position, colour in zip(positions, colours):
        value = low + position * (high - low)
        items.append(QgsColorRampShader.ColorRampItem(value, QColor(colour), f"{value:.{decimals}f} {unit}"))
    ramp.setColorRampItemList(items)

    number_format = QgsBasicNumericFormat()
    number_format.setNumberDecimalPlaces(decimals + 1)
    legend = QgsColorRampLegendNodeSettings()
    legend.setNumericFormat(number_format)
    legend.setSuffix(f" {unit}")
    ramp.setLegendSettings(legend)
    return ramp


def _ramp_style(colours: Sequence[str], low: float, high: float, title: str, unit: str) -> Style:
    """Return a style that colours a raster's first band from `low` to `high`, and gives its legend a title."""
    high = max(high, low + _SMALLEST_RANGE)

    def style(layer: QgsRasterLayer) -> None:
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(_colour_ramp(colours, low, high, unit))
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        renderer.setOpacity(_OPACITY)
        layer.setRenderer(renderer)
        layer.setCustomProperty(legends.TITLE_PROPERTY, f"{title} ({unit})")

    return style


def geoid(low: float, high: float) -> Style:
    """Return the style for geoid heights in metres, from purple to yellow."""
    return _ramp_style(_VIRIDIS, low, high, tr("Geoid height"), "m")


def standard_error(low: float, high: float) -> Style:
    """Return the style for standard errors in metres, from nearly white to dark red."""
    return _ramp_style(_ORANGES, low, high, tr("Standard error"), "m")


def scale_error(low: float, high: float) -> Style:
    """Return the style for scale errors in ppm: blue below zero, red above, and white where the scale is true."""
    largest = max(-low, high)
    return _ramp_style(_BLUE_RED, -largest, largest, tr("Scale error"), "ppm")
