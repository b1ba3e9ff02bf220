"""The plain geometry of one measurement, by which a file is checked against itself. The earth is taken as flat."""

from __future__ import annotations

import cmath
import math

from ....numerics.arrays import wrap_degrees
from .records import Measurement

SAME_ANGLE = 2 / 60
"""Degrees within which two readings of one target agree, with room for collimation and index errors."""


def turn(angle: float) -> float:
    """Return the size of an angle in degrees, from 0 to 180, without its whole turns."""
    return abs(wrap_degrees(angle))


def direction_in_face_left(measurement: Measurement) -> float:
    """Return the circle reading as it would be in face left, in degrees."""
    return (measurement.direction + 180) % 360 if measurement.is_face_right else measurement.direction


def horizontal_distance(measurement: Measurement) -> float:
    """Return the horizontal distance in metres, or NaN."""
    if math.isnan(measurement.slope):
        return measurement.horizontal
    return measurement.slope * abs(math.sin(math.radians(measurement.zenith)))


def chord(measurement: Measurement, orientation: float) -> complex:
    """Return the target minus the station as north + i·east, if the circle's zero has the bearing `orientation`."""
    bearing = math.radians(direction_in_face_left(measurement) + orientation)
    return horizontal_distance(measurement) * cmath.exp(1j * bearing)


def rise(measurement: Measurement) -> float:
    """Return the height of the target's mark above the station's, in metres. A height not recorded counts as zero."""
    along_sight = measurement.slope * math.cos(math.radians(measurement.zenith))
    return along_sight + or_zero(measurement.instrument_height) - or_zero(measurement.target_height)


def with_vertical_part(measurement: Measurement, height_difference: float) -> Measurement:
    """Return a measurement with a slope distance and a zenith angle, as far as its other values give them.

    `height_difference` is that along the sight, from the instrument to the prism, or NaN.
    """
    zenith = measurement.zenith
    slope = measurement.slope
    horizontal = measurement.horizontal
    if math.isnan(zenith) and abs(height_difference) <= slope:
        zenith = math.degrees(math.acos(height_difference / slope))
    elif math.isnan(zenith):
        zenith = math.degrees(math.atan2(horizontal, height_difference))
    sine = abs(math.sin(math.radians(zenith)))
    if math.isnan(slope) and sine > 0:
        slope = horizontal / sine
    if math.isnan(slope) or math.isnan(zenith):
        return measurement
    return measurement._replace(zenith=zenith, slope=slope, horizontal=math.nan)


def or_zero(value: float) -> float:
    """Return a height, or zero if it was not recorded."""
    return 0.0 if math.isnan(value) else value
