"""The layers of an adjusted traverse: their columns and their values."""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark
from .....geodesy.numerics.arrays import Array
from ....outputs.columns import EAST, NAME, NORTH, Column, metres, number
from ....tool.job import Job
from ..common import columns, layers
from .adjust import TraverseSurvey

_REDUCED = (
    metres("dist_horiz", mark("Horizontal distance"), "with `GRID`: at the line's mean height", 4),
    metres("dist_ell", mark("On the ellipsoid"), "with `GRID`", 4),
    metres("dist_grid", mark("Grid distance"), "with `GRID`", 4),
    number("arc_chord", mark("Arc-to-chord correction"), "″", 2, "with `GRID`: t − T, added to the angle or direction"),
)
COLUMNS = {
    "OUTPUT": (NAME, NORTH, EAST, columns.SD_NORTH, columns.SD_EAST, columns.FIXED),
    "RESIDUALS": (
        number(
            "v_angle", mark("Angular residual"), "″", 1, "adjusted minus observed; of the worst if a row has several"
        ),
        number("w_angle", mark("w of the angle"), "", 2, "standardised residual"),
        number("r_angle", mark("r of the angle"), "", 2, "redundancy number"),
        metres("v_dist", mark("Distance residual"), "adjusted minus observed", 4),
        number("w_dist", mark("w of the distance"), "", 2),
        number("r_dist", mark("r of the distance"), "", 2),
        *columns.ROW_TESTS,
        *_REDUCED,
    ),
    "LOOPS": (
        columns.STATIONS,
        columns.KIND,
        Column("sides", int, mark("Sides")),
        columns.LENGTH,
        number("angle_sec", mark("Angular misclosure"), "″", 1, "observed minus known"),
        number("limit_sec", mark("Limit"), "″", 1),
        number("dn_mm", "ΔN", "mm", 1, "after the angular misclosure is spread evenly"),
        number("de_mm", "ΔE", "mm", 1),
        columns.MISCLOSURE,
        columns.PPM,
        columns.LIMIT,
        columns.OVER_LIMIT,
    ),
    "ELLIPSES": columns.ELLIPSES,
    "CONTROL_CHECK": columns.control_check("north", "east"),
}


def _write_residuals(job: Job, survey: TraverseSurvey) -> None:
    result = survey.result
    solution = survey.solution
    is_length = survey.observed.is_length
    values = layers.values_by_row(
        result, among=~is_length, v_angle=solution.residuals, w_angle=solution.standardised, r_angle=solution.redundancy
    )
    values |= layers.values_by_row(
        result, among=is_length, v_dist=solution.residuals, w_dist=solution.standardised, r_dist=solution.redundancy
    )
    reduced = survey.reductions
    if reduced is None:
        layers.write_residuals(job, result, values, without=[column.name for column in _REDUCED])
        return
    values |= layers.values_by_row(
        result, among=is_length, dist_horiz=reduced.horizontal, dist_ell=reduced.ellipsoid, dist_grid=reduced.value
    )
    values |= layers.values_by_row(result, among=np.isfinite(reduced.arc_to_chord), arc_chord=reduced.arc_to_chord)
    layers.write_residuals(job, result, values)


def _write_loops(job: Job, survey: TraverseSurvey) -> None:
    closures = survey.closures
    checks = survey.checks
    values = {
        "stations": checks.angular.names,
        "kind": ["route"] * len(checks.routes.names) + ["loop"] * len(checks.loops.names),
        "sides": closures.side_counts,
        "length": closures.length,
        "angle_sec": closures.angular,
        "limit_sec": checks.angular.limits,
        "dn_mm": 1000 * closures.position[:, 0],
        "de_mm": 1000 * closures.position[:, 1],
        "misclos_mm": 1000 * closures.misclosure_length,
        "ppm": closures.ppm,
        "limit_mm": 1000 * np.concatenate([checks.routes.limits, checks.loops.limits]),
        "over_limit": checks.angular.failed | np.concatenate([checks.routes.failed, checks.loops.failed]),
    }
    layers.write_loops(job, survey.result, [circuit.nodes for circuit in closures.ways], values)


def _write_ellipses(job: Job, survey: TraverseSurvey) -> None:
    positions = survey.result.positions
    station, target = survey.result.observations.ends.T

    def outlines(major: Array, minor: Array, azimuth: Array) -> tuple[Array, Array]:
        rings = positions[:, None] + geodesy.adjustment.ellipse_offsets(major, minor, azimuth)
        return rings[..., 0], rings[..., 1]

    line_lengths = np.linalg.norm(positions[target] - positions[station], axis=1)
    # A point that is only sighted has no covariance. Zero leaves it out, as it does a fixed one.
    covariance = np.nan_to_num(survey.solution.ellipse_covariance)
    layers.write_ellipses(job, survey.result, covariance, line_lengths, outlines)


def write_layers(job: Job, survey: TraverseSurvey) -> None:
    """Write OUTPUT, RESIDUALS, LOOPS, ELLIPSES and CONTROL_CHECK."""
    layers.write_points(job, survey.result)
    _write_residuals(job, survey)
    _write_loops(job, survey)
    _write_ellipses(job, survey)
    layers.write_control(job, survey.result)
