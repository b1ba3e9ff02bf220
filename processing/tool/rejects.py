"""Rows that cannot be used: written out with their reason, counted, and summed up in one warning."""

from __future__ import annotations

from ...geodesy.arrays import Array
from ...geodesy.messages import GeodesyError, excerpt, tr
from ..inputs.batch import Batch
from ..inputs.table import Table
from ..outputs.layers import LayerWriter
from .job import Tally


class Rejects:
    """REJECTED has the columns of `table`. Rows of a second table fill those that share a name."""

    def __init__(self, table: Table) -> None:
        self._table, self._tally, self._used = table, Tally(), 0
        self._writer = LayerWriter(table.job, "REJECTED", {"reason": str}, table.wkb_type, table.crs, table, quiet=True)

    def sift(self, batch: Batch) -> Array:
        """Take the batch's rejected rows. Returns the mask of the others."""
        usable = batch.usable
        self._used += len(batch) - len(batch.reasons)
        if batch.reasons:
            rejected, own = batch.subset(sorted(batch.reasons)), batch.table is self._table
            column, reasons = batch.table.name_column, [rejected.reasons[row] for row in range(len(rejected))]
            names = [""] * len(rejected) if column is None else rejected.texts(column, required=False)
            origin = "" if own else batch.table.title
            named = [", ".join(filter(None, (origin, excerpt(name), reason))) for name, reason in zip(names, reasons)]
            self._writer.write(
                [*rejected.columns_as(self._table), reasons if own else named], rejected.blobs if own else None
            )
            self._tally.add(range(len(named)), named.__getitem__)
        return usable

    def finish(self) -> None:
        """Report the count. Raises if no row was usable."""
        job, count = self._table.job, self._tally.count
        job.outputs.results["REJECTED_COUNT"] = count
        details = "".join(f"\n  {example}" for example in self._tally.examples) + (
            "\n  …" if count > len(self._tally.examples) else ""
        )
        if not self._used and not count:
            raise GeodesyError(tr("{table} is empty: it has no rows of data. Check the file.", table=self._table.title))
        if not self._used:
            hints = "".join(f"\n{warning}" for warning in job.warnings)
            raise GeodesyError(
                tr("No row of {table} is usable. Check the system and the columns.", table=self._table.title)
                + details
                + hints
            )
        if count:
            job.warn(
                tr("{count} of {total} rows were rejected (see REJECTED):", count=count, total=count + self._used)
                + details
            )
