"""How the layers of an adjustment look on the map."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from .....geodesy.messages import tr
from ....presentation.vector_styles import (
    BLUE,
    GREEN,
    INK,
    ORANGE,
    RED,
    Style,
    draw_by_rules,
    fill,
    label,
    label_names,
    line,
    marker,
)

_GREY = "#999999"
_IS_SHOT = "\"kind\" = 'shot'"


def point_style(layer: QgsVectorLayer) -> None:
    """Draw held points as large black triangles and the others as small blue ones, with their names."""
    held = marker("equilateral_triangle", INK, 5)
    adjusted = marker("equilateral_triangle", BLUE, 3.6)
    draw_by_rules(layer, [(tr("Fixed"), '"fixed"', held), (tr("Adjusted"), "ELSE", adjusted)])
    label_names(layer, "name")


def traverse_point_style(layer: QgsVectorLayer) -> None:
    """Draw a traverse's points as `point_style` does, and its side shots as green dots with their code and height."""
    classes = [
        (tr("Fixed"), f'"fixed" AND NOT {_IS_SHOT}', marker("equilateral_triangle", INK, 5)),
        (tr("Adjusted"), "ELSE", marker("equilateral_triangle", BLUE, 3.6)),
        (tr("Side shot"), _IS_SHOT, marker("circle", GREEN, 1.8)),
    ]
    draw_by_rules(layer, classes)
    shot_label = """trim(concat("name", ' ', "code")) || coalesce('\\n' || format_number("h_ortho", 2), '')"""
    label(layer, f'if({_IS_SHOT}, {shot_label}, "name")')


def stored_point_style(layer: QgsVectorLayer) -> None:
    """Draw the points of an instrument's file by how it came by them, with their names."""
    classes = [
        (tr("Entered"), "\"kind\" = 'entered'", marker("equilateral_triangle", INK, 4)),
        (tr("Instrument station"), "\"kind\" = 'station'", marker("equilateral_triangle", _GREY, 3.6)),
        (tr("Computed by the instrument"), "ELSE", marker("circle", _GREY, 1.8)),
    ]
    draw_by_rules(layer, classes)
    label_names(layer, "name")


def residual_style(w_expression: str) -> Style:
    """Return a style that colours each line by its standardised residual, the QGIS expression `w_expression`."""

    def style(layer: QgsVectorLayer) -> None:
        classes = [
            (tr("Within 2σ"), f'NOT "outlier" AND {w_expression} <= 2', line(BLUE, 0.35)),
            (tr("Over 2σ"), f'NOT "outlier" AND {w_expression} > 2', line(ORANGE, 0.6)),
            (tr("Outlier"), '"outlier"', line(RED, 1.1)),
            (tr("Unchecked"), '"w_max" IS NULL', line(_GREY, 0.35)),
        ]
        draw_by_rules(layer, classes)

    return style


def control_style(layer: QgsVectorLayer) -> None:
    """Draw a red ring round each suspect known point, and nothing for the others."""
    ring = {"name": "circle", "color": "255,255,255,0", "outline_color": RED, "outline_width": "0.7", "size": "9"}
    draw_by_rules(layer, [(tr("Suspect"), '"suspect"', QgsMarkerSymbol.createSimple(ring))])


def loop_style(layer: QgsVectorLayer) -> None:
    """Draw routes and loops as faint dotted lines, since they lie on top of the observations."""
    dotted = {"color": _GREY, "width": "0.15", "line_style": "dot"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(dotted)))


def ellipse_style(legend: str) -> Style:
    """Return a style of translucent green ellipses, whose entry in the legend reads `legend`."""
    return lambda layer: draw_by_rules(layer, [(legend, "", fill(GREEN, 60))])


def traverse_ellipse_style(legend: str) -> Style:
    """Return `ellipse_style` with the side shots in a class of their own, switched off so as not to bury the map."""

    def style(layer: QgsVectorLayer) -> None:
        classes = [(legend, f"NOT {_IS_SHOT}", fill(GREEN, 60)), (tr("Side shot"), _IS_SHOT, fill(_GREY, 60))]
        draw_by_rules(layer, classes)
        layer.renderer().rootRule().children()[-1].setActive(False)

    return style
