"""A column of national point numbers, read as positions."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from ... import geodesy
from ...geodesy.formats.tables import headers
from ...geodesy.messages import GeodesyError
from .axes import header_axes, likeliest_pairs, named_axes
from .batch import Batch
from .positions import Located
from .table import Table


def _is_number(cell: Any) -> bool:
    with suppress(GeodesyError):
        return isinstance(cell, str) and bool(geodesy.lookup.read_point_number(cell))
    return False


def point_number_column(table: Table) -> int | None:
    """The column that the user named. In a table with no other position, the one whose values are such numbers."""
    if (chosen := table.chosen("point_no")) is not None:
        return chosen
    if table.is_spatial or named_axes(table) or likeliest_pairs(table, True) or likeliest_pairs(table, False):
        return None
    found = [
        column
        for column, cells in enumerate(table.head.columns)
        if sum(map(_is_number, cells)) > sum(map(bool, cells)) / 2
        or (any(map(_is_number, cells)) and headers.candidates([table.headers[column]], "point_no"))
    ]
    if len(found) > 1:
        raise table.ambiguous("point_no", found)
    # Without a header, coordinates are found by their values too, and they are the more exact.
    has_coordinates = found and not table.has_header and (header_axes(table, True) or header_axes(table, False))
    return found[0] if found and not has_coordinates else None


class NumberedPositions:
    """Stands in for `Positions`."""

    def __init__(self, table: Table, column: int) -> None:
        self.system = geodesy.lookup.POINT_NUMBER_SYSTEM
        self._column = column
        self._log = table.log
        table.note("point_no", column)

    def read(self, batch: Batch) -> Located:
        north, east = np.full((2, len(batch)), np.nan)
        for row, text in enumerate(batch.texts(self._column)):
            try:
                north[row], east[row] = geodesy.lookup.read_point_number(text)
            except GeodesyError as error:
                batch.reject_row(row, str(error), self._column)
        return Located(north, east, np.zeros(len(batch), dtype=int), *self.system.to_geographic(north, east))

    def finish(self) -> None:
        self._log.warn("A national point number names a 10 m square, so each point is its middle, and good to 10 m.")
