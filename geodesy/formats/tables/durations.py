"""Recovering angles that a spreadsheet took for times: typed as 37:30:15.5, one is stored as 1.5627 days.

Only the cell's number format shows that this has happened. GDAL gives either the days or the time of day, 13:30:15, so
such cells are read from the .xlsx file itself. That file is a ZIP archive of XML files, called parts, which the
standard ECMA-376 describes.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from pathlib import Path
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

LONGEST_ANGLE_DAYS = 16
"""A value of this many days or more is a date and not an angle. As an angle, 384 hours would be 384°."""

_MICROSECONDS_PER_DAY = 86_400e6
_MICROSECONDS_PER_MINUTE = 60_000_000
# The ids of the built-in number formats that show a time (ECMA-376, 18.8.30). 32 and 33 are East Asian.
_BUILT_IN_TIME_FORMATS = {"18", "19", "20", "21", "32", "33", "45", "46", "47"}
# The parts of a number format in which an h or an s does not mean hours or seconds.
_FORMAT_LITERAL = re.compile(
    r'"[^"]*"'  # quoted text
    r"|\\."  # an escaped character
    r"|\[(?![hms]+\])[^]]*\]",  # a colour or a locale in brackets, but not an elapsed time such as [h]
    re.IGNORECASE,
)

_Attributes = dict[str, str]


def format_duration(days: float) -> str:
    """Return a time in days as hours, minutes and seconds, such as 37:30:15.5, to the microsecond."""
    total_minutes, microseconds = divmod(round(abs(days) * _MICROSECONDS_PER_DAY), _MICROSECONDS_PER_MINUTE)
    hours, minutes = divmod(total_minutes, 60)
    seconds = f"{microseconds / 1e6:09.6f}".rstrip("0").rstrip(".")
    sign = "-" if days < 0 else ""
    return f"{sign}{hours}:{minutes:02}:{seconds}"


def _parse_part(
    workbook: ZipFile,
    part: str,
    on_element: Callable[[str, _Attributes], None],
    on_text: Callable[[str], None] | None = None,
) -> None:
    """Pass each XML element of a part to `on_element`, without namespace prefixes, and its texts to `on_text`."""

    def start_element(tag: str, attributes: _Attributes) -> None:
        on_element(tag.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in attributes.items()})

    parser = expat.ParserCreate()
    parser.CharacterDataHandler = on_text
    parser.StartElementHandler = start_element
    with workbook.open(part) as stream:
        parser.ParseFile(stream)


def _elements(workbook: ZipFile, part: str) -> list[tuple[str, _Attributes]]:
    """Return the tag and the attributes of each XML element of a part, in order."""
    elements: list[tuple[str, _Attributes]] = []
    _parse_part(workbook, part, lambda tag, attributes: elements.append((tag, attributes)))
    return elements


def _shows_time(format_code: str) -> bool:
    """Return whether a number format shows hours or seconds, and no year."""
    placeholders = _FORMAT_LITERAL.sub("", format_code).lower()
    return ("h" in placeholders or "s" in placeholders) and "y" not in placeholders


def _time_styles(workbook: ZipFile) -> set[str]:
    """Return the numbers, as text, of the cell styles that show a time."""
    elements = _elements(workbook, "xl/styles.xml")
    own_formats = {attributes["numFmtId"]: attributes["formatCode"] for tag, attributes in elements if tag == "numFmt"}
    time_formats = _BUILT_IN_TIME_FORMATS - own_formats.keys()
    time_formats |= {format_id for format_id, code in own_formats.items() if _shows_time(code)}
    # A cell's style is its place among the xf elements of cellXfs. Those before cellXfs belong to named styles.
    start = [tag for tag, _ in elements].index("cellXfs")
    styles = [attributes for tag, attributes in elements[start:] if tag == "xf"]
    return {str(number) for number, style in enumerate(styles) if style.get("numFmtId") in time_formats}


def _part_of_sheet(workbook: ZipFile, sheet: str) -> str:
    """Return the path, within the archive, of the part that holds the sheet of that name."""
    elements = _elements(workbook, "xl/workbook.xml")
    id_by_sheet = {attributes["name"]: attributes["id"] for tag, attributes in elements if tag == "sheet"}
    relations = _elements(workbook, "xl/_rels/workbook.xml.rels")
    part_by_id = {attributes.get("Id"): attributes.get("Target", "") for _, attributes in relations}
    return posixpath.join("/xl", part_by_id[id_by_sheet[sheet]]).lstrip("/")


def _column_number(reference: str) -> int:
    """Return the column of a cell reference, counted from 1: 28 for AB7. It is zero for an empty reference."""
    number = 0
    for letter in reference.rstrip("0123456789"):
        number = 26 * number + ord(letter) - ord("A") + 1
    return number


class _TimeCellCollector:
    """Follows the XML of a sheet, and gathers in `days` the stored value of each cell that is shown as a time.

    In that XML, c is a cell and v its value. The attribute r is a reference, s a style, and t a type: n for a number.
    A row or a cell without a reference follows the one before it.
    """

    def __init__(self, time_styles: set[str]) -> None:
        self.days: dict[tuple[int, int], str] = {}
        self._time_styles = time_styles
        self._row = 0
        self._column = -1
        self._is_time = False
        self._in_time_value = False

    def on_element(self, tag: str, attributes: _Attributes) -> None:
        self._in_time_value = self._is_time and tag == "v"
        if tag == "row":
            self._row = int(attributes.get("r", self._row + 1))
            self._column = -1
        elif tag == "c":
            column_number = _column_number(attributes.get("r", ""))
            self._column = column_number - 1 if column_number else self._column + 1
            self._is_time = attributes.get("s") in self._time_styles and attributes.get("t", "n") == "n"

    def on_text(self, text: str) -> None:
        if self._in_time_value and text.strip():
            cell = (self._row, self._column)
            self.days[cell] = self.days.get(cell, "") + text  # the parser may give one value in several pieces


def time_cells(path: Path, sheet: str) -> dict[tuple[int, int], str]:
    """Return the cells of an .xlsx sheet that are shown as times, each as text such as 37:30:15.5.

    The keys are the row, counted from 1, and the column, counted from 0. A file of another format has no such cells.
    """
    try:
        with ZipFile(path) as workbook:
            time_styles = _time_styles(workbook)
            if not time_styles:
                return {}
            collector = _TimeCellCollector(time_styles)
            _parse_part(workbook, _part_of_sheet(workbook, sheet), collector.on_element, collector.on_text)
        return {
            cell: format_duration(float(days))
            for cell, days in collector.days.items()
            if abs(float(days)) < LONGEST_ANGLE_DAYS
        }
    except (BadZipFile, KeyError, ValueError, expat.ExpatError):  # another format, or a workbook without styles
        return {}
