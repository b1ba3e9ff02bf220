"""The rows of a total station's field book, with the cells that a surveyor leaves empty filled in and checked.

A row that cannot be used is marked as rejected in its batch, and keeps the first reason that is found.

A set-up is one placing of the instrument on a station. A direction is a reading of the horizontal circle, whose zero is
arbitrary, and a set is the directions that share one zero. An angle is measured from the backsight to the target, and a
bearing from grid north.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.formats.numbers import BLANKS
from .....geodesy.formats.tables import headers
from .....geodesy.messages import listing, refusal, tr
from .....geodesy.numerics.arrays import Array, wrap_degrees
from ....inputs.batch import Batch
from ..common.observations import read_length_errors
from .columns import KINDS

ColumnsByRole = dict[str, Any]
"""The index of each role's column, or None if the table has no column for that role."""
ValuesByRole = dict[str, Array]
"""For each role, a value for every row in degrees or metres; NaN where there is none."""

_FULL_CIRCLE = 360.1  # degrees; a round may close a little beyond 360
_LONGEST_DISTANCE = 200_000  # metres
_STEEP = 20  # degrees; a smaller zenith angle may really be an angle of elevation
_BACKSIGHT_TOLERANCE = 1 / 60  # degrees by which an angle from the backsight to itself may differ from zero


class Sightings(NamedTuple):
    """For each row: the name of its station, of its backsight (or an empty text) and of its target."""

    stations: list[str]
    backs: list[str]
    targets: list[str]


def _written_texts(batch: Batch, column: int | None) -> list[str]:
    """Return a column's texts. A cell that stands for no value, such as a dash, gives "", as does a missing column."""
    if column is None:
        return [""] * len(batch)
    return ["" if text in BLANKS else text for text in batch.texts(column, required=False)]


def read_angles(batch: Batch, column: int | None) -> Array:
    """Return a column of angles in degrees; NaN where a cell is empty or there is no column."""
    angles = batch.angles(column, required=False)
    if column is not None:
        batch.reject(np.abs(angles) > _FULL_CIRCLE, tr("it is over 360°; for gon, add (gon) to the header"), column)
    return angles


def warn_if_packed(batch: Batch, columns: ColumnsByRole, angles: ValuesByRole) -> None:
    """Warn if every angle that was read as decimal degrees could as well be packed: 37.3015 for 37°30′15″."""
    # A cell such as 37-30-15 is not a plain number, and reading it as one rejects its row. So a copy is read.
    copy = batch.subset(range(len(batch)))
    plain_numbers = []
    for role, values in angles.items():
        if columns[role] is not None:
            # A cell was read as decimal degrees if its angle equals its plain number.
            plain_numbers.append(values[values == copy.numbers(columns[role], required=False)])
    if plain_numbers and geodesy.terrestrial.look_like_packed_dms(np.concatenate(plain_numbers)):
        batch.schema.log.warn(
            "The angles are read as decimal degrees, but all of them could be DD.MMSS. If so, tick PACKED."
        )


def read_set_ups(batch: Batch, columns: ColumnsByRole, angles: Array) -> tuple[Sightings, Array]:
    """Return each row's points, and its instrument height in metres or NaN.

    A book writes the station, the backsight and the height once for each set-up. So an empty station is taken from the
    row above, and so is an empty backsight or height while the station stays the same. `angles` is each row's angle
    from the backsight, or NaN.
    """
    written_stations = _written_texts(batch, columns["station"])
    written_backs = _written_texts(batch, columns["back"])
    heights = batch.lengths(columns["h_inst"], required=False)
    stations = written_stations.copy()
    backs = written_backs.copy()
    filled_in = []
    for row in range(1, len(batch)):
        if not stations[row]:
            stations[row] = stations[row - 1]
        if stations[row] == stations[row - 1]:
            if not backs[row]:
                backs[row] = backs[row - 1]
            if np.isnan(heights[row]):
                heights[row] = heights[row - 1]
        took_station = stations[row] != written_stations[row]
        # A backsight matters only to an angle.
        took_backsight = backs[row] != written_backs[row] and np.isfinite(angles[row])
        if took_station or took_backsight:
            filled_in.append(batch.place(row))
    if filled_in:
        batch.schema.log.warn(
            "An empty station or backsight is taken from the row above: {rows}.", rows=listing(filled_in)
        )
    return Sightings(stations=stations, backs=backs, targets=batch.texts(columns["target"])), heights


def read_set_labels(batch: Batch, column: int | None, stations: list[str]) -> list[str]:
    """Return each row's set number, or "". An empty cell takes the number above it, if the station is the same."""
    labels = _written_texts(batch, column)
    for row in range(1, len(labels)):
        if not labels[row] and stations[row] == stations[row - 1]:
            labels[row] = labels[row - 1]
    return labels


def _tell_bearings_from_readings(
    batch: Batch, columns: ColumnsByRole, values: ValuesByRole, sightings: Sightings
) -> None:
    """Decide by its values whether a column holds bearings or directions, when its header fits both roles.

    The role that loses is emptied in `columns` and in `values`.
    """
    rows = np.flatnonzero(np.isfinite(values["bearing"])).tolist()
    lines = [(sightings.stations[row], sightings.targets[row]) for row in rows]
    header = batch.schema.headers[columns["bearing"]]
    if geodesy.terrestrial.are_bearings(lines, values["bearing"][rows]):
        dropped_role = "direction"
        text = tr(
            "The column “{header}” is taken as grid bearings. If it holds circle readings, choose it in "
            "DIRECTION_FIELD.",
            header=header,
        )
    else:
        dropped_role = "bearing"
        text = tr(
            "The column “{header}” is taken as circle readings. If it holds grid bearings, choose it in BEARING_FIELD.",
            header=header,
        )
    if rows:
        batch.schema.log.warn(text)
    columns[dropped_role] = None
    values[dropped_role] = np.full(len(batch), np.nan)


def settle_angular_kinds(batch: Batch, columns: ColumnsByRole, values: ValuesByRole, sightings: Sightings) -> None:
    """Decide what an ambiguous column of angles holds, and change `columns` and `values` to match.

    A column headed 방향각 may hold bearings or directions, and one headed 수평각 may hold angles or directions.
    """
    log = batch.schema.log
    if columns["bearing"] is not None and columns["bearing"] == columns["direction"]:
        _tell_bearings_from_readings(batch, columns, values, sightings)
    # An angle needs a backsight. If the book names none, and has no other directions, its "angles" are directions.
    if np.isfinite(values["angle"]).any() and not any(sightings.backs) and np.isnan(values["direction"]).all():
        log.warn(
            "No row has a backsight, so “{header}” is taken as circle readings. If it holds angles from a backsight, "
            "choose the column of backsights in BACK_FIELD.",
            header=batch.schema.headers[columns["angle"]],
        )
        columns["direction"] = columns["angle"]
        values["direction"] = values["angle"]
        columns["angle"] = None
        values["angle"] = np.full(len(batch), np.nan)
    has_angle = np.isfinite(values["angle"])
    has_both = has_angle & np.isfinite(values["bearing"])
    # A traverse may well have two known bearings, one at each end.
    if has_both.sum() > max(2, has_angle.sum() / 2):
        log.warn(
            "Most rows have both an angle and a bearing, and both are adjusted. If the bearings were computed from "
            "the angles, keep only the known ones."
        )


def _read_distances(batch: Batch, column: Any) -> Array:
    """Return a column of distances in metres. Instruments write zero for no distance, so that gives NaN."""
    distances = batch.lengths(column, required=False)
    is_impossible = (distances < 0) | (distances > _LONGEST_DISTANCE)
    batch.reject(is_impossible, tr("a distance must be between 0 and 200 km"), column)
    return np.where(distances == 0, np.nan, distances)


def _check_zenith_angles(batch: Batch, column: int, zenith: Array) -> None:
    """Reject the rows whose `zenith`, in degrees as in face left, is impossible. Warn of sights that go steeply up."""
    batch.reject(geodesy.terrestrial.not_zenith_angles(zenith), tr("it is no zenith angle; level is 90°"), column)
    steep_rows = np.flatnonzero((zenith < _STEEP) & batch.usable).tolist()
    if steep_rows:
        batch.schema.log.warn(
            "These zenith angles are taken as sights that go steeply up: {rows}. If they are angles of elevation, "
            "write 90° minus the angle.",
            rows=listing([batch.place(row) for row in steep_rows]),
        )


def read_lengths(batch: Batch, columns: ColumnsByRole, zenith: Array) -> ValuesByRole:
    """Return each row's horizontal `distance` or its `slope` distance, in metres. At least one of the two is NaN.

    If a row has both, the slope distance is preferred as the one that was measured, provided it has a zenith angle.
    """
    horizontal = _read_distances(batch, columns["distance"])
    slope = _read_distances(batch, columns["slope"])
    _check_zenith_angles(batch, columns["zenith"], zenith)
    has_slope = np.isfinite(slope)
    has_zenith = np.isfinite(zenith)
    has_horizontal = np.isfinite(horizontal)
    batch.reject(
        has_slope & ~has_zenith & ~has_horizontal, tr("a slope distance needs a zenith angle"), columns["slope"]
    )
    if (has_zenith & has_horizontal).any() and not has_slope.any():
        batch.schema.log.warn(
            "The column “{header}” is taken as horizontal distances, though there are zenith angles. If it holds "
            "slope distances, choose it in SLOPE_FIELD.",
            header=batch.schema.headers[columns["distance"]],
        )
    uses_slope = has_slope & has_zenith
    return {"distance": np.where(uses_slope, np.nan, horizontal), "slope": np.where(uses_slope, slope, np.nan)}


def check_sightings(batch: Batch, columns: ColumnsByRole, values: ValuesByRole, sightings: Sightings) -> None:
    """Reject the rows whose points do not fit their observations, or that hold no observation.

    An angle of zero from the backsight to itself only records the set-up, and becomes NaN in `values`. Raises if such
    an angle is more than a minute of arc from zero, since the column then probably holds directions.
    """
    station, back, target = (np.array(names, dtype=object) for names in sightings)
    batch.reject(station == "", tr("empty"), columns["station"])
    batch.reject(station == target, tr("it starts and ends at the same station"), columns["target"])
    sights_backsight = back == target
    degrees_from_zero = np.abs(wrap_degrees(values["angle"]))
    values["angle"][sights_backsight & (degrees_from_zero < 1e-9)] = np.nan
    has_angle = np.isfinite(values["angle"])
    batch.reject(has_angle & ((back == "") | (back == station)), tr("an angle needs a backsight"), columns["angle"])
    rows_not_at_zero = np.flatnonzero(sights_backsight & (degrees_from_zero > _BACKSIGHT_TOLERANCE))
    if rows_not_at_zero.size:
        raise refusal(
            "At {place} the backsight itself is read at an angle other than zero. If “{header}” holds circle readings, "
            "name it in DIRECTION_FIELD.",
            place=batch.place(rows_not_at_zero[0]),
            header=batch.schema.headers[columns["angle"]],
        )
    batch.reject(has_angle & sights_backsight, tr("its backsight is its target"), columns["angle"])
    batch.reject(np.isnan([values[kind] for kind in KINDS]).all(axis=0), tr("it has no angle and no distance"))


def read_errors(batch: Batch, columns: ColumnsByRole, values: ValuesByRole) -> tuple[Array, Array]:
    """Return each row's stated standard deviations: of its angle in arc seconds, and of its distance in metres.

    Each is NaN where the row states none.
    """
    column = columns["sd_angle"]
    angular = batch.numbers(column, required=False)
    if column is not None:
        # The column is in arc seconds, unless its header names another unit.
        angular *= 3600 * headers.degrees_per_unit(batch.schema.headers[column], 1 / 3600)
    # Only a bearing may have an error of zero, which means that the bearing is held.
    must_be_weighted = np.isfinite(values["angle"]) | np.isfinite(values["direction"])
    is_invalid = (angular < 0) | ((angular == 0) & must_be_weighted)
    batch.reject(is_invalid, tr("a standard deviation must be above zero"), column)
    has_length = np.isfinite(values["distance"]) | np.isfinite(values["slope"])
    return angular, read_length_errors(batch, columns["sd_dist"], has_length)
