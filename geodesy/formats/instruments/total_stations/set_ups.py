"""Turning a file's set-ups into sets of measurements, with what the instrument left unrecorded put right.

An instrument records what its operator tells it. So a station may have no name, the instrument may move or its circle
be reset with no record of that, and one name may be used for several points.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ....messages import listing, tr
from . import polar
from .records import NOT_RECORDED, MeasuredSet, Measurement, PointKind, StoredPoint
from .reused_names import numbering_warning

# Metres. A station that is recorded again further than this from its earlier coordinates is another point.
_SAME_STATION = 1.0
# Metres. Two sights from one station that end further apart than this are of different points.
_SAME_TARGET = 0.5
# Metres, and a share of the distance, which leaves room for a scale factor. A shot's coordinates that imply a station
# further than this from the recorded one were computed from another station.
_STATION_MOVED = 0.05
_SCALE_ALLOWANCE = 0.0005
# Metres. Shots whose implied stations are this close were taken from the same one.
_SAME_IMPLIED_STATION = 0.01


class Backsight(NamedTuple):
    """The record of a backsight. Its angles are in degrees, or NaN."""

    line_number: int
    name: str
    azimuth: float
    circle: float
    """What the horizontal circle read on it."""


@dataclass
class SetUp:
    """What follows one record of a station or a backsight."""

    line_number: int
    station: str
    """Empty if the file does not name it."""
    orientation: float = NOT_RECORDED
    position: StoredPoint | None = None
    backsight: Backsight | None = None
    measurements: list[Measurement] = field(default_factory=list)
    computed: dict[int, StoredPoint] = field(default_factory=dict)
    """The coordinates that the instrument gave a target, by the index of its measurement."""


def _implied_stations(set_up: SetUp) -> dict[int, StoredPoint]:
    """Return where the station must have stood to give each target its computed coordinates, by the same index."""
    implied = {}
    for index, target in set_up.computed.items():
        measurement = set_up.measurements[index]
        place = target.place - polar.chord(measurement, set_up.orientation)
        if math.isfinite(abs(place)):
            height = target.height - polar.rise(measurement)
            implied[index] = StoredPoint(measurement.line_number, "", place.real, place.imag, height, PointKind.STATION)
    return implied


def _gap(first: StoredPoint, second: StoredPoint) -> float:
    """Return how far two stations are apart in plan or in height, whichever is more, in metres."""
    in_plan = abs(first.place - second.place)
    in_height = abs(first.height - second.height)
    return in_height if in_height > in_plan else in_plan  # a height may be NaN


def _part_of(set_up: SetUp, start: int, end: int, position: StoredPoint | None) -> SetUp:
    """Return the measurements from `start` up to `end` as a set-up. Only the first part keeps the station's name."""
    is_first = start == 0
    measurements = set_up.measurements[start:end]
    if position is not set_up.position:
        # The height of an implied station was found with no instrument height as zero, so it is that of the instrument.
        measurements = [
            sight._replace(instrument_height=polar.or_zero(sight.instrument_height)) for sight in measurements
        ]
    return SetUp(
        line_number=set_up.line_number if is_first else set_up.measurements[start].line_number,
        station=set_up.station if is_first else "",
        orientation=set_up.orientation,
        position=position,
        backsight=set_up.backsight if is_first else None,
        measurements=measurements,
        computed={index - start: point for index, point in set_up.computed.items() if start <= index < end},
    )


def _split_where_moved(set_up: SetUp) -> Iterator[SetUp]:
    """Yield a set-up in parts, with a new part wherever two shots in a row agree on another station.

    One shot alone proves nothing, since it may have been taken with an offset.
    """
    implied = _implied_stations(set_up)
    indices = list(implied)
    start = 0
    position = set_up.position
    for index, next_index in zip(indices, indices[1:]):
        allowance = _SCALE_ALLOWANCE * polar.horizontal_distance(set_up.measurements[index])
        if _gap(implied[index], implied[next_index]) > _SAME_IMPLIED_STATION + allowance:
            continue
        if position is None:
            position = implied[index]
        elif _gap(implied[index], position) > _STATION_MOVED + allowance:
            yield _part_of(set_up, start, index, position)
            start = index
            position = implied[index]
    yield _part_of(set_up, start, len(set_up.measurements), position)


class _Names:
    """Gives out names that the file does not use, and remembers for the warnings where each was needed."""

    def __init__(self, path: Path, set_ups: Sequence[SetUp]) -> None:
        self._file_stem = path.stem
        self._taken = {set_up.station for set_up in set_ups}
        self._taken.update(measurement.target for set_up in set_ups for measurement in set_up.measurements)
        self._last_number: dict[str, int] = {}
        self.made_up: list[str] = []
        self.numbered: dict[str, int] = {}

    def _unused(self, pattern: str, first_number: int) -> str:
        """Return `pattern` with its last # replaced by the lowest number that gives a new name."""
        before, _, after = pattern.rpartition("#")
        number = self._last_number.get(pattern, first_number)
        while (name := f"{before}{number}{after}") in self._taken:
            number += 1
        self._last_number[pattern] = number
        self._taken.add(name)
        return name

    def make_up(self, line_number: int) -> str:
        """Return a name for a point that has none. It holds the file's name, so that two files do not share it."""
        name = self._unused(f"{self._file_stem}-#", 1)
        self.made_up.append(f"{name} ({tr('line {number}', number=line_number)})")
        return name

    def number(self, name: str, line_number: int) -> str:
        """Return a name such as "7 (2)" for another point that the file calls `name`."""
        numbered = self._unused(f"{name} (#)", 2)
        self.numbered[numbered] = line_number
        return numbered


def _name_stations(set_ups: Sequence[SetUp], names: _Names) -> None:
    """Name each station that has no name, or that has the name of an earlier station somewhere else."""
    places_by_name: dict[str, list[tuple[complex, str]]] = {}
    for set_up in set_ups:
        if not set_up.measurements:
            continue
        line_number = set_up.line_number or set_up.measurements[0].line_number
        if not set_up.station:
            set_up.station = names.make_up(line_number)
        elif set_up.position is not None:
            place = set_up.position.place
            earlier = places_by_name.setdefault(set_up.station, [])
            name = next((name for other, name in earlier if abs(other - place) <= _SAME_STATION), None)
            if name is None:
                name = names.number(set_up.station, line_number) if earlier else set_up.station
                earlier.append((place, name))
            set_up.station = name


def _has_same_length_and_slope(first: Measurement, second: Measurement) -> bool:
    """Return whether two measurements could be of one point, whatever the circle read, or lack the values to tell."""
    distances_differ = abs(polar.horizontal_distance(first) - polar.horizontal_distance(second)) > _SAME_TARGET
    return not distances_differ and not abs(polar.rise(first) - polar.rise(second)) > _SAME_TARGET


def _shift(first: Measurement, second: Measurement) -> float:
    """Return the second circle reading minus the first, both as in face left, in degrees."""
    shift = polar.direction_in_face_left(second) - polar.direction_in_face_left(first)
    faces_are_known = math.isfinite(first.zenith + second.zenith)
    return shift if faces_are_known else (shift + 90) % 180 - 90


def _circle_was_reset(first_of_target: dict[str, Measurement], following: Sequence[Measurement]) -> bool:
    """Return whether a new zero of the circle explains why the first of `following` differs from its earlier reading.

    It does if the next target that is read again has shifted as much, or if the set's first target now reads zero.
    """
    measurement = following[0]
    earlier = first_of_target[measurement.target]
    shift = _shift(earlier, measurement)
    if not polar.turn(shift) > polar.SAME_ANGLE or not _has_same_length_and_slope(earlier, measurement):
        return False
    for later in following[1:]:
        if later.target in first_of_target and later.target != measurement.target:
            return polar.turn(_shift(first_of_target[later.target], later) - shift) < polar.SAME_ANGLE
    return measurement.direction == 0 and measurement.target == next(iter(first_of_target))


def _is_another_point(earlier: Measurement, measurement: Measurement) -> bool:
    """Return whether two measurements of one set end at different points. Without distances that cannot be told."""
    apart = abs(polar.chord(earlier, 0) - polar.chord(measurement, 0))
    return apart > _SAME_TARGET


def _sets_of(set_up: SetUp, names: _Names) -> list[MeasuredSet]:
    """Return the sets of a set-up, with a name of its own for each different target."""
    sets = [MeasuredSet(station=set_up.station, measurements=[], orientation=set_up.orientation)]
    first_of_target: dict[str, Measurement] = {}
    other_points: dict[str, list[Measurement]] = {}  # by the name in the file, the first measurement of each
    for index, measurement in enumerate(set_up.measurements):
        booked_name = measurement.target
        if booked_name in first_of_target and _circle_was_reset(first_of_target, set_up.measurements[index:]):
            sets.append(MeasuredSet(station=set_up.station, measurements=[]))
            first_of_target = {}
        earlier = first_of_target.setdefault(booked_name, measurement)
        if not booked_name:
            measurement = measurement._replace(target=names.make_up(measurement.line_number))
        elif booked_name == set_up.station or _is_another_point(earlier, measurement):
            others = other_points.setdefault(booked_name, [])
            same = next((other for other in others if not _is_another_point(other, measurement)), None)
            name = same.target if same else names.number(booked_name, measurement.line_number)
            measurement = measurement._replace(target=name)
            if same is None:
                others.append(measurement)
        sets[-1].measurements.append(measurement)
        if index in set_up.computed:
            set_up.computed[index] = set_up.computed[index]._replace(name=measurement.target)
    return sets


def _add_backsight_reading(first_set: MeasuredSet, backsight: Backsight | None) -> None:
    """Put the circle reading of the backsight's record first in a set, unless a measurement stands for it.

    One does if it opens the set, or if it agrees with the record. A later measurement that disagrees does not, so the
    disagreement shows in the residuals.
    """
    if backsight is None or backsight.name in ("", first_set.station) or math.isnan(backsight.circle):
        return
    first = first_set.measurements[0]
    reading = Measurement(
        line_number=backsight.line_number,
        target=backsight.name,
        direction=backsight.circle,
        instrument_height=first.instrument_height,
    )
    measured = next((sight for sight in first_set.measurements if sight.target == backsight.name), None)
    if measured is None or (measured is not first and polar.turn(_shift(reading, measured)) > polar.SAME_ANGLE):
        first_set.measurements.insert(0, reading)


def measured_sets(
    path: Path, set_ups: Sequence[SetUp], warn: Callable[[str], None]
) -> tuple[list[MeasuredSet], list[StoredPoint]]:
    """Return the sets of all the set-ups, and the points that are recorded with their stations and measurements."""
    parts = [part for set_up in set_ups for part in _split_where_moved(set_up)]
    names = _Names(path, parts)
    _name_stations(parts, names)
    sets = []
    points = []
    for part in parts:
        if part.measurements:
            of_part = _sets_of(part, names)
            _add_backsight_reading(of_part[0], part.backsight)
            sets += of_part
        if part.position is not None and part.station:
            points.append(part.position._replace(name=part.station))
        points += part.computed.values()
    if names.made_up:
        text = tr(
            "these points have no name in the file, and are given one: {names}. A station is among them if the "
            "coordinates of the shots show that the instrument stood elsewhere than the file says.",
            names=listing(names.made_up),
        )
        warn(text)
    if names.numbered:
        warn(numbering_warning(names.numbered))
    return sets, points
