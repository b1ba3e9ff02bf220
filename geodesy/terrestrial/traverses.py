"""The misclosures of traverses, computed from the observations as a surveyor would check them by hand.

A circuit is a chain of sides: either a route from one known point to another, or a loop that ends where it starts. Its
`nodes` are the numbers of its points in the order of walking, so a loop has its first point twice.

A direction is keyed by (station, target). The key (station, station) stands for north at that station, so that an
observed bearing is an angle like any other: from north to the target.

Places are north + i·east in metres, and angles are radians until they are reported.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress, no_progress
from .differences import carry_differences, difference_equations
from .network_model import KnownPoints
from .sights import Sights, as_complex, as_rows, wrap_radians


class Traverses(NamedTuple):
    """The misclosures of a plane network, as observed minus known. The arrays have a row for each circuit."""

    ways: list[adjustment.Circuit]
    """The circuits: first the routes, and then the loops.

    A circuit is left out if neither its angular misclosure nor its misclosure of position can be computed.
    """
    length: Array
    """The sum of the circuit's sides, in metres. NaN if a side was not measured."""
    angles: Array
    """A count: how many angles share the angular misclosure. There is one at each station of the circuit."""
    angular: Array
    """The angular misclosure, in arc seconds. NaN if an angle is missing, or a route's end has no orientation."""
    position: Array
    """The misclosure of position, as (circuits, 2): north and east, in metres.

    It is what remains once the angular misclosure is spread evenly over the angles. It is NaN if a side has no length
    or no bearing.
    """

    @property
    def side_counts(self) -> Array:
        """The number of each circuit's sides."""
        return np.array([len(circuit.sides) for circuit in self.ways], dtype=int)

    @property
    def misclosure_length(self) -> Array:
        """The length of each misclosure in `position`, in metres."""
        return np.asarray(np.linalg.norm(self.position, axis=1))

    @property
    def ppm(self) -> Array:
        """Each misclosure of position, in parts per million of its circuit's length."""
        return np.asarray(1e6 * self.misclosure_length / self.length)


class _MeanDirection(NamedTuple):
    """The mean direction from a station to one target.

    Directions at a station are in the same `group` if the angle between them follows from the observations. `reading`
    is in radians, clockwise from an arbitrary zero that the whole group shares.
    """

    group: int
    reading: float


_NOT_SIGHTED = _MeanDirection(group=-1, reading=np.nan)


class _Backsight(NamedTuple):
    """A sight of known bearing, to north or to a known point, that can orient its group of directions.

    `orientation` is the bearing that this sight gives to the group's zero. `length` is in metres, and infinite for
    north. It is the first field so that `max` picks the longest sight.
    """

    length: float
    target: int
    orientation: float


def _mean_directions(sights: Sights, check_cancel: Progress) -> dict[tuple[int, int], _MeanDirection]:
    """Return each direction by (station, target), with repeated angles and sets meaned by least squares."""
    angles = sights.only(~sights.is_length)
    stations_and_ends = [np.tile(angles.station, 2), np.concatenate([angles.back, angles.target])]
    directions, numbers = np.unique(stations_and_ends, axis=1, return_inverse=True)
    back, forward = numbers.reshape(2, -1)
    count = directions.shape[1]
    readings, groups = carry_differences(count, back, forward, angles.value)
    _, first_of_each_group = np.unique(groups, return_index=True)

    has_redundancy = len(back) > count - len(first_of_each_group)
    if has_redundancy:
        misclosure = wrap_radians(angles.value - readings[forward] + readings[back])
        equations = difference_equations(back, forward, misclosure, angles.error)
        ordering = adjustment.order_nodes(count, equations.nodes, check_cancel)
        held = np.isin(np.arange(count), first_of_each_group)[:, None]
        correction, _ = adjustment.corrections(ordering, equations, held, check_cancel)
        readings = readings + correction[:, 0]
    return {
        (station, target): _MeanDirection(group=group, reading=reading)
        for (station, target), group, reading in zip(directions.T.tolist(), groups.tolist(), readings.tolist())
    }


class _StationDirections:
    """The angles and the bearings that the observations at each station give.

    `places` has the place of each known point, by its number.
    """

    def __init__(self, sights: Sights, places: dict[int, complex], check_cancel: Progress) -> None:
        self._directions = _mean_directions(sights, check_cancel)
        self._backsights: dict[int, list[_Backsight]] = {}  # by group
        for (station, target), (group, reading) in self._directions.items():
            if station == target:  # north, whose infinite length makes it preferred to any known point
                backsight = _Backsight(length=np.inf, target=target, orientation=-reading)
            elif station in places and target in places:
                chord = places[target] - places[station]
                backsight = _Backsight(length=abs(chord), target=target, orientation=float(np.angle(chord)) - reading)
            else:
                continue
            self._backsights.setdefault(group, []).append(backsight)

    def reciprocal_lines(self) -> list[tuple[int, int]]:
        """Return the lines that were sighted from both ends, each with the lower point number first."""
        return [
            (station, target)
            for station, target in self._directions
            if station < target and (target, station) in self._directions
        ]

    def angle(self, back: int, station: int, target: int) -> float:
        """Return the angle at a station, clockwise from `back` to `target`. NaN if the observations lack it."""
        to_back = self._directions.get((station, back), _NOT_SIGHTED)
        to_target = self._directions.get((station, target), _NOT_SIGHTED)
        if to_back.group != to_target.group:
            return np.nan
        return to_target.reading - to_back.reading

    def bearing(self, station: int, target: int) -> float:
        """Return the bearing from a station to a target, from the observations at that station alone.

        The station is oriented by a bearing that was observed there. Failing that, a known station is oriented on the
        farthest known point that it sights, other than the target. The result is NaN if neither is possible.
        """
        direction = self._directions.get((station, target), _NOT_SIGHTED)
        backsights = [sight for sight in self._backsights.get(direction.group, ()) if sight.target != target]
        if not backsights:
            return np.nan
        return direction.reading + max(backsights).orientation


def _first_finite(*choices: float) -> float:
    """Return the first of the values that is finite, or NaN if none is."""
    return next((choice for choice in choices if np.isfinite(choice)), np.nan)


def _bearings_across_gaps(directions: _StationDirections, nodes: list[int], deflections: Array) -> Array:
    """Return the bearing of each side of a circuit that lacks an angle, or NaN where nothing gives a bearing.

    `deflections` has, for each side, the clockwise change of bearing from the side before; NaN where the angle is
    missing. A side's bearing is carried from the side before if possible, and is otherwise taken from the observations
    at the side's start or end.
    """
    bearings = np.empty(len(deflections))
    previous_bearing = np.nan
    for side, (station, target) in enumerate(zip(nodes, nodes[1:])):
        bearings[side] = _first_finite(
            previous_bearing + deflections[side],
            directions.bearing(station, target),
            directions.bearing(target, station) + np.pi,
        )
        previous_bearing = bearings[side]
    return bearings


def _balance_loop(directions: _StationDirections, nodes: list[int], relative_bearings: Array) -> tuple[float, Array]:
    """Return a loop's angular misclosure, and its sides' bearings with the misclosure spread evenly over the angles.

    `relative_bearings` is each side's bearing minus that of the first side. If nothing orients the first side, it is
    taken to run north.
    """
    side_count = len(relative_bearings)
    closing_angle = directions.angle(nodes[-2], nodes[0], nodes[1])
    misclosure = wrap_radians(relative_bearings[-1] + closing_angle - np.pi)
    first_bearing = np.nan_to_num(directions.bearing(nodes[0], nodes[1]))
    shares = np.nan_to_num(misclosure) * np.arange(side_count) / side_count
    return float(misclosure), relative_bearings + (first_bearing - shares)


def _balance_route(
    directions: _StationDirections, nodes: list[int], relative_bearings: Array, lengths: Array, chord: complex
) -> tuple[float, Array]:
    """Return a route's angular misclosure, and its sides' bearings with the misclosure spread evenly over the angles.

    `relative_bearings` is each side's bearing minus that of the first side, and `lengths` are the sides' lengths.
    `chord` is the known end minus the known start. The misclosure is NaN unless both ends are oriented.
    """
    side_count = len(relative_bearings)
    opening_bearing = directions.bearing(nodes[0], nodes[1])
    closing_bearing = directions.bearing(nodes[-1], nodes[-2]) + np.pi
    misclosure = wrap_radians(opening_bearing + relative_bearings[-1] - closing_bearing)
    first_bearing_by_closing_end = closing_bearing - relative_bearings[-1]
    # With no orientation at either end, the route is turned onto its chord, so that only its length is checked.
    first_bearing_by_chord = np.angle(chord) - np.angle(lengths @ np.exp(1j * relative_bearings))
    first_bearing = _first_finite(opening_bearing, first_bearing_by_closing_end, first_bearing_by_chord)
    shares = np.nan_to_num(misclosure) * np.arange(1, side_count + 1) / (side_count + 1)
    return float(misclosure), relative_bearings + (first_bearing - shares)


def _close_circuit(
    directions: _StationDirections, nodes: list[int], lengths: Array, chord: complex
) -> tuple[float, complex]:
    """Return a circuit's angular misclosure, and its misclosure of position as north + i·east. Either may be NaN.

    `lengths` are those of its sides. `chord` is its known end minus its known start, which is zero for a loop.
    """
    corners = zip(nodes, nodes[1:], nodes[2:])
    # A side's deflection is the clockwise change of bearing from the side before. The first side has none.
    corner_deflections = [directions.angle(back, station, target) - np.pi for back, station, target in corners]
    deflections = np.array([0.0, *corner_deflections])
    relative_bearings = np.cumsum(deflections)
    lacks_an_angle = np.isnan(relative_bearings[-1])
    if lacks_an_angle:
        angular_misclosure = np.nan
        bearings = _bearings_across_gaps(directions, nodes, deflections)
    elif nodes[0] == nodes[-1]:
        angular_misclosure, bearings = _balance_loop(directions, nodes, relative_bearings)
    else:
        angular_misclosure, bearings = _balance_route(directions, nodes, relative_bearings, lengths, chord)
    return angular_misclosure, complex(lengths @ np.exp(1j * bearings) - chord)


def _side_lengths(sights: Sights, directions: _StationDirections) -> dict[tuple[int, int], float]:
    """Return, by its two ends, the length of each line that can be a side of a traverse.

    The measured lines come first, with the mean of their distances. Those that were only sighted from both ends
    follow, with NaN.
    """
    distances = sights.only(sights.is_length)
    measured: dict[tuple[int, int], list[float]] = {}
    for station, target, value in zip(distances.station.tolist(), distances.target.tolist(), distances.value.tolist()):
        ends = (target, station) if (target, station) in measured else (station, target)
        measured.setdefault(ends, []).append(value)
    length_of = {ends: sum(values) / len(values) for ends, values in measured.items()}
    for first, second in directions.reciprocal_lines():
        if (first, second) not in measured and (second, first) not in measured:
            length_of[first, second] = np.nan
    return length_of


def close_traverses(sights: Sights, known: KnownPoints, progress: Progress = no_progress) -> Traverses:
    """Return the misclosures of routes between the known points, and of loops.

    Not every possible circuit is listed. They are chosen to have few sides, and so that no loop is a combination of
    other loops, and no route a combination of other routes.

    `sights` are the observations, as `adjust_plane` returns them. Their observed values are used, and not the adjusted
    ones.
    """
    places = dict(zip(known.points.tolist(), as_complex(known.values).tolist()))
    directions = _StationDirections(sights, places, check_cancel=lambda _: progress(0))
    length_of = _side_lengths(sights, directions)
    start, end = np.array(list(length_of), dtype=int).reshape(-1, 2).T
    lengths = np.array(list(length_of.values()))

    circuits = []
    angular_misclosures = []
    position_misclosures = []
    for circuit in adjustment.routes_and_loops(len(sights.is_point), start, end, lengths, known.points, progress):
        progress(1)
        # Only a loop starts at a point that is not known, and its chord is zero wherever that point is.
        chord = places.get(circuit.nodes[-1], 0j) - places.get(circuit.nodes[0], 0j)
        angular, position = _close_circuit(directions, circuit.nodes, lengths[circuit.sides], chord)
        if np.isfinite(angular) or np.isfinite(position):
            circuits.append(circuit)
            angular_misclosures.append(angular)
            position_misclosures.append(position)
    return Traverses(
        ways=circuits,
        length=np.array([lengths[circuit.sides].sum() for circuit in circuits]),
        angles=np.array([len(set(circuit.nodes)) for circuit in circuits], dtype=int),
        angular=np.array(angular_misclosures, dtype=float) * ARC_SECONDS_PER_RADIAN,
        position=as_rows(np.array(position_misclosures, dtype=complex)),
    )
