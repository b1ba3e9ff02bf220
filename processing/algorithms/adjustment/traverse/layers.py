"""Writing the layers of an adjusted traverse."""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.numerics.arrays import Array
from ....tool.job import Job
from ..common import layers, styles
from .adjust import TraverseSurvey
from .columns import REDUCED, VERTICAL


def _vertical_residuals(survey: TraverseSurvey) -> dict[str, Array]:
    """Return the columns of RESIDUALS that show the zenith angles, by row of the book."""
    heights = survey.heights
    solution = survey.solution
    observations = survey.result.observations

    def by_row(rows: Array, values: Array) -> Array:
        column = np.full(len(observations.batch), np.nan)
        column[rows] = values
        return observations.shown_for_each_row(column)

    is_zenith = survey.observed.kind == geodesy.terrestrial.Kind.ZENITH
    columns = layers.values_by_row(
        survey.result, among=is_zenith, v_zenith=solution.residuals, w_up=solution.standardised
    )
    columns["dh_trig"] = by_row(heights.rows, heights.differences.runs.rise)
    columns["v_up"] = np.full(len(observations.batch), np.nan)
    trig = heights.second_adjustment
    if trig and trig.adjusted:
        columns["v_up"] = by_row(heights.rows[trig.used], trig.adjusted.residuals)
        columns["w_up"] = by_row(heights.rows[trig.used], trig.adjusted.standardised)
    return columns


def _write_residuals(job: Job, survey: TraverseSurvey) -> None:
    """Write RESIDUALS: each row of the field book, with the residuals of its angle and of its distance.

    In the columns' names, v is the residual, w the standardised residual and r the redundancy number.
    """
    if not job.wanted("RESIDUALS"):
        return
    result = survey.result
    solution = survey.solution
    observed = survey.observed
    # A baseline's residual is that of its worst component, and is shown as a distance's.
    is_linear = observed.is_length | (observed.kind == geodesy.terrestrial.Kind.VECTOR)
    values = layers.values_by_row(
        result,
        among=observed.is_horizontal_angle,
        v_angle=solution.residuals,
        w_angle=solution.standardised,
        r_angle=solution.redundancy,
    )
    values |= layers.values_by_row(
        result, among=is_linear, v_dist=solution.residuals, w_dist=solution.standardised, r_dist=solution.redundancy
    )
    reduced = survey.reductions
    if reduced is not None:
        values |= layers.values_by_row(
            result,
            among=observed.is_length,
            dist_horiz=reduced.horizontal,
            dist_ell=reduced.ellipsoid,
            dist_grid=reduced.value,
        )
        values |= layers.values_by_row(result, among=np.isfinite(reduced.arc_to_chord), arc_chord=reduced.arc_to_chord)
    if np.isfinite(survey.network.observed.zenith).any():
        values |= _vertical_residuals(survey)
    layers.write_residuals(
        job, result, values, without=[column.name for column in REDUCED + VERTICAL if column.name not in values]
    )


def _write_loops(job: Job, survey: TraverseSurvey) -> None:
    """Write LOOPS: the misclosures of the routes between known points, and then those of the loops."""
    closures = survey.closures
    checks = survey.checks
    is_over_in_plan = checks.angular.failed | np.concatenate([checks.routes.failed, checks.loops.failed])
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
        "over_limit": is_over_in_plan | np.concatenate([checks.height_routes.failed, checks.height_loops.failed]),
        "dh_mm": 1000 * survey.heights.closures.misclosure,
        "lim_dh_mm": 1000 * checks.limits_in_height,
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
    kinds = survey.result.values["kind"]
    layers.write_ellipses(
        job, survey.result, covariance, line_lengths, outlines, styles.traverse_ellipse_style, kind=kinds
    )


def _write_control(job: Job, survey: TraverseSurvey) -> None:
    """Write CONTROL_CHECK. On the plane, the misfits in height are those of the second adjustment."""
    trig = survey.heights.second_adjustment
    if trig is None:
        layers.write_control(job, survey.result)
        return
    misfits = np.full(len(survey.result.names), np.nan)
    if trig.adjusted:
        misfits[trig.known_points] = trig.adjusted.blame.misfits[:, 0]
    layers.write_control(job, survey.result, d_up=misfits[survey.result.control.points])


def write_layers(job: Job, survey: TraverseSurvey) -> None:
    """Write OUTPUT, RESIDUALS, LOOPS, ELLIPSES and CONTROL_CHECK."""
    layers.write_points(job, survey.result, style=styles.traverse_point_style)
    _write_residuals(job, survey)
    _write_loops(job, survey)
    _write_ellipses(job, survey)
    _write_control(job, survey)
