"""Reading a total station's field book."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.formats.numbers import BLANKS
from .....geodesy.formats.tables import headers
from .....geodesy.messages import listing, mark, refusal, tr
from .....geodesy.numerics.arrays import Array, wrap_degrees
from ....inputs.batch import Batch
from ....inputs.table import Table
from ....tool.job import Job
from ....tool.rejects import Rejects
from ..common.book import Book, find_columns, note_columns, read_errors, sift
from .direction_sets import BookedDirections

if TYPE_CHECKING:
    from .....geodesy.terrestrial import CircleReadings, PlaneObservations

_ANGULAR = ("angle", "direction", "bearing")
_KINDS = (*_ANGULAR, "distance", "slope")
ROLES = ("station", "back", "target", *_KINDS, "zenith", "h_inst", "h_target", "set", "sd_angle", "sd_dist")
_LABELS = (
    mark("angle {back}–{station}–{target}"),
    mark("direction {station}–{target}"),
    mark("bearing {station}–{target}"),
    mark("distance {station}–{target}"),
    mark("distance {station}–{target}"),
)
_STEEP = 20  # degrees from the zenith; a smaller reading could be an angle of elevation
_Columns = dict[str, Any]


class FieldBook(NamedTuple):
    """The directions among `observations` have no sets yet. Those are found from `directions` and the known points."""

    book: Book
    observations: PlaneObservations
    directions: BookedDirections
    rejects: Rejects


def _texts(batch: Batch, column: int | None) -> list[str]:
    return [""] * len(batch) if column is None else batch.texts(column, required=False)


def _set_ups(batch: Batch, columns: _Columns, angle: Array) -> tuple[list[str], list[str], Array]:
    """Each row's station, backsight and instrument height. A book writes them once for each set-up."""
    stations = _texts(batch, columns["station"])
    backs = _texts(batch, columns["back"])
    heights = batch.lengths(columns["h_inst"], required=False)
    filled = []
    for row, written in enumerate(zip(stations.copy(), backs.copy())):
        station, back = (text not in BLANKS and text for text in written)
        stations[row] = station or (stations[row - 1] if row else "")
        goes_on = row and stations[row] == stations[row - 1]
        backs[row] = back or (backs[row - 1] if goes_on else "")
        if goes_on and np.isnan(heights[row]):
            heights[row] = heights[row - 1]
        if (stations[row] and not station) or (backs[row] and not back and np.isfinite(angle[row])):
            filled.append(batch.place(row))
    if filled:
        batch.schema.log.warn(
            "An empty station or backsight is taken from the row above: {rows}.", rows=listing(filled)
        )
    return stations, backs, heights


def _angles(batch: Batch, column: int | None) -> Array:
    angles = batch.angles(column, required=False)
    if column is not None:
        batch.reject(np.abs(angles) > 360.1, tr("it is over 360°; for gon, add (gon) to the header"), column)
    return angles


def _warn_if_packed(table: Table, batch: Batch, columns: _Columns, values: dict[str, Array]) -> None:
    roles = [role for role in (*_ANGULAR, "zenith") if columns[role] is not None]
    scratch = batch.subset(range(len(batch)))
    bare = [values[role][values[role] == scratch.numbers(columns[role], required=False)] for role in roles]
    if bare and geodesy.terrestrial.look_packed(np.concatenate(bare)):
        table.log.warn("The angles are read as decimal degrees, but all of them could be DD.MMSS. If so, tick PACKED.")


def _settle_kinds(table: Table, columns: _Columns, values: dict[str, Array], sights: list[list[str]]) -> None:
    """방향각 heads both bearings and circle readings, and 수평각 both angles and readings."""
    stations, backs, targets = sights
    if columns["bearing"] is not None and columns["bearing"] == columns["direction"]:
        rows = np.flatnonzero(np.isfinite(values["bearing"])).tolist()
        lines = [(stations[row], targets[row]) for row in rows]
        header = table.headers[columns["bearing"]]
        if geodesy.terrestrial.are_bearings(lines, values["bearing"][rows]):
            other = "direction"
            text = tr(
                "“{header}” is taken as grid bearings. For circle readings, name it in DIRECTION_FIELD.", header=header
            )
        else:
            other = "bearing"
            text = tr(
                "“{header}” is taken as circle readings. For grid bearings, name it in BEARING_FIELD.", header=header
            )
        table.log.warn(text if rows else "")
        columns[other], values[other] = None, values[other] * np.nan
    if np.isfinite(values["angle"]).any() and not any(backs) and np.isnan(values["direction"]).all():
        table.log.warn(
            "No row has a backsight, so “{header}” is taken as circle readings. For angles, name BACK_FIELD.",
            header=table.headers[columns["angle"]],
        )
        columns["angle"], columns["direction"] = None, columns["angle"]
        values["angle"], values["direction"] = values["direction"], values["angle"]
    if np.isfinite(values["angle"] + values["bearing"]).sum() > max(2, np.isfinite(values["angle"]).sum() / 2):
        table.log.warn(
            "Most rows have both an angle and a bearing, and both are adjusted. If the bearings were computed from "
            "the angles, keep only the known ones."
        )


def _check_zenith_angles(batch: Batch, column: int, zenith: Array) -> None:
    """`zenith` is in face left."""
    batch.reject(geodesy.terrestrial.not_zenith_angles(zenith), tr("it is no zenith angle; level is 90°"), column)
    steep = np.flatnonzero((zenith < _STEEP) & batch.usable).tolist()
    if steep:
        batch.schema.log.warn(
            "These zenith angles are taken as sights that go steeply up: {rows}. If they are angles of elevation, "
            "write 90° minus the angle.",
            rows=listing(list(map(batch.place, steep))),
        )


def _read_lengths(batch: Batch, columns: _Columns, values: dict[str, Array]) -> None:
    """A row's slope distance serves before its horizontal one. Instruments write zero for no distance."""
    for role in ("distance", "slope"):
        lengths = batch.lengths(columns[role], required=False)
        batch.reject((lengths < 0) | (lengths > 2e5), tr("a distance must be between 0 and 200 km"), columns[role])
        values[role] = np.where(lengths == 0, np.nan, lengths)
    zenith = values["zenith"]
    has_slope = np.isfinite(values["slope"])
    _check_zenith_angles(batch, columns["zenith"], zenith)
    batch.reject(
        has_slope & np.isnan(zenith) & np.isnan(values["distance"]),
        tr("a slope distance needs a zenith angle"),
        columns["slope"],
    )
    values["slope"][np.isnan(zenith)] = np.nan
    values["distance"][np.isfinite(values["slope"])] = np.nan
    if np.isfinite(zenith + values["distance"]).any() and not has_slope.any():
        batch.schema.log.warn(
            "“{header}” is taken as horizontal, though there are zenith angles. For slope distances, name it in "
            "SLOPE_FIELD.",
            header=batch.schema.headers[columns["distance"]],
        )


def _check_rows(batch: Batch, columns: _Columns, values: dict[str, Array], sights: list[list[str]]) -> None:
    station, back, target = (np.array(names, dtype=object) for names in sights)
    batch.reject(station == "", tr("empty"), columns["station"])
    batch.reject(station == target, tr("it starts and ends at the same station"), columns["target"])
    values["angle"][(back == target) & (np.abs(wrap_degrees(values["angle"])) < 1e-9)] = np.nan
    has_angle = np.isfinite(values["angle"])
    batch.reject(has_angle & ((back == "") | (back == station)), tr("an angle needs a backsight"), columns["angle"])
    if (rows := np.flatnonzero(has_angle & (back == target) & (np.abs(wrap_degrees(values["angle"])) > 1 / 60))).size:
        raise refusal(
            "At {place} the backsight itself is read at an angle other than zero. If “{header}” holds circle readings, "
            "name it in DIRECTION_FIELD.",
            place=batch.place(rows[0]),
            header=batch.schema.headers[columns["angle"]],
        )
    batch.reject(has_angle & (back == target), tr("its backsight is its target"), columns["angle"])
    batch.reject(np.isnan([values[role] for role in _KINDS]).all(axis=0), tr("it has no angle and no distance"))


def _errors(batch: Batch, columns: _Columns, values: dict[str, Array]) -> tuple[Array, Array]:
    """As stated, of each row's angle and of its length."""
    angular = batch.numbers(columns["sd_angle"], required=False)
    column = columns["sd_angle"]
    if column is not None:
        angular *= 3600 * headers.degrees_per_unit(batch.schema.headers[column], 1 / 3600)
    is_observed = np.isfinite(values["angle"]) | np.isfinite(values["direction"])
    batch.reject((angular < 0) | ((angular == 0) & is_observed), tr("a standard deviation must be above zero"), column)
    has_length = np.isfinite(values["distance"]) | np.isfinite(values["slope"])
    return angular, read_errors(batch, columns["sd_dist"], has_length)


def _set_labels(batch: Batch, column: int | None, stations: list[str]) -> list[str]:
    """Each row's set number, or an empty text. A book writes it once for each set."""
    labels: list[str] = []
    for row, text in enumerate(_texts(batch, column)):
        if text not in BLANKS:
            labels.append(text)
        else:
            labels.append(labels[-1] if row and stations[row] == stations[row - 1] else "")
    return labels


def _booked_directions(batch: Batch, every_row: CircleReadings) -> BookedDirections:
    """Those of the rows that have a circle reading. A rejected row counts if its target and reading are sound."""
    has_target = [target not in BLANKS and target != at for at, target in zip(every_row.station, every_row.target)]
    is_sound = batch.usable | (np.array(has_target) & (np.abs(every_row.reading) <= 360))
    rows = np.flatnonzero(np.isfinite(every_row.reading) & is_sound).tolist()
    # The zenith angle may be what is wrong with a rejected row. Instruments write zero for no height.
    zenith = np.where(batch.usable, every_row.zenith, np.nan)
    height = np.where(every_row.instrument_height == 0, np.nan, every_row.instrument_height)
    readings = geodesy.terrestrial.CircleReadings(
        station=[every_row.station[row] for row in rows],
        set_label=[every_row.set_label[row] for row in rows],
        target=[every_row.target[row] for row in rows],
        reading=every_row.reading[rows],
        zenith=zenith[rows],
        instrument_height=height[rows],
    )
    return BookedDirections(readings=readings, places=list(map(batch.place, rows)), is_usable=batch.usable[rows])


def read_field_book(job: Job) -> FieldBook:
    """Read OBSERVATIONS. An error that the book does not state is NaN."""
    table = job.table("OBSERVATIONS")
    columns = find_columns(table, ROLES)
    if lacking := [role for role in ("station", "target") if columns[role] is None]:
        raise table.missing(*lacking)
    if all(columns[role] is None for role in _KINDS):
        raise table.missing(*_KINDS)
    batch = table.read_all()
    values = {role: _angles(batch, columns[role]) for role in (*_ANGULAR, "zenith")}
    _warn_if_packed(table, batch, columns, values)
    stations, backs, instrument = _set_ups(batch, columns, values["angle"])
    targets = batch.texts(columns["target"])
    _settle_kinds(table, columns, values, [stations, backs, targets])
    note_columns(table, columns)
    batch.reject(values["zenith"] < 0, tr("it is no zenith angle; level is 90°"), columns["zenith"])
    as_booked = geodesy.terrestrial.CircleReadings(
        station=stations,
        set_label=_set_labels(batch, columns["set"], stations),
        target=targets,
        reading=values["direction"],
        zenith=values["zenith"],
        instrument_height=instrument,
    )
    values["direction"], values["zenith"] = geodesy.terrestrial.face_left(values["direction"], values["zenith"])
    _read_lengths(batch, columns, values)
    _check_rows(batch, columns, values, [stations, backs, targets])
    angular_error, length_error = _errors(batch, columns, values)
    reflector = batch.lengths(columns["h_target"], required=False)
    backs = [back if has_angle else "" for back, has_angle in zip(backs, np.isfinite(values["angle"]))]
    rejects = job.rejects(table)
    keep, names, points = sift(batch, rejects, stations, backs, targets)
    readings = np.column_stack([values[role] for role in _KINDS])[keep]
    rows, kind = np.nonzero(np.isfinite(readings))
    station, back, target = points[rows].T
    source = np.flatnonzero(keep)[rows]
    observations = geodesy.terrestrial.PlaneObservations(
        kind=kind,
        station=station,
        target=target,
        back=np.where(kind == geodesy.terrestrial.Kind.ANGLE, back, -1),
        value=readings[rows, kind],
        error=np.where(kind < len(_ANGULAR), angular_error[source], length_error[source]),
        zenith=values["zenith"][source],
        instrument=np.nan_to_num(instrument[source]),
        reflector=np.nan_to_num(reflector[source]),
    )
    templates = list(map(tr, _LABELS))
    labels = [
        templates[number].format(station=stations[row], back=backs[row], target=targets[row])
        for number, row in zip(kind.tolist(), source.tolist())
    ]
    # A bearing with no error is as a rule a given one, which is held and not weighted.
    is_weighted = kind != geodesy.terrestrial.Kind.BEARING
    book = Book(
        table=table,
        batch=batch.usable_rows(),
        names=names,
        ends=points[:, ::2],
        rows=rows,
        labels=labels,
        states_every_error=bool(is_weighted.any() and np.isfinite(observations.error[is_weighted]).all()),
    )
    return FieldBook(
        book=book, observations=observations, directions=_booked_directions(batch, as_booked), rejects=rejects
    )
