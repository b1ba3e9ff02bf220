"""The table of set-ups: staff books and levels' files as rows of height differences, with their readings.

Each foresight and each intermediate sight has a row, which starts from the point of its set-up's backsight. “Import
observations” writes this table. “Adjust levelling” reads it, whether from the user's layer or made afresh from the
books.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import isnan, nan
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....base.log import Log
from ....inputs.batch import Batch
from ....inputs.listed_table import ListedTable
from ....inputs.table import Table
from .columns import SET_UP_COLUMNS

if TYPE_CHECKING:
    from .....geodesy.formats.instruments import LevelBook, SetUp, Sight

_FORESIGHT = "fore"
_INTERMEDIATE = "intermediate"
_STORED_DECIMALS = 9  # drops the noise of binary subtraction, which would show in a CSV file


class SetUpRows(NamedTuple):
    """What a table of set-ups has beside its height differences: a value for each row, in metres, or NaN."""

    is_intermediate: Array
    routes: Array
    """The label of the row's levelling line."""
    back_reading: Array
    fore_reading: Array
    back_distance: Array
    fore_distance: Array
    from_height: Array
    """The file's own height of the point `from`."""
    to_height: Array
    codes: Array
    files: Array
    line_numbers: Array
    """The line of the user's own file, as text."""

    def only(self, rows: Array) -> SetUpRows:
        """Return some of the rows, given by a mask or by their indices."""
        return SetUpRows(*(values[rows] for values in self))


def _row(set_up: SetUp, sight: Sight) -> dict[str, Any]:
    is_foresight = sight is set_up.fore
    back = set_up.back
    lengths = {
        "dh": set_up.rise_to(sight),
        "length": set_up.length if is_foresight else back.distance + sight.distance,
        "read_back": back.reading,
        "read_fore": sight.reading,
        "dist_back": back.distance,
        "dist_fore": sight.distance,
        "h_from": back.stated_height,
        "h_to": sight.stated_height,
    }
    return {
        "from": back.name,
        "to": sight.name,
        "sight": _FORESIGHT if is_foresight else _INTERMEDIATE,
        "code": sight.note,
        "line": sight.line_number,
        **{name: None if isnan(value) else round(value, _STORED_DECIMALS) for name, value in lengths.items()},
    }


def set_up_rows(books: Sequence[LevelBook]) -> Iterator[dict[str, Any]]:
    """Yield the rows of the table, each with a value for every one of `SET_UP_COLUMNS`."""
    lines = [(book, line) for book in books for line in book.lines]
    for route, (book, line) in enumerate(lines, 1):
        for set_up in line:
            for sight in set_up.forward_sights:
                yield _row(set_up, sight) | {"route": route, "file": book.title}


def place_in_file(file: str, line_number: object) -> str:
    """Return where a row stands in the user's own file, for a message."""
    return f"{file}, {tr('line {number}', number=line_number)}"


def set_up_table(log: Log, books: Sequence[LevelBook]) -> Table:
    """Return the table of some books. Its messages name the lines of their files."""
    rows = list(set_up_rows(books))
    return ListedTable(
        log,
        title=listing([book.title for book in books], most=3),
        kinds={column.name: column.kind for column in SET_UP_COLUMNS},
        rows=rows,
        places=[place_in_file(row["file"], row["line"]) for row in rows],
    )


def is_set_up_table(table: Table) -> bool:
    """Return whether a table has the two columns that tell a table of set-ups from plain height differences."""
    column = table.named("sight")
    if column is None or table.named("route") is None:
        return False
    return not {_FORESIGHT, _INTERMEDIATE}.isdisjoint(table.head.texts(column, required=False))


def read_set_up_rows(table: Table, batch: Batch) -> SetUpRows:
    """Read the columns of a table of set-ups. One that the user has deleted counts as empty."""

    def lengths(header: str) -> Array:
        return batch.lengths(table.named(header), required=False)

    def distances(header: str) -> Array:
        values = lengths(header)
        return np.where(values > 0, values, nan)

    def texts(header: str) -> Array:
        column = table.named(header)
        return np.array([""] * len(batch) if column is None else batch.texts(column, required=False), dtype=object)

    return SetUpRows(
        is_intermediate=texts("sight") == _INTERMEDIATE,
        routes=texts("route"),
        back_reading=lengths("read_back"),
        fore_reading=lengths("read_fore"),
        back_distance=distances("dist_back"),
        fore_distance=distances("dist_fore"),
        from_height=lengths("h_from"),
        to_height=lengths("h_to"),
        codes=texts("code"),
        files=texts("file"),
        line_numbers=texts("line"),
    )
