"""Values beside their limits, for the log, the report and the workbook alike."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geodesy.messages import listing, tr
from ...geodesy.numerics.arrays import Array
from .report import Report, TableColumn


class LimitCheck(NamedTuple):
    """`values` has a row of one or more for each name, and each must be within that row's limit.

    `rule` states the limit and where it is from. A limit that is NaN judges nothing. Values are metres, which are
    shown in mm, unless `unit` is another.
    """

    title: str
    rule: str
    names: Sequence[str]
    values: Array
    limits: Array
    unit: str = "mm"

    def shown(self, values: Array) -> Array:
        return 1000 * values if self.unit == "mm" else values

    @property
    def shares(self) -> Array:
        return np.asarray(np.fmax.reduce(np.abs(self.values), axis=1) / self.limits)

    @property
    def failed(self) -> Array:
        """As they are printed, to a tenth."""
        largest = np.fmax.reduce(np.abs(self.values), axis=1)
        return np.asarray(self.shown(largest).round(1) > self.shown(self.limits).round(1))

    def verdicts(self) -> list[str]:
        words = tr("pass"), tr("FAIL")
        return ["–" if np.isnan(share) else words[failed] for share, failed in zip(self.shares, self.failed.tolist())]

    def warning(self) -> str:
        """A sentence that names the rows that fail, the worst first. Empty if none does."""
        failed = self.failed
        if not failed.any():
            return ""
        # Rounding decides what fails, so a row with a larger share of its limit may still pass.
        rows = [row for row in np.argsort(-self.shares).tolist() if failed[row]]
        named = listing([self.names[row] for row in rows])
        return tr("{check}, over the limit ({rule}): {rows}.", check=self.title, rule=self.rule, rows=named)

    def add_to(self, report: Report, name_heading: str, headings: Sequence[str], *before: TableColumn) -> None:
        """A table with the rows that fail first."""
        if not len(self.names):
            return
        columns = [
            TableColumn(name_heading, self.names),
            *before,
            *(
                TableColumn(f"{heading} ({self.unit})", self.shown(values), 1)
                for heading, values in zip(headings, self.values.T)
            ),
            TableColumn(f"{tr('Limit')} ({self.unit})", self.shown(self.limits), 1),
            TableColumn(tr("Verdict"), self.verdicts()),
        ]
        order = np.argsort(~self.failed, kind="stable").tolist()
        report.heading(self.title)
        report.paragraph(f"{tr('Limit')}: {self.rule}")
        ordered = (column._replace(values=[column.values[row] for row in order]) for column in columns)
        report.table(*ordered, flagged=range(int(self.failed.sum())))


def summarise(report: Report, checks: Sequence[LimitCheck]) -> None:
    made = [check for check in checks if np.isfinite(check.shares).any()]
    report.table(
        TableColumn(tr("Check"), [check.title for check in made]),
        TableColumn(tr("Number"), [np.isfinite(check.shares).sum() for check in made], 0),
        TableColumn(tr("Over the limit"), [check.failed.sum() for check in made], 0),
        TableColumn(tr("Verdict"), [tr("FAIL") if check.failed.any() else tr("pass") for check in made]),
        flagged=[row for row, check in enumerate(made) if check.failed.any()],
    )
