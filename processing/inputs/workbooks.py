"""Reading the cells of a spreadsheet as text. An .xls file is read by xlrd if that is installed, the rest by GDAL."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...geodesy.formats.tables.delimited import Record
from ...geodesy.formats.tables.durations import LONGEST_ANGLE_DAYS, format_duration, time_cells
from ...geodesy.messages import listing, refusal
from ..base.gdal_calls import attempt, configured
from ..base.log import Log

# GDAL would guess the header and the types. Our own reader does that, from the bare cells.
_RAW_CELL_OPTIONS = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS", "XLS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
# How an .ods file stores 37:30:15.5, as PT37H30M15.5S.
_ODS_TIME = re.compile(r"(-?)PT(\d+)H(\d+)M([\d.]+)S")
_DECIMAL_NUMBER = re.compile(r"-?[0-9]+\.[0-9]+(E-?[0-9]{1,2})?")
# A number with more characters than this may be showing the noise of its binary form.
_MAX_CLEAN_NUMBER_LENGTH = 16


def _choose_sheet(log: Log, path: Path, sheet: str, row_counts: Mapping[str, int]) -> str:
    """Return the name of the sheet to read, and tell the user of the others.

    It is `sheet` if that is given, and else the first that has any rows, or an empty string if none has. `row_counts`
    is by sheet name. Raises GeodesyError if the named sheet does not exist.
    """
    if sheet and sheet not in row_counts:
        raise refusal(
            "{file} has no sheet “{sheet}”. Its sheets are: {sheets}.",
            file=path.name,
            sheet=sheet,
            sheets=listing(list(row_counts)),
        )
    candidates = [sheet] if sheet else [name for name, row_count in row_counts.items() if row_count]
    if len(candidates) > 1:
        log.warn(
            "Sheet “{sheet}” of {file} is read. Left out: {left}. To read another sheet, add that sheet to the map "
            "and choose it as the input, or enter “{example}” as the input.",
            file=path.name,
            sheet=candidates[0],
            left=listing(candidates[1:], most=100),
            example=f"{path.name}|layername={candidates[1]}",
        )
    elif candidates and len(row_counts) > 1:
        log.info(
            "Sheet “{sheet}” of {file} is read. The file's sheets are: {sheets}.",
            file=path.name,
            sheet=candidates[0],
            sheets=listing(list(row_counts)),
        )
    return candidates[0] if candidates else ""


def _as_shown(cell: str) -> str:
    """Turn a cell as GDAL gives it into the text that the spreadsheet shows."""
    if "PT" in cell and _ODS_TIME.fullmatch(cell):
        return _ODS_TIME.sub(r"\1\2:\3:\4", cell)
    if len(cell) > _MAX_CLEAN_NUMBER_LENGTH and _DECIMAL_NUMBER.fullmatch(cell):
        return repr(float(cell))  # Excel stores 1.1 as 1.1000000000000001
    return cell


def _open_with_gdal(path: Path) -> Any:
    """Return GDAL's dataset, or None if it cannot open the file as a workbook."""
    return attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR, ["XLSX", "ODS", "XLS"])


def _through_gdal(log: Log, path: Path, sheet: str) -> Iterator[Record]:
    """Yield the number and the cells of each row of a sheet. Raises GeodesyError if GDAL cannot open the file."""
    book = _open_with_gdal(path)
    layers = {layer.GetName(): layer for layer in map(book.GetLayer, range(book.GetLayerCount()))} if book else {}
    if not layers and path.suffix.lower() == ".xls":
        raise refusal(
            "{file} could not be opened as a workbook. Save it again as .xlsx or CSV, or install the Python package "
            "xlrd, which reads more .xls files.",
            file=path.name,
        )
    if book is None:
        raise refusal("{file} could not be opened as a workbook. Save it again as .xlsx or CSV.", file=path.name)
    sheet_name = _choose_sheet(log, path, sheet, {name: layer.GetFeatureCount() for name, layer in layers.items()})
    # A spreadsheet takes an angle typed as 37:30:15 for a time. These are such cells as typed, by row and column.
    typed_times = time_cells(path, sheet_name)
    for row in layers.get(sheet_name, ()):
        line = row.GetFID()
        cells = [
            typed_times.get((line, column)) or _as_shown(row.GetFieldAsString(column))
            for column in range(row.GetFieldCount())
        ]
        yield line, cells


def _xls_cell(xlrd: Any, cell: Any, date_mode: int) -> str:
    """Return one of xlrd's cells as text. A time under 16 days is taken for an angle typed as 37:30:15."""
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, ""))
    if cell.ctype == xlrd.XL_CELL_DATE:
        if abs(cell.value) < LONGEST_ANGLE_DAYS:
            return format_duration(cell.value)
        with suppress(OverflowError):
            return f"{xlrd.xldate_as_datetime(cell.value, date_mode):%Y-%m-%d %H:%M:%S}".removesuffix(" 00:00:00")
    return repr(cell.value).removesuffix(".0") if isinstance(cell.value, float) else str(cell.value)


def _open_with_xlrd(path: Path) -> Any:
    """Return xlrd's book; None if the file is no .xls, or if xlrd is missing or cannot open it.

    xlrd is preferred because GDAL's FreeXL 1.0 refuses any file with an empty text cell, as most have.
    """
    if path.suffix.lower() != ".xls":
        return None
    try:
        import xlrd

        return xlrd.open_workbook(file_contents=path.read_bytes(), logfile=io.StringIO())
    except Exception:  # xlrd fails in many ways on a damaged file, or on an .xlsx that is named .xls
        return None


def _through_xlrd(log: Log, path: Path, book: Any, sheet: str) -> Iterator[Record]:
    """Return the number and the cells of each row of a sheet, from a book that xlrd has opened."""
    import xlrd

    sheet_name = _choose_sheet(log, path, sheet, {worksheet.name: worksheet.nrows for worksheet in book.sheets()})
    rows = book.sheet_by_name(sheet_name).get_rows() if sheet_name else ()
    return enumerate(([_xls_cell(xlrd, cell, book.datemode) for cell in row] for row in rows), 1)


def sheet_names(path: Path) -> list[str]:
    """Return the names of a workbook's sheets, or an empty list if it cannot be opened."""
    if xls_book := _open_with_xlrd(path):
        return list(xls_book.sheet_names())
    book = _open_with_gdal(path)
    return [book.GetLayer(index).GetName() for index in range(book.GetLayerCount())] if book else []


def read_workbook(log: Log, path: Path, sheet: str) -> list[Record]:
    """Return each row of a sheet as its number and its cells, all as text.

    If `sheet` is empty, the first sheet that has any rows is read. Raises GeodesyError if the file cannot be opened
    or has no such sheet.
    """
    records = []
    with configured(**_RAW_CELL_OPTIONS):
        xls_book = _open_with_xlrd(path)
        for record in _through_xlrd(log, path, xls_book, sheet) if xls_book else _through_gdal(log, path, sheet):
            log.check_cancel()
            records.append(record)
    return records
