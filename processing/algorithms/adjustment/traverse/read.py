"""Reading OBSERVATIONS, a total station's field book, into the observations that the core adjusts.

The kinds of observation are the angle from a backsight, the direction (a reading of the horizontal circle), the grid
bearing, and the horizontal and the slope distance. An observation's kind is its index in `KINDS`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.table import Table
from ....tool.job import Job
from ....tool.rejects import Rejects
from ..common.observations import ObservationTable, find_columns, log_columns, usable_rows
from . import book_rows
from .book_rows import ColumnsByRole, Sightings
from .columns import ANGULAR_KINDS, KINDS, ROLES
from .direction_sets import BookedDirections, booked_directions

if TYPE_CHECKING:
    from .....geodesy.terrestrial import PlaneObservations

# What messages call an observation of each of the KINDS.
_LABELS = (
    mark("angle {back}–{station}–{target}"),
    mark("direction {station}–{target}"),
    mark("bearing {station}–{target}"),
    mark("distance {station}–{target}"),
    mark("distance {station}–{target}"),
)


class FieldBook(NamedTuple):
    """The field book that was read."""

    observations: ObservationTable
    """The usable rows, the names of the points, and the row and the label of each observation."""
    observed: PlaneObservations
    """The measured values. An error that the book does not state is NaN, and the directions have no sets yet."""
    directions: BookedDirections
    """The circle readings, from which the sets are found once the known points have been read."""
    rejects: Rejects
    """The collector of rejected rows. The caller finishes it, after reading the other tables."""


def _find_columns(table: Table) -> ColumnsByRole:
    """Return the column of each role. Raises if the table lacks the points' names, or has no kind of observation."""
    columns = find_columns(table, ROLES)
    missing = [role for role in ("station", "target") if columns[role] is None]
    if missing:
        raise table.missing(*missing)
    if all(columns[kind] is None for kind in KINDS):
        raise table.missing(*KINDS)
    return columns


def _labels(kinds: Array, book_row: Array, sightings: Sightings) -> list[str]:
    """Return what messages call each observation, given its kind and its row of the book."""
    templates = [tr(label) for label in _LABELS]
    return [
        templates[kind].format(
            station=sightings.stations[row], back=sightings.backs[row], target=sightings.targets[row]
        )
        for kind, row in zip(kinds.tolist(), book_row.tolist())
    ]


def _states_every_error(observed: PlaneObservations) -> bool:
    """Return whether the book states a standard deviation for every observation but the bearings, and there is one."""
    # A bearing without an error is usually a known bearing, which is held and so needs no weight.
    is_weighted = observed.kind != geodesy.terrestrial.Kind.BEARING
    return bool(is_weighted.any() and np.isfinite(observed.error[is_weighted]).all())


def read_field_book(job: Job) -> FieldBook:
    """Read OBSERVATIONS. Each angle, direction, bearing and distance in a usable row becomes one observation."""
    table = job.table("OBSERVATIONS")
    columns = _find_columns(table)
    batch = table.read_all()

    values = {role: book_rows.read_angles(batch, columns[role]) for role in (*ANGULAR_KINDS, "zenith")}
    book_rows.warn_if_packed(batch, columns, values)
    sightings, instrument_heights = book_rows.read_set_ups(batch, columns, values["angle"])
    book_rows.settle_angular_kinds(batch, columns, values, sightings)
    log_columns(table, columns)
    batch.reject(values["zenith"] < 0, tr("it is no zenith angle; level is 90°"), columns["zenith"])
    # Sets of directions are found from the readings as the book has them. So those are kept here, before the readings
    # in face right are converted to face left.
    as_booked = geodesy.terrestrial.CircleReadings(
        station=sightings.stations,
        set_label=book_rows.read_set_labels(batch, columns["set"], sightings.stations),
        target=sightings.targets,
        reading=values["direction"],
        zenith=values["zenith"],
        instrument_height=instrument_heights,
    )
    values["direction"], values["zenith"] = geodesy.terrestrial.face_left(values["direction"], values["zenith"])
    values |= book_rows.read_lengths(batch, columns, values["zenith"])
    book_rows.check_sightings(batch, columns, values, sightings)
    angular_errors, length_errors = book_rows.read_errors(batch, columns, values)
    target_heights = batch.lengths(columns["h_target"], required=False)

    # A backsight is a point of the network only where an angle is measured from it.
    backs = [back if has_angle else "" for back, has_angle in zip(sightings.backs, np.isfinite(values["angle"]))]
    rejects = job.rejects(table)
    # `keep` is the mask of usable rows. For each usable row, `points` has the indices into `names` of its station,
    # backsight and target, with -1 for no backsight.
    keep, names, points = usable_rows(batch, rejects, sightings.stations, backs, sightings.targets)
    values_by_kind = np.column_stack([values[kind] for kind in KINDS])[keep]
    # Each finite value is one observation. `usable_row` is its index among the usable rows, and `book_row` its index
    # among all the rows that were read.
    usable_row, kinds = np.nonzero(np.isfinite(values_by_kind))
    book_row = np.flatnonzero(keep)[usable_row]
    station, back, target = points[usable_row].T
    observed = geodesy.terrestrial.PlaneObservations(
        kind=kinds,
        station=station,
        target=target,
        back=np.where(kinds == geodesy.terrestrial.Kind.ANGLE, back, -1),
        value=values_by_kind[usable_row, kinds],
        error=np.where(kinds < len(ANGULAR_KINDS), angular_errors[book_row], length_errors[book_row]),
        zenith=values["zenith"][book_row],
        instrument=np.nan_to_num(instrument_heights[book_row]),
        reflector=np.nan_to_num(target_heights[book_row]),
    )
    observations = ObservationTable(
        table=table,
        batch=batch.usable_rows(),
        names=names,
        ends=points[:, [0, 2]],  # the station and the target
        rows=usable_row,
        labels=_labels(kinds, book_row, sightings),
        states_every_error=_states_every_error(observed),
    )
    return FieldBook(
        observations=observations, observed=observed, directions=booked_directions(batch, as_booked), rejects=rejects
    )
