"""What a field book leaves unsaid: what its readings are."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Array, wrap_degrees
from .pointings import SAME_READING

_PLUMB = 5  # degrees from the zenith or the nadir, within which a total station can hardly be aimed


def face_left(readings: Array, zenith: Array) -> tuple[Array, Array]:
    """Circle readings and zenith angles as in face left. A zenith angle over 180° is of face right."""
    is_right = zenith > 180
    return (readings + 180 * is_right) % 360, np.where(is_right, 360 - zenith, zenith)


def not_zenith_angles(zenith: Array) -> Array:
    """A mask of the values, in face left and in degrees, that are far more likely angles of elevation.

    Those are near 0° or 180° on a level sight. A steep sight is too, so the column is judged as a whole: steep values
    are zenith angles only among others that cannot be anything else. A value that is all but plumb never is one.
    """
    is_plumb = np.abs(zenith - 90) > 90 - _PLUMB
    is_surely_zenith = (zenith >= 45) & (zenith <= 170)
    if is_surely_zenith.sum() >= max(1, is_plumb.sum()):
        return np.asarray(is_plumb)
    return np.asarray(np.isfinite(zenith) & ~is_surely_zenith)


def are_bearings(sights: Sequence[tuple[str, str]], readings: Array) -> bool:
    """Whether readings are from north, and not from each station's own zero.

    They are if lines read from both ends differ by 180°. Failing such lines, they are if a station has only one.
    """
    lines = dict(zip(sights, readings.tolist()))
    turns = np.array([reading - lines[to, at] for (at, to), reading in lines.items() if (to, at) in lines])
    if turns.size:
        return bool(np.median(np.abs(wrap_degrees(turns - 180))) < SAME_READING)
    return 1 in Counter(station for station, _ in sights).values()


def look_packed(numbers: Array) -> bool:
    """Whether decimal degrees would be DD.MMSS too often for chance: each fits one time in three."""
    digits = np.unique(np.round(np.abs(numbers[np.isfinite(numbers)]) % 1 * 1e4, 4))
    digits = digits[digits > 0]
    return bool(len(digits) >= 4 and (digits < 6000).all() and (digits % 100 < 60).all())
