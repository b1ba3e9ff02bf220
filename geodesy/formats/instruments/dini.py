"""Reading the M5 file of a Trimble or Zeiss DiNi level.

A message (TO) starts and ends each line. A point's record (KD1) has a staff reading with its distance, a height Z, or
both. At the end of a line, the record with the line's rise Sh has the height that the user typed for the last point.
"""

from __future__ import annotations

import re
from math import isnan, nan
from pathlib import Path

from ...messages import tr
from ...numerics.arrays import Progress, no_progress
from .level_records import LevelBook, SetUp, Sight
from .line_builder import LineBuilder
from .m5 import M5Record, read_records
from .raw_lines import decoded

SIGNATURE = re.compile(r"For[ _]M5\|.*\|(R[bfz]|L[rvz]) ")
"""A record that only a level writes."""

# A level that is set to German writes the second tag of each pair.
_BACKSIGHT = ("Rb", "Lr")
_FORESIGHT = ("Rf", "Lv")
_INTERMEDIATE = ("Rz", "Lz")
_SINGLE_READING = ("R", "L")
_DISTANCE = ("HD", "E")

_REJECTED = "#####"
# The order of the readings, such as BF or aBFFB, in English or German. Only the message that starts a line has it.
_METHOD = re.compile(r"\sa?(BF|FB|[BF]{4}|RV|VR|[RV]{4})\s+\S+$")

# The parts of a point's information block.
_INFORMATION_WIDTH = 27
_NAME = slice(0, 8)
_CODE = slice(8, 13)
_LINE_LABEL = slice(23, 27)

# In metres. A line that misses its typed closing height by more has a blunder, or that height is mistyped.
_GROSS_MISCLOSURE = 0.02


def _tag_in(record: M5Record, tags: tuple[str, ...]) -> str:
    """Return the one of `tags` that a record has, or an empty string."""
    return next((tag for tag in tags if tag in record.values), "")


def _metres(record: M5Record, tags: tuple[str, ...]) -> float:
    """Return the length under one of `tags`, or NaN if the record has none."""
    tag = _tag_in(record, tags)
    return record.length(tag).metres if tag else nan


def _name_and_code(record: M5Record) -> tuple[str, str]:
    information = record.information
    if len(information) != _INFORMATION_WIDTH:  # a text editor has shifted the columns
        return decoded(information.strip().partition(" ")[0]), ""
    return decoded(information[_NAME]), decoded(information[_CODE])


def _sight(record: M5Record, tags: tuple[str, ...]) -> Sight:
    name, code = _name_and_code(record)
    return Sight(
        name=name,
        reading=_metres(record, tags),
        line_number=record.line_number,
        distance=_metres(record, _DISTANCE),
        stated_height=_metres(record, ("Z",)),
        note=code,
    )


class _DiniReader:
    """Hands the records of one file to a `LineBuilder`."""

    def __init__(self, path: Path) -> None:
        self._file = path.name
        self._builder = LineBuilder(path)
        # Each line with its readings per staff, by the number that the level gave it. Cont-Line refers to that number.
        self._started: dict[str, tuple[list[SetUp], int]] = {}
        self._is_in_line = False
        self._follows_rejected = False
        self._single_reading: M5Record | None = None
        self._notes: list[str] = []
        self._warnings: list[str] = []

    def add(self, record: M5Record) -> None:
        if record.kind == "TO":
            self._add_message(record.information)
            return
        is_rejected = _REJECTED in record.information
        has_reading = bool(_tag_in(record, _BACKSIGHT + _FORESIGHT + _INTERMEDIATE + _SINGLE_READING))
        if is_rejected and has_reading:
            self._builder.rejected.append(record.line_number)
        elif has_reading:
            self._add_reading(record)
        elif "Sh" in record.values:
            self._close_on(record)
        # A height that follows a rejected reading was computed from it.
        elif record.kind != "KD2" and list(record.values) == ["Z"] and not (is_rejected or self._follows_rejected):
            self._builder.add_height(record.length("Z").metres, record.line_number)
        self._follows_rejected = is_rejected and has_reading

    def _add_message(self, text: str) -> None:
        label = text[_LINE_LABEL].strip()
        method = _METHOD.search(text.rstrip())
        if text.startswith("Cont-Line"):
            self._builder.resume_line(*self._started.get(label, ([], 0)))
            self._is_in_line = True
        elif method or text.startswith("Start-Line"):
            readings_per_staff = len(method[1]) // 2 if method else 0
            self._started[label] = (self._builder.start_line(readings_per_staff), readings_per_staff)
            self._is_in_line = True
            self._follows_rejected = False
        elif text.startswith("End-Line"):
            self._builder.end_line()
            self._is_in_line = False

    def _add_reading(self, record: M5Record) -> None:
        if _tag_in(record, _SINGLE_READING):
            self._builder.unused.append(record.line_number)
            self._single_reading = record
        elif _tag_in(record, _INTERMEDIATE):
            # Outside a line, the level refers its intermediate sights to a single reading before them.
            if self._single_reading and not self._is_in_line:
                self._start_from(self._single_reading)
            self._builder.add_intermediate(_sight(record, _INTERMEDIATE))
            self._single_reading = None
        else:
            self._add_staff(record, _tag_in(record, _BACKSIGHT + _FORESIGHT))
            self._single_reading = None

    def _add_staff(self, record: M5Record, tag: str) -> None:
        self._builder.add_reading(_sight(record, (tag,)), is_back=tag not in _FORESIGHT, step=record.length(tag).step)

    def _start_from(self, reference: M5Record) -> None:
        """Start a line whose backsight is a single reading."""
        self._builder.unused.remove(reference.line_number)
        if self._builder.has_backsight:
            self._builder.end_line()
        self._add_staff(reference, _tag_in(reference, _SINGLE_READING))

    def _close_on(self, record: M5Record) -> None:
        """End a line at the record that has its closing point, whose name and height the user has typed."""
        self._is_in_line = False
        line = self._builder.end_line()
        if not line or line[-1].fore is None:
            return
        last = line[-1].fore
        name = _name_and_code(record)[0] or last.name
        place = {"file": self._file, "line": record.line_number, "name": name}
        if name != last.name:
            line[-1] = line[-1]._replace(fore=last._replace(name=name))
            self._notes.append(
                tr("{file}, line {line}: the last point, {old}, is closed as {name}.", old=last.name, **place)
            )
        misclosure = _metres(record, ("dz",))
        if not isnan(misclosure):
            messages = self._warnings if abs(misclosure) > _GROSS_MISCLOSURE else self._notes
            messages.append(
                tr(
                    "{file}, line {line}: the height that was typed into the level for {name} is {metres:.4f} m from "
                    "the levelled one. It is not used. If it is a known height, give it in CONTROL.",
                    metres=abs(misclosure),
                    **place,
                )
            )

    def finish(self, last_line_number: int) -> LevelBook:
        if self._is_in_line:
            self._warnings.append(
                tr(
                    "{file} stops at line {line}, before its last levelling line has ended. If it was cut off, export "
                    "it again.",
                    file=self._file,
                    line=last_line_number,
                )
            )
        return self._builder.finish("Trimble DiNi (M5)", self._notes, self._warnings)


def read_dini(path: Path, progress: Progress = no_progress) -> LevelBook:
    """Return the lines of a DiNi's file. Raises GeodesyError, with the line's number, if it is damaged or cut off."""
    reader = _DiniReader(path)
    line_number = 0
    for record in read_records(path, progress):
        reader.add(record)
        line_number = record.line_number
    return reader.finish(line_number)
