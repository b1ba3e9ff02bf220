"""A table whose rows a tool has made from other files, such as the set-ups of staff books."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ..base.compat import make_field
from ..base.log import Log
from .batch import Batch
from .origins import Input
from .schema import ReadingOptions
from .table import Table


class ListedTable(Table):
    """Rows that are held in lists, without geometry.

    `kinds` has the type of each column by its header, and `rows` a value for each header. None is an empty cell.
    `places` says where each row stands in the user's own file, for messages.
    """

    def __init__(
        self, log: Log, title: str, kinds: Mapping[str, type], rows: Sequence[Mapping[str, Any]], places: Sequence[str]
    ) -> None:
        origin = Input(title=title, path=None, crs=QgsCoordinateReferenceSystem())
        fields = [make_field(header, kind) for header, kind in kinds.items()]
        super().__init__(log, origin, ReadingOptions(), fields, QgsWkbTypes.Type.NoGeometry)
        self.count = len(rows)
        self._columns = [[row[header] for row in rows] for header in kinds]
        self._places = places

    def place(self, row_id: int) -> str:
        return self._places[row_id]

    def _rows(self, rows: slice) -> Batch:
        ids = list(range(self.count)[rows])
        return Batch(self, ids, [cells[rows] for cells in self._columns], [b""] * len(ids))

    def _batches(self) -> Iterator[Batch]:
        yield self._rows(slice(None))

    def sample(self, size: int) -> Batch:
        """Return up to `size` rows, evenly spaced through the table."""
        return self._rows(slice(None, None, 1 + self.count // size))
