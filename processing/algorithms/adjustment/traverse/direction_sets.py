"""Giving a field book's directions their sets, and telling the user what was decided.

A direction is a reading of the horizontal circle, and a set is the directions at one station that share one zero of the
circle. A reading in face right, with the telescope reversed, is 180° from the same reading in face left.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.formats.numbers import BLANKS
from .....geodesy.messages import listing, mark, refusal
from .....geodesy.numerics.arrays import Array, wrap_degrees
from ....base.log import Log
from ....inputs.batch import Batch

if TYPE_CHECKING:
    from .....geodesy.terrestrial import CircleReadings, DirectionSets, PlaneObservations

# The warning for each kind of guess that the core makes about a set or a face. The keys are the names of the members of
# `geodesy.terrestrial.Doubt`. They are strings because importing that enum would slow the plugin's start-up.
_WARNINGS = {
    "MISCLOSED": mark(
        "These readings disagree with an earlier reading of the same target, and are kept in its set: {rows}. Check "
        "them against the field book. If the horizontal circle was reset there, number the sets in a column “set”."
    ),
    "NEW_ZERO": mark(
        "These readings disagree with an earlier reading of the same target, so each starts a new set: {rows}. If "
        "such a reading is really a booking error, the points observed after it will be wrong, and no test will show "
        "it. Check the readings, and number the sets in a column “set”."
    ),
    "NEW_SET_UP": mark(
        "A new set is started at these readings: {rows}. The only sign that the instrument was set up again is a "
        "second reading of zero or a new instrument height. To be sure, number the sets in a column “set”."
    ),
    "SAME_SET_UP": mark(
        "At these readings the circle reads zero again or the instrument height changes: {rows}. There is no "
        "backsight to orient a new set, so they stay in the previous set. If the instrument was set up again, add its "
        "backsight, and number the sets in a column “set”."
    ),
    "RETURN": mark(
        "At these readings the field book returns to a station after other work: {rows}. They are taken into the same "
        "set as that station's earlier readings. If the instrument was set up again, give them a number of their own "
        "in a column “set”."
    ),
    "NUMBER_REUSED": mark(
        "These readings reuse an earlier set's number after other work, but the zero of the circle is different, so "
        "they start a new set: {rows}. Give each set of a station a number of its own."
    ),
    "FACE": mark(
        "These readings follow a reading in face right, and have no zenith angle to show their own face, so the face "
        "is assumed: {rows}. If the assumed face is wrong, they and the readings after them are 180° off. Give the "
        "zenith angles."
    ),
}


class BookedDirections(NamedTuple):
    """All of a book's circle readings. Rejected rows are among them, since one may still show where a set starts.

    `places` says where each reading stands in the file, such as "line 12". `is_usable` is a mask of the readings whose
    row is not rejected, which are the ones that are adjusted.
    """

    readings: CircleReadings
    places: list[str]
    is_usable: Array


def booked_directions(batch: Batch, every_row: CircleReadings) -> BookedDirections:
    """Return the rows that have a circle reading, out of `every_row`, in which the other rows have a reading of NaN.

    A rejected row is included if it names a target other than its station, and its reading is within ±360°.
    """
    has_target = [
        target not in BLANKS and target != station for station, target in zip(every_row.station, every_row.target)
    ]
    is_sound = batch.usable | (np.array(has_target) & (np.abs(every_row.reading) <= 360))
    rows = np.flatnonzero(np.isfinite(every_row.reading) & is_sound).tolist()
    # The zenith angle may be what is wrong with a rejected row.
    zenith = np.where(batch.usable, every_row.zenith, np.nan)
    # Instruments write zero for no height.
    height = np.where(every_row.instrument_height == 0, np.nan, every_row.instrument_height)
    readings = geodesy.terrestrial.CircleReadings(
        station=[every_row.station[row] for row in rows],
        set_label=[every_row.set_label[row] for row in rows],
        target=[every_row.target[row] for row in rows],
        reading=every_row.reading[rows],
        zenith=zenith[rows],
        instrument_height=height[rows],
    )
    places = [batch.place(row) for row in rows]
    return BookedDirections(readings=readings, places=places, is_usable=batch.usable[rows])


def _report_doubts(log: Log, booked: BookedDirections, sets: DirectionSets) -> None:
    """Warn of each reading whose set or face had to be guessed. Raises if nothing tells the two faces apart."""
    rows_by_doubt: dict[str, list[int]] = {}
    for row, doubt in sets.doubts.items():
        rows_by_doubt.setdefault(doubt.name, []).append(row)
    if "FACES_MIXED" in rows_by_doubt:
        raise refusal(
            "At {place} a target is read in both faces, one after the other, but nothing shows which reading is face "
            "left. Give the zenith angles, or the mean of the two faces.",
            place=booked.places[rows_by_doubt["FACES_MIXED"][0]],
        )
    stations = booked.readings.station
    targets = booked.readings.target
    for doubt_name, rows in rows_by_doubt.items():
        named = [f"{stations[row]}–{targets[row]} ({booked.places[row]})" for row in rows]
        log.warn(_WARNINGS[doubt_name], rows=listing(named))


def _report_counts(log: Log, booked: BookedDirections, sets: DirectionSets) -> None:
    """Log how many sets each station has."""
    # A set is identified by the row of its first reading.
    first_rows = np.unique(sets.first_row[booked.is_usable])
    counts = Counter(booked.readings.station[row] for row in first_rows.tolist())
    listed = [f"{station}: {count}" for station, count in counts.most_common()]
    log.info("Sets of directions at each station: {counts}.", counts=listing(listed, most=300))


def with_sets(
    log: Log, observations: PlaneObservations, booked: BookedDirections, known: Collection[str]
) -> tuple[PlaneObservations, Array]:
    """Return the observations with each direction in its set and in face left, and a mask of those read in face right.

    `known` names the known points.
    """
    is_direction = observations.kind == geodesy.terrestrial.Kind.DIRECTION
    is_face_right = np.zeros(len(is_direction), dtype=bool)
    if not is_direction.any():
        return observations, is_face_right
    sets = geodesy.terrestrial.find_sets(booked.readings, known)
    _report_doubts(log, booked, sets)
    _report_counts(log, booked, sets)
    # A direction has no backsight, so the core uses `back` to identify its set, here by the set's first row.
    back = observations.back.copy()
    back[is_direction] = sets.first_row[booked.is_usable]
    value = observations.value.copy()
    value[is_direction] = sets.reading[booked.is_usable]
    is_face_right[is_direction] = np.abs(wrap_degrees(sets.reading - booked.readings.reading))[booked.is_usable] > 90
    return observations._replace(back=back, value=value), is_face_right
