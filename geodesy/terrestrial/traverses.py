"""The misclosures of routes between known points, and of loops, as a traverse is checked by hand.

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
    """The misclosures of a plane network, as observed minus known. The arrays have a row for each way."""

    ways: list[adjustment.Circuit]
    """The routes between known points, and then the loops. One with no misclosure of either kind is not listed."""
    length: Array
    """The sum of a way's sides, in metres. NaN if one of them was not measured."""
    angles: Array
    """The number of its stations, and so of the angles that `angular` is over."""
    angular: Array
    """The angular misclosure, in arc seconds. NaN if the way lacks an angle, or a route's end has no orientation."""
    position: Array
    """(ways, 2): the misclosure north and east, in metres, once `angular` is spread evenly over the angles.

    It is NaN if a side has no length or no bearing.
    """

    @property
    def side_counts(self) -> Array:
        """The number of each way's sides."""
        return np.array([len(way.sides) for way in self.ways], dtype=int)

    @property
    def misclosure_length(self) -> Array:
        """The length of each misclosure in `position`, in metres."""
        return np.asarray(np.linalg.norm(self.position, axis=1))

    @property
    def ppm(self) -> Array:
        """Each misclosure in parts per million of its way's length."""
        return np.asarray(1e6 * self.misclosure_length / self.length)


class _MeanDirection(NamedTuple):
    """A direction from a station, as the `reading` in a `group` of those that angles and sets tie to each other."""

    group: int
    reading: float


_NOT_SIGHTED = _MeanDirection(group=-1, reading=np.nan)


class _Backsight(NamedTuple):
    """A sight of known bearing, which gives its group's zero the bearing `orientation`. The longest sorts last."""

    length: float
    target: int
    orientation: float


def _mean_directions(sights: Sights, check_cancel: Progress) -> dict[tuple[int, int], _MeanDirection]:
    """Return each direction by station and target, with repeated angles and sets meaned by least squares.

    North is the station itself, taken as a target.
    """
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
    """The angles and the bearings that the observations at each station give. `places` are the known points'."""

    def __init__(self, sights: Sights, places: dict[int, complex], check_cancel: Progress) -> None:
        self._directions = _mean_directions(sights, check_cancel)
        self._backsights: dict[int, list[_Backsight]] = {}  # by group
        for (station, target), (group, reading) in self._directions.items():
            if station == target:  # north, which goes before any known point
                backsight = _Backsight(length=np.inf, target=target, orientation=-reading)
            elif station in places and target in places:
                chord = places[target] - places[station]
                backsight = _Backsight(length=abs(chord), target=target, orientation=float(np.angle(chord)) - reading)
            else:
                continue
            self._backsights.setdefault(group, []).append(backsight)

    def reciprocal_lines(self) -> list[tuple[int, int]]:
        """Return the lines that were sighted from both ends, each with its lower point first."""
        return [
            (station, target)
            for station, target in self._directions
            if station < target and (target, station) in self._directions
        ]

    def angle(self, back: int, station: int, target: int) -> float:
        """Return the angle at a station, clockwise from `back` to `target`. NaN if nothing ties the two sights."""
        to_back = self._directions.get((station, back), _NOT_SIGHTED)
        to_target = self._directions.get((station, target), _NOT_SIGHTED)
        if to_back.group != to_target.group:
            return np.nan
        return to_target.reading - to_back.reading

    def bearing(self, station: int, target: int) -> float:
        """Return the bearing of a sight as observed at its station, or NaN.

        It is oriented by a bearing that was observed there. Failing that, a known station is oriented on the farthest
        known point that it sights, other than the target.
        """
        direction = self._directions.get((station, target), _NOT_SIGHTED)
        backsights = [sight for sight in self._backsights.get(direction.group, ()) if sight.target != target]
        if not backsights:
            return np.nan
        return direction.reading + max(backsights).orientation


def _first_finite(*choices: float) -> float:
    """Return the first of the values that is finite, or NaN if none is."""
    return next((choice for choice in choices if np.isfinite(choice)), np.nan)


def _bearings_across_gaps(directions: _StationDirections, nodes: list[int], turns: Array) -> Array:
    """Return the bearing of each side of a way that lacks an angle, or NaN where nothing gives one.

    It is carried from the side before by its turn. Where that fails, it is as observed at either of its own ends.
    """
    bearings = np.empty(len(turns))
    previous_bearing = np.nan
    for side, (station, target) in enumerate(zip(nodes, nodes[1:])):
        bearings[side] = _first_finite(
            previous_bearing + turns[side],
            directions.bearing(station, target),
            directions.bearing(target, station) + np.pi,
        )
        previous_bearing = bearings[side]
    return bearings


def _balance_loop(directions: _StationDirections, nodes: list[int], from_first_side: Array) -> tuple[float, Array]:
    """Return a loop's angular misclosure, and its sides' bearings with that spread evenly over the angles.

    `from_first_side` is each side's bearing minus the first one's. If that has no bearing, it is taken as north.
    """
    side_count = len(from_first_side)
    closing_angle = directions.angle(nodes[-2], nodes[0], nodes[1])
    misclosure = wrap_radians(from_first_side[-1] + closing_angle - np.pi)
    first_bearing = np.nan_to_num(directions.bearing(nodes[0], nodes[1]))
    shares = np.nan_to_num(misclosure) * np.arange(side_count) / side_count
    return float(misclosure), from_first_side + (first_bearing - shares)


def _balance_route(
    directions: _StationDirections, nodes: list[int], from_first_side: Array, lengths: Array, chord: complex
) -> tuple[float, Array]:
    """Return a route's angular misclosure, and its sides' bearings with that spread evenly over the angles.

    `from_first_side` is each side's bearing minus the first one's. The misclosure is NaN unless both ends are oriented.
    """
    side_count = len(from_first_side)
    opening_bearing = directions.bearing(nodes[0], nodes[1])
    closing_bearing = directions.bearing(nodes[-1], nodes[-2]) + np.pi
    misclosure = wrap_radians(opening_bearing + from_first_side[-1] - closing_bearing)
    from_closing_end = closing_bearing - from_first_side[-1]
    # With no orientation at either end, the route is turned onto its chord, so that only its length is checked.
    from_chord = np.angle(chord) - np.angle(lengths @ np.exp(1j * from_first_side))
    first_bearing = _first_finite(opening_bearing, from_closing_end, from_chord)
    shares = np.nan_to_num(misclosure) * np.arange(1, side_count + 1) / (side_count + 1)
    return float(misclosure), from_first_side + (first_bearing - shares)


def _close_way(
    directions: _StationDirections, nodes: list[int], lengths: Array, chord: complex
) -> tuple[float, complex]:
    """Return the angular misclosure of a way, and the misclosure of its position. Either may be NaN.

    `lengths` are those of its sides, and `chord` leads from its known start to its known end.
    """
    corners = zip(nodes, nodes[1:], nodes[2:])
    deflections = [directions.angle(back, station, target) - np.pi for back, station, target in corners]
    turns = np.array([0.0, *deflections])  # onto each side, from the one before
    from_first_side = np.cumsum(turns)
    lacks_an_angle = np.isnan(from_first_side[-1])
    if lacks_an_angle:
        angular_misclosure = np.nan
        bearings = _bearings_across_gaps(directions, nodes, turns)
    elif nodes[0] == nodes[-1]:
        angular_misclosure, bearings = _balance_loop(directions, nodes, from_first_side)
    else:
        angular_misclosure, bearings = _balance_route(directions, nodes, from_first_side, lengths, chord)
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
    """Return the misclosures of short, independent routes between the known points, and of loops.

    `sights` come from `adjust_plane`. Their observed values are used, and not the adjusted ones.
    """
    places = dict(zip(known.points.tolist(), as_complex(known.values).tolist()))
    directions = _StationDirections(sights, places, check_cancel=lambda _: progress(0))
    length_of = _side_lengths(sights, directions)
    start, end = np.array(list(length_of), dtype=int).reshape(-1, 2).T
    lengths = np.array(list(length_of.values()))

    ways = []
    angular_misclosures = []
    position_misclosures = []
    for way in adjustment.routes_and_loops(len(sights.is_point), start, end, lengths, known.points, progress):
        progress(1)
        # Only a loop starts at a point that is not known, and its chord is zero wherever that point is.
        chord = places.get(way.nodes[-1], 0j) - places.get(way.nodes[0], 0j)
        angular, position = _close_way(directions, way.nodes, lengths[way.sides], chord)
        if np.isfinite(angular) or np.isfinite(position):
            ways.append(way)
            angular_misclosures.append(angular)
            position_misclosures.append(position)
    return Traverses(
        ways=ways,
        length=np.array([lengths[way.sides].sum() for way in ways]),
        angles=np.array([len(set(way.nodes)) for way in ways], dtype=int),
        angular=np.array(angular_misclosures, dtype=float) * ARC_SECONDS_PER_RADIAN,
        position=as_rows(np.array(position_misclosures, dtype=complex)),
    )
