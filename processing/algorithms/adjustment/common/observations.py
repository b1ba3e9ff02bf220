"""The user's table of observations once it is read, and the steps of reading that such tables share."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....base.log import Log
from ....inputs.batch import Batch
from ....inputs.table import Table
from ....tool.rejects import Rejects

# No measured length has a standard deviation of this many metres, so such a figure was probably meant in millimetres.
_IMPLAUSIBLE_ERROR = 0.5
# A dot, hyphen or underscore after a letter. Between digits it matters: 1.1 is no twin of 11.
_PUNCTUATION = re.compile(r"(?<=[^\W\d])[._-]+")


class ObservationTable(NamedTuple):
    """The usable rows of the table, and the observations in them.

    One row may hold several observations, such as an angle and a distance. Points are given by their index in `names`.
    """

    table: Table
    batch: Batch
    """The usable rows."""
    names: list[str]
    """The name of each point."""
    ends: Array
    """The points at the start and the end of each row's line, of shape (rows, 2)."""
    rows: Array
    """For each observation, the index in `batch` of the row that holds it."""
    labels: list[str]
    """What each observation is called in messages, such as "distance A–B"."""
    states_every_error: bool = False
    """Whether the table states every standard deviation, so that none comes from the tool's parameters."""
    source_files: Sequence[str] = ()
    """The names of the instrument's files that the rows came from, if the table says."""
    source_places: Sequence[str] = ()
    """For each row, where it stands in the file that it came from, if the table says; or else an empty string."""
    mean_rows: Array | None = None
    """For each row, the row that holds the mean which it went into, or the row itself. None if nothing is meaned."""

    def shown_for_each_row(self, by_row: Array) -> Array:
        """Return values by row, with each row that went into a mean showing the value of that mean."""
        return by_row if self.mean_rows is None else by_row[self.mean_rows]

    def place(self, observation: int) -> str:
        """Return where an observation stands in the user's file, such as "line 12"."""
        row = int(self.rows[observation])
        return (self.source_places[row] if self.source_places else "") or self.batch.place(row)


class UsableRows(NamedTuple):
    """The rows of a table that were not rejected, and the points that they name."""

    mask: Array
    """For each row that was read, whether it is usable."""
    names: list[str]
    """The points, in the order in which they first appear."""
    points: Array
    """For each usable row and each column of names, an index into `names`, or -1 for an empty cell."""


def find_columns(table: Table, roles: Sequence[str]) -> dict[str, Any]:
    """Return the index of each role's column, or None if it has none.

    A column that the user has named for one role is not taken for another, whatever its header says.
    """
    chosen = {role: table.chosen(role) for role in roles}
    columns = {}
    for role, column in chosen.items():
        if column is None:
            recognised = table.recognised(role)
            column = None if recognised in chosen.values() else recognised
        columns[role] = column
    return columns


def log_columns(table: Table, columns: dict[str, Any]) -> None:
    """Tell the log which column is read for each role."""
    for role, column in columns.items():
        if column is not None:
            table.log_column(role, column)


def read_length_errors(batch: Batch, column: int | None, wanted: ArrayLike = True) -> Array:
    """Return each row's standard deviation of a length, in metres; NaN if none is stated or the row is not `wanted`.

    A row whose figure is zero or negative is rejected. If most figures look like millimetres, the log gets a warning.
    """
    errors = np.where(wanted, batch.lengths(column, required=False), np.nan)
    if column is not None:
        batch.reject(errors <= 0, tr("a standard deviation must be above zero"), column)
        if (errors >= _IMPLAUSIBLE_ERROR).sum() > (errors < _IMPLAUSIBLE_ERROR).sum():
            batch.schema.log.warn(
                "“{header}” is read in metres. If it holds millimetres, add (mm) to its header.",
                header=batch.schema.headers[column],
            )
    return errors


def warn_of_near_twins(log: Log, names: Iterable[str]) -> None:
    """Warn of names that differ only in case, spaces or punctuation, such as "TP1", "tp 1" and "T.P-1"."""
    spellings: dict[str, list[str]] = {}
    for name in dict.fromkeys(names):
        bare_name = _PUNCTUATION.sub("", "".join(name.lower().split()))
        spellings.setdefault(bare_name, []).append(name)
    twins = [" / ".join(group) for group in spellings.values() if len(group) > 1]
    if twins:
        log.warn(
            "These names differ only in case, spaces or punctuation, and are taken as different points: {names}.",
            names=listing(twins),
        )


def usable_rows(batch: Batch, rejects: Rejects, *name_columns: Sequence[str]) -> UsableRows:
    """Hand the rejected rows to `rejects`, and number the points that the others name. Raises if no row is left.

    Each of `name_columns` has a point's name for every row of the batch, such as its station or its target.
    """
    mask = rejects.sift(batch)
    if not mask.any():
        rejects.finish()
    rows = [row for row, is_usable in zip(zip(*name_columns), mask.tolist()) if is_usable]
    names = list(dict.fromkeys(name for row in rows for name in row if name))
    warn_of_near_twins(batch.schema.log, names)
    point_of = {name: point for point, name in enumerate(names)}
    points = np.array([[point_of.get(name, -1) for name in row] for row in rows])
    return UsableRows(mask=mask, names=names, points=points)
