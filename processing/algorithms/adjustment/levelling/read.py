"""Reading OBSERVATIONS: a table of levelled height differences, or the staff books and levels' files that give one.

A run is one levelling in one direction. A row has the height difference of a run out, from `from` to `to`, and may have
that of a run back. In a table of set-ups, each row is a single set-up or an intermediate sight.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.formats.tables import headers
from .....geodesy.messages import GeodesyError, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from ....inputs.table import Table
from ....tool.job import Job
from ....tool.rejects import Rejects
from ..common.observations import ObservationTable, find_columns, log_columns, read_length_errors, usable_rows
from . import set_up_network
from .books import name_places, read_books
from .columns import ROLES
from .control import known_heights
from .set_up_network import SetUpNetwork
from .set_up_table import is_set_up_table, place_in_file, read_set_up_rows, set_up_table

if TYPE_CHECKING:
    from .....geodesy.terrestrial import ReusedName, Runs

_LARGEST_RISE = 9000  # metres; a row with a larger height difference is rejected
# A section is hardly ever shorter than this many metres, or longer than this many kilometres. So if every length in a
# column is below this number, the column probably holds kilometres.
_SHORTEST_SECTION = 20


class LevelObservations(NamedTuple):
    """The table that was read. Each of its `runs`, out or back, is one observation."""

    observations: ObservationTable
    runs: Runs
    """Their `error` is NaN where the table states none."""
    rejects: Rejects
    set_ups: SetUpNetwork | None
    """None for a table of plain height differences."""

    @property
    def is_side_shot(self) -> Array:
        """For each run, whether it is an intermediate sight that checks nothing."""
        if self.set_ups is None:
            return np.zeros(len(self.runs.rise), dtype=bool)
        return np.asarray(self.set_ups.is_side_shot[self.observations.rows])

    @property
    def sight_distances(self) -> Array:
        """The distances of each run's backsight and foresight in metres, as (runs, 2); NaN if it is no set-up."""
        if self.set_ups is None:
            return np.full((len(self.runs.rise), 2), np.nan)
        rows = self.set_ups.rows.only(self.observations.rows)
        distances = np.column_stack([rows.back_distance, rows.fore_distance])
        return np.where(rows.is_intermediate[:, None], np.nan, distances)

    def measured_sights(self) -> tuple[list[str], Array]:
        """Return a label for each set-up that has a sight distance, and its row of `sight_distances`."""
        distances = self.sight_distances
        measured = np.flatnonzero(np.isfinite(distances).any(axis=1)).tolist()
        observations = self.observations
        return [f"{observations.labels[run]} ({observations.place(run)})" for run in measured], distances[measured]


class _Rows(NamedTuple):
    """The columns that every table has, with a value for each row. Lengths are in metres, and NaN for a blank."""

    from_names: list[str]
    to_names: list[str]
    out: Array
    back: Array
    lengths: Array
    errors: Array


def _read_rows(batch: Batch, columns: dict[str, Any]) -> _Rows:
    """Read the columns, and reject the rows that no levelling could have."""
    from_names = batch.texts(columns["from"])
    to_names = batch.texts(columns["to"])
    goes_nowhere = np.equal(from_names, to_names, dtype=object)
    batch.reject(goes_nowhere, tr("it starts and ends at the same station"), columns["from"], columns["to"])
    out = batch.lengths(columns["dh"])
    back = batch.lengths(columns["dh_back"], required=False)
    batch.reject(np.fmax(np.abs(out), np.abs(back)) > _LARGEST_RISE, tr("no two places differ so much in height"))
    lengths = batch.lengths(columns["length"], required=False)
    errors = read_length_errors(batch, columns["sd_dh"])
    if columns["length"] is not None:
        batch.reject(lengths <= 0, tr("a length must be above zero"), columns["length"])
    return _Rows(from_names=from_names, to_names=to_names, out=out, back=back, lengths=lengths, errors=errors)


def _warn_of_kilometres(table: Table, column: int, lengths: Array) -> None:
    header = table.headers[column]
    longest = np.fmax.reduce(lengths, initial=0)
    if 0 < longest < _SHORTEST_SECTION and headers.metres_per_unit(header) == 1:
        table.log.warn(
            "“{header}” is read in metres. If it holds kilometres, add (km) to its header; the limits depend on it.",
            header=header,
        )


def _observations(
    table: Table, batch: Batch, rows: _Rows, names: list[str], ends: Array, left_out: Array
) -> tuple[ObservationTable, Runs]:
    """Return the usable rows and their runs. `left_out` marks the usable rows that are to give no run."""
    keep = batch.usable
    out = rows.out[keep]
    rises = np.column_stack([out, geodesy.terrestrial.signed_back_runs(out, rows.back[keep])])
    rises[left_out] = np.nan
    row_of_run, side = np.nonzero(np.isfinite(rises))  # `side` is 0 for a run out, and 1 for a run back
    runs = geodesy.terrestrial.Runs(
        start=ends[row_of_run, side],
        end=ends[row_of_run, 1 - side],
        rise=rises[row_of_run, side],
        length=rows.lengths[keep][row_of_run],
        error=rows.errors[keep][row_of_run],
    )
    observations = ObservationTable(
        table=table,
        batch=batch.usable_rows(),
        names=names,
        ends=ends,
        rows=row_of_run,
        labels=[f"{names[start]}–{names[end]}" for start, end in zip(runs.start.tolist(), runs.end.tolist())],
        states_every_error=bool(np.isfinite(runs.error).all()),
    )
    return observations, runs


def _find_columns(table: Table) -> dict[str, Any]:
    """Return the column of each role, or None. Raises GeodesyError if the points or the height difference have none."""
    columns = find_columns(table, ROLES)
    missing = [role for role in ("from", "to", "dh") if columns[role] is None]
    if missing:
        advice = tr("A staff book needs headers such as 측점, 후시 and 전시, or B.S and F.S.")
        raise GeodesyError(f"{table.missing(*missing)} {advice}")
    return columns


def _read_differences(job: Job, table: Table, columns: dict[str, Any]) -> LevelObservations:
    """Return the runs of a table of plain height differences."""
    if columns["length"] is None and columns["sd_dh"] is None:
        raise table.missing("length", "sd_dh")
    log_columns(table, columns)
    batch = table.read_all()
    rows = _read_rows(batch, columns)
    if columns["length"] is not None:
        _warn_of_kilometres(table, columns["length"], rows.lengths)
    batch.reject(np.isnan(rows.lengths) & np.isnan(rows.errors), tr("it has neither a length nor a standard deviation"))
    rejects = job.rejects(table)
    _, names, ends = usable_rows(batch, rejects, rows.from_names, rows.to_names)
    observations, runs = _observations(table, batch, rows, names, ends, left_out=np.zeros(len(ends), dtype=bool))
    return LevelObservations(observations=observations, runs=runs, rejects=rejects, set_ups=None)


def _read_set_ups(
    job: Job, table: Table, columns: dict[str, Any], known_names: Collection[str], reused: list[ReusedName]
) -> LevelObservations:
    """Return the runs of a table of set-ups. `reused` is what was decided of the names, if it was made from books."""
    batch = table.read_all()
    rows = _read_rows(batch, columns)
    all_set_ups = read_set_up_rows(table, batch)
    own_heights = set_up_network.reject_loose_parts(
        batch, list(zip(rows.from_names, rows.to_names)), all_set_ups, known_names if job.given("CONTROL") else None
    )
    rejects = job.rejects(table)
    keep, names, ends = usable_rows(batch, rejects, rows.from_names, rows.to_names)
    set_ups = all_set_ups.only(keep)
    network = SetUpNetwork(
        rows=set_ups,
        rises=rows.out[keep],
        lengths=rows.lengths[keep],
        is_side_shot=set_up_network.find_side_shots(names, ends, set_ups, known_names or own_heights),
        own_heights=own_heights,
        reused_names=reused,
    )
    left_out = set_up_network.repeated_side_shots(ends, network.is_side_shot)
    observations, runs = _observations(table, batch, rows, names, ends, left_out)
    places = [
        place_in_file(file, line) if file and line else "" for file, line in zip(set_ups.files, set_ups.line_numbers)
    ]
    observations = observations._replace(source_files=list(filter(None, set_ups.files)), source_places=places)
    set_up_network.warn_of_edited_rows(observations.batch, network)
    return LevelObservations(observations=observations, runs=runs, rejects=rejects, set_ups=network)


def read_observations(job: Job) -> LevelObservations:
    """Read OBSERVATIONS, whichever of its forms it has."""
    has_chosen_columns = any(map(job.given, ("FROM_FIELD", "TO_FIELD", "DH_FIELD")))
    is_stated_table = has_chosen_columns and len(job.origins("OBSERVATIONS")) == 1
    books = [] if is_stated_table else read_books(job, "OBSERVATIONS")
    if books:
        known = known_heights(job)
        books, reused = name_places(job, books, known)
        table = set_up_table(job.log, books)
        return _read_set_ups(job, table, _find_columns(table), known, reused)
    table = job.table("OBSERVATIONS")
    columns = _find_columns(table)
    if is_set_up_table(table):
        return _read_set_ups(job, table, columns, known_heights(job), reused=[])
    return _read_differences(job, table, columns)
