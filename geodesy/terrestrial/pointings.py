"""One reading of the horizontal circle, and what a field book can leave in doubt about it.

A set is a run of readings at one station that share one zero of the circle.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from ..numerics.arrays import wrap_degrees

SAME_READING = 2 / 60
"""Degrees within which two readings of a target agree. It leaves room for collimation, and for a short sight."""


# Metres. Heights are booked to the millimetre, so two that differ at all differ by more than this.
_SAME_HEIGHT = 0.0005


def without_half_turns(angle: float) -> float:
    """Return an angle in degrees brought into -90° to 90°, where it is the same in either face."""
    return (angle + 90) % 180 - 90


class Doubt(Enum):
    """What a field book does not settle about a reading, and what has been assumed."""

    MISCLOSED = auto()
    """The reading differs from an earlier reading of its target, and stays in that set."""
    NEW_ZERO = auto()
    """The reading differs from an earlier reading of its target, and starts a new set. It may be misbooked instead."""
    NEW_SET_UP = auto()
    """The reading starts a new set, though only one sign says that the instrument was set up again.

    The sign is a second reading of exactly zero, or a new height of the instrument.
    """
    SAME_SET_UP = auto()
    """There is one sign of a new set-up, but the reading stays in the old set.

    Either nothing could orient a new set, or one of the two sets would be left without an angle.
    """
    RETURN = auto()
    """The book comes back to a station after other work, and the reading joins the earlier set."""
    NUMBER_REUSED = auto()
    """The book comes back to a set's number with the circle zeroed otherwise. It starts a new set."""
    FACE = auto()
    """The reading follows one that is, or may be, in face right, and a face has had to be assumed."""
    FACES_MIXED = auto()
    """The reading's target is read in both faces, and nothing tells which is face left. The book cannot be used."""


class Pointing(NamedTuple):
    """One pointing of the telescope at a target: a row of the field book that has a circle reading."""

    row: int
    """Its row among the book's circle readings."""
    target: Hashable
    """The name of the point that is sighted."""
    booked: float
    """The circle reading as written, in degrees."""
    reading: float
    """The circle reading in face left, in degrees. With no zenith angle, the row is taken to be in face left."""
    is_face_right: bool | None
    """The face that the zenith angle shows. None if the row has no zenith angle."""
    instrument_height: float
    """Metres. NaN if the row does not give it."""
    may_be_backsight: bool
    """Whether the target could orient a set: it is a known point, or an earlier row of the book names it."""

    @property
    def is_zeroed(self) -> bool:
        """Whether it is booked as exactly zero, as when the circle is set on the target."""
        return self.booked % 360 == 0

    def turn_from(self, other: Pointing) -> float:
        """Return this reading minus the other, from -180° to 180°."""
        return float(wrap_degrees(self.reading - other.reading))

    def shift_from(self, other: Pointing) -> float:
        """Return how far the circle seems to have moved since the `other` reading of the same target, in degrees.

        This is `turn_from`, except that 180° is taken off if either face is unknown, since a change of face could
        explain that much.
        """
        turn = self.turn_from(other)
        if self.is_face_right is None or other.is_face_right is None:
            return without_half_turns(turn)
        return turn

    def agrees_with(self, other: Pointing) -> bool:
        """Return whether two readings of one target could be on the same setting of the circle."""
        return abs(self.shift_from(other)) < SAME_READING

    def has_other_height_than(self, other: Pointing) -> bool:
        """Return whether both rows state the instrument's height, and those differ by a millimetre or more."""
        return abs(self.instrument_height - other.instrument_height) > _SAME_HEIGHT


def first_of_each_target(pointings: Sequence[Pointing]) -> dict[Hashable, Pointing]:
    """Return, by target, the earliest pointing at it."""
    return {pointing.target: pointing for pointing in reversed(pointings)}
