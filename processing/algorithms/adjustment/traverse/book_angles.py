"""The columns of angles in a total station's field book: their unit, and what each of them holds.

A direction is a reading of the horizontal circle, whose zero is arbitrary. An angle is measured from the backsight to
the target, and a bearing from grid north.
"""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from .book_rows import ColumnsByRole, Sightings, ValuesByRole

_ROLES = ("angle", "direction", "bearing", "zenith")
_FULL_CIRCLE = 360.1  # degrees; a round may close a little beyond 360
_STEEP = 20  # degrees; a smaller zenith angle may really be an angle of elevation
_NEARLY_PLUMB = 5  # degrees from the vertical, within which a typed zenith angle is more likely an angle of elevation


def _plain_numbers(batch: Batch, columns: ColumnsByRole, angles: ValuesByRole) -> ValuesByRole:
    """Return the angles that were read as decimal degrees, with NaN for those in any other notation or unit."""
    # A cell such as 37-30-15 is not a plain number, and reading it as one rejects its row. So a copy is read.
    copy = batch.subset(range(len(batch)))
    return {
        role: np.where(values == copy.numbers(columns[role], required=False), values, np.nan)
        for role, values in angles.items()
    }


def _settle_unit(batch: Batch, columns: ColumnsByRole, angles: ValuesByRole, sightings: Sightings) -> None:
    """Convert the plain numbers in `angles` from gon if the zenith angles show that unit, or else warn of any doubt."""
    log = batch.schema.log
    plain = _plain_numbers(batch, columns, angles)
    lines = list(zip(sightings.stations, sightings.targets))
    if geodesy.terrestrial.zenith_sums_show_gon(lines, plain["zenith"]):
        log.warn(
            "The angles are read in gon, of which 400 make a turn, because the zenith angles add up only in that unit. "
            "To state it, add (gon) to the header of each column of angles."
        )
        for role, numbers in plain.items():
            angles[role] = np.where(np.isnan(numbers), angles[role], numbers * geodesy.terrestrial.DEGREES_PER_GON)
    elif geodesy.terrestrial.look_like_packed_dms(np.concatenate(list(plain.values()))):
        log.warn("The angles are read as decimal degrees, but all of them could be DD.MMSS. If so, tick PACKED.")
    elif geodesy.terrestrial.look_level_in_gon(plain["zenith"]):
        log.warn(
            "The angles are read as degrees, but the zenith angles are all near 100, as they are in gon. If they are "
            "in gon, add (gon) to the header of each column of angles."
        )


def read_angles(batch: Batch, columns: ColumnsByRole, sightings: Sightings, is_from_instrument: bool) -> ValuesByRole:
    """Return each column of angles in degrees; NaN where a cell is empty or there is no column.

    Those that come from an instrument are decimal degrees already, whatever the user has said of PACKED.
    """
    read = batch.numbers if is_from_instrument and batch.schema.stated.packed else batch.angles
    angles = {role: read(columns[role], required=False) for role in _ROLES}
    if not is_from_instrument:
        _settle_unit(batch, columns, angles, sightings)
    for role, values in angles.items():
        batch.reject(
            np.abs(values) > _FULL_CIRCLE, tr("it is over 360°; for gon, add (gon) to the header"), columns[role]
        )
    return angles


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


def _not_zenith_angles_in_space(zenith: Array) -> Array:
    """Return a mask of the nearly vertical sights if most are so, which means that they are angles of elevation."""
    is_nearly_plumb = (np.abs(zenith - 90) > 90 - _NEARLY_PLUMB) & ~geodesy.terrestrial.are_plumb(zenith)
    return np.asarray(is_nearly_plumb & (is_nearly_plumb.sum() > np.isfinite(zenith).sum() / 2))


def check_zenith_angles(batch: Batch, column: int, zenith: Array, is_spatial: bool, is_from_instrument: bool) -> None:
    """Reject the rows whose `zenith`, in degrees as in face left, cannot be used. Warn of steep sights in a typed book.

    A spatial adjustment takes steep and plumb sights. An instrument's file has true zenith angles, however steep.
    """
    if is_from_instrument:
        is_unusable = geodesy.terrestrial.are_plumb(zenith) & (not is_spatial)
        batch.reject(is_unusable, tr("a plumb sight needs the spatial adjustment"), column)
        return
    is_elevation = _not_zenith_angles_in_space(zenith) if is_spatial else geodesy.terrestrial.not_zenith_angles(zenith)
    batch.reject(is_elevation, tr("it is no zenith angle; level is 90°"), column)
    # In space, steep sights are to be expected among others.
    if is_spatial and (np.abs(zenith - 90) < 90 - _STEEP).any():
        return
    steep_rows = np.flatnonzero((zenith < _STEEP) & ~geodesy.terrestrial.are_plumb(zenith) & batch.usable).tolist()
    if steep_rows:
        batch.schema.log.warn(
            "These zenith angles are taken as sights that go steeply up: {rows}. If they are angles of elevation, "
            "write 90° minus the angle.",
            rows=listing([batch.place(row) for row in steep_rows]),
        )
