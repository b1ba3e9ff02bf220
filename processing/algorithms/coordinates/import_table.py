"""The table reader on its own."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....geodesy.formats.tables import headers
from ....geodesy.messages import mark, tr
from ...outputs import columns
from ...outputs.columns import number
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job

_ANGLES = (
    columns.LATITUDE,
    number("astro_lat", mark("Astronomic latitude"), "°", 9),
    columns.LONGITUDE,
    number("astro_lon", mark("Astronomic longitude"), "°", 9),
)


class ImportTable(Tool):
    ID = "importtable"
    GROUP = "coordinates"
    TITLE = mark("Import a table")
    HELP = mark(
        "Turns a CSV, text or Excel file into a clean table with numbers typed as numbers. It copes with CP949 and "
        "UTF-16, title and unit rows, thousands marks, ditto marks and #N/A, and keeps identifiers such as 001 as "
        "text.\n"
        "The other tools read tables the same way, so use this to look at a file, or to settle its encoding, decimal "
        "mark or sheet."
    )
    KEYWORDS = "csv,excel,xlsx,encoding,cp949,표,엑셀,가져오기,불러오기,인코딩,한글,깨짐"
    COLUMNS = {"OUTPUT": _ANGLES}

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
        marks = automatic | {"point": "1,234.5", "comma": "1.234,5"}
        help_text = tr("Set it if the file does not show whether 1,234 is a thousand.")
        yield parameters.choice("DECIMAL", "Decimal mark", help_text, marks, advanced=True)
        yield parameters.text("SHEET", "Sheet", "The sheet of a workbook. Empty takes the first.", advanced=True)
        help_text = tr("Otherwise they stay as they are written.")
        yield parameters.flag("DEGREES", "Convert latitudes and longitudes to decimal degrees", help_text, True)
        yield parameters.packed()
        yield parameters.layer_output("OUTPUT", "Table", "The same rows, cleaned and typed.", parameters.ANY_TABLE)
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table(
            "INPUT",
            encoding=job.choice("ENCODING").replace("auto", ""),
            decimal={"point": ".", "comma": ","}.get(job.choice("DECIMAL"), ""),
            sheet=job.text("SHEET"),
        )
        roles = [column.name for column in _ANGLES]
        converting = job.flag("DEGREES") or table.stated.packed
        angles = {role: found[0] for role in roles if converting and (found := headers.candidates(table.headers, role))}
        writer = job.layer("OUTPUT", table.wkb_type, table.crs, table, without=set(roles) - set(angles))
        rejects = job.rejects(table)
        for batch in table.batches():
            values = {role: batch.angles(column, role[-3:], required=False) for role, column in angles.items()}
            writer.write(values, batch.blobs, batch.columns, rejects.sift(batch))
        rejects.finish()
