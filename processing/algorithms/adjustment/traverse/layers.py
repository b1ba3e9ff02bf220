"""Writing the layers of an adjusted traverse."""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.numerics.arrays import Array
from ....tool.job import Job
from ..common import layers
from .adjust import TraverseSurvey
from .columns import REDUCED


def _write_residuals(job: Job, survey: TraverseSurvey) -> None:
    """Write RESIDUALS: each row of the field book, with the residuals of its angle and of its distance.

    In the columns' names, v is the residual, w the standardised residual and r the redundancy number.
    """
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
        layers.write_residuals(job, result, values, without=[column.name for column in REDUCED])
        return
    values |= layers.values_by_row(
        result, among=is_length, dist_horiz=reduced.horizontal, dist_ell=reduced.ellipsoid, dist_grid=reduced.value
    )
    values |= layers.values_by_row(result, among=np.isfinite(reduced.arc_to_chord), arc_chord=reduced.arc_to_chord)
    layers.write_residuals(job, result, values)


def _write_loops(job: Job, survey: TraverseSurvey) -> None:
    """Write LOOPS: the misclosures of the routes between known points, and then those of the loops."""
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
    """Write ELLIPSES: the error ellipse of each point that has one."""
    positions = survey.result.positions
    station, target = survey.result.observations.ends.T

    def outlines(major: Array, minor: Array, azimuth: Array) -> tuple[Array, Array]:
        """Return the north and the east of the vertices of each point's ellipse."""
        rings = positions[:, None] + geodesy.adjustment.ellipse_offsets(major, minor, azimuth)
        return rings[..., 0], rings[..., 1]

    line_lengths = np.linalg.norm(positions[target] - positions[station], axis=1)
    # A point that is only sighted has a covariance of NaN. With zero instead it gets no ellipse, like a fixed point.
    covariance = np.nan_to_num(survey.solution.ellipse_covariance)
    layers.write_ellipses(job, survey.result, covariance, line_lengths, outlines)


def write_layers(job: Job, survey: TraverseSurvey) -> None:
    """Write OUTPUT, RESIDUALS, LOOPS, ELLIPSES and CONTROL_CHECK."""
    layers.write_points(job, survey.result)
    _write_residuals(job, survey)
    _write_loops(job, survey)
    _write_ellipses(job, survey)
    layers.write_control(job, survey.result)
