"""The report of an adjusted traverse, in the order in which the work is checked.

In the tables, σ is a standard deviation, v a residual, w a standardised residual and r a redundancy number. N is the
number of sides of a route or loop, and n the number of its angles.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy.formats.angles import format_angles
from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....outputs.columns import EAST, ELLIPSOIDAL_HEIGHT, GEOID_HEIGHT, NAME, NORTH
from ....presentation.facts import system_facts
from ....presentation.limits import LimitCheck
from ....presentation.report import Report, TableColumn
from ....tool.job import Job
from ..common import report as parts
from ..common.circuits import are_loops
from ..common.columns import LENGTH, SD_EAST, SD_NORTH
from ..common.terrestrial import blunder_method
from .adjust import TraverseSurvey

if TYPE_CHECKING:
    from .....geodesy.terrestrial import Reductions


def _add_map(report: Report, survey: TraverseSurvey) -> None:
    """Add the map of the network, with the lines to the backsights as well as those to the targets."""
    observed = survey.observed
    is_angle = observed.kind == geodesy.terrestrial.Kind.ANGLE
    backsights = np.column_stack([observed.station, observed.back])[is_angle]
    parts.add_map(
        report,
        survey.result,
        plane=survey.result.positions,
        covariance=survey.solution.ellipse_covariance,
        caption=tr("Known points are triangles, and outliers red. The arrow points to grid north."),
        more_lines=backsights,
    )


def _add_misclosures(report: Report, survey: TraverseSurvey) -> None:
    """Add the angular misclosures, and then the misclosures in position of the routes and of the loops."""
    closures = survey.closures
    checks = survey.checks
    is_loop = are_loops(closures.ways)
    checks.angular.add_to(report, tr("Stations"), [tr("Misclosure")], TableColumn("n", closures.angles, 0))
    for check, among in ((checks.routes, ~is_loop), (checks.loops, is_loop)):
        check.add_to(
            report,
            tr("Stations"),
            [tr("Misclosure")],
            TableColumn("N", closures.side_counts[among], 0),
            LENGTH.reported(closures.length[among]),
            TableColumn("ΔN (mm)", 1000 * closures.position[among, 0], 1),
            TableColumn("ΔE (mm)", 1000 * closures.position[among, 1], 1),
        )


def _add_distance_reductions(report: Report, survey: TraverseSurvey, reduced: Reductions) -> None:
    observed = survey.observed
    distances = np.flatnonzero(observed.is_length)
    is_slope = observed.kind[distances] == geodesy.terrestrial.Kind.SLOPE
    report.heading(tr("Reduction of the distances"))
    report.table(
        TableColumn(tr("Observation"), survey.result.labels_of(distances)),
        TableColumn(f"{tr('Slope distance')} (m)", np.where(is_slope, observed.value[distances], np.nan), 4),
        TableColumn(tr("Zenith angle"), format_angles(observed.zenith[distances], 0)),
        TableColumn(f"{tr('Horizontal distance')} (m)", reduced.horizontal[distances], 4),
        TableColumn(f"{tr('Mean height')} (m)", reduced.height[distances], 1),
        TableColumn(f"{tr('On the ellipsoid')} (m)", reduced.ellipsoid[distances], 4),
        TableColumn(tr("Line scale factor"), reduced.line_scale[distances], 7),
        TableColumn(f"{tr('Grid distance')} (m)", reduced.value[distances], 4),
    )


def _add_reduction_heights(report: Report, survey: TraverseSurvey, reduced: Reductions) -> None:
    """Add the height at which each point's distances were reduced, and where that height came from.

    It is listed in CONTROL or STATIONS, or carried from a listed height along zenith angles, or else assumed.
    """
    heights = reduced.heights
    points = np.flatnonzero(survey.result.is_adjusted)
    sources = np.select([heights.is_listed, heights.is_carried], [tr("listed"), tr("by zenith angles")], tr("assumed"))
    report.heading(tr("Heights for the reductions"))
    report.table(
        NAME.reported(survey.result.names_of(points)),
        ELLIPSOIDAL_HEIGHT._replace(decimals=1).reported(heights.values[points]),
        GEOID_HEIGHT._replace(decimals=1).reported(heights.geoid[points]),
        TableColumn(tr("Source of the height"), sources[points]),
    )


def _add_angle_reductions(report: Report, survey: TraverseSurvey, reduced: Reductions) -> None:
    # Only angles and directions are reduced. Bearings and distances have NaN for this correction.
    angles = np.flatnonzero(np.isfinite(reduced.arc_to_chord))
    if not angles.size:
        return
    report.heading(tr("Reduction of the angles"))
    report.table(
        TableColumn(tr("Observation"), survey.result.labels_of(angles)),
        TableColumn(tr("Observed"), format_angles(survey.observed.value[angles], 2)),
        TableColumn(f"{tr('Arc-to-chord correction')} (″)", reduced.arc_to_chord[angles], 2),
        TableColumn(f"{tr('For the height of the target')} (″)", reduced.skew_normal[angles], 2),
        TableColumn(tr("On the grid"), format_angles(reduced.value[angles] % 360, 2)),
    )


def _add_reductions(report: Report, survey: TraverseSurvey) -> None:
    if survey.reductions is None:
        return
    if survey.observed.is_length.any():
        _add_distance_reductions(report, survey, survey.reductions)
        _add_reduction_heights(report, survey, survey.reductions)
    _add_angle_reductions(report, survey, survey.reductions)


def _add_coordinates(report: Report, survey: TraverseSurvey) -> None:
    """Add the coordinates: first the known points, highlighted, and then the new points."""
    result = survey.result
    values = result.values
    points = [*sorted(result.held), *survey.new_points]
    parts.add_points_heading(report)
    if survey.grid:
        report.paragraph(survey.grid.title)
    else:
        report.paragraph(tr("The network is computed on a simple plane, with no reductions for height or projection."))
    report.table(
        NAME.reported(result.names_of(points)),
        NORTH.reported(values["north"][points]),
        EAST.reported(values["east"][points]),
        SD_NORTH.reported_in_mm(values["sd_north"][points]),
        SD_EAST.reported_in_mm(values["sd_east"][points]),
        parts.ellipse_column(survey.solution.ellipse_covariance[points]),
        flagged=range(len(result.held)),
    )
    survey.checks.horizontal.add_to(report, tr("Point name"), ["σ"])


def _add_residual_table(
    report: Report, survey: TraverseSurvey, check: LimitCheck, among: Array, observed_column: TableColumn
) -> None:
    """Add the residuals of the observations in the mask `among`. `check` has the limits of just those observations.

    `observed_column` shows the measured values, and has a cell for every observation, whether in `among` or not.
    """
    if not among.any():
        return
    solution = survey.solution
    verdicts = np.full(len(among), "", dtype=object)
    verdicts[among] = check.verdicts()
    report.paragraph(f"{check.title}. {tr('Limit')}: {check.rule}")
    parts.add_residuals(
        report,
        survey.result,
        TableColumn(tr("Observation"), survey.result.observations.labels),
        observed_column,
        TableColumn(f"σ ({check.unit})", check.shown(survey.observed.error), 1),
        TableColumn(f"v ({check.unit})", check.shown(solution.residuals), 1),
        TableColumn(tr("Verdict"), verdicts),
        TableColumn("w", solution.standardised, 2),
        TableColumn("r", solution.redundancy, 2),
        among=among,
    )


def _add_residuals(report: Report, survey: TraverseSurvey) -> None:
    observed = survey.observed
    as_angles = TableColumn(tr("Observed"), format_angles(observed.value, 1))
    as_distances = TableColumn(f"{tr('Observed')} (m)", observed.value, 4)
    parts.add_residuals_heading(report)
    _add_residual_table(report, survey, survey.checks.directions, ~observed.is_length, as_angles)
    _add_residual_table(report, survey, survey.checks.distances, observed.is_length, as_distances)


def _add_method(report: Report, job: Job, survey: TraverseSurvey) -> None:
    paragraphs = [
        tr(
            "Angles, directions, bearings and distances are adjusted on the plane by least squares, with an unknown "
            "orientation for each set of directions. In the tables of misclosures, N is the number of sides of a "
            "route and n the number of its angles. A misclosure is observed minus known. The angular misclosure is "
            "distributed evenly over the angles before the misclosure in position is computed."
        )
    ]
    facts = []
    if survey.grid:
        paragraphs.append(
            tr(
                "Distances are reduced to the ellipsoid for their height, and then to the grid by the line scale "
                "factor. Directions get the arc-to-chord correction. Bearings are taken as grid bearings already. "
                "Heights are used only for these reductions, and are not adjusted. The reduction to the ellipsoid "
                "follows equations 6, 7 and 14 of Kim, Kim, Eo and Kim, “A study on the reduction of the distance on "
                "reference ellipsoid to the distance on geoid”. The reductions to the grid follow equations 2.34 and "
                "2.35 of Choi Jae-Hwa, “A Study on the Plane Rectangular Coordinate in Korea”."
            )
        )
        facts = [*system_facts(survey.grid), (tr("Coefficient of refraction"), f"{job.number('REFRACTION'):g}")]
    parts.add_method(report, survey.result, [*paragraphs, blunder_method()], facts)


def build_report(job: Job, survey: TraverseSurvey) -> Report:
    """Return the whole report."""
    report = parts.start_report(job, survey.result)
    _add_map(report, survey)
    _add_misclosures(report, survey)
    parts.add_control_check(report, survey.result, "dN", "dE")
    _add_reductions(report, survey)
    _add_coordinates(report, survey)
    _add_residuals(report, survey)
    _add_method(report, job, survey)
    return report
