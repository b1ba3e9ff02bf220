"""The parts that the reports of all the adjustments are built from."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....outputs import columns
from ....presentation import charts, limits
from ....presentation.report import Report, TableColumn, fixed
from ....tool.job import Job
from .result import AdjustmentResult


def _listed_or_none(items: Sequence[str]) -> str:
    return listing(items, most=30) or tr("None")


def _source_files(job: Job, result: AdjustmentResult) -> list[str]:
    """Return the names of the instrument's files and of the tool's input files. With neither, the layer's name."""
    observations = result.observations
    names = [*observations.source_files, *(path.name for path in job.input_files())]
    return list(dict.fromkeys(names)) or [observations.table.title]


def start_report(job: Job, result: AdjustmentResult) -> Report:
    """Return a report that holds the job's heading and the summary of all the tests."""
    report = Report(tr("Job"))
    report.form(
        [(tr("Job name"), job.text("JOB")), (tr("Surveyor"), job.text("SURVEYOR"))],
        [(tr("Period"), ""), (tr("Checked by"), "")],
    )
    report.facts([(tr("Source files"), listing(_source_files(job, result), most=300))])
    report.heading(tr("Result"))
    report.facts(
        [
            (tr("Stations"), result.is_adjusted.sum()),
            (tr(result.terms.held_points), _listed_or_none(result.names_of(result.held))),
            (tr(result.terms.observations), len(result.observations.labels)),
            (tr("Degrees of freedom"), result.final_test.freedom),
            (tr("Standard deviation of unit weight"), fixed(np.sqrt(result.variance_factor), 3)),
            (tr("Outliers, the worst first"), _listed_or_none(result.labels_of(result.outliers))),
            (tr("Suspect known points"), _listed_or_none(result.names_of(result.control.suspect_points))),
            (tr("Stations that nothing checks"), _listed_or_none(result.unchecked_names)),
        ]
    )
    for test in result.tests:
        report.paragraph(test.sentence)
    report.paragraph(result.variance_sentence)
    limits.summarise(report, result.checks)
    return report


def add_map(
    report: Report,
    result: AdjustmentResult,
    plane: Array,
    covariance: Array,
    caption: str,
    more_lines: Array | None = None,
) -> None:
    """Add the network map, with its known points, outliers and error ellipses.

    `plane` has each point's north and east in metres, and `covariance` its matrix in m². A line is drawn for each row
    of the observations, and for each pair of points in `more_lines`.
    """
    observations = result.observations
    drawn_points = np.flatnonzero(result.is_adjusted)
    ends = observations.ends if more_lines is None else np.vstack([observations.ends, more_lines])
    drawn_lines = np.flatnonzero(result.is_adjusted[ends].all(axis=1))
    # The sketch numbers only the points and the lines that it draws, so their indices are converted.
    start, end = np.searchsorted(drawn_points, ends[drawn_lines]).T
    is_outlier = np.isin(drawn_lines, observations.rows[result.outliers])
    major, minor, azimuth = geodesy.adjustment.error_ellipses(covariance[drawn_points])
    sketch = charts.Sketch(
        north=plane[drawn_points, 0],
        east=plane[drawn_points, 1],
        names=result.names_of(drawn_points),
        known=np.searchsorted(drawn_points, result.held).tolist(),
        start=start,
        end=end,
        flagged=np.flatnonzero(is_outlier).tolist(),
        major=major,
        minor=minor,
        azimuth=azimuth,
    )
    report.heading(tr("Network map"))
    report.chart(charts.network_map(sketch, tr("(95% error ellipses)")), caption)


def ellipse_column(covariance: Array) -> TableColumn:
    """Return a column with the semi-axes and azimuth of each point's 95% ellipse, and a dash for a fixed point."""
    cells = [
        f"{1000 * major:.1f} × {1000 * minor:.1f}, {azimuth:.0f}°" if major else "–"
        for major, minor, azimuth in zip(*geodesy.adjustment.error_ellipses(covariance))
    ]
    return TableColumn(tr("95% ellipse (mm, azimuth)"), cells)


def suspect_column(result: AdjustmentResult) -> TableColumn:
    """Return a column that says Yes for each known point that is suspect."""
    suspects = result.control.suspect_rows
    cells = [tr("Yes") if row in suspects else "" for row in range(len(result.control.points))]
    return TableColumn(tr("Suspect"), cells)


def misfit_columns(result: AdjustmentResult, *headings: str) -> list[TableColumn]:
    """Return the known points' misfits in millimetres, a column for each axis under its heading."""
    return [
        TableColumn(f"{heading} (mm)", 1000 * misfits, 1)
        for heading, misfits in zip(headings, result.control.misfits.T)
    ]


def add_control_check(report: Report, result: AdjustmentResult, *headings: str) -> None:
    """Add a table of how far each known point is from where the other known points put it.

    `headings` name the axes. Nothing is added if no known point is checked.
    """
    control = result.control
    if not np.isfinite(control.misfits).any():
        return
    report.heading(tr("Control check"))
    report.paragraph(
        tr(
            "Each difference is the known value minus the value computed from the other known points. Only the part "
            "that those points can check is shown."
        )
    )
    report.table(
        columns.NAME.reported(result.names_of(control.points)),
        *misfit_columns(result, *headings),
        suspect_column(result),
        flagged=control.suspect_rows,
    )


def add_points_heading(report: Report) -> None:
    """Start the part that lists the adjusted points."""
    report.heading(tr("Adjusted stations; fixed ones are marked"))


def add_residuals_heading(report: Report) -> None:
    """Start the part that lists the residuals."""
    report.heading(tr("Residuals v, standardised residuals w and redundancy numbers r, the worst first"))


def add_residuals(report: Report, result: AdjustmentResult, *table: TableColumn, among: Array | None = None) -> None:
    """Add a table with a row for each observation, the worst first and with the outliers marked.

    Each column of `table` has a value for every observation, in their original order. `among` is a mask of the
    observations to list; by default all are listed.
    """
    order = [observation for observation in result.worst_first() if among is None or among[observation]]
    ordered = [column._replace(values=[column.values[observation] for observation in order]) for column in table]
    outlier_count = len(set(result.outliers).intersection(order))
    report.table(*ordered, flagged=range(outlier_count))


def add_method(
    report: Report, result: AdjustmentResult, paragraphs: Sequence[str], facts: Sequence[tuple[str, object]]
) -> None:
    """Add the last part of the report, which says how the result was computed and with which constants."""
    test_scale = (tr("Factor applied to the stated errors in the outlier test (w)"), fixed(result.test_scale, 2))
    report.method(*paragraphs, facts=[*facts, test_scale])
