"""A table as every tool sees it, whether it comes from a layer, a text file or a workbook."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import cached_property

from .batch import Batch
from .schema import Schema

BATCH_SIZE = 4096
BATCH_BYTES = 4_000_000
"""Large shapes make a short batch, so that memory stays flat."""


class Table(Schema, ABC):
    count = 0
    """Zero if the source cannot tell."""

    @abstractmethod
    def _batches(self) -> Iterator[Batch]: ...

    @abstractmethod
    def sample(self, size: int) -> Batch:
        """Up to `size` rows spread through the table."""

    def batches(self, progress: Callable[[float], None] | None = None) -> Iterator[Batch]:
        """Every row, a batch at a time, reporting progress and honouring cancel."""
        done = 0
        for batch in self._batches():
            (progress or self.log.progress)(done / max(self.count, done + len(batch)))
            done += len(batch)
            yield batch

    @cached_property
    def head(self) -> Batch:
        """The first few rows, to see what the columns hold."""
        first = next(self._batches(), None) or Batch.empty(self)
        return first.subset(range(0, len(first), 1 + len(first) // 100))

    def read_all(self, check: Callable[[int], None] | None = None) -> Batch:
        """Every row at once. `check` is given the number of rows before they are held, and may refuse it."""
        whole = Batch.empty(self)
        for batch in self.batches(self.log.check_cancel):
            if check:
                check(max(self.count, len(whole) + len(batch)))
            whole.extend(batch)
        return whole

    def texts(self) -> Iterator[str]:
        """Every cell of text."""
        columns = [at for at, field in enumerate(self.fields) if not field.isNumeric()]
        for batch in self.batches(self.log.check_cancel) if columns else ():
            yield from (cell for at in columns for cell in batch.columns[at] if type(cell) is str)
