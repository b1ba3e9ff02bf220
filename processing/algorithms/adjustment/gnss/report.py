"""The report of an adjusted GNSS network, in the order in which the work is checked.

`solution.final` is the adjustment with all the known points held. In the tables, N is a number of baselines, which the
core calls `sides`: those of a loop, or those between a known point and the one fixed point.
"""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.ellipsoids import WGS84
from .....geodesy.formats.angles import format_angles
from .....geodesy.messages import listing, tr
from ....outputs.columns import EAST, GEOID_HEIGHT, LATITUDE_DMS, LONGITUDE_DMS, NAME, NORTH, ORTHOMETRIC_HEIGHT
from ....presentation.facts import ellipsoid_fact, system_facts
from ....presentation.report import Report, TableColumn
from ....tool.job import Job
from ...baselines import shared
from ..common import report as parts
from .adjust import GnssSurvey
from .columns import FREE_TEST, GEOCENTRIC_ERRORS, LOCAL_ERRORS, RESIDUALS, TESTS
from .layers import residual_values

_COMPONENTS = ("ΔX", "ΔY", "ΔZ")


def _add_map(report: Report, survey: GnssSurvey) -> None:
    final = survey.solution.final
    parts.add_map(
        report,
        survey.result,
        plane=geodesy.gnss.network.on_tangent_plane(final.xyz),
        covariance=final.local_covariance(),
        caption=tr("Known points are triangles, and outliers red. The arrow points to true north."),
    )


def _add_vectors(report: Report, survey: GnssSurvey) -> None:
    vectors = survey.network.vectors
    errors = geodesy.adjustment.standard_deviations(vectors.covariance)
    report.heading(tr("Observed vectors"))
    report.table(
        TableColumn(tr("Baseline"), survey.result.observations.labels),
        *(column.reported(values) for column, values in zip(shared.VECTOR, vectors.difference.T)),
        TableColumn(f"{tr('Slope distance')} (m)", vectors.length, 3),
        *(column.reported_in_mm(values) for column, values in zip(GEOCENTRIC_ERRORS, errors.T)),
        flagged=survey.result.outliers,
    )


def _add_misclosures(report: Report, survey: GnssSurvey) -> None:
    closures = survey.closures
    is_loop = closures.sides > 2
    length_heading = f"{tr('Length')} (m)"
    loop_sides = TableColumn("N", closures.sides[is_loop], 0)
    loop_lengths = TableColumn(length_heading, closures.length[is_loop], 1)
    survey.checks.loops.add_to(report, tr("Stations"), _COMPONENTS, loop_sides, loop_lengths)
    # A repeated baseline is a loop of two, which is twice as long as the line.
    repeat_lengths = TableColumn(length_heading, closures.length[~is_loop] / 2, 1)
    survey.checks.repeats.add_to(report, tr("Stations"), _COMPONENTS, repeat_lengths)


def _add_control_check(report: Report, survey: GnssSurvey) -> None:
    """Add the known points' misfits with one point fixed, beside their limits. A single known point gets no table."""
    result = survey.result
    if len(result.control.points) < 2:
        return
    survey.checks.control.add_to(
        report,
        tr("Point name"),
        [tr("Miss")],
        parts.suspect_column(result),
        TableColumn("N", survey.solution.sides, 0),
        *parts.misfit_columns(result, "dN", "dE", "dU"),
    )
    origins = listing(result.names_of(survey.solution.origins))
    report.paragraph(
        tr(
            "The differences are the known coordinates minus those computed with only {name} fixed. N is the number of "
            "baselines between the fixed point and the known point.",
            name=origins,
        )
    )


def _add_coordinates(report: Report, survey: GnssSurvey) -> None:
    """Add up to three tables: grid coordinates and heights, latitudes and longitudes, and geocentric X, Y and Z."""
    result = survey.result
    values = result.values
    names = NAME.reported(result.names)
    parts.add_points_heading(report)
    if survey.grid:
        report.paragraph(survey.grid.title)
    if survey.grid or "geoid" in values:
        present = [column for column in (NORTH, EAST, ORTHOMETRIC_HEIGHT, GEOID_HEIGHT) if column.name in values]
        report.table(names, *(column.reported(values[column.name]) for column in present), flagged=result.held)
    report.table(
        names,
        LATITUDE_DMS.reported(format_angles(values["lat"])),
        LONGITUDE_DMS.reported(format_angles(values["lon"])),
        shared.HEIGHT.reported(values["h_ell"]),
        *(column.reported_in_mm(values[column.name]) for column in LOCAL_ERRORS),
        parts.ellipse_column(survey.solution.final.local_covariance()),
        flagged=result.held,
    )
    report.table(
        names,
        *(column.reported(values[column.name]) for column in shared.GEOCENTRIC),
        *(column.reported_in_mm(values[column.name]) for column in GEOCENTRIC_ERRORS),
        flagged=result.held,
    )
    survey.checks.horizontal.add_to(report, tr("Point name"), ["σ"])
    survey.checks.vertical.add_to(report, tr("Point name"), ["σ"])


def _add_residuals(report: Report, survey: GnssSurvey) -> None:
    values = residual_values(survey)
    checks = survey.checks
    parts.add_residuals_heading(report)
    parts.add_residuals(
        report,
        survey.result,
        TableColumn(tr("Baseline"), survey.result.observations.labels),
        *(column.reported_in_mm(values[column.name]) for column in RESIDUALS),
        *(column.reported(values[column.name]) for column in (*TESTS, FREE_TEST)),
    )
    # The residuals in X, Y and Z have a limit only if the user has set one in LIMIT_RESIDUAL.
    if np.isfinite(checks.components.limits).any():
        checks.components.add_to(report, tr("Baseline"), _COMPONENTS)
    checks.slopes.add_to(report, tr("Baseline"), ["v"])


def _add_method(report: Report, survey: GnssSurvey) -> None:
    method = tr(
        "The geocentric vectors are adjusted by least squares, weighted by their inverse covariances. The first "
        "adjustment fixes one point, to test the vectors and the known points. The second holds all the control. "
        "Residuals are adjusted minus observed, in north, east and up. Outliers are found one at a time, where the "
        "standardised residual |w| > 3.29 (a significance level of 0.1%). They stay in the adjustment: remove or "
        "re-observe them, and adjust again."
    )
    facts = [ellipsoid_fact(WGS84)]
    if survey.grid:
        facts += system_facts(survey.grid)
    parts.add_method(report, survey.result, paragraphs=[method], facts=facts)


def build_report(job: Job, survey: GnssSurvey) -> Report:
    """Return the whole report."""
    report = parts.start_report(job, survey.result)
    _add_map(report, survey)
    _add_vectors(report, survey)
    _add_misclosures(report, survey)
    _add_control_check(report, survey)
    _add_coordinates(report, survey)
    _add_residuals(report, survey)
    _add_method(report, survey)
    return report
