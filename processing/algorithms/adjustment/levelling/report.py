"""The report of adjusted levelling, in the order in which the work is checked."""

from __future__ import annotations

from .....geodesy.messages import tr
from ....outputs.columns import NAME
from ....presentation.report import Report, TableColumn, fixed
from ....tool.job import Job
from ..common import report as parts
from ..common.columns import SD_UP
from ..common.terrestrial import blunder_method
from .adjust import LevellingSurvey
from .columns import HEIGHT
from .limits import checked_lengths


def _add_misclosures(report: Report, survey: LevellingSurvey) -> None:
    """Add a table each for the routes between bench marks, the loops, and the sections levelled out and back."""
    for check, lengths in zip(survey.checks, checked_lengths(survey.closures)):
        check.add_to(report, tr("Stations"), [tr("Misclosure")], TableColumn(f"{tr('Length')} (m)", lengths, 0))


def _add_heights(report: Report, survey: LevellingSurvey) -> None:
    result = survey.result
    parts.add_points_heading(report)
    report.table(
        NAME.reported(result.names),
        HEIGHT.reported(result.values["h_ortho"]),
        SD_UP.reported_in_mm(result.values["sd_up"]),
        flagged=result.held,
    )


def _add_residuals(report: Report, survey: LevellingSurvey) -> None:
    """Add each one-way run with its standard deviation σ, residual v, standardised residual w and redundancy r."""
    runs = survey.runs
    solution = survey.solution
    parts.add_residuals_heading(report)
    parts.add_residuals(
        report,
        survey.result,
        TableColumn(tr("Observation"), survey.result.observations.labels),
        TableColumn(f"{tr('Levelled difference')} (m)", runs.rise, 4),
        TableColumn(f"{tr('Length')} (m)", runs.length, 0),
        TableColumn("σ (mm)", 1000 * runs.error, 1),
        TableColumn("v (mm)", 1000 * solution.residuals, 1),
        TableColumn("w", solution.standardised, 2),
        TableColumn("r", solution.redundancy, 2),
    )


def _add_method(report: Report, survey: LevellingSurvey) -> None:
    method = tr(
        "Each one-way run is an observation, weighted by its stated error or else by the inverse of its length. The "
        "misclosure of a route or loop is the observed minus the known height difference, using the mean of each "
        "section's runs. No staff correction or orthometric correction is applied."
    )
    error_per_km = (
        tr("Standard deviation per km, from the out-and-back differences (mm)"),
        fixed(1000 * survey.closures.error_per_km, 2),
    )
    parts.add_method(report, survey.result, paragraphs=[method, blunder_method()], facts=[error_per_km])


def build_report(job: Job, survey: LevellingSurvey) -> Report:
    """Return the whole report."""
    report = parts.start_report(job, survey.result)
    _add_misclosures(report, survey)
    parts.add_control_check(report, survey.result, "dH")
    _add_heights(report, survey)
    _add_residuals(report, survey)
    _add_method(report, survey)
    return report
