"""Splitting a text table into cells: commas, semicolons, tabs, bars or aligned columns."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, islice, repeat
from pathlib import Path
from typing import NamedTuple

from ...messages import tr
from ..numbers import classify
from ..text import line_error, read_lines
from .headers import recognise

Record = tuple[int, list[str]]
"""The line on which a row starts, and its cells."""


class Block(NamedTuple):
    """Some rows. If each is one line of the wanted width, they are given as `lines` and `columns` as well."""

    records: Iterable[Record]
    lines: Sequence[int] = ()
    columns: Sequence[list[str]] = ()


BLOCK_SIZE = 4096
SPACES = " "
GAPS = "  "
"""Aligned columns, apart by any white space, or by two spaces or more so that a cell may hold single ones."""

SEPARATORS = ("\t", ";", "|", ",", GAPS, SPACES)

_CELL = {SPACES: re.compile(r'"[^"]*"(?!\S)|\S+'), GAPS: re.compile(r"\S+(?: \S+)*")}
_HEAD = 200
_END = "\x1e"


def _split_head(lines: list[str], separator: str) -> list[list[str]]:
    if separator in _CELL:
        return [_CELL[separator].findall(line) for line in lines]
    try:
        return list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return [line.split(separator) for line in lines]


def detect_separator(lines: list[str], separators: tuple[str, ...]) -> tuple[str, int]:
    """The separator that gives the most rows one width, and that width."""
    lines = [line for line in lines if line.strip()]
    if lines and re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.IGNORECASE | re.DOTALL):
        lines = lines[1:]
    scored = []
    for rank, separator in enumerate(separators):
        rows = [row for row in _split_head(lines, separator) if len(row) > 1]
        if not rows:
            continue
        widths = Counter(map(len, rows))
        aligned = separator in _CELL
        # Aligned cells may hold spaces or be blank, so there a header that we know gives the width.
        known = next((len(row) for row in rows[:30] if aligned and sum(bool(recognise(cell)) for cell in row) > 1), 0)
        width = known or max(widths, key=lambda size: (widths[size], size))
        # Decimal and thousands commas split rows evenly too, but then the header is not among those rows.
        headed = any(len(row) >= width and not any(map(classify, row)) for row in rows[:30])
        first = next(row for row in rows if len(row) == width)
        headed = headed or sum(classify(cell) is None for cell in first) > width / 2 + 1
        share = (widths[width] if aligned else len(rows)) / len(lines)
        scored.append(
            (bool(known) or (headed and share > 0.3), share >= 0.6, share if aligned else 2, -rank, separator, width)
        )
    return max(scored)[-2:] if scored else (",", 1)


def _spans(line: str, separator: str) -> list[tuple[int, int, str]]:
    """Each cell with its place on screen, where a Korean letter is two wide."""
    line = line.expandtabs()
    edges = [0, *accumulate(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in line)]
    return [(edges[cell.start()], edges[cell.end()], cell.group()) for cell in _CELL[separator].finditer(line)]


def _by_position(line: str, model: str, separator: str) -> list[str] | None:
    """Put a row's cells under those of a complete row. None unless each falls under exactly one."""
    columns = _spans(model, separator)
    cells = [""] * len(columns)
    under: list[int] = []
    for start, end, text in _spans(line, separator):
        # Padding splits an angle such as 127  1  2.50, and its later parts may stick out beyond the header.
        continued = under if under and classify(text.split()[0]) and cells[under[0]].split()[-1].isdigit() else []
        under = [index for index, (left, right, _) in enumerate(columns) if start < right and end > left] or continued
        if len(under) != 1:
            return None
        cells[under[0]] = f"{cells[under[0]]} {text}".strip()
    return cells


def _aligned(lines: Iterable[str], separator: str, width: int) -> Iterator[Record]:
    model = ""
    for number, line in enumerate(lines, 1):
        cells = _CELL[separator].findall(line)
        if len(cells) == width:
            model = line
        elif cells and model:
            # A row that cannot be placed stays whole in its first cell, so no value lands in a wrong column.
            cells = _by_position(line, model, separator) or [line.strip()]
        yield number, [cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell for cell in cells]


def _guard_dittos(lines: Iterable[str], separator: str, width: int) -> Iterator[str]:
    """A cell that is one " is a ditto mark, but would open a quotation and swallow the next rows."""
    for line in lines:
        if '"' in line:
            cells = line.rstrip("\n").split(separator)
            quoted = [cell.strip() for cell in cells if cell.lstrip().startswith('"')]
            if len(cells) == width and set(quoted) == {'"'} and cells[0].strip() != '"':
                line = separator.join("〃" if cell.strip() == '"' else cell for cell in cells) + "\n"
        yield line


def _separated(path: Path, lines: Iterable[str], separator: str, width: int, before: int = 0) -> Iterator[Record]:
    reader = csv.reader(_guard_dittos(lines, separator, width), delimiter=separator, skipinitialspace=True)
    last = 0
    try:
        for cells in reader:
            first = last + 1
            last = reader.line_num
            if last > first and any("\n" in cell and cell.count(separator) >= max(width - 1, 1) for cell in cells):
                swallowed = max(cells, key=len).split("\n")[1:]
                if len(cells) != width or any(part.count(separator) for part in swallowed):
                    raise csv.Error
            yield before + first, cells
    except csv.Error:
        raise line_error(path, before + (last + 1 if reader.line_num > last else first), tr(
            "a quotation mark opens here and swallows the rows after it. Close it or remove it."
        )) from None  # fmt: skip


def _columns(lines: list[str], separator: str, width: int) -> list[list[str]]:
    """Split many lines at once, by ending each in a marker cell. Nothing unless the markers line up."""
    text = "".join(lines)
    marked = (text if text.endswith("\n") else text + "\n").replace("\n", f"{separator}{_END}\n")
    try:
        if '"' in text:
            cells = list(
                chain.from_iterable(csv.reader(marked.split("\n"), delimiter=separator, skipinitialspace=True))
            )
        else:
            cells = marked[:-1].replace("\n", separator).split(separator)
    except csv.Error:
        return []
    is_even = cells[width :: width + 1] == [_END] * len(lines) and _END not in text
    return [cells[at :: width + 1] for at in range(width)] if is_even else []


class DelimitedFile:
    """A text table that can be read through any number of times."""

    def __init__(self, path: Path, encoding: str, separator: str = "", skip: int = 0) -> None:
        """`separator` is detected unless given. The first `skip` lines are passed over."""
        self.path = path
        self.encoding = encoding
        self._skip = skip
        head = list(islice(self._lines(), skip + _HEAD))
        self.separator, self._width = detect_separator(head, (separator,) if separator else SEPARATORS)

    def _lines(self) -> Iterator[str]:
        return chain(repeat("\n", self._skip), islice(read_lines(self.path, self.encoding), self._skip, None))

    def records(self) -> Iterator[Record]:
        lines = self._lines()
        if self.separator in _CELL:
            return _aligned(lines, self.separator, self._width)
        return _separated(self.path, lines, self.separator, self._width)

    def blocks(self, after: int, width: int) -> Iterator[Block]:
        """The rows below line `after`. Plain ones are split far faster than `records` could."""
        below = (record for record in self.records() if record[0] > after)
        first = list(islice(below, 1))
        if self.separator in _CELL or not (width and first and first[0][0] == after + 1):  # a header of several lines
            yield Block(chain(first, below))
            return
        lines = islice(self._lines(), after, None)
        while some := list(islice(lines, BLOCK_SIZE)):
            columns = _columns(some, self.separator, width)
            # A quotation may run on into the next lines.
            rest = lines if not columns and any('"' in line for line in some) else ()
            records = _separated(self.path, chain(some, rest), self.separator, self._width, after)
            yield Block(records, range(after + 1, after + 1 + len(some)), columns)
            after += len(some)
