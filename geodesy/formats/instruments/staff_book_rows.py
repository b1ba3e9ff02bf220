"""Reading the cells of a staff book as rows of numbers, and checking its rows of totals."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from math import fsum, isnan, nan
from typing import NamedTuple

from ...messages import GeodesyError, excerpt, listing, refusal, tr
from ..numbers import Style, classify, is_missing, parse_number
from ..tables.delimited import Record
from ..tables.layout import is_filler
from ..text import letters_and_digits
from .staff_book_header import METRES_PER_UNIT, MOST_HEADER_ROWS, BookColumn, BookHeader, header_at

_READINGS = ("back", "fore", "intermediate")
_HEIGHTS = ("collimation", "height")
_RISES = ("rise", "fall", "difference")
_DISTANCES = ("distance", "chainage", "back_distance", "fore_distance")
_TEXTS = ("name", "back_name", "fore_name", "note")

_LONGEST_STAFF = 30.0  # metres; this allows for a tape that hangs in a shaft
_LARGEST_VALUE = 1e7  # metres
_TOTAL_TOLERANCE = 0.00051  # metres
_TOTALS = re.compile(r"[합소총누]?계|合?計|합|totals?|sum|σ|∑")
_CHECK = re.compile(r"검산|점검|검사|폐합|오차|허용|check|misclos|error|[σ∑]")
_UNIT_IN_TITLE = re.compile(r"(?:단위|unit)s?\s*[:=]?\s*(cm|mm)", re.IGNORECASE)


class BookRow(NamedTuple):
    """A row that has a reading. Its numbers are in metres, and NaN where the cell is blank or the column absent."""

    line_number: int
    name: str = ""
    back_name: str = ""
    """With `fore_name`, the two points of a book that has a row for each set-up."""
    fore_name: str = ""
    note: str = ""
    back: float = nan
    fore: float = nan
    intermediate: float = nan
    collimation: float = nan
    height: float = nan
    rise: float = nan
    """Negative for a fall."""
    distance: float = nan
    chainage: float = nan
    back_distance: float = nan
    fore_distance: float = nan


class BookRows(NamedTuple):
    """What the cells of a book give."""

    rows: list[BookRow]
    titles: list[str]
    """The headers of the columns that were read."""
    warnings: list[str]


def book_error(title: str, line_number: int, problem: str) -> GeodesyError:
    """Return the error to raise for a row of a book. `problem` is already translated."""
    return refusal("{file}, line {line}: {problem}", file=title, line=line_number, problem=problem)


def _decimal_mark(records: Sequence[Record]) -> str:
    """Return "," if more cells have a comma than a point, as in 1,523; and else "."."""
    styles = Counter(found[0] for _, cells in records for found in map(classify, cells) if found)
    with_point = styles[Style.POINT] + styles[Style.EITHER_POINT]
    return "," if styles[Style.COMMA] + styles[Style.EITHER_COMMA] > with_point else "."


def _first(*values: float) -> float:
    """Return the first value that is neither NaN nor zero, or NaN."""
    return next((value for value in values if value and not isnan(value)), nan)


class _RowReader:
    """Reads the rows of one book from the top down. A later header, as on each page, replaces the one before."""

    def __init__(self, title: str, decimal: str, title_unit: str) -> None:
        self._title = title
        self._decimal = decimal
        self._title_unit = title_unit
        self.columns: dict[str, BookColumn] = {}
        self.rows: list[BookRow] = []
        self.warnings: list[str] = []
        self.left_out: list[int] = []
        self._page_start = 0  # the index of the first row after the last row of totals
        self._is_below_totals = False

    def set_header(self, header: BookHeader, line_number: int) -> None:
        self.columns = {}
        for column in header.columns:
            if column.role in self.columns and column.role in _READINGS:
                problem = tr(
                    "two columns are headed “{header}”. Keep one column for each kind of reading, and write a second "
                    "run below the first.",
                    header=column.title,
                )
                raise book_error(self._title, line_number, problem)
            self.columns.setdefault(column.role, column)
        if "serial" in self.columns:
            self.columns.setdefault("name", self.columns.pop("serial"))
        if not {"name", "fore_name"} & set(self.columns) and header.columns[0].position > 0:
            # Whatever its header says, the first column of a book names the points.
            self.columns["name"] = BookColumn(position=0, role="name", title="", unit="")
        self._is_below_totals = False

    def _cell(self, cells: Sequence[str], role: str) -> str:
        column = self.columns.get(role)
        text = cells[column.position] if column and column.position < len(cells) else ""
        return "" if text.strip() == "-" else " ".join(unicodedata.normalize("NFC", text).split())

    def _unit(self, role: str, cell: str) -> str:
        """Return the unit of a cell. One that the title states is that of the readings, and of whole-number heights."""
        follows_title = role in _READINGS + _RISES or (role in _HEIGHTS and "." not in cell)
        return self.columns[role].unit or (self._title_unit if follows_title else "") or "m"

    def _metres(self, record: Record, role: str) -> float:
        """Return a cell in metres, or NaN if it is blank. Raises GeodesyError if it holds anything but a number."""
        cell = self._cell(record[1], role)
        is_reading = role in _READINGS
        if not cell or (is_missing(cell) and not (is_reading and cell.startswith("#"))):
            return nan
        # A book in millimetres has no decimals, so its commas part the thousands.
        unit = self._unit(role, cell)
        try:
            value = parse_number(cell, "." if unit == "mm" else self._decimal) * METRES_PER_UNIT[unit]
        except GeodesyError:
            value = nan
        if abs(value) < _LARGEST_VALUE:
            return value
        if not is_reading and role not in _HEIGHTS + _RISES:
            self.warnings.append(
                tr("{file}, line {line}: “{cell}” is no distance, and is left out.", **self._place(record, role))
            )
            return nan
        raise refusal(
            "{file}, line {line}: “{cell}” under {header} is not a number. Correct it. A reading on an inverted staff "
            "takes a minus sign.",
            **self._place(record, role),
        )

    def _place(self, record: Record, role: str) -> dict[str, object]:
        """Return the fields by which a message names a cell."""
        cell = excerpt(self._cell(record[1], role))
        return {"file": self._title, "line": record[0], "cell": cell, "header": self.columns[role].title}

    def _check_totals(self, record: Record) -> None:
        """Warn if a total of readings is the sum neither of its page nor of the whole book so far."""
        for role in ("back", "fore"):
            if not classify(self._cell(record[1], role)):
                continue
            readings = [getattr(row, role) for row in self.rows]
            sums = [
                fsum(value for value in part if not isnan(value)) for part in (readings[self._page_start :], readings)
            ]
            # Under a single column of foresights, the total may count only those to turning points.
            is_mixed = role == "fore" and "intermediate" not in self.columns
            if is_mixed and any(isnan(row.back) for row in self.rows[self._page_start : -1]):
                continue
            if all(abs(total - self._metres(record, role)) > _TOTAL_TOLERANCE for total in sums):
                self.warnings.append(
                    tr(
                        "{file}, line {line}: the total under {header} is {cell}, but the readings add up to "
                        "{total:.3f} m. Check them against the field book.",
                        total=sums[0],
                        **self._place(record, role),
                    )
                )
        self._page_start = len(self.rows)

    def _is_totals(self, record: Record) -> bool:
        labels = [self._cell(record[1], "name"), next(cell for cell in record[1] if cell.strip())]
        return any(_TOTALS.fullmatch(letters_and_digits(label) or label.strip()) for label in labels)

    def _is_unlabelled_totals(self, row: BookRow) -> bool:
        """Return whether a row without a name has the sums of the backsights and foresights above it."""
        page = self.rows[self._page_start :]
        backs = [above.back for above in page if not isnan(above.back)]
        return (
            not row.name and len(backs) > 1 and abs(fsum(backs) - row.back) < _TOTAL_TOLERANCE and not isnan(row.fore)
        )

    def _row(self, record: Record) -> BookRow:
        numbers = {role: self._metres(record, role) for role in (*_READINGS, *_HEIGHTS, *_DISTANCES)}
        # Spreadsheets fill blank readings with zeros, and a staff is never read at its very foot.
        numbers |= {role: _first(numbers[role]) for role in (*_READINGS, "collimation")}
        rise, fall, difference = (self._metres(record, role) for role in _RISES)
        texts = {role: self._cell(record[1], role) for role in _TEXTS}
        values = {"rise": _first(rise, -abs(fall), difference), **numbers, **texts}
        return BookRow(line_number=record[0], **values)  # type: ignore[arg-type]

    def _refuse_impossible(self, record: Record, row: BookRow) -> None:
        for role in _READINGS:
            if abs(getattr(row, role)) > _LONGEST_STAFF:
                raise refusal(
                    "{file}, line {line}: {cell} under {header} is longer than any staff. Correct it or, if the book "
                    "is in millimetres, add (mm) to its headers.",
                    **self._place(record, role),
                )
        if not isnan(row.fore + row.intermediate) and row.fore != row.intermediate:
            problem = tr("the row has both a foresight and an intermediate sight. Give each point a row of its own.")
            raise book_error(self._title, row.line_number, problem)

    def add(self, record: Record) -> None:
        line_number, cells = record
        name = self._cell(cells, "name")
        readings = [cell for cell in (self._cell(cells, role) for role in _READINGS) if cell]
        if self._is_totals(record):
            self._check_totals(record)
            self._is_below_totals = True
            return
        # The surveyor's own check follows the totals, and has its figures under any column.
        if _CHECK.match(name.lower()) and (self._is_below_totals or not any(map(classify, readings))):
            return
        is_remark = not any(map(classify, cells)) and not any(re.match(r"[-+(]?[0-9][^=]*$", cell) for cell in readings)
        if is_remark and not self._is_bare_name(cells):
            return
        if self._is_below_totals and not (name and any(map(classify, readings))):
            self.left_out += [line_number] * any(map(classify, readings))
            return
        row = self._row(record)
        if self._is_unlabelled_totals(row):
            self._page_start = len(self.rows)
            self._is_below_totals = True
        elif isnan(_first(row.back, row.fore, row.intermediate)):
            self.left_out += [line_number] * bool(name)
        else:
            self._refuse_impossible(record, row)
            self.rows.append(row)
            self._is_below_totals = False

    def _is_bare_name(self, cells: Sequence[str]) -> bool:
        """Return whether a row names a point, such as No.3, as a title or a remark would not."""
        return bool(re.fullmatch(r"\S{0,8} ?[0-9][0-9+.]*", self._cell(cells, "name")))


def find_header(records: Sequence[Record]) -> tuple[int, BookHeader] | None:
    """Return the index of the record at which a staff book's header starts, with that header; or None."""
    for index in range(len(records)):
        if header := header_at([cells for _, cells in records[index : index + MOST_HEADER_ROWS]]):
            return index, header
    return None


def read_rows(title: str, all_records: Sequence[Record]) -> BookRows:
    """Return the rows of a staff book that have readings. Raises GeodesyError, with its line, at one that is wrong."""
    records = [record for record in all_records if not is_filler(record[1])]
    index, _ = find_header(records) or (len(records), None)
    unit = _UNIT_IN_TITLE.search(unicodedata.normalize("NFKC", " ".join(" ".join(c) for _, c in records[:index])))
    reader = _RowReader(title, _decimal_mark(records[index:]), title_unit=unit[1].lower() if unit else "")
    while index < len(records):
        if header := header_at([cells for _, cells in records[index : index + MOST_HEADER_ROWS]]):
            reader.set_header(header, line_number=records[index][0])
            index += header.row_count
        else:
            reader.add(records[index])
            index += 1
    warnings = reader.warnings
    if reader.left_out:
        warnings.append(
            tr(
                "{file}: rows that lack a point's reading are left out, at lines {items}.",
                file=title,
                items=listing(reader.left_out),
            )
        )
    titles = [column.title for column in reader.columns.values() if column.title]
    return BookRows(rows=reader.rows, titles=titles, warnings=warnings)
