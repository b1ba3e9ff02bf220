"""Checking misclosures, residuals and standard deviations against their limits.

The log, the report and the workbook all take their verdicts from one `LimitCheck`, so that they cannot disagree.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geodesy.messages import listing, tr
from ...geodesy.numerics.arrays import Array
from .report import Report, TableColumn

_DECIMALS = 1  # to which values and limits are printed, and therefore compared


class LimitCheck(NamedTuple):
    """One check of a survey, such as that of its loop misclosures: some named rows, each with a limit.

    A row has one value, or several components such as north, east and up. It fails if any of them is larger than its
    limit, whatever the sign. A row whose limit is NaN, or whose values all are, is not checked: it neither passes nor
    fails.
    """

    title: str
    """What is checked, in the user's language. It is the heading in the report."""
    rule: str
    """The limit in words or as a formula, and where it comes from, in the user's language."""
    names: Sequence[str]
    """What each row is, such as a point, a baseline or a loop."""
    values: Array
    """The values, of shape (rows, components) even if there is one component. NaN for one that is not known."""
    limits: Array
    """The limit of each row, of shape (rows,) and in the same unit as the values."""
    unit: str = "mm"
    """The unit that is printed. Give `values` and `limits` in that unit, except for "mm": then give metres."""
    is_raised: bool = False
    """Whether some limits are above the rule's own, because the readings could not show less."""

    def shown(self, values: Array) -> Array:
        """Return values or limits in the unit that is printed."""
        return 1000 * values if self.unit == "mm" else values

    def _largest_components(self) -> Array:
        """Return the largest absolute value in each row, ignoring NaN unless the row has nothing else."""
        return np.asarray(np.fmax.reduce(np.abs(self.values), axis=1))

    @property
    def shares(self) -> Array:
        """Each row's largest component divided by its limit, so 1 is at the limit. NaN for a row not checked."""
        return np.asarray(self._largest_components() / self.limits)

    @property
    def failed(self) -> Array:
        """The mask of the rows that are over their limit.

        Values and limits are compared as they are printed, to one decimal. So a value that looks equal to its limit
        passes, even if it is a little over before rounding.
        """
        printed_values = self.shown(self._largest_components()).round(_DECIMALS)
        printed_limits = self.shown(self.limits).round(_DECIMALS)
        return np.asarray(printed_values > printed_limits)

    def verdicts(self) -> list[str]:
        """Return "pass" or "FAIL" for each row, in the user's language, or a dash for a row that is not checked."""
        pass_word = tr("pass")
        fail_word = tr("FAIL")
        verdicts = []
        for share, has_failed in zip(self.shares, self.failed.tolist()):
            if np.isnan(share):
                verdicts.append("–")
            elif has_failed:
                verdicts.append(fail_word)
            else:
                verdicts.append(pass_word)
        return verdicts

    def warning(self) -> str:
        """Return a sentence for the log that names the rows that fail, the worst first. It is empty if none fails."""
        failed = self.failed
        if not failed.any():
            return ""
        worst_first = np.argsort(-self.shares).tolist()
        # Rounding decides what fails, so a row with a larger share of its limit may still pass.
        failed_names = [self.names[row] for row in worst_first if failed[row]]
        return tr(
            "{check}, over the limit ({rule}): {rows}.", check=self.title, rule=self.rule, rows=listing(failed_names)
        )

    def add_to(self, report: Report, name_heading: str, headings: Sequence[str], *before: TableColumn) -> None:
        """Add a section to a report, with the title, the rule and a table. A check with no rows adds nothing.

        From the left, the table has the rows' names, the columns given as `before`, a column for each component, the
        limit, and the verdict. `name_heading` heads the names. `headings` has a heading for each component, without the
        unit, which is added here. Rows that fail come first, and stand out.
        """
        if not len(self.names):
            return
        columns = [TableColumn(name_heading, self.names), *before]
        for heading, component in zip(headings, self.values.T):
            columns.append(TableColumn(f"{heading} ({self.unit})", self.shown(component), _DECIMALS))
        columns.append(TableColumn(f"{tr('Limit')} ({self.unit})", self.shown(self.limits), _DECIMALS))
        columns.append(TableColumn(tr("Verdict"), self.verdicts()))

        failed = self.failed
        failures_first = np.argsort(~failed, kind="stable").tolist()
        sorted_columns = [_in_order(column, failures_first) for column in columns]
        report.heading(self.title)
        report.paragraph(f"{tr('Limit')}: {self.rule}")
        report.table(*sorted_columns, flagged=range(int(failed.sum())))


def _in_order(column: TableColumn, rows: Sequence[int]) -> TableColumn:
    """Return a column with its values in the order of `rows`."""
    return column._replace(values=[column.values[row] for row in rows])


def summarise(report: Report, checks: Sequence[LimitCheck]) -> None:
    """Add a table to a report, with a line for each check: how many rows it checked, how many failed, and its verdict.

    A check that checked no rows is left out.
    """
    applied = [check for check in checks if np.isfinite(check.shares).any()]
    report.table(
        TableColumn(tr("Check"), [check.title for check in applied]),
        TableColumn(tr("Number"), [np.isfinite(check.shares).sum() for check in applied], decimals=0),
        TableColumn(tr("Over the limit"), [check.failed.sum() for check in applied], decimals=0),
        TableColumn(tr("Verdict"), [tr("FAIL") if check.failed.any() else tr("pass") for check in applied]),
        flagged=[row for row, check in enumerate(applied) if check.failed.any()],
    )
