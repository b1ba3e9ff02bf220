"""Turning a sheet of text cells into a clean, typed table.

The sheet is read twice, so that memory stays flat and yet no cell is lost to a type guessed from the first rows: once
to settle each column's type and decimal mark, and once to give the rows. A sheet of modest size is kept in memory from
the first reading instead.

A chunk is a run of consecutive rows. A word is a cell that is neither a number nor a missing value. A code is an
identifier that only looks like a number, such as 001. A fault is the reason why a row does not fit the table. A
number's `Style` says which decimal mark it shows: `EITHER_POINT` (1.234) and `EITHER_COMMA` (1,234) leave that open.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import dropwhile, islice
from operator import itemgetter
from typing import Any, NamedTuple

from ...messages import GeodesyError, tr
from ...numerics.arrays import Progress, no_progress
from ..numbers import BLANKS, LONGEST_INTEGER, Style, classify, is_missing, parse_number
from . import headers
from .delimited import BLOCK_SIZE, Block, Record
from .layout import HEAD_ROWS, find_layout, is_filler

_MOST_KEPT = 16_000_000  # characters; a larger sheet is not kept in memory
_ROW_OVERHEAD = 20  # characters that each kept row counts for, beside those of its cells
_LONGEST_QUOTED_ROW = 200  # characters
_DECISIVE_WORD_SURPLUS = 100  # a column with so many more words than numbers is looked at no further

DITTOS = frozenset({"〃", '"', "″", "”", "''", "＂", "상동", "同上", "仝"})
_TOTALS = frozenset({"합계", "총계", "소계", "평균", "Total", "TOTAL", "total", "Totals", "Sum", "Average"})
_POINT_NAME_ROLES = ("name", "from", "to")

# For speed, the next two match a whole column at once, written with one cell on each line.
# Each cell is empty or a plain number: perhaps a minus, up to 15 digits without a leading zero, and perhaps decimals.
_PLAIN_COLUMN = re.compile(r"(?:(?:-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]+)?)?\n)*")
# A point that cannot be a thousands mark.
_SURE_DECIMAL_POINT = re.compile(
    r"\.(?![0-9]{3}\n)"  # it is not followed by exactly three digits,
    r"|[0-9]{4}\."  # or comes after four digits,
    r"|^-?0\.",  # or after a lone zero
    re.MULTILINE,
)
# An identifier that would be spoilt as a number: 001, a parcel number of 16 digits or more, or 12E3.
_CODE = re.compile(r"[+-]?(?:0[0-9]+|[0-9]{16,}|[0-9]+[eE][0-9]+)")


class SheetColumn(NamedTuple):
    """A column of a sheet. `kind` is int, float or str. `decimal` is the mark to pass to `parse_number`."""

    name: str
    kind: type
    decimal: str


class Chunk(NamedTuple):
    """Consecutive rows of a sheet."""

    lines: list[int]
    """The line on which each row starts."""
    columns: list[list[Any]]
    """For each column, its value in each row."""
    faults: dict[int, str]
    """Why a row does not fit the table, by the row's index in this chunk."""


class _PackedChunk(NamedTuple):
    """A chunk of text cells in less memory: each column is one string, with NUL between its cells."""

    lines: list[int]
    columns: list[str]
    faults: dict[int, str]

    def unpacked(self) -> Chunk:
        return Chunk(lines=list(self.lines), columns=[text.split("\0") for text in self.columns], faults=self.faults)


class _ColumnEvidence:
    """What the cells of one column have shown so far about its type and its decimal mark."""

    def __init__(self) -> None:
        self.styles: set[Style] = set()
        self.word_count = 0
        self.number_count = 0
        self.has_codes = False
        self.needs_float = False
        self.is_plain = True
        """Whether each cell is empty, or a number that `int` or `float` reads as it stands."""

    def add(self, cells: Sequence[str]) -> None:
        """Take more cells into account. They are looked at one by one only if they are not all plain."""
        if self.word_count > _DECISIVE_WORD_SURPLUS + self.number_count:
            return
        text = "\n".join(cells) + "\n"
        has_cell_to_a_line = text.count("\n") == len(cells)
        if has_cell_to_a_line and _PLAIN_COLUMN.fullmatch(text):
            self.number_count += len(cells) - cells.count("")
            if "." in text:
                self.needs_float = True
                self.styles.add(Style.POINT if _SURE_DECIMAL_POINT.search(text) else Style.EITHER_POINT)
            return
        self.is_plain = False
        for cell in cells:
            classified = classify(cell)
            if classified is None:
                if not is_missing(cell):
                    self.word_count += 1
                continue
            style, digits = classified
            self.number_count += 1
            self.styles.add(style)
            if _CODE.fullmatch(digits):
                self.has_codes = True
            if "." in digits or "e" in digits.lower() or len(digits) > LONGEST_INTEGER:
                self.needs_float = True

    @property
    def decimal_mark(self) -> str:
        """The decimal mark that this column's own numbers show: "." or ",".

        It is empty if they show neither mark or both, or if the column is mostly words.
        """
        shows_point = Style.POINT in self.styles
        shows_comma = Style.COMMA in self.styles
        if shows_point == shows_comma or self.word_count > self.number_count:
            return ""
        return "." if shows_point else ","


def _sheet_decimal_mark(evidence: Sequence[_ColumnEvidence]) -> str:
    """Return the sheet's decimal mark: "." if any column shows a point, else "," if any shows a comma, else empty."""
    marks = {column.decimal_mark for column in evidence}
    if "." in marks:
        return "."
    return "," if "," in marks else ""


def _read_text(cell: str) -> str | None:
    """Return the value of a text cell, with its Korean syllables composed, or None for a missing value."""
    if cell in BLANKS:
        return None
    if cell[0] == "'" and cell[1:2] in ("=", "+", "-", "@"):  # an apostrophe that keeps it from being a formula
        return cell[1:]
    return cell if cell.isascii() else unicodedata.normalize("NFC", cell)


def _read_texts(cells: list[str], value_above: str | None) -> list[Any]:
    """Return the values of text cells.

    A ditto mark takes the value of the cell above. For the first of `cells`, that value is `value_above`.
    """
    text = "\n".join(cells)
    is_clean = "'" not in text and BLANKS.isdisjoint(cells) and unicodedata.is_normalized("NFC", text)
    values: list[Any] = list(cells) if is_clean else list(map(_read_text, cells))
    if not DITTOS.isdisjoint(cells):
        for row, cell in enumerate(cells):
            if cell in DITTOS:
                values[row] = values[row - 1] if row else value_above
    return values


def _read_number(cell: str, column: SheetColumn) -> Any:
    """Return the int or float in a cell of a numeric column, or None if it holds none."""
    classified = classify(cell)
    if classified is None:
        return None
    style, _ = classified
    if style is Style.EITHER_POINT and column.decimal == ",":
        cell = cell.replace(".", "")  # beside decimal commas, the point is a thousands mark
    try:
        return column.kind(parse_number(cell, column.decimal))
    except GeodesyError:  # beyond the range of a float
        return None


def _read_numbers(cells: list[str], column: SheetColumn, is_plain: bool) -> list[Any]:
    """Return the values of numeric cells, with None for a missing value.

    `is_plain` says that every cell is empty, or is a number that `int` or `float` reads as it stands.
    """
    if not is_plain or column.decimal == ",":
        return [_read_number(cell, column) for cell in cells]
    if "" in cells:
        return [column.kind(cell) if cell else None for cell in cells]
    return list(map(column.kind, cells))


def _surplus_cells_fault(cells: list[str], width: int) -> str:
    return tr(
        "it has {cells} cells under {headers} headers; a value may hold an unquoted separator: {row}",
        cells=len(cells),
        headers=width,
        row=" | ".join(cells)[:_LONGEST_QUOTED_ROW],
    )


def _even_chunks(records: Iterator[Record], names: list[str]) -> Iterator[Chunk]:
    """Yield the rows padded or cut to the width of the header, without blank rows, ruled lines and repeated headers."""
    width = len(names)
    while True:
        lines: list[int] = []
        all_cells: list[str] = []
        faults = {}
        is_exhausted = True
        for line, cells in islice(records, BLOCK_SIZE):
            is_exhausted = False
            # This quick test passes nearly every row of data.
            is_ordinary = len(cells) == width and width > 0 and cells[0][:1].isalnum() and cells[0] != names[0]
            if not is_ordinary:
                if is_filler(cells) or [cell.strip() for cell in cells] == names:
                    continue
                if "".join(cells[width:]).strip():
                    faults[len(lines)] = _surplus_cells_fault(cells, width)
                cells = (cells + [""] * width)[:width]
            lines.append(line)
            all_cells += cells
        if is_exhausted or not width:
            return
        if lines:
            yield Chunk(lines=lines, columns=[all_cells[column::width] for column in range(width)], faults=faults)


def _block_chunks(block: Block, names: list[str]) -> Iterable[Chunk]:
    """Return a block's rows of data, as chunks.

    If the block is already split into columns, those are used as they are, unless a row could be blank, a ruled line or
    a repeated header.
    """
    if block.columns:
        first_cells = block.columns[0]
        could_hold_others = "" in first_cells or names[0] in first_cells
        if not could_hold_others and "".join(map(itemgetter(0), first_cells)).isalnum():
            return [Chunk(lines=list(block.lines), columns=list(block.columns), faults={})]
    return _even_chunks(iter(block.records), names)


class Sheet:
    """A table whose header has been found and whose columns have been typed. `chunks` gives its rows.

    `layout` describes the header, and `columns` the name and type of each column. `count` is the number of rows of
    data, including those with a fault.
    """

    def __init__(
        self,
        records: Callable[[], Iterator[Record]],
        decimal: str = "",
        usual_decimal: str = ".",
        progress: Progress = no_progress,
        blocks: Callable[[int, int], Iterator[Block]] | None = None,
    ) -> None:
        """Read the sheet through once.

        Each call of `records` gives the sheet's rows afresh from the top. `blocks`, if given, is a faster way to the
        same rows, such as `DelimitedFile.blocks`. `decimal` forces the decimal mark, unless it is empty.
        `usual_decimal` is the mark to assume when the cells do not show one. If that is empty too, a column with
        numbers such as 1,234 stays text. `progress` is only called with 0, so that the user can cancel.
        """
        self._records = records
        self._blocks = blocks
        self._forced_mark = decimal
        self._kept: list[_PackedChunk] = []
        self.layout = find_layout(list(islice(records(), HEAD_ROWS)))
        self.count = 0
        self.assumed_thousands: list[str] = []
        """The columns, by name, in which the comma of 1,234 was taken as a thousands mark with no evidence."""

        self._evidence = [_ColumnEvidence() for _ in self.layout.names]
        for chunk in self._keep_if_small(self._text_chunks()):
            progress(0)
            self.count += len(chunk.lines)
            for evidence, cells in zip(self._evidence, chunk.columns):
                evidence.add(cells)
        sheet_mark = _sheet_decimal_mark(self._evidence)
        self.columns = [
            self._settle_column(name or f"field_{number}", evidence, sheet_mark, usual_decimal)
            for number, (name, evidence) in enumerate(zip(self.layout.names, self._evidence), 1)
        ]

    def _text_chunks(self) -> Iterator[Chunk]:
        """Read the rows below the header afresh, and yield them as trimmed text. A row of totals gets a fault."""
        names = self.layout.names
        last_header_line = self.layout.last_line or self.layout.last_note_line
        blocks: Iterable[Block]
        if self._blocks:
            blocks = self._blocks(last_header_line, len(names))
        else:
            blocks = [Block(records=dropwhile(lambda record: record[0] <= last_header_line, self._records()))]
        for block in blocks:
            for chunk in _block_chunks(block, names):
                columns = [list(map(str.strip, cells)) for cells in chunk.columns]
                if not _TOTALS.isdisjoint(columns[0]):
                    for row, cell in enumerate(columns[0]):
                        if cell in _TOTALS:
                            chunk.faults[row] = tr("it is a row of totals")
                yield chunk._replace(columns=columns)

    def _keep_if_small(self, chunks: Iterator[Chunk]) -> Iterator[Chunk]:
        """Pass the chunks on, and keep them for the second reading: all of them, or none if they are too large."""
        size = 0
        for chunk in chunks:
            packed_columns = ["\0".join(cells) for cells in chunk.columns]
            size += sum(map(len, packed_columns)) + _ROW_OVERHEAD * len(chunk.lines)
            self._kept.append(_PackedChunk(lines=chunk.lines, columns=packed_columns, faults=chunk.faults))
            yield chunk
            has_nul_in_cell = any(text.count("\0") != len(chunk.lines) - 1 for text in packed_columns)
            if size > _MOST_KEPT or has_nul_in_cell:
                self._kept.clear()
                yield from chunks
                return

    def _names_points(self, name: str, evidence: _ColumnEvidence) -> bool:
        """Return whether a column holds the names of points, which stay text even if they look like numbers.

        Serial numbers, and the stations and targets of a field book, stay text only if some are not whole numbers, so
        that a name such as 1.10 does not become 1.1.
        """
        role, rank = headers.recognise(name) or ("", 0)
        if role in _POINT_NAME_ROLES and (rank < headers.RANK_SERIAL_NUMBER or evidence.needs_float):
            return True
        return evidence.needs_float and name in headers.point_name_headers(self.layout.names)

    def _has_doubtful_marks(self, evidence: _ColumnEvidence, decimal: str, sheet_mark: str) -> bool:
        """Return whether a column's points or commas might be misread, if `decimal` were taken as its decimal mark."""
        if self._forced_mark:
            return False
        has_unsettled_comma = Style.EITHER_COMMA in evidence.styles and not decimal
        has_unsettled_point = Style.EITHER_POINT in evidence.styles and decimal == ","
        # Beside decimal points, 1,2 is more likely a list than a number.
        holds_lists = evidence.decimal_mark == "," and sheet_mark == "."
        return has_unsettled_comma or has_unsettled_point or holds_lists

    def _settle_column(self, name: str, evidence: _ColumnEvidence, sheet_mark: str, usual_mark: str) -> SheetColumn:
        """Return a column's type and decimal mark, and add it to `assumed_thousands` if it belongs there."""
        known_mark = self._forced_mark or evidence.decimal_mark or sheet_mark
        decimal = known_mark or usual_mark
        is_numeric = evidence.number_count > 0 and not evidence.word_count and not evidence.has_codes
        if (
            not is_numeric
            or self._has_doubtful_marks(evidence, decimal, sheet_mark)
            or self._names_points(name, evidence)
        ):
            return SheetColumn(name=name, kind=str, decimal=decimal)
        has_either_comma = Style.EITHER_COMMA in evidence.styles
        if has_either_comma and not known_mark:
            self.assumed_thousands.append(name)
        has_decimal_commas = Style.COMMA in evidence.styles or (has_either_comma and decimal == ",")
        kind = float if evidence.needs_float or has_decimal_commas else int
        return SheetColumn(name=name, kind=kind, decimal=decimal)

    def chunks(self) -> Iterator[Chunk]:
        """Yield the rows with typed values. A missing value is None, and ditto marks are filled in."""
        values_above: list[str | None] = [None] * len(self.columns)
        text_chunks = (packed.unpacked() for packed in self._kept) if self._kept else self._text_chunks()
        for chunk in text_chunks:
            for index, (column, cells) in enumerate(zip(self.columns, chunk.columns)):
                if column.kind is str:
                    values = _read_texts(cells, values_above[index])
                    values_above[index] = values[-1]
                else:
                    values = _read_numbers(cells, column, self._evidence[index].is_plain)
                chunk.columns[index] = values
            yield chunk
