"""A field book's circle readings as sets of directions. The readings of a set share one unknown zero.

A pointing is one row of the book. A visit is a run of successive rows with the same station and set label. A set-up is
one or more visits during which the instrument is taken to have stayed in place, and holds one or more sets. A doubt is
something that the book does not settle about a row, so that it had to be assumed.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from .angle_conventions import face_left
from .faces import doubts_after, face_left_readings
from .pointings import Doubt, Pointing, first_of_each_target
from .set_breaks import split_into_sets


class CircleReadings(NamedTuple):
    """The rows of a field book that have a circle reading, in the book's order."""

    station: Sequence[Hashable]
    """The name of the point at which the instrument stands."""
    set_label: Sequence[str]
    """The number that the book gives the set. It is empty where the book gives none."""
    target: Sequence[Hashable]
    """The name of the point that is sighted."""
    reading: Array
    """The horizontal circle in degrees, as booked in either face."""
    zenith: Array
    """The zenith angle in degrees, as booked in either face, or NaN."""
    instrument_height: Array
    """Metres. NaN if the row does not give it."""


class DirectionSets(NamedTuple):
    """Circle readings, grouped into sets. Rows are those of the `CircleReadings`."""

    first_row: Array
    """For each reading, the row at which its set starts."""
    reading: Array
    """Each reading as in face left, in degrees."""
    doubts: dict[int, Doubt]
    """By row, what the book does not settle."""


class _Visit(NamedTuple):
    """Successive rows with one station and one set label."""

    station: Hashable
    set_label: str
    pointings: list[Pointing]


def _pointings(book: CircleReadings, known: Collection[Hashable]) -> Iterator[Pointing]:
    """Yield a pointing for each row of the book. `known` are the names of the known points."""
    readings, _ = face_left(book.reading, book.zenith)
    placed = set(known)
    for row, target in enumerate(book.target):
        zenith = float(book.zenith[row])
        yield Pointing(
            row=row,
            target=target,
            booked=float(book.reading[row]),
            reading=float(readings[row]),
            is_face_right=None if np.isnan(zenith) else zenith > 180,
            instrument_height=float(book.instrument_height[row]),
            may_be_backsight=target in placed,
        )
        placed.update((book.station[row], target))


def _visits(book: CircleReadings, known: Collection[Hashable]) -> list[_Visit]:
    """Return the book's pointings, split wherever the station or the set label changes."""

    def station_and_label(pointing: Pointing) -> tuple[Hashable, str]:
        return book.station[pointing.row], book.set_label[pointing.row]

    return [
        _Visit(station=station, set_label=set_label, pointings=list(pointings))
        for (station, set_label), pointings in groupby(_pointings(book, known), station_and_label)
    ]


def _is_in_order_of_work(visits: list[_Visit]) -> bool:
    """Return whether the book's rows are in the order in which they were observed.

    Nobody comes back to a station to read one direction. If a station has several visits and one is a single row, the
    book must have been sorted by something else, such as the target.
    """
    visit_counts = Counter((visit.station, visit.set_label) for visit in visits)
    return all(len(visit.pointings) > 1 or visit_counts[visit.station, visit.set_label] == 1 for visit in visits)


def _has_same_zero(earlier: list[Pointing], later: list[Pointing]) -> bool | None:
    """Return whether two visits to a station have the same zero of the circle. None if the book does not show it."""
    first_of_target = first_of_each_target(earlier)
    repeated = [pointing for pointing in later if pointing.target in first_of_target]
    if repeated:
        return any(pointing.agrees_with(first_of_target[pointing.target]) for pointing in repeated)
    is_zeroed_twice = later[0].is_zeroed and any(pointing.is_zeroed for pointing in earlier)
    if is_zeroed_twice or later[0].has_other_height_than(earlier[-1]):
        return False
    return None


def _set_ups(visits: list[_Visit]) -> tuple[list[_Visit], dict[int, Doubt]]:
    """Join the visits into set-ups. Return the set-ups, and the doubts by row.

    In a book that is not in the order of work, all the visits with one station and one set label are joined. Otherwise
    visits are joined only if they have the same set number, and nothing shows that the circle moved between them.
    """
    in_order = _is_in_order_of_work(visits)
    set_ups: list[_Visit] = []
    doubts: dict[int, Doubt] = {}
    latest_set_up: dict[tuple[Hashable, str], _Visit] = {}
    for visit in visits:
        earlier = latest_set_up.get((visit.station, visit.set_label))
        row = visit.pointings[0].row
        if earlier is not None and not in_order:
            earlier.pointings.extend(visit.pointings)
            if not visit.set_label:
                doubts[row] = Doubt.RETURN
            continue
        if earlier is not None and visit.set_label:
            has_same_zero = _has_same_zero(earlier.pointings, visit.pointings)
            if has_same_zero is None:
                doubts[row] = Doubt.RETURN
            if has_same_zero is not False:
                earlier.pointings.extend(visit.pointings)
                continue
            doubts[row] = Doubt.NUMBER_REUSED
        set_ups.append(visit)
        latest_set_up[visit.station, visit.set_label] = visit
    return set_ups, doubts


def find_sets(book: CircleReadings, known: Collection[Hashable] = ()) -> DirectionSets:
    """Group the readings into sets, and bring them to face left. `known` are the names of the known points.

    A set that the book numbers is never split, whatever its readings say. Elsewhere the readings decide.
    """
    first_row = np.zeros(len(book.reading), dtype=int)
    reading = np.zeros(len(book.reading))
    set_ups, doubts = _set_ups(_visits(book, known))
    previous_set: dict[Hashable, Sequence[Pointing]] = {}  # by station
    for set_up in set_ups:
        sets: list[Sequence[Pointing]] = [set_up.pointings]
        if not set_up.set_label:
            sets, doubts_of_breaks = split_into_sets(set_up.pointings)
            for pointings in sets:  # a row that starts a set has not joined an earlier one after all
                if doubts.get(pointings[0].row) == Doubt.RETURN:
                    del doubts[pointings[0].row]
            doubts |= doubts_of_breaks
        for pointings in sets:
            rows = [pointing.row for pointing in pointings]
            first_row[rows] = rows[0]
            reading[rows], doubts_of_faces = face_left_readings(pointings)
            doubts |= doubts_after(previous_set.get(set_up.station, ()), pointings) | doubts_of_faces
            previous_set[set_up.station] = pointings
    return DirectionSets(first_row=first_row, reading=reading, doubts=dict(sorted(doubts.items())))


def number_sets(setups: Sequence[Hashable], targets: Sequence[Hashable], readings: Array) -> tuple[Array, list[int]]:
    """Return the row at which each reading's set starts, and the rows that show the book to mix both faces.

    This is `find_sets` for readings in degrees that should all be in face left, with no set numbers and no heights.
    `setups` has the station of each reading.
    """
    unknown = np.full(len(readings), np.nan)
    book = CircleReadings(
        station=setups,
        set_label=[""] * len(readings),
        target=targets,
        reading=readings,
        zenith=unknown,
        instrument_height=unknown,
    )
    # Mixed faces show only while no face is stated. The sets are then found with every reading stated as face left.
    mixed_rows = [row for row, doubt in find_sets(book).doubts.items() if doubt == Doubt.FACES_MIXED]
    in_face_left = book._replace(zenith=np.full(len(readings), 90.0))
    return find_sets(in_face_left).first_row, mixed_rows
