"""Meaning the two faces and the rounds of a total station, and the checks that the profession makes on them.

A round (대회) reads each target once in face left and once in face right. The mean of the two is free of the errors of
collimation and of the vertical index. A target that is read in one face only is not meaned, however often it is read.

A sight is a row of the field book that has a circle reading. All angles are as in face left, so the two faces of a
sight should agree.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from statistics import fmean, median
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, wrap_degrees
from .observations import Kind, PlaneObservations
from .pointings import SAME_READING

# Readings that differ by more than this hold a blunder, which a mean would hide. They stay observations of their own.
_GROSS_ZENITH_DIFFERENCE = 10 / 60  # degrees
_GROSS_LENGTH_DIFFERENCE = 0.1  # metres
# The zenith angles of two rounds are free of the index error, so they have to agree better. They hold a blunder, such
# as a pole that was raised, if they differ by more than both of these.
_GROSS_ROUND_ANGLE = 1 / 60  # degrees
_GROSS_ROUND_HEIGHT = 0.02  # metres


class Spreads(NamedTuple):
    """The outcome of one kind of check: a value for each of some rows of the book."""

    rows: list[int]
    """The row by which each thing that is checked is named."""
    values: list[float]


class RoundChecks(NamedTuple):
    """The checks of all the rounds. Angles are in arc seconds."""

    double_angle: Spreads
    """배각차: for each direction, the range over its rounds of face left plus face right."""
    face_difference: Spreads
    """관측차: for each direction, the range over its rounds of face left minus face right."""
    vertical_index: Spreads
    """고도정수의 교차: for each set, the largest range of the index constant among the targets of one round."""
    lone_round: Spreads
    """For each direction that has only one round: its face left minus face right, less the median of all such."""
    length: Spreads
    """For each mean of several distances, their range in metres."""


class Means(NamedTuple):
    """A field book's observations, with each mean in place of the readings that it was made from."""

    observations: PlaneObservations
    rows: Array
    """For each observation, its row of the book. A mean has the first of its rows."""
    counts: Array
    """For each observation, how many readings it stands for."""
    mean_row: Array
    """For each row of the book, the first row of the mean that it went into, or else the row itself."""
    checks: RoundChecks


class _Sight(NamedTuple):
    row: int
    station: int
    target: int
    booked_set: int
    reading: float
    is_face_right: bool
    zenith: float
    length: float
    """The slope distance or the horizontal one, or NaN."""
    heights: tuple[float, float]
    """Of the instrument and the reflector."""


_Round = tuple[int, int]
"""A round's set as booked, and its number within that set."""
_Pair = tuple[_Sight, _Sight]
"""Face left and face right."""


def _range(values: Sequence[float]) -> float:
    """Return the largest value minus the smallest, leaving out NaN. It is NaN unless there are two values."""
    finite = [value for value in values if not math.isnan(value)]
    return max(finite) - min(finite) if len(finite) > 1 else np.nan


def _mean_of_faces(values: Sequence[float], is_face_right: Sequence[bool]) -> float:
    """Return the mean of the two faces' own means, so that an extra reading in one face brings in no collimation."""
    by_face = [[value for value, right in zip(values, is_face_right) if right == face] for face in (False, True)]
    return fmean(fmean(face) for face in by_face if face)


def _mean_reading(sights: Sequence[_Sight]) -> float:
    """Return the mean circle reading of one target's sights, in degrees from 0 to 360."""
    first = sights[0].reading
    differences = [wrap_degrees(sight.reading - first) for sight in sights]
    return (first + _mean_of_faces(differences, [sight.is_face_right for sight in sights])) % 360


def _rounds_differ_in_height(sights: Sequence[_Sight]) -> bool:
    """Return whether the rounds of one target give it clearly different heights, at the same booked heights."""
    for group in _at_same_heights(sights):
        angle = _range([(left.zenith + right.zenith) / 2 for left, right in _pairs(group).values()])
        height = math.radians(angle) * np.fmax.reduce([sight.length for sight in group])
        if angle > _GROSS_ROUND_ANGLE and height > _GROSS_ROUND_HEIGHT:
            return True
    return False


def _can_be_meaned(sights: Sequence[_Sight]) -> bool:
    """Return whether the sights of one target are in both faces, and agree but for the instrument's errors."""
    if len({sight.is_face_right for sight in sights}) < 2:
        return False
    return not (
        _range([wrap_degrees(sight.reading - sights[0].reading) for sight in sights]) > SAME_READING
        or _range([sight.zenith for sight in sights]) > _GROSS_ZENITH_DIFFERENCE
        or _range([sight.length for sight in sights]) > _GROSS_LENGTH_DIFFERENCE
        or _rounds_differ_in_height(sights)
    )


def _two_face_targets(sights: Sequence[_Sight]) -> dict[int, list[_Sight]]:
    """Return the sights of each target that can be meaned, in the order in which the targets were first read."""
    by_target: dict[int, list[_Sight]] = {}
    for sight in sights:
        by_target.setdefault(sight.target, []).append(sight)
    return {target: of_target for target, of_target in by_target.items() if _can_be_meaned(of_target)}


def _zero_shift(earlier: Sequence[_Sight], later: Sequence[_Sight]) -> float | None:
    """Return what brings a later set onto the zero of an earlier one, in degrees; None unless it repeats its round."""
    earlier_targets = _two_face_targets(earlier)
    later_targets = _two_face_targets(later)
    shifts = [
        _mean_reading(earlier_targets[target]) - _mean_reading(sights)
        for target, sights in later_targets.items()
        if target in earlier_targets
    ]
    from_first = [wrap_degrees(shift - shifts[0]) for shift in shifts]
    if len(shifts) < 2 or _range(from_first) > SAME_READING:
        return None
    return shifts[0] + fmean(from_first)


def _joined_sets(sights: Sequence[_Sight]) -> list[list[_Sight]]:
    """Return the sights set by set. Successive sets of a station that repeat a round are joined on the first's zero."""
    by_set: dict[int, list[_Sight]] = {}
    for sight in sights:
        by_set.setdefault(sight.booked_set, []).append(sight)
    joined: list[list[_Sight]] = []
    for later in by_set.values():
        is_same_station = joined and joined[-1][0].station == later[0].station
        shift = _zero_shift(joined[-1], later) if is_same_station else None
        if shift is None:
            joined.append(later)
        else:
            joined[-1] += [sight._replace(reading=(sight.reading + shift) % 360) for sight in later]
    return joined


def _pairs(sights: Sequence[_Sight]) -> dict[_Round, _Pair]:
    """Return the two faces of one target in each round. In a set, the nth face left goes with the nth face right."""
    pairs = {}
    for booked_set in dict.fromkeys(sight.booked_set for sight in sights):
        left = [sight for sight in sights if sight.booked_set == booked_set and not sight.is_face_right]
        right = [sight for sight in sights if sight.booked_set == booked_set and sight.is_face_right]
        pairs.update({(booked_set, number): pair for number, pair in enumerate(zip(left, right))})
    return pairs


def _note(spreads: Spreads, row: int, value: float) -> None:
    """Add a row's value to a check, unless it is NaN because there was nothing to compare."""
    if np.isfinite(value):
        spreads.rows.append(row)
        spreads.values.append(value)


def _check_vertical_index(spreads: Spreads, rounds: Sequence[dict[int, float]]) -> None:
    """Add the largest range of the index constant in any of a set's rounds, each of which has its constants by row.

    It is noted at the row of that round whose constant is furthest from the set's median.
    """
    finite_rounds = [{row: value for row, value in constants.items() if np.isfinite(value)} for constants in rounds]
    comparable = [constants for constants in finite_rounds if len(constants) > 1]
    if comparable:
        usual = median(value for constants in finite_rounds for value in constants.values())
        worst = max(comparable, key=lambda constants: _range(list(constants.values())))
        _note(spreads, max(worst, key=lambda row: abs(worst[row] - usual)), _range(list(worst.values())))


def _check_set(checks: RoundChecks, targets: Sequence[list[_Sight]]) -> None:
    """Add the angular checks of one set, given the sights of each two-face target. The first is the zero direction."""
    pairs_by_target = [_pairs(sights) for sights in targets]
    zero_pairs = pairs_by_target[0]
    index_constants: dict[_Round, dict[int, float]] = {}  # by round, and by the row of face left
    for sights, pairs in zip(targets, pairs_by_target):
        sums = []
        differences = []
        for round_key, (left, right) in pairs.items():
            # With face right as booked, this is the sum of the two zenith angles minus 360°.
            index_constants.setdefault(round_key, {})[left.row] = 3600 * (left.zenith - right.zenith)
            if round_key in zero_pairs and pairs is not zero_pairs:
                zero_left, zero_right = zero_pairs[round_key]
                # Only the seconds matter, so the direction itself is taken off.
                direction = sights[0].reading - targets[0][0].reading
                in_left = 3600 * wrap_degrees(left.reading - zero_left.reading - direction)
                in_right = 3600 * wrap_degrees(right.reading - zero_right.reading - direction)
                sums.append(in_left + in_right)
                differences.append(in_left - in_right)
        _note(checks.double_angle, sights[0].row, _range(sums))
        _note(checks.face_difference, sights[0].row, _range(differences))
        if len(pairs) == 1:
            ((left, right),) = pairs.values()
            _note(checks.lone_round, sights[0].row, 3600 * wrap_degrees(left.reading - right.reading))
    _check_vertical_index(checks.vertical_index, list(index_constants.values()))


def _at_same_heights(sights: Sequence[_Sight]) -> Iterator[list[_Sight]]:
    """Yield the sights of one target in groups that have the same heights. A bare circle reading joins the first."""
    groups: dict[tuple[float, float], list[_Sight]] = {}
    for sight in sights:
        is_bare = np.isnan(sight.zenith) and np.isnan(sight.length)
        groups.setdefault(next(iter(groups)) if is_bare and groups else sight.heights, []).append(sight)
    yield from groups.values()


def _sights(observations: PlaneObservations, rows: Array, is_face_right: Array) -> list[_Sight]:
    """Return the rows that have a circle reading and no other angle in the horizontal."""
    length_of_row = np.full(len(is_face_right), np.nan)
    length_of_row[rows[observations.is_length]] = observations.value[observations.is_length]
    is_direction = observations.kind == Kind.DIRECTION
    chosen = is_direction & ~np.isin(rows, rows[observations.is_horizontal_angle & ~is_direction])
    directions = observations.only(chosen)
    columns = (
        rows[chosen],
        directions.station,
        directions.target,
        directions.back,
        directions.value,
        is_face_right[rows[chosen]],
        directions.zenith,
        length_of_row[rows[chosen]],
    )
    heights = zip(directions.instrument.tolist(), directions.reflector.tolist())
    return list(map(_Sight._make, zip(*(column.tolist() for column in columns), heights)))


def _merged(observations: PlaneObservations, rows: Array, mean_row: Array, is_face_right: Array) -> tuple[Array, Array]:
    """Return each observation's value with the means put in, and its count of readings.

    A mean is put at the first of its readings, and the others get a count of zero.
    """
    members: dict[tuple[int, int], list[int]] = {}
    is_meaned = np.bincount(mean_row)[mean_row[rows]] > 1
    for index in np.flatnonzero(is_meaned).tolist():
        members.setdefault((mean_row[rows[index]], observations.kind[index]), []).append(index)
    values = observations.value.copy()
    counts = np.ones(len(values), dtype=int)
    for (_, kind), indices in members.items():
        first = values[indices[0]]
        differences = values[indices] - first
        faces = is_face_right[rows[indices]].tolist()
        if kind == Kind.DIRECTION:
            values[indices[0]] = (first + _mean_of_faces(list(map(wrap_degrees, differences)), faces)) % 360
        elif kind == Kind.ZENITH:
            values[indices[0]] = first + _mean_of_faces(differences.tolist(), faces)
        else:
            values[indices[0]] = first + differences.mean()
        counts[indices] = 0
        counts[indices[0]] = len(indices)
    return values, counts


def mean_rounds(observations: PlaneObservations, rows: Array, is_face_right: Array) -> Means:
    """Return the observations with the two faces and the rounds meaned, and the checks of those rounds.

    `rows` has each observation's row of the book, and `is_face_right` the face of each row. The directions have their
    sets, and they and the zenith angles are as in face left. A mean keeps the `error` of its first reading.
    """
    checks = RoundChecks(*(Spreads(rows=[], values=[]) for _ in RoundChecks._fields))
    mean_row = np.arange(len(is_face_right))
    reading_of_row = np.full(len(mean_row), np.nan)
    set_of_row = np.full(len(mean_row), -1)
    joined_sets = _joined_sets(_sights(observations, rows, is_face_right)) if is_face_right.any() else []
    for sights in joined_sets:
        set_rows = [sight.row for sight in sights]
        reading_of_row[set_rows] = [sight.reading for sight in sights]
        set_of_row[set_rows] = sights[0].booked_set
        targets = list(_two_face_targets(sights).values())
        if targets:
            _check_set(checks, targets)
        for group in (group for of_target in targets for group in _at_same_heights(of_target)):
            mean_row[[sight.row for sight in group]] = group[0].row
            _note(checks.length, group[0].row, _range([sight.length for sight in group]))
    if checks.lone_round.values:
        collimation = median(checks.lone_round.values)
        checks.lone_round.values[:] = [difference - collimation for difference in checks.lone_round.values]

    is_in_joined_set = (observations.kind == Kind.DIRECTION) & (set_of_row[rows] >= 0)
    on_joined_zero = observations._replace(
        value=np.where(is_in_joined_set, reading_of_row[rows], observations.value),
        back=np.where(is_in_joined_set, set_of_row[rows], observations.back),
    )
    values, counts = _merged(on_joined_zero, rows, mean_row, is_face_right)
    is_kept = counts > 0
    means = on_joined_zero._replace(value=values).only(is_kept)
    rows_of_means = mean_row[rows[is_kept]]
    # A distance is reduced with the mean zenith angle of its row.
    zenith_of_row = np.full(len(mean_row), np.nan)
    zenith_of_row[rows_of_means[means.kind == Kind.ZENITH]] = means.value[means.kind == Kind.ZENITH]
    zenith = np.where(np.isnan(zenith_of_row[rows_of_means]), means.zenith, zenith_of_row[rows_of_means])
    return Means(
        observations=means._replace(zenith=zenith),
        rows=rows_of_means,
        counts=counts[is_kept],
        mean_row=mean_row,
        checks=checks,
    )


def error_factors(counts: Array, errors_are_stated: bool) -> Array:
    """Return what the standard deviation of one reading is multiplied by, for means of `counts` readings.

    A mean weighs as much as its readings together. But further rounds do not lessen the error of centring, so unless
    the errors are stated, all the weights are scaled until the typical mean counts as one round of two readings.
    """
    means = counts[counts > 1]
    typical_rounds = 1.0 if errors_are_stated or not means.size else np.median(means) / 2
    return np.asarray(np.sqrt(typical_rounds / counts))
