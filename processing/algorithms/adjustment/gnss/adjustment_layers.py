"""The layers of a network adjustment: their columns and values."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ..... import geodesy
from .....geodesy import datums
from .....geodesy.formats import wkb
from .....geodesy.messages import mark
from ....outputs import columns
from ....outputs.columns import Column, metres, number
from ....outputs.layers import LINE, POINT
from ....tool.job import Job
from ...baselines import shared
from ...baselines.shared import by_axis
from ..common import control_check, network_layers
from ..common.network_layers import LOCAL, LOCAL_ERRORS
from .survey import Survey

if TYPE_CHECKING:
    from .....geodesy.gnss.network import Adjustment

GEOCENTRIC_ERRORS = tuple(metres(f"sd_{axis}", f"σ{axis.upper()}", "standard deviation", 4) for axis in "xyz")
MISSES = tuple(metres(f"v_{axis}", f"v{short}", "adjusted minus observed", 4) for axis, short in LOCAL.items())
TESTS = tuple(
    number(f"{letter}_{axis}", f"{letter}{short}", "", 2, meaning)
    for letter, meaning in (("w", "standardised residual"), ("r", "redundancy number"))
    for axis, short in LOCAL.items()
)
FREE_TEST = number("w_free", mark("Largest w, one point fixed"), "", 2)
_LOOPS = (
    network_layers.STATIONS,
    Column("vectors", int, mark("Baselines")),
    network_layers.LENGTH,
    network_layers.MISCLOSURE,
    network_layers.PPM,
    *(number(f"d{axis}_mm", f"Δ{axis.upper()}", "mm", 1) for axis in "xyz"),
    network_layers.LIMIT._replace(meaning="for each of the three"),
    network_layers.OVER_LIMIT,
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
        network_layers.FIXED,
        *_IF_KNOWN,
    ),
    "RESIDUALS": (
        *shared.ENDS,
        *(column._replace(meaning="adjusted") for column in shared.VECTOR),
        *MISSES,
        *TESTS,
        network_layers.LARGEST_W,
        columns.OUTLIER._replace(meaning="with one point fixed; it stays in the adjustment"),
        FREE_TEST,
    ),
    "ELLIPSES": network_layers.ELLIPSES,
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


def write_stations(job: Job, survey: Survey) -> None:
    network = survey.network
    values = survey.values
    unwanted = [column.name for column in _IF_KNOWN if column.name not in values]
    table = None
    cells = []
    if network.stations:
        table = network.stations.table
        cells = [
            [None if row < 0 else column[row] for row in network.rows] for column in network.stations.batch.columns
        ]
        if "north" not in values and geodesy.formats.tables.headers.candidates(table.headers, "north"):
            job.log.warn("The plane coordinates are the input's, and are not adjusted. For adjusted ones, give a GRID.")
        at = table.name_column or 0
        if not table.fields[at].isNumeric():
            cells[at] = [name if row < 0 else cell for name, row, cell in zip(network.names, network.rows, cells[at])]
            unwanted += ["name"] * (table.headers[at] == "name")  # then the input's own column serves
    writer = job.layer("OUTPUT", POINT, datums.WGS84, table, without=unwanted, grid=survey.grid)
    writer.style = network_layers.station_style
    writer.write(values, wkb.points(values["lon"], values["lat"]), cells)


def write_control(job: Job, survey: Survey) -> None:
    judged = survey.accuracy.control
    stations = survey.control.stations
    values = by_axis("d_north d_east d_up", survey.checked.misfits) | {"name": judged.names, "limit": judged.limits}
    values["suspect"] = np.isin(np.arange(len(stations)), control_check.suspect_rows(survey.checked.control))
    writer = job.layer("CONTROL_CHECK", POINT, datums.WGS84)
    writer.style = network_layers.control_style
    writer.write(values, wkb.points(survey.values["lon"][stations], survey.values["lat"][stations]))


def write_residuals(job: Job, survey: Survey) -> None:
    network = survey.network
    xyz = survey.checked.final.xyz
    start = network.vectors.start
    end = network.vectors.end
    names = np.array(network.names, dtype=object)
    values = residual_values(survey) | by_axis("dx dy dz", xyz[end] - xyz[start])
    values |= {"from": names[start], "to": names[end], "outlier": np.isin(np.arange(len(start)), survey.outliers)}
    table = network.baseline_table
    writer = job.layer("RESIDUALS", LINE, datums.WGS84, table, without=shared.ends_in(table))
    # By the test with one point fixed, so that bad control colours no sound vector.
    writer.style = network_layers.residual_style('coalesce("w_free", "w_max")')
    writer.write(values, shared.lines_between(xyz, start, end), network.baselines.columns)


def write_ellipses(job: Job, survey: Survey) -> None:
    network = survey.network
    result = survey.checked.final
    lengths = np.linalg.norm(network.vectors.difference, axis=1)
    outlines = partial(geodesy.gnss.network.ellipse_outlines, result.xyz)
    network_layers.write_ellipses(job, network.names, result.local_covariance(), lengths, datums.WGS84, outlines)


def write_loops(job: Job, survey: Survey) -> None:
    if not job.wanted("LOOPS"):
        return
    closures = survey.closures
    lat = survey.values["lat"]
    lon = survey.values["lon"]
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
    writer = job.layer("LOOPS", LINE, datums.WGS84)
    writer.style = network_layers.loop_style
    writer.write(values, shapes)
