"""Reading OBSERVATIONS, a total station's field book or its raw files, into the observations that the core adjusts.

The kinds of observation are the angle from a backsight, the direction (a reading of the horizontal circle), the grid
bearing, the horizontal and the slope distance, and the zenith angle. An observation's kind is its index in `KINDS`.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from ....inputs.table import Table
from ....tool.job import Job
from ....tool.rejects import Rejects
from ..common.observations import ObservationTable, find_columns, log_columns, usable_rows
from . import book_angles, book_rows, raw_files
from .book_rows import ColumnsByRole, Sightings
from .columns import KINDS, PLANE_KINDS, ROLES
from .direction_sets import BookedDirections, booked_directions
from .names import joined_names

if TYPE_CHECKING:
    from .....geodesy.formats.instruments import StationFile
    from .....geodesy.terrestrial import PlaneObservations

# What messages call an observation of each of the KINDS, and then a GNSS vector.
_LABELS = (
    mark("angle {back}–{station}–{target}"),
    mark("direction {station}–{target}"),
    mark("bearing {station}–{target}"),
    mark("distance {station}–{target}"),
    mark("distance {station}–{target}"),
    mark("zenith angle {station}–{target}"),
    mark("baseline {station}–{target}"),
)


class FieldBook(NamedTuple):
    """The field book that was read. What it has by row is for the usable rows."""

    table: Table
    batch: Batch
    """The usable rows."""
    names: list[str]
    ends: Array
    """By row, the numbers of the station and the target."""
    observed: PlaneObservations
    """The measured values. An error that the book does not state is NaN, and the directions have no sets yet."""
    rows: Array
    """The row of each observation."""
    directions: BookedDirections
    """The circle readings, from which the sets are found once the known points have been read."""
    codes: list[str] | None
    """By row, the target's code. None if the book has no such column."""
    orientations: Array
    """By row, the bearing of the circle's zero as an instrument's file has it, in degrees, or NaN."""
    lacks_height: Array
    """A mask of the rows that have a zenith angle, but no height for the instrument or none for the target."""
    files: list[StationFile]
    """The total stations' files that it was read from, if it is no table."""
    is_from_instrument: bool
    """Whether it was read from such files, or is the table that “Import observations” made of them."""
    joined: dict[str, str]
    """What each name that SAME_NAMES has joined to another is now called."""
    rejects: Rejects
    """The collector of rejected rows. The caller finishes it, after reading the other tables."""
    places: Sequence[str] = ()
    """By row, where it stands if it has come from another table, or else an empty text. Empty if none has."""

    def place(self, row: int) -> str:
        """Return where a row stands in the user's file, such as "line 12"."""
        return (self.places[row] if self.places else "") or self.batch.place(row)

    def observation_table(self, observed: PlaneObservations, rows: Array) -> ObservationTable:
        """Return the book with some observations that are made from it, given the row of each."""
        templates = [tr(label) for label in _LABELS]
        is_angle = observed.kind == geodesy.terrestrial.Kind.ANGLE
        columns = (observed.kind, observed.station, np.where(is_angle, observed.back, 0), observed.target)
        labels = [
            templates[kind].format(station=self.names[station], back=self.names[back], target=self.names[target])
            for kind, station, back, target in zip(*(column.tolist() for column in columns))
        ]
        return ObservationTable(
            table=self.table,
            batch=self.batch,
            names=self.names,
            ends=self.ends,
            rows=rows,
            labels=labels,
            source_places=self.places,
        )


def _open(job: Job) -> tuple[Table, list[StationFile]]:
    """Return OBSERVATIONS as a table, and the total stations' files that the table was made from, if any."""
    if files := raw_files.read_station_files(job, "OBSERVATIONS"):
        return raw_files.measurement_table(job.log, files), files
    origins = job.origins("OBSERVATIONS")
    if len(origins) > 1:
        raise raw_files.not_a_station_file(origins[0].title)
    return job.table("OBSERVATIONS"), []


def _find_columns(table: Table, kinds: tuple[str, ...]) -> ColumnsByRole:
    """Return the column of each role. Raises if the table lacks the points' names, or has none of the `kinds`."""
    columns = find_columns(table, [role for role in ROLES if role != "code"])
    missing = [role for role in ("station", "target") if columns[role] is None]
    if missing:
        raise table.missing(*missing)
    if all(columns[kind] is None for kind in kinds):
        raise table.missing(*kinds)
    # No coordinate rests on the code, so two columns that could hold it are no reason to refuse.
    return columns | {"code": table.likeliest("code")}


def _with_joined_names(sightings: Sightings, joined: dict[str, str]) -> Sightings:
    return Sightings(*([joined.get(name, name) for name in names] for names in sightings))


def read_field_book(job: Job, is_spatial: bool) -> FieldBook:
    """Read OBSERVATIONS. Each angle, direction, bearing, distance and zenith angle in a usable row is one observation.

    A spatial adjustment also takes plumb sights, and a slope distance or a zenith angle that stands alone in its row.
    """
    table, files = _open(job)
    usable_kinds = KINDS if is_spatial else PLANE_KINDS
    columns = _find_columns(table, usable_kinds)
    batch = table.read_all()
    # An instrument's file states its units, and “Import observations” has applied them.
    is_from_instrument = table.named("face") is not None and table.named("orient") is not None

    sightings, instrument_heights = book_rows.read_set_ups(batch, columns)
    joined = joined_names(job, {name for names in sightings for name in names})
    sightings = _with_joined_names(sightings, joined)
    values = book_angles.read_angles(batch, columns, sightings, is_from_instrument)
    book_angles.settle_angular_kinds(batch, columns, values, sightings)
    if not files:
        log_columns(table, columns)
    if is_from_instrument and not files and batch.schema.stated.packed:
        job.log.warn(
            "PACKED is not applied, because the table comes from “Import observations”. Write the angles of any rows "
            "that you add to it in decimal degrees."
        )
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
    book_angles.check_zenith_angles(batch, columns["zenith"], values["zenith"], is_spatial, is_from_instrument)
    is_plumb = geodesy.terrestrial.are_plumb(values["zenith"]) & is_spatial
    for kind in ("angle", "direction", "bearing"):
        values[kind] = np.where(is_plumb, np.nan, values[kind])
    as_booked = as_booked._replace(reading=np.where(is_plumb, np.nan, as_booked.reading))
    values |= book_rows.read_lengths(batch, columns, values["zenith"], is_spatial)
    book_rows.check_sightings(batch, columns, values, sightings, usable_kinds)
    errors = book_rows.read_errors(batch, columns, values)
    target_heights = book_rows.read_target_heights(batch, columns["h_target"], sightings, values["zenith"])
    codes = None if columns["code"] is None else batch.texts(columns["code"], required=False)
    orientations = batch.numbers(table.named("orient") if is_from_instrument else None, required=False)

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
        error=np.column_stack([errors[kind] for kind in KINDS])[book_row, kinds],
        zenith=values["zenith"][book_row],
        instrument=np.nan_to_num(instrument_heights[book_row]),
        reflector=np.nan_to_num(target_heights[book_row]),
    )
    return FieldBook(
        table=table,
        batch=batch.usable_rows(),
        names=names,
        ends=points[:, [0, 2]],
        observed=observed,
        rows=usable_row,
        directions=booked_directions(batch, as_booked),
        codes=None if codes is None else [code for code, is_kept in zip(codes, keep.tolist()) if is_kept],
        orientations=orientations[keep],
        lacks_height=(np.isfinite(values["zenith"]) & np.isnan(instrument_heights + target_heights))[keep],
        files=files,
        is_from_instrument=is_from_instrument,
        joined=joined,
        rejects=rejects,
    )
