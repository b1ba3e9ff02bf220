"""The report of an adjusted traverse, in the order in which the work is checked.

In the tables, σ is a standard deviation, v a residual, w a standardised residual and r a redundancy number. N is the
number of sides of a route or loop, and n the number of its angles.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..... import geodesy
from .....geodesy.formats.angles import format_angles
from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....outputs.columns import EAST, NAME, NORTH, ORTHOMETRIC_HEIGHT
from ....presentation.facts import system_facts
from ....presentation.limits import LimitCheck
from ....presentation.report import Report, TableColumn
from ....tool.job import Job
from ..common import report as parts
from ..common.circuits import are_loops
from ..common.columns import CODE, LENGTH, SD_EAST, SD_NORTH, SD_UP
from ..common.terrestrial import blunder_method
from .adjust import TraverseSurvey
from .limits import tested_observations
from .report_heights import add_heights
from .report_reductions import add_reductions

_MOST_DETAIL_DRAWN = 30  # points


def _add_map(report: Report, survey: TraverseSurvey) -> None:
    """Add the map of the network, with the lines to the backsights as well as those to the targets.

    Detail is left off if there is much of it, and so is the whole map if that leaves no line.
    """
    observed = survey.observed
    is_angle = observed.kind == geodesy.terrestrial.Kind.ANGLE
    backsights = np.column_stack([observed.station, observed.back])[is_angle]
    result = survey.result
    is_drawn = result.is_adjusted & ~(survey.is_detail & (survey.is_detail.sum() > _MOST_DETAIL_DRAWN))
    if not is_drawn[np.vstack([result.observations.ends, backsights])].all(axis=1).any():
        return
    parts.add_map(
        report,
        result._replace(is_adjusted=is_drawn),
        plane=survey.result.positions,
        covariance=survey.solution.ellipse_covariance,
        caption=tr("Known points are triangles, and outliers red. The arrow points to grid north."),
        more_lines=backsights,
    )


def _add_rounds(report: Report, survey: TraverseSurvey) -> None:
    """Add the checks of the two faces and the rounds."""
    for check in survey.checks.of_rounds:
        check.add_to(report, tr("Observation"), [tr("Difference")])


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


def _height_column(survey: TraverseSurvey, points: Sequence[int]) -> list[TableColumn]:
    """Return the column of some points' heights, or no column if the job has no heights."""
    return [ORTHOMETRIC_HEIGHT.reported(survey.heights.values[points])] if survey.has_heights else []


def _error_columns(survey: TraverseSurvey, points: Sequence[int]) -> list[TableColumn]:
    """Return the columns of some points' standard deviations."""
    columns = (SD_NORTH, SD_EAST, SD_UP) if survey.has_heights else (SD_NORTH, SD_EAST)
    return [column.reported_in_mm(survey.result.values[column.name][points]) for column in columns]


def _add_side_shots(report: Report, survey: TraverseSurvey) -> None:
    """Add the side shots, and then those points that lie on a known point or a station."""
    result = survey.result
    points = np.setdiff1d(result.side_points, result.held).astype(int).tolist()
    if points:
        report.heading(tr("Side shots"))
        report.table(
            NAME.reported(result.names_of(points)),
            NORTH.reported(result.values["north"][points]),
            EAST.reported(result.values["east"][points]),
            *_height_column(survey, points),
            *_error_columns(survey, points),
            CODE.reported([result.values["code"][point] for point in points]),
        )
    twins = survey.twins
    if twins.pairs:
        offsets = 1000 * np.array([twin.offset for twin in twins.pairs])
        report.heading(tr("Check shots, and other points that lie on a known point or a station"))
        report.table(
            NAME.reported([twins.names[twin.point] for twin in twins.pairs]),
            TableColumn(tr("Lies on"), [twins.names[twin.other] for twin in twins.pairs]),
            *(TableColumn(f"{axis} (mm)", offset, 1) for axis, offset in zip(("ΔN", "ΔE", "ΔH"), offsets.T)),
        )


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
        *_height_column(survey, points),
        *_error_columns(survey, points),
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
    is_tested = tested_observations(survey.network, survey.solution)
    _add_residual_table(report, survey, survey.checks.directions, observed.is_horizontal_angle & is_tested, as_angles)
    _add_residual_table(report, survey, survey.checks.distances, observed.is_length & is_tested, as_distances)
    in_space = (
        (geodesy.terrestrial.Kind.ZENITH, tr("Residuals of the zenith angles"), "″", as_angles),
        (
            geodesy.terrestrial.Kind.VECTOR,
            tr("Residuals of the baselines, each in its worst component"),
            "mm",
            as_distances,
        ),
    )
    for kind, title, unit, observed_column in in_space:
        among = (observed.kind == kind) & is_tested
        unlimited = LimitCheck(
            title=title,
            rule=tr("None"),
            names=survey.result.labels_of(np.flatnonzero(among)),
            values=survey.solution.residuals[among, None],
            limits=np.full(among.sum(), np.nan),
            unit=unit,
        )
        _add_residual_table(report, survey, unlimited, among, observed_column)


def _add_method(report: Report, job: Job, survey: TraverseSurvey) -> None:
    paragraphs = [
        tr(
            "Angles, directions, bearings and distances are adjusted on the plane by least squares, with an unknown "
            "orientation for each set of directions. In the tables of misclosures, N is the number of sides of a "
            "route and n the number of its angles. A misclosure is observed minus known. The angular misclosure is "
            "distributed evenly over the angles before the misclosure in position is computed."
        )
    ]
    if survey.network.is_spatial:
        paragraphs.append(
            tr(
                "This adjustment is in space: slope distances, zenith angles and any baselines are in the same "
                "solution as the horizontal angles, with the earth's curvature and refraction in each zenith angle."
            )
        )
    elif survey.has_heights:
        paragraphs.append(
            tr(
                "The heights come from a second adjustment, of the height differences that the zenith angles give. "
                "Each is corrected by (1 − k)·D²/2R for curvature and refraction, where D is the horizontal distance, "
                "k the coefficient of refraction and R the earth's radius."
            )
        )
    if (survey.network.means.counts > 1).any():
        paragraphs.append(
            tr("The two faces and the rounds are meaned first, and each mean is weighted by its number of readings.")
        )
    uses_refraction = survey.grid or survey.has_heights
    facts = [(tr("Coefficient of refraction"), f"{job.number('REFRACTION'):g}")] if uses_refraction else []
    if survey.grid:
        paragraphs.append(
            tr(
                "Distances are reduced to the ellipsoid for their height, and then to the grid by the line scale "
                "factor. Directions get the arc-to-chord correction. Bearings are taken as grid bearings already. "
                "The reduction to the ellipsoid "
                "follows equations 6, 7 and 14 of Kim, Kim, Eo and Kim, “A study on the reduction of the distance on "
                "reference ellipsoid to the distance on geoid”. The reductions to the grid follow equations 2.34 and "
                "2.35 of Choi Jae-Hwa, “A Study on the Plane Rectangular Coordinate in Korea”."
            )
        )
        facts = [*system_facts(survey.grid), *facts]
    parts.add_method(report, survey.result, [*paragraphs, blunder_method()], facts)


def build_report(job: Job, survey: TraverseSurvey) -> Report:
    """Return the whole report."""
    report = parts.start_report(job, survey.result)
    _add_map(report, survey)
    _add_rounds(report, survey)
    _add_misclosures(report, survey)
    parts.add_control_check(report, survey.result, "dN", "dE", "dH")
    add_reductions(report, survey)
    _add_coordinates(report, survey)
    _add_residuals(report, survey)
    add_heights(report, survey)
    _add_side_shots(report, survey)
    _add_method(report, job, survey)
    return report
