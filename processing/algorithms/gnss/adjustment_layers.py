"""The layers of a network adjustment: their columns, values and styles."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsLineSymbol, QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from .... import geodesy
from ....geodesy import datums
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, tr
from ...outputs import columns
from ...outputs.columns import Column, flag, metres, number, text
from ...outputs.layers import LINE, POINT, POLYGON
from ...presentation import charts
from ...presentation.vector_styles import BLUE, GREEN, INK, ORANGE, RED, fill, label_names, line, marker, rules
from ...tool.job import Job
from .. import control_check
from . import shared
from .shared import by_axis
from .survey import Survey

if TYPE_CHECKING:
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
FREE_TEST = number("w_free", mark("Largest w, one point fixed"), "", 2)
_LOOPS = (
    text("stations", mark("Stations")),
    Column("vectors", int, mark("Baselines")),
    metres("length", mark("Length"), decimals=1),
    number("misclos_mm", mark("Misclosure"), "mm", 1),
    number("ppm", mark("Misclosure"), "ppm", 2),
    *(number(f"d{axis}_mm", f"Δ{axis.upper()}", "mm", 1) for axis in "xyz"),
    number("limit_mm", mark("Limit"), "mm", 1, "for each of the three"),
    flag("over_limit", mark("Over the limit")),
)
_IF_KNOWN = (
    columns.NORTH._replace(meaning="with `GRID`"),
    columns.EAST._replace(meaning="with `GRID`"),
    columns.ORTHOMETRIC_HEIGHT._replace(meaning="by `GEOID`; without one, the input's, moved as `h_ell` has"),
    columns.GEOID_HEIGHT._replace(meaning="with `GEOID`"),
)
COLUMNS = {
    "OUTPUT": (
        columns.NAME,
        *shared.POSITION,
        *LOCAL_ERRORS,
        *GEOCENTRIC_ERRORS,
        flag("fixed", mark("Fixed"), "held, wholly or in part, fixed or weighted"),
        *_IF_KNOWN,
    ),
    "RESIDUALS": (
        *shared.ENDS,
        *(column._replace(meaning="adjusted") for column in shared.VECTOR),
        *MISSES,
        *TESTS,
        number("w_max", mark("Largest w"), "", 2),
        columns.OUTLIER._replace(meaning="with one point fixed; it stays in the adjustment"),
        FREE_TEST,
    ),
    "ELLIPSES": (
        columns.NAME,
        metres("semi_major", mark("Semi-major axis"), "at 95%, true size", 4),
        metres("semi_minor", mark("Semi-minor axis"), "at 95%, true size", 4),
        number("azimuth", mark("Azimuth of the major axis"), "°", 0),
        number("exaggerate", mark("Ellipse exaggeration"), "", 0, "the factor drawn"),
    ),
    "LOOPS": _LOOPS,
    "CONTROL_CHECK": control_check.COLUMNS,
}


def _largest_w(result: Adjustment) -> Any:
    return np.fmax.reduce(np.abs(result.standardised), axis=1)


def residual_values(survey: Survey) -> dict[str, Any]:
    result = survey.checked.final
    values = by_axis("v_north v_east v_up", result.residuals)
    values |= by_axis("w_north w_east w_up", result.standardised)
    values |= by_axis("r_north r_east r_up", result.redundancy)
    return values | {"w_max": _largest_w(result), "w_free": _largest_w(survey.checked.free)}


def _station_style(layer: QgsVectorLayer) -> None:
    held, free = marker("equilateral_triangle", INK, 5), marker("equilateral_triangle", BLUE, 3.6)
    rules(layer, [(tr("Fixed"), '"fixed"', held), (tr("Adjusted"), "ELSE", free)])
    label_names(layer, "name")


def _residual_style(layer: QgsVectorLayer) -> None:
    """By the test with one point fixed, so that bad control colours no sound vector."""
    cases = [
        (tr("Within 2σ"), 'NOT "outlier" AND coalesce("w_free", "w_max") <= 2', line(BLUE, 0.35)),
        (tr("Over 2σ"), 'NOT "outlier" AND coalesce("w_free", "w_max") > 2', line(ORANGE, 0.6)),
        (tr("Outlier"), '"outlier"', line(RED, 1.1)),
        (tr("Unchecked"), '"w_max" IS NULL', line("#999999", 0.35)),
    ]
    rules(layer, cases)


def _control_style(layer: QgsVectorLayer) -> None:
    ring = {"name": "circle", "color": "255,255,255,0", "outline_color": RED, "outline_width": "0.7", "size": "9"}
    rules(layer, [(tr("Suspect"), '"suspect"', QgsMarkerSymbol.createSimple(ring))])


def write_stations(job: Job, survey: Survey) -> None:
    network, values = survey.network, survey.values
    unwanted = [column.name for column in _IF_KNOWN if column.name not in values]
    table, cells = None, []
    if network.stations:
        table = network.stations.table
        cells = [
            [None if row < 0 else column[row] for row in network.rows] for column in network.stations.batch.columns
        ]
        if "north" not in values and geodesy.formats.headers.candidates(table.headers, "north"):
            job.log.warn("The plane coordinates are the input's, and are not adjusted. For adjusted ones, give a GRID.")
        at = table.name_column or 0
        if not table.fields[at].isNumeric():
            cells[at] = [name if row < 0 else cell for name, row, cell in zip(network.names, network.rows, cells[at])]
            unwanted += ["name"] * (table.headers[at] == "name")  # then the input's own column serves
    writer = job.layer("OUTPUT", POINT, datums.WGS84, table, without=unwanted)
    writer.style = _station_style
    writer.write(values, wkb.points(values["lon"], values["lat"]), cells)


def write_control(job: Job, survey: Survey) -> None:
    judged, stations = survey.accuracy.control, survey.control.stations
    values = by_axis("d_north d_east d_up", survey.checked.misfits) | {"name": judged.names, "limit": judged.limits}
    values["suspect"] = np.isin(np.arange(len(stations)), control_check.suspect_rows(survey.checked.control))
    writer = job.layer("CONTROL_CHECK", POINT, datums.WGS84)
    writer.style = _control_style
    writer.write(values, wkb.points(survey.values["lon"][stations], survey.values["lat"][stations]))


def write_residuals(job: Job, survey: Survey) -> None:
    network, xyz = survey.network, survey.checked.final.xyz
    start, end = network.vectors.start, network.vectors.end
    names = np.array(network.names, dtype=object)
    values = residual_values(survey) | by_axis("dx dy dz", xyz[end] - xyz[start])
    values |= {"from": names[start], "to": names[end], "outlier": np.isin(np.arange(len(start)), survey.outliers)}
    table = network.baseline_table
    writer = job.layer("RESIDUALS", LINE, datums.WGS84, table, without=shared.ends_in(table))
    writer.style = _residual_style
    writer.write(values, shared.lines_between(xyz, start, end), network.baselines.columns)


def write_ellipses(job: Job, survey: Survey) -> None:
    network, result = survey.network, survey.checked.final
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


def write_loops(job: Job, survey: Survey) -> None:
    if not job.wanted("LOOPS"):
        return
    closures, lat, lon = survey.closures, survey.values["lat"], survey.values["lon"]
    misclosure = np.linalg.norm(closures.misclosure, axis=1)
    values = by_axis("dx_mm dy_mm dz_mm", 1000 * closures.misclosure) | {
        "stations": ["–".join(survey.network.names[at] for at in loop.nodes) for loop in closures.loops],
        "vectors": closures.sides,
        "length": closures.length,
        "misclos_mm": 1000 * misclosure,
        "ppm": 1e6 * misclosure / np.where(closures.length, closures.length, np.inf),
        "limit_mm": np.empty(len(misclosure)),
        "over_limit": np.empty(len(misclosure), dtype=bool),
    }
    for rows, judged in ((closures.sides > 2, survey.accuracy.loops), (closures.sides == 2, survey.accuracy.repeats)):
        values["limit_mm"][rows], values["over_limit"][rows] = 1000 * judged.limits, judged.failed
    job.log.check_cancel()
    shapes = [wkb.lines(lon[None, loop.nodes], lat[None, loop.nodes])[0] for loop in closures.loops]
    dotted = {"color": "#999999", "width": "0.15", "line_style": "dot"}
    writer = job.layer("LOOPS", LINE, datums.WGS84)
    writer.style = lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(dotted)))
    writer.write(values, shapes)
