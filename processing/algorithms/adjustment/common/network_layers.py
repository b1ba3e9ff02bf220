"""The columns, styles and error ellipses that the layers of the three adjustments share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsLineSymbol, QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ..... import geodesy
from .....geodesy.formats import wkb
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....outputs import columns
from ....outputs.columns import flag, metres, number, text
from ....outputs.layers import POLYGON
from ....presentation import charts
from ....presentation.report import TableColumn
from ....presentation.vector_styles import BLUE, GREEN, INK, ORANGE, RED, Style, fill, label_names, line, marker, rules
from ....tool import parameters
from ....tool.job import Job

LOCAL = {"north": "N", "east": "E", "up": "U"}
LOCAL_ERRORS = tuple(
    metres(f"sd_{axis}", f"σ{short}", f"standard deviation, {axis}", 4) for axis, short in LOCAL.items()
)
FIXED = flag("fixed", mark("Fixed"), "held, wholly or in part, fixed or weighted")
LARGEST_W = number("w_max", mark("Largest w"), "", 2)
STATIONS = text("stations", mark("Stations"))
LENGTH = metres("length", mark("Length"), decimals=1)
MISCLOSURE = number("misclos_mm", mark("Misclosure"), "mm", 1)
PPM = number("ppm", mark("Misclosure"), "ppm", 2)
LIMIT = number("limit_mm", mark("Limit"), "mm", 1)
OVER_LIMIT = flag("over_limit", mark("Over the limit"))
ELLIPSES = (
    columns.NAME,
    metres("semi_major", mark("Semi-major axis"), "at 95%, true size", 4),
    metres("semi_minor", mark("Semi-minor axis"), "at 95%, true size", 4),
    number("azimuth", mark("Azimuth of the major axis"), "°", 0),
    number("exaggerate", mark("Ellipse exaggeration"), "", 0, "the factor drawn"),
)


def station_style(layer: QgsVectorLayer) -> None:
    held = marker("equilateral_triangle", INK, 5)
    free = marker("equilateral_triangle", BLUE, 3.6)
    rules(layer, [(tr("Fixed"), '"fixed"', held), (tr("Adjusted"), "ELSE", free)])
    label_names(layer, "name")


def residual_style(size: str) -> Style:
    """`size` is the expression of a line's standardised residual."""

    def style(layer: QgsVectorLayer) -> None:
        cases = [
            (tr("Within 2σ"), f'NOT "outlier" AND {size} <= 2', line(BLUE, 0.35)),
            (tr("Over 2σ"), f'NOT "outlier" AND {size} > 2', line(ORANGE, 0.6)),
            (tr("Outlier"), '"outlier"', line(RED, 1.1)),
            (tr("Unchecked"), '"w_max" IS NULL', line("#999999", 0.35)),
        ]
        rules(layer, cases)

    return style


def control_style(layer: QgsVectorLayer) -> None:
    ring = {"name": "circle", "color": "255,255,255,0", "outline_color": RED, "outline_width": "0.7", "size": "9"}
    rules(layer, [(tr("Suspect"), '"suspect"', QgsMarkerSymbol.createSimple(ring))])


def loop_style(layer: QgsVectorLayer) -> None:
    dotted = {"color": "#999999", "width": "0.15", "line_style": "dot"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(dotted)))


def exaggeration() -> Any:
    help_text = tr("Empty chooses a factor that suits the network.")
    return parameters.number("EXAGGERATION", "Ellipse exaggeration", help_text, within=(0, 1e9), advanced=True)


def ellipses_output() -> Any:
    help_text = tr("At 95%, enlarged by the factor that the legend states.")
    return parameters.layer_output("ELLIPSES", "Error ellipses", help_text, parameters.POLYGONS, True)


def reported_ellipses(covariance: Array) -> TableColumn:
    ellipses = zip(*geodesy.gnss.network.error_ellipses(covariance))
    shapes = [
        f"{1000 * major:.1f} × {1000 * minor:.1f}, {turn:.0f}°" if major else "–" for major, minor, turn in ellipses
    ]
    return TableColumn(tr("95% ellipse (mm, azimuth)"), shapes)


def write_ellipses(
    job: Job,
    names: Sequence[str],
    covariance: Array,
    lengths: Array,
    system: Any,
    outlines: Callable[[Array, Array, Array], tuple[Array, Array]],
) -> None:
    """`lengths` are those of the lines. `outlines` gives rings of north and east for semi-axes and azimuths."""
    major, minor, azimuth = geodesy.gnss.network.error_ellipses(covariance)
    fitting = charts.round_step(max(1.0, 0.08 * np.nanmedian(lengths) / max(major.max(), 1e-4)))
    factor = job.optional_number("EXAGGERATION") or fitting
    title = tr("95% error ellipse, enlarged {factor:,.0f} times", factor=factor)
    job.log.info(title)
    north, east = outlines(major * factor, minor * factor, azimuth)
    values = {"name": names, "semi_major": major, "semi_minor": minor, "azimuth": azimuth}
    values["exaggerate"] = np.full(len(major), factor)
    writer = job.layer("ELLIPSES", POLYGON, system)
    writer.style = lambda layer: rules(layer, [(title, "", fill(GREEN, 60))])
    writer.write(values, wkb.lines(east, north, closed=True), keep=major > 0)
