"""Rows that cannot be used: written out with their reason, counted, and summed up in one warning."""

from __future__ import annotations

from typing import Any

from ...geodesy.messages import excerpt, tr
from ...geodesy.numerics.arrays import Array
from ..base.log import Tally
from ..inputs.batch import Batch
from ..inputs.schema import Schema, empty_table
from ..outputs.layers import LayerWriter


class Rejects:
    """REJECTED has the columns of `table`. Rows of a second table fill those that share a name."""

    def __init__(self, table: Schema, writer: LayerWriter, results: dict[str, Any]) -> None:
        self._table = table
        self._writer = writer
        self._results = results
        self._tally = Tally()
        self._used = 0

    def sift(self, batch: Batch) -> Array:
        """Take the batch's rejected rows. Returns the mask of the others."""
        self._used += len(batch) - len(batch.reasons)
        if batch.reasons:
            self._write(batch.subset(sorted(batch.reasons)))
        return batch.usable

    def _write(self, rejected: Batch) -> None:
        schema = rejected.schema
        own = schema is self._table
        reasons = [rejected.reasons[row] for row in range(len(rejected))]
        names = [""] * len(rejected) if schema.name_column is None else rejected.texts(schema.name_column, False)
        origin = "" if own else schema.title
        named = [", ".join(filter(None, (origin, excerpt(name), reason))) for name, reason in zip(names, reasons)]
        shapes = rejected.blobs if own else None
        self._writer.write({"reason": reasons if own else named}, shapes, rejected.columns_as(self._table))
        self._tally.add(named, str)

    def finish(self) -> None:
        """Report the count. Raises if no row was usable."""
        count = self._results["REJECTED_COUNT"] = self._tally.count
        examples = self._tally.examples + ["…"] * (count > len(self._tally.examples))
        details = "".join(f"\n  {example}" for example in examples)
        if not self._used:
            raise self._table.unusable(details) if count else empty_table(self._table.title)
        if count:
            summary = tr("{count} of {total} rows were rejected (see REJECTED):", count=count, total=count + self._used)
            self._table.log.warn(summary + details)
