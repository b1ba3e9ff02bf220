"""Comparing two statements of the same stations' positions, such as a table's geocentric and geographic columns.

A position is a row of latitude and longitude in degrees and ellipsoidal height in metres, so n of them have the shape
(n, 3). NaN is a value that is not stated. The `used` positions are those that the caller computes with, on WGS 84. The
`listed` positions are the second statement, which may be rounded, or may be on one of the two Bessel datums.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import datums
from .areas import METRES_PER_DEGREE, sphere_distance
from .numerics.arrays import Array

SAME_POSITION = 0.002
"""Metres. Two values that differ by no more than this are taken as the same."""

# Metres that a published Bessel position may be from where the national shift puts it.
_BESSEL_TOLERANCE = 25.0
# The steps that angles may be rounded to, in degrees: a degree or an arc second, with up to eight decimals.
_ANGLE_STEPS = [unit / 10**decimals for decimals in range(9) for unit in (1, 1 / 3600)]
# The steps that heights may be rounded to, in metres.
_HEIGHT_STEPS = [1, 0.1, 0.01]
# How far from a multiple of a step a value may be, for floating-point error: degrees for angles, metres for heights.
_STEP_TOLERANCE = 1e-11
# Rounding moves latitude and longitude by up to half a step each, and so a position by up to 0.71 of a step.
_HORIZONTAL_ROUNDING_IN_STEPS = 0.75


class Discrepancies(NamedTuple):
    """How far each listed position is from the one that is used."""

    horizontal: Array
    """Metres. NaN where a position is not stated, and zero where the listed one is `on_bessel`."""
    vertical: Array
    """Metres, without a sign. NaN where a height is not stated."""
    on_bessel: Array
    """A mask of the stations whose listed latitude and longitude agree with the used ones only if read on Bessel."""
    differs: Array
    """A mask of the stations whose horizontal or vertical discrepancy is over `SAME_POSITION`."""
    beyond_rounding: Array
    """A mask of the stations that differ by more than the rounding of the listed values can explain."""


def _horizontal_distance(used: Array, listed: Array) -> Array:
    return sphere_distance(used[:, 0], used[:, 1], listed[:, 0], listed[:, 1])


def _rounding_step(values: Array, steps: Sequence[float]) -> float:
    """Return the coarsest of `steps` of which every finite value is a multiple, or zero if there is none."""
    finite = values[np.isfinite(values)]

    def is_rounded_to(step: float) -> bool:
        return bool(np.allclose(finite, np.round(finite / step) * step, rtol=0, atol=_STEP_TOLERANCE))

    return max(filter(is_rounded_to, steps), default=0.0)


def _listed_on_bessel(used: Array, listed: Array) -> Array:
    """Return a mask of the stations whose listed position is far from the used one, unless it is read on Bessel."""
    is_far = _horizontal_distance(used, listed) > _BESSEL_TOLERANCE
    on_bessel = np.zeros(len(used), dtype=bool)
    if not is_far.any():
        return on_bessel
    for datum in datums.BESSEL_DATUMS:
        latitude, longitude = datums.shift(datums.WGS84, datum, used[:, 0], used[:, 1])
        is_near = sphere_distance(latitude, longitude, listed[:, 0], listed[:, 1]) < _BESSEL_TOLERANCE
        on_bessel |= is_far & is_near
    return on_bessel


def between(used: Array, listed: Array) -> Discrepancies:
    """Return how far each listed position is from the used one, and whether rounding can explain it.

    The rounding is found from the listed values themselves, once for all the angles and once for all the heights.
    """
    on_bessel = _listed_on_bessel(used, listed)
    horizontal = np.where(on_bessel, 0, _horizontal_distance(used, listed))
    vertical = np.abs(used[:, 2] - listed[:, 2])

    angle_step = _rounding_step(listed[:, :2], _ANGLE_STEPS)
    angle_step_in_metres = angle_step * METRES_PER_DEGREE
    horizontal_limit = _HORIZONTAL_ROUNDING_IN_STEPS * angle_step_in_metres + SAME_POSITION
    vertical_limit = _rounding_step(listed[:, 2], _HEIGHT_STEPS) / 2 + SAME_POSITION
    return Discrepancies(
        horizontal=horizontal,
        vertical=vertical,
        on_bessel=on_bessel,
        differs=(horizontal > SAME_POSITION) | (vertical > SAME_POSITION),
        beyond_rounding=(horizontal > horizontal_limit) | (vertical > vertical_limit),
    )
