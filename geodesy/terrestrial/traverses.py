"""The misclosures of routes between known points, and of loops, as a traverse is checked by hand."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..numerics.arrays import ARC_SECONDS, Array, Progress, no_progress
from .network_model import KnownPoints, differences, potentials
from .sights import Sights, as_complex, as_rows, wrap_radians


class Traverses(NamedTuple):
    """Observed minus known; NaN where a way lacks the angles or the distances.

    `angular` is in arc seconds, over that many `angles`. It is spread evenly over them before `position`, a row of
    north and east, is computed.
    """

    ways: list[adjustment.Circuit]
    length: Array
    angles: Array
    angular: Array
    position: Array


class _Rounds:
    """The directions at each station, with repeated angles and sets meaned. A station sights north as itself."""

    def __init__(self, sights: Sights, places: dict[int, complex], check_cancel: Progress) -> None:
        angles = sights.only(~sights.is_length)
        ends = [np.tile(angles.station, 2), np.concatenate([angles.back, angles.target])]
        pairs, index = np.unique(ends, axis=1, return_inverse=True)
        start, end = index.reshape(2, -1)
        count = pairs.shape[1]
        readings, part = potentials(count, start, end, angles.value)
        firsts = np.unique(part, return_index=True)[1]
        if len(start) > count - len(firsts):
            equations = differences(
                start, end, wrap_radians(angles.value - readings[end] + readings[start]), angles.error
            )
            ordering = adjustment.order_nodes(count, equations.nodes, check_cancel)
            held = np.isin(np.arange(count), firsts)[:, None]
            readings = readings + adjustment.corrections(ordering, equations, held, check_cancel)[0][:, 0]
        self._readings = dict(zip(map(tuple, pairs.T.tolist()), zip(part.tolist(), readings.tolist())))
        self._references: dict[int, list[tuple[float, int, float]]] = {}
        for (station, target), (group, reading) in self._readings.items():
            if station == target:
                self._references.setdefault(group, []).append((np.inf, target, -reading))
            elif station in places and target in places:
                chord = places[target] - places[station]
                self._references.setdefault(group, []).append((abs(chord), target, float(np.angle(chord)) - reading))

    def mutual(self) -> list[tuple[int, int]]:
        """The lines that were sighted from both ends."""
        return [
            (first, second) for first, second in self._readings if first < second and (second, first) in self._readings
        ]

    def angle(self, back: int, station: int, target: int) -> float:
        first, second = (self._readings.get((station, end), (-1, np.nan)) for end in (back, target))
        return second[1] - first[1] if first[0] == second[0] else np.nan

    def bearing(self, station: int, target: int) -> float:
        """By a bearing at the station, or else from the farthest other known point that it sights."""
        group, reading = self._readings.get((station, target), (-1, np.nan))
        usable = [reference for reference in self._references.get(group, ()) if reference[1] != target]
        return reading + max(usable)[2] if usable else np.nan


def _close(rounds: _Rounds, nodes: list[int], lengths: Array, chord: complex) -> tuple[float, complex]:
    """The angular misclosure in radians, and that of the position."""
    is_loop = nodes[0] == nodes[-1]
    sides = len(lengths)
    turns = np.array([0.0, *(rounds.angle(*three) - np.pi for three in zip(nodes, nodes[1:], nodes[2:]))])
    bearings = np.cumsum(turns)
    opening = rounds.bearing(nodes[0], nodes[1])
    closing = rounds.bearing(nodes[-1], nodes[-2]) + np.pi
    if np.isnan(bearings[-1]):  # a side that no angle leads to may have a bearing of its own
        for at, (station, target) in enumerate(zip(nodes, nodes[1:])):
            choices = [bearings[at - 1] + turns[at] if at else np.nan]
            choices += [rounds.bearing(station, target), rounds.bearing(target, station) + np.pi]
            bearings[at] = next((choice for choice in choices if np.isfinite(choice)), np.nan)
        return np.nan, complex(lengths @ np.exp(1j * bearings) - chord)
    if is_loop:
        angular = wrap_radians(bearings[-1] + rounds.angle(nodes[-2], nodes[0], nodes[1]) - np.pi)
        bearings += np.nan_to_num(opening) - np.nan_to_num(angular) * np.arange(sides) / sides
    else:
        angular = wrap_radians(opening + bearings[-1] - closing)
        # With no orientation at either end, only the length of the chord is checked.
        unoriented = np.angle(chord) - np.angle(lengths @ np.exp(1j * bearings))
        zero = next((zero for zero in (opening, closing - bearings[-1]) if np.isfinite(zero)), unoriented)
        bearings += zero - np.nan_to_num(angular) * np.arange(1, sides + 1) / (sides + 1)
    return float(angular), complex(lengths @ np.exp(1j * bearings) - chord)


def close_traverses(sights: Sights, known: KnownPoints, progress: Progress = no_progress) -> Traverses:
    """Sides are the lines that were measured, and after those the ones that were only sighted from both ends."""
    places = dict(zip(known.points.tolist(), as_complex(known.values).tolist()))
    rounds = _Rounds(sights, places, lambda _: progress(0))
    measured: dict[tuple[int, int], list[float]] = {}
    distances = sights.only(sights.is_length)
    for station, target, value in zip(distances.station.tolist(), distances.target.tolist(), distances.value.tolist()):
        measured.setdefault((target, station) if (target, station) in measured else (station, target), []).append(value)
    measured |= {side: [np.nan] for side in rounds.mutual() if side not in measured and side[::-1] not in measured}
    start, end = np.array(list(measured), dtype=int).reshape(-1, 2).T
    lengths = np.array([sum(values) / len(values) for values in measured.values()])
    ways = []
    closures = []
    for way in adjustment.routes_and_loops(len(sights.is_point), start, end, lengths, known.points, progress):
        progress(1)
        chord = places.get(way.nodes[-1], 0j) - places.get(way.nodes[0], 0j)
        closure = _close(rounds, way.nodes, lengths[way.sides], chord)
        if np.isfinite(closure).any():
            ways.append(way)
            closures.append(closure)
    angular, position = np.array(closures, dtype=complex).reshape(-1, 2).T
    return Traverses(
        ways=ways,
        length=np.array([lengths[way.sides].sum() for way in ways]),
        angles=np.array([len(set(way.nodes)) for way in ways], dtype=int),
        angular=angular.real * ARC_SECONDS,
        position=as_rows(position),
    )
