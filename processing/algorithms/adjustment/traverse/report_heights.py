"""The part of a traverse's report on its heights: their checks, and the residuals of their adjustment."""

from __future__ import annotations

import numpy as np

from .....geodesy.messages import tr
from ....presentation.report import Report, TableColumn
from ..common.global_test import global_test
from .adjust import TraverseSurvey


def _add_residuals(report: Report, survey: TraverseSurvey) -> None:
    """Add the height differences of the second adjustment, the worst first."""
    heights = survey.heights
    trig = heights.second_adjustment
    if trig is None or trig.adjusted is None:
        return
    adjusted = trig.adjusted
    outliers = [row for group in adjusted.blame.outliers for row in group]
    by_size = np.argsort(-np.nan_to_num(np.abs(adjusted.standardised)), kind="stable").tolist()
    order = list(dict.fromkeys(outliers + by_size))
    rows = trig.used[order]
    runs = heights.differences.runs.only(rows)
    labels = heights.labels(survey.result.names)
    report.heading(tr("Height differences from the zenith angles, the worst first"))
    report.paragraph(global_test(adjusted.vtpv, adjusted.freedom).sentence)
    report.table(
        TableColumn(tr("Observation"), [labels[row] for row in rows.tolist()]),
        TableColumn(f"{tr('Horizontal distance')} (m)", runs.length, 3),
        TableColumn(f"{tr('Height difference')} (m)", runs.rise, 4),
        TableColumn("σ (mm)", 1000 * runs.error, 1),
        TableColumn("v (mm)", 1000 * adjusted.residuals[order], 1),
        TableColumn("w", adjusted.standardised[order], 2),
        TableColumn("r", adjusted.redundancy[order], 2),
        flagged=range(len(set(outliers))),
    )


def add_heights(report: Report, survey: TraverseSurvey) -> None:
    """Add the checks of the heights and their residuals. A check with nothing to show is left out."""
    checks = survey.checks
    checks.reciprocal.add_to(report, tr("Stations"), [tr("Difference")])
    for check in (checks.height_routes, checks.height_loops):
        if np.isfinite(check.values).any():
            check.add_to(report, tr("Stations"), [tr("Misclosure")])
    checks.vertical.add_to(report, tr("Point name"), ["σ"])
    _add_residuals(report, survey)
