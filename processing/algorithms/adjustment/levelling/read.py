"""Reading OBSERVATIONS, a table of levelled height differences.

A section is the line between two neighbouring points, and a run is one levelling of it in one direction. A row has the
height difference of a run out, from `from` to `to`, and may have that of a run back.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.formats.tables import headers
from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from ....tool.job import Job
from ....tool.rejects import Rejects
from ..common.observations import ObservationTable, find_columns, log_columns, read_length_errors, usable_rows
from .columns import ROLES

if TYPE_CHECKING:
    from .....geodesy.terrestrial import Runs

_LARGEST_RISE = 9000  # metres; a row with a larger height difference is rejected
# A section is hardly ever shorter than this many metres, or longer than this many kilometres. So if every length in a
# column is below this number, the column probably holds kilometres.
_SHORTEST_SECTION = 20


class LevelBook(NamedTuple):
    """The table that was read. Each of its `runs`, out or back, is one observation."""

    observations: ObservationTable
    runs: Runs
    rejects: Rejects


def _check_lengths(batch: Batch, column: int, lengths: Array) -> None:
    """Reject lengths that are not positive, and warn if the column seems to hold kilometres."""
    batch.reject(lengths <= 0, tr("a length must be above zero"), column)
    header = batch.schema.headers[column]
    longest = np.fmax.reduce(lengths, initial=0)
    if 0 < longest < _SHORTEST_SECTION and headers.metres_per_unit(header) == 1:
        batch.schema.log.warn(
            "“{header}” is read in metres. If it holds kilometres, add (km) to its header; the limits depend on it.",
            header=header,
        )


def _runs(ends: Array, out: Array, back: Array, lengths: Array, errors: Array) -> tuple[Runs, Array]:
    """Return the runs of all the rows, and the index of the row that each run came from.

    `ends` has each row's two points, as indices. The other arguments have a value for each row, in metres: the height
    differences `out` and `back`, the length, and the standard deviation. `back` is NaN for a row with no run back.
    """
    rises = np.column_stack([out, geodesy.terrestrial.signed_back_runs(out, back)])
    rows, side = np.nonzero(np.isfinite(rises))  # `side` is 0 for a run out, and 1 for a run back
    runs = geodesy.terrestrial.Runs(
        start=ends[rows, side],
        end=ends[rows, 1 - side],
        rise=rises[rows, side],
        length=lengths[rows],
        error=errors[rows],
    )
    return runs, rows


def read_level_book(job: Job, millimetres_per_km: float) -> LevelBook:
    """Read OBSERVATIONS. A run that states no standard deviation gets `millimetres_per_km` times √km."""
    table = job.table("OBSERVATIONS")
    columns = find_columns(table, ROLES)
    missing = [role for role in ("from", "to", "dh") if columns[role] is None]
    if missing:
        raise table.missing(*missing)
    if columns["length"] is None and columns["sd_dh"] is None:
        raise table.missing("length", "sd_dh")
    log_columns(table, columns)

    batch = table.read_all()
    from_names = batch.texts(columns["from"])
    to_names = batch.texts(columns["to"])
    goes_nowhere = np.equal(from_names, to_names, dtype=object)
    batch.reject(goes_nowhere, tr("it starts and ends at the same station"), columns["from"], columns["to"])
    out = batch.lengths(columns["dh"])
    back = batch.lengths(columns["dh_back"], required=False)
    batch.reject(np.fmax(np.abs(out), np.abs(back)) > _LARGEST_RISE, tr("no two places differ so much in height"))
    lengths = batch.lengths(columns["length"], required=False)
    stated_errors = read_length_errors(batch, columns["sd_dh"])
    if columns["length"] is not None:
        _check_lengths(batch, columns["length"], lengths)
    batch.reject(np.isnan(lengths) & np.isnan(stated_errors), tr("it has neither a length nor a standard deviation"))

    rejects = job.rejects(table)
    keep, names, ends = usable_rows(batch, rejects, from_names, to_names)
    is_stated = np.isfinite(stated_errors[keep])
    if not is_stated.all():
        table.log.info("Runs with no stated error are weighted by {mm:g} mm·√km.", mm=millimetres_per_km)
    errors_by_length = geodesy.terrestrial.error_by_length(lengths[keep], millimetres_per_km)
    errors = np.where(is_stated, stated_errors[keep], errors_by_length)
    runs, rows = _runs(ends, out[keep], back[keep], lengths[keep], errors)
    observations = ObservationTable(
        table=table,
        batch=batch.usable_rows(),
        names=names,
        ends=ends,
        rows=rows,
        labels=[f"{names[start]}–{names[end]}" for start, end in zip(runs.start.tolist(), runs.end.tolist())],
        states_every_error=bool(is_stated.all()),
    )
    return LevelBook(observations=observations, runs=runs, rejects=rejects)
