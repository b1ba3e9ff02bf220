"""Reading the cells of one row of a staff book, by the roles of their columns."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from math import isnan, nan
from typing import NamedTuple

from ...messages import GeodesyError, excerpt, refusal
from ..numbers import classify, is_missing, parse_number
from .staff_book_header import METRES_PER_UNIT, BookColumn

READINGS = ("back", "fore", "intermediate")
_HEIGHTS = ("collimation", "height")
_RISES = ("rise", "fall", "difference")
_DISTANCES = ("distance", "chainage", "back_distance", "fore_distance")

_LARGEST_VALUE = 1e7  # metres
_HEIGHT_LABEL = re.compile(r"^(?:E\.?L|G\.?H|H)[ .:=]*", re.IGNORECASE)  # as in EL.50.000


class BookRow(NamedTuple):
    """A row of a book. Its numbers are in metres, and NaN where the cell is blank or the column absent."""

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

    @property
    def forward(self) -> float:
        """The foresight or the intermediate sight, whichever the row has."""
        return self.intermediate if isnan(self.fore) else self.fore

    @property
    def has_back(self) -> bool:
        return not isnan(self.back)

    @property
    def has_forward(self) -> bool:
        return not isnan(self.forward)


class Notation(NamedTuple):
    """How a sheet writes its numbers."""

    decimal: str
    """The decimal mark."""
    title_unit: str
    """The unit that the title states, or an empty string."""


def book_error(title: str, line_number: int, problem: str) -> GeodesyError:
    """Return the error to raise for a row of a book. `problem` is already translated."""
    return refusal("{file}, line {line}: {problem}", file=title, line=line_number, problem=problem)


def _first_filled(*values: float) -> float:
    """Return the first value that is neither NaN nor zero, or NaN."""
    return next((value for value in values if value and not isnan(value)), nan)


class RowCells(NamedTuple):
    """The cells of a row, with all that is needed to read them."""

    title: str
    line_number: int
    cells: list[str]
    columns: Mapping[str, BookColumn]
    """By role."""
    notation: Notation

    def text(self, role: str) -> str:
        """Return a cell with single spaces, or an empty string if it is blank or there is no such column."""
        column = self.columns.get(role)
        text = self.cells[column.position] if column and column.position < len(self.cells) else ""
        return "" if text.strip() == "-" else " ".join(unicodedata.normalize("NFC", text).split())

    def place(self, role: str) -> dict[str, object]:
        """Return the fields by which a message names a cell: file, line, cell and header."""
        header = self.columns[role].title
        return {"file": self.title, "line": self.line_number, "cell": excerpt(self.text(role)), "header": header}

    def _unit(self, role: str) -> str:
        """Return a cell's unit. One that the title states is that of the readings, and of heights without decimals."""
        follows_title = role in READINGS + _RISES or (role in _HEIGHTS and "." not in self.text(role))
        return self.columns[role].unit or (self.notation.title_unit if follows_title else "") or "m"

    def metres(self, role: str) -> float:
        """Return a cell in metres, or NaN if it holds no number."""
        text = _HEIGHT_LABEL.sub("", self.text(role)) if role in _HEIGHTS else self.text(role)
        if not classify(text):
            return nan
        unit = self._unit(role)
        # A book in millimetres has no decimals, so its commas part the thousands. A point is always a decimal mark.
        decimal = "." if unit == "mm" or "." in text else self.notation.decimal
        try:
            value = parse_number(text, decimal) * METRES_PER_UNIT[unit]
        except GeodesyError:
            return nan
        return value if abs(value) < _LARGEST_VALUE else nan

    def unreadable_roles(self) -> list[str]:
        """Return the roles of the cells that should hold a number, and hold something else."""
        roles = [role for role in (*READINGS, *_HEIGHTS, *_RISES, *_DISTANCES) if isnan(self.metres(role))]
        # A spreadsheet's error, such as #REF!, is a blank in a worked column, but a lost value among the readings.
        return [
            role
            for role in roles
            if not is_missing(self.text(role)) or (role in READINGS and self.text(role).startswith("#"))
        ]

    def row(self) -> BookRow:
        """Return the row's values. Spreadsheets fill blanks with zeros, so a reading of zero counts as blank."""
        return BookRow(
            line_number=self.line_number,
            name=self.text("name"),
            back_name=self.text("back_name"),
            fore_name=self.text("fore_name"),
            note=self.text("note"),
            back=_first_filled(self.metres("back")),
            fore=_first_filled(self.metres("fore")),
            intermediate=_first_filled(self.metres("intermediate")),
            collimation=_first_filled(self.metres("collimation")),
            height=self.metres("height"),
            rise=_first_filled(self.metres("rise"), -abs(self.metres("fall")), self.metres("difference")),
            distance=self.metres("distance"),
            chainage=self.metres("chainage"),
            back_distance=self.metres("back_distance"),
            fore_distance=self.metres("fore_distance"),
        )
