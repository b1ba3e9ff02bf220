"""Telling from the numbers alone that a field book's angles are in gon, of which 400 make a turn."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Array
from .network_model import KnownPoints
from .observations import PlaneObservations
from .plane import approximate_misclosure

DEGREES_PER_GON = 0.9

# Two zenith angles of one line add up to within this of a half or a whole turn. It leaves room for the heights of the
# instrument and the target on a short line.
_SUM_TOLERANCE = 4
# Misclosures, in radians or as a share of the distance. The angles are in gon if the figure misses by more than the
# first in degrees, and by less than a tenth of that in gon.
_BAD_MISCLOSURE = 0.002
_BETTER_RATIO = 10
# Sights are mostly near level, so a book whose zenith angles centre on 100 within this may be in gon.
_NEAR_LEVEL = 2.5
_FEWEST_LEVEL_SIGHTS = 3


def zenith_sums_show_gon(lines: Sequence[tuple[str, str]], zenith: Array) -> bool:
    """Return whether the zenith angles add up as they do in gon: to 400 in two faces, and to 200 from both ends.

    `lines` has the station and the target of each zenith angle, and `zenith` the numbers as they are written, or NaN.
    """
    face_left: dict[tuple[str, str], float] = {}
    face_right: dict[tuple[str, str], float] = {}
    for line, value in zip(lines, zenith.tolist()):
        if np.isfinite(value):
            (face_right if value > 200 else face_left).setdefault(line, value)
    half_turns = [(value + face_right[line]) / 2 for line, value in face_left.items() if line in face_right]
    half_turns += [
        value + face_left[end, start] for (start, end), value in face_left.items() if (end, start) in face_left
    ]
    return bool(half_turns) and bool(abs(np.median(half_turns) - 200) < _SUM_TOLERANCE)


def look_level_in_gon(zenith: Array) -> bool:
    """Return whether zenith angles in face left centre on 100 with none near 90, as level sights in gon do."""
    values = zenith[np.isfinite(zenith)]
    if len(values) < _FEWEST_LEVEL_SIGHTS:
        return False
    return bool(abs(np.median(values) - 100) < _NEAR_LEVEL and values.min() > 90 + _NEAR_LEVEL)


def fits_only_in_gon(observations: PlaneObservations, count: int, known: KnownPoints) -> bool:
    """Return whether a plane network of `count` points closes badly as it is, but well if its angles are in gon."""
    in_degrees = approximate_misclosure(observations, count, known)
    converted = observations._replace(
        value=np.where(observations.is_length, 1, DEGREES_PER_GON) * observations.value,
        zenith=DEGREES_PER_GON * observations.zenith,
    )
    return in_degrees > _BAD_MISCLOSURE and approximate_misclosure(converted, count, known) < in_degrees / _BETTER_RATIO
