"""Picking the rows that have readings out of a staff book's sheet, among its headers, totals and remarks."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from math import isnan
from typing import NamedTuple

from ...messages import GeodesyError, listing, refusal, tr
from ...numerics.arrays import Progress, no_progress
from ..numbers import Style, classify
from ..tables.delimited import Record
from ..tables.layout import is_filler
from ..tables.sheets import DITTOS
from .staff_book_cells import READINGS, BookRow, Notation, RowCells, book_error
from .staff_book_header import MOST_HEADER_ROWS, BookColumn, BookHeader, header_at
from .staff_book_totals import RunningTotals, labels_total, labels_working

# In metres.
_LONGEST_STAFF = 7.0
_LONGEST_READING = 30.0  # this allows for a tape that hangs in a shaft

_UNIT_IN_TITLE = re.compile(r"(?:단위|unit)s?\s*[:=]?\s*(cm|mm)", re.IGNORECASE)
_POINT_NAME = re.compile(r"\S{0,8} ?[0-9][0-9+.]*")  # such as No.3, as no title or remark is
_MISTYPED_NUMBER = re.compile(r"[-+(]?[0-9][^=]*")  # such as 1.2o, but not a sum that is written out


class BookRows(NamedTuple):
    """What the cells of a sheet give."""

    rows: list[BookRow]
    """The rows that have a reading."""
    titles: list[str]
    """The headers of the columns that were read."""
    warnings: list[str]
    opening_row: BookRow | None = None
    """A row with a name and no reading, if the first foresight comes straight after it."""


def repeats(row: BookRow, above: BookRow) -> bool:
    """Return whether a row only copies the turning point above it, as the first row of a page may."""
    is_same_foresight = not row.has_forward or row.forward == above.forward
    return bool(row.name) and row.name == above.name and row.back == above.back and is_same_foresight


def _notation(title_records: Sequence[Record], records: Sequence[Record]) -> Notation:
    titles = unicodedata.normalize("NFKC", " ".join(cell for _, cells in title_records for cell in cells))
    unit = _UNIT_IN_TITLE.search(titles)
    styles = Counter(found[0] for _, cells in records for found in map(classify, cells) if found)
    with_point = styles[Style.POINT] + styles[Style.EITHER_POINT]
    with_comma = styles[Style.COMMA] + styles[Style.EITHER_COMMA]
    return Notation(decimal="," if with_comma > with_point else ".", title_unit=unit[1].lower() if unit else "")


def _columns_by_role(title: str, line_number: int, header: BookHeader) -> dict[str, BookColumn]:
    """Return the column to read for each role. Raises GeodesyError if it is in doubt which holds a reading."""
    columns: dict[str, BookColumn] = {}
    for column in header.columns:
        if column.role == "doubtful" or (column.role in columns and column.role in READINGS):
            problem = tr(
                "it is not clear what the column “{header}” holds. Keep one column each for 후시, 이기점 and 중간점, "
                "and write a second run below the first.",
                header=column.title,
            )
            raise book_error(title, line_number, problem)
        columns.setdefault(column.role, column)
    if "name" in columns or "fore_name" in columns:
        return columns
    # Failing a header for them, the names are the serial numbers, or the first column, or the remarks.
    if "serial" in columns:
        columns["name"] = columns.pop("serial")
    elif header.columns[0].position > 0:
        columns["name"] = BookColumn(position=0, role="name", title="", unit="")
    elif "note" in columns:
        columns["name"] = columns.pop("note")
    return columns


def _is_remark(cells: RowCells) -> bool:
    """Return whether a row is only words, such as a page's title or the surveyor's name."""
    has_number = any(map(classify, cells.cells)) or not isnan(cells.metres("height"))
    has_mistyped_reading = any(_MISTYPED_NUMBER.fullmatch(cells.text(role)) for role in READINGS)
    return not (has_number or has_mistyped_reading or _POINT_NAME.fullmatch(cells.text("name")))


class _RowCollector:
    """Sorts the rows below the headers, from the top down."""

    def __init__(self) -> None:
        self.rows: list[BookRow] = []
        self.warnings: list[str] = []
        self.left_out: list[int] = []
        """The line numbers of the rows that look like a point's, and are not read."""
        self.opening_row: BookRow | None = None
        self._totals = RunningTotals()
        self._is_below_totals = False
        # Rows with a label such as Check. They are points of that name if more readings follow.
        self._possible_points: list[RowCells] = []
        self._bare_row: BookRow | None = None  # the row just above, if it has a name and no reading

    def add(self, cells: RowCells) -> None:
        row = cells.row()
        labels = [row.name, next(cell for cell in cells.cells if cell.strip())]
        has_reading = row.has_back or row.has_forward
        if any(map(labels_total, labels)) or self._totals.are_totals(row.back, row.fore):
            self._add_totals(cells, row)
        elif any(map(labels_working, labels)):
            is_sum = self._totals.has_back(row.back) or self._totals.has_fore(row.fore)
            if has_reading and not (is_sum or self._is_below_totals):
                self._possible_points.append(cells)
        elif _is_remark(cells):
            return
        elif self._is_below_totals and not (row.name and has_reading):
            if has_reading:
                self.left_out.append(row.line_number)
        else:
            for earlier in self._possible_points:
                self._add_point(earlier, earlier.row())
            self._add_point(cells, row)
            self._possible_points = []

    def end_page(self) -> None:
        """Count a last row that is labelled as a check, but may be a sight, among those that are left out."""
        rows = [cells.row() for cells in self._possible_points]
        self.left_out += [row.line_number for row in rows if row.has_forward and not row.has_back]
        self._possible_points = []

    def _add_totals(self, cells: RowCells, row: BookRow) -> None:
        self.end_page()
        totals = self._totals
        wrong_totals = {}
        if row.has_back and not totals.has_back(row.back):
            wrong_totals["back"] = totals.page.back
        if not isnan(row.fore) and not totals.has_fore(row.fore):
            wrong_totals["fore"] = totals.page.fore
        for role, right_total in wrong_totals.items():
            self.warnings.append(
                tr(
                    "{file}, line {line}: the total under {header} is {cell}, but the readings add up to "
                    "{total:.3f} m. Check them against the field book.",
                    total=right_total,
                    **cells.place(role),
                )
            )
        totals.start_page()
        self._is_below_totals = True

    def _check_cells(self, cells: RowCells, row: BookRow) -> None:
        """Raise GeodesyError for a reading that cannot be used, and warn of any other cell that is in doubt."""
        for role in cells.unreadable_roles():
            if role in READINGS:
                raise refusal(
                    "{file}, line {line}: “{cell}” under {header} is not a number. Correct it. A reading on an "
                    "inverted staff takes a minus sign.",
                    **cells.place(role),
                )
            self.warnings.append(
                tr("{file}, line {line}: “{cell}” under {header} is no number, and is left out.", **cells.place(role))
            )
        for role in READINGS:
            reading = abs(cells.metres(role))
            if reading > _LONGEST_STAFF:
                message = tr(
                    "{file}, line {line}: {cell} under {header} is longer than any staff. Correct it or, if the book "
                    "is in millimetres, add (mm) to its headers.",
                    **cells.place(role),
                )
                if reading > _LONGEST_READING:
                    raise GeodesyError(message)
                self.warnings.append(message)
        if not isnan(row.fore + row.intermediate) and row.fore != row.intermediate:
            problem = tr("the row has both a foresight and an intermediate sight. Give each point a row of its own.")
            raise book_error(cells.title, row.line_number, problem)

    def _add_point(self, cells: RowCells, row: BookRow) -> None:
        self._check_cells(cells, row)
        bare_row = self._bare_row
        self._bare_row = None
        if not (row.has_back or row.has_forward):
            if row.name:
                self.left_out.append(row.line_number)
                self._bare_row = row
            return
        if bare_row and not row.name and not row.has_forward:  # the backsight is written below its point
            self.left_out.remove(bare_row.line_number)
            row = row._replace(name=bare_row.name, height=bare_row.height)
        elif bare_row and row.has_forward and not self.rows:
            self.left_out.remove(bare_row.line_number)
            self.opening_row = bare_row
        elif row.name in DITTOS and self.rows:
            row = row._replace(name=self.rows[-1].name)
        self._totals.add(row.back, row.fore)
        self._is_below_totals = False
        follows_page_break = bool(self.rows) and row.line_number > self.rows[-1].line_number + 1
        if not (follows_page_break and repeats(row, self.rows[-1])):
            self.rows.append(row)


def _header_from(records: Sequence[Record], index: int) -> BookHeader | None:
    return header_at([cells for _, cells in records[index : index + MOST_HEADER_ROWS]])


def _first_header_index(records: Sequence[Record]) -> int | None:
    return next((index for index in range(len(records)) if _header_from(records, index)), None)


def is_staff_book(records: Sequence[Record]) -> bool:
    """Return whether the first rows of a sheet have a header with a backsight and a foresight."""
    return _first_header_index([record for record in records if not is_filler(record[1])]) is not None


def read_rows(title: str, all_records: Sequence[Record], progress: Progress = no_progress) -> BookRows:
    """Return the rows of a sheet that have readings. Raises GeodesyError, with its line, at one that is wrong.

    A later header, as at the top of each page, replaces the one before it.
    """
    records = [record for record in all_records if not is_filler(record[1])]
    index = _first_header_index(records)
    if index is None:
        return BookRows(rows=[], titles=[], warnings=[])
    notation = _notation(records[:index], records[index:])
    collector = _RowCollector()
    columns: dict[str, BookColumn] = {}
    while index < len(records):
        progress(0)
        line_number, cells = records[index]
        if header := _header_from(records, index):
            columns = _columns_by_role(title, line_number, header)
            index += header.row_count
        else:
            collector.add(RowCells(title, line_number, cells, columns, notation))
            index += 1
    collector.end_page()
    warnings = collector.warnings
    if collector.left_out:
        warnings.append(
            tr(
                "{file}: rows with no name, or with no reading under 후시, 전시 or 중간점, are left out, at lines "
                "{items}.",
                file=title,
                items=listing(collector.left_out),
            )
        )
    titles = [column.title for column in columns.values() if column.title]
    return BookRows(rows=collector.rows, titles=titles, warnings=warnings, opening_row=collector.opening_row)
