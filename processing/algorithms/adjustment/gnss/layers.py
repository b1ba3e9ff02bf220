"""Writing the layers of an adjusted GNSS network.

`solution.free` is the adjustment with one point fixed, and `solution.final` the one with all the known points held. In
the columns' names, v is a residual, w a standardised residual and r a redundancy number.
"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..... import geodesy
from ....tool.job import Job
from ...baselines import shared
from ...baselines.stations import Stations
from ..common import layers
from .adjust import GnssSurvey, largest_w
from .columns import GRID_AND_GEOID


def residual_values(survey: GnssSurvey) -> dict[str, Any]:
    """Return the columns of residuals and their tests by name, with a value for each vector."""
    final = survey.solution.final
    values = shared.columns_by_name("v_north v_east v_up", final.residuals)
    values |= shared.columns_by_name("w_north w_east w_up", final.standardised)
    values |= shared.columns_by_name("r_north r_east r_up", final.redundancy)
    values["w_free"] = largest_w(survey.solution.free)
    return values


def _write_points_of_table(job: Job, survey: GnssSurvey, stations: Stations, left_out: list[str]) -> None:
    """Write OUTPUT with the columns of STATIONS, and then the tool's own columns but those named in `left_out`.

    A station that only the baselines name has the row -1 in STATIONS, and gets empty cells in that table's columns.
    """
    table = stations.table
    rows = survey.network.station_rows
    if survey.grid is None and geodesy.formats.tables.headers.candidates(table.headers, "north"):
        job.log.warn(
            "The plane coordinates in the result are copied from the input, and are not adjusted. To get adjusted "
            "plane coordinates, choose a GRID."
        )
    cells = [[None if row < 0 else column[row] for row in rows] for column in stations.batch.columns]
    name_column = table.name_column or 0
    # A station that STATIONS lacks gets its name in that table's column of names, unless the column is numeric.
    if not table.fields[name_column].isNumeric():
        for station in np.flatnonzero(rows < 0):
            cells[name_column][station] = survey.result.names[station]
        if table.headers[name_column] == "name":
            left_out = [*left_out, "name"]
    layers.write_points(job, survey.result, cells, table=table, without=left_out, grid=survey.grid)


def _write_points(job: Job, survey: GnssSurvey) -> None:
    left_out = [column.name for column in GRID_AND_GEOID if column.name not in survey.result.values]
    if survey.network.stations:
        _write_points_of_table(job, survey, survey.network.stations, left_out)
    else:
        layers.write_points(job, survey.result, without=left_out, grid=survey.grid)


def _write_residuals(job: Job, survey: GnssSurvey) -> None:
    result = survey.result
    vectors = survey.network.vectors
    xyz = survey.solution.final.xyz
    values = residual_values(survey)
    values |= shared.columns_by_name("dx dy dz", xyz[vectors.end] - xyz[vectors.start])
    values["from"] = result.names_of(vectors.start)
    values["to"] = result.names_of(vectors.end)
    layers.write_residuals(
        job,
        result,
        values,
        without=shared.kept_end_columns(result.observations.table),
        # Coloured by the test with one point fixed, so that a wrong known point does not make a sound vector look bad.
        coloured_by='coalesce("w_free", "w_max")',
    )


def _write_ellipses(job: Job, survey: GnssSurvey) -> None:
    final = survey.solution.final
    line_lengths = survey.network.vectors.length
    outlines = partial(geodesy.gnss.network.ellipse_outlines, final.xyz)
    layers.write_ellipses(job, survey.result, final.local_covariance(), line_lengths, outlines)


def _write_loops(job: Job, survey: GnssSurvey) -> None:
    closures = survey.closures
    count = len(closures.loops)
    values = shared.columns_by_name("dx_mm dy_mm dz_mm", 1000 * closures.misclosure)
    values |= {
        "stations": np.empty(count, dtype=object),
        "vectors": closures.sides,
        "length": closures.length,
        "misclos_mm": 1000 * closures.misclosure_length,
        "ppm": closures.ppm,
        "limit_mm": np.empty(count),
        "over_limit": np.empty(count, dtype=bool),
    }
    # A repeated baseline is a loop of two vectors. The layer lists repeats among the other loops, but their names and
    # limits come from a check of their own.
    is_repeat = closures.sides == 2
    for among, check in ((~is_repeat, survey.checks.loops), (is_repeat, survey.checks.repeats)):
        values["stations"][among] = check.names
        values["limit_mm"][among] = 1000 * check.limits
        values["over_limit"][among] = check.failed
    layers.write_loops(job, survey.result, [loop.nodes for loop in closures.loops], values)


def write_layers(job: Job, survey: GnssSurvey) -> None:
    """Write OUTPUT, RESIDUALS, ELLIPSES, LOOPS and CONTROL_CHECK."""
    _write_points(job, survey)
    _write_residuals(job, survey)
    _write_ellipses(job, survey)
    _write_loops(job, survey)
    layers.write_control(job, survey.result, limit=survey.checks.control.limits)
