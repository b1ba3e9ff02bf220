"""The tool that reads a table as every other tool does, and writes it out cleaned and typed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....geodesy.formats.tables import headers
from ....geodesy.messages import mark, tr
from ...inputs.table import Table
from ...outputs import columns
from ...outputs.columns import number
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job

_ANGLE_COLUMNS = (
    columns.LATITUDE,
    number("astro_lat", mark("Astronomic latitude"), "°", 9),
    columns.LONGITUDE,
    number("astro_lon", mark("Astronomic longitude"), "°", 9),
)
# For the role of each angle column, whether it is read as a latitude or as a longitude. The role is also the name of
# the output column.
_AXIS_OF_ROLE = {"lat": "lat", "astro_lat": "lat", "lon": "lon", "astro_lon": "lon"}
# An empty string tells the table reader to work out the decimal mark from the file.
_DECIMAL_MARKS = {"auto": "", "point": ".", "comma": ","}


def _find_angle_columns(table: Table) -> dict[str, int]:
    """Return the first column of each kind of latitude and longitude that the table has, by its role."""
    column_of_role = {}
    for role in _AXIS_OF_ROLE:
        candidates = headers.candidates(table.headers, role)
        if candidates:
            column_of_role[role] = candidates[0]
    return column_of_role


class ImportTable(Tool):
    """Turn a CSV, text or Excel file into a typed table, with its angles in decimal degrees if that is asked for."""

    ID = "importtable"
    GROUP = "coordinates"
    TITLE = mark("Import a table")
    HELP = mark(
        "Turns a CSV, text or Excel file into a clean table, with numbers stored as numbers. It handles the CP949 and "
        "UTF-16 encodings, title and unit rows, thousands marks, ditto marks and #N/A, and keeps identifiers such as "
        "001 as text.\n"
        "The other tools read tables the same way, so you need not import a file first. Use this tool to see how a "
        "file is read, or to choose its encoding, decimal mark or sheet yourself."
    )
    KEYWORDS = "csv,excel,xlsx,encoding,cp949,표,엑셀,가져오기,불러오기,인코딩,한글,깨짐"
    COLUMNS = {"OUTPUT": _ANGLE_COLUMNS}

    def define(self) -> Iterator[Any]:
        help_text = tr("A CSV, text or Excel file, or a shapefile.")
        yield parameters.file(
            "INPUT", "Table file", help_text, "*.csv *.txt *.tsv *.dat *.xlsx *.xls *.ods *.shp *.dbf"
        )
        automatic = {"auto": tr("Automatic")}
        encodings = automatic | {"utf-8": "UTF-8", "cp949": "CP949 / EUC-KR", "utf-16": "UTF-16", "cp1252": "CP1252"}
        yield parameters.choice(
            "ENCODING", "Encoding", "Set it only if the text comes out garbled.", encodings, advanced=True
        )
        decimal_marks = automatic | {"point": "1,234.5", "comma": "1.234,5"}
        help_text = tr(
            "Set it if the file does not show whether the comma in a number such as 1,234 separates thousands or "
            "decimals."
        )
        yield parameters.choice("DECIMAL", "Decimal mark", help_text, decimal_marks, advanced=True)
        yield parameters.text("SHEET", "Sheet", "The sheet of a workbook. Empty takes the first.", advanced=True)
        help_text = tr("If this is not ticked, latitudes and longitudes stay as they are written.")
        yield parameters.flag(
            "DEGREES", "Convert latitudes and longitudes to decimal degrees", help_text, advanced=True
        )
        yield parameters.packed()
        yield parameters.layer_output(
            "OUTPUT", "Table", "The rows of the file, cleaned, with numbers stored as numbers.", parameters.ANY_TABLE
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        encoding = job.choice("ENCODING")
        table = job.table(
            "INPUT",
            encoding="" if encoding == "auto" else encoding,
            decimal=_DECIMAL_MARKS[job.choice("DECIMAL")],
            sheet=job.text("SHEET"),
        )
        # Ticking PACKED, which says that angles are written as DD.MMSS, also asks for them to be converted.
        converts_angles = job.flag("DEGREES") or table.stated.packed
        angle_columns = _find_angle_columns(table) if converts_angles else {}
        omitted = set(_AXIS_OF_ROLE) - set(angle_columns)
        writer = job.layer("OUTPUT", table.wkb_type, table.crs, table, without=omitted)
        rejects = job.rejects(table)
        for batch in table.batches():
            degrees = {
                role: batch.angles(column, _AXIS_OF_ROLE[role], required=False)
                for role, column in angle_columns.items()
            }
            writer.write(degrees, batch.blobs, batch.columns, rejects.sift(batch))
        rejects.finish()
