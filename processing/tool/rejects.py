"""Rows that cannot be used: written out with their reason, counted, and summed up in one warning."""

from __future__ import annotations

from typing import Any

from ...geodesy.messages import excerpt, tr
from ...geodesy.numerics.arrays import Array
from ..base.log import Tally
from ..inputs.batch import Batch
from ..inputs.schema import Schema, empty_table_error
from ..outputs.layers import LayerWriter


class Rejects:
    """Collects a run's rejected rows. Get one from `job.rejects`, call `sift` on each batch, and then `finish`.

    The REJECTED layer has the columns of `table`, the tool's main input. A rejected row of another input, such as the
    known points, fills the columns that have the same name, has no geometry, and names its table in its reason.
    """

    def __init__(self, table: Schema, writer: LayerWriter, results: dict[str, Any]) -> None:
        self._table = table
        self._writer = writer
        self._results = results
        self._tally = Tally()
        self._usable_count = 0

    def sift(self, batch: Batch) -> Array:
        """Write and count a batch's rejected rows, and return the mask of its usable ones.

        Call it once for each batch, after the last step that may reject a row.
        """
        self._usable_count += len(batch) - len(batch.reasons)
        if batch.reasons:
            self._write(batch.subset(sorted(batch.reasons)))
        return batch.usable

    def _write(self, rejected: Batch) -> None:
        """Write a batch whose rows are all rejected, and keep the first few as examples."""
        schema = rejected.schema
        is_main_table = schema is self._table
        reasons = [rejected.reasons[row] for row in range(len(rejected))]
        if schema.name_column is None:
            names = [""] * len(rejected)
        else:
            names = rejected.texts(schema.name_column, required=False)
        table_title = "" if is_main_table else schema.title
        full_reasons = [
            ", ".join(filter(None, (table_title, excerpt(name), reason))) for name, reason in zip(names, reasons)
        ]
        columns = rejected.columns_as(self._table)
        if is_main_table:
            self._writer.write({"reason": reasons}, rejected.blobs, columns)
        else:
            self._writer.write({"reason": full_reasons}, None, columns)
        self._tally.add(full_reasons, str)

    def finish(self) -> None:
        """Set REJECTED_COUNT and warn of the rejected rows. Raises GeodesyError if no row was usable."""
        count = self._tally.count
        self._results["REJECTED_COUNT"] = count
        examples = list(self._tally.examples)
        if count > len(examples):
            examples.append("…")
        details = "".join(f"\n  {example}" for example in examples)
        if not self._usable_count:
            raise self._table.no_usable_rows_error(details) if count else empty_table_error(self._table.title)
        if count:
            total = count + self._usable_count
            summary = tr("{count} of {total} rows were rejected (see REJECTED):", count=count, total=total)
            self._table.log.warn(summary + details)
