"""The rows of a total station's field book, with the cells that a surveyor leaves empty filled in and checked.

A row that cannot be used is marked as rejected in its batch, and keeps the first reason that is found.

A set-up is one placing of the instrument on a station. A direction is a reading of the horizontal circle, whose zero is
arbitrary, and a set is the directions that share one zero. An angle is measured from the backsight to the target, and a
bearing from grid north.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .....geodesy.formats.numbers import BLANKS
from .....geodesy.formats.tables import headers
from .....geodesy.messages import listing, refusal, tr
from .....geodesy.numerics.arrays import Array, wrap_degrees
from ....inputs.batch import Batch
from ..common.observations import read_length_errors

ColumnsByRole = dict[str, Any]
"""The index of each role's column, or None if the table has no column for that role."""
ValuesByRole = dict[str, Array]
"""For each role, a value for every row in degrees or metres; NaN where there is none."""

_LONGEST_DISTANCE = 200_000  # metres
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


def read_set_ups(batch: Batch, columns: ColumnsByRole) -> tuple[Sightings, Array]:
    """Return each row's points, and its instrument height in metres or NaN.

    A book writes the station, the backsight and the height once for each set-up. So an empty station is taken from the
    row above, and so is an empty backsight or height while the station stays the same.
    """
    written_stations = _written_texts(batch, columns["station"])
    written_backs = _written_texts(batch, columns["back"])
    written_angles = _written_texts(batch, columns["angle"])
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
        took_backsight = backs[row] != written_backs[row] and written_angles[row]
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


def _read_distances(batch: Batch, column: Any) -> Array:
    """Return a column of distances in metres. Instruments write zero for no distance, so that gives NaN."""
    distances = batch.lengths(column, required=False)
    is_impossible = (distances < 0) | (distances > _LONGEST_DISTANCE)
    batch.reject(is_impossible, tr("a distance must be between 0 and 200 km"), column)
    return np.where(distances == 0, np.nan, distances)


def read_lengths(batch: Batch, columns: ColumnsByRole, zenith: Array, is_spatial: bool) -> ValuesByRole:
    """Return each row's horizontal `distance` or its `slope` distance, in metres. At least one of the two is NaN.

    If a row has both, the slope distance is preferred as the one that was measured, provided it has a zenith angle.
    Only a spatial adjustment can use a slope distance that has none.
    """
    horizontal = _read_distances(batch, columns["distance"])
    slope = _read_distances(batch, columns["slope"])
    has_slope = np.isfinite(slope)
    has_zenith = np.isfinite(zenith)
    has_horizontal = np.isfinite(horizontal)
    is_slope_alone = has_slope & ~has_zenith & ~has_horizontal
    if not is_spatial:
        batch.reject(is_slope_alone, tr("a slope distance needs a zenith angle"), columns["slope"])
    if (has_zenith & has_horizontal).any() and not has_slope.any():
        batch.schema.log.warn(
            "The column “{header}” is taken as horizontal distances, though there are zenith angles. If it holds "
            "slope distances, choose it in SLOPE_FIELD.",
            header=batch.schema.headers[columns["distance"]],
        )
    uses_slope = (has_slope & has_zenith) | is_slope_alone
    return {"distance": np.where(uses_slope, np.nan, horizontal), "slope": np.where(uses_slope, slope, np.nan)}


def check_sightings(
    batch: Batch, columns: ColumnsByRole, values: ValuesByRole, sightings: Sightings, kinds: Sequence[str]
) -> None:
    """Reject the rows whose points do not fit their observations, or that hold no observation of the usable `kinds`.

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
    batch.reject(np.isnan([values[kind] for kind in kinds]).all(axis=0), tr("it has no angle and no distance"))


def read_target_heights(batch: Batch, column: int | None, sightings: Sightings, zenith: Array) -> Array:
    """Return each row's target height in metres, or NaN.

    An empty cell takes the height that its target had earlier in the set-up. Failing that it takes the height of the
    row above, with a warning, if the row has a `zenith` angle and so gives a height.
    """
    heights = batch.lengths(column, required=False)
    height_of_target: dict[str, float] = {}
    filled_in = []
    for row, (station, target) in enumerate(zip(sightings.stations, sightings.targets)):
        is_same_set_up = row > 0 and station == sightings.stations[row - 1]
        if not is_same_set_up:
            height_of_target = {}
        if np.isnan(heights[row]) and target in height_of_target:
            heights[row] = height_of_target[target]
        elif np.isnan(heights[row]) and is_same_set_up and np.isfinite(heights[row - 1] + zenith[row]):
            heights[row] = heights[row - 1]
            filled_in.append(batch.place(row))
        if np.isfinite(heights[row]):
            height_of_target[target] = heights[row]
    if filled_in:
        batch.schema.log.warn("An empty target height is taken from the row above: {rows}.", rows=listing(filled_in))
    return heights


def _read_seconds(batch: Batch, column: int | None) -> Array:
    """Return a column of angular errors in arc seconds, which is their unit unless the header names another."""
    errors = batch.numbers(column, required=False)
    if column is not None:
        errors *= 3600 * headers.degrees_per_unit(batch.schema.headers[column], 1 / 3600)
    return errors


def read_errors(batch: Batch, columns: ColumnsByRole, values: ValuesByRole) -> ValuesByRole:
    """Return the standard deviation that each row states for each kind of observation, in arc seconds or metres.

    It is NaN where the row states none. A zenith angle without an error of its own has that of the row's angle.
    """
    angular = _read_seconds(batch, columns["sd_angle"])
    # Only a bearing may have an error of zero, which means that the bearing is held.
    must_be_weighted = np.isfinite(values["angle"]) | np.isfinite(values["direction"])
    is_invalid = (angular < 0) | ((angular == 0) & must_be_weighted)
    batch.reject(is_invalid, tr("a standard deviation must be above zero"), columns["sd_angle"])
    vertical = _read_seconds(batch, columns["sd_zenith"])
    batch.reject(vertical <= 0, tr("a standard deviation must be above zero"), columns["sd_zenith"])
    has_length = np.isfinite(values["distance"]) | np.isfinite(values["slope"])
    linear = read_length_errors(batch, columns["sd_dist"], has_length)
    return {
        "angle": angular,
        "direction": angular,
        "bearing": angular,
        "distance": linear,
        "slope": linear,
        "zenith": np.where(np.isnan(vertical) & (angular > 0), angular, vertical),
    }
