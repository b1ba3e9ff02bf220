"""How a length, an angle or a vector of an entity follows the rotation and scale of a move.

Each rule takes the old value and a `turn`, and returns the new value. A turn is a complex number whose size is the
scale factor and whose phase is the anticlockwise rotation. A vector is a complex number too; other values are real.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

Rule = Callable[[complex, complex], complex]


def scale_length(length: complex, turn: complex) -> complex:
    """Return a length, or a scale factor, times the scale."""
    return length * abs(turn)


def turn_direction(direction: complex, turn: complex) -> complex:
    """Return a vector rotated, at its old length."""
    return direction * turn / abs(turn)


def turn_and_scale(vector: complex, turn: complex) -> complex:
    """Return a vector rotated and scaled."""
    return vector * turn


def turn_radians(angle: complex, turn: complex) -> complex:
    """Return an anticlockwise angle in radians, plus the rotation."""
    return angle + cmath.phase(turn)


def turn_degrees(angle: complex, turn: complex) -> complex:
    """Return an anticlockwise angle in degrees, plus the rotation."""
    return angle + math.degrees(cmath.phase(turn))


def turn_clockwise_degrees(angle: complex, turn: complex) -> complex:
    """Return a clockwise angle in degrees, less the rotation."""
    return turn_degrees(angle, turn.conjugate())
