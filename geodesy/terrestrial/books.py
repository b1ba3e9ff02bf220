"""What a field book leaves unsaid: what its readings are."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..arrays import Array, wrap_degrees
from .pointings import SAME_READING


def face_left(readings: Array, zenith: Array) -> tuple[Array, Array]:
    """Circle readings and zenith angles as in face left. A zenith angle over 180° is of face right."""
    is_right = zenith > 180
    return (readings + 180 * is_right) % 360, np.where(is_right, 360 - zenith, zenith)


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
