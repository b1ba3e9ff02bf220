"""A table of observations, once it is read. A row may hold several, such as an angle and a distance."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from ....inputs.table import Table
from ....tool.rejects import Rejects

_ROUGH = 0.5  # metres


class Book(NamedTuple):
    """`batch` has the usable rows, and `ends` the two points of each. `rows` and `labels` are by observation.

    `states_every_error` is true if no observation is weighted by the tool's own parameters.
    """

    table: Table
    batch: Batch
    names: list[str]
    ends: Array
    rows: Array
    labels: list[str]
    states_every_error: bool

    def place(self, observation: int) -> str:
        return self.batch.place(int(self.rows[observation]))


def find_columns(table: Table, roles: Sequence[str]) -> dict[str, Any]:
    """None for a role that has no column. One that the user has named for a role is not taken for another."""
    chosen = {role: table.chosen(role) for role in roles}
    found = {role: table.recognised(role) if column is None else column for role, column in chosen.items()}
    return {role: None if at != chosen[role] and at in chosen.values() else at for role, at in found.items()}


def note_columns(table: Table, columns: dict[str, Any]) -> None:
    for role, column in columns.items():
        if column is not None:
            table.note(role, column)


def read_errors(batch: Batch, column: int | None, wanted: ArrayLike = True) -> Array:
    """Standard deviations of lengths, in the `wanted` rows; NaN where none is stated."""
    errors = np.where(wanted, batch.lengths(column, required=False), np.nan)
    if column is not None:
        batch.reject(errors <= 0, tr("a standard deviation must be above zero"), column)
        if (errors >= _ROUGH).sum() > (errors < _ROUGH).sum():
            batch.schema.log.warn(
                "“{header}” is read in metres. If it holds millimetres, add (mm) to its header.",
                header=batch.schema.headers[column],
            )
    return errors


def sift(batch: Batch, rejects: Rejects, *points: Sequence[str]) -> tuple[Array, list[str], Array]:
    """The mask of the usable rows, the names in their order of appearance, and each row's points; -1 for none."""
    keep = rejects.sift(batch)
    if not keep.any():
        rejects.finish()
    rows = [names for names, usable in zip(zip(*points), keep.tolist()) if usable]
    index = {name: at for at, name in enumerate(dict.fromkeys(name for names in rows for name in names if name))}
    spellings: dict[str, list[str]] = {}
    for name in index:
        spellings.setdefault("".join(name.lower().split()), []).append(name)
    if twins := [" / ".join(names) for names in spellings.values() if len(names) > 1]:
        batch.schema.log.warn(
            "These names differ only in case or spaces, and are taken as different points: {names}.",
            names=listing(twins),
        )
    return keep, list(index), np.array([[index.get(name, -1) for name in names] for names in rows])
