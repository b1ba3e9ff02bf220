"""The observations of a total station in the one form that the adjustment works on, and their equations on a plane.

A place is written north + i·east, so that the argument of a chord between two places is its bearing.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment import Equations
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array
from .observations import Kind, PlaneObservations


def wrap_radians(radians: Array) -> Array:
    """Return the angles brought into -π to π."""
    return np.asarray(np.angle(np.exp(1j * radians)))


def as_complex(rows: Array) -> Array:
    """Return rows of north and east as north + i·east."""
    return np.asarray(rows[:, 0] + 1j * rows[:, 1])


def as_rows(places: Array) -> Array:
    """Return north + i·east as north and east, along a new last axis."""
    return np.stack([places.real, places.imag], axis=-1)


class Sights(NamedTuple):
    """Observations in radians and metres. Each angular one is the bearing to its `target` minus that to its `back`.

    The nodes are the points of the field book, followed by the zero of each set of directions. A reference mark, which
    is only sighted from one station, and the zero of a set have no coordinates: their one unknown is their bearing from
    the station.

    In the methods, `values` is (nodes, 2): north and east for a point, and for any other node its bearing and an unused
    zero.
    """

    station: Array
    """For each observation, the node at which the instrument stands."""
    target: Array
    """The node that is sighted."""
    back: Array
    """The node that an angular observation is measured from: an angle's backsight, or the zero of a direction's set.

    A bearing has the station itself, which stands for north. A distance also has the station, as a placeholder.
    """
    is_length: Array
    """A mask of the distances, which are horizontal."""
    value: Array
    """Radians clockwise, or metres."""
    error: Array
    """The standard deviation, in radians or metres."""
    is_point: Array
    """For each node, and not for each observation: whether the node has coordinates."""

    @classmethod
    def from_observations(cls, observations: PlaneObservations, is_mark: Array) -> Sights:
        """Return a field book's observations as sights. `is_mark` says which points are reference marks."""
        is_direction = observations.kind == Kind.DIRECTION
        is_length = ~observations.is_horizontal_angle
        back = np.where(observations.kind == Kind.ANGLE, observations.back, observations.station)
        sets, set_of_direction = np.unique(observations.back[is_direction], return_inverse=True)
        back[is_direction] = len(is_mark) + set_of_direction
        return cls(
            station=observations.station,
            target=observations.target,
            back=back,
            is_length=is_length,
            value=np.where(is_length, observations.level, np.radians(observations.value)),
            error=np.where(is_length, observations.error, observations.error / ARC_SECONDS_PER_RADIAN),
            is_point=np.concatenate([~is_mark, np.zeros(len(sets), dtype=bool)]),
        )

    @property
    def is_bearing(self) -> Array:
        """A mask of the observations that are bearings from north."""
        return np.asarray(~self.is_length & (self.back == self.station))

    def only(self, rows: Array) -> Sights:
        """Return some of the observations, with the same nodes. `rows` is a mask, or their row numbers."""
        return Sights(
            station=self.station[rows],
            target=self.target[rows],
            back=self.back[rows],
            is_length=self.is_length[rows],
            value=self.value[rows],
            error=self.error[rows],
            is_point=self.is_point,
        )

    def bearings_to(self, end: Array, values: Array) -> tuple[Array, Array]:
        """Return the bearing from each observation's station to its node in `end`, and the gradient of that bearing.

        The gradient is one complex number: the derivative by the first unknown of `end`, plus i times that by the
        second. The bearing and the gradient are zero where `end` is the station itself, which stands for north.
        """
        chord = as_complex(values[end] - values[self.station])
        is_sighted = end != self.station
        with np.errstate(all="ignore"):
            gradient = np.where(self.is_point[end], 1j / chord.conj(), 1)
        bearing = np.where(self.is_point[end], np.angle(chord), values[end, 0])
        return np.where(is_sighted, bearing, 0), np.where(is_sighted, gradient, 0)

    def equations(self, values: Array) -> Equations:
        """Return the equations, linearised at `values`. Each ties its station, target and back, in that order.

        Each is padded with a second value, so that the equations of known points, which have a north and an east, can
        be appended.
        """
        chord = as_complex(values[self.target] - values[self.station])
        target_bearing, target_bearing_gradient = self.bearings_to(self.target, values)
        back_bearing, back_gradient = self.bearings_to(self.back, values)
        # A distance grows as its target moves along the line.
        target_gradient = np.where(self.is_length, np.exp(1j * target_bearing), target_bearing_gradient)
        # Moving the station has the opposite effect to moving a point that it sights, and none on any other node.
        station_gradient = back_gradient * self.is_point[self.back] - target_gradient * self.is_point[self.target]
        gradients = np.column_stack([station_gradient, target_gradient, -back_gradient])
        length_misclosure = self.value - np.abs(chord)
        angular_misclosure = wrap_radians(self.value - target_bearing + back_bearing)

        count = len(chord)
        design = np.zeros((count, 2, 6))
        design[:, 0] = as_rows(gradients).reshape(count, 6)
        misclosure = np.zeros((count, 2))
        misclosure[:, 0] = np.where(self.is_length, length_misclosure, angular_misclosure)
        covariance = np.tile(np.eye(2), (count, 1, 1))
        covariance[:, 0, 0] = self.error**2
        return Equations(
            nodes=np.column_stack([self.station, self.target, self.back]),
            design=design,
            misclosure=misclosure,
            covariance=covariance,
        )

    def _bearing_votes(self, values: Array) -> Array:
        """Return, by node, a sum of unit vectors: one along each bearing that an observation gives it from `values`.

        An observation whose other end is still NaN adds nothing. The sum means nothing for a node that is a point.
        """
        back_bearing, _ = self.bearings_to(self.back, values)
        target_bearing, _ = self.bearings_to(self.target, values)
        votes = np.zeros(len(values), dtype=complex)
        np.add.at(votes, self.target, np.nan_to_num(np.exp(1j * (back_bearing + self.value))))
        np.add.at(votes, self.back, np.nan_to_num(np.exp(1j * (target_bearing - self.value))))
        return votes

    def oriented(self, places: Array) -> tuple[Array, Array]:
        """Return the `values` of all the nodes for points at `places`, and the nodes whose bearing is arbitrary.

        Each set's zero and each reference mark gets the mean of the bearings that its observations give it. In a group
        of them that nothing ties to a point or to north, the first gets the arbitrary bearing zero.
        """
        values = np.full((len(self.is_point), 2), np.nan)
        values[: len(places)] = as_rows(places)
        values[~self.is_point] = [np.nan, 0]
        arbitrary: list[int] = []
        is_waiting = ~self.is_point
        while is_waiting.any():
            votes = self._bearing_votes(values)
            is_reached = is_waiting & (votes != 0)
            if not is_reached.any():
                first_waiting = int(is_waiting.argmax())
                arbitrary.append(first_waiting)
                is_reached[first_waiting] = True
            values[is_reached, 0] = np.angle(votes[is_reached])
            is_waiting = np.isnan(values[:, 0]) & ~self.is_point
        return values, np.array(arbitrary, dtype=int)
