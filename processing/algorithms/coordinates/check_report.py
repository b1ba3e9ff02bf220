"""The report of a checked result sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from .... import geodesy
from ....geodesy.messages import mark, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...outputs import columns
from ...outputs.columns import text
from ...presentation import charts
from ...presentation.facts import system_facts
from ...presentation.report import Report, TableColumn

if TYPE_CHECKING:
    from ....geodesy.result_sheets import SheetComparison

CAUSE = text("cause", mark("Likely cause"))


def _add_statistics(report: Report, comparison: SheetComparison) -> None:
    """Add the statistics of the points that passed, if any did."""
    statistics = geodesy.result_sheets.statistics_without_outliers(comparison)
    if statistics is None:
        return
    report.table(
        TableColumn(tr("Without outliers (m)"), [tr("North"), tr("East")]),
        TableColumn(tr("Mean"), statistics.mean, decimals=4),
        TableColumn(tr("Standard deviation"), statistics.standard_deviation, decimals=4),
        TableColumn("rms", statistics.rms, decimals=4),
        TableColumn(tr("Largest"), statistics.largest, decimals=4),
    )


def _add_differences(report: Report, comparison: SheetComparison, causes: Array, names: Sequence[str]) -> None:
    """Add the table of every point's differences, with the outliers first and flagged."""
    d_north, d_east = comparison.differences
    outliers_first = np.argsort(~comparison.outlier, kind="stable")
    report.heading(tr("Differences, outliers first"))
    report.table(
        columns.NAME.reported([names[row] for row in outliers_first]),
        columns.NORTH_DIFFERENCE.reported(d_north[outliers_first]),
        columns.EAST_DIFFERENCE.reported(d_east[outliers_first]),
        CAUSE.reported(causes[outliers_first]),
        flagged=range(comparison.outlier.sum()),
    )


def build(
    comparison: SheetComparison, causes: Array, names: Sequence[str], system: SystemOrFamily, tolerance: float
) -> Report:
    """Return the report: a summary, a map of the differences, the method, and a row for each point.

    `causes` holds each point's likely mistake, or None. `tolerance` is in metres.
    """
    report = Report()
    report.facts(
        [
            (tr("Points"), len(names)),
            (tr("Tolerance (m)"), f"{tolerance:g}"),
            (tr("Number of outliers"), comparison.outlier.sum()),
        ]
    )
    _add_statistics(report, comparison)
    d_north, d_east = comparison.differences
    map_positions = charts.sketch_coordinates(comparison.latitude, comparison.longitude)
    report.chart(
        charts.arrow_map(map_positions, d_north, d_east, comparison.outlier, names, " m"),
        tr(
            "The arrows show listed minus computed coordinates. The arrows of outliers are red, and may be drawn "
            "shorter than to scale."
        ),
    )
    report.method(
        tr(
            "Each latitude and longitude is projected in the row's own zone, and compared with the listed plane "
            "coordinates."
        ),
        facts=system_facts(system),
    )
    _add_differences(report, comparison, causes, names)
    return report
