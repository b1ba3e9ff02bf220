"""Telling from the numbers what a field book leaves unsaid about its angles: their face, their zero and their form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Array, wrap_degrees
from .pointings import SAME_READING

# Degrees from the zenith or the nadir, within which a total station can hardly be aimed.
_NEARLY_PLUMB = 5
# Degrees. A value in this range is taken for a zenith angle, whatever else its column holds.
_LEAST_SURE_ZENITH = 45
_GREATEST_SURE_ZENITH = 170
# Decimal degrees read as valid DD.MMSS about one time in three, so it takes this many values to rule out chance.
_LEAST_PACKED_VALUES = 4


def face_left(readings: Array, zenith: Array) -> tuple[Array, Array]:
    """Return circle readings and zenith angles as they would be in face left, in degrees.

    A row is in face right if its zenith angle is over 180°. A row whose zenith angle is NaN is taken as face left.
    """
    is_face_right = zenith > 180
    left_readings = (readings + np.where(is_face_right, 180, 0)) % 360
    left_zenith = np.where(is_face_right, 360 - zenith, zenith)
    return left_readings, left_zenith


def not_zenith_angles(zenith: Array) -> Array:
    """Return a mask of the values in a column of zenith angles that are far more likely angles of elevation.

    The values are in degrees, in face left. On a level sight, an angle of elevation is near 0° or 180°. So is the
    zenith angle of a steep sight, and the column is therefore judged as a whole.

    A value within 5° of the vertical is always marked. Other values outside 45° to 170° are marked too, unless the
    column has values inside that range, and at least as many of those as of the nearly vertical ones.
    """
    is_plumb = np.abs(zenith - 90) > 90 - _NEARLY_PLUMB
    is_surely_zenith = (zenith >= _LEAST_SURE_ZENITH) & (zenith <= _GREATEST_SURE_ZENITH)
    if is_surely_zenith.sum() >= max(1, is_plumb.sum()):
        return np.asarray(is_plumb)
    return np.asarray(np.isfinite(zenith) & ~is_surely_zenith)


def are_bearings(sights: Sequence[tuple[str, str]], readings: Array) -> bool:
    """Return whether the readings, in degrees, are from north and not from each station's own zero.

    `sights` has the station and the target of each reading. The readings are from north if lines that were read from
    both ends differ by 180°. If there are no such lines, they are from north if some station has only one reading,
    since a lone reading from an arbitrary zero would be useless.
    """
    reading_of = dict(zip(sights, readings.tolist()))
    forward_minus_back = [
        reading - reading_of[target, station]
        for (station, target), reading in reading_of.items()
        if (target, station) in reading_of
    ]
    if forward_minus_back:
        misfits = wrap_degrees(np.array(forward_minus_back) - 180)
        return bool(np.median(np.abs(misfits)) < SAME_READING)
    readings_per_station = Counter(station for station, _ in sights)
    return 1 in readings_per_station.values()


def look_like_packed_dms(numbers: Array) -> bool:
    """Return whether angles that are written as plain numbers look like DD.MMSS rather than decimal degrees.

    They do if all of them have valid minutes and seconds, and enough of them differ to rule out chance.
    """
    fractions = np.abs(numbers[np.isfinite(numbers)]) % 1
    mmss = np.unique(np.round(fractions * 1e4, 4))
    mmss = mmss[mmss > 0]
    have_valid_minutes = (mmss < 6000).all()
    have_valid_seconds = (mmss % 100 < 60).all()
    return bool(len(mmss) >= _LEAST_PACKED_VALUES and have_valid_minutes and have_valid_seconds)
