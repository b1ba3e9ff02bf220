"""A sheet of text cells as a clean, typed table.

It reads the sheet twice, so that memory stays flat and yet no cell is lost to a type guessed from the first rows:
once to settle each column's type and decimal mark, and once to give the rows. A sheet of modest size is
kept from the first reading, as one string for each column of each block.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from itertools import dropwhile, islice
from operator import itemgetter
from typing import Any, NamedTuple

from ...messages import GeodesyError, tr
from ...numerics.arrays import Progress, no_progress
from ..numbers import BLANKS, Style, classify, is_missing, parse_number
from . import headers
from .delimited import BLOCK_SIZE, Block, Record
from .layout import HEAD_ROWS, find_layout, is_filler

_MOST_KEPT = 16_000_000  # characters
_DITTOS = frozenset({"〃", '"', "″", "”", "''", "＂", "상동", "同上", "仝"})
_TOTALS = frozenset({"합계", "총계", "소계", "평균", "Total", "TOTAL", "total", "Totals", "Sum", "Average"})
_IDENTIFYING = ("name", "from", "to")

# Whole columns are matched at once, a cell to a line; only a column that fails is looked at cell by cell.
_PLAIN = re.compile(r"(?:(?:-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]+)?)?\n)*")
_SHOWS_POINT = re.compile(r"\.(?![0-9]{3}\n)|[0-9]{4}\.|^-?0\.", re.MULTILINE)
_CODE = re.compile(r"[+-]?(?:0[0-9]+|[0-9]{16,}|[0-9]+[eE][0-9]+)")


class SheetColumn(NamedTuple):
    """`kind` is int, float or str. `decimal` is the mark to pass to `parse_number`."""

    name: str
    kind: type
    decimal: str


class Chunk(NamedTuple):
    """Some rows. `faults` says, by position, why a row does not fit the table."""

    lines: list[int]
    columns: list[list[Any]]
    faults: dict[int, str]


class _Evidence:
    """What the cells of one column have shown so far."""

    def __init__(self) -> None:
        self.styles: set[Style] = set()
        self.words = 0
        self.numbers = 0
        self.codes = False
        self.fractional = False
        self.plain = True

    def add(self, cells: Sequence[str]) -> None:
        if self.words > 100 + self.numbers:
            return
        joined = "\n".join(cells) + "\n"
        if joined.count("\n") == len(cells) and _PLAIN.fullmatch(joined):
            self.numbers += len(cells) - cells.count("")
            if "." in joined:
                self.fractional = True
                self.styles.add(Style.POINT if _SHOWS_POINT.search(joined) else Style.EITHER_POINT)
            return
        self.plain = False
        for cell in cells:
            found = classify(cell)
            if found is None:
                self.words += not is_missing(cell)
                continue
            self.numbers += 1
            self.styles.add(found[0])
            self.codes |= bool(_CODE.fullmatch(found[1]))
            self.fractional |= "." in found[1] or "e" in found[1].lower() or len(found[1]) > 18

    @property
    def mark(self) -> str:
        """The decimal mark that this column shows by itself, if any."""
        point = Style.POINT in self.styles
        comma = Style.COMMA in self.styles
        return "" if point == comma or self.words > self.numbers else "." if point else ","


def _text(cell: str) -> str | None:
    if cell in BLANKS:
        return None
    if cell[0] == "'" and cell[1:2] in ("=", "+", "-", "@"):  # the guard against spreadsheet formulas
        return cell[1:]
    return cell if cell.isascii() else unicodedata.normalize("NFC", cell)


def _texts(cells: list[str]) -> list[Any]:
    joined = "\n".join(cells)
    is_clean = "'" not in joined and BLANKS.isdisjoint(cells) and unicodedata.is_normalized("NFC", joined)
    return [*cells] if is_clean else [*map(_text, cells)]


class Sheet:
    """`records` starts the sheet afresh at each call. `blocks` is a faster way to the same rows.

    `decimal` forces the decimal mark; `usual_decimal` is taken when the cells do not tell, and may be empty.
    """

    def __init__(
        self,
        records: Callable[[], Iterator[Record]],
        decimal: str = "",
        usual_decimal: str = ".",
        progress: Progress = no_progress,
        blocks: Callable[[int, int], Iterator[Block]] | None = None,
    ) -> None:
        self._records = records
        self._blocks = blocks
        self.layout = find_layout(list(islice(records(), HEAD_ROWS)))
        self.count = 0
        self.assumed_thousands: list[str] = []
        """Columns whose 1,234 was read as a thousand with nothing in the sheet to confirm it."""
        evidence = [_Evidence() for _ in self.layout.names]
        self._kept: list[tuple[list[int], list[str], dict[int, str]]] = []
        for chunk in self._keeping(self._cells()):
            progress(0)
            self.count += len(chunk.lines)
            for seen, cells in zip(evidence, chunk.columns):
                seen.add(cells)
        marks = {seen.mark for seen in evidence}
        shown = "." if "." in marks else "," if "," in marks else ""
        self._plain = [seen.plain for seen in evidence]
        self._forced = decimal
        self.columns = [
            self._column(name or f"field_{number}", seen, shown, usual_decimal)
            for number, (name, seen) in enumerate(zip(self.layout.names, evidence), 1)
        ]

    def _keeping(self, chunks: Iterator[Chunk]) -> Iterator[Chunk]:
        """Pass the chunks on, and keep all of them or none."""
        size = 0
        for chunk in chunks:
            joined = ["\0".join(cells) for cells in chunk.columns]
            size += sum(map(len, joined)) + 20 * len(chunk.lines)
            self._kept.append((chunk.lines, joined, chunk.faults))
            yield chunk
            if size > _MOST_KEPT or any(text.count("\0") != len(chunk.lines) - 1 for text in joined):
                self._kept.clear()
                yield from chunks

    def _column(self, name: str, seen: _Evidence, shown: str, usual: str) -> SheetColumn:
        decimal = self._forced or seen.mark or shown or usual
        doubtful = (Style.EITHER_COMMA in seen.styles and not decimal) or (
            Style.EITHER_POINT in seen.styles and decimal == "," and not self._forced
        )
        # Beside decimal points, 1,2 is more likely a list than a number.
        listed = seen.mark == "," and shown == "." and not self._forced
        role, rank = headers.recognise(name) or ("", 0)
        if (
            seen.words
            or seen.codes
            or doubtful
            or listed
            or not seen.numbers
            or (role in _IDENTIFYING and (rank < 5 or seen.fractional))
            or (seen.fractional and name in headers.sighted_points(self.layout.names))
        ):
            return SheetColumn(name, str, decimal)
        if Style.EITHER_COMMA in seen.styles and not (self._forced or seen.mark or shown):
            self.assumed_thousands.append(name)
        commas = Style.COMMA in seen.styles or (Style.EITHER_COMMA in seen.styles and decimal == ",")
        return SheetColumn(name, float if seen.fractional or commas else int, decimal)

    def _evened(self, records: Iterator[Record]) -> Iterator[Chunk]:
        """Rows made as wide as the header, without the blank ones and repeated headers."""
        names = self.layout.names
        width = len(self.layout.names)
        while True:
            lines: list[int] = []
            flat: list[str] = []
            faults = {}
            seen = 0
            for seen, (line, cells) in enumerate(islice(records, BLOCK_SIZE), 1):  # noqa: B007 (tested after the loop)
                if len(cells) != width or not (cells and cells[0][:1].isalnum()) or cells[0] == names[0]:
                    if is_filler(cells) or [cell.strip() for cell in cells] == names:
                        continue
                    if "".join(cells[width:]).strip():
                        faults[len(lines)] = tr(
                            "it has {cells} cells under {headers} headers; a value may hold an unquoted separator: "
                            "{row}",
                            cells=len(cells),
                            headers=width,
                            row=" | ".join(cells)[:200],
                        )
                    cells = (cells + [""] * width)[:width]
                lines.append(line)
                flat += cells
            if not (seen and width):
                return
            if lines:
                yield Chunk(lines, [flat[at::width] for at in range(width)], faults)

    def _cells(self) -> Iterator[Chunk]:
        names = self.layout.names
        after = self.layout.last_line
        every = [Block(dropwhile(lambda record: record[0] <= after, self._records()))]
        for block in self._blocks(after, len(names)) if self._blocks else every:
            firsts = block.columns[0] if block.columns else [""]
            is_even = "" not in firsts and names[0] not in firsts and "".join(map(itemgetter(0), firsts)).isalnum()
            whole = [Chunk(list(block.lines), list(block.columns), {})]
            for lines, cells, faults in whole if is_even else self._evened(iter(block.records)):
                columns = [list(map(str.strip, column)) for column in cells]
                if not _TOTALS.isdisjoint(columns[0]):
                    faults |= {
                        row: tr("it is a row of totals") for row, cell in enumerate(columns[0]) if cell in _TOTALS
                    }
                yield Chunk(lines, columns, faults)

    def _numbers(self, cells: list[str], column: SheetColumn, plain: bool) -> list[Any]:
        if plain and column.decimal != ",":
            return (
                [column.kind(cell) if cell else None for cell in cells] if "" in cells else [*map(column.kind, cells)]
            )
        values: list[Any] = []
        for cell in cells:
            found = classify(cell)
            thousands = found is not None and found[0] is Style.EITHER_POINT and column.decimal == ","
            try:
                values.append(
                    found and column.kind(parse_number(cell.replace(".", "") if thousands else cell, column.decimal))
                )
            except GeodesyError:  # beyond the range of a float
                values.append(None)
        return values

    def chunks(self) -> Iterator[Chunk]:
        """The rows, typed, with None for nothing and ditto marks filled in."""
        above: list[str | None] = [None] * len(self.columns)
        kept = (Chunk([*lines], [text.split("\0") for text in texts], faults) for lines, texts, faults in self._kept)
        for chunk in kept if self._kept else self._cells():
            for index, (column, cells) in enumerate(zip(self.columns, chunk.columns)):
                if column.kind is not str:
                    chunk.columns[index] = self._numbers(cells, column, self._plain[index])
                    continue
                texts = chunk.columns[index] = _texts(cells)
                if not _DITTOS.isdisjoint(cells):
                    for row, cell in enumerate(cells):
                        if cell in _DITTOS:
                            texts[row] = texts[row - 1] if row else above[index]
                above[index] = texts[-1]
            yield chunk
