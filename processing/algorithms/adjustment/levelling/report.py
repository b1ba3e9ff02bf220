"""The report of adjusted levelling, in the order in which the work is checked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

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
from .set_up_table import place_in_file
from .sights import add_sights

if TYPE_CHECKING:
    from .....geodesy.terrestrial import ReusedName


def _add_misclosures(report: Report, survey: LevellingSurvey) -> None:
    """Add a table each for the routes between bench marks, the loops, and the sections levelled out and back."""
    for check, lengths in zip(survey.checks.misclosures, checked_lengths(survey.sections.closures)):
        check.add_to(report, tr("Stations"), [tr("Misclosure")], TableColumn(f"{tr('Length')} (m)", lengths, 0))


def _add_reused_names(report: Report, reused: Sequence[ReusedName]) -> None:
    """Add a row for each place of each name that the books use more than once."""
    places = [(name, visits) for entry in reused for name, visits in entry.places.items()]
    if not places:
        return
    lines = [[place_in_file(visit.book.title, visit.sight.line_number) for visit in visits] for _, visits in places]
    report.heading(tr("Names that are used more than once"))
    report.table(
        NAME.reported([name for name, _ in places]),
        TableColumn(tr("Where it is booked"), ["; ".join(of_place) for of_place in lines]),
    )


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
        fixed(1000 * survey.sections.closures.error_per_km, 2),
    )
    paragraphs = [method, blunder_method()]
    if survey.set_ups:
        paragraphs.append(
            tr(
                "Each set-up is a run, and misclosures are those of the sections between marks. An intermediate sight "
                "gets its height from the adjusted line of sight of its set-up, and nothing checks it."
            )
        )
    parts.add_method(report, survey.result, paragraphs=paragraphs, facts=[error_per_km])


def build_report(job: Job, survey: LevellingSurvey) -> Report:
    """Return the whole report."""
    report = parts.start_report(job, survey.result)
    _add_misclosures(report, survey)
    add_sights(report, survey.balance, survey.checks.sights)
    _add_reused_names(report, survey.set_ups.reused_names if survey.set_ups else ())
    parts.add_control_check(report, survey.result, "dH")
    _add_heights(report, survey)
    _add_residuals(report, survey)
    _add_method(report, survey)
    return report
