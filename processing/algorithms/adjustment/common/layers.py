"""Writing the layers that the adjustments share. If no point has a position, they are plain tables.

Names in capitals are the tools' outputs. Positions are north and east, or latitude and longitude, and NaN where not
known. w is a standardised residual. One row of the user's table may hold several observations, such as an angle and a
distance.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any

import numpy as np

from ..... import geodesy
from .....geodesy.formats import wkb
from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....outputs.layers import LINE, NO_GEOMETRY, POINT, POLYGON, LayerWriter
from ....presentation import charts
from ....presentation.vector_styles import Style
from ....tool.job import Job
from . import styles
from .result import AdjustmentResult

# By default the largest semi-axis is drawn at about this share of the median line, so that neighbours seldom overlap.
_ELLIPSE_SHARE = 0.08
# In metres. It keeps the enlargement finite in a network that has no errors.
_SMALLEST_SEMI_AXIS = 1e-4


def _open(job: Job, result: AdjustmentResult, output: str, geometry: Any, style: Style, **options: Any) -> LayerWriter:
    """Return the writer of an output. `options` are those of `Job.layer`."""
    if not np.isfinite(result.positions).any():
        return job.layer(output, NO_GEOMETRY, result.system, **options)
    writer = job.layer(output, geometry, result.system, **options)
    writer.style = style
    return writer


def point_shapes(positions: Array) -> list[bytes]:
    """Return a WKB point for each row of `positions`, which is (points, 2). The WKB is empty for a NaN position."""
    north, east = positions.T
    is_known = np.isfinite(north).tolist()
    return [shape if known else b"" for shape, known in zip(wkb.points(east, north), is_known)]


def _line_shapes(vertices: Array) -> list[bytes]:
    """Return a WKB line for each row of `vertices`, which is (lines, vertices, 2). It is empty if a vertex is NaN."""
    shapes = wkb.lines(vertices[..., 1], vertices[..., 0])
    is_known = np.isfinite(vertices.sum(axis=(1, 2))).tolist()
    return [shape if known else b"" for shape, known in zip(shapes, is_known)]


def write_points(
    job: Job,
    result: AdjustmentResult,
    cells: Sequence[Sequence[Any]] = (),
    style: Style = styles.point_style,
    **options: Any,
) -> None:
    """Write OUTPUT, a row for each point that has a result.

    `options` are those of `Job.layer`. If they include a `table`, whose columns the layer repeats, `cells` has the
    contents of those columns, in the order of the points.
    """
    writer = _open(job, result, "OUTPUT", POINT, style, **options)
    writer.write(result.values, point_shapes(result.positions), cells, keep=result.is_adjusted)


def values_by_row(result: AdjustmentResult, among: Array, **by_observation: Array) -> dict[str, Array]:
    """Return columns that are given by observation as columns by row of the user's table.

    Only the observations in the mask `among` count. A row with several of them gets the values of the worst: an
    outlier, or else the observation with the largest w. A row with none gets NaN.
    """
    observations = result.observations
    worst_first = np.array([index for index in result.worst_first() if among[index]], dtype=int)
    rows, first_of_row = np.unique(observations.rows[worst_first], return_index=True)
    columns = {}
    for name, values in by_observation.items():
        by_row = np.full(len(observations.batch), np.nan)
        by_row[rows] = values[worst_first[first_of_row]]
        columns[name] = observations.shown_for_each_row(by_row)
    return columns


def write_residuals(
    job: Job,
    result: AdjustmentResult,
    values: dict[str, Any],
    without: Collection[str] = (),
    coloured_by: str = '"w_max"',
) -> None:
    """Write RESIDUALS: each usable row of the user's table, with the columns in `values`, `w_max` and `outlier`.

    `without` names declared columns to leave out. `coloured_by` is the QGIS expression of the w that the style shows.
    """
    observations = result.observations
    row_count = len(observations.batch)
    largest_w = np.full(row_count, np.nan)
    np.fmax.at(largest_w, observations.rows, result.largest_w)
    is_outlier = np.isin(np.arange(row_count), observations.rows[result.outliers])
    style = styles.residual_style(coloured_by)
    writer = _open(job, result, "RESIDUALS", LINE, style, table=observations.table, without=without)
    shapes = _line_shapes(result.positions[observations.ends])
    tests = {
        "w_max": observations.shown_for_each_row(largest_w),
        "outlier": observations.shown_for_each_row(is_outlier),
    }
    writer.write(values | tests, shapes, observations.batch.columns)


def write_loops(job: Job, result: AdjustmentResult, circuits: Sequence[Sequence[int]], values: dict[str, Any]) -> None:
    """Write LOOPS: a line through the points of each circuit, with the columns in `values`."""
    if not job.wanted("LOOPS"):
        return
    job.log.check_cancel()
    shapes = [_line_shapes(result.positions[None, points])[0] for points in circuits]
    writer = _open(job, result, "LOOPS", LINE, styles.loop_style)
    writer.write(values, shapes)


def write_control(job: Job, result: AdjustmentResult, **extra_values: Any) -> None:
    """Write CONTROL_CHECK: each known point with its misfit, and whether it is suspect."""
    control = result.control
    values: dict[str, Any] = {f"d_{axis}": misfits for axis, misfits in zip(control.axes, control.misfits.T)}
    values["name"] = result.names_of(control.points)
    values["suspect"] = np.isin(np.arange(len(control.points)), control.suspect_rows)
    writer = _open(job, result, "CONTROL_CHECK", POINT, styles.control_style)
    writer.write(values | extra_values, point_shapes(result.positions[control.points]))


def write_ellipses(
    job: Job,
    result: AdjustmentResult,
    covariance: Array,
    line_lengths: Array,
    outlines: Callable[[Array, Array, Array], tuple[Array, Array]],
    style_for: Callable[[str], Style] = styles.ellipse_style,
    **extra_values: Any,
) -> None:
    """Write ELLIPSES: the 95% error ellipse of each point that is not fixed, enlarged so that it can be seen.

    `covariance` has a matrix in m² for each point, north and east first. `line_lengths` are the lengths of the observed
    lines in metres, which set the default enlargement. `outlines` turns semi-major axes, semi-minor axes and azimuths
    into rings of north and of east. `style_for` makes the style from the words for the legend.
    """
    major, minor, azimuth = geodesy.adjustment.error_ellipses(covariance)
    fitting_factor = _ELLIPSE_SHARE * np.nanmedian(line_lengths) / max(major.max(), _SMALLEST_SEMI_AXIS)
    factor = job.optional_number("EXAGGERATION") or charts.round_step(max(1.0, fitting_factor))
    legend = tr("95% error ellipse, enlarged {factor:,.0f} times", factor=factor)
    job.log.info(legend)
    north, east = outlines(major * factor, minor * factor, azimuth)
    values = {
        "name": result.names,
        "semi_major": major,
        "semi_minor": minor,
        "azimuth": azimuth,
        "exaggerate": np.full(len(major), factor),
    }
    writer = _open(job, result, "ELLIPSES", POLYGON, style_for(legend))
    writer.write(values | extra_values, wkb.lines(east, north, closed=True), keep=major > 0)
