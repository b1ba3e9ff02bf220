"""Splitting a file in the M5 format of Trimble and Zeiss into records.

A record is one line, in blocks that are parted by bars: the words "For M5", an address, an information block, and three
value blocks. A value block is empty, or has a tag, a number and a unit:

    For M5|Adr     4|KD1      BM1      13:11:041   3|Rb        1.50000 m   |HD         20.000 m   |                    |
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ...numerics.arrays import Progress, no_progress
from ..text import count_decimals, cut_off
from .raw_lines import damaged, raw_lines

SIGNATURE = re.compile(r"For[ _]M5\|")
"""How every record starts."""

_BLOCK_COUNT = 6
_LENGTH = re.compile(r"([-+]?[0-9]{1,9}(?:\.[0-9]{1,9})?) *(m|mm|ft|in)")
_METRES_PER_UNIT = {"m": 1.0, "mm": 0.001, "ft": 0.3048, "in": 0.0254}


class Length(NamedTuple):
    """A recorded length and the value of its last digit, both in metres."""

    metres: float
    step: float


class M5Record(NamedTuple):
    """One line of the file."""

    path: Path
    line_number: int
    kind: str
    """Such as TO for a message, or KD1 for a point."""
    information: str
    """The rest of the information block, from column 22 of the line, as raw text."""
    values: dict[str, str]
    """The number and unit of each value block, by its tag."""

    def length(self, tag: str) -> Length:
        """Return the length that has a tag. Raises GeodesyError if its block is damaged."""
        match = _LENGTH.fullmatch(self.values[tag])
        if match is None:
            raise damaged(self.path, self.line_number, f"{tag} {self.values[tag]}")
        number, unit = match.groups()
        scale = _METRES_PER_UNIT[unit]
        return Length(metres=float(number) * scale, step=10.0 ** -count_decimals(number) * scale)


def read_records(path: Path, progress: Progress = no_progress) -> Iterator[M5Record]:
    """Yield the records of a file. Raises GeodesyError at a line that is cut off or is no record."""
    for line_number, line in raw_lines(path, progress):
        blocks = line.split("|")
        # The last bar leaves one more piece, which holds at most a code for an error.
        if not SIGNATURE.match(line) or len(blocks) > _BLOCK_COUNT + 1:
            raise damaged(path, line_number, line)
        if len(blocks) <= _BLOCK_COUNT:
            raise cut_off(path, line_number)
        information = blocks[2]
        value_blocks = [block.strip() for block in blocks[3:_BLOCK_COUNT]]
        yield M5Record(
            path=path,
            line_number=line_number,
            kind=information[:3].strip(),
            information=information[4:],
            values={block[:2].strip(): block[2:].strip() for block in value_blocks if block},
        )
