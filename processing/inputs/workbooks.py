"""The cells of a spreadsheet, as text: through xlrd for .xls where it is installed, and else through GDAL."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...geodesy.formats.tables.delimited import Record
from ...geodesy.formats.tables.durations import LONGEST, as_typed, time_cells
from ...geodesy.messages import listing, refusal
from ..base.gdal_calls import attempt, configured
from ..base.log import Log

# GDAL would guess the header and the types. Our own reader does that, from the bare cells.
_RAW = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS", "XLS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_ODS_TIME = re.compile(r"(-?)PT(\d+)H(\d+)M([\d.]+)S")


def _choose(log: Log, path: Path, sheet: str, sizes: Mapping[str, int]) -> str:
    """The named sheet, or else the first that has any cells."""
    if sheet and sheet not in sizes:
        raise refusal(
            "{file} has no sheet “{sheet}”. Its sheets are: {sheets}.",
            file=path.name,
            sheet=sheet,
            sheets=listing(list(sizes)),
        )
    filled = [sheet] if sheet else [name for name, size in sizes.items() if size]
    if len(filled) > 1:
        log.warn(
            "Sheet “{sheet}” of {file} is read. Left out: {left}. To choose one, add it to the map and pick it "
            "there, or write “{example}”.",
            file=path.name,
            sheet=filled[0],
            left=listing(filled[1:], most=100),
            example=f"{path.name}|layername={filled[1]}",
        )
    elif filled and len(sizes) > 1:
        log.info(
            "Sheet “{sheet}” of {file} is read; it has: {sheets}.",
            file=path.name,
            sheet=filled[0],
            sheets=listing(list(sizes)),
        )
    return filled[0] if filled else ""


def _as_shown(cell: str) -> str:
    """Excel stores 1.1 as 1.1000000000000001."""
    if "PT" in cell and _ODS_TIME.fullmatch(cell):
        return _ODS_TIME.sub(r"\1\2:\3:\4", cell)
    return repr(float(cell)) if len(cell) > 16 and re.fullmatch(r"-?[0-9]+\.[0-9]+(E-?[0-9]{1,2})?", cell) else cell


def _through_gdal(log: Log, path: Path, sheet: str) -> Iterator[Record]:
    book = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR, ["XLSX", "ODS", "XLS"])
    layers = {one.GetName(): one for one in map(book.GetLayer, range(book.GetLayerCount()))} if book else {}
    if not layers and path.suffix.lower() == ".xls":
        raise refusal(
            "{file} could not be opened as a workbook. Save it again as .xlsx or CSV, or install the Python package "
            "xlrd, which reads more .xls files.",
            file=path.name,
        )
    if book is None:
        raise refusal("{file} could not be opened as a workbook. Save it again as .xlsx or CSV.", file=path.name)
    sheet = _choose(log, path, sheet, {name: layer.GetFeatureCount() for name, layer in layers.items()})
    times = time_cells(path, sheet)
    for row in layers.get(sheet, ()):
        line = row.GetFID()
        yield line, [times.get((line, at)) or _as_shown(row.GetFieldAsString(at)) for at in range(row.GetFieldCount())]


def _xls_cell(xlrd: Any, cell: Any, date_mode: int) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, ""))
    if cell.ctype == xlrd.XL_CELL_DATE:
        if abs(cell.value) < LONGEST:
            return as_typed(cell.value)
        with suppress(OverflowError):
            return f"{xlrd.xldate_as_datetime(cell.value, date_mode):%Y-%m-%d %H:%M:%S}".removesuffix(" 00:00:00")
    return repr(cell.value).removesuffix(".0") if isinstance(cell.value, float) else str(cell.value)


def _through_xlrd(log: Log, path: Path, sheet: str) -> Iterator[Record] | None:
    """None if xlrd is missing or fails. GDAL's FreeXL 1.0 refuses any file with an empty text cell, as most have."""
    try:
        import xlrd

        book = xlrd.open_workbook(file_contents=path.read_bytes(), logfile=io.StringIO())
    except Exception:  # xlrd fails in many ways on a damaged file, or on an .xlsx that is named .xls
        return None
    sheet = _choose(log, path, sheet, {one.name: one.nrows for one in book.sheets()})
    rows = book.sheet_by_name(sheet).get_rows() if sheet else ()
    return enumerate(([_xls_cell(xlrd, cell, book.datemode) for cell in row] for row in rows), 1)


def read_workbook(log: Log, path: Path, sheet: str) -> list[Record]:
    records = []
    with configured(**_RAW):
        old = _through_xlrd(log, path, sheet) if path.suffix.lower() == ".xls" else None
        for record in old or _through_gdal(log, path, sheet):
            log.check_cancel()
            records.append(record)
    return records
