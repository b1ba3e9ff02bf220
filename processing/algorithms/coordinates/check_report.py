"""The report of a checked result sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....geodesy.messages import mark, tr
from ....geodesy.numerics.arrays import Array, rms
from ....geodesy.systems import SystemOrFamily
from ...outputs import columns
from ...outputs.columns import text
from ...presentation import charts
from ...presentation.facts import system_facts
from ...presentation.report import Report, TableColumn

CAUSE = text("cause", mark("Likely cause"))


class SheetCheck(NamedTuple):
    """Each point on the plane system's datum, its differences as rows of north and east, and the verdict."""

    latitude: Array
    longitude: Array
    differences: Array
    outlier: Array
    causes: Array


def build(checked: SheetCheck, names: Sequence[str], system: SystemOrFamily, tolerance: float) -> Report:
    outlier = checked.outlier
    report = Report()
    report.facts(
        [(tr("Points"), len(names)), (tr("Tolerance (m)"), f"{tolerance:g}"), (tr("Number of outliers"), outlier.sum())]
    )
    if (sound := checked.differences[:, ~outlier]).size:
        report.table(
            TableColumn(tr("Without outliers (m)"), [tr("North"), tr("East")]),
            TableColumn(tr("Mean"), sound.mean(axis=1), 4),
            TableColumn(tr("Standard deviation"), sound.std(axis=1, ddof=min(1, sound.shape[1] - 1)), 4),
            TableColumn("rms", [rms(axis) for axis in sound], 4),
            TableColumn(tr("Largest"), np.abs(sound).max(axis=1), 4),
        )
    d_north, d_east = checked.differences
    report.chart(
        charts.arrow_map(charts.flattened(checked.latitude, checked.longitude), d_north, d_east, outlier, names, " m"),
        tr("Listed minus computed. Outliers are red, and may be cut short."),
    )
    report.method(
        tr(
            "Each latitude and longitude is projected in the row's own zone, and compared with the listed plane "
            "coordinates."
        ),
        facts=system_facts(system),
    )
    order = np.argsort(~outlier, kind="stable")
    report.heading(tr("Differences, outliers first"))
    report.table(
        columns.NAME.reported([names[row] for row in order]),
        columns.NORTH_DIFFERENCE.reported(d_north[order]),
        columns.EAST_DIFFERENCE.reported(d_east[order]),
        CAUSE.reported(checked.causes[order]),
        flagged=range(outlier.sum()),
    )
    return report
