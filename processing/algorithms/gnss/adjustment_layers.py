"""The layers of a network adjustment: their columns, values and styles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsLineSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from .... import geodesy
from ....geodesy import datums
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, tr
from ...outputs import columns
from ...outputs.columns import Column, flag, metres, number, text
from ...outputs.layers import LINE, POINT, POLYGON
from ...presentation import charts
from ...presentation.vector_styles import BLUE, GREEN, INK, ORANGE, RED, fill, label_names, line, marker, rules
from ...tool.job import Job
from . import shared
from .network import Network
from .shared import by_axis

if TYPE_CHECKING:
    from ....geodesy.loops import Loop
    from ....geodesy.network import Adjustment

_LOCAL = {"north": "N", "east": "E", "up": "U"}
LOCAL_ERRORS = tuple(
    metres(f"sd_{axis}", f"σ{short}", f"standard deviation, {axis}", 4) for axis, short in _LOCAL.items()
)
GEOCENTRIC_ERRORS = tuple(metres(f"sd_{axis}", f"σ{axis.upper()}", "standard deviation", 4) for axis in "xyz")
MISSES = tuple(metres(f"v_{axis}", f"v{short}", "adjusted minus observed", 4) for axis, short in _LOCAL.items())
TESTS = tuple(
    number(f"{letter}_{axis}", f"{letter}{short}", "", 2, meaning)
    for letter, meaning in (("w", "standardised residual"), ("r", "redundancy number"))
    for axis, short in _LOCAL.items()
)
LOOPS = (
    text("stations", mark("Stations")),
    Column("vectors", int, mark("Baselines")),
    metres("length", mark("Length"), decimals=1),
    number("misclos_mm", mark("Misclosure"), "mm", 1),
    number("ppm", mark("Misclosure"), "ppm", 2),
)
COLUMNS = {
    "OUTPUT": (columns.NAME, *shared.POSITION, *LOCAL_ERRORS, *GEOCENTRIC_ERRORS, flag("fixed", mark("Fixed"))),
    "RESIDUALS": (
        *shared.ENDS,
        *(column._replace(meaning="adjusted") for column in shared.VECTOR),
        *MISSES,
        *TESTS,
        number("w_max", mark("Largest w"), "", 2),
        columns.OUTLIER._replace(meaning="it stays in the adjustment"),
    ),
    "ELLIPSES": (
        columns.NAME,
        metres("semi_major", mark("Semi-major axis"), "at 95%, true size", 4),
        metres("semi_minor", mark("Semi-minor axis"), "at 95%, true size", 4),
        number("azimuth", mark("Azimuth of the major axis"), "°", 0),
        number("exaggerate", mark("Ellipse exaggeration"), "", 0, "the factor drawn"),
    ),
    "LOOPS": LOOPS,
}


def station_values(result: Adjustment) -> dict[str, Any]:
    local = geodesy.network.standard_deviations(result.local_covariance())
    geocentric = geodesy.network.standard_deviations(result.covariance)
    errors = by_axis("sd_north sd_east sd_up", local) | by_axis("sd_x sd_y sd_z", geocentric)
    return shared.position_values(result.xyz) | errors


def residual_values(result: Adjustment) -> dict[str, Any]:
    values = by_axis("v_north v_east v_up", result.residuals)
    values |= by_axis("w_north w_east w_up", result.standardised)
    values |= by_axis("r_north r_east r_up", result.redundancy)
    return values | {"w_max": np.fmax.reduce(np.abs(result.standardised), axis=1)}


def loop_values(names: Sequence[str], loops: Sequence[Loop]) -> dict[str, Any]:
    return {
        "stations": ["–".join(names[at] for at in loop.stations) for loop in loops],
        "vectors": [len(loop.stations) - 1 for loop in loops],
        "length": [loop.length for loop in loops],
        "misclos_mm": [1000 * loop.misclosure for loop in loops],
        "ppm": [loop.ppm for loop in loops],
    }


def _station_style(layer: QgsVectorLayer) -> None:
    held, free = marker("equilateral_triangle", INK, 5), marker("equilateral_triangle", BLUE, 3.6)
    rules(layer, [(tr("Fixed"), '"fixed"', held), (tr("Adjusted"), "ELSE", free)])
    label_names(layer, "name")


def _residual_style(layer: QgsVectorLayer) -> None:
    cases = [
        (tr("Within 2σ"), 'NOT "outlier" AND "w_max" <= 2', line(BLUE, 0.35)),
        (tr("Over 2σ"), 'NOT "outlier" AND "w_max" > 2', line(ORANGE, 0.6)),
        (tr("Outlier"), '"outlier"', line(RED, 1.1)),
        (tr("Unchecked"), '"w_max" IS NULL', line("#999999", 0.35)),
    ]
    rules(layer, cases)


def write_stations(job: Job, network: Network, result: Adjustment, held: list[int]) -> None:
    table = network.station_table
    at = table.name_column or 0
    has_name = table.headers[at] == "name" and not table.fields[at].isNumeric()  # then the input's own column serves
    values = station_values(result) | {"name": network.names, "fixed": np.isin(np.arange(len(network.names)), held)}
    writer = job.layer("OUTPUT", POINT, datums.WGS84, table, without=["name"] * has_name)
    writer.style = _station_style
    writer.write(values, wkb.points(values["lon"], values["lat"]), network.station_cells)


def write_residuals(job: Job, network: Network, result: Adjustment) -> None:
    start, end = network.vectors.start, network.vectors.end
    names = np.array(network.names, dtype=object)
    values = residual_values(result) | by_axis("dx dy dz", result.xyz[end] - result.xyz[start])
    values |= {"from": names[start], "to": names[end], "outlier": np.isin(np.arange(len(start)), result.outliers)}
    table = network.baseline_table
    writer = job.layer("RESIDUALS", LINE, datums.WGS84, table, without=shared.ends_in(table))
    writer.style = _residual_style
    writer.write(values, shared.lines_between(result.xyz, start, end), network.baselines.columns)


def write_ellipses(job: Job, network: Network, result: Adjustment) -> None:
    major, minor, azimuth = geodesy.network.error_ellipses(result.local_covariance())
    typical_line = np.median(np.linalg.norm(network.vectors.difference, axis=1))
    fitting = charts.round_step(max(1.0, 0.08 * typical_line / max(major.max(), 1e-4)))
    factor = job.optional_number("EXAGGERATION") or fitting
    title = tr("95% error ellipse, enlarged {factor:,.0f} times", factor=factor)
    job.log.info(title)
    lat, lon = geodesy.network.ellipse_outlines(result.xyz, major * factor, minor * factor, azimuth)
    values = {"name": network.names, "semi_major": major, "semi_minor": minor, "azimuth": azimuth}
    writer = job.layer("ELLIPSES", POLYGON, datums.WGS84)
    writer.style = lambda layer: rules(layer, [(title, "", fill(GREEN, 60))])
    writer.write(values | {"exaggerate": np.full(len(major), factor)}, wkb.lines(lon, lat, closed=True), keep=major > 0)


def write_loops(job: Job, names: Sequence[str], result: Adjustment, loops: Sequence[Loop]) -> None:
    lat, lon, _ = WGS84.from_geocentric(result.xyz)
    shapes = [wkb.lines(lon[None, loop.stations], lat[None, loop.stations])[0] for loop in loops]
    dotted = {"color": "#999999", "width": "0.15", "line_style": "dot"}
    writer = job.layer("LOOPS", LINE, datums.WGS84)
    writer.style = lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(dotted)))
    writer.write(loop_values(names, loops), shapes)
