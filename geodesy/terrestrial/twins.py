"""Twins: two names that come out at one place, and what the field book did to make them.

A twin's `point` is the one that was computed, and its `other` the known point or the station that it lies on. Positions
are rows of north, east and height in metres, with NaN for what is not known.
"""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from .network_model import KnownPoints
from .observations import Kind, PlaneObservations
from .side_shots import find_side_shots
from .sights import Sights
from .traverses import Traverses, close_traverses

# Metres, to which three standard deviations of the point are added. Detail may well stand 0.2 m from a mark, but
# nobody sets up a second station that close.
_SHOT_TOLERANCE = 0.1
_STATION_TOLERANCE = 0.5
# Metres. No twins are further apart, and those whose name or code refers to the other may be as far.
_FURTHEST = 2.0
# Metres by which twins may differ in height, beyond their tolerance in plan.
_HEIGHT_ALLOWANCE = 0.3
_SIMILAR_NAMES = 0.5  # the least share of their letters that a misspelt name has in common with the right one


class TwinKind(Enum):
    """Why two names are at one place."""

    CHECK_SHOT = auto()
    """A known point or a station was measured once more under a new name, as a check."""
    CLOSURE = auto()
    """A traverse came to a point under another name, so it is not closed."""
    MISSPELT_FORESIGHT = auto()
    """A station looks back at the one before, which has sighted it only under another name."""


class Twin(NamedTuple):
    """Two points that seem to be one."""

    point: int
    other: int
    kind: TwinKind
    offset: Array
    """The point minus the other: north, east and height."""


class PlacedPoints(NamedTuple):
    """The points of an adjusted book, followed by the known points that it does not name."""

    names: Sequence[str]
    codes: Sequence[str]
    positions: Array
    errors: Array
    """The standard deviation of each point's position."""
    is_known: Array
    is_unchecked: Array


def _sighted_lines(observations: PlaneObservations) -> set[tuple[int, int]]:
    """Return each station with each point that it sights, as a target or as a backsight."""
    angles = observations.only(observations.kind == Kind.ANGLE)
    lines = set(zip(observations.station.tolist(), observations.target.tolist()))
    return lines | set(zip(angles.station.tolist(), angles.back.tolist()))


def _neighbours(positions: Array, points: Array, others: Array) -> Iterator[tuple[int, int]]:
    """Yield each of `points` with each of `others` that may be within `_FURTHEST` of it in plan."""
    cells = np.floor(np.nan_to_num(positions[:, :2]) / _FURTHEST).astype(int).tolist()
    near_cell: dict[tuple[int, int], list[int]] = {}
    for other in others.tolist():
        north, east = cells[other]
        for cell in product((north - 1, north, north + 1), (east - 1, east, east + 1)):
            near_cell.setdefault(cell, []).append(other)
    for point in points.tolist():
        north, east = cells[point]
        for other in near_cell.get((north, east), ()):
            if other != point:
                yield point, other


def _refers_to(name: str, code: str, other_name: str) -> bool:
    """Return whether a point's name or code speaks of another point, as K1A and "CK,K1" do of K1."""
    return bool(re.search(rf"(?<![0-9A-Za-z]){re.escape(other_name)}(?![0-9])", f"{name} {code}"))


def _are_close(points: PlacedPoints, point: int, other: int, is_shot: bool) -> bool:
    offset = points.positions[point] - points.positions[other]
    # Stations that are both well checked may be two marks, so they have to be as close as a shot.
    is_loose_station = not is_shot and (points.is_unchecked[point] or points.is_unchecked[other])
    tolerance = (_STATION_TOLERANCE if is_loose_station else _SHOT_TOLERANCE) + 3 * points.errors[point]
    if _refers_to(points.names[point], points.codes[point], points.names[other]):
        tolerance = _FURTHEST
    is_close_in_plan = np.hypot(offset[0], offset[1]) <= min(tolerance, _FURTHEST)
    return bool(is_close_in_plan and not abs(offset[2]) > tolerance + _HEIGHT_ALLOWANCE)


def find_twins(observations: PlaneObservations, points: PlacedPoints) -> list[Twin]:
    """Return each computed point that lies on a known point or on an earlier station, with the nearest such."""
    is_shot = find_side_shots(observations, len(points.names), np.flatnonzero(points.is_known))
    is_placed = np.isfinite(points.positions[:, 0])
    lines = _sighted_lines(observations)
    station_of = dict(zip(observations.target.tolist(), observations.station.tolist()))
    pairs = _neighbours(
        points.positions, np.flatnonzero(is_placed & ~points.is_known), np.flatnonzero(is_placed & ~is_shot)
    )
    twins: dict[int, Twin] = {}
    for point, other in pairs:
        is_later = is_shot[point] or points.is_known[other] or point > other
        are_observed_apart = (point, other) in lines or (other, point) in lines
        if not is_later or are_observed_apart or not _are_close(points, point, other, is_shot[point]):
            continue
        station = station_of.get(point, -1)
        if not is_shot[point]:
            kind = TwinKind.CLOSURE
        elif (station, other) in lines:
            kind = TwinKind.CHECK_SHOT
        elif (other, station) in lines:
            kind = TwinKind.MISSPELT_FORESIGHT
        else:
            closes_a_traverse = points.is_unchecked[station] and points.is_known[other]
            kind = TwinKind.CLOSURE if closes_a_traverse else TwinKind.CHECK_SHOT
        twin = Twin(point=point, other=other, kind=kind, offset=points.positions[point] - points.positions[other])
        if point not in twins or np.hypot(*twin.offset[:2]) < np.hypot(*twins[point].offset[:2]):
            twins[point] = twin
    # From a station that has itself closed under another name, a sight of a known point is the closing angle.
    closed = {twin.point for twin in twins.values() if twin.kind == TwinKind.CLOSURE}
    return [
        twin._replace(kind=TwinKind.CLOSURE)
        if station_of.get(twin.point) in closed and points.is_known[twin.other]
        else twin
        for twin in twins.values()
    ]


def close_with_twins_joined(
    sights: Sights, known: KnownPoints, twins: Sequence[Twin], positions: Array, count: int
) -> Traverses:
    """Return the misclosures that the traverses would have if each twin were one point.

    The book has `count` points. If a twin's other is a known point beyond those, the twin's point takes its place.
    """
    node = np.arange(len(sights.is_point))
    standing_in: dict[int, int] = {}  # by a known point that the book does not name
    for twin in twins:
        node[twin.point] = node[twin.other] if twin.other < count else standing_in.setdefault(twin.other, twin.point)
    joined = sights._replace(station=node[sights.station], target=node[sights.target], back=node[sights.back])
    with_stand_ins = KnownPoints(
        points=np.array([*known.points.tolist(), *standing_in.values()], dtype=int),
        values=np.concatenate([known.values, positions[list(standing_in), :2]]),
        errors=np.zeros(len(known.points) + len(standing_in)),
    )
    return close_traverses(
        joined.only((joined.station != joined.target) & (joined.back != joined.target)), with_stand_ins
    )


def misspelt_foresights(observations: PlaneObservations, names: Sequence[str]) -> list[tuple[int, int]]:
    """Return stations with the names under which they were probably sighted, judged without any coordinates.

    Such a station looks back at one that never sights it, but that measures a dead end with a similar name.
    """
    lines = _sighted_lines(observations)
    stations = set(observations.station.tolist())
    # A target without a distance is a backsight or a mark, and no foresight.
    measured = set(observations.target[observations.is_length].tolist())
    dead_ends: dict[int, dict[str, int]] = {}
    for station, target in sorted(lines):
        if target in measured and target not in stations:
            dead_ends.setdefault(station, {})[names[target]] = target
    pairs = []
    for station, back in sorted(lines):
        if back in dead_ends and (back, station) not in lines:
            for name in difflib.get_close_matches(names[station], dead_ends[back], n=1, cutoff=_SIMILAR_NAMES):
                pairs.append((station, dead_ends[back][name]))
    return pairs
