"""Reading positions from a column of national point numbers (국가지점번호), each of which names a 10 m square."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from ... import geodesy
from ...geodesy.formats.tables import headers
from ...geodesy.messages import GeodesyError
from .axes import header_axes, likeliest_pairs, named_axes
from .batch import Batch
from .positions import RowPositions
from .table import Table


def _is_point_number(cell: Any) -> bool:
    with suppress(GeodesyError):
        return isinstance(cell, str) and bool(geodesy.lookup.read_point_number(cell))
    return False


def _holds_point_numbers(header: str, cells: list[Any]) -> bool:
    """Return whether most of a column's filled cells are point numbers. If its header says so, one is enough."""
    number_count = sum(map(_is_point_number, cells))
    filled_count = sum(map(bool, cells))
    if number_count > filled_count / 2:
        return True
    return number_count > 0 and bool(headers.candidates([header], "point_no"))


def point_number_column(table: Table) -> int | None:
    """Return the column of national point numbers to take positions from, or None.

    It is the column that the user named. Failing that, it is found by its values, but only in a table that has no
    geometry and no coordinate columns. Raises GeodesyError if several columns hold such numbers.
    """
    chosen = table.chosen("point_no")
    if chosen is not None:
        return chosen
    if table.is_spatial or named_axes(table):
        return None
    if likeliest_pairs(table, plane=True) or likeliest_pairs(table, plane=False):
        return None
    columns = [
        column for column, cells in enumerate(table.head.columns) if _holds_point_numbers(table.headers[column], cells)
    ]
    if not columns:
        return None
    if len(columns) > 1:
        raise table.ambiguous("point_no", columns)
    # Without a header, coordinates are found by their values too, and are preferred as more exact than a 10 m square.
    if not table.has_header and (header_axes(table, plane=True) or header_axes(table, plane=False)):
        return None
    return columns[0]


class NumberedPositions:
    """Reads positions from a column of national point numbers. Call `read` on each batch, and then `finish`.

    `system` is the plane system on which the squares are laid out, and in which north and east are returned.
    """

    def __init__(self, table: Table, column: int) -> None:
        self.system = geodesy.lookup.POINT_NUMBER_SYSTEM
        self._column = column
        self._log = table.log
        table.log_column("point_no", column)

    def read(self, batch: Batch) -> RowPositions:
        """Return the middle of each row's square. A row without a valid number is rejected, and is NaN."""
        north, east = np.full((2, len(batch)), np.nan)
        for row, text in enumerate(batch.texts(self._column)):
            try:
                north[row], east[row] = geodesy.lookup.read_point_number(text)
            except GeodesyError as error:
                batch.reject_row(row, str(error), self._column)
        lat, lon = self.system.to_geographic(north, east)
        return RowPositions(north=north, east=east, zone=np.zeros(len(batch), dtype=int), latitude=lat, longitude=lon)

    def finish(self) -> None:
        """Warn that the positions are only good to 10 m."""
        self._log.warn(
            "A national point number names a 10 m square. Each point is placed at the centre of its square, so it is "
            "good to 10 m."
        )
