"""The cells of a spreadsheet, through GDAL, as text."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import gdal

from ...geodesy.formats.delimited import Record
from ...geodesy.messages import listing, refusal
from ..base.gdal_calls import attempt, configured
from ..base.log import Log

# GDAL would guess the header and the types. Our own reader does that, from the bare cells.
_RAW = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS", "XLS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def _as_shown(cell: str) -> str:
    """Excel stores 1.1 as 1.1000000000000001."""
    return repr(float(cell)) if len(cell) > 16 and re.fullmatch(r"-?[0-9]+\.[0-9]+(E-?[0-9]{1,2})?", cell) else cell


def read_workbook(log: Log, path: Path, sheet: str) -> list[Record]:
    """The named sheet, or else the first that has any cells."""
    with configured(**_RAW):
        book = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR, ["XLSX", "ODS", "XLS"])
        if book is None:
            raise refusal("{file} could not be opened as a workbook. Save it again as .xlsx or CSV.", file=path.name)
        layers = {layer.GetName(): layer for layer in map(book.GetLayer, range(book.GetLayerCount()))}
        if sheet and sheet not in layers:
            raise refusal(
                "{file} has no sheet “{sheet}”. Its sheets are: {sheets}.",
                file=path.name,
                sheet=sheet,
                sheets=listing(list(layers)),
            )
        sheet = sheet or next((name for name, layer in layers.items() if layer.GetFeatureCount()), "")
        if len(layers) > 1:
            log.info(
                "Sheet “{sheet}” of {file} is read; it has: {sheets}.",
                file=path.name,
                sheet=sheet,
                sheets=listing(list(layers)),
            )
        records = []
        for row in layers.get(sheet, ()):
            log.check_cancel()
            records.append(
                (row.GetFID(), [_as_shown(row.GetFieldAsString(column)) for column in range(row.GetFieldCount())])
            )
        return records
