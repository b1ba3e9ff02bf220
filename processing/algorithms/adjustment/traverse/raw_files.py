"""Reading total stations' files, and laying out their measurements and their points as tables.

“Adjust a traverse” reads the same table of measurements that “Import observations” writes, so both give one result.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ..... import geodesy
from .....geodesy.messages import refusal, tr
from ....base.log import Log
from ....inputs.listed_table import ListedTable
from ....inputs.station_files import read_station_input
from ....outputs.columns import Column
from ....tool.job import Job
from ..common.copies import without_copies
from .columns import MEASUREMENT_COLUMNS, STORED_POINT_COLUMNS

if TYPE_CHECKING:
    from .....geodesy.formats.instruments import StationFile, StoredPoint

_DECIMALS = 9  # far finer than any reading, in degrees or in metres

Row = dict[str, Any]
"""The cells of a row by their columns' names. None is an empty cell."""


def _readings(file: StationFile) -> str:
    """Return all that a file holds, by which a copy of it is known. It is text, since NaN never equals NaN."""
    return repr((file.sets, file.points))


def log_file(log: Log, file: StationFile) -> None:
    """Say what a file was read as, and pass on its warnings."""
    log.info(
        "{file} is read as: {format}. Stations: {stations}; measurements: {measurements}; points with coordinates: "
        "{points}.",
        file=file.title,
        format=file.format,
        stations=len({measured.station for measured in file.sets}),
        measurements=len(file.measurements),
        points=len(file.points),
    )
    for warning in file.warnings:
        log.warn(warning)


def read_station_files(job: Job, parameter: str) -> list[StationFile]:
    """Return the total stations' files that were given for a parameter. The list is empty if no input is one.

    Raises GeodesyError if only some of the inputs are.
    """
    origins = job.origins(parameter)
    read = [read_station_input(job.log, origin) for origin in origins]
    files = [file for file in read if file is not None]
    if not files:
        return []
    for origin, file in zip(origins, read):
        if file is None:
            raise not_a_station_file(origin.title)
        job.warn_of_unread_layers(origin, [origin])
    if len(files) > 1:
        files = geodesy.formats.instruments.number_reused_shots(without_copies(job.log, files, _readings))
    for file in files:
        log_file(job.log, file)
    return files


def not_a_station_file(title: str) -> Exception:
    """Return the error to raise for one of several inputs that is no total station's file."""
    return refusal(
        "{file} is not a total station's file, and only such files can be read together. To combine them with a table, "
        "run “Import observations” on the files, and add the table's rows to its result.",
        file=title,
    )


def _as_cell(value: Any) -> Any:
    """Return a value as a table holds it: None for NaN, and a number without the noise of its conversion."""
    if not isinstance(value, float):
        return value
    return None if math.isnan(value) else round(value, _DECIMALS)


def _as_cells(row: Row) -> Row:
    return {name: _as_cell(value) for name, value in row.items()}


def measurement_rows(files: Sequence[StationFile]) -> Iterator[Row]:
    """Yield a row of `MEASUREMENT_COLUMNS` for each measurement. Each station's sets are numbered from 1."""
    set_counts: Counter[str] = Counter()
    for file in files:
        for measured in file.sets:
            set_counts[measured.station] += 1
            for measurement in measured.measurements:
                row = {
                    "station": measured.station,
                    "target": measurement.target,
                    "set": set_counts[measured.station],
                    "face": 2 if measurement.is_face_right else 1,
                    "direction": measurement.direction,
                    "zenith": measurement.zenith,
                    "slope": measurement.slope,
                    "distance": measurement.horizontal,
                    "h_inst": measurement.instrument_height,
                    "h_target": measurement.target_height,
                    "code": measurement.code,
                    "orient": measured.orientation,
                    "file": file.title,
                    "line": measurement.line_number,
                }
                yield _as_cells(row)


def point_row(file: StationFile, point: StoredPoint) -> Row:
    """Return a row of `STORED_POINT_COLUMNS` for one of a file's points."""
    row = {
        "name": point.name,
        "north": point.north,
        "east": point.east,
        "h_ortho": point.height,
        "code": point.code,
        "kind": point.kind.value,
        "file": file.title,
        "line": point.line_number,
    }
    return _as_cells(row)


def _as_table(log: Log, files: Sequence[StationFile], columns: Sequence[Column], rows: list[Row]) -> ListedTable:
    """Return rows as a table whose messages point to the lines of the files."""
    places = [tr("line {number}", number=row["line"]) for row in rows]
    if len(files) > 1:
        places = [f"{row['file']}, {place}" for row, place in zip(rows, places)]
    title = ", ".join(file.title for file in files)
    return ListedTable(log, title, {column.name: column.kind for column in columns}, rows, places)


def measurement_table(log: Log, files: Sequence[StationFile]) -> ListedTable:
    """Return the files' measurements as a field book. Raises GeodesyError if they have none."""
    rows = list(measurement_rows(files))
    if not rows:
        raise refusal(
            "{file} holds no measurements, only coordinates. Give it as CONTROL, or read its points with “Import "
            "observations”. For the measurements, export the job from the instrument as raw data.",
            file=files[0].title,
        )
    return _as_table(log, files, MEASUREMENT_COLUMNS, rows)


def point_table(log: Log, files: Sequence[StationFile], rows: list[Row]) -> ListedTable:
    """Return rows of `point_row` as a table of points."""
    return _as_table(log, files, STORED_POINT_COLUMNS, rows)
