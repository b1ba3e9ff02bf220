"""The observations of a total station, as a field book gives them."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array

HELD_BEARING_ERROR = 0.001
"""Arc seconds. A bearing that is given, and not observed, gets this tiny standard deviation so that it is held."""


class Kind(IntEnum):
    """What an observation measures. The order matters: horizontal angles come first."""

    ANGLE = 0
    """The horizontal angle from a backsight to the target."""
    DIRECTION = 1
    """A circle reading, from the unknown zero of its set."""
    BEARING = 2
    """The direction from grid north."""
    DISTANCE = 3
    """A horizontal distance."""
    SLOPE = 4
    """A slope distance."""
    ZENITH = 5
    """A zenith angle. A plane network takes it only as the `zenith` of a distance, and not as an observation."""
    VECTOR = 6
    """A GNSS vector in a spatial network. Its `value` is its length, and its components are given apart."""


class PlaneObservations(NamedTuple):
    """Observations for a plane or spatial network. Each array has a row per observation. Points are numbered."""

    kind: Array
    """The `Kind` of each observation."""
    station: Array
    """The point at which the instrument stands."""
    target: Array
    """The point that is sighted."""
    back: Array
    """The backsight of an angle, or the number of a direction's set. It is -1 for any other kind."""
    value: Array
    """Degrees clockwise, or metres."""
    error: Array
    """The standard deviation, in arc seconds or metres."""
    zenith: Array
    """The zenith angle in degrees, or NaN. A horizontal distance may have one, and a slope distance must."""
    instrument: Array
    """The height of the instrument above the station, in metres."""
    reflector: Array
    """The height of the reflector above the target point, in metres."""

    @property
    def is_length(self) -> Array:
        """A mask of the horizontal and slope distances."""
        return np.asarray((self.kind == Kind.DISTANCE) | (self.kind == Kind.SLOPE))

    @property
    def is_horizontal_angle(self) -> Array:
        """A mask of the angles, directions and bearings."""
        return np.asarray(self.kind <= Kind.BEARING)

    @property
    def ties_heights(self) -> Array:
        """A mask of the slope distances, zenith angles and vectors."""
        return np.asarray(self.kind >= Kind.SLOPE)

    def only(self, rows: Array) -> PlaneObservations:
        """Return some of the observations, given by a mask or by their rows."""
        return PlaneObservations(*(values[rows] for values in self))

    def followed_by(self, other: PlaneObservations) -> PlaneObservations:
        """Return these observations and then the `other` ones."""
        return PlaneObservations(*map(np.concatenate, zip(self, other)))

    @property
    def level(self) -> Array:
        """Each observation's `value` in the horizontal plane: degrees for an angular one, and metres for a distance.

        Only a slope distance changes. It is multiplied by the sine of its zenith angle.
        """
        return np.where(self.kind == Kind.SLOPE, self.value * np.sin(np.radians(self.zenith)), self.value)

    def with_model_errors(self, seconds: float, millimetres: float, ppm: float) -> PlaneObservations:
        """Return the observations with a standard deviation wherever theirs is NaN.

        An angular observation gets `seconds` of arc, and a distance gets `millimetres` plus `ppm` of its length.
        """
        length_errors = millimetres / 1e3 + ppm / 1e6 * self.value
        model_errors = np.where(self.is_length, length_errors, seconds)
        return self._replace(error=np.where(np.isnan(self.error), model_errors, self.error))

    def marks(self, count: int, known: Array) -> Array:
        """Return, for each of the network's `count` points, whether it is an azimuth mark.

        Such a mark gives a direction and gets no coordinates. It is sighted from a single station, with no distance, is
        never occupied, and is not among `known`, the numbers of the known points.
        """
        is_angle = self.kind == Kind.ANGLE
        sighted = np.concatenate([self.target, self.back[is_angle]])
        sighted_from = np.concatenate([self.station, self.station[is_angle]])
        distinct_sighted, _ = np.unique([sighted, sighted_from], axis=1)
        is_mark = np.bincount(distinct_sighted, minlength=count) == 1
        is_measured = self.is_length | (self.kind == Kind.VECTOR)
        is_mark[np.concatenate([known, self.station, self.target[is_measured]])] = False
        return np.asarray(is_mark)
