"""The observations of a total station, and their equations on a plane."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..adjustment import Equations
from ..numerics.arrays import ARC_SECONDS, Array

HELD = 0.001
"""Arc seconds: the error that stands for a bearing that is given, and not observed."""


class Kind(IntEnum):
    ANGLE = 0
    DIRECTION = 1
    BEARING = 2
    DISTANCE = 3
    SLOPE = 4


class PlaneObservations(NamedTuple):
    """Angles run clockwise, in degrees, and their errors are arc seconds. Lengths are metres.

    `back` is an angle's backsight, the number of a direction's set, and else -1. A distance may have a `zenith`
    angle, and a slope distance must. `instrument` and `reflector` are heights above the marks.
    """

    kind: Array
    station: Array
    target: Array
    back: Array
    value: Array
    error: Array
    zenith: Array
    instrument: Array
    reflector: Array

    @property
    def is_length(self) -> Array:
        return np.asarray(self.kind >= Kind.DISTANCE)

    @property
    def level(self) -> Array:
        """The values, with slope distances laid flat."""
        return np.where(self.kind == Kind.SLOPE, self.value * np.sin(np.radians(self.zenith)), self.value)

    def with_model_errors(self, seconds: float, millimetres: float, ppm: float) -> PlaneObservations:
        """Wherever an error is NaN."""
        model = np.where(self.is_length, millimetres / 1e3 + ppm / 1e6 * self.value, seconds)
        return self._replace(error=np.where(np.isnan(self.error), model, self.error))

    def marks(self, count: int, known: Array) -> Array:
        """Which points are only sighted, from a single station. They give a direction, and get no coordinates."""
        backs = self.kind == Kind.ANGLE
        sights = np.unique(np.hstack([[self.target, self.station], [self.back[backs], self.station[backs]]]), axis=1)
        is_mark = np.bincount(sights[0], minlength=count) == 1
        is_mark[np.concatenate([known, self.station, self.target[self.is_length]])] = False
        return np.asarray(is_mark)


def wrapped(radians: Array) -> Array:
    return np.asarray(np.angle(np.exp(1j * radians)))


def as_complex(values: Array) -> Array:
    """North + i·east, whose argument is the bearing."""
    return np.asarray(values[:, 0] + 1j * values[:, 1])


def as_rows(places: Array) -> Array:
    return np.stack([places.real, places.imag], axis=-1)


class Sights(NamedTuple):
    """Observations in radians and metres, where every angular one is a target's bearing minus a `back`'s.

    A node that is not a point, a mark or the zero of a set, has its bearing from the station as its one unknown.
    Bearings and distances have the station itself as `back`.
    """

    station: Array
    target: Array
    back: Array
    is_length: Array
    value: Array
    error: Array
    is_point: Array

    @classmethod
    def of(cls, observations: PlaneObservations, is_mark: Array) -> Sights:
        in_set = observations.kind == Kind.DIRECTION
        is_length = observations.is_length
        back = np.where(observations.kind == Kind.ANGLE, observations.back, observations.station)
        sets, numbers = np.unique(observations.back[in_set], return_inverse=True)
        back[in_set] = len(is_mark) + numbers
        return cls(
            station=observations.station,
            target=observations.target,
            back=back,
            is_length=is_length,
            value=np.where(is_length, observations.level, np.radians(observations.value)),
            error=np.where(is_length, observations.error, observations.error / ARC_SECONDS),
            is_point=np.concatenate([~is_mark, np.zeros(len(sets), dtype=bool)]),
        )

    @property
    def is_bearing(self) -> Array:
        return np.asarray(~self.is_length & (self.back == self.station))

    def only(self, rows: Array) -> Sights:
        return Sights(*(part[rows] for part in self[:-1]), self.is_point)  # type: ignore[call-arg]

    def bearings(self, values: Array, end: Array) -> tuple[Array, Array]:
        """From each station to `end`, and the gradient by the unknowns of `end`, as north + i·east."""
        chord = as_complex(values[end] - values[self.station])
        is_sighted = end != self.station
        with np.errstate(all="ignore"):
            gradient = np.where(self.is_point[end], 1j / chord.conj(), 1)
        bearing = np.where(self.is_point[end], np.angle(chord), values[end, 0])
        return np.where(is_sighted, bearing, 0), np.where(is_sighted, gradient, 0)

    def equations(self, values: Array) -> Equations:
        chord = as_complex(values[self.target] - values[self.station])
        forward, by_target = self.bearings(values, self.target)
        backward, by_back = self.bearings(values, self.back)
        by_target = np.where(self.is_length, np.exp(1j * forward), by_target)
        by_station = by_back * self.is_point[self.back] - by_target * self.is_point[self.target]
        count = len(chord)
        design = np.zeros((count, 2, 6))
        misclosure = np.zeros((count, 2))
        covariance = np.tile(np.eye(2), (count, 1, 1))
        design[:, 0] = as_rows(np.column_stack([by_station, by_target, -by_back])).reshape(count, 6)
        misclosure[:, 0] = np.where(
            self.is_length, self.value - np.abs(chord), wrapped(self.value - forward + backward)
        )
        covariance[:, 0, 0] = self.error**2
        return Equations(np.column_stack([self.station, self.target, self.back]), design, misclosure, covariance)

    def oriented(self, places: Array) -> tuple[Array, Array]:
        """The values of all the nodes, for points at `places`; and the directions that nothing ties to a point."""
        values = np.full((len(self.is_point), 2), np.nan)
        values[: len(places)] = as_rows(places)
        values[~self.is_point] = np.nan, 0
        untied: list[int] = []
        while (waiting := np.isnan(values[:, 0]) & ~self.is_point).any():
            votes = np.zeros(len(values), dtype=complex)
            for end, other, sign in ((self.target, self.back, 1), (self.back, self.target, -1)):
                np.add.at(votes, end, np.nan_to_num(np.exp(1j * (self.bearings(values, other)[0] + sign * self.value))))
            reached = waiting & (votes != 0)
            if not reached.any():
                untied.append(int(waiting.argmax()))
                reached[untied[-1]] = True
            values[reached, 0] = np.angle(votes[reached])
        return values, np.array(untied, dtype=int)
