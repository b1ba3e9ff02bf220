"""Angles that a spreadsheet took for times: typed as 37:30:15.5, one is stored as 1.5627 days.

Only the cell's number format tells. GDAL gives the days, or else the time of day, 13:30:15, so such cells are read
from the .xlsx file itself.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from pathlib import Path
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

LONGEST = 16
"""Days, or 384 hours. Anything longer is a date."""

_BUILT_IN = {"18", "19", "20", "21", "32", "33", "45", "46", "47"}  # ECMA-376, 18.8.30; 32 and 33 are East Asian
_LITERAL = re.compile(r""""[^"]*"|\\.|\[(?![hms]+\])[^]]*\]""", re.IGNORECASE)


def as_typed(days: float) -> str:
    minutes, microseconds = divmod(round(abs(days) * 86_400e6), 60_000_000)
    seconds = f"{microseconds / 1e6:09.6f}".rstrip("0").rstrip(".")
    return f"{'-' * (days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds}"


def _scan(
    book: ZipFile, part: str, see: Callable[[str, dict[str, str]], None], read: Callable[[str], object] = str
) -> None:
    """Show each element to `see`, with the namespace prefixes dropped, and each piece of text to `read`."""
    parser = expat.ParserCreate()
    parser.CharacterDataHandler = read
    parser.StartElementHandler = lambda tag, attributes: see(
        tag.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in attributes.items()}
    )
    with book.open(part) as stream:
        parser.ParseFile(stream)


def _elements(book: ZipFile, part: str) -> list[tuple[str, dict[str, str]]]:
    found: list[tuple[str, dict[str, str]]] = []
    _scan(book, part, lambda tag, attributes: found.append((tag, attributes)))
    return found


def _time_styles(book: ZipFile) -> set[str]:
    elements = _elements(book, "xl/styles.xml")
    codes = {one["numFmtId"]: _LITERAL.sub("", one["formatCode"]).lower() for tag, one in elements if tag == "numFmt"}
    times = _BUILT_IN - set(codes) | {key for key, code in codes.items() if re.search("[hs]", code) and "y" not in code}
    start = [tag for tag, _ in elements].index("cellXfs")
    styles = (one for tag, one in elements[start:] if tag == "xf")
    return {str(number) for number, style in enumerate(styles) if style.get("numFmtId") in times}


def _part_of(book: ZipFile, sheet: str) -> str:
    ids = {one["name"]: one["id"] for tag, one in _elements(book, "xl/workbook.xml") if tag == "sheet"}
    targets = {one.get("Id"): one.get("Target", "") for _, one in _elements(book, "xl/_rels/workbook.xml.rels")}
    return posixpath.join("/xl", targets[ids[sheet]]).lstrip("/")


def time_cells(path: Path, sheet: str) -> dict[tuple[int, int], str]:
    """The cells of an .xlsx sheet that are shown as times, as they were typed, by row from 1 and column from 0."""
    days: dict[tuple[int, int], str] = {}
    row = 0
    column = -1
    is_time = False
    in_value = False

    def see(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, is_time, in_value
        in_value = is_time and tag == "v"
        if tag == "row":
            row = int(attributes.get("r", row + 1))
            column = -1
        elif tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")[::-1]
            column = (sum((ord(letter) - 64) * 26**at for at, letter in enumerate(letters)) or column + 2) - 1
            is_time = attributes.get("s") in styles and attributes.get("t", "n") == "n"

    def read(text: str) -> None:
        if in_value and text.strip():
            days[row, column] = days.get((row, column), "") + text

    try:
        with ZipFile(path) as book:
            if styles := _time_styles(book):
                _scan(book, _part_of(book, sheet), see, read)
        return {cell: as_typed(float(text)) for cell, text in days.items() if abs(float(text)) < LONGEST}
    except (BadZipFile, KeyError, ValueError, expat.ExpatError):  # another format, or a workbook without styles
        return {}
