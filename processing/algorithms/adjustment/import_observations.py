"""The tool that turns staff books and instruments' files into a table of observations, to inspect and edit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import isnan
from typing import TYPE_CHECKING, Any

import numpy as np

from ....geodesy.messages import mark, refusal
from ...outputs.columns import Column
from ...outputs.layers import NO_GEOMETRY, POINT
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from .levelling.columns import SET_UP_COLUMNS
from .levelling.tool import name_parameters
from .traverse.columns import MEASUREMENT_COLUMNS, STORED_POINT_COLUMNS

if TYPE_CHECKING:
    from ....geodesy.formats.instruments import LevelBook, Sight, StationFile

# Those that only a table of levelling has come first, and a run leaves out the columns of the other kind.
_OBSERVATION_COLUMNS = (
    *(column for column in SET_UP_COLUMNS if column not in MEASUREMENT_COLUMNS),
    *MEASUREMENT_COLUMNS,
)


def _write_observations(job: Job, rows: Sequence[Mapping[str, Any]], columns: Sequence[Column]) -> None:
    """Write OUTPUT with the `columns` of one kind of instrument."""
    others = [column.name for column in _OBSERVATION_COLUMNS if column not in columns]
    values = {column.name: [row[column.name] for row in rows] for column in columns}
    job.layer("OUTPUT", NO_GEOMETRY, None, without=others).write(values)


def _write_heights(job: Job, books: Sequence[LevelBook]) -> None:
    """Write POINTS: each point to which a file gives a height, with the first such height."""
    first_sights: dict[str, Sight] = {}
    for book in books:
        for sight in book.sights:
            if not isnan(sight.stated_height):
                first_sights.setdefault(sight.name, sight)
    sights = first_sights.values()
    values = {
        "name": list(first_sights),
        "north": [None] * len(sights),
        "east": [None] * len(sights),
        "h_ortho": [sight.stated_height for sight in sights],
        "code": [sight.note for sight in sights],
    }
    job.layer("POINTS", NO_GEOMETRY, None, without=("kind", "file", "line")).write(values)


def _import_levelling(job: Job) -> None:
    # Imported only for a run, since this module is loaded whenever QGIS starts.
    from .common.observations import warn_of_near_twins
    from .levelling.books import name_places, read_books
    from .levelling.set_up_table import set_up_rows

    books = read_books(job, "INPUT")
    if not books:
        raise refusal(
            "{file} is neither a staff book nor an instrument's file that this tool reads. "
            "A staff book needs headers such as 측점, 후시 and 전시, or B.S and F.S. "
            "A table of angles, distances or height differences goes into its adjustment as it is.",
            file=job.origin("INPUT").title,
        )
    books, _ = name_places(job, books, known_heights={})
    rows = list(set_up_rows(books))
    warn_of_near_twins(job.log, [row[end] for row in rows for end in ("from", "to")])
    _write_observations(job, rows, SET_UP_COLUMNS)
    _write_heights(job, books)


def _import_total_stations(job: Job, files: Sequence[StationFile]) -> None:
    from .common.layers import point_shapes
    from .common.styles import stored_point_style
    from .traverse.names import joined_names
    from .traverse.raw_files import measurement_rows, point_row

    rows = list(measurement_rows(files))
    if not rows and not any(file.points for file in files):
        raise refusal("{file} holds neither measurements nor coordinates. Export the job again.", file=files[0].title)
    joined = joined_names(job, {row[end] for row in rows for end in ("station", "target")})
    for row in rows:
        row.update({end: joined.get(row[end], row[end]) for end in ("station", "target")})
    _write_observations(job, rows, MEASUREMENT_COLUMNS)

    points = [point_row(file, point) for file in files for point in file.points]
    values = {column.name: [point[column.name] for point in points] for column in STORED_POINT_COLUMNS}
    writer = job.layer("POINTS", POINT, None)
    writer.style = stored_point_style
    writer.write(values, point_shapes(np.array([values["north"], values["east"]], dtype=float).T))


class ImportObservations(Tool):
    """Reads staff books and instruments' files into the tables that the adjustments take."""

    ID = "importobservations"
    GROUP = "terrestrial"
    TITLE = mark("Import observations")
    HELP = mark(
        "Turns an instrument's file or a staff book (야장) into a table that you can inspect and edit. The format is "
        "found from the content.\n"
        "Total stations: Sokkia SDR33 and SDR2x, Leica GSI, Topcon GTS-7 and GTS-210, Nikon RAW, Trimble M5 and "
        "JobXML, and RW5. Digital levels: Trimble DiNi and Leica.\n"
        "“Adjust a traverse” and “Adjust levelling” take this table, and also take the files themselves."
    )
    KEYWORDS = "staff book,level book,field book,digital level,dini,m5,leica,dna,gsi,raw"
    KEYWORDS += ",total station,sokkia,sdr,topcon,gts,nikon,trimble,jobxml,jxl,carlson,rw5"
    KEYWORDS += ",야장,기고식,승강식,고차식,전자레벨,디지털레벨,수준측량,가져오기,토털스테이션,광파기"
    COLUMNS = {"OUTPUT": _OBSERVATION_COLUMNS, "POINTS": STORED_POINT_COLUMNS}

    def define(self) -> Iterator[Any]:
        yield from parameters.tables(
            "INPUT",
            "Instrument's file or staff book",
            "A total station's raw file, a digital level's M5 or GSI file, or a staff book as CSV or Excel.",
        )
        yield from name_parameters()
        yield parameters.layer_output(
            "OUTPUT",
            "Imported observations",
            "A row for each measurement of a total station, or for each foresight and intermediate sight of a level, "
            "with its file and line.",
            parameters.ANY_TABLE,
        )
        yield parameters.layer_output(
            "POINTS",
            "Points in the file",
            "The coordinates and heights as the file gives them. They are not adjusted, and may be the instrument's "
            "rough values.",
            parameters.ANY_TABLE,
            optional=True,
        )

    def execute(self, job: Job) -> None:
        from .traverse.raw_files import read_station_files

        if files := read_station_files(job, "INPUT"):
            _import_total_stations(job, files)
        else:
            _import_levelling(job)
