"""How rasters look. Each function returns a style to apply to a layer."""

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


def _ramp(colours: Sequence[str], low: float, high: float, title: str, unit: str) -> Style:
    high = max(high, low + 1e-3)
    decimals = max(0, 2 - math.floor(math.log10(high - low)))
    shares = [index / (len(colours) - 1) for index in range(len(colours))]

    def style(layer: QgsRasterLayer) -> None:
        stops = [QgsGradientStop(share, QColor(colour)) for share, colour in zip(shares[1:-1], colours[1:-1])]
        ramp = QgsColorRampShader(
            low, high, QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops)
        )
        values = [low + share * (high - low) for share in shares]
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(value, QColor(colour), f"{value:.{decimals}f} {unit}")
                for value, colour in zip(values, colours)
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        numbers = QgsBasicNumericFormat()
        numbers.setNumberDecimalPlaces(decimals + 1)
        legend.setNumericFormat(numbers)
        legend.setSuffix(f" {unit}")
        ramp.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        renderer.setOpacity(0.85)
        layer.setRenderer(renderer)
        layer.setCustomProperty(legends.TITLE, f"{title} ({unit})")

    return style


def geoid(low: float, high: float) -> Style:
    return _ramp(_VIRIDIS, low, high, tr("Geoid height"), "m")


def standard_error(low: float, high: float) -> Style:
    return _ramp(_ORANGES, low, high, tr("Standard error"), "m")


def scale_error(low: float, high: float) -> Style:
    """White is true to scale."""
    return _ramp(_BLUE_RED, -max(-low, high), max(-low, high), tr("Scale error"), "ppm")
