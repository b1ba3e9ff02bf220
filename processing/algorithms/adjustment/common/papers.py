"""The parts of the report and the forms that a traverse and levelling have alike."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....outputs import columns
from ....presentation import limits
from ....presentation.report import Report, TableColumn, fixed
from . import control_check, hand_in
from .control_check import named
from .work import Work


def remarks(work: Work) -> Iterator[str]:
    lists = {
        "기지점": work.names_of(work.known.points) or ["없음 (자유망 조정)"],
        "확인이 필요한 기지점": work.names_of(work.known.points[work.suspects]),
        "점검되지 않은 점": work.names_of(work.adjusted.unchecked),
        "이상값으로 판정된 관측": [
            "–".join(work.names_of(ends)) for ends in work.book.ends[work.book.rows[work.outliers]]
        ],
    }
    return hand_in.remarks(lists, work.verdict)


def start_report(work: Work) -> Report:
    job = work.job
    adjusted = work.adjusted
    sources = [path.name for path in job.input_files()] or [work.book.table.title]
    report = control_check.start_report(job.text("JOB"), job.text("SURVEYOR"), sources)
    report.heading(tr("Result"))
    report.facts(
        [
            (tr("Stations"), np.isfinite(adjusted.values[:, 0]).sum()),
            (tr("Known points"), named(work.names_of(work.known.points))),
            (tr("Observations"), len(work.book.rows)),
            (tr("Degrees of freedom"), adjusted.freedom),
            (tr("Standard deviation of unit weight"), fixed(np.sqrt(adjusted.variance_factor), 3)),
            (tr("Outliers, the worst first"), named([work.book.labels[row] for row in work.outliers])),
            (tr("Suspect known points"), named(work.names_of(work.known.points[work.suspects]))),
            (tr("Stations that nothing checks"), named(work.names_of(adjusted.unchecked))),
        ]
    )
    report.paragraph(work.global_test()[1])
    report.paragraph(work.variance_used())
    limits.summarise(report, work.checks)
    return report


def report_control(work: Work, report: Report, *headings: str) -> None:
    misfits = work.adjusted.blame.misfits
    if np.isfinite(misfits).any():
        report.heading(tr("Control check"))
        report.paragraph(tr("Known minus computed from the other known points, as far as they check it."))
        report.table(
            columns.NAME.reported(work.names_of(work.known.points)),
            *(TableColumn(f"{heading} (mm)", 1000 * part, 1) for heading, part in zip(headings, misfits.T)),
            TableColumn(tr("Suspect"), [tr("Yes") if row in work.suspects else "" for row in range(len(misfits))]),
            flagged=work.suspects,
        )


def report_residuals(work: Work, report: Report, among: Array, *before: TableColumn) -> None:
    """`before` are columns by observation."""
    if order := work.worst_first(among):
        table = [
            TableColumn(tr("Observation"), work.book.labels),
            *before,
            TableColumn("w", work.adjusted.standardised, 2),
            TableColumn("r", work.adjusted.redundancy, 2),
        ]
        ordered = (column._replace(values=[column.values[row] for row in order]) for column in table)
        report.table(*ordered, flagged=range(int(among[work.outliers].sum())))


def report_method(work: Work, report: Report, *paragraphs: str, facts: Sequence[tuple[str, str]] = ()) -> None:
    tests = tr(
        "Residuals are adjusted minus observed. To find blunders, the known points are weighted and tested together "
        "with the observations, one at a time, at |w| > 3.29 (0.1%). Nothing is left out: remove or re-observe what is "
        "named, and adjust again."
    )
    factor = tr("Factor on the stated errors in w"), fixed(work.adjusted.blame.scale, 2)
    report.method(*paragraphs, tests, facts=[*facts, factor])
