"""The tool that turns staff books and instruments' files into a table of observations, to inspect and edit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import isnan
from typing import TYPE_CHECKING, Any

from ....geodesy.messages import mark
from ...outputs.columns import EAST, NAME, NORTH
from ...outputs.layers import NO_GEOMETRY
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from .levelling.columns import CODE, HEIGHT, SET_UP_COLUMNS
from .levelling.tool import name_parameters

if TYPE_CHECKING:
    from ....geodesy.formats.instruments import LevelBook, Sight


def _write_points(job: Job, books: Sequence[LevelBook]) -> None:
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
    job.layer("POINTS", NO_GEOMETRY, None).write(values)


class ImportObservations(Tool):
    """Reads staff books and digital levels' files into the table that “Adjust levelling” takes."""

    ID = "importobservations"
    GROUP = "terrestrial"
    TITLE = mark("Import observations")
    HELP = mark(
        "Turns a staff book (야장), or the file of a Trimble DiNi or Leica digital level, into a table of height "
        "differences that you can inspect and edit. The format is found from the content. The book's own arithmetic "
        "is checked, and a name that stands for several places is numbered.\n"
        "“Adjust levelling” takes this table, and also takes the files themselves."
    )
    KEYWORDS = "staff book,level book,field book,digital level,dini,m5,leica,dna,gsi,raw"
    KEYWORDS += ",야장,기고식,승강식,고차식,전자레벨,디지털레벨,수준측량,가져오기"
    COLUMNS = {
        "OUTPUT": SET_UP_COLUMNS,
        "POINTS": (
            NAME,
            NORTH._replace(meaning="empty for levelling"),
            EAST._replace(meaning="empty for levelling"),
            HEIGHT._replace(meaning="the first height that a file gives the point; it is not adjusted"),
            CODE,
        ),
    }

    def define(self) -> Iterator[Any]:
        yield from parameters.tables(
            "INPUT", "Staff book or level's file", "A staff book as CSV or Excel, or a digital level's M5 or GSI file."
        )
        yield from name_parameters()
        yield parameters.layer_output(
            "OUTPUT",
            "Imported observations",
            "A row for each foresight and intermediate sight, with its file and line.",
            parameters.ANY_TABLE,
        )
        yield parameters.layer_output(
            "POINTS",
            "Heights in the file",
            "The heights as the book or the level gives them. A line may start from a made-up height.",
            parameters.ANY_TABLE,
            optional=True,
        )

    def execute(self, job: Job) -> None:
        # Imported only for a run, since this module is loaded whenever QGIS starts.
        from .common.observations import warn_of_near_twins
        from .levelling.books import name_places, not_a_book, read_books
        from .levelling.set_up_table import set_up_rows

        books = read_books(job, "INPUT")
        if not books:
            raise not_a_book(job.origin("INPUT"))
        books, _ = name_places(job, books, known_heights={})
        rows = list(set_up_rows(books))
        warn_of_near_twins(job.log, [row[end] for row in rows for end in ("from", "to")])
        values = {column.name: [row[column.name] for row in rows] for column in SET_UP_COLUMNS}
        job.layer("OUTPUT", NO_GEOMETRY, None).write(values)
        _write_points(job, books)
