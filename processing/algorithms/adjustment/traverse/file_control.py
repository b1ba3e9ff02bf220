"""Using the coordinates and the azimuths in total stations' files, where the user has given nothing better.

Points that were keyed in or uploaded are taken as known. A station's own coordinates are often the instrument's rough
values, so they are held only where nothing else would place that station. Likewise the azimuth that a file gives a
backsight is held only where no known point orients the set.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, refusal
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....base.log import Log
from ....inputs.station_files import read_station_input
from ....tool.job import Job
from ..common.terrestrial import known_points
from . import raw_files
from .control import Control, read_control
from .read import FieldBook

if TYPE_CHECKING:
    from .....geodesy.formats.instruments import StationFile
    from .....geodesy.terrestrial import Means, PlaneObservations

# Metres. Coordinates of one point that differ by more than this are reported.
_SAME_COORDINATES = 0.01
# Metres by which a result may differ from the instrument's own coordinates without a warning.
_SAME_AS_INSTRUMENT = 0.1


class OwnPoints(NamedTuple):
    """The coordinates that the book's own files give its points, out of which the known points are chosen."""

    stored: Control
    is_entered: Array
    """By point of the book, whether its coordinates were keyed in or uploaded."""
    is_chosen_by_user: bool


def _disagree(first: raw_files.Row, second: raw_files.Row) -> bool:
    """Return whether two records of a point differ in a coordinate or a height that both have."""
    pairs = [(first[axis], second[axis]) for axis in ("north", "east", "h_ortho")]
    return any(abs(one - other) > _SAME_COORDINATES for one, other in pairs if None not in (one, other))


def _empty_zero_heights(log: Log, entered: Sequence[raw_files.Row]) -> None:
    """Take an entered height of zero as left empty, which is how an instrument stores that, unless all are zero."""
    at_zero = [row for row in entered if row["h_ortho"] == 0]
    if at_zero and any(row["h_ortho"] for row in entered):
        log.info(
            "These points have the height 0 in the instrument's file, which is taken as no height: {names}.",
            names=listing([row["name"] for row in at_zero]),
        )
        for row in at_zero:
            row["h_ortho"] = None


def _rows_by_name(log: Log, files: Sequence[StationFile], joined: dict[str, str]) -> dict[str, raw_files.Row]:
    """Return one row for each name: its last entry by hand, or else its first record.

    A name that `joined` replaces by another counts only if it was entered.
    """
    rows: dict[str, raw_files.Row] = {}
    entered_twice = []
    for file in files:
        for point in file.points:
            row = raw_files.point_row(file, point)
            if point.name in joined and row["kind"] != "entered":
                continue
            earlier = rows.setdefault(point.name, row)
            if row["kind"] != "entered":
                continue
            if earlier["kind"] == "entered" and _disagree(earlier, row):
                entered_twice.append(point.name)
            rows[point.name] = row
    if entered_twice:
        log.warn(
            "These points are entered in the instrument's file twice, with different coordinates or heights, "
            "and the later one is used: {names}.",
            names=listing(entered_twice),
        )
    _empty_zero_heights(log, [row for row in rows.values() if row["kind"] == "entered"])
    return rows


def _own_points(job: Job, book: FieldBook, grid: System | None, is_chosen_by_user: bool) -> OwnPoints | None:
    """Return the coordinates in the book's own files, or None if they place none of its points."""
    rows = _rows_by_name(job.log, book.files, book.joined)
    stations = {book.names[point] for point in book.ends[:, 0].tolist()}
    usable = {name: row for name, row in rows.items() if row["kind"] == "entered" or name in stations}
    if not any(usable[name]["north"] is not None for name in book.names if name in usable):
        return None
    table = raw_files.point_table(job.log, book.files, list(usable.values()))
    stored = read_control(job, book, grid, from_files=table)
    is_entered = np.array([name in usable and usable[name]["kind"] == "entered" for name in book.names])
    return OwnPoints(stored=stored, is_entered=is_entered, is_chosen_by_user=is_chosen_by_user)


def _holding_only(stored: Control, is_held: Array) -> Control:
    """Return the control without the position and the height of any point outside the mask `is_held`."""
    listed = stored.listed
    return stored._replace(
        listed=listed._replace(
            positions=np.where(is_held[:, None], listed.positions, np.nan),
            orthometric=np.where(is_held, listed.orthometric, np.nan),
        )
    )


def read_known_points(job: Job, book: FieldBook, grid: System | None) -> tuple[Control, OwnPoints | None]:
    """Return the known points, and the book's own points if those are what the known points are taken from.

    CONTROL may be a table, another instrument's file, or one of the book's own files. With neither CONTROL nor
    STATIONS, the book's own files serve.
    """
    count = len(book.names)
    if not job.given("CONTROL"):
        own = None if job.given("STATIONS") else _own_points(job, book, grid, is_chosen_by_user=False)
        return (_holding_only(own.stored, own.is_entered), own) if own else (Control.empty(count), None)
    origin = job.origin("CONTROL")
    file = read_station_input(job.log, origin)
    if file is None:
        return read_control(job, book, grid), None
    is_own_file = any(other.path == origin.path for other in job.origins("OBSERVATIONS"))
    own = _own_points(job, book, grid, is_chosen_by_user=True) if is_own_file else None
    if own:
        return _holding_only(own.stored, own.is_entered), own
    if is_own_file or not file.points:
        raise refusal("{file} gives no coordinates to any station. Give a table of the known points.", file=file.title)
    raw_files.log_file(job.log, file)
    rows = _rows_by_name(job.log, [file], {})
    not_entered = [name for name in book.names if name in rows and rows[name]["kind"] != "entered"]
    # A file of points alone is a list of coordinates, however its format marks them.
    if not_entered and file.measurements:
        job.log.warn(
            "These known points were not entered in {file}, but are the instrument's own values, which may be rough: "
            "{names}. They are held all the same. To hold fewer, give a table of the known points.",
            file=file.title,
            names=listing(not_entered),
        )
    table = raw_files.point_table(job.log, [file], list(rows.values()))
    return read_control(job, book, grid, from_files=table), None


class Anchored(NamedTuple):
    """A network with what has been taken from its files to place and orient it."""

    control: Control
    bearings: PlaneObservations
    """Held bearings, one for each set that is oriented as its file says."""
    rows: Array
    """The row of the book that each bearing is along."""


def _as_bearings(observed: PlaneObservations, directions: list[int], orientations: Array) -> PlaneObservations:
    """Return some directions as held bearings. `orientations` has the bearing of the zero for every observation."""
    chosen = observed.only(np.array(directions, dtype=int))
    return chosen._replace(
        kind=np.full(len(directions), geodesy.terrestrial.Kind.BEARING),
        back=np.full(len(directions), -1),
        value=(chosen.value + orientations[directions]) % 360,
        error=np.zeros(len(directions)),
    )


def _log_anchors(log: Log, book: FieldBook, own: OwnPoints | None, anchored: Anchored) -> None:
    """Say which points and azimuths were taken from the files."""
    held = np.flatnonzero(np.isfinite(anchored.control.listed.positions[:, 0]))
    names = listing([book.names[point] for point in held], most=30)
    if own and own.is_chosen_by_user:
        log.info("These points are held at their coordinates in the instrument's file: {names}.", names=names)
    elif own:
        log.warn(
            "No known points were given, so these points are held at their coordinates in the instrument's file: "
            "{names}. Those may be rough or local values. For a result to hand in, give the published ones in CONTROL.",
            names=names,
        )
    if len(anchored.rows) and held.size:
        stations = [book.names[station] for station in book.ends[anchored.rows, 0]]
        log.warn(
            "No known point orients the readings at these stations, so the azimuth in the instrument's file is used, "
            "and nothing checks it: {rows}.",
            rows=listing([f"{name} ({book.batch.place(row)})" for name, row in zip(stations, anchored.rows.tolist())]),
        )


def _sets_to_orient(directions: PlaneObservations, is_placed: Array, is_mark: Array) -> set[int]:
    """Return the sets that have a point to place, and no line whose two ends are placed. The masks are over points."""
    oriented = directions.back[is_placed[directions.station] & is_placed[directions.target]]
    return set(directions.back[~is_mark[directions.target]].tolist()) - set(oriented.tolist())


def _stations_with_coordinates(book: FieldBook, own: OwnPoints) -> list[int]:
    """Return the stations that the files give coordinates, in the order of the work.

    Of several with the very same coordinates only the first counts, since the operator left them unchanged.
    """
    first_at: dict[tuple[float, float], int] = {}
    for station in book.ends[:, 0].tolist():
        north, east = own.stored.listed.positions[station].tolist()
        if np.isfinite(north):
            first_at.setdefault((north, east), station)
    return list(first_at.values())


def _add_until_placed(
    log: Log, book: FieldBook, observed: PlaneObservations, rows: Array, control: Control, own: OwnPoints | None
) -> Anchored:
    """Add the files' azimuths and stations one at a time, in the order of the work, until every point can be placed.

    `observed` are the angles and the distances that hold on a plane, and `rows` their rows of the book.
    """
    count = len(book.names)
    orientations = book.orientations[rows]
    directions = np.flatnonzero(observed.kind == geodesy.terrestrial.Kind.DIRECTION)
    _, first_of_set = np.unique(observed.back[directions], return_index=True)
    first_directions = [row for row in np.sort(directions[first_of_set]).tolist() if np.isfinite(orientations[row])]
    is_held = np.isfinite(control.listed.positions[:, 0])
    spare_stations = _stations_with_coordinates(book, own) if own else []
    held_directions: list[int] = []
    while first_directions or spare_stations:
        log.check_cancel()
        known = known_points(control.listed.positions, control.listed.errors)
        with_bearings = observed.followed_by(_as_bearings(observed, held_directions, orientations))
        is_placed = geodesy.terrestrial.reachable_points(with_bearings, count, known)
        sets_to_orient = _sets_to_orient(observed.only(directions), is_placed, observed.marks(count, known.points))
        first_directions = [row for row in first_directions if observed.back[row] in sets_to_orient]
        spare_stations = [station for station in spare_stations if not is_placed[station]]
        direction = next((row for row in first_directions if is_placed[observed.station[row]]), None)
        if direction is not None:
            first_directions.remove(direction)
            held_directions.append(direction)
        elif own and spare_stations:
            is_held[spare_stations.pop(0)] = True
            control = _holding_only(own.stored, is_held | own.is_entered)
        else:
            break
    anchored = Anchored(
        control=control, bearings=_as_bearings(observed, held_directions, orientations), rows=rows[held_directions]
    )
    _log_anchors(log, book, own, anchored)
    return anchored


def _as_the_circle_read(book: FieldBook, observed: PlaneObservations, rows: Array, control: Control) -> Anchored:
    """Return a free network with its first set oriented as the instrument had it, or else with zero to the north."""
    first = np.flatnonzero(observed.kind == geodesy.terrestrial.Kind.DIRECTION)[:1].tolist()
    bearings = _as_bearings(observed, first, np.nan_to_num(book.orientations[rows]))
    return Anchored(control=control, bearings=bearings, rows=rows[first])


def anchor(job: Job, book: FieldBook, means: Means, control: Control, own: OwnPoints | None) -> Anchored:
    """Return the known points, with whatever the files have to add to them to place and orient the network."""
    in_plan = geodesy.terrestrial.holds_on_plane(means.observations)
    observed = means.observations.only(in_plan)
    rows = means.rows[in_plan]
    has_known_points = own is not None or np.isfinite(control.listed.positions).any()
    if has_known_points and not job.given("BASELINES"):  # baselines orient a network themselves
        return _add_until_placed(job.log, book, observed, rows, control, own)
    if book.is_from_instrument and not (has_known_points or job.given("STATIONS") or job.given("BASELINES")):
        return _as_the_circle_read(book, observed, rows, control)
    return Anchored(control=control, bearings=observed.only(rows[:0]), rows=rows[:0])


def compare_with_instrument(log: Log, book: FieldBook, positions: Array) -> None:
    """Warn of the points that come out far from the instrument's own coordinates, though those placed the network.

    `positions` has north, east and height by point.
    """
    point_of = {name: point for point, name in enumerate(book.names)}
    stored = [point for file in book.files for point in file.points if point.name in point_of]
    computed = [point for point in stored if point.kind == geodesy.formats.instruments.PointKind.COMPUTED]
    if not computed:
        return
    own = np.array([(point.north, point.east, point.height) for point in computed])
    gaps = np.fmax.reduce(np.abs(positions[[point_of[point.name] for point in computed]] - own), axis=1)
    far = [row for row in np.argsort(-np.nan_to_num(gaps)).tolist() if gaps[row] > _SAME_AS_INSTRUMENT]
    if far:
        log.warn(
            "These points come out more than {limit:g} m from the coordinates or the height "
            "that the instrument recorded: {rows}. The measurements are used. "
            "Look for a set-up, an offset or a height that the file does not record.",
            limit=_SAME_AS_INSTRUMENT,
            rows=listing([f"{computed[row].name} {gaps[row]:.3f} m" for row in far]),
        )
