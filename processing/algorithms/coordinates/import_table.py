"""The table reader on its own."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....geodesy.formats import headers
from ....geodesy.messages import mark, tr
from ...inputs.sources import open_table
from ...outputs.layers import LayerWriter
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from ...tool.rejects import Rejects

_AXES = {"lat": "lat", "astro_lat": "lat", "lon": "lon", "astro_lon": "lon"}


class ImportTable(Tool):
    ID = "importtable"
    TITLE = mark("Import a table")
    HELP = mark(
        "Turns a CSV, text or Excel file into a clean table with numbers typed as numbers. It copes with CP949 and "
        "UTF-16, title and unit rows, thousands marks, ditto marks and #N/A, and keeps identifiers such as 001 as "
        "text.\n"
        "The other tools read tables the same way, so use this to look at a file, or to settle its encoding, decimal "
        "mark or sheet."
    )
    KEYWORDS = "csv,excel,xlsx,encoding,cp949,표,엑셀,가져오기,불러오기,인코딩,한글,깨짐"

    def define(self) -> Iterator[Any]:
        yield parameters.file(
            "INPUT",
            tr("Table file"),
            tr("A CSV, text or Excel file, or a shapefile."),
            "*.csv *.txt *.tsv *.dat *.xlsx *.xls *.ods *.shp *.dbf",
        )
        encodings = {
            "auto": tr("Automatic"),
            "utf-8": "UTF-8",
            "cp949": "CP949 / EUC-KR",
            "utf-16": "UTF-16",
            "cp1252": "CP1252",
        }
        yield parameters.choice(
            "ENCODING", tr("Encoding"), tr("Set it only if the text comes out garbled."), encodings, advanced=True
        )
        marks = {"auto": tr("Automatic"), "point": "1,234.5", "comma": "1.234,5"}
        yield parameters.choice(
            "DECIMAL",
            tr("Decimal mark"),
            tr("Set it if the file does not show whether 1,234 is a thousand."),
            marks,
            advanced=True,
        )
        yield parameters.text(
            "SHEET", tr("Sheet"), tr("The sheet of a workbook. Empty takes the first."), advanced=True
        )
        yield parameters.flag(
            "DEGREES",
            tr("Convert latitudes and longitudes to decimal degrees"),
            tr("Otherwise they stay as they are written."),
            True,
        )
        yield parameters.packed()
        yield parameters.layer_output(
            "OUTPUT", tr("Table"), tr("The same rows, cleaned and typed."), parameters.ANY_TABLE
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        encoding, decimal = (
            job.choice("ENCODING").replace("auto", ""),
            {"point": ".", "comma": ","}.get(job.choice("DECIMAL"), ""),
        )
        table = open_table(job, "INPUT", encoding=encoding, decimal=decimal, sheet_name=job.text("SHEET"))
        roles = (role for role in _AXES if job.flag("DEGREES") or table.packed)
        angles = {role: found[0] for role in roles if (found := headers.candidates(table.headers, role))}
        writer, rejects = (
            LayerWriter(job, "OUTPUT", dict.fromkeys(angles, float), table.wkb_type, table.crs, table),
            Rejects(table),
        )
        for batch in table.batches():
            columns = [batch.angles(column, _AXES[role], required=False) for role, column in angles.items()]
            writer.write([*batch.columns, *columns], batch.blobs, rejects.sift(batch))
        rejects.finish()
